import type { Page } from '@playwright/test';
import { expect, test } from './harness.ts';
import {
  button,
  choose,
  expectAccessible,
  expectCurveWithBand,
  fit,
  goToStep,
  openExample,
  parameter,
  plot,
  sidebar,
} from './screens.ts';

const history = (page: Page) => page.getByRole('region', { name: 'Run history' });
const openHistory = (page: Page) => button(page, /^History$/).click();
const inspector = (page: Page) => page.getByRole('complementary', { name: 'Inspector' });

async function compare(page: Page, ...names: string[]) {
  await openHistory(page);
  for (const name of names)
    await page.getByRole('checkbox', { name: `Compare ${name}` }).check({ timeout: 90_000 });
  await button(page, 'Compare the two').click();
}

test('runs are queued, named, annotated, duplicated, compared, deleted and brought back', async ({
  app: { page },
}) => {
  await page.setViewportSize({ width: 1100, height: 700 });
  await openExample(page);
  for (const states of ['1', '2']) {
    await choose(page, states);
    await button(page, 'Queue it').click();
    await expect(button(sidebar(page), `Run ${states}`).first()).toBeVisible();
  }
  await openHistory(page);
  await inspector(page).getByLabel('Name').fill('<b>Continuous');
  await inspector(page).getByLabel('Notes').fill('Without batch 2');
  await expect(history(page).getByRole('row', { name: '<b>Continuous' })).toContainText(
    'Without batch 2',
  );
  await expectAccessible(page);
  await page.screenshot({ path: test.info().outputPath('history.png') });

  await button(page, 'Duplicate and change').click();
  await expect(page.getByText('a copy of those of <b>Continuous')).toBeVisible();
  await page.getByText('Advanced').click();
  await page.getByRole('combobox', { name: 'Method' }).selectOption({ label: 'Discrete-time EM' });
  await fit(page);
  await compare(page, '<b>Continuous', 'Run 3');
  await expect(page.getByText(/fits better by AIC/)).toBeVisible();
  await expect(page.getByRole('row', { name: 'Time Continuous Discrete' })).toBeVisible();
  await expectCurveWithBand(plot(page, /^gene/));
  await expectAccessible(page);
  await page.setViewportSize({ width: 1100, height: 1150 });
  await page.screenshot({ path: test.info().outputPath('compare.png') });

  await button(page, 'Back to all runs').click();
  await button(history(page), 'Run 1').click();
  await button(inspector(page), 'Delete').click();
  await expect(button(history(page), 'Run 1')).toBeHidden();
  await button(page, /^Undo/).click();
  await openHistory(page);
  await expect(button(history(page), 'Run 1')).toBeVisible();
});

test('a run is marked when its data change, and its parameters can smooth the new data', async ({
  app: { page },
}) => {
  await openExample(page);
  await fit(page);
  await goToStep(page, 'Data');
  await page.getByRole('checkbox', { name: /culture 1, 0 min, r1/ }).uncheck();
  await expect(sidebar(page)).toContainText('data changed');
  await goToStep(page, 'Results');
  await expect(page.getByText('The dataset has been changed since this run.')).toBeVisible();
  await expectAccessible(page);
  await page.screenshot({ path: test.info().outputPath('stale.png') });

  await openHistory(page);
  await button(page, 'Hold them and smooth').click();
  await expect(page.getByText('Every parameter was fixed at its value in Run 1')).toBeVisible();
  const interactions = parameter(page, 'Interactions (A)');
  await expect(interactions.getByRole('radio', { name: 'Fix' })).toBeChecked();
  await page.screenshot({ path: test.info().outputPath('hold.png') });
  await fit(page);
  await compare(page, 'Run 1', 'Run 2');
  await expect(page.getByText(/fitted to different samples.*cannot be compared/)).toBeVisible();

  await button(page, 'Back to all runs').click();
  await button(page, 'Start a fit from them').click();
  await expect(page.getByText('Learning starts from the parameters of Run 2')).toBeVisible();
  await expect(interactions.getByRole('radio', { name: 'Learn' })).toBeChecked();
  await button(page, 'Reset the model').click();
  await expect(page.getByText('Learning starts from')).toBeHidden();
});
