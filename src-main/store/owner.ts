import { hostname } from 'node:os';

/** The process that an unfinished run or an undoable deletion belongs to. */
export interface Owner {
  host: string;
  pid: number;
}

export function isOtherLiveProcess({ host, pid }: Owner): boolean {
  if (host !== hostname() || pid === process.pid || pid <= 0) return false;
  try {
    // Signal 0 sends nothing; it only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
