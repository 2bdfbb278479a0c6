import { expect, test } from './harness.ts';
import { findings, fit, openExample, sidebar } from './screens.ts';

test.skip(({ host }) => host !== 'browser');

test('the token leaves the address, and a reloaded page finds its work', async ({
  app: { page },
}) => {
  await openExample(page);
  await fit(page);
  const found = await findings(page).textContent();
  expect(page.url()).not.toContain('token');
  await page.reload();
  await expect(sidebar(page)).toContainText('Run 1');
  await expect(findings(page)).toHaveText(found!);
});

test('a page without the token is told what to do', async ({ app: { page }, context }) => {
  await openExample(page);
  const stranger = await context.newPage();
  await stranger.goto(page.url());
  await expect(stranger.getByText('Open the address that Driftline printed').first()).toBeVisible();
  await expect(sidebar(stranger)).toHaveCount(0);
});
