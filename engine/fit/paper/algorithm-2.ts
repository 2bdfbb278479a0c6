import { InputError } from '../../errors.ts';
import type { Smoothed } from '../../inference/rts.ts';
import { choleskyInPlace, inverseFromCholesky } from '../../linalg/cholesky.ts';
import { allFinite } from '../../linalg/dense.ts';
import { eigen } from '../../linalg/eigen.ts';
import { load, store } from '../../linalg/kernels.ts';
import { isLearned } from '../../model/constraints.ts';
import { Discretiser, type Transitions } from '../../model/discretise.ts';
import { type PaperVariants, variantsOf } from '../../model/methods.ts';
import { NoiseMap } from '../../model/noise-map.ts';
import type { Parameters } from '../../model/parameters.ts';
import { PARAMETER_LABELS } from '../../model/spec.ts';
import { longestOf, type Timeline } from '../../model/timeline.ts';
import { plural } from '../../words.ts';
import { type GapMoments, gapMoments, residualMoments } from '../em/gap-moments.ts';
import type { DynamicsModel, Held } from '../em/plain-em.ts';
import { stepWhileStable, structured } from '../em/updates.ts';
import type { Problem } from '../problem.ts';
import { commutes, commutingEquations, generalEquations, solveRates } from './closed-form.ts';
import { estimateDiffusion, projectToDefinite } from './diffusion.ts';
import { newtonCg } from './newton-cg.ts';
import { regressionSurface } from './regression-surface.ts';

interface Estimate extends Held, Pick<Parameters, 'A' | 'Qc'> {
  /** How often Qc has had to be projected. */
  readonly projections: number;
}

function checked(name: 'A' | 'Qc', value: Float64Array): Float64Array {
  if (allFinite(value)) return value;
  throw new InputError(
    `Algorithm 2’s update of ${PARAMETER_LABELS[name]} has no finite solution here.`,
  );
}

/** Algorithm 2's updates of A and Qc. */
export class PaperDynamics implements DynamicsModel<Estimate> {
  readonly timeline: Timeline;
  readonly start: Estimate;
  private readonly problem: Problem;
  private readonly n: number;
  private readonly variants: PaperVariants;
  private readonly discretiser: Discretiser;
  private readonly noiseMap: NoiseMap;

  constructor(problem: Problem, { A, Qc }: Parameters) {
    this.problem = problem;
    this.timeline = problem.timeline;
    this.start = { A, Qc, projections: 0, held: false };
    this.n = problem.constraints.states;
    this.variants = variantsOf(problem.spec);
    this.discretiser = new Discretiser(this.n, this.timeline.gaps);
    this.noiseMap = new NoiseMap(this.n, this.timeline.gaps);
  }

  transitions({ A, Qc }: Estimate): Transitions {
    return this.discretiser.update(A, Qc);
  }

  update(last: Estimate, states: Smoothed): Estimate {
    const { constraints, spec, gap } = this.problem;
    const moments = gapMoments(this.timeline, states);
    const wanted = isLearned(constraints.A) ? this.updateRates(last, states, moments) : last.A;
    const isStable = (rates: Float64Array): boolean =>
      Math.max(...eigen(rates, this.n).real) < -1e-9 / gap;
    const A = spec.stable ? stepWhileStable(last.A, wanted, isStable) : wanted;
    const next = { ...last, A, held: A !== wanted };
    if (!isLearned(constraints.Qc)) return next;

    const { squares } = residualMoments(moments, this.transitions(next).F);
    const estimate = estimateDiffusion(
      this.noiseMap,
      { A, squares, counts: moments.counts },
      this.variants.noise,
    );
    const raw = structured(constraints.Qc, checked('Qc', estimate), last.Qc);
    const Qc = projectToDefinite(raw, constraints.Qc);
    return { ...next, Qc, projections: last.projections + (Qc === raw ? 0 : 1) };
  }

  report({ A, Qc, projections }: Estimate): ReturnType<DynamicsModel<Estimate>['report']> {
    const warnings: string[] = [];
    if (projections > 0) {
      warnings.push(
        `The estimate of ${PARAMETER_LABELS.Qc} was not positive definite in ` +
          `${plural(projections, 'iteration')}, and was replaced by the nearest that is.`,
      );
    }
    if (this.seriesIsCut(A)) {
      warnings.push(
        `${plural(this.variants.terms, 'term')} of the series cannot give the gradient across the ` +
          'longest gap, so A may not be fully refined. Use more, or the Fréchet derivative.',
      );
    }
    return { parameters: { A, Qc }, warnings };
  }

  private updateRates(last: Estimate, states: Smoothed, moments: GapMoments): Float64Array {
    const { constraints, gap } = this.problem;
    const { update, refine, terms } = this.variants;
    const { free } = constraints.A;
    const { Q } = this.transitions(last);
    const precisions = this.invertNoise(Q);
    const commuting = update === 'auto' ? commutes(last.A, Q, this.n) : update === 'commuting';
    const equations = commuting
      ? commutingEquations(moments, precisions)
      : generalEquations(this.timeline, states);
    const closed = solveRates(equations, free, last.A);
    if (refine === 'none') return checked('A', closed);
    const surface = regressionSurface(moments, {
      precisions,
      free,
      gap,
      terms: refine === 'series' ? terms : null,
    });
    return checked('A', newtonCg(surface, [last.A, closed]));
  }

  private invertNoise(stack: Float64Array): Float64Array {
    const { n } = this;
    const precisions = new Float64Array(stack.length);
    const Q = new Float64Array(n * n);
    this.timeline.gaps.forEach((_, gap) => {
      load(Q, stack, gap);
      if (!choleskyInPlace(Q, n)) {
        throw new InputError(
          `Algorithm 2 cannot learn ${PARAMETER_LABELS.A} while ${PARAMETER_LABELS.Qc} leaves some ` +
            'direction of the states without noise across a gap. The default method can.',
        );
      }
      store(precisions, gap, inverseFromCholesky(Q, n));
    });
    return precisions;
  }

  /** Whether the first term left out, about (ρ τ)^terms / terms!, still matters. */
  private seriesIsCut(A: Float64Array): boolean {
    const { refine, terms } = this.variants;
    if (refine !== 'series' || !isLearned(this.problem.constraints.A)) return false;
    const { real, imaginary } = eigen(A, this.n);
    const reach =
      Math.max(...real.map((rate, i) => Math.hypot(rate, imaginary[i]))) *
      longestOf(this.timeline.gaps);
    let omitted = 1;
    for (let r = 1; r <= terms; r++) omitted *= reach / r;
    return omitted > 1e-3;
  }
}
