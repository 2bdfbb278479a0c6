import type { Dynamics } from '../inference/chain.ts';
import { simulateCounts } from './counts.ts';
import { simulateStates } from './linear.ts';
import { createRandom } from './random.ts';
import { samplingOf } from './toggle-switch.ts';
import { type KnownCourse, splitSeries, statesOnPaths, withGrid } from './truth.ts';

/** Genes that answer the states alike. They are named by the prefix and a number. */
export interface GeneModule {
  readonly name: string;
  readonly prefix: string;
  readonly size: number;
  /** A typical member's loading on each state. */
  readonly loadings: readonly number[];
}

/** A linear system, the modules that read it out, and how it is sampled. */
export interface ModularSystem extends Pick<Dynamics, 'A' | 'Qc'> {
  readonly stateNames: string[];
  /** Each series' name, and its states at the first time. */
  readonly starts: Readonly<Record<string, readonly number[]>>;
  readonly modules: readonly GeneModule[];
  readonly times: readonly number[];
  readonly replicates: number;
}

const DISPERSION = 0.02;
/** The standard deviation of the logarithm of a member's strength. */
const STRENGTH_SPREAD = 0.35;
/** How far a member's loadings stray from its module's, as a share of their size. */
const STRAY = 0.2;

export const membersOf = ({ prefix, size }: GeneModule): string[] =>
  Array.from({ length: size }, (_, member) => `${prefix}${member + 1}`);

/** Draws the system's paths, and read counts whose log means are linear in them. */
export function simulateModules(system: ModularSystem, seed: number): KnownCourse {
  const { A, Qc, stateNames, modules } = system;
  const random = createRandom(seed);
  const seriesNames = Object.keys(system.starts);
  const series = seriesNames.length;
  const starts = Object.values(system.starts).map((start) => Float64Array.from(start));
  const grid = withGrid(system.times);
  const dynamics = { A, Qc, mu0: starts[0], P0: new Float64Array(A.length) };
  const states = simulateStates(dynamics, samplingOf({ times: grid, series }), random, starts);
  const drawn = { times: Float64Array.from(grid), paths: splitSeries(states, series) };

  const genes = modules.flatMap(membersOf);
  const H = Float64Array.from(
    modules.flatMap((module) =>
      membersOf(module).flatMap(() => {
        const strength = Math.exp(STRENGTH_SPREAD * random.normal());
        const stray = STRAY * Math.hypot(...module.loadings);
        return module.loadings.map((loading) => strength * (loading + stray * random.normal()));
      }),
    ),
  );
  const sampling = samplingOf({ times: system.times, replicates: system.replicates, series });
  const readout = { H, genes: genes.length, markers: 0, dispersion: DISPERSION };
  const values = simulateCounts(readout, statesOnPaths(drawn, sampling), random);
  return {
    course: { ...sampling, seriesNames, genes, values },
    truth: {
      ...drawn,
      stateNames,
      label: 'Arbitrary units',
      drifts: [{ name: 'True', A }],
      notes: ['The logarithms of the mean counts are linear in these states.'],
    },
  };
}
