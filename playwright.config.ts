import { basename } from 'node:path';
import { defineConfig } from '@playwright/test';
import { hasDisplay } from './src-main/hosts/browser/open.ts';
import { DIST } from './src-main/hosts/start/dist.ts';
import { installedElectron } from './src-main/hosts/start/electron-binary.ts';
import { findBrowser } from './test/e2e/browser.ts';
import type { HostOption } from './test/e2e/harness.ts';

const hosts: HostOption['host'][] = ['browser'];
if (installedElectron() && hasDisplay()) hosts.push('electron');
else if (process.env.DRIFTLINE_REQUIRE_ELECTRON) {
  throw new Error('The suite must run in Electron, but its binary or a display is missing.');
}

export default defineConfig<HostOption>({
  testDir: 'test/e2e',
  testMatch: '**/*.spec.ts',
  outputDir: `test-results/${basename(DIST)}`,
  // Each test runs a server with a worker on every core.
  workers: 1,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1360, height: 860 },
    launchOptions: { executablePath: findBrowser() },
  },
  projects: hosts.map((host) => ({ name: host, use: { host } })),
});
