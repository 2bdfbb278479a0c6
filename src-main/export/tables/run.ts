import { seriesStates } from '../../../engine/index.ts';
import { reportParameters } from '../../../engine/model/parameters.ts';
import type { Table } from '../../../engine/table.ts';
import { runTargets } from '../../results/circuit.ts';
import type { AnalysedRun } from '../analysed-run.ts';
import { toCsv } from '../csv.ts';
import { CITATION, methodsParagraph } from '../methods.ts';
import { fitsWorksheet, toWorkbook } from '../workbook.ts';
import { analysisTables, reportCheck } from './checks.ts';
import { circuitTables } from './circuit.ts';
import { fitTables } from './fit.ts';
import { geneRows, smoothedRows } from './genes.ts';

type Tables = Record<string, Table>;

function sampleRows({ snapshot: { samples, course, sizeFactors } }: AnalysedRun): Table {
  return [
    ['sample', 'time', 'series', 'condition', 'replicate', 'sizeFactor'],
    ...samples.map(({ name, condition, replicate }, s) => [
      name,
      course.times[s],
      course.seriesNames[course.series[s]],
      condition ?? '',
      replicate ?? '',
      sizeFactors[s],
    ]),
  ];
}

/** The tables of `fit --out`, with the samples and the smoothed curves besides. */
export function runTables(run: AnalysedRun): Tables {
  const { snapshot, result, posterior, intervals, circuit, comparison, heldOut, residuals } = run;
  return {
    genes: geneRows(snapshot, result, run.geneTable),
    smoothed: smoothedRows(snapshot, posterior, result),
    samples: sampleRows(run),
    ...circuitTables(
      { intervals, inputs: snapshot.course.inputs?.names, toggle: circuit },
      result,
      circuit && runTargets(run, circuit),
    ),
    ...fitTables({
      genes: posterior.course.genes,
      trace: result.trace,
      parameters: reportParameters(result.parameters),
      series: seriesStates(posterior),
      predictions: [],
    }),
    ...analysisTables({ comparison, check: { heldOut, ...reportCheck(snapshot, residuals) } }),
  };
}

export const csvFiles = (tables: Tables): Record<string, string> =>
  Object.fromEntries(Object.entries(tables).map(([name, table]) => [`${name}.csv`, toCsv(table)]));

/** The last sheet says where the numbers came from, and names any table too large for a sheet. */
export function runWorkbook(run: AnalysedRun, tables: Tables): Promise<Uint8Array> {
  const fitting = Object.entries(tables).filter(([, table]) => fitsWorksheet(table));
  const tooLarge = Object.keys(tables).filter((name) => !fitsWorksheet(tables[name]));
  const about = [
    ['Run', run.summary.name],
    ['Dataset', run.dataset.name],
    ['Values', run.overview.valueLabel],
    ['Time unit', run.snapshot.timeUnit ?? 'not given'],
    ['Methods', methodsParagraph(run)],
    ['Reference', CITATION],
    ...tooLarge.map((name) => [
      'Left out',
      `${name} is too large for a worksheet. It is among the CSV tables.`,
    ]),
  ];
  return toWorkbook({ ...Object.fromEntries(fitting), about });
}
