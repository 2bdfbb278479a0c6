import { existsSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { InputError } from '../../../engine/errors.ts';
import { openDatabase } from '../../../src-main/store/database.ts';
import { ProjectStore } from '../../../src-main/store/index.ts';
import { MIGRATIONS } from '../../../src-main/store/schema.ts';
import { scratchFolder } from '../../scratch.ts';
import { datasetRecord } from './records.ts';

function newProject() {
  const path = join(scratchFolder(), 'a.driftline');
  ProjectStore.openOrCreate(path).close();
  return path;
}

test('the header identifies the format, and the rollback journal', () => {
  const header = readFileSync(newProject());
  expect(header.toString('latin1', 68, 72)).toBe('DRFT');
  expect(header.readUInt32BE(60)).toBe(1);
  expect([header[18], header[19]]).toEqual([1, 1]);
});

const run = (sql: string) => (path: string) => void new Sqlite(path).exec(sql).close();

test.each([
  [
    'text',
    (path: string) => writeFileSync(path, 'gene,a,b\n'.repeat(100)),
    /not a Driftline project/,
  ],
  ["another program's database", run('PRAGMA application_id = 0'), /not a Driftline project/],
  ['a newer project', run('PRAGMA user_version = 99'), /newer Driftline/],
  ['a truncated project', (path: string) => truncateSync(path, 5000), /damaged or incomplete/],
  [
    'a project short of its last bytes',
    (path: string) => truncateSync(path, statSync(path).size - 9),
    /damaged or incomplete/,
  ],
  [
    'a project with a trigger',
    run('CREATE TRIGGER t AFTER INSERT ON views BEGIN DELETE FROM runs; END'),
    /changed by another program/,
  ],
  [
    'a project with an endless view in place of a table',
    run(`DROP TABLE trash; CREATE VIEW trash AS
         WITH RECURSIVE n(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n) SELECT id, 'run' AS kind FROM n`),
    /changed by another program/,
  ],
  ['a project without its tables', run('DROP TABLE run_parts; DROP TABLE runs'), /damaged/],
])('%s is refused, and left as it was', (_, spoil, message) => {
  const path = newProject();
  spoil(path);
  const before = readFileSync(path);
  expect(() => ProjectStore.open(path)).toThrow(InputError);
  expect(() => ProjectStore.openOrCreate(path)).toThrow(message);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('opening creates nothing', () => {
  const path = join(scratchFolder(), 'absent.driftline');
  expect(() => ProjectStore.open(path)).toThrow(/no project at/);
  expect(existsSync(path)).toBe(false);
  expect(() => ProjectStore.openOrCreate(`${path}.csv`)).toThrow(/must end in \.driftline/);
  expect(() => ProjectStore.openOrCreate(join(path, 'b.driftline'))).toThrow(/no folder/);
});

test('a migration follows a backup, and one that fails changes nothing', () => {
  const path = newProject();
  const store = ProjectStore.open(path);
  store.datasets.add(datasetRecord());
  store.close();
  const before = readFileSync(path);
  const migrations = [...MIGRATIONS, 'CREATE TABLE later (x)'];
  expect(() =>
    openDatabase(path, { create: false, migrations: [...migrations, 'NONSENSE'] }),
  ).toThrow(/syntax/);
  expect(readFileSync(path).equals(before)).toBe(true);

  const db = openDatabase(path, { create: false, migrations });
  expect(db.pragma('user_version', { simple: true })).toBe(2);
  expect(db.prepare('SELECT * FROM later').all()).toEqual([]);
  db.close();
  const backup = ProjectStore.open(`${path}.v1.backup`);
  expect(backup.datasets.dataset(1)).toEqual(datasetRecord().dataset);
  backup.close();
});
