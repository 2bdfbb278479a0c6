/** How often each verdict is given, and how often 95% intervals hold the truth: `[simulations] [refits]`. */
import { timeScales } from '../../engine/analysis/time-scales.ts';
import { bootstrapIntervals, bootstrapper } from '../../engine/analysis/uncertainty/bootstrap.ts';
import { curvatureIntervals } from '../../engine/analysis/uncertainty/curvature.ts';
import type { Interval } from '../../engine/analysis/uncertainty/interval.ts';
import { loopGainOf } from '../../engine/analysis/uncertainty/quantities.ts';
import { fitModel, simulateToggleSwitch } from '../../engine/index.ts';
import * as circuits from './circuits.ts';

const { circuitModel, design, drawCourse, fitCircuit, ONE_WAY, TOGGLE, UNCONNECTED } = circuits;
const [simulations = 200, refits = 0] = process.argv.slice(2).map(Number);

const linear =
  (truth: ReturnType<typeof circuitModel>, sampling = design()) =>
  (seed: number) => ({ truth, course: drawCourse(truth, seed, sampling) });
const even = design(6, [...Array(12).keys()]);

const MAIN = {
  Toggle: linear(circuitModel(TOGGLE)),
  'One-way': linear(circuitModel(ONE_WAY)),
  Unconnected: linear(circuitModel(UNCONNECTED)),
};
const HARDER = {
  'Toggle, times 0 to 11': linear(circuitModel(TOGGLE), even),
  'One-way, times 0 to 11': linear(circuitModel(ONE_WAY), even),
  'Negative feedback': linear(circuitModel([-0.5, 0.4, -0.4, -0.5])),
  'One-way, two series of six times': linear(circuitModel(ONE_WAY), design(2, [0, 1, 2, 4, 8, 12])),
  'Unconnected, opposed noise': linear(
    circuitModel(UNCONNECTED, {
      Qc: Float64Array.of(0.5, -0.4, -0.4, 0.5),
      P0: Float64Array.of(0.5, -0.4, -0.4, 0.5),
    }),
  ),
  'The paper’s A, one series': (seed: number) => {
    const { course, parameters } = simulateToggleSwitch({ seed, markers: true, genes: 2 });
    return { truth: parameters, course: { ...course, genes: ['g1', 'g2'] } };
  },
};

/** With learned loadings only the eigenvalues, here −0.2 ± i, can be covered. */
function freeBasis(genes: number) {
  const H = Float64Array.from({ length: 2 * genes }, (_, at) => Math.cos(at * at));
  const readout = { H, d: new Float64Array(genes), R: new Float64Array(genes).fill(0.1) };
  const scales = Array.from({ length: simulations }, (_, at) => {
    const course = drawCourse(circuitModel([-0.2, 1, -1, -0.2], readout), at + 1, design(2));
    return curvatureIntervals(course, {}, fitModel(course)).timeScales[0];
  });
  const holds = ({ lower, upper }: Interval, truth: number) =>
    lower !== null && upper !== null && lower <= truth && truth <= upper;
  const rates = percent(scales.map(({ rate }) => holds(rate, -0.2)));
  const turns = percent(scales.map(({ frequency }) => holds(frequency, 1)));
  console.log(`A damped cycle in two series of ${genes} genes: rate ${rates}, frequency ${turns}.`);
}

const percent = (hits: boolean[]) =>
  hits.length ? `${((100 * hits.filter(Boolean).length) / hits.length).toFixed(1)}%` : '–';

console.log(
  '| Circuit | Mutual | Not mutual | Undecided | A₁₂ | A₂₁ | Decay rates | Loop gain | Eigenvalues | Qc | R |',
);
console.log(`|${' --- |'.repeat(11)}`);
for (const [name, draw] of Object.entries(refits ? MAIN : { ...MAIN, ...HARDER })) {
  const verdicts: string[] = [];
  const covered: boolean[][] = Array.from({ length: 7 }, () => []);
  const note = (column: number, { lower, upper }: Interval, truth: number) => {
    if (lower !== null && upper !== null) covered[column].push(lower <= truth && truth <= upper);
  };
  for (let seed = 1; seed <= simulations; seed++) {
    const { truth, course } = draw(seed);
    const fitted = fitCircuit(course);
    const refit = bootstrapper(fitted, seed);
    const replicates = Array.from({ length: refits }, (_, index) => refit(index));
    const intervals = refits ? bootstrapIntervals(fitted, replicates) : fitted.result.uncertainty!;
    const { verdict, a12, a21, sides, loopGain } = fitted.describe(intervals);
    verdicts.push(verdict);
    note(0, a12, truth.A[1]);
    note(1, a21, truth.A[2]);
    sides.forEach(({ rate }, side) => note(2, rate, truth.A[3 * side]));
    note(3, loopGain, loopGainOf(truth.A));
    const rates = timeScales(truth.A).map(({ rate }) => rate);
    intervals.timeScales.forEach(({ rate }, at) => note(4, rate, rates[at] ?? rates[0]));
    for (const entry of intervals.parameters) {
      if (entry.name === 'Qc') note(5, entry, truth.Qc[3 * entry.row]);
      if (entry.name === 'R') note(6, entry, truth.R[entry.row]);
    }
  }
  const shares = ['mutual-repression', 'not-mutual-repression', 'undecided'].map((kind) =>
    verdicts.map((verdict) => verdict === kind),
  );
  console.log(`| ${[name, ...[...shares, ...covered].map(percent)].join(' | ')} |`);
}
if (!refits) [10, 200].forEach(freeBasis);
