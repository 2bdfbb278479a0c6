import type { Dataset, ImportOptions, SourceFile } from '../../../src-main/import/index.ts';
import { importFiles } from '../../../src-main/import/read.ts';
import { Session } from '../../../src-main/import/session.ts';

type Content = string | Uint8Array;

export const toFiles = (files: Content | Record<string, Content>): SourceFile[] =>
  Object.entries(
    typeof files === 'string' || files instanceof Uint8Array ? { 'data.txt': files } : files,
  ).map(([name, content]) => ({
    name,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  }));

/** A dataset as plain lists, with null for missing. */
export function flatten(dataset: Dataset) {
  const { samples, genes, values } = dataset;
  return {
    ...dataset,
    rows: genes.map((_, gene) =>
      samples
        .map((_, at) => values[gene * samples.length + at])
        .map((value) => (Number.isNaN(value) ? null : value)),
    ),
    names: samples.map(({ name }) => name),
    times: samples.map(({ time }) => time),
    conditions: samples.map(({ condition }) => condition),
    replicates: samples.map(({ replicate }) => replicate),
  };
}

export async function read(files: Parameters<typeof toFiles>[0], options: ImportOptions = {}) {
  const session = new Session(options);
  const { dataset, format } = await importFiles(toFiles(files), session);
  const checks = session.notes.filter(({ level }) => level === 'check').map(({ text }) => text);
  return {
    ...flatten(dataset),
    dataset,
    format,
    said: dataset.notes.join('\n'),
    checks: checks.join('\n'),
    choices: session.choices,
  };
}

/** Two genes in samples of these names. */
export const matrixOf = (names: string[]) =>
  [
    ['gene', ...names],
    ['a', ...names.map((_, at) => 100 + at)],
    ['b', ...names.map((_, at) => 200 + at)],
  ]
    .map((row) => row.join('\t'))
    .join('\n');

/** Counts of many genes, whose depth rises from sample to sample. */
export function countTable(
  names: string[],
  genes = 300,
  depth = (sample: number) => 1 + sample / 2,
) {
  const count = (gene: number, sample: number) =>
    gene % 10 === 9
      ? 0
      : Math.round(
          depth(sample) *
            (20 + ((gene * 37) % 50) ** 2) *
            (1.5 + Math.sin(gene + (sample * (gene % 7)) / 9)),
        );
  const rows = Array.from({ length: genes }, (_, gene) => [
    `G${gene + 1}`,
    ...names.map((_, sample) => count(gene, sample)),
  ]);
  return [['gene', ...names], ...rows].map((row) => row.join(',')).join('\n');
}
