/** The methods paragraph. Each sentence is there only if the run did what it says. */
import { DEFAULT_TOLERANCE, usesPriors, variantsOf } from '../../engine/model/methods.ts';
import { markerSets } from '../../engine/model/markers.ts';
import { PARAMETER_NAMES } from '../../engine/model/spec.ts';
import { plural } from '../../engine/words.ts';
import { constraintOn } from '../results/settings.ts';
import type { SavedRun } from './saved-run.ts';

export const CITATION =
  'Peter Halmos, Jonathan Pillow and David A. Knowles. System Identification for Continuous-time Linear Dynamical Systems.';

const LIST = new Intl.ListFormat('en-GB');
const UNITS = { s: 'seconds', min: 'minutes', h: 'hours', d: 'days' };

/** From the steps that preparation recorded to the voice of a paper. Any other step stands as it is. */
const REWORDINGS: [RegExp, string][] = [
  [/^Normalised /, 'Values were normalised '],
  [/^Transformed to /, 'Expression was transformed to '],
  [/^The values are used as they stand/, 'Values were neither normalised nor transformed'],
  [/^Kept (\S+) of \1 genes: those that reach /, 'All $1 genes were kept, having reached '],
  [/^Kept (.+) of (.+): those that reach (.+)\./, 'Of $2, the $1 that reached $3 were kept.'],
  [/^Kept (.+) of (.+): those that vary (.+)\./, 'Of $2, the $1 that varied $3 were kept.'],
  [/^Fitting the one gene\./, ''],
  [/^Fitting all .*/, ''],
  [/^Fitting (.+)\./, 'We selected $1.'],
];

type Sentence = string | false | undefined;

/** Less the dataset's selection of genes, where the model made its own. */
export function preparationSteps({ snapshot, model }: SavedRun): string[] {
  const ownGenes = model.genes || (model.toggle && !model.toggle.joint);
  return snapshot.steps.filter((step) => !(ownGenes && step.startsWith('Fitting')));
}

function data(run: SavedRun): Sentence[] {
  const { snapshot, dataset } = run;
  const { course, timeUnit } = snapshot;
  const times = [...new Set(course.times)].sort((a, b) => a - b);
  const [first, last] = [times[0], times[times.length - 1]].map((time) => +time.toPrecision(6));
  return [
    `The ${dataset.simulated ? 'simulated ' : ''}data were ${plural(course.times.length, 'sample')} in ${plural(course.seriesNames.length, 'series', 'series')}, at ${plural(times.length, 'time')} from ${first} to ${last}${timeUnit ? ` ${UNITS[timeUnit]}` : ''}.`,
    ...preparationSteps(run).map((step) =>
      REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), step),
    ),
  ];
}

function form({ model, result, snapshot, version }: SavedRun): Sentence[] {
  const { inputs } = snapshot.course;
  const { toggle } = model;
  const label = (id: string): string =>
    snapshot.geneLabels?.[snapshot.expressed.genes.indexOf(id)] || id;
  const sides = toggle && markerSets(toggle).map((ids) => ids.map(label).join(' + '));
  const kind =
    model.method === 'discrete'
      ? 'a discrete-time linear dynamical system, which takes one step between successive times whatever their distance (x ← F x + w, w ~ N(0, Q))'
      : `a continuous-time linear dynamical system (Halmos, Pillow and Knowles), dx = ${inputs ? '(A x + B u)' : 'A x'} dt + dw with Cov(dw) = Qc dt`;
  const constraints = PARAMETER_NAMES.flatMap((name) => {
    const constraint = constraintOn(model, name);
    return constraint ? `${name} was ${constraint}` : [];
  });
  return [
    `Using Driftline ${version}, we described ${plural(result.rows.length, 'gene')} by ${plural(result.parameters.mu0.length, 'latent state')} x following ${kind}, and observed as z = H x + d + v with v ~ N(0, R).`,
    inputs && `The piecewise-constant inputs u were ${LIST.format(inputs.names)}.`,
    sides &&
      `As a model of a toggle switch, the two states were tied to ${LIST.format(sides)}${toggle.sharedDecay ? ', with one decay rate for both' : ''}.`,
    toggle?.suggested && 'These markers were chosen by looking at the same data.',
    constraints.length > 0 && `${constraints.join('; ')}.`,
  ];
}

function estimator({ model }: SavedRun): string {
  const tolerance = `to a tolerance of ${model.tolerance ?? DEFAULT_TOLERANCE} in log-likelihood`;
  if (model.method === 'discrete') return `by expectation–maximisation, ${tolerance}`;
  if (model.method !== 'paper') {
    const objective = usesPriors(model) ? 'with weakly informative priors' : 'without priors';
    return `by maximising the exact likelihood ${objective}, using quasi-Newton and closed-form steps`;
  }
  const { update, refine, terms, noise, start } = variantsOf(model);
  const refinement = {
    frechet: 'refined by Newton-CG with the Fréchet derivative',
    series: `refined by Newton-CG with a series of ${terms} terms`,
    none: 'not refined',
  }[refine];
  return `by those authors’ expectation–maximisation algorithm (their Algorithm 2; ${update === 'auto' ? '' : `${update} `}closed-form update of A, ${refinement}; ${noise} estimator of Qc; ${start === 'random' ? 'random start' : 'started from the data'}), ${tolerance}`;
}

function estimation(run: SavedRun): Sentence[] {
  const { model, result, seed, comparison } = run;
  const learned = PARAMETER_NAMES.filter(
    (name) => result.parameters[name] && model[name]?.fixed !== true,
  );
  const likelihood = `log-likelihood ${result.logLikelihood.toFixed(2).replace('-', '−')}`;
  if (learned.length === 0)
    return [`No parameter was estimated: the model only smoothed the data (${likelihood}).`];
  const { starts, converged, iterations } = result;
  return [
    `Parameters were estimated ${estimator(run)} (seed ${seed}).`,
    model.stable && 'The dynamics were constrained to be stable.',
    !!model.sparsity && `The loadings had an L1 penalty of weight ${model.sparsity}.`,
    starts &&
      `The best of ${plural(starts.objectives.length, 'starting point')} was kept, and ${starts.agreeing} reached it.`,
    `The fit ${converged ? 'converged' : 'stopped without converging'} after ${plural(iterations, 'iteration')} (${likelihood}).`,
    comparison &&
      `Models with up to ${plural(comparison.candidates.length, 'state')} were compared by their error at held-out times, and the one-standard-error rule favoured ${comparison.chosen}.`,
  ];
}

function analyses({ result, bootstrap, heldOut, geneTable }: SavedRun): Sentence[] {
  const quick = result.uncertainty?.timeScales.some(({ rate }) => rate.status === 'estimated');
  return [
    result.curves
      ? 'Each gene’s trajectory is a regression on the smoothed states plus a Gaussian-process departure of its own, shown with a pointwise 95% band.'
      : 'Each gene’s trajectory is a linear function of the smoothed states, shown with a pointwise 95% band.',
    bootstrap
      ? `The 95% intervals of parameters come from a parametric bootstrap of ${plural(bootstrap.replicates ?? 0, 'converged refit')}.`
      : quick &&
        'The 95% intervals of parameters come from the curvature of the objective at the fit.',
    !geneTable?.untestable &&
      'Change over time was tested for each gene, apart from the fit, by a moderated F test of a linear spline against a constant in each series, with the Benjamini–Hochberg false discovery rate.',
    heldOut &&
      `The model was checked by refitting it ${heldOut.folds.length} times with sampling times held out, against linear interpolation.`,
  ];
}

export const methodsParagraph = (run: SavedRun): string =>
  [data, form, estimation, analyses]
    .flatMap((part) => part(run))
    .filter(Boolean)
    .join(' ');

export const methodsWithCitation = (run: SavedRun): string =>
  `${methodsParagraph(run)}\n\n${CITATION}`;
