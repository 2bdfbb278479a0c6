import { expect, test, vi } from 'vitest';
import { testSets } from '../../../../engine/analysis/sets/enrichment.ts';
import { createRandom } from '../../../../engine/index.ts';
import { smooth } from '../../../../engine/inference/posterior.ts';

vi.setConfig({ testTimeout: 60_000 });

const SIZE = 20;
const one = (value: number) => Float64Array.of(value);

/**
 * One state, known from a marker, in duplicate; and sets of genes that follow it by `loading(set)`. The
 * genes of a set share `share` of their noise: in each sample, or at each time with a memory.
 */
function simulate({ sets, times = 12, share = 0, per = 'sample', memory = 0, loading = () => 0 }) {
  const { normal } = createRandom(1);
  const at = Float64Array.from({ length: 2 * times }, (_, sample) => sample >> 1);
  const state = at.map((time) => 2 * Math.exp(-time / 4));
  const design = { times: at, series: new Int32Array(at.length), seriesNames: ['s'] };
  const posterior = smooth(
    { ...design, genes: ['marker'], values: state },
    { A: one(-0.25), Qc: one(0.1), H: one(1), d: one(0), R: one(1e-4), mu0: one(2), P0: one(1) },
  );
  const values = Array.from({ length: sets }, (_, set) => {
    let last = normal();
    const common = at.map((_, sample) => {
      if (per === 'sample' || sample % 2 === 0)
        last = memory * last + Math.sqrt(1 - memory ** 2) * normal();
      return last;
    });
    return Array.from({ length: SIZE }, () => [
      ...state.map(
        (x, s) => loading(set) * x + Math.sqrt(share) * common[s] + Math.sqrt(1 - share) * normal(),
      ),
    ]).flat();
  }).flat();
  const genes = Array.from({ length: sets * SIZE }, (_, gene) => `g${gene}`);
  const members = Array.from({ length: sets }, (_, set) =>
    Array.from({ length: SIZE }, (_, k) => set * SIZE + k),
  );
  return { posterior, course: { ...design, genes, values: Float64Array.from(values) }, members };
}

const NULL_SETS = 1000;
const rate = (rejected: unknown[]) => rejected.length / NULL_SETS;

function falseAlarms(noise: Omit<Parameters<typeof simulate>[0], 'sets'>) {
  const { posterior, course, members } = simulate({ sets: NULL_SETS, ...noise });
  const { tests } = testSets(posterior, course, members);
  const found = rate(tests.filter(({ states }) => states[0].p < 0.05));
  // The same statistic without its inflation, against the normal's limit.
  const naive = rate(
    tests.filter(
      ({ states, correlation }) =>
        Math.abs(states[0].t) * Math.sqrt(Math.max(1, 1 + (SIZE - 1) * correlation)) > 1.96,
    ),
  );
  return { found, naive };
}

test.each([
  { share: 0 },
  { share: 0.1 },
  { share: 0.4 },
  { share: 0.3, per: 'time' },
  { share: 0.3, times: 6 },
])('null sets hold the 5% level: %j', (noise) => {
  const { found, naive } = falseAlarms(noise);
  expect(found).toBeLessThan(0.05 + 2 * Math.sqrt((0.05 * 0.95) / NULL_SETS));
  if (noise.share > 0) expect(naive).toBeGreaterThan(0.2);
});

test('a known limit: shared noise that lasts from one time to the next is only partly allowed for', () => {
  const { found, naive } = falseAlarms({ share: 0.3, per: 'time', memory: 0.7 });
  expect(found).toBeCloseTo(0.13, 2);
  expect(naive).toBeCloseTo(0.59, 2);
});

test('sets that follow and mirror the state are found, with their signs and correlation', () => {
  const loading = (set: number) => [1.5, -1.5][set] ?? 0;
  const { posterior, course, members } = simulate({ sets: 50, times: 30, share: 0.1, loading });
  const { tests } = testSets(posterior, course, members);
  const found = tests.filter(({ states }) => states[0].fdr < 0.05);
  expect(found.map(({ set, states }) => [set, Math.sign(states[0].t)])).toEqual([
    [0, 1],
    [1, -1],
  ]);
  expect(tests.reduce((sum, { correlation }) => sum + correlation, 0) / 50).toBeCloseTo(0.1, 1);
});

test('genes without a score do not count, and small sets are left out', () => {
  const { posterior, course, members } = simulate({ sets: 2 });
  course.values.fill(3, 0, 24).fill(NaN, 24, 48).fill(NaN, 48, 51);
  const { genes, tests } = testSets(posterior, course, [
    members[0].slice(0, 6),
    members[0],
    members.flat(),
  ]);
  expect(genes).toBe(38);
  expect(tests).toMatchObject([{ set: 1, size: 18 }]);
  expect(tests[0].states[0].p).toBeGreaterThan(0);
});

test('too few times are refused', () => {
  const { posterior, course, members } = simulate({ sets: 2, times: 3 });
  expect(() => testSets(posterior, course, members)).toThrow(/takes 4 sampled times.*there are 3/);
});
