/** What the window shows of a finished run. The thread keeps the last few runs smoothed. */
import type { Uncertainty } from '../../../engine/analysis/uncertainty/interval.ts';
import type { FitResult } from '../../../engine/fit/result.ts';
import type { ModelSpec } from '../../../engine/model/spec.ts';
import type { CallResult, Projection } from '../../api/index.ts';
import type { DatasetTruth } from '../../import/simulated/dataset.ts';
import {
  type AssessedRun,
  runCircuit,
  runIntervals,
  runPortrait,
  runTargets,
} from '../../results/circuit.ts';
import { type FittedRun, toFittedRun } from '../../results/fitted-run.ts';
import { expressedTrajectory, type GeneNames, listGenes } from '../../results/genes.ts';
import { runOverview } from '../../results/overview.ts';
import { projected } from '../../results/projection.ts';
import { stateTrajectories } from '../../results/states.ts';
import { compareWithTruth } from '../../results/truth.ts';
import type { Snapshot } from '../../store/prepared.ts';

const KEPT_RUNS = 3;
const TARGETS_SHOWN = 200;

/** What a run may have gained since it was sent here. */
export interface Assessment {
  quick: Pick<FitResult, 'uncertainty' | 'sharedNoise'>;
  model: ModelSpec;
  bootstrap?: Uncertainty;
}

const assessed = (run: FittedRun, { quick, ...rest }: Assessment): FittedRun & AssessedRun => ({
  ...run,
  ...rest,
  result: { ...run.result, ...quick },
});

const VIEWS = {
  overview: runOverview,
  states: (run: FittedRun, projection: Projection | undefined): CallResult<'result.states'> =>
    stateTrajectories(projected(run, projection)),
  genes: (run: FittedRun, names: GeneNames): CallResult<'result.genes'> => listGenes(run, names),
  /** `gene` indexes the expressed genes. */
  gene: (
    run: FittedRun,
    { gene, projection }: { gene: number; projection?: Projection },
  ): CallResult<'result.gene'> => expressedTrajectory(projected(run, projection), gene),
  intervals: (run: FittedRun, assessment: Assessment): CallResult<'result.intervals'> =>
    runIntervals(assessed(run, assessment)),
  circuit(fitted: FittedRun, assessment: Assessment): CallResult<'result.circuit'> {
    const run = assessed(fitted, assessment);
    const circuit = runCircuit(run);
    const ranked = runTargets(run, circuit);
    return {
      ...circuit,
      portrait: runPortrait(run, circuit),
      targets: [0, 1].map((side) =>
        ranked.filter((target) => target.side === side).slice(0, TARGETS_SHOWN),
      ),
    };
  },
  truth: (
    run: FittedRun,
    { model, truth }: { model: ModelSpec; truth: DatasetTruth },
  ): CallResult<'result.truth'> => compareWithTruth(run, model, truth),
};

export type Views = typeof VIEWS;

interface ViewRequest {
  /** Never the same for two runs, of any projects. */
  key: string;
  name: keyof Views;
  argument: unknown;
  saved?: { snapshot: Snapshot; result: FitResult };
}

const kept = new Map<string, FittedRun>();

/** Null when this thread does not have the run, and must be asked again with `saved`. */
export function view({ key, name, argument, saved }: ViewRequest): unknown {
  const run = kept.get(key) ?? (saved && toFittedRun(saved.snapshot, saved.result));
  if (!run) return null;
  kept.delete(key);
  kept.set(key, run);
  const [oldest] = kept.keys();
  if (kept.size > KEPT_RUNS) kept.delete(oldest);
  // A copy, since an output's arrays leave the thread and some of these are the run's own.
  return structuredClone(VIEWS[name](run, argument as never));
}
