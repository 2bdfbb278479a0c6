import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Public data that belong to their authors, and lie beside the checkout when they are there at all. */
export const SHARED_DATA = resolve(import.meta.dirname, '../../shared/data');
export const hasSharedData = existsSync(SHARED_DATA);
export const NO_SHARED_DATA = '../shared/data is absent';
