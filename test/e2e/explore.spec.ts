import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { STRESS_GENE_SETS } from '../../src-main/import/simulated/stress.ts';
import { expect, test } from './harness.ts';
import {
  button,
  choose,
  csv,
  expectAccessible,
  expectCurveWithBand,
  fit,
  goToStep,
  ink,
  openTab,
  paste,
  plot,
  reopen,
} from './screens.ts';

test.use({ viewport: { width: 1100, height: 700 } });
test.slow();

async function fitStress(page: Page, tab: string) {
  await button(page, /stress response/i).click();
  await goToStep(page, 'Model');
  await fit(page);
  await openTab(page, tab);
}

async function download(page: Page, trigger: Locator) {
  const [file] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return readFileSync(await file.path(), 'utf8');
}

/** The first plot as it would be exported. */
async function printed(page: Page) {
  await button(page.getByRole('figure').first(), /^Export /).click();
  const address = await page.getByAltText('Preview of the exported figure').getAttribute('src');
  await page.keyboard.press('Escape');
  return decodeURIComponent(address!);
}

async function drag(page: Page, canvas: Locator, from: number[], to: number[]) {
  const { x, y, width, height } = (await canvas.boundingBox())!;
  await page.mouse.move(x + from[0] * width, y + from[1] * height);
  await page.mouse.down();
  await page.mouse.move(x + to[0] * width, y + to[1] * height, { steps: 3 });
  await page.mouse.up();
}

const rows = (page: Page) => page.getByRole('group', { name: 'Genes' }).getByRole('rowheader');

test('genes are stepped through, pinned and listed, and that is kept', async ({ app }) => {
  let { page } = app;
  await fitStress(page, 'Genes');
  await expect(rows(page).first()).toHaveAttribute('aria-current', 'true');
  const names = (await rows(page).allInnerTexts()).slice(0, 3).map((name) => name.trim());
  await page.keyboard.press('ArrowDown');
  await expectCurveWithBand(plot(page, `${names[1]}:`));
  await button(rows(page).first(), 'Pin').click();
  for (const key of ['ArrowDown', 'Enter', 'ArrowDown']) await page.keyboard.press(key);
  await expectCurveWithBand(plot(page, /^heat shock:/));
  await expect(async () => {
    const svg = await printed(page);
    for (const name of names) expect(svg).toContain(`>${name}<`);
  }).toPass();
  await choose(page, 'Tile');
  await expect(page.getByRole('figure').locator('strong')).toHaveText(names);
  await expectAccessible(page);

  await paste(page.getByRole('searchbox'), `${names[2].toUpperCase()}, nope\n${names[0]} =1+1`);
  await expect(page.getByText('2 genes found')).toBeVisible();
  await expect(page.getByLabel('Names not found')).toHaveValue('nope, =1+1');
  await page.getByLabel('Name', { exact: true }).fill('Favourites');
  await expectAccessible(page);
  await button(page, 'Save list').click();
  await expect(rows(page)).toHaveText([names[2], names[0]]);

  await button(page, 'Edit this list').click();
  await button(page, 'Delete list').click();
  await expect(page.getByText('1,000 genes', { exact: true })).toBeVisible();
  await goToStep(page, 'Model');
  await goToStep(page, 'Results');
  await expect(rows(page).first()).toBeVisible();
  await button(page, 'Save as a list').click();
  await button(page, 'Save list').click();
  await expect(rows(page)).toHaveText(names.slice(0, 2));
  await goToStep(page, 'Model');
  await goToStep(page, 'Results');
  await expect(rows(page)).toHaveCount(2);

  page = await app.relaunch();
  await reopen(page, /stress/i);
  await goToStep(page, 'Results');
  await expect(page.getByLabel('Gene list')).toHaveValue('My genes');
  await expect(button(page, /^Unpin sim/)).toHaveCount(2);
});

test('a gene is compared, forecast, filtered, unlogged and zoomed', async ({ app: { page } }) => {
  await fitStress(page, 'Genes');
  const conditions = page.getByLabel('Conditions');
  await conditions.selectOption({ label: 'Side by side' });
  await expect(page.getByRole('figure').locator('strong')).toHaveText([
    /, control$/,
    /, heat shock$/,
  ]);
  await conditions.selectOption({ label: 'Difference' });
  await expectCurveWithBand(plot(page, 'log2 fold change'));
  await expect(page.getByText(/errors as independent/)).toBeVisible();
  await page.getByLabel('Against', { exact: true }).selectOption('heat shock');
  expect(await printed(page)).toContain('control − heat shock');
  await conditions.selectOption({ label: 'Together' });
  await choose(page, 'Original');
  expect(await printed(page)).toMatch(/>\d0,000<.*>Normalised count</s);
  await choose(page, 'Log');

  await choose(page, 'Filtered');
  await expectCurveWithBand(plot(page, ', filtered:'));
  await choose(page, 'Forecast');
  await page.getByLabel('Horizon (min)').fill('400');
  await expect.poll(() => printed(page)).toMatch(/>600<.*stroke-dasharray/s);
  await expectAccessible(page);

  const canvas = plot(page, /against Time/);
  await drag(page, canvas, [0.15, 0.5], [0.4, 0.5]);
  expect(await printed(page)).not.toContain('>600<');
  await button(page, 'Reset zoom').click();
  await expect(button(page, 'Reset zoom')).toHaveCount(0);
  await page.keyboard.press('+');
  const zoomed = await ink(canvas);
  await page.keyboard.press('ArrowLeft');
  await expect.poll(() => ink(canvas)).not.toEqual(zoomed);
  await expect(button(page, 'Reset zoom')).toBeVisible();
  await page.keyboard.press('0');
  await expect(button(page, 'Reset zoom')).toHaveCount(0);
});

test('the heat map and the states lead to genes', async ({ app: { page } }) => {
  await fitStress(page, 'Heat map');
  await page.getByLabel('How many genes').selectOption({ label: '200 most changing' });
  await choose(page, 'By state');
  await choose(page, 'Log-like');
  const map = plot(page, /^heat shock: 200 genes, by state against Time.*log-like/);
  await expect.poll(async () => (await ink(map)).solid).toBeGreaterThan(5000);
  expect(await printed(page)).toMatch(/SDs from the gene’s mean.*State 1 \+/s);
  await expectAccessible(page);
  await map.hover();
  const name = await page.getByRole('tooltip').locator('strong').innerText();
  await map.click();
  await expectCurveWithBand(plot(page, `${name}:`));

  await openTab(page, 'States');
  await choose(page, 'State 2');
  await expect(plot(page, 'Phase plane: State 1 against State 2')).toBeVisible();
  await choose(page, 'Filtered');
  await expectCurveWithBand(plot(page, 'State 2, filtered'));
  const top = page.getByRole('table', { name: 'Follow it' }).getByRole('button').first();
  await expect(top).toHaveText(/sim(HSP|RPL|SOD|CDC)/);
  await expectAccessible(page);
  const gene = (await top.innerText()).trim();
  await top.click();
  await expectCurveWithBand(plot(page, `${gene}, filtered`));

  await openTab(page, 'Parameters');
  await expect
    .poll(async () => (await ink(plot(page, 'Half-lives and periods'))).solid)
    .toBeGreaterThan(100);
});

test('gene sets are loaded, tested, kept, and opened as a list', async ({ app, host }) => {
  let { page } = app;
  await fitStress(page, 'Enrichment');
  await expect(button(page, 'Load a GMT file')).toBeVisible();
  await page.getByLabel('GMT file').setInputFiles(csv('commas.gmt', 'A,about,x,y'));
  await expect(page.getByRole('alert')).toContainText('commas.gmt, line 1 has no tabs');
  await expectAccessible(page);
  await page.getByLabel('GMT file').setInputFiles(csv('modules.gmt', STRESS_GENE_SETS));
  await expect(
    page.getByRole('heading', { name: /^4 of 6 sets stand out on State 1/ }),
  ).toBeVisible();
  await expectAccessible(page);
  // Electron's save dialog is not part of the page.
  if (host === 'browser') {
    const table = await download(page, button(page, 'CSV'));
    expect(table.match(/^SIM_CHAPERONES,[12],40,/gm)).toHaveLength(2);
  }

  page = await app.relaunch();
  await reopen(page, /stress/i);
  await button(page, 'SIM_CHAPERONES').click();
  await expect(plot(page, /^heat shock: 40 genes/)).toBeVisible();
  await expect(page.getByLabel('Gene list')).toHaveValue('SIM_CHAPERONES');
});
