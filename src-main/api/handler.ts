import { join } from 'node:path';
import { z } from 'zod';
import type { Pool } from '../jobs/index.ts';
import type { Drafts } from './drafts.ts';
import type { History } from './history.ts';
import type { AppInfo, CallArgument, CallName, CallResult, Events, Menus } from './index.ts';
import type { Projects } from './projects.ts';
import type { Runner } from './runner.ts';
import type { Viewer } from './viewer.ts';

/** What only a host with windows of its own can do. A dialog gives null when the user backs out. */
export interface Desktop {
  chooseProject(): Promise<string | null>;
  /** Where to save a project. Replacing what is there has been agreed to. */
  chooseProjectPath(name: string): Promise<string | null>;
  /** Where to save an exported file, whose `name` has its extension. */
  chooseExportPath(name: string): Promise<string | null>;
  copy(content: CallArgument<'export.copy'>): Promise<void>;
  /** Shows a file in its folder. */
  reveal(path: string): void;
  setMenus(menus: Menus): void;
}

/** What a host supplies. Everything else is the same in every host. */
export interface Host {
  kind: AppInfo['host'];
  /** Where new projects go. */
  projectsFolder: string;
  /** A project to offer and allow though it may lie outside the folder. */
  namedProject?: string;
  /** A host without it is confined to the two paths above. */
  desktop?: Desktop;
  /** For the preferences and the log, instead of a hidden folder among the projects. */
  stateFolder?: string;
}

export const stateFolderOf = ({ stateFolder, projectsFolder }: Host): string =>
  stateFolder ?? join(projectsFolder, '.driftline-state');

export type Emit = <Name extends keyof Events>(name: Name, event: Events[Name]) => void;

export interface Context {
  host: Host;
  projects: Projects;
  history: History;
  drafts: Drafts;
  pool: Pool;
  runner: Runner;
  viewer: Viewer;
  emit: Emit;
}

export interface Handler<Name extends CallName> {
  /** Checked before `run`: what arrives from the renderer is only data. */
  argument: z.ZodType<CallArgument<Name>>;
  run(argument: CallArgument<Name>, context: Context): CallResult<Name> | Promise<CallResult<Name>>;
}

/** One handler for each call of a contract, such as `Handlers<RunCalls>`. */
export type Handlers<Contract> = { [Name in keyof Contract & CallName]: Handler<Name> };

export const noArgument = z.strictObject({});
export const id = z.int().positive();
