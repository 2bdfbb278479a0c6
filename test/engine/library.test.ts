import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../../engine/index.ts';
import { libraryExample } from '../library-example.ts';

const { analyse, createCourse, InputError, simulateToggleSwitch } = library;

test('the surface is what the manual lists', () => {
  const page = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8');
  const listed = page.match(/^\| `[^|]+/gm)!.flatMap((cell) => cell.match(/\w+/g)!);
  expect(Object.keys(library).sort()).toEqual(listed.sort());
});

test("the manual's example prints what the manual says", () => {
  const { code, output } = libraryExample();
  const entry = JSON.stringify(new URL('../../engine/index.ts', import.meta.url));
  const source = code.replace("'driftline'", entry);
  expect(String(execFileSync(process.execPath, ['--input-type=module', '-e', source]))).toBe(
    output,
  );
});

test('a course is made of plain arrays, and a short row is named', () => {
  const table = { times: [0, 1, 0], series: ['b', 'b', 'a'], values: { x: [1, null, 3] } };
  expect(createCourse(table)).toEqual({
    genes: ['x'],
    values: Float64Array.of(1, NaN, 3),
    times: Float64Array.of(0, 1, 0),
    series: Int32Array.of(0, 0, 1),
    seriesNames: ['b', 'a'],
  });
  expect(() => createCourse({ ...table, values: { x: [1] } })).toThrow('"x" has 1 values for 3');
  expect(() => createCourse({ ...table, series: ['a'] })).toThrow(InputError);
});

test("a gene's curve follows the order of the times asked for, and bad requests are refused", () => {
  const { course } = simulateToggleSwitch({ series: 2 });
  const { geneCurve } = analyse(course);
  const ascending = geneCurve('g3', [7, 50, 400], 1).mean;
  const shuffled = geneCurve('g3', [400, 7, 50], 1).mean;
  [2, 0, 1].forEach((from, to) => expect(shuffled[to]).toBeCloseTo(ascending[from], 9));
  expect(() => geneCurve('g99', [1])).toThrow(/not among/);
  expect(() => geneCurve('g3', [1], 2)).toThrow(/no series 2/);
  expect(() => analyse(course, { latent: 'auto' })).toThrow(InputError);
  expect(() => analyse(course, { latnet: 2 } as never)).toThrow(InputError);
});
