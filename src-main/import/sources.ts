import { InputError } from '../../engine/errors.ts';
import type { SourceFile } from './dataset.ts';
import { readSampleRows } from './formats/course.ts';
import { isGct, readGct } from './formats/gct.ts';
import { isGeo, openGeo } from './formats/geo.ts';
import { isHdf5, readH5ad } from './formats/h5ad.ts';
import { guessLayout, holdsCoordinates, timeColumnOf } from './formats/layout.ts';
import { readLong } from './formats/long.ts';
import { sampleColumns } from './formats/columns.ts';
import { readMatrix } from './formats/matrix.ts';
import { findQuantifier, readQuantified, STAR } from './formats/quantifiers.ts';
import type { Quantifier } from './formats/quantifiers.ts';
import { readTraces } from './formats/traces.ts';
import { isWorkbook, openWorkbook } from './formats/workbook.ts';
import { range } from './lists.ts';
import type { Layout } from './options.ts';
import type { Reading } from './reading.ts';
import type { Session } from './session.ts';
import { decode } from './table/decode.ts';
import { frameTable } from './table/frame.ts';
import { gridRow } from './table/grid.ts';
import type { Grid } from './table/grid.ts';
import { textGrid } from './table/split.ts';
import type { Table } from './table/table.ts';
import { listNames, plural } from '../../engine/words.ts';

/** A file, or a worksheet, once it is known what it holds. */
export interface Source {
  name: string;
  size: number;
  /** What opening it noted and chose, which counts only if it is used. */
  session: Session;
  /** Throws, saying what the file is, when it holds no measurements. */
  read(session: Session): Reading | Promise<Reading>;
  /** `broken` could not be opened; `unknown` is a table of no known shape. */
  role: 'data' | 'sheet' | 'unknown' | 'broken';
  /** Files of one family are parts of one dataset. */
  family?: string;
  quantifier?: Quantifier;
  /** Where it may serve as a sample sheet or a transcript table. */
  table?: Table;
  layout?: Layout;
  error?: InputError;
}

type Content = Omit<Source, 'name' | 'size' | 'session'>;

const LAYOUT_NAMES: { value: Layout; label: string }[] = [
  { value: 'genes-in-rows', label: 'Genes in rows' },
  { value: 'samples-in-rows', label: 'Samples in rows' },
  { value: 'long', label: 'Long: one value to a row' },
  { value: 'traces', label: 'Traces of single cells' },
];

function refusal(role: Source['role'], error: InputError): Content {
  return {
    role,
    error,
    read: () => {
      throw error;
    },
  };
}

/** What a table is, when it is not one of measurements. */
function describe(table: Table, isSheet: boolean): string {
  const { source, header, rows, columns, kinds } = table;
  if (isSheet) {
    return `${source} looks like a sample sheet: it describes ${plural(rows, 'sample')} (${listNames(header, 6)}) but holds no expression values. Import it together with the counts.`;
  }
  if (columns.length < 2)
    return `${source} is plain text or a list, not a table: its lines are not divided into columns.`;
  if (!kinds.includes('number'))
    return `${source} holds text but no column of numbers, so there are no expression values in it.`;
  if (holdsCoordinates(table))
    return `${source} lists places in a genome, as a BED or GTF file does, not expression values.`;
  if (table.headed)
    return `${source} has neither a column of gene ids nor one of times. Its columns are ${listNames(header, 8)}.`;
  return `${source} is ${plural(rows, 'row')} of numbers without a header, gene ids or a long column of rising times. It may be a list of settings or treatments, not of measurements.`;
}

function readTable(table: Table, guess: Layout | 'sheet' | null, session: Session): Reading {
  const isHopeless = table.columns.length < 2 || !table.kinds.includes('number');
  if (isHopeless || (guess === 'sheet' && !session.options.layout))
    throw new InputError(describe(table, guess === 'sheet'));
  const known =
    guess === null || guess === 'sheet' ? { question: describe(table, guess === 'sheet') } : guess;
  switch (session.choose('layout', 'Layout', LAYOUT_NAMES, known) as Layout) {
    case 'genes-in-rows':
      return readMatrix(table, session);
    case 'samples-in-rows':
      return readSampleRows(table, session);
    case 'long':
      return readLong(table, timeColumnOf(table, session.options), session);
    case 'traces':
      return readTraces(table, session);
  }
}

function openGrid(grid: Grid, session: Session): Content {
  if (grid.rows > 0 && isGct(grid))
    return { role: 'data', read: (within) => readGct(grid, within) };
  if (grid.rows > 0 && isGeo(grid)) {
    const geo = openGeo(grid);
    return 'read' in geo
      ? { role: 'data', ...geo }
      : { ...refusal('sheet', geo.refusal), table: geo.sheet };
  }
  const table = frameTable(grid, session);
  if (
    table.headings[0] === 'Status' &&
    table.head(0, 20).some((name) => name.startsWith('Unassigned_'))
  ) {
    const message = `${grid.source} is the summary that featureCounts writes beside its counts: it says how many reads were assigned, and has no genes. Import the file of the same name without ".summary".`;
    return refusal('unknown', new InputError(message));
  }
  const guess = guessLayout(table, session.options);
  const read = (within: Session): Reading => readTable(table, guess, within);
  if (guess === null || guess === 'sheet') return { role: guess ?? 'unknown', table, read };
  const isOneSample = guess === 'genes-in-rows' && sampleColumns(table).length === 1;
  const family =
    guess === 'traces'
      ? 'traces'
      : isOneSample
        ? `one sample in ${table.columns.length} columns`
        : undefined;
  return { role: 'data', table, read, family, layout: guess };
}

function openText(file: SourceFile, session: Session): Content {
  const text = decode(file, session);
  const head = textGrid(file.name, text.slice(0, 5000));
  const first = range(head.rows)
    .map((row) => gridRow(head, row))
    .find((cells) => cells.some(Boolean) && !cells[0].startsWith('#'));
  const quantifier = findQuantifier(first ?? []);
  if (!quantifier) return openGrid(textGrid(file.name, text), session);
  const isGeneLevel = /genes\.sf/.test(file.name);
  const program = isGeneLevel
    ? { ...quantifier, format: `${quantifier.format} by gene`, transcripts: false }
    : quantifier;
  return {
    role: 'data',
    family: program.format,
    quantifier: program,
    read: quantifiedReader(file, program),
  };
}

/** Decodes the file anew, so that a hundred of them are never in memory as text together. */
function quantifiedReader(file: SourceFile, program: Quantifier): Source['read'] {
  return (session) => {
    const grid = textGrid(file.name, decode(file, session));
    return readQuantified(
      frameTable(grid, session, program === STAR ? false : undefined),
      program,
      session,
    );
  };
}

/** Known by content, never by extension. A workbook may give a second source: its sample sheet. */
export async function openFile(
  file: SourceFile,
  all: readonly SourceFile[],
  parent: Session,
): Promise<Source[]> {
  const session = parent.fork();
  const source = (name: string, open: () => Content): Source => {
    try {
      return { name, size: file.bytes.length, session, ...open() };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { name, size: file.bytes.length, session, ...refusal('broken', error) };
    }
  };
  if (isHdf5(file)) {
    const role = /(^|\/)abundance\.h5$/.test(file.name) ? 'unknown' : 'data';
    return [source(file.name, () => ({ role, read: (within) => readH5ad(file, within) }))];
  }
  if (!isWorkbook(file)) return [source(file.name, () => openText(file, session))];
  return openWorkbook(file, session, all.filter(isWorkbook).length === 1).then(
    ([grid, ...others]) => [
      source(file.name, () => openGrid(grid, session)),
      ...others.map((other) => ({
        ...source(other.source, () => openGrid(other, session)),
        role: 'sheet' as const,
        size: 0,
      })),
    ],
    (error: unknown) => [
      source(file.name, () => {
        throw error;
      }),
    ],
  );
}
