import type { Outlook, ScheduleOutlook, Simulated } from '../../../../src-main/api/index.ts';
import { formatNumber } from '../../../components/format.ts';

/** A share of `whole` as a percentage, and its simulation error: "12%", "10–15". */
export function percentOf({ value, lower, upper }: Simulated, whole = 1): [string, string] {
  const [middle, low, high] = [value, lower, upper].map((part) =>
    formatNumber((100 * part) / Math.abs(whole), 2),
  );
  return [`${middle}%`, `${low}–${high}`];
}

const overlap = (a: Simulated, b: Simulated): boolean => a.lower <= b.upper && b.lower <= a.upper;

/** The result in a sentence. It claims a difference in precision only where the simulation errors are apart. */
export function describeOutlook(outlook: ScheduleOutlook): string {
  const {
    rates,
    current,
    proposed,
    toggle,
    proposal: { trials },
  } = outlook;
  if (toggle) {
    const [now, then] = [current, proposed].map(({ detected }) =>
      Math.round(detected.value * trials),
    );
    const verb = toggle.represses ? 'detected' : 'falsely detected';
    return `This schedule ${verb} mutual repression in ${then} of ${trials} simulated experiments, and the current design in ${now}.`;
  }
  if (rates.length === 0) return 'This fit has no rate whose precision could be judged.';
  const beats = (one: Outlook, other: Outlook): number =>
    one.errors.filter(
      (error, at) => error.value < other.errors[at].value && !overlap(error, other.errors[at]),
    ).length;
  const [better, worse] = [beats(proposed, current), beats(current, proposed)];
  if (better + worse === 0) {
    return 'No rate’s precision differs from the current design’s by more than the simulation error.';
  }
  const some = (count: number): string =>
    count === rates.length ? 'every rate' : `${count} of the ${rates.length} rates`;
  const clauses = [
    better > 0 && `${some(better)} more precisely`,
    worse > 0 && `${some(worse)} less precisely`,
  ];
  return `This schedule would give ${clauses.filter(Boolean).join(', and ')}.`;
}
