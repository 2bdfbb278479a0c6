import { gram, identity, product, transpose } from '../linalg/dense.ts';
import { cholesky, inverseFromCholesky } from '../linalg/cholesky.ts';
import {
  circuitVelocity,
  lineariseToggle,
  toggleEquilibria,
  type TogglePoint,
  withSteadyMrna,
} from '../model/toggle-switch.ts';
import { reactionsAtMost, simulateCircuit } from './circuit.ts';
import { simulateCounts } from './counts.ts';
import { simulateValues } from './linear.ts';
import { createRandom } from './random.ts';
import type { Cultures, Experiment } from './settings.ts';
import { MARKER_GENES, samplingOf } from './toggle-switch.ts';
import { type KnownCourse, statesOnPaths, type Truth, withGrid } from './truth.ts';

/** About a tenth of a second's work. */
const EXACT_REACTIONS = 3e6;
/** Each repressor's start, as a multiple of the level at which they balance. */
const PUSHES: readonly TogglePoint[] = [
  [2, 0.5],
  [0.5, 2],
  [0.25, 0.3],
  [3.5, 3],
];

/** The repressors' amounts in nM. */
export interface CulturePaths extends Pick<Truth, 'times' | 'paths'> {
  /** False when there were too many reactions to draw one by one. */
  readonly exact: boolean;
}

function startsOf({ rates, start }: Cultures): TogglePoint[] {
  const equilibria = toggleEquilibria(rates);
  const [level] = equilibria[equilibria.length >> 1].point;
  if (start === 'pushed') return PUSHES.map(([one, other]) => [one * level, other * level]);
  if (start === 'balanced' || equilibria.length === 1) return [[level, level]];
  return [equilibria[2].point, equilibria[0].point];
}

/** Each series has its own random stream, so adding one leaves the others as they were. */
export function simulateCultures(cultures: Cultures): CulturePaths {
  const { rates, volume, series, seed } = cultures;
  const times = withGrid(cultures.times, 0);
  const starts = startsOf(cultures);
  const exact =
    reactionsAtMost(rates, samplingOf({ times, series }), { volume, starts }) <= EXACT_REACTIONS;
  const paths = Array.from({ length: series }, (_, s) =>
    simulateCircuit(
      rates,
      samplingOf({ times }),
      { volume, starts: [starts[s % starts.length]], leaps: !exact },
      createRandom(seed, 1 + s),
    ),
  );
  return { times: Float64Array.from(times), paths, exact };
}

/** The scale on which a read-out is linear in a repressor's amount. */
interface Scale {
  readonly label: string;
  of(amount: number): number;
  slope(amount: number): number;
}

function scaleOf({ readout, rates: { dissociation } }: Experiment): Scale {
  if (readout === 'gaussian') return { label: 'nM', of: (amount) => amount, slope: () => 1 };
  return {
    label: 'log2(nM + KR)',
    of: (amount) => Math.log2(amount + dissociation),
    slope: (amount) => Math.LOG2E / (amount + dissociation),
  };
}

/**
 * The least-squares slope of the rate equations' velocity on the states, all along the sampled stretch
 * of the paths: what a linear fit in continuous time aims at.
 */
function averageDrift(experiment: Experiment, { times, paths }: CulturePaths): Float64Array {
  const { rates } = experiment;
  const first = times.indexOf(Math.min(...experiment.times));
  const amounts = Float64Array.from(paths.flatMap((path) => [...path.subarray(2 * first)]));
  const scale = scaleOf(experiment);
  const velocities = amounts.map((amount, at) => {
    const point: TogglePoint = [amounts[at & ~1], amounts[at | 1]];
    const velocity = circuitVelocity(rates, withSteadyMrna(rates, point));
    return scale.slope(amount) * velocity[1 + 2 * (at % 2)];
  });
  const levels = amounts.map(scale.of);
  const means = [0, 1].map((side) =>
    levels.reduce((total, level, at) => total + (at % 2 === side ? 2 * level : 0), 0),
  );
  const centred = levels.map((level, at) => level - means[at % 2] / levels.length);
  return product(
    product(transpose(velocities, 2), centred, levels.length / 2),
    inverseFromCholesky(cholesky(gram(centred, 2), 2), 2),
    2,
  );
}

/** The two stable equilibria are mirror images, so one stands for both. */
function localDrifts(experiment: Experiment): Truth['drifts'] {
  const { slope } = scaleOf(experiment);
  const equilibria = toggleEquilibria(experiment.rates);
  const names =
    equilibria.length === 1 ? ['True, at rest'] : ['True, with 2 on', 'True, at tipping point'];
  return names.map((name, index) => {
    const { point } = equilibria[index];
    const { A } = lineariseToggle(experiment.rates, point);
    return { name, A: A.map((rate, at) => (rate * slope(point[at >> 1])) / slope(point[at % 2])) };
  });
}

/** Samples the very paths of `simulateCultures`, through the two repressors' own genes and others. */
export function simulateExperiment(experiment: Experiment): KnownCourse {
  const { genes, rates, dispersion } = experiment;
  const cultures = simulateCultures(experiment);
  const sampling = samplingOf(experiment);
  const amounts = statesOnPaths(cultures, sampling);
  const scale = scaleOf(experiment);
  const counted = experiment.readout === 'counts';

  const random = createRandom(experiment.seed);
  const H = Float64Array.from({ length: 2 * genes }, () => random.normal());
  H.set(identity(2));
  const d = new Float64Array(genes);
  const usual = scale.of(toggleEquilibria(rates).at(-1)?.point[0] ?? 0);
  const values = counted
    ? simulateCounts(
        { H, genes, markers: 2, dispersion },
        amounts.map((amount) => Math.LN2 * (scale.of(amount) - usual)),
        random,
      )
    : simulateValues({ H, d, R: d.map(() => experiment.noise ** 2) }, amounts, random);

  const names = Array.from(d, (_, g) => MARKER_GENES.at(g) ?? `simTarget${g - 1}`);
  return {
    course: { ...sampling, genes: names, values },
    truth: {
      stateNames: [...MARKER_GENES],
      label: scale.label,
      times: cultures.times,
      paths: cultures.paths.map((path) => path.map(scale.of)),
      drifts: [
        { name: 'True, as sampled', A: averageDrift(experiment, cultures) },
        ...localDrifts(experiment),
      ],
      notes: [
        'The circuit is not linear, so its rates differ from place to place, and a linear fit describes the neighbourhood that was sampled. The true rates “as sampled” are the best linear summary of the rate equations along the paths, with the mRNAs taken to keep up.',
        ...(counted
          ? [
              'Counts follow a repressor’s amount plus KR and are logged, so the true paths and rates are given on that log scale.',
            ]
          : []),
      ],
    },
  };
}
