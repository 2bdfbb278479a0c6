/** What the window as a whole listens to. */
import { app } from '../app/app.svelte.ts';
import { onNativeCommand } from '../app/commands.svelte.ts';
import { history } from '../app/history.svelte.ts';
import { isProjectFile, projects } from '../app/projects.svelte.ts';
import { client } from '../client/index.ts';

const MAX_LOGGED = 4000;

export function listenToHost(): void {
  client.on('app.command', onNativeCommand);
  client.on('history.changed', ({ notice, ...state }) => {
    history.state = state;
    // An offer to undo is good only for as long as its change is the last.
    if (app.notice?.action?.label === 'Undo') app.notice = null;
    const action = { label: 'Undo', run: () => history.replay('undo') };
    if (notice) app.notice = { text: notice, action };
  });
  client.on('history.replayed', ({ direction, label, focus }) => {
    app.go(focus);
    app.notice = { text: `${direction === 'undo' ? 'Undid' : 'Redid'} ${label}.` };
  });
  client.call('app.info', {}).then((info) => (projects.info = info), app.report);
  client.call('history.state', {}).then((state) => (history.state = state), app.report);
}

export function logError(error: unknown): void {
  const text = String(error instanceof Error ? error.stack : error).slice(0, MAX_LOGGED);
  // A failure here must not be logged in its turn.
  client.call('app.logError', { text }).catch(() => undefined);
}

/** A project opens wherever it is dropped, before any drop zone can take it for a table. */
export function openDroppedProject(event: DragEvent): void {
  const file = [...(event.dataTransfer?.files ?? [])].find(isProjectFile);
  if (!file) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  // The drop zones will not hear that the drag has ended.
  window.dispatchEvent(new DragEvent('dragleave'));
  void app.attempt(() => projects.openFile(file));
}
