import { assessFit } from '../../engine/analysis/assess.ts';
import { checkResiduals } from '../../engine/analysis/check/residuals.ts';
import { geneTable } from '../../engine/analysis/genes/gene-table.ts';
import type { Circuit, GeneTable, Residuals, RunIntervals, RunOverview } from '../api/index.ts';
import { runCircuit, runIntervals } from '../results/circuit.ts';
import { toFittedRun, type FittedRun } from '../results/fitted-run.ts';
import { runOverview } from '../results/overview.ts';
import type { SavedRun } from './saved-run.ts';

/** A run with everything that can be worked out without fitting again. */
export interface AnalysedRun extends SavedRun, FittedRun {
  overview: RunOverview;
  geneTable: GeneTable;
  intervals: RunIntervals;
  residuals: Residuals;
  circuit?: Circuit;
}

export function analyseRun(saved: SavedRun): AnalysedRun {
  const { snapshot, model } = saved;
  const result = saved.result.uncertainty
    ? saved.result
    : assessFit(snapshot.course, model, saved.result);
  const run = { ...saved, ...toFittedRun(snapshot, result) };
  const { posterior } = run;
  return {
    ...run,
    overview: runOverview(run),
    geneTable: saved.geneTable ?? geneTable(posterior, result.curves, snapshot.expressed),
    intervals: runIntervals(run),
    residuals: checkResiduals(posterior),
    circuit: run.model.toggle && runCircuit(run),
  };
}
