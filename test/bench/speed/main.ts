/** `npm run bench [-- part…]`: every speed figure against its target. See docs/performance.md. */
import { loadavg } from 'node:os';
import { MACHINE } from '../measure.ts';
import { fly, project } from './browser.ts';
import { filters } from './filters.ts';
import { page } from './page.ts';
import { genome, peers } from './peers.ts';
import { line } from './report.ts';
import * as scaling from './scaling.ts';
import { bootstrap, pool } from './threads.ts';
import { window } from './window.ts';

const PARTS = { peers, genome, ...scaling, bootstrap, pool, filters, window, page, fly, project };

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
console.log(`${MACHINE}; load ${loadavg()[0].toFixed(2)} at the start.\n`);
line('Figure', 'Target', 'Measured', 'Met');
line('---', '---', '---', '---');
for (const [name, part] of Object.entries(PARTS)) {
  if (wanted.length === 0 || wanted.includes(name)) await part();
}
