import type { Client, Transport } from '../../src-main/api/index.ts';
import { createClient } from './client.ts';
import { connectToServer } from './server-transport.ts';

/** Electron's preload has put its transport here; a browser has none. */
const { driftline } = window as { driftline?: Transport };

/** Where a dropped file lies on disk, when the host can tell. */
export const pathOf = (file: File): string | undefined => driftline?.pathOf?.(file);

export const client: Client = createClient(driftline ?? connectToServer());
