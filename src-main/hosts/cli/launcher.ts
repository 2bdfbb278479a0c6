#!/usr/bin/env node
/** The package's `bin`. It must run on an old Node, so it loads nothing else until it has checked. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { endAs, runChild } from './child.ts';

const require = createRequire(import.meta.url);
const cli = join(dirname(import.meta.filename), 'cli.cjs');

/** Below Node-API 10, better-sqlite3 crashes the process instead of throwing. */
const isRecentNode = Number(process.versions.napi) >= 10;

/** The binary of the optional `node` package, unless that is what is running. */
function bundledNode(): string | undefined {
  try {
    const folder = join(dirname(require.resolve('node/package.json')), 'bin');
    return ['node.exe', 'node']
      .map((name) => join(folder, name))
      .find((path) => existsSync(path) && path !== process.execPath);
  } catch {
    return undefined;
  }
}

function relaunch(): void {
  const node = bundledNode();
  if (node) {
    void runChild(node, [cli, ...process.argv.slice(2)]).then(endAs);
    return;
  }
  console.error(
    `Driftline needs Node 22.14 or newer, and this is ${process.version}. Update Node, or ` +
      'install Driftline again with its optional dependencies and their scripts allowed.',
  );
  process.exitCode = 1;
}

if (isRecentNode) require(cli);
else relaunch();
