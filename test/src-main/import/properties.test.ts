import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { InputError } from '../../../engine/errors.ts';
import { defaultPreparation } from '../../../src-main/import/index.ts';
import { LAYOUTS } from '../../../src-main/import/options.ts';
import { previewDataset } from '../../../src-main/import/preview.ts';
import { h5ad, workbook } from './binary-files.ts';
import { read } from './support.ts';

const seed = 20_240;

const id = fc
  .stringMatching(/^[A-Za-z0-9é][A-Za-z0-9é ,;"'|.#-]{0,6}[0-9]$/)
  .map((text) => `q${text}`);
const value = fc.option(
  fc.oneof(
    fc.nat(3_000_000),
    fc.integer({ min: -9e6, max: 9e6 }).map((n) => n / 100),
  ),
  { freq: 10 },
);
const table = fc
  .tuple(
    fc.uniqueArray(id, { minLength: 2, maxLength: 8 }),
    fc.uniqueArray(fc.nat(500), { minLength: 2, maxLength: 6 }),
  )
  .chain(([genes, times]) =>
    fc.record({
      genes: fc.constant(genes),
      times: fc.constant(times),
      // The first value has a fraction, without which `1,234` would be a fair thing to ask about.
      rows: fc
        .array(fc.array(value, { minLength: times.length, maxLength: times.length }), {
          minLength: genes.length,
          maxLength: genes.length,
        })
        .map((rows) =>
          rows.map((row, gene) => row.map((cell, at) => (gene + at === 0 ? 0.5 : cell))),
        ),
    }),
  );
const dialect = fc.record({
  layout: fc.constantFrom('matrix', 'short header', 'transposed', 'course', 'long'),
  delimiter: fc.constantFrom(',', '\t', ';'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  quotes: fc.boolean(),
  decimal: fc.constantFrom('.', ','),
  grouped: fc.boolean(),
  missing: fc.constantFrom('', 'NA', 'NaN', '#N/A', 'null'),
  padding: fc.constantFrom('', ' '),
  title: fc.boolean(),
  encoding: fc.constantFrom('utf8', 'bom', 'utf16le', 'latin1'),
  gzip: fc.boolean(),
});

test('a table written in any dialect reads back the same', async () => {
  await fc.assert(
    fc.asyncProperty(table, dialect, async ({ genes, times, rows }, style) => {
      const locale = style.decimal === '.' ? 'en-US' : 'de-DE';
      const cell = (number: number | null) =>
        number === null
          ? style.missing
          : number.toLocaleString(locale, { useGrouping: style.grouped }) + style.padding;
      const names = times.map((time) => `wt_${time}h`);
      const body = genes.map((gene, at) => [gene, ...rows[at].map(cell)]);
      const byTime = (labels: unknown[]) =>
        labels.map((label, at) => [label, ...rows.map((row) => cell(row[at]))]);
      const cells = {
        matrix: [['gene', ...names], ...body],
        'short header': [names, ...body],
        transposed: [['sample', ...genes], ...byTime(names)],
        course: [['time', ...genes], ...byTime(times)],
        long: [
          ['gene', 'time', 'value'],
          ...genes.flatMap((gene, g) => times.map((time, at) => [gene, time, cell(rows[g][at])])),
        ],
      }[style.layout];
      const text =
        (style.title ? `Results of the experiment${style.newline.repeat(2)}` : '') +
        Papa.unparse(cells, style);
      const bytes =
        style.encoding === 'bom' || style.encoding === 'utf16le'
          ? Buffer.from(`\ufeff${text}`, style.encoding === 'bom' ? 'utf8' : 'utf16le')
          : Buffer.from(text, style.encoding);
      const result = await read(style.gzip ? gzipSync(bytes) : bytes);
      expect({ genes: result.genes, times: result.times, rows: result.rows }, text).toEqual({
        genes,
        times,
        rows,
      });
    }),
    { seed, numRuns: Number(process.env.RUNS ?? 500) },
  );
});

async function expectDatasetOrRefusal(...input: Parameters<typeof read>) {
  const result = await read(...input).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|\[object/);
  });
  if (!result) return;
  const { dataset } = result;
  expect(dataset.values).toHaveLength(dataset.genes.length * dataset.samples.length);
  expect([...dataset.genes, ...result.names].every((name) => typeof name === 'string')).toBe(true);
  expect(result.times.every((time) => time === null || Number.isFinite(time))).toBe(true);
  previewDataset({ dataset, preparation: defaultPreparation(dataset) });
}

const WORDS =
  'gene time sample series value condition replicate Length 0 1 2 5 1.5 1,234 -3 NA  a b wt_0h t5 08:30 2024-01-01 " # Total __no_feature N_unmapped #1.2 #1.3 !Series_x !series_matrix_table_begin !series_matrix_table_end Name EffectiveLength NumReads'.split(
    ' ',
  );
const soup = fc
  .tuple(fc.integer({ min: 1, max: 5 }), fc.constantFrom(',', '\t', ';', ' '))
  .chain(([width, delimiter]) =>
    fc
      .array(
        fc.array(fc.oneof(fc.constantFrom(...WORDS), fc.nat(9).map(String)), {
          minLength: width,
          maxLength: width,
        }),
        { maxLength: 7 },
      )
      .map((rows) => rows.map((row) => row.join(delimiter)).join('\n')),
  );

test('any grid of likely words gives a dataset or a refusal', async () => {
  const layout = fc.option(fc.constantFrom(...LAYOUTS), { nil: undefined, freq: 2 });
  await fc.assert(
    fc.asyncProperty(fc.array(soup, { minLength: 1, maxLength: 2 }), layout, (texts, layout) =>
      expectDatasetOrRefusal({ ...(texts as object) }, { layout }),
    ),
    { seed, numRuns: Number(process.env.RUNS ?? 2000) },
  );
});

test('a damaged file of any kind gives a dataset or a refusal', async () => {
  const text = 'gene,0h,2h\n"a",1,2\nb,3.5,4\n';
  const originals = [
    Buffer.from(text),
    gzipSync(text),
    Buffer.from('N_unmapped\t9\t9\t9\ng1\t3\t1\t2\ng2\t0\t0\t0\n'),
    Buffer.from('#1.3\n1\t2\t1\t1\nid\tx\tA1\tA2\ntime\t\t3\t24\np1\ty\t0.5\t-1\n'),
    Buffer.from(
      '!Sample_title\t"a"\t"b"\n!series_matrix_table_begin\nID_REF\tGSM1\tGSM2\np\t1\t2\n!series_matrix_table_end\n',
    ),
    workbook({
      a: [
        ['gene', '0h', '2h'],
        ['x', 1, 2],
      ],
    }),
    await h5ad({
      matrices: {
        X: [
          [1, 2],
          [3, 0],
        ],
      },
      storage: 'csr',
      obs: { sample: ['a', 'a'] },
      genes: ['x', 'y'],
    }),
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 9, 10, 34, 44, 48, 255)), {
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...originals),
      edits,
      fc.option(fc.nat(), { freq: 2 }),
      (original, edits, cut) => {
        const bytes = Uint8Array.from(original);
        for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
        return expectDatasetOrRefusal(cut === null ? bytes : bytes.subarray(0, cut % bytes.length));
      },
    ),
    { seed, numRuns: Number(process.env.RUNS ?? 400) },
  );
});
