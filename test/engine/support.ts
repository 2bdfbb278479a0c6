import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const REFERENCE = new URL('../fixtures/reference/', import.meta.url);
export const readJson = (url) => JSON.parse(readFileSync(url, 'utf8'));

/** A course from [{ times, values: [sample][gene] }], with null for a missing value. */
export function courseOf(series) {
  const rows = series.flatMap(({ values }) => values);
  const genes = rows[0].map((_, g) => `g${g + 1}`);
  return {
    genes,
    values: Float64Array.from(genes.flatMap((_, g) => rows.map((row) => row[g] ?? NaN))),
    times: Float64Array.from(series.flatMap(({ times }) => times)),
    series: Int32Array.from(series.flatMap(({ times }, s) => times.map(() => s))),
    seriesNames: series.map((_, s) => `s${s + 1}`),
  };
}

/** A reference table: series, time, then the genes. */
export function readCourseTable(url) {
  const [, ...lines] = readFileSync(url, 'utf8').trim().split('\n');
  const rows = Map.groupBy(
    lines.map((line) => line.split(',')),
    ([name]) => name,
  );
  const number = (cell) => (cell.trim() === '' || cell.trim() === 'NA' ? null : Number(cell));
  return courseOf(
    [...rows.values()].map((cells) => ({
      times: cells.map((row) => Number(row[1])),
      values: cells.map((row) => row.slice(2).map(number)),
    })),
  );
}

const flat = (value) => (ArrayBuffer.isView(value) ? [...value] : [value].flat(Infinity));

/** Every entry agrees to `tolerance` of the largest expected one. */
export function expectClose(actual, expected, tolerance) {
  const [got, wanted] = [flat(actual), flat(expected)];
  expect(got.length).toBe(wanted.length);
  const size = Math.max(0, ...wanted.map(Math.abs));
  const error = Math.max(0, ...got.map((value, i) => Math.abs(value - wanted[i])));
  expect(error).toBeLessThanOrEqual(tolerance * size);
}

export function expectNeverFalls(trace) {
  expect(trace.length).toBeGreaterThan(0);
  expect(trace.every(Number.isFinite)).toBe(true);
  expect(trace.filter((value, i) => value < trace[i - 1])).toEqual([]);
}
