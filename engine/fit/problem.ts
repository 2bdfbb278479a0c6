import { InputError } from '../errors.ts';
import type { BackwardPass } from '../inference/backward.ts';
import { mergeReplicates, type Observations } from '../inference/observations.ts';
import {
  type Constraints,
  isLearned,
  isUnconstrained,
  resolveConstraints,
  restrictToGenes,
} from '../model/constraints.ts';
import { type Course, selectGenes } from '../model/course.ts';
import { pinMarkers } from '../model/markers.ts';
import { type ModelSpec, PARAMETER_NAMES } from '../model/spec.ts';
import { buildTimeline, medianGap, sampledGaps, type Timeline } from '../model/timeline.ts';
import { checkCourse } from '../model/validate.ts';
import { listNames, plural } from '../words.ts';

/** Some genes of a course, with all that the fit needs to know of them. */
export interface GeneSet {
  readonly course: Course;
  readonly timeline: Timeline;
  readonly observations: Observations;
  readonly constraints: Constraints;
  /** Each gene's variance: the unit in which its noise and loadings are judged. Always positive. */
  readonly geneScales: Float64Array;
  readonly regularize: boolean;
}

/** A course and a model that have been checked against each other. */
export interface Problem extends GeneSet {
  readonly spec: ModelSpec;
  /** The rows of the original course that are kept. */
  readonly rows: number[];
  /** The median gap: the unit of time for starts and priors. */
  readonly gap: number;
  /** True when P0 was left to be learned from a single series, which cannot be done. */
  readonly holdsP0: boolean;
  readonly warnings: string[];
  /** From a host that has a thread to spare for the backward filter. It changes no result. */
  readonly backward?: BackwardPass;
}

/** How a host adds its `backward` to a problem. */
export type Equip = (problem: Problem) => Problem;

const heldP0 = (at: string): string =>
  `Starting uncertainty (P0) cannot be learned from one series, so it is held at ${at}.`;

/** The one warning that is no fault: every default fit of one series has it. */
export const BROAD_P0 = heldP0('a broad value');

export function defineProblem(whole: Course, spec: ModelSpec): Problem {
  checkCourse(whole);
  const pinned = pinMarkers(whole, spec);
  const { course } = pinned;
  const constraints = resolveConstraints(pinned.spec, course);
  const timeline = buildTimeline(course);
  const observations = mergeReplicates(course, timeline);
  const { R } = constraints;
  const stride = R.structure === 'full' ? course.genes.length + 1 : 1;
  const all: GeneSet = {
    course,
    timeline,
    observations,
    constraints,
    geneScales: observations.variances.map(
      (variance, g) => variance || (R.value?.[g * stride] ?? 1),
    ),
    regularize: spec.regularize ?? true,
  };
  const warnings = [...checkDesign(all), ...checkGaps(timeline)];
  const screened = screenGenes(all, warnings);
  const rows = screened.map((row) => pinned.rows[row]);
  const kept = subsetGenes(all, screened);
  checkGenes(kept, spec, warnings);

  const holdsP0 = course.seriesNames.length === 1 && isLearned(constraints.P0);
  if (holdsP0) warnings.push(constraints.P0.value ? heldP0('the value given') : BROAD_P0);
  return { ...kept, spec, rows, gap: medianGap(timeline) || 1, holdsP0, warnings };
}

export function subsetGenes(set: GeneSet, rows: readonly number[]): GeneSet {
  if (rows.length === set.course.genes.length) return set;
  const course = selectGenes(set.course, rows);
  return {
    ...set,
    course,
    observations: mergeReplicates(course, set.timeline),
    constraints: restrictToGenes(set.constraints, rows),
    geneScales: Float64Array.from(rows, (g) => set.geneScales[g]),
  };
}

/** True when a change of the states' basis, undone in H, leaves the model as free as it was. */
export function hasFreeBasis({ constraints, holdsP0 }: Problem): boolean {
  const { A, Qc, H, mu0, P0, B } = constraints;
  return [A, Qc, H, mu0, P0, B].every(isUnconstrained) && !(holdsP0 && P0.value);
}

export const sampledPoints = ({ replicates }: Timeline): number =>
  replicates.reduce((count, samples) => count + (samples > 0 ? 1 : 0), 0);

function checkDesign({ course, timeline, constraints }: GeneSet): string[] {
  if (!PARAMETER_NAMES.some((name) => isLearned(constraints[name]))) return [];
  const { states, A, Qc, H } = constraints;
  const points = sampledPoints(timeline);
  const series = course.seriesNames.length;
  const gaps = points - series;
  const learnsDynamics = isLearned(A) || isLearned(Qc);
  if (gaps === 0 && learnsDynamics) {
    throw new InputError(
      `${series > 1 ? 'Each series has' : 'The samples have'} only one time. ` +
        'A time course needs at least two different times in a series.',
    );
  }
  if (isUnconstrained(H) && points <= states) {
    throw new InputError(
      `${plural(points, 'time point')} cannot carry ${plural(states, 'state')}. ` +
        (points > 1 ? `Choose ${points - 1} or fewer.` : 'A time course needs at least two times.'),
    );
  }
  if (!learnsDynamics || gaps >= 2 * states + 1) return [];
  return [
    `${plural(gaps, 'interval')} between times say little about ${plural(states, 'state')}: ` +
      'treat the time scales as rough' +
      (states > 1 ? ', or choose fewer states.' : '.'),
  ];
}

function checkGaps(timeline: Timeline): string[] {
  const gaps = sampledGaps(timeline);
  const [shortest, median, longest] = [gaps[0], medianGap(timeline), gaps[gaps.length - 1]];
  if (!(shortest < 1e-6 * median || longest > 1e4 * median)) return [];
  const [from, to, usual] = [shortest, longest, median].map((gap) => Number(gap.toPrecision(2)));
  return [
    `The gaps between samples range from ${from} to ${to}, against a usual ${usual}. ` +
      'Check that all times are in one unit, and that replicates have exactly the same time.',
  ];
}

/** Leaves out the genes whose own parameters the data cannot give. */
function screenGenes({ course, observations, constraints }: GeneSet, warnings: string[]): number[] {
  const { states: n, H, d, R } = constraints;
  const m = course.genes.length;
  const rows: number[] = [];
  const constant: string[] = [];
  const sparse: string[] = [];
  // In a course of very few samples, a gene that has them all has as many as can be asked.
  const most = observations.counts.reduce((a, b) => Math.max(a, b), 0);
  for (let g = 0; g < m; g++) {
    const learnsNoise = R.free[R.structure === 'full' ? 0 : g] === 1;
    let unknowns = d.free[g] + (learnsNoise ? 1 : 0);
    for (let i = 0; i < n; i++) unknowns += H.free[g * n + i];
    const count = observations.counts[g];
    if (count < Math.min(unknowns, Math.max(most, 1))) sparse.push(course.genes[g]);
    else if (learnsNoise && observations.variances[g] === 0) constant.push(course.genes[g]);
    else rows.push(g);
  }
  const reasons: string[] = [];
  const report = (genes: string[], one: string, many: string): void => {
    if (genes.length === 0) return;
    const reason = genes.length === 1 ? one : many;
    reasons.push(`${plural(genes.length, 'gene')} ${reason} (${listNames(genes)})`);
  };
  report(constant, 'is constant', 'are constant');
  report(sparse, 'has too few values', 'have too few values');
  if (rows.length === 0) throw new InputError(`No gene can be fitted: ${reasons.join(' and ')}.`);
  warnings.push(...reasons.map((reason) => `Left out of the fit: ${reason}.`));
  return rows;
}

function checkGenes({ course, constraints }: GeneSet, spec: ModelSpec, warnings: string[]): void {
  const { states, H, R } = constraints;
  const genes = course.genes.length;
  const samples = course.times.length;
  const fullNoise = R.structure === 'full' && genes > 1;
  if (fullNoise && isLearned(R) && samples <= genes + states) {
    throw new InputError(
      `A full Measurement noise (R) for ${genes} genes needs more than ${genes + states} samples, ` +
        `and there are ${samples}. Make it diagonal.`,
    );
  }
  if (spec.sparsity && isLearned(H) && (fullNoise || genes <= states)) {
    throw new InputError(
      'Sparse loadings need more genes than states, and a diagonal or scalar Measurement noise (R).',
    );
  }
  if (isUnconstrained(H) && states > genes) {
    warnings.push(
      `There are more states (${states}) than genes (${genes}), so some states are seen only ` +
        'through the dynamics and are weakly determined.',
    );
  }
}
