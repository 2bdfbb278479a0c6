import { expect, test } from './harness.ts';
import {
  expectAccessible,
  expectCurveWithBand,
  fit,
  goToStep,
  openExample,
  openTab,
  plot,
} from './screens.ts';

test('each method can be chosen under Advanced, and its run says how it went', async ({ app }) => {
  const { page } = app;
  const select = (name: string, label: string) =>
    page.getByRole('combobox', { name }).selectOption({ label });
  const inspector = page.getByRole('definition');
  async function chooseMethod(label: string) {
    await goToStep(page, 'Model');
    await page.getByText('Advanced', { exact: true }).click();
    await select('Method', label);
  }
  await openExample(page);

  await test.step('Algorithm 2, with its variants', async () => {
    await chooseMethod('The paper’s Algorithm 2');
    await expect(page.getByLabel('Guard against overfitting')).toBeDisabled();
    await select('Refinement of A', 'Truncated series');
    await page.getByLabel('Terms of the series').fill('1');
    await select('Smoother', 'Rauch–Tung–Striebel');
    await page.getByLabel('Most iterations').fill('30');
    await expectAccessible(page);
    await fit(page);
    await expect(page.getByText(/1 term of the series cannot give the gradient/)).toBeVisible();
    await openTab(page, 'Fit');
    await expect(inspector.getByText('The paper’s Algorithm 2')).toBeVisible();
  });

  await test.step('the discrete baseline has curves, and F and Q', async () => {
    await chooseMethod('Discrete-time EM');
    await expect(page.getByText('Refinement of A')).toBeHidden();
    await fit(page);
    await openTab(page, 'Overview');
    await expect(page.getByText(/takes each to be the mean/)).toBeVisible();
    await expect(page.getByText(/has no effect/)).toBeHidden();
    await expectCurveWithBand(plot(page, /against Time/).first());
    await openTab(page, 'Parameters');
    await expect(page.getByRole('heading', { name: 'Step (F)' })).toBeVisible();
  });

  await test.step('the default fit reports how many starts agree', async () => {
    await chooseMethod('Default fit');
    await page.getByLabel('Most iterations').clear();
    await page.getByLabel('Starting points').fill('3');
    await fit(page);
    await openTab(page, 'Fit');
    await expect(page.getByText(/[123] of 3 starting points reached the best fit/)).toBeVisible();
  });
});
