import { z } from 'zod';
import { VERSION } from '../../version.ts';
import { noArgument, type Handlers } from '../handler.ts';
import type { ProjectCalls } from '../index.ts';

const key = z.string().min(1).max(200);

export const projectHandlers: Handlers<ProjectCalls> = {
  'app.info': {
    argument: noArgument,
    run: (_, { host }) => ({ version: VERSION, host: host.kind, hasDialogs: !!host.chooseProject }),
  },
  'project.recent': { argument: noArgument, run: (_, { projects }) => projects.recent() },
  'project.current': {
    argument: noArgument,
    run: (_, { projects }) => projects.current?.summary() ?? null,
  },
  'project.open': {
    argument: z.strictObject({ path: z.string().min(1) }),
    run: ({ path }, { projects }) => projects.open(path).summary(),
  },
  'project.choose': {
    argument: noArgument,
    async run(_, { host, projects }) {
      const path = await host.chooseProject?.();
      return path ? projects.open(path).summary() : null;
    },
  },
  'project.close': { argument: noArgument, run: (_, { projects }) => projects.close() },
  'project.setView': {
    argument: z.strictObject({ key, json: z.string() }),
    run: ({ key, json }, { projects }) => projects.store.setView(key, json),
  },
  'project.getView': {
    argument: z.strictObject({ key }),
    run: ({ key }, { projects }) => projects.store.getView(key),
  },
};
