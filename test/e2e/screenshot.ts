/** Remakes the pictures of the README and the tutorial, from the simulated examples. Build first. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { DIST } from '../../src-main/hosts/start/dist.ts';
import { spawnServer } from '../serve.ts';
import { findBrowser } from './browser.ts';
import { button, choose, expectCurveWithBand, fit, goToStep, plot, searchGene } from './screens.ts';

const folder = mkdtempSync(join(tmpdir(), 'driftline-screenshot-'));

async function save(page: Page, name: string) {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(500);
  await page.screenshot({ path: join(import.meta.dirname, `../../docs/images/${name}.png`) });
}

async function readme(page: Page) {
  await button(page, /toggle switch/i).click();
  await goToStep(page, 'Model');
  await fit(page);
  await plot(page, 'Phase portrait').waitFor();
  await save(page, 'results');
  await button(page, 'Close project').click();
}

async function tutorial(page: Page) {
  const example = ['simulate', '--example', 'stress-response', '--out', folder];
  execFileSync(process.execPath, [join(DIST, 'main/driftline.cjs'), ...example]);
  const files = ['counts', 'samples'].map((part) =>
    join(folder, `simulated-stress-response-${part}.csv`),
  );
  await page.getByLabel('Files to import').setInputFiles(files);
  await page.getByLabel('Dataset name').fill('Heat shock');
  await page.getByText(/by the median of ratios/).waitFor();
  await save(page, 'tutorial-import');

  await button(page, /^Import$/).click();
  await fit(page);
  await choose(page, 'Log-like');
  for (const index of [0, 1]) await expectCurveWithBand(plot(page, /against Time/).nth(index));
  await save(page, 'tutorial-overview');

  await searchGene(page, 'simHSP1');
  await expectCurveWithBand(plot(page, 'simHSP1:'));
  await button(page, 'Export simHSP1').click();
  await page.getByAltText('Preview of the exported figure').waitFor();
  await save(page, 'tutorial-figure');
}

const browser = await chromium.launch({ executablePath: findBrowser() });
const server = await spawnServer(DIST, ['--projects', join(folder, 'projects')]);
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 780 },
    deviceScaleFactor: 1.25,
  });
  await page.goto(server.url);
  await readme(page);
  await tutorial(page);
} finally {
  await browser.close();
  await server.stop();
  rmSync(folder, { recursive: true });
}
