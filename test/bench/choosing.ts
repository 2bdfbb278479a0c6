/** How often the automatic choice finds the true number of states, and how the analyses scale. */
import { compareStates, fitCriteria } from '../../engine/analysis/check/choose-states.ts';
import { scoreFold } from '../../engine/analysis/check/held-out.ts';
import { checkResiduals } from '../../engine/analysis/check/residuals.ts';
import { learnCurveModel } from '../../engine/analysis/curves/learn.ts';
import { fittedReadout, Predictor } from '../../engine/analysis/curves/predictor.ts';
import { geneTable } from '../../engine/analysis/genes/gene-table.ts';
import {
  type Course,
  createRandom,
  selectGenes,
  simulateCourse,
  smooth,
} from '../../engine/index.ts';
import { waves } from '../engine/analysis/check/waves.ts';
import { randomCase } from '../engine/arbitraries.ts';

const SIMULATIONS = 20;
const row = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);

async function choose(course: Course) {
  const { chosen } = await compareStates(
    course,
    {},
    {
      fold: async (spec, fold) => scoreFold(course, spec, fold),
      whole: async (spec) => fitCriteria(course, spec),
    },
  );
  return chosen;
}

async function recovery(paths: string, simulate: (states: number, seed: number) => Course) {
  row(`True states, ${paths}`, 'Too few', 'Right', 'Too many');
  for (const states of [1, 2, 3, 4]) {
    const counts = [0, 0, 0];
    for (let seed = 1; seed <= SIMULATIONS; seed++)
      counts[1 + Math.sign((await choose(simulate(states, seed))) - states)]++;
    row(states, ...counts);
  }
}

function simulated(genes: number, series: number, times: number) {
  const random = createRandom(1);
  const parameters = {
    A: Float64Array.of(-0.1, 0.4, -0.4, -0.1),
    Qc: Float64Array.of(0.2, 0, 0, 0.2),
    H: Float64Array.from({ length: 2 * genes }, random.normal),
    d: new Float64Array(genes),
    R: new Float64Array(genes).fill(0.2),
    mu0: new Float64Array(2),
    P0: Float64Array.of(1, 0, 0, 1),
  };
  const sampling = {
    times: Float64Array.from({ length: series * times }, (_, s) => s % times),
    series: Int32Array.from({ length: series * times }, (_, s) => Math.floor(s / times)),
    seriesNames: Array.from({ length: series }, (_, s) => `s${s}`),
  };
  return smooth(simulateCourse(parameters, sampling, random).course, parameters);
}

/** Processor time, which other work on the machine disturbs less than the clock. */
function timed<Out>(work: () => Out): [Out, string] {
  const before = process.cpuUsage();
  const out = work();
  const { user, system } = process.cpuUsage(before);
  return [out, ((user + system) / 1e6).toFixed(2)];
}

function scaling() {
  row(
    'Genes × series × times',
    'Curve model',
    'First gene',
    'Next gene',
    'Gene table',
    'Residuals',
  );
  for (const size of [
    [6000, 1, 24],
    [60_000, 1, 24],
    [10, 1, 100_000],
    [10, 10_000, 10],
  ]) {
    const posterior = simulated(size[0], size[1], size[2]);
    const { course, parameters } = posterior;
    const [model, learning] = timed(() => learnCurveModel(posterior));
    let predictor: Predictor | undefined;
    const draw = (gene: number) => () =>
      (predictor ??= new Predictor(posterior, model, course)).curves(
        selectGenes(course, [gene]),
        fittedReadout(parameters, [gene]),
      );
    const works: (() => unknown)[] = [
      draw(0),
      draw(1),
      () => geneTable(posterior, model, course),
      () => checkResiduals(posterior),
    ];
    const name = size.map((count) => count.toLocaleString('en-US')).join(' × ');
    row(name, learning, ...works.map((work) => timed(work)[1]));
  }
}

scaling();
console.log();
await recovery('smooth', (states, seed) => waves({ states, seed }));
console.log();
await recovery(
  'rough',
  (states, seed) => randomCase({ seed, states, genes: 30, times: 20 }).course,
);
