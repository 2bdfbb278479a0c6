/** From a file or the example to trajectories, and back to them after quitting. */
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test, type App } from './harness.ts';
import {
  button,
  cell,
  choose,
  csv,
  expectCurveWithBand,
  findings,
  fit,
  goToStep,
  ink,
  openTab,
  parameter,
  plot,
  reopen,
  searchGene,
  sidebar,
} from './screens.ts';

const FLY = resolve(import.meta.dirname, '../../../shared/data/courses/fly_immune_schlamp2021');

const picture = (page: Page, title: string) =>
  plot(page, title).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

/** Starts on the Model step, with nothing fitted. Without a `wanted` gene, it takes one from the list. */
async function fitReadAndReopen(app: App, { wanted, unit }: { wanted?: string; unit: string }) {
  let { page } = app;
  await test.step('choose a model and fit it', async () => {
    await choose(page, '3');
    await choose(parameter(page, 'Starting uncertainty (P0)'), 'Fix');
    await cell(parameter(page, 'Starting uncertainty (P0)'), 'State 1, State 1').fill('4');
    await fit(page);
    await expect(button(sidebar(page), /^Run/)).toHaveText([/3 states · converged/]);
  });

  await test.step('read the states, their time scales and a gene', async () => {
    await expect(findings(page)).toContainText(/(half-life of|every) [\d.,]+ (min|h|d)\b/);
    for (const state of [1, 2, 3])
      await expectCurveWithBand(plot(page, new RegExp(`^State ${state}:.*Time \\(${unit}\\)`)));
  });
  const found = await findings(page).innerText();
  await openTab(page, 'Genes');
  const listed = page.getByRole('group', { name: 'Genes' }).getByRole('rowheader').nth(2);
  const [gene] = (wanted ?? (await listed.innerText())).split(/\s/);
  await searchGene(page, gene.toLowerCase());
  await choose(page, 'Log-like');
  await expectCurveWithBand(plot(page, new RegExp(`${gene}.*log-like`)));
  const drawn = await picture(page, gene);

  await test.step('quit, reopen, and find it all there', async () => {
    await goToStep(page, 'Model');
    await expect(button(page, 'Fit model')).toBeVisible();
    page = await app.relaunch();
    expect(readdirSync(app.projectsFolder).filter((name) => !name.startsWith('.'))).toEqual([
      expect.stringMatching(/\.driftline$/),
    ]);
    await reopen(page, /\d{4}/);
    await expect(page.getByRole('radio', { name: '3', exact: true })).toBeChecked();
    await expect(
      cell(parameter(page, 'Starting uncertainty (P0)'), 'State 1, State 1'),
    ).toHaveValue('4');
    await expect(button(sidebar(page), /^Run/)).toHaveText([/3 states · converged/]);

    await goToStep(page, 'Results');
    await expect.poll(async () => (await picture(page, gene)) === drawn).toBe(true);
    await openTab(page, 'Overview');
    await expect(findings(page)).toHaveText(found, { useInnerText: true });
  });
}

test('the simulated example', async ({ app }) => {
  await button(app.page, /shared patterns/i).click();
  await expect(app.page.getByRole('banner').getByText('Simulated', { exact: true })).toBeVisible();
  await button(app.page, 'Continue to the model').click();
  await fitReadAndReopen(app, { unit: 'min' });
});

test('the fly course', async ({ app }) => {
  test.skip(!existsSync(FLY), '../shared/data is absent');
  const files = ['raw_counts.csv', 'metadata_table.csv'].map((name) => join(FLY, name));
  await app.page.getByLabel('Files to import').setInputFiles(files);
  await expect(app.page.getByLabel('time of 21A')).toHaveValue('120');
  await expect(
    app.page.getByText(/by the median of ratios.*log2.*Kept [\d,]+ of 17,736 genes/),
  ).toBeVisible();
  await button(app.page, /^Import$/).click();
  // Diptericin B, which the immune challenge induces.
  await fitReadAndReopen(app, { wanted: 'FBgn0034407', unit: 'h' });
});

/** 150 genes that relax from their start at one of two rates, and one that is never counted. */
function countTable(times: number[]) {
  const samples = ['a', 'b'].flatMap((replicate) =>
    times.map((time) => ({ time, name: `wt_${time}h_${replicate}` })),
  );
  const rows = Array.from({ length: 150 }, (_, gene) => [
    `gene${gene}`,
    ...samples.map(({ time }, sample) => {
      const change = Math.sin(gene) * 2 * Math.exp(-time / (gene % 2 ? 2 : 9));
      return Math.round(300 * Math.exp(change + 0.1 * Math.sin((gene + 1) * (sample + 1) ** 2)));
    }),
  ]);
  const table = [
    ['gene', ...samples.map(({ name }) => name)],
    ...rows,
    ['silent', ...samples.map(() => 0)],
  ];
  return table.map((row) => row.join(',')).join('\n');
}

test('a count table, corrected in the wizard', async ({ app }) => {
  await app.page
    .getByLabel('Files to import')
    .setInputFiles(csv('counts.csv', countTable([0, 1, 2, 4, 8, 12, 24])));
  await app.page.getByLabel('time of wt_24h_b').fill('25');
  await app.page.getByLabel('At most').fill('100');
  await expect(
    app.page.getByText(/by the median of ratios.*log2.*Kept 150 of 151 genes.*100 most variable/),
  ).toBeVisible();
  await button(app.page, /^Import$/).click();
  await fitReadAndReopen(app, { wanted: 'gene11', unit: 'h' });

  const { page } = app;
  for (const [gene, reason] of [
    ['gene44', 'not among the 100 genes that this run fitted'],
    ['silent', 'The expression filter left it out'],
  ]) {
    await searchGene(page, gene);
    await expect(page.getByText(reason)).toBeVisible();
    await expect.poll(async () => (await ink(plot(page, gene))).solid).toBeGreaterThan(100);
  }
  await searchGene(page, 'no such gene');
  await expect(page.getByText('No gene’s id or name holds')).toBeVisible();

  await goToStep(page, 'Data');
  await expect(page.getByLabel('time of wt_24h_b')).toHaveValue('25');
  await button(page, 'Add a dataset').click();
  await button(page, /shared patterns/i).click();
  await expect(button(sidebar(page), /genes, \d+ samples/)).toHaveCount(2);
  await button(page, 'Close project').click();
  await reopen(page, 'counts');
  await button(sidebar(page), /^Run 1/).click();
  await expect(plot(page, 'silent')).toBeVisible();
});

test('a table that is not a time course is refused, and can be mended in place', async ({
  app: { page },
}) => {
  const files = page.getByLabel('Files to import');
  const table = (entry: string) =>
    csv(
      'levels.csv',
      `gene,north,south,east\nlacI,1.5,2.5,2.1\ntetR,3.1,${entry},1.2\ngfp,0.4,0.9,1.1`,
    );
  await files.setInputFiles(table('oops'));
  await expect(page.getByRole('alert')).toContainText('oops');

  await files.setInputFiles(table('2.2'));
  await expect(page.getByRole('alert')).toContainText('no times');
  await page.getByLabel('condition of north').fill('wt');
  for (const sample of ['south', 'east'])
    await page.getByLabel(`condition of ${sample}`).fill('wt');
  for (const sample of ['north', 'south', 'east'])
    await page.getByLabel(`time of ${sample}`).fill('3');
  await button(page, /^Import$/).click();
  await expect(page.getByRole('alert')).toContainText('one time only');

  await page.getByLabel('time of south').fill('5');
  await page.getByLabel('time of east').fill('9');
  await expect(page.getByLabel('condition of north')).toHaveValue('wt');
  await button(page, /^Import$/).click();
  await expect(page.getByText('3 samples at 3 times, in 1 series')).toBeVisible();
});
