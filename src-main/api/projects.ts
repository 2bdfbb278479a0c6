import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../engine/errors.ts';
import { makeFolder } from '../files.ts';
import { PROJECT_EXTENSION, isProjectPath, projectName } from '../store/file.ts';
import { ProjectStore } from '../store/index.ts';
import type { Emit, Host } from './handler.ts';
import type { RecentProject } from './index.ts';

const MAX_NAME_LENGTH = 60;

/** A name that every file system takes. */
function fileStem(name: string): string {
  const legal = name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ');
  const stem = [...legal]
    .slice(0, MAX_NAME_LENGTH)
    .join('')
    .replace(/^[\s.]+|[\s.]+$/g, '');
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem)) return `Project ${stem}`;
  return stem || 'Untitled';
}

/** The open project, and the folder of the others. */
export class Projects {
  readonly #host: Host;
  readonly #emit: Emit;
  readonly #onLeave: () => void;
  #current: ProjectStore | null = null;

  constructor(host: Host, emit: Emit, onLeave: () => void) {
    this.#onLeave = onLeave;
    this.#host = host;
    this.#emit = emit;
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
    if (this.#current) return this.#current;
    const folder = this.#host.projectsFolder;
    makeFolder(folder);
    for (let copy = 1; ; copy++) {
      const path = join(folder, fileStem(name) + (copy > 1 ? ` ${copy}` : '') + PROJECT_EXTENSION);
      const taken = lstatSync(path, { throwIfNoEntry: false });
      if (!taken) return this.#adopt(ProjectStore.openOrCreate(path));
    }
  }

  /** If the file cannot be opened, the current project stays open. */
  open(requested: string): ProjectStore {
    const path = resolve(this.#host.projectsFolder, requested);
    if (path === this.#current?.path) return this.#current;
    if (!this.#allows(path)) {
      throw new InputError(`Only projects in ${this.#host.projectsFolder} can be opened here.`);
    }
    const store = this.#adopt(ProjectStore.open(path));
    this.#emit('project.changed', store.summary());
    return store;
  }

  close(): void {
    if (!this.#current) return;
    this.#current.close();
    this.#current = null;
    this.#onLeave();
    this.#emit('project.changed', null);
  }

  /** Newest first. */
  recent(): RecentProject[] {
    const { projectsFolder, namedProject } = this.#host;
    const names = existsSync(projectsFolder) ? readdirSync(projectsFolder) : [];
    const paths = new Set(names.filter(isProjectPath).map((name) => join(projectsFolder, name)));
    if (namedProject) paths.add(namedProject);
    return [...paths]
      .flatMap((path) => {
        const stats = statSync(path, { throwIfNoEntry: false });
        if (!stats?.isFile() || !this.#allows(path)) return [];
        return { name: projectName(path), path, modified: stats.mtime.toISOString() };
      })
      .sort((a, b) => b.modified.localeCompare(a.modified));
  }

  #allows(path: string): boolean {
    const { chooseProject, namedProject, projectsFolder } = this.#host;
    if (chooseProject || path === namedProject) return true;
    if (dirname(path) !== projectsFolder || !isProjectPath(path)) return false;
    // A link inside the folder may lead out of it.
    return !existsSync(path) || dirname(realpathSync(path)) === realpathSync(projectsFolder);
  }

  #adopt(store: ProjectStore): ProjectStore {
    this.#current?.close();
    this.#current = store;
    this.#onLeave();
    store.onChange = () => this.#emit('project.changed', store.summary());
    return store;
  }
}
