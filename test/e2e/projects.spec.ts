import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, test } from './harness.ts';
import {
  button,
  choose,
  expectAccessible,
  fit,
  goToStep,
  openExample,
  parameter,
  reopen,
  sidebar,
} from './screens.ts';

async function menu(page: Page, name: string | RegExp) {
  await page.getByRole('button', { name: 'Menu', exact: true }).click();
  await page.getByRole('menuitem', { name }).click();
}

const projectsIn = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.driftline'))
    .sort();

async function drop(page: Page, name: string, bytes: Buffer) {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
      return transfer;
    },
    [name, bytes.toString('base64')],
  );
  await page.locator('main').dispatchEvent('drop', { dataTransfer });
}

test('the model, the samples and a deletion are undone, and a text field keeps its own undo', async ({
  app,
}) => {
  const { page } = app;
  await openExample(page);
  const noise = parameter(page, 'Measurement noise (R)');
  await choose(noise, 'Fix');
  await goToStep(page, 'Data');
  const included = page.getByRole('checkbox', { name: /^Use / }).nth(2);
  await included.uncheck();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(included).toBeChecked();
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(included).not.toBeChecked();
  await menu(page, /^Undo the change to/);
  await expect(included).toBeChecked();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(noise.getByRole('radio', { name: 'Learn' })).toBeChecked();

  await fit(page);
  await menu(page, 'Delete This Dataset');
  await expect(page.getByRole('heading', { name: 'Add a dataset' })).toBeVisible();
  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await expect(button(sidebar(page), /^Run 1/)).toBeVisible();

  await menu(page, 'Delete This Run');
  await expect(button(sidebar(page), /^Run 1/)).toBeHidden();
  await page.keyboard.press('ControlOrMeta+1');
  const name = page.getByRole('textbox', { name: 'Dataset name' });
  const before = await name.inputValue();
  await name.press('x');
  await name.press('ControlOrMeta+z');
  await expect(name).toHaveValue(before);
  await expect(button(sidebar(page), /^Run 1/)).toBeHidden();
});

test('leaving a project in mid-fit asks first', async ({ app: { page } }) => {
  await openExample(page);
  await choose(page, '12');
  await page.getByText('Advanced').click();
  await page.getByLabel('Starting points').fill('100');
  await button(page, 'Fit model').click();
  await expect(button(sidebar(page), /fitting/)).toBeVisible();
  await button(page, 'Close project').click();
  await button(page, 'Keep fitting').click();
  await expect(button(sidebar(page), /fitting/)).toBeVisible();
  await button(page, 'Close project').click();
  await button(page, 'Stop the fit').click();
  await reopen(page, /shared patterns/i);
  await expect(button(sidebar(page), /cancelled/)).toBeVisible();
});

test('a new project is saved while untitled, then named and duplicated', async ({ app, host }) => {
  test.skip(host === 'electron', 'There, Save As and Open are dialogs of the system.');
  const { page, projectsFolder } = app;
  await menu(page, 'New Project');
  await openExample(page);
  expect(projectsIn(projectsFolder)).toEqual(['Untitled.driftline']);
  await page.keyboard.press('ControlOrMeta+Shift+s');
  await expectAccessible(page);
  await page.getByLabel('Project name').fill('Heat shock');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('Heat shock – Driftline');
  await expect(button(page, 'Fit model')).toBeVisible();
  await menu(page, 'Duplicate Project');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(page).toHaveTitle('Heat shock copy – Driftline');
  expect(projectsIn(projectsFolder)).toEqual(['Heat shock copy.driftline', 'Heat shock.driftline']);
  await page.keyboard.press('ControlOrMeta+o');
  await button(page.getByRole('dialog'), /^Heat shock (?!copy)/).click();
  await expect(page).toHaveTitle('Heat shock – Driftline');
  await menu(page, 'Show Log');
  await expect(page.getByRole('textbox', { name: 'Log' })).toHaveValue(/start Driftline \d/);
});

test('a project is offered again after a crash, and opens when it is dropped', async ({ app }) => {
  await openExample(app.page);
  const [file] = projectsIn(app.projectsFolder);
  const page = await app.relaunch({ crash: true });
  await expect(page.getByText(/Driftline stopped while .* was open/)).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Reopen it').click();
  await expect(button(sidebar(page), /genes, \d+ samples/)).toBeVisible();

  await drop(page, 'Notes.driftline', Buffer.from('Only some notes.'.repeat(100)));
  await expect(page.getByRole('alert')).toHaveText(/Notes.driftline is not a Driftline project/);
  await drop(page, 'Shared.driftline', readFileSync(join(app.projectsFolder, file)));
  await expect(page).toHaveTitle('Shared – Driftline');
  expect(projectsIn(app.projectsFolder)).toEqual([file, 'Shared.driftline'].sort());

  await menu(page, 'About Driftline');
  await expect(page.getByRole('dialog')).toHaveText(/Driftline \d+\.\d+.*Halmos/s);
  await expectAccessible(page);
});
