import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Transport } from '../../api/index.ts';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels.ts';

const transport: Transport = {
  send: (name, argument) => ipcRenderer.invoke(CALL_CHANNEL, name, argument),
  pathOf: (file) => webUtils.getPathForFile(file as File),
  listen(listener) {
    // The IPC event is dropped: it would hand the page `ipcRenderer` itself.
    ipcRenderer.on(EVENT_CHANNEL, (_, name: string, event: unknown) => listener(name, event));
  },
};

contextBridge.exposeInMainWorld('driftline', transport);
