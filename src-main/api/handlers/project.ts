import { z } from 'zod';
import { InputError } from '../../../engine/errors.ts';
import { makeFolder } from '../../files.ts';
import { projectName } from '../../store/file.ts';
import { id, noArgument, type Handlers } from '../handler.ts';
import type { ProjectCalls } from '../index.ts';
import { isTaken, pathIn } from '../project-folder.ts';

const MAX_VIEW_CHARACTERS = 1e8;
const key = z.string().min(1).max(200);
const undoable = z.strictObject({
  label: key,
  focus: z
    .strictObject({ datasetId: id, runId: id, step: z.enum(['data', 'model', 'results']) })
    .partial(),
});

export const projectHandlers: Handlers<ProjectCalls> = {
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
      const path = await host.desktop?.chooseProject();
      return path ? projects.open(path).summary() : null;
    },
  },
  'project.new': { argument: noArgument, run: (_, { projects }) => projects.create().summary() },
  'project.receive': {
    argument: z.strictObject({ name: z.string(), bytes: z.instanceof(Uint8Array) }),
    run: async (file, { projects }) => (await projects.receive(file)).summary(),
  },
  'project.saveAs': {
    argument: z.strictObject({ name: z.string().trim().min(1) }),
    async run({ name }, { host: { desktop, projectsFolder }, projects }) {
      const open = projects.store.path;
      const path = desktop
        ? await desktop.chooseProjectPath(name)
        : pathIn(projectsFolder, projectName(name.replace(/[/\\]/g, ' ')));
      if (!path) return null;
      if (!desktop) makeFolder(projectsFolder);
      if (!desktop && path !== open && isTaken(path)) {
        throw new InputError(`There is already a project named ${projectName(path)}.`);
      }
      return (await projects.saveAs(path)).summary();
    },
  },
  'project.duplicate': {
    argument: noArgument,
    async run(_, { projects }) {
      const path = await projects.duplicate();
      return { name: projectName(path), path };
    },
  },
  'project.reveal': {
    argument: noArgument,
    run: (_, { host, projects }) => host.desktop?.reveal(projects.store.path),
  },
  'project.close': { argument: noArgument, run: (_, { projects }) => projects.close() },
  'project.setView': {
    argument: z.strictObject({
      key,
      json: z.string().max(MAX_VIEW_CHARACTERS),
      undoable: undoable.optional(),
    }),
    run({ key, json, undoable }, { projects: { store }, history }) {
      if (json === store.getView(key)) return;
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
