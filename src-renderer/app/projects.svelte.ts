/** What the user does with whole projects, and the dialogs that it takes. */
import type { AppInfo, SourceFile } from '../../src-main/api/index.ts';
import { client, pathOf } from '../client/index.ts';
import { app } from './app.svelte.ts';
import { history } from './history.svelte.ts';
import { allKept } from './kept.svelte.ts';

export type ShellDialog =
  | { kind: 'open' | 'saveAs' | 'about' }
  | { kind: 'log'; path: string; text: string }
  | { kind: 'stop'; answer(agreed: boolean): void };

export const isProjectFile = ({ name }: { name: string }): boolean => /\.driftline$/i.test(name);

const allSaved = (): Promise<unknown> => Promise.all([allKept(), history.pending?.settle()]);

class Projects {
  info = $state.raw<AppInfo | null>(null);
  dialog = $state.raw<ShellDialog | null>(null);

  create(): Promise<void> {
    return this.#leave(() => client.call('project.new', {}));
  }

  open(path: string): Promise<void> {
    this.dialog = null;
    if (path === app.project?.path) return Promise.resolve();
    return this.#leave(() => client.call('project.open', { path }));
  }

  async choose(): Promise<void> {
    if (this.info?.hasDialogs) await this.#leave(() => client.call('project.choose', {}));
    else this.dialog = { kind: 'open' };
  }

  /** In place where the host can tell where the file is, and otherwise as a copy. */
  openFile(file: File | SourceFile): Promise<void> {
    this.dialog = null;
    const path = file instanceof File && pathOf(file);
    if (path) return this.open(path);
    return this.#leave(async () => {
      const { name } = file;
      const bytes = file instanceof File ? new Uint8Array(await file.arrayBuffer()) : file.bytes;
      const project = await client.call('project.receive', { name, bytes });
      app.notice = { text: `You are working on a copy, saved as ${project.path}.` };
    });
  }

  async saveAs(): Promise<void> {
    const name = app.project?.name;
    if (!name || !(await this.#mayLeave())) return;
    if (this.info?.hasDialogs) await client.call('project.saveAs', { name });
    else this.dialog = { kind: 'saveAs' };
  }

  async duplicate(): Promise<void> {
    await allSaved();
    const { name, path } = await client.call('project.duplicate', {});
    const action = { label: 'Open', run: () => this.open(path) };
    app.notice = { text: `A copy was saved as ${name}.`, action };
  }

  close(): Promise<void> {
    return this.#leave(() => client.call('project.close', {}));
  }

  async #leave(action: () => Promise<unknown>): Promise<void> {
    if (!(await this.#mayLeave())) return;
    app.notice = null;
    if ((await action()) !== null) app.importing = null;
  }

  async #mayLeave(): Promise<boolean> {
    await allSaved();
    if (!(await client.call('app.busy', {}))) return true;
    const agreed = await new Promise<boolean>((answer) => (this.dialog = { kind: 'stop', answer }));
    this.dialog = null;
    return agreed;
  }
}

export const projects = new Projects();
