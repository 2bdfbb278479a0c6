import { existsSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../engine/errors.ts';
import { explainPathError, isWritable, makeFolder, partialPath } from '../files.ts';
import { projectName } from '../store/file.ts';
import { ProjectStore } from '../store/index.ts';
import { isOtherLiveProcess } from '../store/owner.ts';
import type { Emit, Host } from './handler.ts';
import type { RecentProject, SourceFile } from './index.ts';
import type { Preferences } from './preferences.ts';
import { UNTITLED, freePath, mayOpen, projectsIn } from './project-folder.ts';

const MAX_RECENT = 20;
const POLL_MS = 2000;

/** The open project, and the way to the others. */
export class Projects {
  readonly #host: Host;
  readonly #emit: Emit;
  readonly #preferences: Preferences;
  readonly #onLeave: () => void;
  #current: ProjectStore | null = null;
  /** True while the open project is one that New made, and the user has not named. */
  #untitled = false;

  constructor(host: Host, emit: Emit, preferences: Preferences, onLeave: () => void) {
    this.#host = host;
    this.#emit = emit;
    this.#preferences = preferences;
    this.#onLeave = onLeave;
  }

  get current(): ProjectStore | null {
    return this.#current;
  }

  /** The open project. Every change made through it is saved and announced to the renderer. */
  get store(): ProjectStore {
    if (!this.#current) throw new InputError('No project is open.');
    return this.#current;
  }

  /** The open project, or else a new one of this name in the projects folder. */
  ensure(name: string): ProjectStore {
    return this.#current ?? this.#adopt(ProjectStore.openOrCreate(this.#newPath(name)));
  }

  /** An empty project. It is saved like any other, but removed if it is left with nothing in it. */
  create(): ProjectStore {
    if (this.#untitled && this.store.isUnused()) return this.store;
    const store = this.#show(ProjectStore.openOrCreate(this.#newPath(UNTITLED)));
    this.#untitled = true;
    return store;
  }

  /** If the file cannot be opened, the current project stays open. */
  open(requested: string): ProjectStore {
    const path = resolve(this.#host.projectsFolder, requested);
    if (!mayOpen(this.#host, path)) {
      throw new InputError(`Only projects in ${this.#host.projectsFolder} can be opened here.`);
    }
    return this.#isOpen(path) ? this.store : this.#show(ProjectStore.open(path));
  }

  /** Puts a project that came as bytes in the projects folder, and opens it. */
  async receive({ name, bytes }: SourceFile): Promise<ProjectStore> {
    const stem = projectName(name);
    const partial = partialPath(this.#newPath(stem));
    try {
      await writeFile(partial, bytes, { flush: true });
      const path = this.#newPath(stem);
      renameSync(partial, path);
      try {
        return this.open(path);
      } catch (error) {
        rmSync(path);
        throw error;
      }
    } catch (error) {
      throw explainPathError(`save ${name} in ${this.#host.projectsFolder}`, error);
    } finally {
      rmSync(partial, { force: true });
    }
  }

  /** Goes on in a copy at `path`, replacing what is there. An untitled project moves instead. */
  async saveAs(path: string): Promise<ProjectStore> {
    const { store } = this;
    const moves = this.#untitled && path !== store.path;
    if (this.#isOpen(path)) {
      if (!store.readOnly) return store;
      throw new InputError('That is the read-only project itself. Choose another name or folder.');
    }
    await store.copyTo(path);
    const saved = this.#show(ProjectStore.open(path));
    if (moves) rmSync(store.path, { force: true });
    return saved;
  }

  /** Copies the open project, beside itself where that is allowed, and gives the copy's path. */
  async duplicate(): Promise<string> {
    const { store } = this;
    const [folder, name] = [dirname(store.path), projectName(store.path)];
    const beside = this.#host.desktop && isWritable(folder);
    const path = beside ? freePath(folder, name, ' copy') : this.#newPath(name, ' copy');
    await store.copyTo(path);
    this.#preferences.update({ recent: this.#recentWith(path) });
    return path;
  }

  close(): void {
    if (!this.#current) return;
    this.#leave();
    this.#preferences.update({ session: null });
    this.#emit('project.changed', null);
  }

  /** Those opened lately, last first; then the rest of the projects folder, newest first. */
  recent(): RecentProject[] {
    const { projectsFolder, namedProject } = this.#host;
    const { recent, session } = this.#preferences.read();
    const crashed = session && !this.#current && !isOtherLiveProcess(session) ? session.path : null;
    const rank = ({ path }: RecentProject): number =>
      recent.includes(path) ? recent.indexOf(path) : recent.length;
    return [...new Set([...recent, ...projectsIn(projectsFolder), namedProject ?? []].flat())]
      .filter((path) => existsSync(path) && mayOpen(this.#host, path))
      .flatMap((path) => {
        const stats = statSync(path);
        if (!stats.isFile()) return [];
        const modified = stats.mtime.toISOString();
        return { name: projectName(path), path, modified, interrupted: path === crashed };
      })
      .sort((a, b) => rank(a) - rank(b) || b.modified.localeCompare(a.modified));
  }

  #isOpen(path: string): boolean {
    const open = this.#current?.path;
    return (
      !!open &&
      [open, path].every(existsSync) &&
      realpathSync.native(open) === realpathSync.native(path)
    );
  }

  #newPath(name: string, suffix?: string): string {
    makeFolder(this.#host.projectsFolder);
    return freePath(this.#host.projectsFolder, name, suffix);
  }

  #recentWith(path: string): string[] {
    return [...new Set([path, ...this.#preferences.read().recent])].slice(0, MAX_RECENT);
  }

  #leave(): void {
    const store = this.#current;
    if (!store) return;
    const discard = this.#untitled && store.isUnused();
    this.#current = null;
    this.#untitled = false;
    store.close();
    if (discard) rmSync(store.path, { force: true });
    this.#onLeave();
  }

  #adopt(store: ProjectStore): ProjectStore {
    this.#leave();
    this.#current = store;
    store.onChange = () => this.#emit('project.changed', store.summary());
    const poll = setInterval(() => store.refresh(), POLL_MS).unref();
    store.closing.addEventListener('abort', () => clearInterval(poll));
    const { path } = store;
    const session = { path, host: hostname(), pid: process.pid };
    this.#preferences.update({ session, recent: this.#recentWith(path) });
    return store;
  }

  #show(store: ProjectStore): ProjectStore {
    this.#adopt(store).onChange?.();
    return store;
  }
}
