import { InputError } from '../../../engine/errors.ts';
import type { ValueKind } from '../dataset.ts';
import { range } from '../lists.ts';
import type { Annotation, Reading } from '../reading.ts';
import type { Session } from '../session.ts';
import { frameTable } from '../table/frame.ts';
import { gridRow, sliceGrid } from '../table/grid.ts';
import type { Grid } from '../table/grid.ts';
import { Table } from '../table/table.ts';
import { readValues } from '../table/values.ts';
import { plural } from '../../../engine/words.ts';
import { geneRows } from './matrix.ts';

export function isGeo(grid: Grid): boolean {
  return /^(!(Series|Sample)_|!series_matrix_table_begin|\^(DATABASE|DATASET|SERIES|SAMPLE|PLATFORM)\b)/.test(
    grid.cell(0, 0),
  );
}

/** Facts by name, then by sample accession. */
type Facts = Map<string, Map<string, string>>;

function record(facts: Facts, name: string, sample: string, value: string): void {
  facts.set(name, (facts.get(name) ?? new Map<string, string>()).set(sample, value));
}

function seriesFacts(lines: readonly string[][], samples: readonly string[]): Facts {
  const facts: Facts = new Map();
  for (const [key, ...cells] of lines) {
    const plainName = /^!Sample_(title|source_name|description)(?:_ch1)?$/.exec(key)?.[1];
    cells.slice(0, samples.length).forEach((cell, at) => {
      if (plainName && !facts.get(plainName)?.has(samples[at]))
        record(facts, plainName, samples[at], cell);
      // Samples list their characteristics in any order, so each cell names its own.
      const pair = key === '!Sample_characteristics_ch1' ? /^([^:]+):\s*(.*)$/.exec(cell) : null;
      if (pair) record(facts, pair[1].trim(), samples[at], pair[2]);
    });
  }
  return facts;
}

function datasetFacts(lines: readonly string[][]): Facts {
  const facts: Facts = new Map();
  const text = lines.map((cells) => cells.join(' ').trim()).join('\n');
  for (const subset of text.split(/^\^SUBSET/m).slice(1)) {
    const field = (name: string): string =>
      new RegExp(`^!subset_${name} = (.*)$`, 'm').exec(subset)?.[1] ?? '';
    for (const sample of field('sample_id').split(','))
      record(facts, field('type'), sample.trim(), field('description'));
  }
  for (const [, sample, title] of text.matchAll(/^#(GSM\d+) = Value for \w+: ([^;\n]*)/gm))
    record(facts, 'title', sample, title);
  return facts;
}

function toAnnotations(facts: Facts, samples: readonly string[]): Annotation[] {
  return [...facts].map(([name, values]) => ({
    name,
    values: samples.map((sample) => values.get(sample) ?? ''),
  }));
}

/** A series without values still describes its samples, and so serves as their sheet. */
function asSheet(source: string, samples: string[], annotations: Annotation[]): Table {
  const columns = [samples, ...annotations.map(({ values }) => values)];
  const grid: Grid = {
    source,
    delimiter: '\t',
    rows: samples.length,
    width: () => columns.length,
    cell: (row, column) => columns[column][row],
    line: (row) => row + 1,
  };
  const headings = ['geo_accession', ...annotations.map(({ name }) => name)];
  return new Table(grid, {
    headings,
    headed: true,
    rows: range(samples.length),
    columns: range(columns.length),
  });
}

export type GeoContent =
  { read(session: Session): Reading } | { sheet: Table; refusal: InputError };

/** A series matrix or a DataSet in SOFT format. */
export function openGeo(grid: Grid): GeoContent {
  const marker = (pattern: RegExp): number =>
    range(grid.rows).findIndex((row) => pattern.test(grid.cell(row, 0)));
  const begin = marker(/^!(series_matrix|dataset)_table_begin/);
  const end = marker(/^!(series_matrix|dataset)_table_end/);
  if (begin < 0) {
    throw new InputError(
      `${grid.source} is a GEO record without a table of all samples. Use the series matrix, the DataSet (GDS), or the counts among the supplementary files.`,
    );
  }
  if (end <= begin + 1)
    throw new InputError(
      `${grid.source}, line ${grid.line(grid.rows - 1)}: the file ends inside its table. Download it again.`,
    );
  const lines = range(begin).map((row) => gridRow(grid, row));
  const isSeries = grid.cell(begin, 0).startsWith('!series');
  const samples = gridRow(grid, begin + 1).filter((heading, column) =>
    isSeries ? column > 0 && heading !== '' : /^GSM\d+$/.test(heading),
  );
  const annotations = toAnnotations(
    isSeries ? seriesFacts(lines, samples) : datasetFacts(lines),
    samples,
  );
  if (end === begin + 2) {
    const refusal = new InputError(
      `${grid.source} is a GEO series matrix whose table is empty: it describes ${plural(samples.length, 'sample')} but has no values, as is usual for RNA-seq. Download the counts from the series' supplementary files, and import them with this file as their sample sheet.`,
    );
    return { sheet: asSheet(grid.source, samples, annotations), refusal };
  }
  const valueKind: ValueKind | undefined = lines.some(([line]) =>
    /^!dataset_value_type = (log|transformed)/.test(line),
  )
    ? 'logged'
    : undefined;
  return {
    read(session) {
      const table = frameTable(sliceGrid(grid, begin + 1, end), session, true);
      const { rows, genes, geneLabels } = geneRows(table, 0, 0, session);
      const wanted = new Set(samples);
      const columns = table.columns.filter((column) => wanted.has(table.headings[column]));
      const titles = annotations.find(({ name }) => name === 'title');
      return {
        format: isSeries ? 'GEO series matrix' : 'GEO DataSet',
        genes,
        geneLabels,
        sampleNames: samples,
        aliases: titles && [titles.values],
        values: readValues(table, { rows, columns }, session),
        annotations,
        valueKind,
      };
    },
  };
}
