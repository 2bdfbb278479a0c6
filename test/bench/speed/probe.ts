/** Calls a server every 10 ms from a thread of its own, so that the benchmark's own work is not counted. */
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { encode } from '../../../engine/codec.ts';
import { secondsOf } from '../measure.ts';

export async function probe(ping: { url: string; headers: Record<string, string> }) {
  const worker = new Worker(import.meta.filename, { workerData: ping });
  /** In milliseconds, since it was last asked. */
  async function longestWait(): Promise<number> {
    worker.postMessage(null);
    return (await once(worker, 'message'))[0];
  }
  await longestWait();
  return { longestWait, close: () => worker.terminate() };
}

if (parentPort) {
  const { url, headers } = workerData;
  const ask = async () =>
    (await fetch(url, { method: 'POST', headers, body: encode({}) })).arrayBuffer();
  let [longest, asked] = [0, false];
  parentPort.on('message', () => (asked = true));
  for (;;) {
    longest = Math.max(longest, await secondsOf(ask));
    if (asked) {
      parentPort.postMessage(1000 * longest);
      [longest, asked] = [0, false];
    }
    await sleep(10);
  }
}
