import { InputError } from '../../../engine/errors.ts';
import { median } from '../../../engine/expression/matrix.ts';
import { best, range, spread } from '../lists.ts';
import type { Reading } from '../reading.ts';
import type { Session } from '../session.ts';
import type { Table } from '../table/table.ts';
import { columnAnnotation, readValues } from '../table/values.ts';
import { plural } from '../../../engine/words.ts';

const MAX_CHANNELS = 6;

/** Columns of one channel resemble each other more than they resemble their neighbours. */
function guessChannels(values: Float64Array, times: number, width: number): number {
  const distance = (lag: number): number =>
    median(
      spread(width - lag, 200).flatMap((column) =>
        spread(times, 100)
          .map((row) => Math.abs(values[row * width + column] - values[row * width + column + lag]))
          .filter((gap) => !Number.isNaN(gap)),
      ),
    );
  const sizes = range(MAX_CHANNELS + 1).filter(
    (size) => size > 1 && width % size === 0 && width >= 2 * size,
  );
  const closest = distance(best(sizes, (size) => -distance(size)) ?? 1);
  const neighbours = distance(1);
  // Multiples of the true size do as well as it does, so take the smallest that comes near.
  return (
    sizes.find(
      (size) => distance(size) < 0.7 * neighbours && distance(size) < (closest + neighbours) / 2,
    ) ?? 1
  );
}

/** A column of times, then one group of columns for each cell. Each cell is a series. */
export function readTraces(table: Table, session: Session): Reading {
  const columns = table.columns.slice(1);
  const wide = readValues(table, { columns }, session);
  if (session.channels === null && !session.options.channels) {
    const count = guessChannels(wide, table.rows, columns.length);
    session.channels = range(count).map((channel) => `channel ${channel + 1}`);
    session.warn(
      `The first column was read as time, and the others as cells with ${plural(count, 'channel')} each, judging by which columns resemble each other. Name the channels to confirm or change that.`,
    );
  }
  const genes = (session.channels = session.options.channels ?? session.channels ?? []);
  if (genes.length === 0 || columns.length % genes.length !== 0) {
    throw new InputError(
      `${table.source} has ${plural(columns.length, 'column')} after the time, which cannot be cells of ${plural(genes.length, 'channel')} each.`,
    );
  }

  const samples = (columns.length / genes.length) * table.rows;
  const rows = range(samples).map((sample) => sample % table.rows);
  const cellOf = (sample: number): number => Math.floor(sample / table.rows);
  const values = new Float64Array(genes.length * samples).map((_, at) => {
    const sample = at % samples;
    return wide[
      rows[sample] * columns.length + cellOf(sample) * genes.length + Math.floor(at / samples)
    ];
  });
  return {
    format: 'Traces of single cells',
    genes,
    geneLabels: null,
    sampleNames: rows.map((row, sample) => `cell ${cellOf(sample) + 1} row ${row + 1}`),
    unnamed: true,
    values,
    annotations: [
      {
        ...columnAnnotation(table, 0, rows, session),
        name: table.headings[0] || 'time',
        isTime: true,
      },
      { name: 'cell', values: rows.map((_, sample) => `cell ${cellOf(sample) + 1}`) },
    ],
    course: true,
    followed: true,
    valueKind: 'other',
  };
}
