import { InputError } from '../../../engine/errors.ts';
import { median } from '../../../engine/expression/matrix.ts';
import { unitOf } from '../../../engine/samples/time.ts';
import { commonest, range, share } from '../lists.ts';
import type { Session } from '../session.ts';
import {
  isDesignHeading,
  isDesignLabel,
  isGeneHeading,
  isTimeHeading,
  isTimeLetter,
  isTotal,
  isVagueId,
} from '../vocabulary.ts';
import { plural, quoted } from '../../../engine/words.ts';
import { gridRow } from './grid.ts';
import type { Grid } from './grid.ts';
import { isMissing, looksNumeric, parseNumber } from './numbers.ts';
import { Table } from './table.ts';

const LOOKAHEAD = 100;

const filled = (cells: readonly string[]): string[] => cells.filter((cell) => cell !== '');
const shape = (id: string): string => id.replace(/\d+/g, '0');
const isComment = (cell: string): boolean => cell.startsWith('#') && !isMissing(cell);
const isIdHeading = (cell: string): boolean => isGeneHeading(cell) || isVagueId(cell);

function isBlank(grid: Grid, row: number): boolean {
  for (let column = grid.width(row) - 1; column >= 0; column--)
    if (grid.cell(row, column) !== '') return false;
  return true;
}

/** Where the table starts among the first rows, past comments and titles. */
function firstTableRow(rows: readonly string[][]): number {
  const counts = rows.map((cells) => filled(cells).length);
  const typical = median(counts.slice(Math.floor(counts.length / 2)));
  const isWordy = (at: number): boolean => !rows[at].some(looksNumeric);
  // A row that starts as headers do, and is fuller than all above it, settles the matter.
  const plain = rows.slice(0, Math.ceil(rows.length / 2) + 1).findIndex((cells, at) => {
    const [lead = ''] = filled(cells);
    const isHeading = isIdHeading(lead) || (isDesignLabel(lead) && isWordy(at));
    const hasGaps =
      counts[at] > 1 &&
      cells.length >= typical &&
      at + 1 < rows.length &&
      !isWordy(at + 1) &&
      counts[at + 1] >= typical &&
      !isIdHeading(rows[at + 1][0]);
    return (
      isHeading &&
      !isComment(lead) &&
      (counts[at] >= typical || hasGaps) &&
      counts.slice(0, at).every((count) => count < counts[at])
    );
  });
  if (plain >= 0) return plain;
  const found = rows.findIndex((cells, at) => {
    const next = rows.at(at + 1);
    const [lead = ''] = filled(cells);
    // A header may start with #, but then numbers follow it directly.
    if (
      isComment(lead) &&
      (!next ||
        isComment(next[0]) ||
        isWordy(at + 1) ||
        cells.length !== next.length ||
        isIdHeading(next[0]))
    )
      return false;
    // One name alone heads a table of one sample, and no wider one.
    if (counts[at] === 1 && typical > 1)
      return (
        typical === 2 &&
        !lead.includes(' ') &&
        cells[0] === '' &&
        next !== undefined &&
        !isWordy(at + 1)
      );
    if (counts[at] <= typical / 2) return false;
    if (!next || counts[at + 1] <= counts[at] || isIdHeading(lead)) return true;
    // A fuller row comes next: the true header, unless it is the body under a short header.
    if (isIdHeading(next[0])) return false;
    if (!isWordy(at + 1)) return true;
    return isDesignHeading(next[0])
      ? counts[at + 1] === counts[at] + 1 && cells[0] === '' && counts[at] > 1
      : !rows.slice(at + 2).some((row) => row.some(looksNumeric));
  });
  return Math.max(found, 0);
}

/** Times rise, and start again for each condition. */
function couldBeTimes(cells: readonly string[]): boolean {
  const numbers = cells.map((cell) => parseNumber(cell.replace(',', '.'), 'point'));
  const restartsOnly = numbers.every(
    (value, at) => at === 0 || value >= numbers[at - 1] || value === numbers[0],
  );
  return restartsOnly && new Set(numbers).size > 1;
}

function hasHeader(first: readonly string[], body: readonly string[][], session: Session): boolean {
  const start =
    range(first.length).find((at) => first[at] !== '' || body.some((row) => row[at])) ?? 0;
  const [corner, ...rest] = first.slice(start);
  const numeric = range(first.length).filter(
    (at) => at > start && share(body, (row) => looksNumeric(row[at] ?? '')) > 0.5,
  );
  const above = numeric.map((at) => first[at]).filter((cell) => !isMissing(cell));
  const isLabel =
    corner === '' || isIdHeading(corner) || isDesignHeading(corner) || isTimeLetter(corner);
  if (isLabel || numeric.length === 0 || !above.every(looksNumeric)) return true;
  if (looksNumeric(corner) && rest.every((cell) => looksNumeric(cell) || isMissing(cell)))
    return session.options.header === 'yes';

  if (numeric.length === 1 && !session.options.header) return false;

  const likeAnId =
    /\d/.test(corner) && body.some((row) => shape(row[start] ?? '') === shape(corner));
  const guess = !likeAnId && couldBeTimes(above) ? 'yes' : 'no';
  const alternatives = [
    { value: 'yes', label: 'Names the samples' },
    { value: 'no', label: 'Is a gene' },
  ];
  const headed = session.choose('header', 'The first row', alternatives, guess) === 'yes';
  if (!session.options.header) {
    session.warn(
      `The first row (${quoted(corner)}) holds numbers, and was read as ${headed ? 'the names of the samples' : 'a gene: there is no header'}.`,
    );
  }
  return headed;
}

/** R writes no heading over the row names; a spreadsheet then moves the gap to the far end. */
function isShortHeader(
  first: readonly string[],
  body: readonly string[][],
  width: number,
): boolean {
  const used = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;
  const bodyUsed = commonest(body.map(used)) ?? 0;
  // A delimiter after every row looks the same, unless the first heading is a sample like the second.
  if (
    first.length === width - 1 &&
    /\d/.test(first[0]) &&
    shape(first[0]) === shape(first[1] ?? '') &&
    !looksNumeric(body[0][0])
  )
    return true;
  if (first[0] === '' || used(first) !== bodyUsed - 1) return false;
  if (first.length === width - 1 && bodyUsed === width && !isGeneHeading(first[0])) return true;
  const named = isIdHeading(first[0]) || isDesignHeading(first[0]);
  return (
    !named &&
    share(body, (row) => !looksNumeric(row[0])) > 0.5 &&
    share(body, (row) => looksNumeric(row[bodyUsed - 1] ?? '')) > 0.5
  );
}

/** Merged cells above the header, such as WT over its three columns, become part of the names. */
function withBanner(
  headings: readonly string[],
  banner: readonly string[] | undefined,
): string[] | null {
  if (!banner || banner[0] !== '' || filled(banner).length < 2) return null;
  let group = '';
  return headings.map((heading, at) => {
    group = banner[at] || group;
    return group && heading && !isIdHeading(heading) ? `${group} ${heading}` : heading;
  });
}

function isUnitsRow(cells: readonly string[]): boolean {
  const isUnit = (cell: string): boolean =>
    /^([[(]\D.*[\])]|a\.?u\.?|%|counts?|reads|tpm|[rf]pkm|cpm|units?)$/i.test(cell) ||
    unitOf(cell) !== null;
  const isBare = (cell: string): boolean => /^[-–]?$/.test(cell);
  return (
    cells.every((cell) => isUnit(cell) || isBare(cell)) &&
    (isBare(cells[0]) || cells.slice(1).some(isUnit))
  );
}

/** Sentences under the table, and totals. */
function withoutFootnotes(grid: Grid, rows: number[], session: Session): number[] {
  const isFootnote = (row: number, width: number): boolean => {
    const cells = filled(gridRow(grid, row));
    const isProse = /\S\s+\S/.test(cells[0]) && !cells.some(looksNumeric);
    return (
      (isComment(cells[0]) && !cells.some(looksNumeric)) ||
      isTotal(cells[0]) ||
      (isProse && (cells.length === 1 || grid.width(row) < width))
    );
  };
  const end = rows.findLastIndex((row) => !isFootnote(row, grid.width(rows[0]))) + 1;
  if (end === 0 || end === rows.length) return rows;
  session.note(
    `${grid.source}: the totals or notes from line ${grid.line(rows[end])} on (${quoted(filled(gridRow(grid, rows[end]))[0])}) are not data.`,
  );
  return rows.slice(0, end);
}

function checkWidths(grid: Grid, rows: readonly number[], width: number): void {
  for (const row of rows) {
    const cells = grid.width(row);
    if (cells === width || (cells > width && filled(gridRow(grid, row).slice(width)).length === 0))
      continue;
    const cause =
      cells < width
        ? 'A value may have been lost, or the file cut short.'
        : 'A name or a number may contain the delimiter.';
    throw new InputError(
      `${grid.source}, line ${grid.line(row)}, column ${Math.min(cells, width) + 1}: the row has ${plural(cells, 'cell')} where ${width} were expected. ${cause}`,
    );
  }
}

/** Finds the table in a grid. With `headed`, the first row is known to be the header, or not to be. */
export function frameTable(grid: Grid, session: Session, headed?: boolean): Table {
  const present = range(grid.rows).filter((row) => !isBlank(grid, row));
  if (present.length === 0) throw new InputError(`${grid.source} is empty.`);
  const comments = Math.max(0, present.findIndex((row) => !isComment(grid.cell(row, 0))) - 1);
  const lookahead = Math.max(
    8,
    Math.min(LOOKAHEAD, Math.ceil(2e5 / grid.width(present[present.length - 1]))),
  );
  const top = present.slice(comments, comments + lookahead).map((row) => gridRow(grid, row));
  const start = headed === undefined ? firstTableRow(top) : 0;
  const [first, ...sample] = top.slice(start);
  const width = commonest(sample.map((cells) => cells.length)) ?? first.length;

  const isShort = headed !== false && isShortHeader(first, sample, width);
  const hasHeadings = headed ?? (isShort || hasHeader(first, sample, session));
  let headings = !hasHeadings ? first.map(() => '') : isShort ? ['', ...first] : first;
  if (isShort)
    session.note(
      `${grid.source}: the header is one cell short, as R writes it, so the first column holds the names.`,
    );
  const bannered = hasHeadings ? withBanner(headings, top[start - 1]) : null;
  headings =
    bannered ?? headings.map((heading, at) => (at === 0 ? heading.replace(/^#\s*/, '') : heading));
  const titles = top.slice(0, bannered ? start - 1 : start).filter((cells) => !isComment(cells[0]));
  if (titles.length > 0) {
    session.note(
      `${grid.source}: skipped ${plural(titles.length, 'title row')}, from ${quoted(filled(titles[0])[0])}.`,
    );
  }

  const isHeaderAgain = (row: number): boolean =>
    hasHeadings && first.every((cell, at) => grid.cell(row, at) === cell);
  const isRemark = (row: number): boolean =>
    grid.width(row) !== width && isComment(grid.cell(row, 0));
  let rows = withoutFootnotes(
    grid,
    present
      .slice(comments + start + Number(hasHeadings))
      .filter((row) => !isHeaderAgain(row) && !isRemark(row)),
    session,
  );
  if (hasHeadings && rows.length > 1 && isUnitsRow(gridRow(grid, rows[0]))) {
    const units = gridRow(grid, rows[0]);
    headings = headings.map((heading, at) =>
      isTimeHeading(heading) && !isMissing(units[at] ?? '') ? `${heading} ${units[at]}` : heading,
    );
    session.note(`${grid.source}: line ${grid.line(rows[0])} holds units, not values.`);
    rows = rows.slice(1);
  }
  if (rows.length === 0)
    throw new InputError(`${grid.source} has only one row, so there is no table in it.`);

  const columns = range(headings.length).filter(
    (column) => headings[column] !== '' || rows.some((row) => grid.cell(row, column) !== ''),
  );
  checkWidths(grid, rows, (columns.at(-1) ?? 0) + 1);
  return new Table(grid, {
    headings: columns.map((column) => headings[column]),
    headed: hasHeadings,
    rows,
    columns,
  });
}
