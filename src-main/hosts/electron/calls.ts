import { ipcMain, type WebContents } from 'electron';
import { decode } from '../../../engine/codec.ts';
import type { Core } from '../../api/core.ts';
import { CALL_CHANNEL, LARGE_CALL_CHANNEL, PIECE_CHANNEL } from './channels.ts';

/** Answers the calls of the top frame, for as long as it shows `page`. */
export function answerCalls(webContents: WebContents, page: string, core: Core): void {
  function handle(channel: string, listener: (...parts: unknown[]) => unknown): void {
    ipcMain.handle(channel, ({ senderFrame }, ...parts: unknown[]) => {
      if (senderFrame !== webContents.mainFrame || !senderFrame.url.startsWith(page)) {
        throw new Error('Driftline only answers its own page.');
      }
      return listener(...parts);
    });
  }

  handle(CALL_CHANNEL, core.answer);
  const pieces: Uint8Array[] = [];
  handle(PIECE_CHANNEL, (piece) => {
    if (piece instanceof Uint8Array) pieces.push(piece);
  });
  handle(LARGE_CALL_CHANNEL, (name, count) => {
    // Any earlier pieces are from a page that crashed in mid-call.
    const bytes = Buffer.concat(pieces.splice(0).slice(-Number(count)));
    return core.answer(name, decode(bytes));
  });
}
