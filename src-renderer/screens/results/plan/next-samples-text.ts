import type { NextSamples, Sampling } from '../../../../src-main/api/index.ts';
import { formatNumber, plural } from '../../../components/format.ts';

/** A smaller share of the uncertainty is not worth a library. */
const NEGLIGIBLE = 0.01;

const percent = (share: number): string => `${formatNumber(100 * share)}%`;

export const timeText = (time: number, { timeUnit }: Pick<Sampling, 'timeUnit'>): string =>
  `${formatNumber(time, 8)} ${timeUnit ?? ''}`.trim();

/** What the suggested samples would gain, as a headline and its detail. */
export function describeNextSamples(
  { picks, now }: Pick<NextSamples, 'picks' | 'now'>,
  sampling: Pick<Sampling, 'series' | 'timeUnit'>,
): { text: string; detail: string } {
  const { left } = picks[picks.length - 1];
  const gain = now > 0 ? 1 - left / now : 0;
  const cut = `${plural(picks.length, 'more sample')} would cut the curves’ uncertainty by`;
  if (gain < NEGLIGIBLE) {
    return {
      text: `${cut} less than ${percent(NEGLIGIBLE)}.`,
      detail: `A curve’s standard error would stay at about ${percent(now)} of its gene’s standard deviation (SD).`,
    };
  }
  const [{ time, series }] = picks;
  const where = sampling.series.length > 1 ? `, in ${sampling.series[series].name}` : '';
  return {
    text: `${cut} ${percent(gain)}.`,
    detail: `The best single one is at ${timeText(time, sampling)}${where}. A curve’s standard error would fall from ${percent(now)} to ${percent(left)} of its gene’s standard deviation (SD).`,
  };
}
