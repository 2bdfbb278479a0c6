/** `npm start`. It runs from source, and is no part of the built application. */
import { endAs } from '../cli/child.ts';
import { DIST } from './dist.ts';
import { start } from './start.ts';

endAs(await start(DIST, process.argv.slice(2)));
