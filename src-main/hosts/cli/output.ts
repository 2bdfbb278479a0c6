/** Results. The process is left to end by itself, so that a slow pipe receives all of them. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Progress, notes and warnings. */
export function inform(text: string): void {
  process.stderr.write(`${text}\n`);
}
