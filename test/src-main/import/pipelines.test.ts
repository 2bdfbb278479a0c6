import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { read } from './support.ts';

const featureCounts = (bams: string[]) =>
  `# Program:featureCounts v2; Command:"featureCounts" "-a" "a.gtf"\nGeneid\tChr\tStart\tEnd\tStrand\tLength\t${bams.join('\t')}\n` +
  `g1\tI;I\t1;9\t5;20\t+;+\t17\t${bams.map((_, at) => 1 + at).join('\t')}\ng2\tII\t3\t8\t-\t6\t${bams.map((_, at) => 10 + at).join('\t')}\n`;
const htseq = (a: number, b: number) => `g1\t${a}\ng2\t${b}\n__no_feature\t900\n__ambiguous\t80\n`;
const star = (forward: number, reverse: number) =>
  `N_unmapped\t9\t9\t9\nN_multimapping\t1\t1\t1\nN_noFeature\t5\t900\t7\nN_ambiguous\t2\t1\t1\ng1\t${forward + reverse}\t${forward}\t${reverse}\ng2\t0\t0\t0\n`;
const salmon = (reads: number) =>
  `Name\tLength\tEffectiveLength\tTPM\tNumReads\nT1.2\t900\t750.5\t1.5\t${reads}\nT2.1\t800\t650.5\t2.5\t0.5\nT3.1\t700\t550.5\t3.5\t7\nT4.1\t700\t550.5\t3.5\t9\n`;

describe('featureCounts', () => {
  test('gives counts, named without their paths', async () => {
    const result = await read(featureCounts(['bam/wt_0h.sorted.bam', 'bam/wt_2h.sorted.bam']));
    expect(result).toMatchObject({
      names: ['wt_0h', 'wt_2h'],
      rows: [
        [1, 2],
        [10, 11],
      ],
      times: [0, 2],
      valueKind: 'counts',
    });
  });
  test('takes the folder where every BAM has one name', async () => {
    expect(
      (await read(featureCounts(['/x/0h/Aligned.out.bam', '/x/2h/Aligned.out.bam']))).names,
    ).toEqual(['0h', '2h']);
  });
  test('per sample, is named after the files', async () => {
    const result = await read({
      'C_1.txt': featureCounts(['p.bam']),
      '05_1.txt': featureCounts(['q.bam']),
      '35_1.txt': featureCounts(['r.bam']),
    });
    expect(result).toMatchObject({ names: ['C_1', '05_1', '35_1'], times: [null, null, null] });
  });
  test('its summary is told for what it is, and ignored beside the counts', async () => {
    const summary = 'Status\ta.bam\tb.bam\nAssigned\t5\t6\nUnassigned_Unmapped\t1\t2\n';
    await expect(read(summary)).rejects.toThrow(/summary that featureCounts writes/);
    expect(
      (await read({ 'c.summary': summary, c: featureCounts(['a.bam', 'b.bam']) })).genes,
    ).toEqual(['g1', 'g2']);
  });
});

describe('HTSeq', () => {
  test('files are samples, without their summary rows', async () => {
    const result = await read({
      'x/A_wt_0_counts.txt': htseq(1, 2),
      'x/A_wt_90_counts.txt.gz': gzipSync(htseq(3, 4)),
      'x/README.md': 'Counts of a course.\nSee the paper.',
    });
    expect(result).toMatchObject({
      genes: ['g1', 'g2'],
      names: ['A_wt_0', 'A_wt_90'],
      rows: [
        [1, 3],
        [2, 4],
      ],
      times: [0, 90],
    });
  });
  test('genes are matched by id, and an absent one is missing', async () => {
    const result = await read({ 'a.txt': 'g1\t1\ng2\t2\ng3\t3', 'b.txt': 'g3\t30\ng1\t10' });
    expect(result.rows).toEqual([
      [1, 10],
      [2, null],
      [3, 30],
    ]);
    expect(result.checks).toMatch(/absent from b.txt \(1\)/);
  });
  test('numeric ids are ids', async () => {
    const file = '1\t5\n10\t6\n100\t7\n1000\t8\n';
    expect(
      await read({ '0h.txt': `${file}__no_feature\t9`, '2h.txt': `${file}__no_feature\t9` }),
    ).toMatchObject({ genes: ['1', '10', '100', '1000'], times: [0, 2] });
  });
  test('a damaged or foreign file stops the import', async () => {
    await expect(read({ 'a.txt': htseq(1, 2), 'b.txt': htseq(3, 4), 'c.txt': '' })).rejects.toThrow(
      /c.txt is empty/,
    );
    await expect(read({ 'a.txt': htseq(1, 2), 'c.txt': '' })).rejects.toThrow(/c.txt is empty/);
    await expect(read({ 'a.txt': htseq(1, 2), 'b.txt': 'x1\t1\nx2\t2' })).rejects.toThrow(
      /b.txt has other genes/,
    );
  });
});

describe('STAR', () => {
  const files = (forward: number, reverse: number) => ({
    's1_ReadsPerGene.out.tab': star(forward, reverse),
    's2_ReadsPerGene.out.tab': star(2 * forward, 2 * reverse),
    's1_Log.final.out': 'Number of input reads |\t100\nAverage length |\t50\n',
    's2_Log.final.out': 'Number of input reads |\t100\nAverage length |\t50\n',
  });
  test.each([
    [48, 52, 100],
    [3, 97, 97],
    [95, 5, 95],
  ])('with %d forward and %d reverse reads', async (forward, reverse, count) => {
    expect(await read(files(forward, reverse))).toMatchObject({
      names: ['s1', 's2'],
      rows: [
        [count, 2 * count],
        [0, 0],
      ],
    });
  });
  test('a chosen strand is read, and questioned if the counts disagree', async () => {
    const result = await read(files(3, 97), { strand: 'forward' });
    expect(result.rows[0]).toEqual([3, 6]);
    expect(result.checks).toMatch(/suggests reverse/);
  });
});

describe('transcript quantifiers', () => {
  const folder = {
    'q/0h/quant.sf': salmon(1.25),
    'q/0h/aux_info/ambig_info.tsv': 'UniqueCount\tAmbigCount\n1\t2\n3\t4\n',
    'q/0h/cmd_info.json': '{ "index": "x" }',
    'q/2h/quant.sf': salmon(4),
  };
  test('salmon samples are named after their folders', async () => {
    expect(await read(folder)).toMatchObject({
      names: ['0h', '2h'],
      valueKind: 'counts',
      rows: [
        [1.25, 4],
        [0.5, 0.5],
        [7, 7],
        [9, 9],
      ],
    });
    expect(await read(folder, { valueColumn: 'TPM' })).toMatchObject({
      valueKind: 'abundance',
      rows: [
        [1.5, 1.5],
        [2.5, 2.5],
        [3.5, 3.5],
        [3.5, 3.5],
      ],
    });
  });
  test.each(['T1,GA\nT2,GA\nT3,GB', 'GENEID\tTXNAME\nGA\tT1.2\nGA\tT2.9\nGB\tT3.1'])(
    'a transcript table sums them by gene (%#)',
    async (table) => {
      const result = await read({ ...folder, 'map.csv': table });
      expect(result).toMatchObject({
        genes: ['GA', 'GB'],
        rows: [
          [1.75, 4.5],
          [7, 7],
        ],
      });
      expect(result.checks).toMatch(/1 transcript \(T4.1\)/);
    },
  );
  test('kallisto', async () => {
    const file =
      'target_id\tlength\teff_length\test_counts\ttpm\nT1\t900\t700\t5.5\t1\nT2\t800\t600\t0\t0\n';
    expect(await read({ 'a/abundance.tsv': file, 'b/abundance.tsv': file })).toMatchObject({
      names: ['a', 'b'],
      rows: [
        [5.5, 5.5],
        [0, 0],
      ],
    });
  });
  test('RSEM, by gene where both levels are there', async () => {
    const genes =
      'gene_id\ttranscript_id(s)\tlength\teffective_length\texpected_count\tTPM\tFPKM\nG1\tT1,T2,T3,T4,T5,T6,T7,T8\t9.00\t8.00\t12.50\t1.00\t2.00\n';
    const isoforms =
      'transcript_id\tgene_id\tlength\teffective_length\texpected_count\tTPM\tFPKM\tIsoPct\nT1\tG1\t9\t8.00\t3.00\t1.00\t2.00\t100\n';
    const result = await read({
      'a.isoforms.results': isoforms,
      'b.isoforms.results': isoforms,
      'a.genes.results': genes,
      'b.genes.results': genes,
    });
    expect(result).toMatchObject({ genes: ['G1'], names: ['a', 'b'], rows: [[12.5, 12.5]] });
  });
  test("nf-core's merged counts", async () => {
    const result = await read(
      'gene_id\tgene_name\td8_T_REP1\td15_T_REP1\tNaive_REP1\nE1\tGnai3\t3874\t1.5\t2\nE2\tPbsn\t0\t0\t0',
    );
    expect(result).toMatchObject({
      geneLabels: ['Gnai3', 'Pbsn'],
      times: [8, 15, null],
      timeUnit: 'd',
    });
  });
});

describe('several tables', () => {
  test('of the same genes are joined', async () => {
    expect(
      (await read({ a: 'gene,0h,1h\nx,1,2\ny,3,4', b: 'gene,2h,3h\ny,7,8\nx,5,6' })).rows,
    ).toEqual([
      [1, 2, 5, 6],
      [3, 4, 7, 8],
    ]);
  });
  test('of the same samples are asked about', async () => {
    const files = {
      'counts.csv': 'gene,0h,1h\nx,1,2\ny,3,4',
      'tpm.csv': 'gene,0h,1h\nx,1.5,2\ny,3,4',
    };
    await expect(read(files)).rejects.toThrow(/Several files hold measurements/);
    expect((await read(files, { dataFile: 'tpm.csv' })).rows[0]).toEqual([1.5, 2]);
  });
});

describe('GCT', () => {
  const old = '#1.2\t\t\t\n2\t2\t\t\nName\tDescription\t0h\t2h\np1\tActb\t-5\t2\np2\tSox2\t3\t4\n';
  test('1.2', async () => {
    expect(await read(old)).toMatchObject({
      genes: ['p1', 'p2'],
      geneLabels: ['Actb', 'Sox2'],
      rows: [
        [-5, 2],
        [3, 4],
      ],
    });
    await expect(read(old.replace('2\t2', '3\t2'))).rejects.toThrow(
      /3 rows and 2 samples are promised/,
    );
  });
  test('1.3, whose annotations give the design', async () => {
    const result = await read(
      '#1.3\n1\t2\t2\t2\nid\tpr_gene_id\tpr_gene_symbol\tA1\tA2\npert_time\t\t\t3\t24\npert_time_unit\t\t\th\th\np1\t1859\tDYRK\t0.5\t-1\n',
    );
    expect(result).toMatchObject({
      genes: ['p1'],
      geneLabels: ['DYRK'],
      rows: [[0.5, -1]],
      times: [3, 24],
      timeUnit: 'h',
    });
  });
});

describe('GEO', () => {
  const series = (
    body: string,
    facts = '"time: 0 h"\t"age: 58"\n!Sample_characteristics_ch1\t"age: 40"\t"time: 6 h"',
  ) =>
    `!Series_title\t"A course"\n\n!Sample_title\t"first"\t"second"\n!Sample_characteristics_ch1\t${facts}\n!series_matrix_table_begin\n"ID_REF"\t"GSM1"\t"GSM2"\n${body}!series_matrix_table_end\n`;
  test('a series matrix, with characteristics in any order', async () => {
    expect(await read(series('"20"\t1.5\t\n21\t3\t4\n'))).toMatchObject({
      genes: ['20', '21'],
      rows: [
        [1.5, null],
        [3, 4],
      ],
      times: [0, 6],
      timeUnit: 'h',
    });
  });
  test.each([
    '"age: 58"\t"age: 40"',
    '"age (years): 58"\t"age (years): 40"',
    '"survival time: 8"\t"survival time: 30"',
  ])('%s is not the time', async (facts) => {
    expect((await read(series('p\t1\t2\n', facts))).times).toEqual([null, null]);
  });
  test('an empty series matrix says so, and serves as a sample sheet', async () => {
    await expect(read(series(''))).rejects.toThrow(/GEO series matrix whose table is empty/);
    expect(
      (await read({ geo: series(''), counts: 'gene,second,first\na,1,2\nb,3,4' })).times,
    ).toEqual([6, 0]);
  });
  test('a DataSet, whose subsets give the times', async () => {
    const subset = (time: string, id: string) =>
      `^SUBSET = GDS1_${id}\n!subset_description = ${time}\n!subset_sample_id = ${id}\n!subset_type = time\n`;
    const result = await read(
      `^DATABASE = Geo\n^DATASET = GDS1\n!dataset_value_type = log2 ratio\n${subset('1 h', 'GSM2')}${subset('10 min', 'GSM1')}!dataset_table_begin\nID_REF\tIDENTIFIER\tGSM1\tGSM2\np1\tacpP\t0.5\tnull\np2\tabh\t1\t2\n!dataset_table_end\n`,
    );
    expect(result).toMatchObject({
      geneLabels: ['acpP', 'abh'],
      rows: [
        [0.5, null],
        [1, 2],
      ],
      times: [10, 60],
      timeUnit: 'min',
      valueKind: 'logged',
    });
  });
});
