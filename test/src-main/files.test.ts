import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isWritable } from '../../src-main/files.ts';
import { scratchFolder } from '../scratch.ts';

test.each(['linux', 'win32'] as const)(
  'asking what is writable changes nothing, as on %s',
  (platform) => {
    const folder = scratchFolder();
    const file = join(folder, 'a.driftline');
    writeFileSync(file, 'kept');
    const paths = [folder, file, join(folder, 'absent')];
    expect(paths.map((path) => isWritable(path, platform))).toEqual([true, true, false]);
    expect(readdirSync(folder)).toEqual(['a.driftline']);
    expect(readFileSync(file, 'utf8')).toBe('kept');
  },
);
