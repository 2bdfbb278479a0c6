import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { expressedByCount, requiredSamples } from '../../../engine/expression/filter.ts';
import { medianOfRatios, tmmFactors } from '../../../engine/expression/normalize.ts';
import { loadDataset } from '../../../src-main/hosts/cli/import-options.ts';
import { includedValues } from '../../../src-main/import/prepare.ts';
import { hasSharedData, NO_SHARED_DATA, SHARED_DATA } from '../../shared-data.ts';
import { matrixOf, read } from './support.ts';

beforeEach(({ skip }) => skip(!hasSharedData, NO_SHARED_DATA));

const load = async (paths: string, flags = {}) =>
  (
    await loadDataset(
      paths.split(' + ').map((path) => join(SHARED_DATA, path)),
      flags,
    )
  ).dataset;
const count = (values: unknown[]) => new Set(values.filter((value) => value !== null)).size;
const FISSION =
  'courses/fission_stress/bioc_integer_counts.csv + courses/fission_stress/bioc_samples.csv';

// Genes × samples, kind of values; then distinct times, the last of them, its unit, and conditions.
test.each([
  ['courses/circadian_liver', '10x48 abundance 48 65 h 0'],
  ['courses/ecoli_starvation_ag3c', '4486x27 counts 9 336 null 0'],
  ['courses/fission_stress/counts_raw.csv', '6011x36 abundance 6 180 null 2'],
  [FISSION, '7039x36 counts 6 180 min 2'],
  ['courses/fly_immune_schlamp2021', '17736x41 counts 21 120 h 0'],
  ['courses/fly_immune_schlamp2021/raw_counts.csv', '17736x41 counts 0 0 null 0'],
  ['courses/tcell_rangel2004/tcell10.csv', '58x100 logged 10 72 null 0'],
  ['courses/tcell_rangel2004/tcell34.csv', '58x340 logged 10 72 null 0'],
  ['courses/yeast_cellcycle_kelliher2016', '6692x50 counts 0 0 null 0'],
  ['formats/excel_dates', '58434x14 counts 0 0 null 7'],
  ['formats/featurecounts/counts.txt', '7127x24 counts 0 0 null 2'],
  ['formats/featurecounts/per_sample', '298x6 counts 0 0 null 0'],
  ['formats/gct/all_aml_train.gct', '7129x38 other 0 0 null 0'],
  ['formats/gct/test_p100.gct', '96x96 logged 1 3 h 32'],
  ['formats/geo/B.subtilis-k_acetate (GDS5652).soft', '4100x6 logged 6 50 min 0'],
  ['formats/geo/GSE51280_series_matrix.txt.gz', '123x24 logged 0 0 null 0'],
  ['formats/htseq', '4494x48 counts 6 300 null 2'],
  ['formats/kallisto', '299x3 counts 0 0 null 0'],
  ['formats/long/14806R_all_values_normcount_rlog_count_20200713.txt', '338x22 counts 5 72 h 0'],
  ['formats/long/measurementData_Elowitz_Nature2000.tsv', '1x58 other 58 600 null 1'],
  ['formats/nfcore', '299x19 counts 2 15 d 4'],
  ['formats/r_write_table', '299x50 abundance 0 0 null 0'],
  ['formats/rsem', '299x3 counts 0 0 null 0'],
  ['formats/salmon', '299x3 counts 0 0 null 0'],
  ['formats/star', '152x18 counts 0 0 null 3'],
  ['formats/xlsx/FileS2.xlsx', '1963x9 other 9 336 h 0'],
  ['formats/xlsx/mmc2.xlsx', '22608x11 abundance 1 48 h 0'],
])('%s', async (paths, expected) => {
  const { genes, samples, valueKind, timeUnit } = await load(paths);
  const times = samples.map(({ time }) => time);
  const design = [
    count(times),
    Math.max(...times.map(Number)),
    String(timeUnit),
    count(samples.map(({ condition }) => condition)),
  ];
  expect(`${genes.length}x${samples.length} ${valueKind} ${design.join(' ')}`).toBe(expected);
});

test.each([
  [1, 257, 7],
  [2, 302, 9],
  [3, 147, 13],
  [4, 147, 12],
])('toggle-switch traces %d', async (run, times, cells) => {
  const { genes, samples } = await load(`courses/toggle_lugagne2017/Calibration_${run}`);
  expect([genes.length, samples.length, count(samples.map(({ replicate }) => replicate))]).toEqual([
    2,
    times * cells,
    cells,
  ]);
});

test('every qPCR well that names a gene is read once', async () => {
  const { values, samples } = await load('formats/long/experiments.xlsx');
  expect(new Set(samples.map(({ time }) => time))).toEqual(new Set([null, 0, 6, 16, 20, 24]));
  expect(values.filter((value) => !Number.isNaN(value))).toHaveLength(1449);
});

test.each([
  ['formats/featurecounts/counts.txt.summary', /summary that featureCounts writes/],
  ['formats/geo/GSE99709_series_matrix.txt.gz', /table is empty/],
  ['courses/toggle_lugagne2017/Calibration_1/Media.csv', /settings or treatments/],
  ['courses/fly_immune_schlamp2021/metadata_table.csv', /sample sheet/],
])('%s is told for what it is', async (path, message) => {
  await expect(load(path)).rejects.toThrow(message);
});

test.each([
  ['SraRunTable.txt', 6, 24, 'h', 0],
  ['rnaseq_samplesheet.csv', 17, 5760, null, 10],
  ['sample.info.tsv', 12, 720, null, 0],
  ['GSE96870_coldata_cerebellum.csv', 3, 8, 'd', 0],
])(
  '%s is refused alone, and gives the design beside counts',
  async (name, times, last, unit, conditions) => {
    const sheet = readFileSync(join(SHARED_DATA, 'formats/sample_sheets', name), 'utf8');
    await expect(read(sheet)).rejects.toThrow(/looks like a sample sheet/);
    const names = sheet
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(/[,\t]/)[0]);
    const result = await read({ counts: matrixOf(names.reverse()), sheet });
    expect([
      count(result.times),
      Math.max(...result.times.map(Number)),
      result.timeUnit,
      count(result.conditions),
    ]).toEqual([times, last, unit, conditions]);
  },
);

test.each([
  ['fission_stress/bioc_integer_counts.csv', FISSION],
  ['ecoli_starvation_ag3c/rna_data.csv', 'courses/ecoli_starvation_ag3c'],
])("factors and filter of %s are DESeq2's and edgeR's", async (key, paths) => {
  const reference = JSON.parse(
    readFileSync(join(import.meta.dirname, '../../fixtures/reference/normalization.json'), 'utf8'),
  )[key];
  const { raw, samples } = includedValues(await load(paths));
  const error = (found: Float64Array, expected: number[]) =>
    Math.max(...expected.map((value, at) => Math.abs(found[at] / value - 1)));
  expect(error(medianOfRatios(raw)!, reference.medianOfRatios)).toBeLessThan(1e-8);
  expect(error(tmmFactors(raw), reference.tmm)).toBeLessThan(1e-8);
  const required = requiredSamples(samples.map(({ condition, time }) => `${condition} ${time}`));
  expect(expressedByCount(raw, required).filter(Boolean)).toHaveLength(
    reference.keptByFilterByExpr,
  );
});
