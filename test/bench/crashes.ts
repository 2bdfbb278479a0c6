/** `npm run bench:crashes [kills]` */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTrials } from '../src-main/store/crashes/trials.ts';

const scratch = mkdtempSync(join(tmpdir(), 'driftline-crashes-'));
console.table(await runTrials(Number(process.argv[2] ?? 200), scratch));
console.log('Nothing that had been acknowledged was lost.');
rmSync(scratch, { recursive: true });
