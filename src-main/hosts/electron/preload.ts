import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { encode } from '../../../engine/codec.ts';
import type { Reply, Transport } from '../../api/index.ts';
import { CALL_CHANNEL, EVENT_CHANNEL, LARGE_CALL_CHANNEL, PIECE_CHANNEL } from './channels.ts';

/** A message above 512 MB can crash the process that sends it, and an import may be twice that. */
const PIECE_BYTES = 1 << 24;

/** Nothing is awaited between the messages, so that calls arrive whole and in order. */
async function send(name: string, argument: unknown): Promise<Reply> {
  const bytes = encode(argument);
  const count = Math.ceil(bytes.length / PIECE_BYTES);
  if (count === 1) return ipcRenderer.invoke(CALL_CHANNEL, name, argument);
  // Copies, because a view would take its whole buffer along.
  const pieces = Array.from({ length: count }, (_, at) =>
    ipcRenderer.invoke(PIECE_CHANNEL, bytes.slice(at * PIECE_BYTES, (at + 1) * PIECE_BYTES)),
  );
  const [reply] = await Promise.all([
    ipcRenderer.invoke(LARGE_CALL_CHANNEL, name, count),
    ...pieces,
  ]);
  return reply;
}

const transport: Transport = {
  send,
  pathOf: (file) => webUtils.getPathForFile(file as File),
  listen(listener) {
    // The IPC event is dropped: it would hand the page `ipcRenderer` itself.
    ipcRenderer.on(EVENT_CHANNEL, (_, name: string, event: unknown) => listener(name, event));
  },
};

contextBridge.exposeInMainWorld('driftline', transport);
