export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Takes over the signals that ask a process to stop, and resolves at the first. Later ones are
 * absorbed, since Ctrl+C arrives twice when the launcher passes it on.
 */
export function untilInterrupted(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => STOP_SIGNALS.forEach((signal) => process.on(signal, resolve)));
}
