import { InputError } from '../../../engine/errors.ts';
import { range } from '../lists.ts';
import type { Reading } from '../reading.ts';
import type { Session } from '../session.ts';
import { frameTable } from '../table/frame.ts';
import { gridRow, sliceGrid } from '../table/grid.ts';
import type { Grid } from '../table/grid.ts';
import { readValues } from '../table/values.ts';
import { plural } from '../../../engine/words.ts';
import { geneRows } from './matrix.ts';

export function isGct(grid: Grid): boolean {
  return /^#1\.[23]$/.test(grid.cell(0, 0));
}

/** The second line gives the rows and samples and, in version 1.3, how many annotations each has. */
export function readGct(grid: Grid, session: Session): Reading {
  const sizes = grid.rows > 2 ? gridRow(grid, 1).join(' ').trim().split(/\s+/).map(Number) : [];
  if (sizes.length < 2 || !sizes.every((size) => Number.isInteger(size) && size >= 0)) {
    throw new InputError(
      `${grid.source}, line 2: a GCT file gives its numbers of rows and columns here.`,
    );
  }
  const [genes, samples, rowFacts = 1, sampleFacts = 0] = sizes;
  const table = frameTable(sliceGrid(grid, 2, grid.rows), session, true);
  if (table.rows !== genes + sampleFacts || table.columns.length !== 1 + rowFacts + samples) {
    throw new InputError(
      `${grid.source}, line 2: ${plural(genes, 'row')} and ${plural(samples, 'sample')} are promised, but the table has ${table.rows - sampleFacts} and ${table.columns.length - 1 - rowFacts}. The file may have been cut short or edited.`,
    );
  }
  const columns = table.columns.slice(1 + rowFacts);
  const { rows, ...ids } = geneRows(table, 0, sampleFacts, session);
  const descriptions = sizes.length === 2 ? rows.map((row) => table.cell(row, 1)) : [];
  const areSymbols =
    descriptions.length > 0 &&
    descriptions.every((text) => /^\S+$/.test(text)) &&
    new Set(descriptions).size > rows.length / 2;
  return {
    format: `GCT ${grid.cell(0, 0).slice(1)}`,
    genes: ids.genes,
    geneLabels: areSymbols ? descriptions : ids.geneLabels,
    sampleNames: columns.map((column) => table.headings[column]),
    values: readValues(table, { rows, columns }, session),
    annotations: range(sampleFacts).map((row) => ({
      name: table.cell(row, 0),
      // The Connectivity Map's spelling of missing.
      values: columns.map((column) => table.cell(row, column).replace(/^-666$/, '')),
    })),
  };
}
