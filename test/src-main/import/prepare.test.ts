import { describe, expect, test } from 'vitest';
import {
  asIsPreparation,
  defaultPreparation,
  prepareDataset,
  type Preparation,
} from '../../../src-main/import/index.ts';
import { countTable, matrixOf, read } from './support.ts';

const NAMES = ['wt_0h_r1', 'wt_0h_r2', 'wt_2h_r1', 'wt_2h_r2', 'ko_0h_r1', 'ko_2h_r1'];

async function prepared(text: string, change: Partial<Preparation> = {}, options = {}) {
  const { dataset } = await read(text, options);
  return { dataset, ...prepareDataset(dataset, { ...defaultPreparation(dataset), ...change }) };
}

const mapped = (change: (count: number) => number, genes?: number) =>
  countTable(NAMES, genes).replace(/(?<=,)\d+(?=,|$)/gm, (count) => String(change(Number(count))));

describe('the kind of values', () => {
  test.each([
    ['counts', mapped((count) => count)],
    ['counts', mapped((count) => (count % 3 === 0 ? count * 1.01 : count))],
    ['abundance', mapped((count) => (count / 300.7) ** 3)],
    ['logged', mapped((count) => Math.log2(count + 1))],
    ['logged', mapped((count) => Math.log2(count + 1) - 8)],
    ['other', mapped((count) => count / 1e5)],
    ['other', mapped((count) => 500.5 + (count % 40))],
    ['other', mapped((count) => count - 300)],
    ['other', 'time,a,b\n0,1200,30\n1,900,7000'],
  ])('%s (%#)', async (kind, text) => {
    expect((await read(text)).valueKind).toBe(kind);
  });
});

test('counts are normalised, logged and filtered, and the steps say so', async () => {
  const { dataset, course, expressed, sizeFactors, steps, scale } = await prepared(
    countTable(NAMES),
  );
  expect(expressed.genes).toHaveLength(270);
  expect(sizeFactors[5] / sizeFactors[0]).toBeCloseTo(3.5, 0);
  expect(course.values[1]).toBeCloseTo(Math.log2(dataset.values[1] / sizeFactors[1] + 1), 12);
  expect(scale).toMatchObject({ log: true, offset: 1 });
  expect(steps.join(' ')).toMatch(/median of ratios.*log2.*Kept 270 of 300 genes/);
});

test('a handful of genes is never normalised for depth', async () => {
  expect([...(await prepared(countTable(NAMES, 12))).sizeFactors]).toEqual(Array(6).fill(1));
});

test('a course table, and anything as it is, keeps its values and order', async () => {
  const { course } = await prepared('time,z,a,flat\n0,1500.5,2,1\n1,30.25,NA,1');
  expect(course.genes).toEqual(['z', 'a', 'flat']);
  expect([...course.values]).toEqual([1500.5, 30.25, 2, NaN, 1, 1]);
  const asIs = await prepared(countTable(NAMES), asIsPreparation());
  expect(asIs.course.values).toEqual(asIs.dataset.values);
});

test("markers survive the filter and the selection, in the file's order", async () => {
  const { course, expressed, fitted } = await prepared(countTable(NAMES), {
    selection: { kind: 'top', count: 5 },
    markers: ['g10'],
  });
  const numbers = course.genes.map((gene) => Number(gene.slice(1)));
  expect(numbers).toHaveLength(6);
  expect(numbers).toContain(10);
  expect(numbers).toEqual(numbers.toSorted((a, b) => a - b));
  expect(fitted.map((gene) => expressed.genes[gene])).toEqual(course.genes);
});

test('a list takes ids or names, and says which it lacks', async () => {
  const text = 'gene_id,gene_name,0h,2h\nE1,Actb,1.5,2\nE2,Sox2,3,4\nE3,Klf4,5,6';
  const { course, steps } = await prepared(text, {
    selection: { kind: 'list', genes: ['klf4', 'E1', 'Myc'] },
  });
  expect(course.genes).toEqual(['E1', 'E3']);
  expect(steps).toContain('Listed, but not in the data: Myc.');
  await expect(prepared(text, { markers: ['Myc'] })).rejects.toThrow(/no marker gene Myc/);
});

test('repeated ids that are kept apart can be told apart in the fit', async () => {
  expect((await prepared('gene,0h,2h\na,1,2\na,3,4')).course.genes).toEqual(['a', 'a (2)']);
});

test('conditions are series, and so are replicates when followed', async () => {
  expect((await prepared(matrixOf(NAMES))).course.seriesNames).toEqual(['wt', 'ko']);
  const { course } = await prepared(matrixOf(NAMES), {}, { followed: true });
  expect(course.seriesNames).toEqual(['wt r1', 'wt r2', 'ko r1']);
  expect([...course.series]).toEqual([0, 1, 0, 1, 2, 2]);
});

test('an empty library is left out, and has no part in the factors', async () => {
  const { samples, dataset, sizeFactors } = await prepared(
    countTable(NAMES, 300, (sample) => Number(sample !== 1)),
  );
  expect(samples.map(({ name }) => name)).toEqual(NAMES.toSpliced(1, 1));
  expect(dataset.notes.join()).toMatch(/nothing was measured in them: wt_0h_r2/);
  expect(sizeFactors.every((factor) => factor > 0.8 && factor < 1.25)).toBe(true);
});

test.each<[string, Partial<Preparation>, RegExp]>([
  [matrixOf(['a', 'b']), {}, /have no times/],
  [matrixOf(['0h', '2h', 'naive']), {}, /No time is known for 1 sample \(naive\)/],
  [matrixOf(['2h_r1', '2h_r2']), {}, /one time only/],
  ['gene,0h,2h\na,1,-2\nb,3,4', { log: true }, /a is negative \(-2\) in 2h/],
])('what cannot be prepared is refused with its cause (%#)', async (text, change, message) => {
  await expect(prepared(text, change)).rejects.toThrow(message);
});
