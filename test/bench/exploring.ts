/** How quickly the gene table answers, in the browser host. Build first. */
import { mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { quantile } from 'd3-array';
import { createRandom } from '../../engine/index.ts';
import { DIST } from '../../src-main/hosts/start/dist.ts';
import { findBrowser } from '../e2e/browser.ts';
import { button, csv, fit, openTab } from '../e2e/screens.ts';
import { spawnServer } from '../serve.ts';

const STEPS = 60;
const FRAMES = 120;
const TIMES = [0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 36, 48];

/** Log values in duplicate, along a pulse and a slow rise. */
function table(genes: number) {
  const { normal } = createRandom(1);
  const header = TIMES.flatMap((time) => [`wt_${time}h_a`, `wt_${time}h_b`]);
  const rows = Array.from({ length: genes }, (_, gene) => {
    const [pulse, rise] = [normal(), normal()];
    const level = (time: number) => 8 + pulse * time * Math.exp(-time / 3) + (rise * time) / 48;
    return [
      `g${gene}`,
      ...TIMES.flatMap((time) => [0, 1].map(() => (level(time) + 0.3 * normal()).toFixed(2))),
    ];
  });
  return csv('genes.csv', [['gene', ...header], ...rows].map((row) => row.join(',')).join('\n'));
}

/** From an arrow key, through the host and back, until the next gene is drawn on the canvas. */
const steps = (page: Page) =>
  page.evaluate(async (STEPS) => {
    const plot = document.querySelector('figure [role=img]')!;
    const taken: number[] = [];
    for (let step = 0; step < STEPS; step++) {
      await new Promise((resolve) => setTimeout(resolve, 150));
      const start = performance.now();
      // The plot's name and its canvas change in one flush, and observers are told after it.
      await new Promise((resolve) => {
        const observer = new MutationObserver(() => resolve(observer.disconnect()));
        observer.observe(plot, { attributeFilter: ['aria-label'] });
        document.body.dispatchEvent(
          new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }),
        );
      });
      taken.push(performance.now() - start);
    }
    return taken.slice(10);
  }, STEPS);

/** The time between frames while the table scrolls by so many rows in each. */
const frames = (page: Page, rows: number) =>
  page.getByRole('group', { name: 'Genes' }).evaluate(
    async (viewport, [rows, count]) => {
      const stamps: number[] = [];
      for (let frame = 0; frame <= count; frame++) {
        viewport.scrollTop = frame * rows * 28;
        stamps.push(await new Promise(requestAnimationFrame));
      }
      return stamps.slice(1).map((stamp, frame) => stamp - stamps[frame]);
    },
    [rows, FRAMES],
  );

/** The clock's times, and the processor time of the page's own thread, which a busy machine inflates less. */
async function report(page: Page, name: string, count: number, work: () => Promise<number[]>) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const used = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    )!.value;
  const before = await used();
  const times = await work();
  const each = (1000 * ((await used()) - before)) / count;
  const [least, median, slow] = [0, 0.5, 0.95].map((share) => quantile(times, share)!.toFixed(1));
  console.log(
    `  ${name}: least ${least}, median ${median}, 95th percentile ${slow} ms; page's processor time ${each.toFixed(1)} ms`,
  );
  await session.detach();
}

const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  for (const genes of process.argv[2] ? [Number(process.argv[2])] : [20_000, 60_000]) {
    const projects = mkdtempSync(join(tmpdir(), 'driftline-bench-'));
    const server = await spawnServer(DIST, ['--projects', projects]);
    const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
    try {
      page.setDefaultTimeout(300_000);
      await page.goto(server.url);
      await page.getByLabel('Files to import').setInputFiles(table(genes));
      await button(page, /^Import$/).click();
      await fit(page);
      await openTab(page, 'Genes');
      await button(page, 'Change (FDR)').click();
      console.log(
        `${await page
          .getByRole('status')
          .filter({ hasText: /genes$/ })
          .innerText()}, load ${loadavg()[0].toFixed(1)}`,
      );
      await report(page, 'choosing a gene', STEPS, () => steps(page));
      await report(page, 'a frame, scrolling 3 rows', FRAMES, () => frames(page, 3));
      await report(page, 'a frame, from top to bottom', FRAMES, () => frames(page, genes / FRAMES));
    } finally {
      await page.close();
      await server.stop();
      rmSync(projects, { recursive: true });
    }
  }
} finally {
  await browser.close();
}
