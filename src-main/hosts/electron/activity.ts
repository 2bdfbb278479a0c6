/** What the window does about work that is under way. */
import { dialog, type BrowserWindow } from 'electron';
import { progressOf } from '../../api/activity.ts';
import type { Core } from '../../api/core.ts';

/** Electron's values: below 0 removes the bar, and above 1 makes it indeterminate. */
const BAR = { idle: -1, unknown: 2 };

export function showProgress(window: BrowserWindow, core: Core): void {
  let shown = BAR.idle;
  function update(): void {
    const progress = progressOf(core.context);
    const value = typeof progress === 'number' ? progress : BAR[progress];
    if (value !== shown && !window.isDestroyed()) window.setProgressBar((shown = value));
  }
  // A run's last event comes just before it is released.
  core.subscribe(() => void setImmediate(update));
}

/** True when nothing is under way, or the user agrees to stop it in order to do `action`. */
export async function mayStop(window: BrowserWindow, core: Core, action: string): Promise<boolean> {
  if (progressOf(core.context) === 'idle') return true;
  const { response } = await dialog.showMessageBox(window, {
    type: 'question',
    message: 'A fit is under way.',
    detail: 'It will be stopped. Your data, settings and finished runs are saved.',
    buttons: ['Keep fitting', `Stop and ${action}`],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}

/** Quitting closes the window first, so this covers both. */
export function askBeforeClosing(window: BrowserWindow, core: Core): void {
  let state: 'open' | 'asking' | 'agreed' = 'open';
  window.on('close', (event) => {
    if (state === 'agreed' || progressOf(core.context) === 'idle') return;
    event.preventDefault();
    if (state === 'asking') return;
    state = 'asking';
    void mayStop(window, core, 'quit').then((agreed) => {
      state = agreed ? 'agreed' : 'open';
      if (agreed) window.close();
    });
  });
}
