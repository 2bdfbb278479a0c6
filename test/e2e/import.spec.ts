import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Page } from '@playwright/test';
import { hasSharedData, NO_SHARED_DATA, SHARED_DATA } from '../shared-data.ts';
import { workbook } from '../src-main/import/binary-files.ts';
import { countTable } from '../src-main/import/support.ts';
import { expect, test } from './harness.ts';
import {
  button,
  expectAccessible,
  goToStep,
  ink,
  openTab,
  paste,
  plot,
  reopen,
  sidebar,
} from './screens.ts';

const give = (page: Page, files: Record<string, string | Uint8Array>) =>
  page.getByLabel('Files to import').setInputFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(content),
    })),
  );
const entry = (page: Page, field: string, sample: string) =>
  page.getByRole('textbox', { name: `${field} of ${sample}`, exact: true });
const select = (page: Page, name: string) => page.getByRole('combobox', { name });
const finish = (page: Page) => page.getByRole('button', { name: 'Import', exact: true }).click();

test('unknown times are asked for, and can be typed, extended, filled and pasted', async ({
  app: { page },
}) => {
  await give(page, { 'runs.csv': countTable(['SRR11', 'SRR12', 'SRR13', 'SRR14']) });
  await finish(page);
  await expect(page.getByRole('alert')).toContainText('no times');
  await expectAccessible(page);

  await entry(page, 'time', 'SRR11').click();
  await page.keyboard.type('0\nsoon\n');
  await expect(page.getByText('“soon” is not a time')).toBeVisible();
  await entry(page, 'time', 'SRR12').fill('30 min');
  await page.keyboard.press('Enter');
  await button(page, 'Extend times').click();
  await expect(entry(page, 'time', 'SRR14')).toHaveValue('90');
  await expect(page.getByRole('columnheader', { name: 'Time (min)' })).toBeVisible();

  await entry(page, 'condition', 'SRR11').fill('wt');
  await page.keyboard.press('Control+d');
  await expect(entry(page, 'condition', 'SRR14')).toHaveValue('wt');
  await paste(entry(page, 'time', 'SRR13'), '0\tko\n2 h\tko\n');
  await expect(entry(page, 'time', 'SRR14')).toHaveValue('120');
  await expect(page.getByText('4 samples · 3 times · 2 series')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(entry(page, 'condition', 'SRR14')).toHaveValue('wt');

  await entry(page, 'replicate', 'SRR11').fill('A');
  await page.keyboard.press('Shift+ArrowDown');
  await expect(entry(page, 'replicate', 'SRR12')).toBeFocused();
  await button(page, 'Fill down').click();
  await expect(entry(page, 'replicate', 'SRR12')).toHaveValue('A');
  await expect(entry(page, 'replicate', 'SRR13')).toHaveValue('');

  await finish(page);
  await expect(sidebar(page)).toContainText('300 genes, 4 samples');
});

test('a sheet added later is joined, its column can be changed, and typing is kept', async ({
  app: { page },
}) => {
  await give(page, { 'counts.csv': countTable(['a1', 'a2', 'a3', 'stray']) });
  await entry(page, 'condition', 'a1').fill('typed');
  await page.keyboard.press('Enter');
  await give(page, { 'sheet.csv': 'time,hours,id\n3,24,a3\n1,0,a1\n2,6,a2' });
  await expect(entry(page, 'time', 'a3')).toHaveValue('24');
  await expect(page.getByRole('list', { name: 'To check' })).toContainText(
    'Not in sheet.csv: 1 sample (stray)',
  );
  await select(page, 'Time from').selectOption({ label: 'time: 1, 2, 3' });
  await expect(entry(page, 'time', 'a3')).toHaveValue('3');
  await expect(entry(page, 'condition', 'a1')).toHaveValue('typed');
  await page.getByRole('checkbox', { name: 'Use stray' }).uncheck();
  await expect(page.getByText(/median of ratios.*Kept 270 of 300 genes/)).toBeVisible();
});

test('a bad cell is named, and the corrected file replaces the bad one', async ({
  app: { page },
}) => {
  await give(page, { 'a.csv': 'time,x,y\n0,1,2\n1,high,3\n2,4,5' });
  await expect(page.getByRole('alert')).toContainText(
    'a.csv, line 3, column 2 (x): "high" is not a number',
  );
  await expectAccessible(page);
  await give(page, { 'a.csv': 'time,x,y\n0,1,2\n1,9,3\n2,4,5' });
  await expect(page.getByText('Course table · 2 genes · 3 samples')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByText('Drop your expression data here')).toBeVisible();
});

test('a paste is a table, and a doubtful decimal mark is asked about', async ({
  app: { page },
}) => {
  await paste(button(page, 'Choose files…'), 'gene\t0h\t2h\na\t1,234\t5,678\nb\t2,345\t6,789\n');
  await expect(page.getByRole('alert')).toContainText('could be 1234 or 1.234');
  await select(page, 'Decimal mark').selectOption({ label: 'Comma: 1.234,5' });
  await openTab(page, 'Values');
  await expect(page.getByRole('row', { name: 'a 1.234 5.678' })).toBeVisible();
});

test('a worksheet is picked, and repeated ids are summed', async ({ app: { page } }) => {
  const rows = (ids: string[]) => [
    ['A title'],
    ['gene', '6h', '1wk'],
    ...ids.map((id) => [id, 1, 2]),
  ];
  await give(page, {
    'book.xlsx': workbook({ RNA: rows(['a', 'b']), Protein: rows(['p', 'q', 'p']) }),
  });
  await expect(entry(page, 'time', '1wk')).toHaveValue('168');
  await select(page, 'Worksheet').selectOption('Protein');
  await select(page, 'Repeated gene ids').selectOption({ label: 'Sum' });
  await expect(page.getByRole('list', { name: 'To check' })).toContainText('summed');
  await openTab(page, 'Values');
  await expect(page.getByRole('row', { name: 'p 2 4' })).toBeVisible();
});

test('a folder of salmon results is one dataset', async ({ app: { page } }, testInfo) => {
  for (const [sample, reads] of [
    ['0h', 5],
    ['6h', 70],
  ]) {
    const path = testInfo.outputPath('salmon', String(sample), 'quant.sf');
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      path,
      `Name\tLength\tEffectiveLength\tTPM\tNumReads\nT1\t9\t8\t1\t${reads}\nT2\t9\t8\t1\t3\n`,
    );
  }
  await page.getByLabel('Folder to import').setInputFiles(testInfo.outputPath('salmon'));
  await expect(
    page.getByText('salmon quantification · 2 genes · 2 samples · 2 times'),
  ).toBeVisible();
});

test('a failed library is pointed out, and later changes are saved as they are made', async ({
  app,
}) => {
  let { page } = app;
  const names = ['0h_r1', '0h_r2', '2h_r1', '2h_r2', '8h_r1', '8h_r2'];
  await give(page, { 'counts.csv': countTable(names, 300, (sample) => (sample === 3 ? 0.02 : 1)) });
  await finish(page);
  await goToStep(page, 'Data');
  await openTab(page, 'Quality');
  for (const title of [/PCA/, /Library sizes/, /Design/])
    await expect.poll(async () => (await ink(plot(page, title))).solid).toBeGreaterThan(20);
  await expect(
    page.getByText('A library may have failed: 2h_r2 has 2% of the usual reads'),
  ).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Leave out').click();
  await select(page, 'Normalisation').selectOption({ label: 'TMM (edgeR)' });
  await page.getByLabel('Marker genes').fill('Nope');
  await button(page, 'Continue to the model').click();
  await expect(page.getByRole('alert')).toContainText('no marker gene Nope');
  await goToStep(page, 'Model');
  await goToStep(page, 'Data');
  await expect(page.getByLabel('Marker genes')).toHaveValue('Nope');
  await page.getByLabel('Marker genes').fill('G10');
  await page.getByLabel('At most').fill('20');
  await button(page, 'Continue to the model').click();
  await expect(button(page, 'Fit model')).toBeVisible();

  page = await app.relaunch();
  await reopen(page, /counts/);
  await goToStep(page, 'Data');
  await expect(page.getByText(/TMM.*20 most variable genes, always with G10/)).toBeVisible();
  await expect(page.getByRole('checkbox', { name: 'Use 2h_r2' })).not.toBeChecked();
});

test('every real file is read, or told for what it is', async ({ app: { page } }) => {
  test.skip(!hasSharedData, NO_SHARED_DATA);
  test.setTimeout(300_000);
  const perSample = /(htseq|star|salmon|kallisto|rsem|per_sample|Calibration_\d)$/;
  const told = /sample_sheets|metadata_table|bioc_samples|sample_info|\.summary|GSE99709/;
  const walk = (path: string): string[] =>
    perSample.test(path) || statSync(path).isFile()
      ? [path]
      : readdirSync(path)
          .filter((name) => name !== 'SOURCE.md')
          .flatMap((name) => walk(join(path, name)));
  for (const path of ['courses', 'formats'].flatMap((folder) => walk(join(SHARED_DATA, folder)))) {
    await page
      .getByLabel(perSample.test(path) ? 'Folder to import' : 'Files to import')
      .setInputFiles(path);
    const sign = told.test(path)
      ? /looks like a sample sheet|summary that featureCounts|table is empty/
      : / genes? · [\d,]+ samples/;
    await expect(page.getByText(sign), path).toBeVisible({ timeout: 30_000 });
    await button(page, 'Cancel').click();
  }
});
