import { STRANDS } from '../options.ts';
import { range } from '../lists.ts';
import type { Reading } from '../reading.ts';
import type { Session } from '../session.ts';
import type { Table } from '../table/table.ts';
import { readValues } from '../table/values.ts';
import { geneRows } from './matrix.ts';

/** A program that writes one file for each sample. */
export interface Quantifier {
  format: string;
  /** Headings that all its files have. The first is that of the ids. */
  signature: string[];
  /** The columns of values, the preferred first. */
  measures: string[];
  transcripts?: boolean;
}

export const STAR: Quantifier = {
  format: 'STAR gene counts',
  signature: ['N_unmapped'],
  measures: [],
};

const QUANTIFIERS: Quantifier[] = [
  STAR,
  {
    format: 'salmon quantification',
    signature: ['Name', 'EffectiveLength', 'NumReads'],
    measures: ['NumReads', 'TPM'],
    transcripts: true,
  },
  {
    format: 'kallisto abundances',
    signature: ['target_id', 'eff_length', 'est_counts'],
    measures: ['est_counts', 'tpm'],
    transcripts: true,
  },
  {
    format: 'RSEM isoform results',
    signature: ['transcript_id', 'gene_id', 'expected_count'],
    measures: ['expected_count', 'TPM', 'FPKM'],
    transcripts: true,
  },
  {
    format: 'RSEM gene results',
    signature: ['gene_id', 'effective_length', 'expected_count'],
    measures: ['expected_count', 'TPM', 'FPKM'],
  },
  {
    format: 'GDC STAR counts',
    signature: ['gene_id', 'unstranded', 'stranded_first'],
    measures: ['unstranded', 'stranded_first', 'stranded_second'],
  },
  {
    format: 'StringTie abundances',
    signature: ['Gene ID', 'Coverage', 'FPKM'],
    measures: ['TPM', 'FPKM'],
  },
];

/** By the first row of a file. Tables that join many samples have these headings too, and more. */
export function findQuantifier(firstRow: readonly string[]): Quantifier | undefined {
  if (firstRow.some((cell) => /^sample/i.test(cell))) return undefined;
  return QUANTIFIERS.find(
    (program) =>
      program.signature.every((heading) => firstRow.includes(heading)) &&
      (program !== STAR || firstRow.filter(Boolean).length === 4),
  );
}

export function readQuantified(table: Table, program: Quantifier, session: Session): Reading {
  const { rows, genes, geneLabels } = geneRows(
    table,
    Math.max(0, table.headings.indexOf(program.signature[0])),
    0,
    session,
  );
  const reading = {
    format: program.format,
    genes,
    geneLabels,
    annotations: [],
    transcripts: program.transcripts,
  };
  if (program === STAR) {
    // All three columns are kept until every file has been seen.
    return {
      ...reading,
      sampleNames: [...STRANDS],
      values: readValues(table, { rows, columns: [1, 2, 3] }, session),
      valueKind: 'counts',
    };
  }
  const present = program.measures.filter((name) => table.headings.includes(name));
  const measure = session.choose(
    'valueColumn',
    'Values',
    present,
    present[0] ?? program.measures[0],
  );
  return {
    ...reading,
    sampleNames: [measure],
    values: readValues(table, { rows, columns: [table.headings.indexOf(measure)] }, session),
    valueKind: /tpm|fpkm/i.test(measure) ? 'abundance' : 'counts',
  };
}

/** A stranded library puts at least this share of its reads on one strand. */
const STRANDED_SHARE = 0.8;

/** Keeps one of STAR's three columns, the same in every file. */
export function chooseStrand(readings: readonly Reading[], session: Session): Reading[] {
  const total = (column: number): number =>
    readings.reduce(
      (sum, { values }) =>
        values.reduce((part, count, at) => (at % 3 === column ? part + count : part), sum),
      0,
    );
  const forward = total(1) / (total(1) + total(2));
  const guess =
    forward >= STRANDED_SHARE
      ? 'forward'
      : forward <= 1 - STRANDED_SHARE
        ? 'reverse'
        : 'unstranded';
  const strand = session.choose('strand', 'Strand', STRANDS, guess);
  const evidence = Number.isNaN(forward)
    ? ''
    : ` ${Math.round(100 * forward)}% of the stranded counts are forward`;
  session.note(
    `STAR's ${strand} counts were read.${evidence}${evidence && (strand === guess ? '.' : `, which suggests ${guess}.`)}`,
    strand === guess ? 'info' : 'check',
  );
  const column = STRANDS.findIndex((name) => name === strand);
  return readings.map((reading) => ({
    ...reading,
    sampleNames: [strand],
    values: Float64Array.from(
      range(reading.genes.length),
      (gene) => reading.values[3 * gene + column],
    ),
  }));
}
