import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { STOP_SIGNALS } from './signals.ts';

export interface Ending {
  code: number | null;
  signal: NodeJS.Signals | null;
}

/** Runs a program on this process's terminal, and passes it the signals that ask us to stop. */
export async function runChild(command: string, args: string[]): Promise<Ending> {
  const child = spawn(command, args, { stdio: 'inherit' });
  const forward = (signal: NodeJS.Signals): boolean => child.kill(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, forward);
  try {
    const [code, signal] = await once(child, 'exit');
    return { code, signal };
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, forward);
  }
}

/** Ends this process as another ended. */
export function endAs({ code, signal }: Ending): void {
  if (signal) process.kill(process.pid, signal);
  process.exitCode = code ?? 1;
}
