import { expect, test } from './harness.ts';
import {
  button,
  cell,
  choose,
  csv,
  findings,
  fit,
  goToStep,
  ink,
  openExample,
  openTab,
  parameter,
  paste,
  plot,
  reopen,
  sidebar,
} from './screens.ts';

test('bad values are refused by name, and nothing entered is lost', async ({ app }) => {
  let { page } = app;
  await openExample(page);
  let P0 = parameter(page, 'Starting uncertainty (P0)');
  await choose(P0, 'Fix');
  await cell(P0, 'State 1, State 1').fill('2');

  await test.step('text in a number cell', async () => {
    await cell(P0, 'State 1, State 2').fill('lots');
    await button(page, 'Fit model').click();
    await expect(page.getByRole('alert')).toContainText(
      'the entry for State 1, State 2 is "lots", which is not a number',
    );
    await expect(cell(P0, 'State 1, State 2')).toHaveAttribute('aria-invalid', 'true');
  });

  await test.step('a covariance that is not positive semi-definite', async () => {
    await cell(P0, 'State 1, State 2').fill('5');
    await expect(cell(P0, 'State 2, State 1')).toHaveValue('5');
    await button(page, 'Fit model').click();
    await expect(page.getByRole('alert')).toContainText(
      'Starting uncertainty (P0) is not positive semi-definite',
    );
  });

  await test.step('a matrix of the wrong shape, pasted or loaded', async () => {
    await paste(cell(P0, 'State 1, State 1'), '1\t0\t0\n0\t1\t0\n0\t0\t1');
    await expect(P0.getByRole('alert')).toContainText(
      'is 2 × 2 (rows × columns), but the paste is 3 × 3',
    );
    await P0.locator('input[type=file]').setInputFiles(csv('P0.csv', '1,2,3'));
    await expect(P0.getByRole('alert')).toContainText('but P0.csv is 1 × 3');
  });

  await test.step('the draft outlives the errors and a relaunch', async () => {
    await expect(button(sidebar(page), /^Run/)).toHaveCount(0);
    page = await app.relaunch();
    await reopen(page, /patterns/i);
    P0 = parameter(page, 'Starting uncertainty (P0)');
    await expect(cell(P0, 'State 1, State 1')).toHaveValue('2');
    await expect(cell(P0, 'State 2, State 1')).toHaveValue('5');
  });

  await cell(P0, 'State 2, State 1').fill('0.5');
  await fit(page);
});

test('fixed parameters and locked entries come back as given', async ({ app: { page } }) => {
  await openExample(page);
  await fit(page);
  await openTab(page, 'Parameters');
  const matrix = (label: string) => page.getByRole('region', { name: label }).getByRole('cell');
  await expect(matrix('Gene loadings (H)').first()).toBeVisible();
  const loading = await matrix('Gene loadings (H)').first().getAttribute('title');
  await expect(page.getByText('These matrices are not a wiring diagram')).toBeVisible();

  await goToStep(page, 'Model');
  const H = parameter(page, 'Gene loadings (H)');
  await choose(H, 'Fix');
  await H.getByLabel('Take the value from a run').selectOption({ label: 'Run 1' });
  await expect(H.getByRole('textbox').first()).not.toHaveValue('');

  const R = parameter(page, 'Measurement noise (R)');
  await choose(R, 'Fix');
  await R.getByLabel('Structure').selectOption('scalar');
  await cell(R, 'All genes').fill('0.75');

  const mu0 = parameter(page, 'Starting state (μ0)');
  await choose(mu0, 'Fix');
  await paste(cell(mu0, 'State 1'), '1.5\n-2\n');
  await button(mu0, 'Clear').click();
  await button(mu0, 'Undo').click();

  const A = parameter(page, 'Interactions (A)');
  await button(A, 'Interactions (A)').click();
  await cell(A, 'State 1, State 1').focus();
  await page.keyboard.press('ArrowRight');
  await expect(cell(A, 'State 1, State 2')).toBeFocused();
  await page.keyboard.type('-0.002l');
  await expect(A.getByText('1 locked')).toBeVisible();

  await page.keyboard.press('Control+Enter');
  await expect(button(sidebar(page), /^Run 2.*· converged/)).toBeVisible();
  await expect(matrix('Starting state (μ0)')).toHaveText(['1.5', '−2']);
  await expect(matrix('Measurement noise (R)').first()).toHaveAttribute('title', '0.75');
  await expect(matrix('Gene loadings (H)').first()).toHaveAttribute('title', loading!);
  await expect(matrix('Interactions (A)').nth(1)).toHaveAttribute('title', '-0.002');
  await expect(matrix('Interactions (A)').first()).not.toHaveAttribute('title', '-0.1');
  await expect(page.getByText('These matrices are not a wiring diagram')).toBeHidden();
});

test('a fit draws its likelihood as it goes, and can be cancelled', async ({ app: { page } }) => {
  await openExample(page);
  await choose(page, '12');
  await page.getByText('Advanced').click();
  await page.getByLabel('Starting points').fill('100');
  await button(page, 'Fit model').click();

  const progress = page.getByText(/Iteration \d/);
  const early = await progress.textContent();
  await expect(progress).not.toHaveText(early!);
  await expect.poll(async () => (await ink(plot(page, 'Likelihood'))).solid).toBeGreaterThan(50);

  await button(page, 'Cancel').click();
  await expect(page.getByRole('heading', { name: 'Run 1 was cancelled' })).toBeVisible();
  await button(page, 'Back to the model').click();
  await expect(page.getByRole('radio', { name: '12', exact: true })).toBeChecked();

  await choose(page, '2');
  await page.getByText('Advanced').click();
  await page.getByLabel('Starting points').clear();
  await fit(page);
  await expect(button(sidebar(page), /^Run/)).toHaveText([
    /12 states · cancelled/,
    /2 states · converged/,
  ]);
});

test('a fit that stops early says so on every tab', async ({ app: { page } }) => {
  await openExample(page);
  await page.getByText('Advanced').click();
  await page.getByLabel('Most iterations').fill('1');
  await fit(page);
  await expect(findings(page)).toBeVisible();
  await expect(button(sidebar(page), /unconverged/)).toBeVisible();
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await expect(page.getByText('This fit has not converged')).toBeVisible();
  }
});

test('a click made while an example is still opening stands', async ({ app: { page }, host }) => {
  test.skip(host !== 'browser', 'Only the browser host has replies that can be held back');
  const clicked = Promise.withResolvers<void>();
  await page.route('**/api/example.open', async (route) => {
    const response = await route.fetch();
    await clicked.promise;
    await route.fulfill({ response });
  });
  await openExample(page);
  const adopted = page.waitForResponse('**/api/project.current');
  clicked.resolve();
  await (await adopted).finished();
  await choose(page, '1');
  await expect(page.getByText('1 hidden state (x)')).toBeVisible();
});
