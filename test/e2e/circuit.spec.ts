import type { Page } from '@playwright/test';
import { expect, test } from './harness.ts';
import {
  button,
  choose,
  csv,
  expectAccessible,
  findings,
  fit,
  goToStep,
  ink,
  openExample,
  openTab,
  plot,
  reopen,
} from './screens.ts';

const verdict = (page: Page) => page.getByRole('region', { name: 'Verdict' });

test('three clicks lead from the start screen to the right verdict', async ({ app: { page } }) => {
  await button(page, /toggle switch/i).click();
  await button(page, 'Continue to the model').click();
  await button(page, 'Fit model').click();

  await expect(verdict(page)).toContainText('Mutual repression', { timeout: 60_000 });
  await expect(verdict(page)).toContainText('repressor1 and repressor2 repress each other.');
  await expect(page.getByRole('banner').getByText('Simulated', { exact: true })).toBeVisible();
  await expect(page.getByRole('img', { name: /^Circuit diagram/ })).toBeVisible();
  await expect
    .poll(async () => (await ink(plot(page, 'Phase portrait'))).solid)
    .toBeGreaterThan(300);
  await page.setViewportSize({ width: 1100, height: 700 });
  await expectAccessible(page);
});

test('the bootstrap is kept with its run', async ({ app }) => {
  await button(app.page, /toggle switch/i).click();
  await goToStep(app.page, 'Model');
  await fit(app.page);
  await button(app.page, 'Run the bootstrap').click();
  await expect(app.page.getByText(/From a bootstrap: \d+ refits/)).toBeVisible({ timeout: 60_000 });

  await app.relaunch();
  await reopen(app.page, /toggle switch/i);
  await expect(app.page.getByText(/From a bootstrap/)).toBeVisible();
  await expect(verdict(app.page)).toContainText('Mutual repression');
  await openTab(app.page, 'Overview');
  await expect(findings(app.page)).toContainText(/95% interval: half-life [\d.]+ min to/);
});

test('markers are typed or suggested, and inputs are read and edited', async ({
  app: { page },
}) => {
  await openExample(page);
  await choose(page, 'Toggle switch');
  await page.getByLabel('Marker of side 1').fill('gene1');
  await page.getByLabel('Marker of side 2').fill('gene2, nothing');
  await button(page, 'Fit model').click();
  await expect(page.getByRole('alert')).toContainText('no marker gene "nothing"');

  await button(page, /^gene\d+ and gene\d+$/)
    .first()
    .click();
  await expect(page.getByLabel('Marker of side 2')).toHaveValue(/^gene\d+$/);
  await page
    .getByLabel('Tables of inputs')
    .setInputFiles(csv('drug.csv', 'time,series,IPTG\n50,culture 2,1\n200,culture 2,0\n'));
  await page.getByLabel('IPTG in row 1').fill('lots');
  await button(page, 'Fit model').click();
  await expect(page.getByRole('alert')).toContainText('IPTG is "lots"');
  await page.getByLabel('IPTG in row 1').fill('2');
  await expectAccessible(page);

  await fit(page);
  await expect(page.getByText(/so the verdict is optimistic/)).toBeVisible();
  await openTab(page, 'Parameters');
  const table = page.getByRole('group', { name: 'Estimates and intervals' });
  await table.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(table.getByText('IPTG on State 2')).toBeVisible();
});
