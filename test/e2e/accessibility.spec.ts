import type { Locator, Page } from '@playwright/test';
import { expect, test } from './harness.ts';
import {
  button,
  choose,
  expectAccessible,
  expectCurveWithBand,
  findings,
  fit,
  goToStep,
  openTab,
  parameter,
  plot,
} from './screens.ts';

test('every screen is sound in the smallest window, in light and dark', async ({
  app: { page },
}) => {
  await page.setViewportSize({ width: 1100, height: 700 });
  await expect(button(page, /shared patterns/i)).toBeVisible();
  await expectAccessible(page);

  await button(page, /shared patterns/i).click();
  await expect(page.getByText('Preparing the values')).toBeHidden();
  await expect(button(page, 'Continue to the model')).toBeInViewport();
  await expectAccessible(page);

  await goToStep(page, 'Results');
  await expectAccessible(page);

  await button(page, 'Choose a model').click();
  await button(page, 'Gene loadings (H)').click();
  await choose(parameter(page, 'Starting state (μ0)'), 'Fix');
  await page.getByText('Advanced').click();
  await expect(button(page, 'Fit model')).toBeInViewport();
  await expectAccessible(page);

  await fit(page);
  for (const [tab, content] of [
    ['Overview', plot(page, /^State 2/)],
    ['Genes', page.getByText('Variance explained')],
    ['Parameters', page.getByRole('region', { name: 'Interactions (A)' })],
    ['Fit', plot(page, 'Likelihood')],
  ] as const) {
    await openTab(page, tab);
    await expect(content).toBeVisible();
    await expectAccessible(page);
  }
});

async function tabTo(page: Page, target: Locator) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press('Tab');
  }
  await expect(target).toBeFocused();
}

test('the keyboard alone leads from the start to a gene', async ({ app: { page } }) => {
  const { keyboard } = page;
  await tabTo(page, button(page, /shared patterns/i));
  await keyboard.press('Enter');
  await tabTo(page, button(page.getByRole('navigation', { name: 'Steps' }), 'Model'));
  await keyboard.press('Enter');
  await tabTo(page, page.getByRole('radio', { name: '2', exact: true }));
  await keyboard.press('ArrowLeft');
  await keyboard.press('Control+Enter');
  await expect(findings(page).getByRole('listitem')).toHaveText([/^State 1/]);

  await tabTo(page, page.getByRole('tab', { name: 'Overview' }));
  await keyboard.press('ArrowRight');
  const genes = page.getByRole('group', { name: 'Genes' }).getByRole('rowheader');
  await expect(genes.first()).toHaveAttribute('aria-current', 'true');
  await keyboard.press('/');
  await keyboard.press('ArrowDown');
  await expect(genes.nth(1)).toHaveAttribute('aria-current', 'true');
  const [name] = (await genes.nth(1).innerText()).split(/\s/);
  await expectCurveWithBand(plot(page, name));
});
