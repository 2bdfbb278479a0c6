import { type Interval, signOf } from '../uncertainty/interval.ts';

export type Verdict = 'mutual-repression' | 'not-mutual-repression' | 'undecided';

export const VERDICT_LABELS: Readonly<Record<Verdict, string>> = {
  'mutual-repression': 'Mutual repression',
  'not-mutual-repression': 'Not mutual repression',
  undecided: 'Undecided',
};

export interface Arm extends Interval {
  /** `unknown` unless every interval that was worked out lies on one side of zero. */
  readonly effect: 'represses' | 'activates' | 'unknown';
}

export interface Grounds {
  readonly names: readonly string[];
  /** The effect of side 2 on side 1, and of side 1 on side 2. */
  readonly arms: readonly [Arm, Arm];
  readonly converged: boolean;
  /** The markers' noise is correlated, and allowing for that takes the verdict away. */
  readonly sharedNoise: boolean;
  readonly series: number;
}

export interface Judgement {
  readonly verdict: Verdict;
  readonly sentence: string;
  /** What would settle an undecided verdict. */
  readonly advice: string | null;
}

/** The last interval is the one shown. */
export function armOf(intervals: readonly Interval[]): Arm {
  const { estimate, lower, upper, status } = intervals[intervals.length - 1];
  const all = (sign: number): boolean => intervals.every((interval) => signOf(interval) === sign);
  const effect = all(-1) ? 'represses' : all(1) ? 'activates' : 'unknown';
  return { estimate, lower, upper, status, effect };
}

/** An arm that cannot be told from zero may still be weak repression, so it decides nothing. */
export function verdictOf(arms: readonly Arm[]): Verdict {
  if (arms.some(({ effect }) => effect === 'activates')) return 'not-mutual-repression';
  return arms.every(({ effect }) => effect === 'represses') ? 'mutual-repression' : 'undecided';
}

export function judge(grounds: Grounds): Judgement {
  const { names, arms } = grounds;
  const [one, other] = names;
  const undecided = (sentence: string, advice: string): Judgement => ({
    verdict: 'undecided',
    sentence,
    advice,
  });
  if (!grounds.converged) {
    return undecided(
      'The fit did not converge, so it supports no verdict.',
      'Allow more iterations or starting points, and keep regularisation on.',
    );
  }
  if (grounds.sharedNoise) {
    return undecided(
      `Something unmeasured moves ${one} and ${other} together, and that could explain their link.`,
      'Give the common cause as an input if you know it, or perturb one gene at a time.',
    );
  }
  const verdict = verdictOf(arms);
  if (verdict === 'mutual-repression') {
    return { verdict, sentence: `${one} and ${other} repress each other.`, advice: null };
  }
  const clauses = arms.map(({ effect }, to) =>
    effect === 'unknown'
      ? `the data cannot tell whether ${names[1 - to]} represses ${names[to]}`
      : `${names[1 - to]} ${effect} ${names[to]}`,
  );
  const open = [0, 1].filter((to) => arms[to].effect === 'unknown');
  if (open.length === 2) {
    return undecided(
      `The data cannot tell whether ${one} and ${other} act on each other.`,
      adviceFor(open, grounds),
    );
  }
  const sentence =
    open.length === 1
      ? `${clauses[1 - open[0]]}, but ${clauses[open[0]]}.`
      : `${clauses[1]}, and ${clauses[0]}.`;
  if (verdict === 'undecided') return undecided(sentence, adviceFor(open, grounds));
  return { verdict, sentence, advice: null };
}

/** An interval 2.8 standard errors from zero excludes it four times in five. */
const POWERED = 2.8 / 1.96;
const MOST_FOLD = 10;

function adviceFor(open: readonly number[], { names, arms, series }: Grounds): string {
  if (open.some((to) => arms[to].status === 'fixed')) {
    return 'An arm that is fixed is assumed, not tested. Let both arms be learned.';
  }
  const sources = open.map((to) => names[1 - to]);
  const perturb =
    open.length === 2
      ? `Add series that start with only ${sources[1]} raised or lowered, and others with only ${sources[0]}, and sample them early.`
      : `Add series that start with only ${sources[0]} raised or lowered, and sample them early.`;
  const folds = open.map((to) => {
    const { estimate, lower, upper, status } = arms[to];
    if (status !== 'estimated' || lower === null || upper === null) return Infinity;
    return ((POWERED * (upper - lower)) / 2 / estimate) ** 2;
  });
  const fold = Math.max(...folds);
  if (!(fold <= MOST_FOLD)) return `${perturb} More of the same design is unlikely to settle it.`;
  const needed = Math.max(Math.ceil(fold * series), series + 1);
  return `${perturb} If the estimates hold, about ${needed} series like these would also do; there ${series === 1 ? 'is' : 'are'} ${series}.`;
}
