/** What a scientist waits for in Chromium: from a click to a drawn curve. */
import { chromium, type Page } from '@playwright/test';
import { COURSES, hasCourses, path } from '../../courses.ts';
import { findBrowser } from '../../e2e/browser.ts';
import { button, reopen } from '../../e2e/screens.ts';
import { median, repeat, secondsOf } from '../measure.ts';
import { figure, skipped } from './report.ts';
import { connect } from './window.ts';
import { GENOME, writeTable } from './workloads.ts';

const executablePath = findBrowser();

/** The median seconds until the first state is drawn, each time in a new server and a new browser. */
async function untilPlot(act: (page: Page) => Promise<void>, projects?: string) {
  const rounds = await repeat(3, async () => {
    const server = await connect(projects);
    const browser = await chromium.launch({ executablePath });
    try {
      const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
      await page.goto(server.url, { waitUntil: 'networkidle' });
      return await secondsOf(async () => {
        await act(page);
        // Looked for at every frame: a locator's retries are up to half a second apart.
        await page.waitForFunction(() =>
          document.querySelector('[role="img"][aria-label^="State 1"] canvas'),
        );
        await page.evaluate(() => new Promise(requestAnimationFrame));
      });
    } finally {
      await browser.close();
      await server.stop();
    }
  });
  return median(rounds);
}

export async function fly() {
  const name = 'The fly course, from file to first plot';
  if (!hasCourses || !executablePath) return skipped(name, 'needs Chromium and ../shared/data');
  const [counts, { samples }] = COURSES.fly;
  const seconds = await untilPlot(async (page) => {
    await page.getByLabel('Files to import').setInputFiles([path(counts), samples]);
    await button(page, /^Import$/).click();
    await button(page, 'Fit model').click();
  });
  figure(name, seconds, 's', { atMost: 3 });
}

export async function project() {
  const name = 'Opening 20 runs of 20,000 genes, to the first plot';
  if (!executablePath) return skipped(name, 'needs Chromium');
  const { importTable, fit, projects, stop } = await connect();
  try {
    const datasetId = await importTable(writeTable(GENOME));
    await repeat(20, () => fit(datasetId, { latent: GENOME.states }));
  } finally {
    await stop();
  }
  figure(name, await untilPlot((page) => reopen(page, /course/), projects), 's', { atMost: 1 });
}
