import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createCore } from '../../../src-main/api/core.ts';
import type { Host } from '../../../src-main/api/handler.ts';
import { scratchFolder } from '../../scratch.ts';

/** A core on a projects folder of its own, closed when the test ends. */
export function openCore(host: Partial<Host> = {}) {
  const projectsFolder = join(scratchFolder(), 'projects');
  const core = createCore({ kind: 'browser', projectsFolder, ...host });
  onTestFinished(() => core.close());
  return { core, projectsFolder };
}
