/** What a user does on each screen, for the specs to share. */
import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect } from './harness.ts';

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name });

export const sidebar = (page: Page) => page.getByRole('navigation', { name: 'Project' });

export const goToStep = (page: Page, name: 'Data' | 'Model' | 'Results') =>
  button(page.getByRole('navigation', { name: 'Steps' }), name).click();

export const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();

export const findings = (page: Page) => page.getByRole('region', { name: 'What the fit found' });

/** A parameter's row on the Model screen. */
export const parameter = (page: Page, label: string) =>
  page.getByRole('group', { name: label, exact: true });

export const cell = (row: Locator, name: string) => row.getByRole('textbox', { name });

export const choose = (within: Page | Locator, name: string) =>
  within.getByRole('radio', { name, exact: true }).check();

export async function openExample(page: Page) {
  await button(page, /shared patterns/i).click();
  await goToStep(page, 'Model');
}

export const reopen = (page: Page, name: string | RegExp) =>
  button(page.getByRole('region', { name: 'Your projects' }), name).click();

export const csv = (name: string, text: string) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(text),
});

export async function fit(page: Page) {
  await button(page, 'Fit model').click();
  await expect(page.getByRole('tablist', { name: 'Results' })).toBeVisible({ timeout: 90_000 });
}

export async function searchGene(page: Page, text: string) {
  await openTab(page, 'Genes');
  await page.getByRole('searchbox', { name: 'Search genes' }).fill(text);
}

export const paste = (target: Locator, text: string) =>
  target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    (element as HTMLElement).focus();
    element.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

export const plot = (page: Page, title: string | RegExp) =>
  page.getByRole('img', { name: title }).locator('canvas');

/** How many pixels of a plot are in a solid colour (lines, samples) and in a pale one (bands). Greys are neither. */
export const ink = (canvas: Locator) =>
  canvas.evaluate((element: HTMLCanvasElement) => {
    const { data } = element.getContext('2d')!.getImageData(0, 0, element.width, element.height);
    const counts = { solid: 0, pale: 0 };
    for (let at = 0; at < data.length; at += 4) {
      const [red, green, blue, alpha] = data.subarray(at, at + 4);
      if (Math.max(red, green, blue) - Math.min(red, green, blue) < 100) continue;
      if (alpha > 200) counts.solid++;
      else if (alpha > 25 && alpha < 50) counts.pale++;
    }
    return counts;
  });

export async function expectCurveWithBand(canvas: Locator) {
  await expect.poll(async () => (await ink(canvas)).solid).toBeGreaterThan(300);
  expect((await ink(canvas)).pale).toBeGreaterThan(300);
}

/** No serious fault in either theme, and nothing pushed out of the window. */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const serious = violations.filter(
      ({ impact }) => impact === 'serious' || impact === 'critical',
    );
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
      [],
    );
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
}
