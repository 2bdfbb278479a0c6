/** The one table of commands, behind the native menus, the window's own menu and the shortcuts. */
import type { Menus } from '../../src-main/api/index.ts';
import { client } from '../client/index.ts';
import { app, STEP_LABELS, STEPS } from './app.svelte.ts';
import { exportableRun, exporting } from './exporting.svelte.ts';
import { history } from './history.svelte.ts';
import { matchesKeys } from './keys.ts';
import { projects } from './projects.svelte.ts';
import { theme } from './theme.svelte.ts';

export interface Command {
  id: string;
  label: string;
  /** The first is the one shown. */
  keys?: string[];
  enabled: boolean;
  run(): unknown;
}

export const IS_MAC = /Mac/.test(navigator.platform);
const MAX_LABEL = 60;

const isReplay = (id: string): boolean => id === 'undo' || id === 'redo';

const inTextField = (): boolean =>
  document.activeElement?.matches(
    'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file], [type=color])',
  ) ?? false;

const command = (
  id: string,
  label: string,
  enabled: unknown,
  run: () => unknown,
  ...keys: string[]
): Command => ({
  id,
  label: label.length > MAX_LABEL ? `${label.slice(0, MAX_LABEL)}…` : label,
  enabled: !!enabled,
  run,
  keys,
});

function fileCommands(): Command[][] {
  const { project } = app;
  const native = projects.info?.hasDialogs;
  // A browser keeps Ctrl+N and Ctrl+W for itself.
  const reserved = native ? 'CmdOrCtrl' : 'Alt';
  const reveal = (): unknown => client.call('project.reveal', {});
  const addDataset = (): unknown => (app.importing = []);
  return [
    [
      command('new', 'New Project', true, () => projects.create(), `${reserved}+N`),
      command('open', 'Open Project…', true, () => projects.choose(), 'CmdOrCtrl+O'),
    ],
    [
      command('add', 'Add Dataset…', project?.readOnly === false, addDataset, 'CmdOrCtrl+I'),
      command(
        'export',
        'Export Run…',
        exportableRun(),
        () => (exporting.open = true),
        'CmdOrCtrl+E',
      ),
      command('saveAs', 'Save As…', project, () => projects.saveAs(), 'CmdOrCtrl+Shift+S'),
      command('duplicate', 'Duplicate Project', project, () => projects.duplicate()),
      ...(native ? [command('reveal', 'Show Project in Folder', project, reveal)] : []),
      command('close', 'Close Project', project, () => projects.close(), `${reserved}+W`),
    ],
  ];
}

function editCommands(): Command[][] {
  const { undo, redo } = history.state;
  const { dataset, run, importing } = app;
  const canUndo = !importing?.length && (undo || history.pending?.unsaved);
  const canRedo = !importing?.length && redo;
  const canDelete = !importing && !app.project?.readOnly;
  const redoKeys = ['CmdOrCtrl+Shift+Z', ...(IS_MAC ? [] : ['CmdOrCtrl+Y'])];
  const deleteRun = (): unknown => run && client.call('run.delete', { runId: run.id });
  const deleteDataset = (): unknown =>
    dataset && client.call('dataset.delete', { datasetId: dataset.id });
  return [
    [
      command(
        'undo',
        `Undo ${undo ?? ''}`.trim(),
        canUndo,
        () => history.replay('undo'),
        'CmdOrCtrl+Z',
      ),
      command(
        'redo',
        `Redo ${redo ?? ''}`.trim(),
        canRedo,
        () => history.replay('redo'),
        ...redoKeys,
      ),
    ],
    [
      command(
        'deleteRun',
        'Delete This Run',
        canDelete && run && app.step === 'results',
        deleteRun,
      ),
      command('deleteDataset', 'Delete This Dataset', canDelete && dataset, deleteDataset),
    ],
  ];
}

async function showLog(): Promise<void> {
  const log = await client.call('app.revealLog', {});
  if (!projects.info?.hasDialogs) projects.dialog = { kind: 'log', ...log };
}

export function menus(): Record<keyof Menus, Command[][]> {
  const steps = STEPS.map((step, at) =>
    command(
      step,
      STEP_LABELS[step],
      app.dataset && !app.importing?.length,
      () => app.go({ step }),
      `CmdOrCtrl+${at + 1}`,
    ),
  );
  const runs = command(
    'runs',
    'Run History',
    app.project?.runs.length && !app.importing?.length,
    () => app.go({ step: 'runs' }),
  );
  const otherTheme = theme.name === 'dark' ? 'Light Theme' : 'Dark Theme';
  const about = (): unknown => (projects.dialog = { kind: 'about' });
  return {
    file: fileCommands(),
    edit: editCommands(),
    view: [[...steps, runs], [command('theme', otherTheme, true, theme.toggle)]],
    help: [
      [command('log', 'Show Log', true, showLog), command('about', 'About Driftline', true, about)],
    ],
  };
}

/** The menus as data for a host's menu bar, which fills in Open Recent. */
export function nativeMenus(): Menus {
  const describe = (groups: Command[][]): Menus['file'] =>
    groups.map((group) =>
      group.map(({ id, label, keys, enabled }) => ({
        id,
        label,
        keys: keys?.[0],
        // On macOS a text field's own undo comes through the menu, so it is never greyed out.
        enabled: enabled || (IS_MAC && isReplay(id)),
      })),
    );
  const { file, edit, view, help } = menus();
  const [opening, ...rest] = describe(file);
  return {
    file: [[...opening, { id: 'recent', label: 'Open Recent', enabled: true }], ...rest],
    edit: describe(edit),
    view: describe(view),
    help: describe(help),
  };
}

const all = (): Command[] => Object.values(menus()).flat(2);
const inDialog = (): boolean => document.querySelector('dialog[open]') !== null;

export function perform({ enabled, run }: Command): void {
  if (enabled) void app.attempt(async () => run());
}

export function onNativeCommand({ id }: { id: string }): void {
  const chosen = all().find((command) => command.id === id);
  if (isReplay(id) && inTextField()) document.execCommand(id);
  else if (chosen && !inDialog()) perform(chosen);
}

export function onShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || inDialog()) return;
  if (matchesKeys('CmdOrCtrl+S', event, IS_MAC) && app.project && !app.project.readOnly) {
    event.preventDefault();
    app.notice = { text: `Your work is saved as you go, in ${app.project.path}.` };
    return;
  }
  const chosen = all().find(({ keys }) => keys?.some((one) => matchesKeys(one, event, IS_MAC)));
  // A text field has its own undo, and on a Mac, Option with a letter types a character.
  if (!chosen || (inTextField() && (isReplay(chosen.id) || event.altKey))) return;
  event.preventDefault();
  perform(chosen);
}
