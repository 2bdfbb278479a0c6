import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

/** The parts of Electron that the host uses, with the orderings that the real one insists on. */
export function createElectronDouble(documents: string) {
  const ready = Promise.withResolvers<void>();
  let isReady = false;
  const demand = (condition: boolean, rule: string) => {
    if (!condition) throw new Error(rule);
  };
  const windows: BrowserWindow[] = [];

  class BrowserWindow {
    options;
    webContents = Object.assign(new EventEmitter(), {
      mainFrame: { url: '' },
      send: vi.fn(),
      setWindowOpenHandler: vi.fn(),
      isDestroyed: vi.fn(() => false),
    });
    isMinimized = () => true;
    restore = vi.fn();
    focus = vi.fn();
    loadURL = async (url: string) => void (this.webContents.mainFrame.url = url);
    constructor(options: Electron.BrowserWindowConstructorOptions) {
      demand(isReady, 'Cannot create BrowserWindow before app is ready');
      this.options = options;
      windows.push(this);
    }
  }

  const electron = {
    app: Object.assign(new EventEmitter(), {
      setName: vi.fn(),
      getPath: () => documents,
      whenReady: () => ready.promise,
      requestSingleInstanceLock: vi.fn(() => true),
      quit: vi.fn(),
      exit: vi.fn(),
    }),
    BrowserWindow,
    Menu: { buildFromTemplate: (template: unknown) => template, setApplicationMenu: vi.fn() },
    contextBridge: { exposeInMainWorld: vi.fn() },
    dialog: { showErrorBox: vi.fn(), showOpenDialog: vi.fn() },
    ipcMain: { handle: vi.fn() },
    ipcRenderer: Object.assign(new EventEmitter(), { invoke: vi.fn() }),
    nativeTheme: { shouldUseDarkColors: false },
    protocol: {
      registerSchemesAsPrivileged: vi.fn(() => demand(!isReady, 'Must be called before ready')),
      handle: vi.fn(() => demand(isReady, 'Must be called after ready')),
    },
    session: {
      defaultSession: { setPermissionRequestHandler: vi.fn(), setPermissionCheckHandler: vi.fn() },
    },
  };

  async function becomeReady() {
    isReady = true;
    ready.resolve();
    await new Promise(setImmediate);
  }

  return { electron, windows, becomeReady };
}
