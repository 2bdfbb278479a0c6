import { chmodSync, copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type EnvironmentOptions, type Plugin } from 'vite';
import { DIST } from './src-main/hosts/start/dist.ts';

const root = import.meta.dirname;

/** CommonJS in one flat folder: the form that works inside an asar archive and as a preload. */
function nodeBundle(folder: string, entries: Record<string, string>): EnvironmentOptions {
  const input = Object.entries(entries).map(([name, path]) => [name, join(root, 'src-main', path)]);
  return {
    consumer: 'server',
    resolve: { noExternal: true, external: ['electron', 'better-sqlite3'] },
    // Optional native add-ons of `ws`, which are not shipped.
    define: { 'process.env.WS_NO_BUFFER_UTIL': 'true', 'process.env.WS_NO_UTF_8_VALIDATE': 'true' },
    build: {
      outDir: join(DIST, folder),
      emptyOutDir: true,
      target: 'node20',
      rolldownOptions: {
        input: Object.fromEntries(input),
        output: {
          format: 'cjs',
          strict: true,
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name]-[hash].cjs',
        },
      },
    },
  };
}

/** npm marks a `bin` executable only when it links it, and each build writes the file anew. */
const executableLauncher: Plugin = {
  name: 'executable-launcher',
  applyToEnvironment: ({ name }) => name === 'ssr',
  writeBundle: () => chmodSync(join(DIST, 'main', 'driftline.cjs'), 0o755),
};

/** The window's icon, which on Linux does not come from the installer. */
const windowIcon: Plugin = {
  name: 'window-icon',
  applyToEnvironment: ({ name }) => name === 'client',
  writeBundle: () =>
    copyFileSync(join(root, 'resources', 'icon.png'), join(DIST, 'renderer', 'icon.png')),
};

export default defineConfig({
  root: join(root, 'src-renderer'),
  base: './',
  publicDir: false,
  logLevel: 'warn',
  plugins: [svelte({ configFile: false }), executableLauncher, windowIcon],
  builder: {},
  environments: {
    client: {
      build: {
        outDir: join(DIST, 'renderer'),
        emptyOutDir: true,
        // The content security policy allows fonts from files only.
        assetsInlineLimit: 0,
        // It is loaded from this computer, not over a network.
        chunkSizeWarningLimit: 2000,
      },
    },
    ssr: nodeBundle('main', {
      driftline: 'hosts/cli/launcher.ts',
      cli: 'hosts/cli/main.ts',
      electron: 'hosts/electron/main.ts',
      worker: 'jobs/worker.ts',
    }),
    // The engine as one module, for Node or a browser. `prepare` puts its declarations beside it.
    library: {
      consumer: 'client',
      build: {
        outDir: join(DIST, 'library'),
        emptyOutDir: false,
        minify: false,
        lib: { entry: join(root, 'engine', 'index.ts'), formats: ['es'], fileName: 'index' },
      },
    },
    // Built alone, because a sandboxed preload cannot load shared chunks.
    preload: nodeBundle('preload', { preload: 'hosts/electron/preload.ts' }),
  },
});
