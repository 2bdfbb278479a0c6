/** How long the page itself stands still, while a scientist takes the largest courses to their plots. */
import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../../e2e/browser.ts';
import { figure, skipped } from './report.ts';
import { connect, COURSES } from './window.ts';
import { writeTable } from './workloads.ts';

const WAIT = { polling: 100, timeout: 120_000 };

/** Playwright's locators search the page at length, which would count as the page's own work. */
const press = (page: Page, text: string) =>
  page.waitForFunction(
    (text) => {
      const buttons = [...document.querySelectorAll('button')];
      const button = buttons.find((each) => each.textContent.trim() === text && !each.disabled);
      if (button) setTimeout(() => button.click());
      return !!button;
    },
    text,
    WAIT,
  );

const until = (page: Page, selector: string) =>
  page.waitForFunction((selector) => !!document.querySelector(selector), selector, WAIT);

function watchTasks() {
  globalThis.tasks = [];
  new PerformanceObserver((list) => globalThis.tasks.push(...list.getEntries())).observe({
    type: 'longtask',
  });
}

export async function page() {
  const executablePath = findBrowser();
  if (!executablePath) return skipped('The page’s longest task', 'needs Chromium');
  for (const [name, size] of Object.entries(COURSES)) {
    const table = writeTable(size);
    const server = await connect();
    const browser = await chromium.launch({ executablePath });
    try {
      const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
      await page.goto(server.url, { waitUntil: 'networkidle' });
      await page.evaluate(watchTasks);
      const during = async (task: string, steps: () => Promise<unknown>) => {
        await steps();
        await page.waitForTimeout(3000);
        // The browser reports no task shorter than 50 ms.
        const longest = await page.evaluate(() =>
          Math.max(50, ...globalThis.tasks.splice(0).map(({ duration }) => duration)),
        );
        figure(`${name}: the page’s longest task, ${task}`, longest, 'ms', { atMost: 100 });
      };
      await during('importing', async () => {
        await page.getByLabel('Files to import').setInputFiles([table]);
        await press(page, 'Import');
      });
      await during('fitting and first plots', async () => {
        await press(page, 'Fit model');
        await until(page, '[role="img"][aria-label^="State 1"] canvas');
      });
      await during('opening Genes', async () => {
        await press(page, 'Genes');
        await page.waitForTimeout(500);
        await until(page, '[role="img"] canvas');
      });
    } finally {
      await browser.close();
      await server.stop();
    }
  }
}
