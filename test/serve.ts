import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/** Starts `driftline serve` from a build, and waits for the address that it prints. */
export async function spawnServer(dist: string, args: string[], nodeArgs: string[] = []) {
  const bin = join(dist, 'main', 'driftline.cjs');
  const child = spawn(process.execPath, [...nodeArgs, bin, 'serve', '--no-open', ...args]);
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const exited = once(child, 'close');
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).once('line', resolve);
    void exited.then(() => reject(new Error(`The server did not start:\n${log}`)));
  });
  return {
    url,
    /** Resolves with the exit code. */
    async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
