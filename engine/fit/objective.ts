import type { Chain } from '../inference/chain.ts';
import { allocateEvidence, type Evidence, type Moments } from '../inference/evidence.ts';
import { allocateChainGradient, type ChainGradient, Smoother } from '../inference/smoother.ts';
import { congruence, identity, inverse, product, scaled, sum } from '../linalg/dense.ts';
import { addScaled, addTo, buffers } from '../linalg/kernels.ts';
import { isLearned, isUnconstrained } from '../model/constraints.ts';
import { Discretiser } from '../model/discretise.ts';
import type { Parameters } from '../model/parameters.ts';
import { basisBlock, dynamicsBlocks, levelBlock, readoutBlocks, stateUnits } from './blocks.ts';
import { Coordinates } from './coordinates.ts';
import { type GeneGroup, geneModelOf, groupGenes, joinGroups } from './gene-groups.ts';
import type { GeneModel } from './gene-model.ts';
import { approximateInformation } from './information.ts';
import { type Metric, metricOf, metricWeights } from './metric.ts';
import { dynamicsPenalties, type Penalty } from './priors.ts';
import { hasFreeBasis, type Problem } from './problem.ts';
import type { Surface } from './quasi-newton.ts';
import { sparsityOf } from './sparsity.ts';
import { HELD_START_VARIANCE, type Start } from './start.ts';
import {
  changeBasis,
  clear,
  pullBackBasis,
  type WorkingModel,
  zerosLike,
} from './working-model.ts';

type Group = GeneGroup & { readonly genes: GeneModel; readonly evidence: Evidence };

/**
 * The log-likelihood plus the priors, with its exact gradient by the dynamics and by the *live* genes'
 * parameters. The other genes, the *bulk*, enter only through their evidence, so an evaluation costs the
 * same for any number of them; `updateBulk` is their closed-form step.
 */
export class Objective implements Surface {
  readonly coordinates: Coordinates;
  /** The model, in the basis that its constraints refer to. */
  readonly own: WorkingModel;
  readonly bulk: Group | null;
  /** As of the last evaluation. */
  logLikelihood = NaN;

  private readonly problem: Problem;
  private readonly live: Group | null;
  /** The model in the bulk's basis, and the gradients by both. The same objects when T is not used. */
  private readonly seen: WorkingModel;
  private readonly seenBar: WorkingModel;
  private readonly ownBar: WorkingModel;
  private readonly movesLevel: boolean;
  private readonly followsH: boolean;
  private readonly broadP0: boolean;
  private readonly weights: Float64Array;
  private metric: Metric | null;
  private readonly metricBar: Metric;
  private bulkPenalty = 0;
  private readonly penalties: Penalty[];
  private readonly discretiser: Discretiser;
  private readonly chain: Chain;
  private readonly chainBar: ChainGradient;
  private readonly smoother: Smoother;

  constructor(problem: Problem, start: Start, liveRows: readonly number[]) {
    const { timeline, constraints } = problem;
    const { parameters } = start;
    const n = constraints.states;
    const isLive = new Set(liveRows);
    const bulkRows = [...parameters.d.keys()].filter((g) => !isLive.has(g));
    const bulk = bulkRows.length > 0 ? groupGenes(problem, bulkRows, parameters) : null;
    const live = liveRows.length > 0 ? groupGenes(problem, liveRows, parameters) : null;

    this.problem = problem;
    this.followsH = start.metricFollowsH;
    this.broadP0 =
      this.followsH && problem.holdsP0 && !constraints.P0.value && isUnconstrained(constraints.P0);
    this.movesLevel = !!bulk && isUnconstrained(bulk.set.constraints.d);
    const movesBasis =
      !!bulk &&
      isUnconstrained(bulk.set.constraints.H) &&
      this.followsH &&
      !problem.spec.sparsity &&
      (!!live || !hasFreeBasis(problem));

    const none = new Float64Array(0);
    this.own = {
      A: parameters.A.slice(),
      Qc: parameters.Qc.slice(),
      mu0: parameters.mu0.slice(),
      P0: parameters.P0.slice(),
      B: parameters.B?.slice() ?? none,
      ...(live?.readout ?? { H: none, d: none, R: none }),
      T: identity(n),
      level: new Float64Array(n),
    };
    this.ownBar = zerosLike(this.own);
    this.seen = movesBasis ? zerosLike(this.own) : this.own;
    this.seenBar = movesBasis ? zerosLike(this.own) : this.ownBar;

    const units = stateUnits(start.metric);
    this.coordinates = new Coordinates([
      ...dynamicsBlocks(problem, units),
      ...(this.movesLevel ? [levelBlock(units)] : []),
      ...(movesBasis ? [basisBlock(units)] : []),
      ...(live ? readoutBlocks(live.set, units) : []),
    ]);

    const evidence = (): Evidence => {
      const blank = allocateEvidence(timeline.points, n);
      blank.reference.set(start.states);
      return blank;
    };
    this.bulk = bulk && {
      ...bulk,
      genes: geneModelOf(bulk.set, bulk.readout),
      evidence: evidence(),
    };
    this.live = live && { ...live, genes: geneModelOf(live.set, this.seen), evidence: evidence() };
    this.weights = metricWeights((bulk?.set ?? problem).geneScales);
    this.metric = start.metric;
    const [G, S] = buffers(2, n * n);
    this.metricBar = { G, S };
    this.penalties = dynamicsPenalties(problem);
    this.discretiser = new Discretiser(n, timeline.gaps, timeline.inputCount > 0);
    const { P0, level, B } = this.seen;
    this.chain = {
      timeline,
      transitions: this.discretiser,
      start: new Float64Array(n),
      P0,
      level,
      B,
    };
    this.chainBar = allocateChainGradient(timeline, n);
    this.smoother = new Smoother(timeline, n, problem.backward);
    this.collapseBulk();
  }

  /** The smoothed states of the last evaluation, in the bulk's basis. */
  get states(): Moments {
    return this.smoother.smoothed;
  }

  evaluate(u: Float64Array, gradient: Float64Array): number {
    const { seen, seenBar, metricBar, live, bulk } = this;
    const n = seen.mu0.length;
    const metric = this.moveTo(u);
    if (!metric) return NaN;

    clear(seenBar);
    let value = (this.logLikelihood = this.likelihood());
    if (!Number.isFinite(value)) return NaN;
    metricBar.G.fill(0);
    metricBar.S.fill(0);
    if (this.broadP0) addScaled(metricBar.S, seenBar.P0, HELD_START_VARIANCE);
    for (const penalty of this.penalties)
      value += penalty({ model: seen, metric }, seenBar, metricBar);
    if (this.followsH) addScaled(metricBar.G, congruence(metric.S, metricBar.S, n), -1);
    else metricBar.G.fill(0);

    if (live) {
      live.genes.differentiate(this.states, seenBar);
      if (this.followsH && !bulk) {
        const pull = product(seen.H, metricBar.G, n);
        this.weights.forEach((weight, g) =>
          addTo(seenBar.H, g, pull.subarray(g * n, (g + 1) * n), 2 * weight),
        );
      }
    }
    this.pullBack(gradient);
    return this.withGenePriors(value);
  }

  /** The priors alone, which need no pass over the samples. */
  logPrior(u: Float64Array): number {
    const metric = this.moveTo(u);
    if (!metric) return NaN;
    this.live?.genes.refreshPrior();
    let value = 0;
    for (const penalty of this.penalties)
      value += penalty({ model: this.seen, metric }, this.seenBar, this.metricBar);
    return this.withGenePriors(value);
  }

  information(): Float64Array {
    return approximateInformation({
      problem: this.problem,
      model: this.seen,
      states: this.states,
      bar: this.seenBar,
      size: this.coordinates.size,
      pullBack: (out) => this.pullBack(out),
    });
  }

  /** Whether the bulk has anything to learn. */
  get learnsBulk(): boolean {
    const constraints = this.bulk?.set.constraints;
    return !!constraints && [constraints.H, constraints.d, constraints.R].some(isLearned);
  }

  /** The closed-form step for the bulk, given states. The priors' pull on H is that of the last evaluation. */
  updateBulk(states: Moments): void {
    const { bulk, metric } = this;
    if (!bulk || !metric) return;
    const forces = sparsityOf(this.problem).forces(metric, this.metricBar.G);
    bulk.genes.update(states, forces, bulk.evidence);
    this.bulkChanged(bulk);
  }

  /** Collapses the bulk afresh: after its readout has been set from outside, or to move the reference. */
  collapseBulk(reference?: Float64Array): void {
    const { bulk, live } = this;
    if (reference) (bulk ?? live)?.evidence.reference.set(reference);
    if (!bulk) return;
    bulk.genes.collapse(bulk.evidence);
    this.bulkChanged(bulk);
  }

  /** The model of the last evaluation, as a start: the basis and level are folded into the bulk. */
  result(): Start {
    const { own, seen, bulk, live } = this;
    const n = own.mu0.length;
    const inverseT = inverse(own.T, n);
    const groups = live ? [{ rows: live.rows, readout: live.readout }] : [];
    if (bulk) {
      const { H, d, R } = bulk.readout;
      const readout = {
        H: seen === own ? H : product(H, own.T, n),
        d: this.movesLevel ? sum(d, product(H, own.level, n)) : d,
        R,
      };
      groups.push({ rows: bulk.rows, readout });
    }
    const parameters: Parameters = {
      A: own.A.slice(),
      Qc: own.Qc.slice(),
      mu0: own.mu0.slice(),
      P0: this.broadP0 ? congruence(inverseT, seen.P0, n) : own.P0.slice(),
      ...joinGroups(groups, n),
      ...(own.B.length > 0 && { B: own.B.slice() }),
    };
    const states = this.states.mean.map((entry, at) => entry - own.level[at % n]);
    for (let at = 0; seen !== own && at < states.length; at += n) {
      states.set(product(inverseT, states.subarray(at, at + n), n), at);
    }
    const { followsH, problem } = this;
    const metric = followsH ? metricOf(parameters.H, metricWeights(problem.geneScales)) : null;
    const unit = { G: identity(n), S: identity(n) };
    return { parameters, states, metric: metric ?? this.metric ?? unit, metricFollowsH: followsH };
  }

  /** Sets the model from its coordinates. Null where the loadings give the states no metric. */
  private moveTo(u: Float64Array): Metric | null {
    const { own, seen } = this;
    this.coordinates.write(u, own);
    if (seen !== own) changeBasis(own, seen);
    if (this.followsH && !this.bulk) this.metric = metricOf(seen.H, this.weights);
    if (this.metric && this.broadP0) seen.P0.set(scaled(this.metric.S, HELD_START_VARIANCE));
    return this.metric;
  }

  private withGenePriors(value: number): number {
    const { bulk, live } = this;
    return value + this.bulkPenalty + (bulk?.genes.logPrior ?? 0) + (live?.genes.logPrior ?? 0);
  }

  private bulkChanged({ readout }: Group): void {
    if (this.followsH) this.metric = metricOf(readout.H, this.weights);
    if (this.metric) this.bulkPenalty = sparsityOf(this.problem).value(readout.H, this.metric);
  }

  /** Smooths, and writes the log-likelihood's gradient by the dynamics into `seenBar`. */
  private likelihood(): number {
    const { seen, seenBar, chain, chainBar } = this;
    this.discretiser.update(seen.A, seen.Qc);
    for (let i = 0; i < chain.start.length; i++) chain.start[i] = seen.mu0[i] + seen.level[i];
    const logLikelihood = this.smoother.run(chain, this.evidence(), { gradient: chainBar });
    if (!Number.isFinite(logLikelihood)) return NaN;
    this.discretiser.pullBack(chainBar.transitions, seenBar.A, seenBar.Qc);
    seenBar.mu0.set(chainBar.start);
    seenBar.level.set(chainBar.level);
    addScaled(seenBar.level, chainBar.start);
    seenBar.P0.set(chainBar.P0);
    seenBar.B.set(chainBar.B);
    return logLikelihood;
  }

  private evidence(): Evidence {
    const { bulk, live } = this;
    if (!live) return (bulk as Group).evidence;
    const { evidence } = live;
    if (bulk) evidence.reference.set(bulk.evidence.reference);
    live.genes.collapse(evidence);
    if (bulk) {
      addScaled(evidence.J, bulk.evidence.J);
      addScaled(evidence.h, bulk.evidence.h);
      evidence.logDensity += bulk.evidence.logDensity;
    }
    return evidence;
  }

  private pullBack(out: Float64Array): void {
    const { own, seen, seenBar, ownBar } = this;
    if (this.broadP0) seenBar.P0.fill(0);
    if (seen !== own) pullBackBasis({ own, seen }, seenBar, ownBar);
    this.coordinates.pullBack(ownBar, out);
  }
}
