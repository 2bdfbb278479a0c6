import { z } from 'zod';
import { VERSION } from '../../version.ts';
import { id, noArgument, type Handlers } from '../handler.ts';
import type { ProjectCalls } from '../index.ts';

const key = z.string().min(1).max(200);
const undoable = z.strictObject({
  label: key,
  focus: z
    .strictObject({ datasetId: id, runId: id, step: z.enum(['data', 'model', 'results']) })
    .partial(),
});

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
    argument: z.strictObject({ key, json: z.string(), undoable: undoable.optional() }),
    run({ key, json, undoable }, { projects: { store }, history }) {
      if (!undoable) return store.setView(key, json);
      return history.perform(() => {
        const before = store.getView(key) ?? 'null';
        return {
          ...undoable,
          mergeKey: key,
          apply: () => store.setView(key, json),
          revert: () => store.setView(key, before),
        };
      });
    },
  },
  'project.getView': {
    argument: z.strictObject({ key }),
    run: ({ key }, { projects }) => projects.store.getView(key),
  },
};
