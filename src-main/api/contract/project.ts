import type { DatasetSummary } from './datasets.ts';
import type { Focus } from './history.ts';
import type { RunSummary } from './runs.ts';

export type NoArgument = Record<string, never>;

export interface ProjectSummary {
  name: string;
  /** What `project.open` takes. */
  path: string;
  datasets: DatasetSummary[];
  /** Oldest first. */
  runs: RunSummary[];
}

export interface RecentProject {
  name: string;
  path: string;
  /** ISO 8601. */
  modified: string;
}

export interface AppInfo {
  version: string;
  host: 'electron' | 'browser';
  /** True when `project.choose` can show a file dialog. */
  hasDialogs: boolean;
}

/** How a change of interface state appears in the history. */
export interface Undoable {
  label: string;
  focus: Focus;
}

export interface ProjectCalls {
  'app.info'(argument: NoArgument): AppInfo;
  /** Newest first. */
  'project.recent'(argument: NoArgument): RecentProject[];
  'project.current'(argument: NoArgument): ProjectSummary | null;
  'project.open'(argument: { path: string }): ProjectSummary;
  /** Asks with the host's dialog; null when the user backs out. */
  'project.choose'(argument: NoArgument): ProjectSummary | null;
  'project.close'(argument: NoArgument): void;
  /** Keeps a piece of interface state, such as a model being edited, in the project. */
  'project.setView'(argument: { key: string; json: string; undoable?: Undoable }): void;
  'project.getView'(argument: { key: string }): string | null;
}

export interface ProjectEvents {
  /** After every change to what the summary holds; null when the project has been closed. */
  'project.changed': ProjectSummary | null;
}
