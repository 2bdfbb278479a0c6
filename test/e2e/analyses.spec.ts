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
  plot,
  reopen,
  searchGene,
  sidebar,
} from './screens.ts';
import { createRandom } from '../../engine/index.ts';
import type { Page } from '@playwright/test';

/** 30 genes on one cycle of 12 h, 10 that never change, and one sample, at 7 h, that went wrong. */
async function importCycle(page: Page) {
  const random = createRandom(1);
  const samples = ['a', 'b'].flatMap((replicate) =>
    Array.from({ length: 20 }, (_, time) => ({ time, name: `wt_${time}h_${replicate}` })),
  );
  const rows = Array.from({ length: 40 }, (_, gene) => [
    gene < 30 ? `wave${gene}` : `flat${gene}`,
    ...samples.map(({ time, name }) => {
      const wave = gene < 30 ? Math.cos((Math.PI * (time - gene)) / 6) : 0;
      return (wave + (name === 'wt_7h_b' ? 0.8 : 0.2) * random.normal()).toFixed(3);
    }),
  ]);
  const table = [['gene', ...samples.map(({ name }) => name)], ...rows];
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles(csv('cycle.csv', table.map((row) => row.join(',')).join('\n')));
  await button(page, /^Import$/).click();
  await expect(button(page, 'Fit model')).toBeVisible();
}

test('the gene table is sorted and searched, and leads the plot', async ({ app: { page } }) => {
  await importCycle(page);
  await fit(page);
  await openTab(page, 'Genes');
  await expect(page.getByText(/^3[01] changing over time/)).toBeVisible();
  const names = page.getByRole('group', { name: 'Genes' }).getByRole('rowheader');
  await button(page, 'Change (FDR)').click();
  await expect(names.first()).toContainText('wave');
  await button(page, 'Change (FDR)').click();
  await expect(names.first()).toContainText('flat');

  await names.nth(1).click();
  await expect(plot(page, (await names.nth(1).innerText()).trim())).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await expect(plot(page, (await names.nth(2).innerText()).trim())).toBeVisible();

  await searchGene(page, 'wave9');
  await expect(
    page
      .getByRole('row', { name: /^wave9/ })
      .getByRole('cell')
      .nth(2),
  ).toHaveText('9');
  await expectCurveWithBand(plot(page, 'wave9'));
  await expectAccessible(page);
  const before = await ink(plot(page, 'wave9'));
  await page.getByRole('checkbox', { name: 'Shared part' }).check();
  await expect.poll(() => ink(plot(page, 'wave9'))).not.toEqual(before);

  await goToStep(page, 'Model');
  await page.getByRole('checkbox', { name: 'A curve for each gene' }).uncheck();
  await fit(page);
  await expectCurveWithBand(plot(page, 'wave9'));
  await expect(page.getByRole('checkbox', { name: 'Shared part' })).toHaveCount(0);
});

test('the number of states is chosen, the fit checked, and both are kept', async ({ app }) => {
  let { page } = app;
  await importCycle(page);
  await choose(page, 'Automatic');
  await fit(page);
  await expect(button(sidebar(page), /^Run 1/)).toContainText('2 states');
  await openTab(page, 'Compare');
  await expect(page.getByRole('heading', { name: /favour 2 states/ })).toBeVisible();
  await expectAccessible(page);

  await openTab(page, 'Check');
  await expect(page.getByText('wt_7h_b')).toBeVisible();
  await expect(plot(page, 'Innovations')).toBeVisible();
  await expect(plot(page, 'QQ plot')).toBeVisible();
  await button(page, 'Test on held-out times').click();
  await expect(page.getByText(/times better than straight lines/)).toBeVisible({ timeout: 60_000 });
  await expectAccessible(page);

  page = await app.relaunch();
  await reopen(page, 'cycle');
  await expect(page.getByText(/times better than straight lines/)).toBeVisible();
  await openTab(page, 'Compare');
  await button(page, 'Fit 1 state').click();
  await expect(button(sidebar(page), /^Run 2/)).toContainText('1 state');
});
