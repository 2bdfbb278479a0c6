/** A built copy of the working tree, in a repository of its own, for the packaging tests to share. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    checkout: string;
    tarball: string;
  }
}

export const root = resolve(import.meta.dirname, '../..');

/** As in a user's shell: the machine's own Node, and nothing of the npm script that runs the tests. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache))|DRIFTLINE_|NODE_ENV|VITEST)/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

export const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, {
    cwd,
    env: userEnv,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity,
  });

export function setup(project: TestProject) {
  const checkout = realpathSync(mkdtempSync(join(tmpdir(), 'driftline-checkout-')));
  const files = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(checkout, file));
  }
  const git = (...args: string[]) =>
    run(
      checkout,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      '-c',
      'commit.gpgsign=false',
      ...args,
    );
  git('init', '--quiet');
  git('add', '--all');
  git('commit', '--quiet', '--message', 'Copy');
  symlinkSync(join(root, 'node_modules'), join(checkout, 'node_modules'), 'junction');
  // Packing builds.
  const tarball = run(checkout, 'npm', 'pack', '--silent').trim().split('\n').at(-1)!;
  project.provide('checkout', checkout);
  project.provide('tarball', join(checkout, tarball));
  return () => rmSync(checkout, { recursive: true });
}
