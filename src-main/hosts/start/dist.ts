import { resolve } from 'node:path';

/** Where a checkout is built. */
export const DIST = resolve(import.meta.dirname, '../../..', process.env.DRIFTLINE_DIST || 'dist');
