/** Remakes the README's picture from the simulated example. Build first. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { DIST } from '../../src-main/hosts/start/dist.ts';
import { spawnServer } from '../serve.ts';
import { findBrowser } from './browser.ts';
import { expectCurveWithBand, fit, openExample, plot } from './screens.ts';

const projects = mkdtempSync(join(tmpdir(), 'driftline-screenshot-'));
const browser = await chromium.launch({ executablePath: findBrowser() });
const server = await spawnServer(DIST, ['--projects', projects]);
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 780 },
    deviceScaleFactor: 1.5,
  });
  await page.goto(server.url);
  await openExample(page);
  await fit(page);
  await page.mouse.move(0, 0);
  for (const index of [0, 1, 2, 3])
    await expectCurveWithBand(plot(page, /against Time/).nth(index));
  await page.screenshot({ path: join(import.meta.dirname, '../../docs/images/results.png') });
} finally {
  await browser.close();
  await server.stop();
  rmSync(projects, { recursive: true });
}
