/** Builds the app and runs the end-to-end suite, or says why it did not. */
import { createRequire } from 'node:module';
import { createBuilder } from 'vite';
import { endAs, runChild } from '../../src-main/hosts/cli/child.ts';
import { installedElectron } from '../../src-main/hosts/start/electron-binary.ts';
import { findBrowser } from './browser.ts';

const NO_BROWSER =
  'no Chromium or Chrome was found. Put one on PATH, or give its path in DRIFTLINE_BROWSER.';

if (findBrowser()) {
  if (!installedElectron()) {
    console.log("Electron's binary is not installed, so the suite runs on the browser host only.");
  }
  await (await createBuilder()).buildApp();
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  endAs(await runChild(process.execPath, [playwright, 'test', ...process.argv.slice(2)]));
} else if (process.env.DRIFTLINE_REQUIRE_BROWSER) {
  console.error(`The end-to-end tests are required, but ${NO_BROWSER}`);
  process.exitCode = 1;
} else {
  console.log(`The end-to-end tests were SKIPPED: ${NO_BROWSER}`);
}
