import type { Page } from '@playwright/test';
import { expect, test } from './harness.ts';
import {
  button,
  choose,
  expectAccessible,
  expectCurveWithBand,
  findings,
  fit,
  goToStep,
  ink,
  openTab,
  plot,
  sidebar,
} from './screens.ts';

const region = (page: Page, name: string) => page.getByRole('region', { name });
const rows = (page: Page, name: string) => page.getByRole('table', { name }).locator('tbody tr');
const picture = (page: Page, title: string) =>
  plot(page, title).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

test('the rates move the equilibria and the paths, and extreme ones do not hang', async ({
  app: { page },
}) => {
  await button(page, 'Simulate your own').click();
  const verdict = region(page, 'Simulate a toggle switch');
  await expect(verdict).toContainText('The circuit is bistable');
  await expect(rows(page, 'Equilibria')).toHaveText([/^Stable/, /^Unstable/, /^Stable/]);
  await expect
    .poll(async () => (await ink(plot(page, 'Simulated paths'))).solid)
    .toBeGreaterThan(500);
  await expectAccessible(page);

  const before = await picture(page, 'Simulated paths');
  await page.getByRole('slider', { name: 'Transcription' }).press('Home');
  await expect(verdict).toContainText('not bistable');
  await expect(rows(page, 'Equilibria')).toHaveCount(1);
  await expect.poll(() => picture(page, 'Simulated paths')).not.toBe(before);
  await button(page, 'Reset to 0.2').first().click();
  await expect(verdict).toContainText('The circuit is bistable');

  for (const name of ['Transcription', 'Burst size', 'Volume']) {
    await page.getByRole('slider', { name }).press('End');
  }
  await expect(page.getByText('Drawn in short leaps')).toBeVisible();

  await page.getByRole('textbox', { name: 'Sampled at' }).fill('0, 10, soon');
  await expect(page.getByRole('alert')).toContainText('“soon” is not a time');
  await expect(button(page, 'Use as dataset')).toBeDisabled();
  await button(page, /^Back$/).click();
  await expect(region(page, 'Your projects')).toBeVisible();
});

test('a simulation becomes a dataset, is fitted against its truth, and plans the next experiment', async ({
  app,
}) => {
  test.slow();
  const { page } = app;
  await button(page, 'Simulate your own').click();
  await button(page, 'Use as dataset').click();
  await expect(page.getByText('Simulated', { exact: true })).toBeVisible();
  await fit(page);

  await openTab(page, 'Truth');
  await expect(region(page, 'The fit against the truth')).toContainText(/9\d\.\d% of repressor1/);
  await expectCurveWithBand(plot(page, 'repressor1: fit'));
  await expect(rows(page, 'Fitted and true rates').nth(1)).toHaveText(
    /repressor2 on repressor1\s*−0\.0\d+\s*−0\.0\d+/,
  );
  await expectAccessible(page);

  await openTab(page, 'Plan');
  await page.getByRole('spinbutton', { name: 'Samples to add' }).fill('3');
  await expect(region(page, 'Where to sample next')).toContainText('3 more samples would cut');
  await expect(rows(page, 'Suggested samples')).toHaveCount(3);
  await expectAccessible(page);

  await choose(page, 'New experiment');
  await expect(page.getByRole('radio', { name: 'New experiment' })).toBeFocused();
  const simulations = page.getByRole('spinbutton', { name: 'Simulations' });
  await simulations.fill('1000');
  await button(page, 'Simulate this schedule').click();
  await expect(page.getByRole('status').filter({ hasText: 'of 2000 fits' })).toBeVisible();
  await button(page, 'Cancel').click();
  await simulations.fill('20');
  await page.getByRole('textbox', { name: 'Times' }).fill('0 to 240 by 30');
  await button(page, 'Simulate this schedule').click();
  const outlook = region(page, 'What a new experiment would give');
  await expect(outlook).toContainText(/detected mutual repression in \d+ of 20 simulated/, {
    timeout: 90_000,
  });
  await expect(outlook).toContainText('8 series at 9 times from 0 to 240 min');
  await expect(rows(page, 'The two designs').filter({ hasText: 'Samples' })).toHaveText(
    /112\s*144/,
  );
  await expectAccessible(page);

  await button(sidebar(page), /^Simulate A circuit/).click();
  await expect(region(page, 'Simulate a toggle switch')).toBeVisible();
});

for (const [name, finding] of [
  ['Circadian clock', /cycle every 2[34](\.\d)? h/],
  ['Stress response', /half-life of [789]\d(\.\d)? min/],
] as const) {
  test(`the example "${name}" gives its finding on the defaults`, async ({ app: { page } }) => {
    await button(page, name).click();
    await expect(page.getByText('Simulated', { exact: true })).toBeVisible();
    await goToStep(page, 'Model');
    await fit(page);
    await expect(findings(page)).toContainText(finding);
    await openTab(page, 'Truth');
    await expect(region(page, 'The fit against the truth')).toContainText('aligning by regression');
  });
}
