import type { DatasetSummary, SourceFile } from './datasets.ts';
import type { Focus } from './history.ts';
import type { RunSummary } from './runs.ts';

export type NoArgument = Record<string, never>;

export interface ProjectSummary {
  name: string;
  /** What `project.open` takes. */
  path: string;
  /** The file or its folder cannot be written to. */
  readOnly: boolean;
  datasets: DatasetSummary[];
  /** Oldest first. */
  runs: RunSummary[];
}

export interface RecentProject {
  name: string;
  path: string;
  /** ISO 8601. */
  modified: string;
  /** It was open when Driftline last stopped without closing it. */
  interrupted: boolean;
}

/** How a change of interface state appears in the history. */
export interface Undoable {
  label: string;
  focus: Focus;
}

export interface ProjectCalls {
  /** Last opened first. */
  'project.recent'(argument: NoArgument): RecentProject[];
  'project.current'(argument: NoArgument): ProjectSummary | null;
  'project.open'(argument: { path: string }): ProjectSummary;
  /** Asks with the host's dialog; null when the user backs out. */
  'project.choose'(argument: NoArgument): ProjectSummary | null;
  /** An empty, untitled project. */
  'project.new'(argument: NoArgument): ProjectSummary;
  /** Puts a copy of a project file in the projects folder, and opens that. */
  'project.receive'(argument: SourceFile): ProjectSummary;
  /**
   * Goes on in a copy. A host with dialogs offers `name` in one, and gives null when the user backs
   * out; any other saves under that name in its projects folder.
   */
  'project.saveAs'(argument: { name: string }): ProjectSummary | null;
  /** Makes a copy, and stays in the original. */
  'project.duplicate'(argument: NoArgument): { name: string; path: string };
  /** Shows the file in its folder, where the host can. */
  'project.reveal'(argument: NoArgument): void;
  'project.close'(argument: NoArgument): void;
  /** Keeps a piece of interface state, such as a model being edited, in the project. */
  'project.setView'(argument: { key: string; json: string; undoable?: Undoable }): void;
  'project.getView'(argument: { key: string }): string | null;
}

export interface ProjectEvents {
  /** After every change to what the summary holds; null when the project has been closed. */
  'project.changed': ProjectSummary | null;
}
