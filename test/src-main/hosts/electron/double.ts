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

  class BrowserWindow extends EventEmitter {
    options;
    closed = false;
    webContents = Object.assign(new EventEmitter(), {
      mainFrame: { url: '' },
      send: vi.fn(),
      reload: vi.fn(),
      loadURL: async (url: string): Promise<void> => void (this.webContents.mainFrame.url = url),
      setWindowOpenHandler: vi.fn(),
      isDestroyed: vi.fn(() => false),
    });
    isDestroyed = () => this.closed;
    isMinimized = () => true;
    isMaximized = () => true;
    getNormalBounds = () => ({ x: 2100, y: 40, width: 1200, height: 1000 });
    maximize = vi.fn();
    restore = vi.fn();
    focus = vi.fn();
    setProgressBar = vi.fn();
    setRepresentedFilename = vi.fn();
    constructor(options: Electron.BrowserWindowConstructorOptions) {
      super();
      demand(isReady, 'Cannot create BrowserWindow before app is ready');
      this.options = options;
      windows.push(this);
    }
    close() {
      const preventDefault = vi.fn();
      this.emit('close', { preventDefault });
      this.closed = preventDefault.mock.calls.length === 0;
    }
  }

  function display() {
    demand(isReady, "The 'screen' module can't be used before the app 'ready' event");
    return { workArea: { x: 0, y: 20, width: 1600, height: 900 } };
  }

  const electron = {
    app: Object.assign(new EventEmitter(), {
      setName: vi.fn(),
      isPackaged: true,
      setAppUserModelId: vi.fn(),
      getPath: vi.fn<(name: string) => string>(() => documents),
      whenReady: () => ready.promise,
      requestSingleInstanceLock: vi.fn(() => true),
      addRecentDocument: vi.fn(),
      quit: vi.fn(),
      exit: vi.fn(),
    }),
    BrowserWindow,
    Menu: { buildFromTemplate: (template: unknown) => template, setApplicationMenu: vi.fn() },
    contextBridge: { exposeInMainWorld: vi.fn() },
    dialog: {
      showErrorBox: vi.fn(),
      showOpenDialog: vi.fn(),
      showSaveDialog: vi.fn(),
      showMessageBox: vi.fn(),
    },
    ipcMain: { handle: vi.fn() },
    ipcRenderer: Object.assign(new EventEmitter(), { invoke: vi.fn() }),
    nativeTheme: { shouldUseDarkColors: false },
    protocol: {
      registerSchemesAsPrivileged: vi.fn(() => demand(!isReady, 'Must be called before ready')),
      handle: vi.fn(() => demand(isReady, 'Must be called after ready')),
    },
    screen: { getPrimaryDisplay: display, getDisplayMatching: display },
    clipboard: { write: vi.fn(), writeText: vi.fn() },
    ClipboardItem: class {
      items;
      constructor(items: Record<string, Blob>) {
        this.items = items;
      }
    },
    shell: { showItemInFolder: vi.fn() },
    webUtils: { getPathForFile: vi.fn() },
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
