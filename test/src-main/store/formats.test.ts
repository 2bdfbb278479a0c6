import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { decode, encode } from '../../../engine/codec.ts';
import { openDatabase } from '../../../src-main/store/database.ts';
import { MIGRATIONS } from '../../../src-main/store/schema.ts';
import { ProjectStore } from '../../../src-main/store/index.ts';
import { PART_SHAPES } from '../../../src-main/store/shapes/runs.ts';
import { scratchFolder } from '../../scratch.ts';
import { openCore } from '../api/open-core.ts';
import { fingerprint, fixturePath } from './fixture.ts';

const versions = MIGRATIONS.map((_, index) => index + 1);
const parts = Object.keys(PART_SHAPES) as (keyof typeof PART_SHAPES)[];

function copyOf(version = MIGRATIONS.length) {
  const path = join(scratchFolder(), 'Fixture.driftline');
  copyFileSync(fixturePath(version), path);
  return path;
}

/** Reads all that a project holds, and names the parts of runs that it found. */
function readAll(path: string) {
  const store = ProjectStore.open(path);
  try {
    const { runs, datasets } = store;
    for (const { id } of datasets.list()) datasets.preparation(id);
    const found = runs
      .list()
      .flatMap(({ id }) => parts.filter((name) => runs.hasPart(id, name) && runs.part(id, name)));
    return { found: new Set(found), fingerprint: fingerprint(store) };
  } finally {
    store.close();
  }
}

test.each(versions)(
  'a project of format %i opens with the same bits, and gives its results',
  async (version) => {
    const path = copyOf(version);
    const expected = JSON.parse(readFileSync(`${fixturePath(version)}.json`, 'utf8'));
    expect(readAll(path).fingerprint).toEqual(expected);
    expect(existsSync(`${path}.v${version}.backup`)).toBe(version < MIGRATIONS.length);

    const { core } = openCore({ namedProject: path });
    const results = async () => {
      const { runs } = await core.call('project.open', { path });
      const each = runs.flatMap(({ id: runId }) => [
        core.call('result.overview', { runId }),
        core.call('result.states', { runId }),
        core.call('result.gene', { runId, gene: 'g4' }),
      ]);
      return encode(await Promise.all(each).finally(() => core.call('project.close', {})));
    };
    expect(await results()).toEqual(await results());
  },
);

test('the newest fixture has every kind of part, and survives a further migration', () => {
  const path = copyOf();
  expect(readAll(path).found).toEqual(new Set(parts));
  const migrations = [...MIGRATIONS, `UPDATE runs SET name = 'Migrated'`];
  const db = openDatabase(path, { create: false, migrations });
  expect(db.prepare('SELECT DISTINCT name FROM runs').pluck().all()).toEqual(['Migrated']);
  db.close();
  expect(readAll(`${path}.v${MIGRATIONS.length}.backup`)).toEqual(readAll(copyOf()));
});

const RESULT = `run_parts WHERE run_id = 1 AND name = 'result'`;
const part = (name: string) => `run_parts WHERE name = '${name}'`;

test.each([
  [RESULT, 'parameters.A', new Float64Array(3)],
  [RESULT, 'parameters.Qc.0', NaN],
  [RESULT, 'parameters.mu0', new Float64Array(5000)],
  [RESULT, 'rows.0', 1e6],
  [RESULT, 'rows.0', 1],
  [RESULT, 'warnings', [{}]],
  [
    RESULT,
    'curves.alone',
    new Array(1000).fill({ smooth: true, memory: 1, knee: 1, ratio: 1, shared: 1, weight: 1 }),
  ],
  [RESULT, 'curves.alone.0.memory', -1],
  [part('model'), 'latent', 1e9],
  [part('geneTable'), 'fdr', new Float64Array(1)],
  [part('bootstrap'), 'parameters.0.name', 'constructor'],
  ['prepared', 'course.times.3', Infinity],
  ['prepared', 'course.series.3', 99],
  ['prepared', 'expressed.values', new Float64Array(7)],
  ['prepared', 'fitted.0', 77],
  ['dataset_annotations', 'genes', ['only one']],
  ['dataset_annotations', 'samples.0.time', 'soon'],
])('%s, with a crafted %s, is named as damaged', (rows, field, value) => {
  const path = copyOf();
  const sql = new Sqlite(path);
  const { at, data } = sql.prepare(`SELECT rowid AS at, data FROM ${rows}`).get() as {
    at: number;
    data: Buffer;
  };
  const [stored, keys] = [decode(data), field.split('.')];
  const last = keys.pop()!;
  Reflect.set(
    keys.reduce((holder, key) => Reflect.get(holder, key), stored as object),
    last,
    value,
  );
  sql.prepare(`UPDATE ${rows.split(' ')[0]} SET data = ? WHERE rowid = ?`).run(encode(stored), at);
  sql.close();
  expect(() => readAll(path)).toThrow(/is damaged in the project file/);
});

test.each([
  `UPDATE datasets SET summary = '{"genes": "many"}'`,
  `UPDATE runs SET latent = 1000000000`,
  `UPDATE runs SET created = 'yesterday'`,
])('after %s, the project is refused and left as it was', (change) => {
  const path = copyOf();
  new Sqlite(path).exec(change).close();
  const before = readFileSync(path);
  expect(() => ProjectStore.open(path)).toThrow(/damaged/);
  expect(readFileSync(path).equals(before)).toBe(true);
});
