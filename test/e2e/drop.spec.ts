import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Page } from '@playwright/test';
import { countTable } from '../src-main/import/support.ts';
import { expect, test } from './harness.ts';

/** Through the browser's own input, because a drop made in the page cannot carry a folder. */
async function drop(page: Page, files: string[]) {
  await expect(page.getByText(/^Drop (your|or paste)/)).toBeVisible();
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await browser.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
}

function write(name: string, text: string) {
  const path = test.info().outputPath(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

const time = (page: Page, sample: string) =>
  page.getByRole('textbox', { name: `time of ${sample}`, exact: true });

test('a dropped table is read, and a sheet dropped after it is joined', async ({
  app: { page },
}) => {
  await drop(page, [write('counts.csv', countTable(['SRR11', 'SRR12', 'SRR13']))]);
  await expect(time(page, 'SRR13')).toHaveValue('');
  await drop(page, [write('sheet.csv', 'run,hours\nSRR13,8\nSRR12,2\nSRR11,0\n')]);
  await expect(time(page, 'SRR13')).toHaveValue('8');
});

test('a dropped folder is read through all its folders, past the first hundred', async ({
  app: { page },
}) => {
  for (let hour = 0; hour < 102; hour++)
    write(
      `salmon/wt_${hour}h/quant.sf`,
      `Name\tLength\tEffectiveLength\tTPM\tNumReads\ntx1\t900\t700\t1\t${50 + hour}\ntx2\t900\t700\t1\t80\n`,
    );
  await drop(page, [test.info().outputPath('salmon')]);
  await expect(page.getByText('102 samples · 102 times')).toBeVisible();
  await expect(time(page, 'wt_2h')).toHaveValue('2');
});
