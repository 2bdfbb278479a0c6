import { resolve } from 'node:path';
import type { Command } from 'commander';
import { makeFolder } from '../../files.ts';
import { startLog } from '../../log.ts';
import { openInBrowser } from '../browser/open.ts';
import { defaultProjectsFolder, rendererFolder } from '../locations.ts';
import { inform, print } from './output.ts';
import { untilInterrupted } from './signals.ts';
import { wholeNumber } from './values.ts';

export interface ServeOptions {
  port?: number;
  projects?: string;
  open: boolean;
}

export async function serve(project: string | undefined, options: ServeOptions): Promise<void> {
  const { createCore } = await import('../../api/core.ts');
  const { stateFolderOf } = await import('../../api/handler.ts');
  const { startServer } = await import('../browser/server.ts');
  const projectsFolder = resolve(options.projects ?? defaultProjectsFolder());
  makeFolder(projectsFolder);
  const namedProject = project && resolve(project);
  const core = createCore({ kind: 'browser', projectsFolder, namedProject });
  core.context.viewer.warm();
  const stopLog = startLog(stateFolderOf(core.context.host));
  try {
    if (namedProject) await core.call('project.open', { path: namedProject });
    const port = options.port ?? 0;
    const server = await startServer(core, { port, rendererFolder: rendererFolder() });
    const interrupted = untilInterrupted();
    inform(`Projects are kept in ${projectsFolder}. Press Ctrl+C to stop. Driftline is at:`);
    print(server.url);
    if (options.open) openInBrowser(server.url);
    await interrupted;
    await server.close();
  } finally {
    await core.close();
    stopLog();
  }
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the application to a browser on this computer')
    .argument('[project]', 'a project to open')
    .option('--port <n>', 'the port (default: any that is free)', wholeNumber(0, 65535))
    .option('--projects <dir>', 'the folder of projects (default: Documents/Driftline)')
    .option('--no-open', 'do not open a browser')
    .action(serve);
}
