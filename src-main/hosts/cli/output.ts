let statusShown = false;

/** A line that the next output replaces. Only a terminal gets it. */
export function showStatus(text: string): void {
  if (process.stderr.isTTY && (text || statusShown)) process.stderr.write(`\r\x1b[K${text}`);
  statusShown = text !== '';
}

/** Results. The process is left to end by itself, so that a slow pipe receives all of them. */
export function print(text: string): void {
  showStatus('');
  process.stdout.write(`${text}\n`);
}

/** Notes, warnings and errors. */
export function inform(text: string): void {
  showStatus('');
  process.stderr.write(`${text}\n`);
}
