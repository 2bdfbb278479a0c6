import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, test as base, expect, type BrowserContext, type Page } from '@playwright/test';
import { DIST } from '../../src-main/hosts/start/dist.ts';
import { installedElectron } from '../../src-main/hosts/start/electron-binary.ts';
import { spawnServer } from '../serve.ts';

export { expect };

export interface HostOption {
  host: 'browser' | 'electron';
}

export interface App {
  /** The window. It is a new one after each relaunch. */
  page: Page;
  /** Empty at the start of each test. */
  projectsFolder: string;
  /** Ends the application's process, and starts another on the same projects folder. */
  relaunch(how?: { crash: boolean }): Promise<Page>;
}

interface Launched {
  page: Page;
  quit(): Promise<unknown>;
  crash(): Promise<unknown>;
}

type Watch = (page: Page) => void;

async function launchBrowserHost(
  context: BrowserContext,
  projects: string,
  watch: Watch,
): Promise<Launched> {
  const server = await spawnServer(DIST, ['--projects', projects]);
  const page = await context.newPage();
  watch(page);
  await page.goto(server.url).catch(async (error) => {
    await server.stop();
    throw error;
  });
  return {
    page,
    quit: () => page.close().finally(() => server.stop()),
    crash: () => server.stop('SIGKILL').finally(() => page.close()),
  };
}

async function launchElectron(profile: string, projects: string, watch: Watch): Promise<Launched> {
  const electron = await _electron.launch({
    executablePath: installedElectron()!,
    args: [join(DIST, 'main', 'electron.cjs'), `--user-data-dir=${profile}`],
    env: { ...process.env, DRIFTLINE_PROJECTS: projects },
  });
  const page = await electron.firstWindow();
  watch(page);
  return {
    page,
    async quit() {
      // Answers the question that a fit under way would raise.
      await electron.evaluate(({ dialog }) => {
        dialog.showMessageBox = async () => ({ response: 1, checkboxChecked: false });
      });
      await electron.close();
    },
    async crash() {
      const closed = electron.waitForEvent('close');
      // By its own hand: on Windows, the process that Playwright started is only a shell.
      void electron.evaluate(() => process.kill(process.pid, 'SIGKILL')).catch(() => {});
      await closed;
    },
  };
}

/** A test also fails on an uncaught error in the page, or a breach of its security policy. */
export const test = base.extend<HostOption & { app: App }>({
  host: ['browser', { option: true }],
  app: async ({ host, context, viewport }, use, testInfo) => {
    const folder = mkdtempSync(join(tmpdir(), 'driftline-e2e-'));
    const projectsFolder = join(folder, 'projects');
    mkdirSync(projectsFolder);
    const faults: string[] = [];
    const watch: Watch = (page) => {
      page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
      page.on('console', (message) => {
        if (message.text().includes('Content Security Policy')) faults.push(message.text());
      });
    };
    async function launch() {
      if (host === 'browser') return launchBrowserHost(context, projectsFolder, watch);
      const electron = await launchElectron(join(folder, 'profile'), projectsFolder, watch);
      // A small screen would otherwise shrink the window.
      await electron.page.setViewportSize(viewport!);
      return electron;
    }

    let launched = await launch();
    await use({
      projectsFolder,
      get page() {
        return launched.page;
      },
      async relaunch(how) {
        await (how?.crash ? launched.crash() : launched.quit());
        launched = await launch();
        return launched.page;
      },
    });
    if (testInfo.status !== testInfo.expectedStatus) {
      await launched.page.screenshot({ path: testInfo.outputPath('failure.png') }).catch(() => {});
    }
    await launched.quit();
    rmSync(folder, { recursive: true, maxRetries: 5 });
    expect(faults).toEqual([]);
  },
});
