import type { NoArgument } from './project.ts';

export interface AppInfo {
  version: string;
  host: 'electron' | 'browser';
  /** True when the host has file dialogs and a menu bar of its own. */
  hasDialogs: boolean;
}

/** A command of the renderer's, as a native menu shows it. */
export interface MenuCommand {
  id: string;
  label: string;
  /** As Electron writes it: "CmdOrCtrl+Shift+S". */
  keys?: string;
  enabled: boolean;
}

/** Each menu is a list of groups, with a line between them. */
export type Menus = Record<'file' | 'edit' | 'view' | 'help', MenuCommand[][]>;

export interface AppCalls {
  'app.info'(argument: NoArgument): AppInfo;
  /** True while leaving the project would stop a fit or an analysis. */
  'app.busy'(argument: NoArgument): boolean;
  /** Does nothing in a host without a menu bar. */
  'app.setMenus'(argument: { menus: Menus }): void;
  /** The end of the log. A desktop host also shows the file in its folder. */
  'app.revealLog'(argument: NoArgument): { path: string; text: string };
  /** Logs an error that nothing in the page caught. */
  'app.logError'(argument: { text: string }): void;
}

export interface AppEvents {
  /** An item of the native menu was chosen. */
  'app.command': { id: string };
}
