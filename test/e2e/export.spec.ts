import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { parseCsv, parseXml, readPdf, readWorkbook, textsOf, unzip } from '../exported.ts';
import { expect, test } from './harness.ts';
import { button, choose, expectAccessible, fit, goToStep, openExample } from './screens.ts';

test.skip(({ host }) => host === 'electron', 'Its save dialog is not part of the page.');

/** The file also stays among the test's results, to be looked at. */
async function download(page: Page, control: Locator) {
  const [file] = await Promise.all([page.waitForEvent('download'), control.click()]);
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return readFileSync(path);
}

function pngChunks(png: Buffer) {
  const chunks: [string, Buffer][] = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    const end = at + 8 + png.readUInt32BE(at);
    expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(at + 4, end)));
    chunks.push([png.toString('latin1', at + 4, at + 8), png.subarray(at + 8, end)]);
  }
  return chunks;
}

test('a plot is saved as SVG, PDF and PNG, copied, and given as numbers', async ({
  app: { page },
  context,
}) => {
  await openExample(page);
  await fit(page);
  await button(page, 'Export State 1').click();
  const dialog = page.getByRole('dialog', { name: 'Export figure' });
  await dialog.getByLabel('Title').fill('<b>Δ rpoS</b>');
  await dialog.getByLabel('Vertical axis').fill('log₂ μ₀');
  await dialog.getByLabel('Journal column').selectOption({ label: '1.5 columns (120 mm)' });
  await expect(dialog.getByRole('img', { name: 'Preview' })).toHaveAttribute('src', /120mm.*rpoS/);
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.screenshot({ path: test.info().outputPath('dialog.png') });

  const pdf = await readPdf(await download(page, button(dialog, 'Save PDF')));
  expect(pdf).toMatchObject({ millimetres: [120, 62], images: 0 });
  for (const text of ['<b>Δ rpoS</b>', 'log₂ μ₀', 'culture 3']) expect(pdf.text).toContain(text);

  await choose(dialog, 'SVG');
  const svg = parseXml(String(await download(page, button(dialog, 'Save SVG'))));
  expect(textsOf(svg)).toEqual(expect.arrayContaining(['<b>Δ rpoS</b>', 'Time (min)']));
  expect(svg.getElementsByTagName('rect')[0].getAttribute('fill')).toBe('#ffffff');

  await choose(dialog, 'PNG');
  await dialog.getByLabel('Resolution').selectOption({ label: '600 dpi' });
  const chunks = pngChunks(await download(page, button(dialog, 'Save PNG')));
  expect([0, 4].map((at) => chunks[0][1].readUInt32BE(at))).toEqual([2835, 1465]);
  const densities = chunks.filter(([name]) => name === 'pHYs');
  expect(densities.map(([, data]) => Math.round(data.readUInt32BE(0) * 0.0254))).toEqual([600]);

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(dialog, 'Copy').click();
  await expect(dialog.getByRole('status')).toHaveText('Copied as a picture');
  const copiedWidth = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return (await createImageBitmap(await item.getType('image/png'))).width;
  });
  expect(copiedWidth).toBe(2835);

  const rows = parseCsv(String(await download(page, button(dialog, 'CSV'))));
  const { numbers } = readWorkbook(await download(page, button(dialog, 'Excel')));
  expect(rows[1].slice(0, 4)).toEqual(['culture 1', '1', 'point', '0']);
  expect(numbers.slice(1).map((row) => row[4].v)).toEqual(
    rows.slice(1).map((row) => Number(row[4])),
  );

  await page.keyboard.press('Escape');
  await expect(button(page, 'Export State 1')).toBeFocused();
});

test('a run is saved as a report, as tables and as the files that repeat it', async ({
  app: { page },
  context,
}) => {
  await button(page, /toggle switch/i)
    .first()
    .click();
  await goToStep(page, 'Model');
  await fit(page);
  await button(page, 'Export Circuit').click();
  expect((await readPdf(await download(page, button(page, 'Save PDF')))).text).toContain(
    'half-life',
  );
  await page.keyboard.press('Escape');

  await button(page, 'Export run').click();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('ControlOrMeta+e');
  const dialog = page.getByRole('dialog', { name: 'Export Run 1' });
  await expect(dialog).toContainText('The simulated data were 144 samples');
  await expectAccessible(page);
  await page.screenshot({ path: test.info().outputPath('dialog.png') });
  await button(dialog, 'Run it now').click();
  await expect(dialog).toContainText('with sampling times held out', { timeout: 90_000 });

  expect(Object.keys(readWorkbook(await download(page, button(dialog, 'Excel'))))).toEqual(
    expect.arrayContaining(['genes', 'smoothed', 'targets', 'held-out', 'about']),
  );
  expect(parseCsv(unzip(await download(page, button(dialog, 'CSV')))['samples.csv'])).toHaveLength(
    145,
  );
  const files = unzip(await download(page, button(dialog, 'Save the files')));
  expect(JSON.parse(files['model.json'])).toHaveProperty('toggle');
  await expect(dialog).toContainText(files['command.txt']);

  await dialog.getByLabel('Genes to draw').fill('nope');
  await button(dialog, 'Save the report').click();
  await expect(dialog.getByRole('alert')).toContainText('no curve to draw for "nope"');
  await dialog.getByLabel('Genes to draw').fill('');
  const html = String(await download(page, button(dialog, 'Save the report')));
  const report = await context.newPage();
  const requests: string[] = [];
  report.on('request', (request) => requests.push(request.url()));
  await report.setContent(html);
  await expect(report.getByRole('img', { name: 'Error at each held-out time' })).toBeVisible();
  const { violations } = await new AxeBuilder({ page: report }).setLegacyMode().analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
  expect(requests).toEqual([]);
});
