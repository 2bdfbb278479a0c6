import type { Curve, GeneEntry, Sampling, Trajectory } from '../../../src-main/api/index.ts';
import type { Axis, FigureDescription, FigureSeries } from '../../charts/figure.ts';
import { GUIDE_COLOR } from '../../charts/palette.ts';
import type { View } from './view.ts';

/** More series than this are a crowd: thin lines, and a band and samples only for the one highlighted. */
const MOST_SERIES_APART = 6;
const MOST_LEGEND_ENTRIES = 8;
/** A first sample within this share of the course would be read as time zero, were the axis to start on it. */
const NEAR_ZERO = 0.1;

type PlotView = Pick<View, 'logTime' | 'bands' | 'samples' | 'highlight'> &
  Partial<Pick<View, 'shared'>>;

export const TIME_SCALES = [
  { value: false, label: 'Linear' },
  { value: true, label: 'Log-like' },
];

export const geneTitle = ({ id, label }: Pick<GeneEntry, 'id' | 'label'>): string =>
  label && label !== id ? `${label} (${id})` : id;

export function timeAxis({ timeUnit, first, last, shortestGap }: Sampling, logTime: boolean): Axis {
  const notes = [timeUnit, logTime && 'log-like scale'].filter(Boolean).join(', ');
  // One very short gap must not take up most of the axis.
  const width = Math.max(shortestGap, (last - first) / 1e4);
  return {
    label: notes ? `Time (${notes})` : 'Time',
    scale: logTime ? { origin: first, width } : 'linear',
    min: !logTime && first > 0 && first < NEAR_ZERO * last ? 0 : first,
    max: last,
  };
}

export const isCrowd = ({ series }: Sampling): boolean => series.length > MOST_SERIES_APART;

/** The index of the series that stands out, or −1. In a crowd one always does. */
export function highlighted(sampling: Sampling, highlight: string | null): number {
  const index = sampling.series.findIndex(({ name }) => name === highlight);
  return isCrowd(sampling) ? Math.max(index, 0) : index;
}

/** Conditions differ by colour and marker. Within one condition, a few series do. */
export function groupNames(sampling: Sampling): string[] {
  const conditions = sampling.series.map(({ condition }) => condition ?? 'No condition');
  if (new Set(conditions).size > 1) return conditions;
  return sampling.series.map(({ name }) => (isCrowd(sampling) ? 'Other series' : name));
}

export function samplesBySeries({ series, samples }: Sampling): number[][] {
  const members = series.map((): number[] => []);
  samples.series.forEach((index, sample) => members[index].push(sample));
  return members;
}

export function trajectoryFigure(
  { curves, values, shared = [] }: Trajectory & { shared?: Curve[] },
  { title, label }: { title: string; label: string },
  sampling: Sampling,
  view: PlotView,
): FigureDescription {
  const groups = groupNames(sampling);
  const styles = [...new Set(groups)];
  const chosen = highlighted(sampling, view.highlight);
  const crowd = isCrowd(sampling);
  const { names, times } = sampling.samples;

  const series = samplesBySeries(sampling).map((members, index): FigureSeries => {
    const curve = curves.at(index);
    const faint = chosen >= 0 && index !== chosen;
    const oneCrowd = crowd && styles.length === 1;
    const drawn: FigureSeries = {
      name: oneCrowd && !faint ? sampling.series[index].name : groups[index],
      style: styles.indexOf(groups[index]),
      color: oneCrowd && faint ? GUIDE_COLOR : undefined,
      faint,
    };
    if (curve) drawn.line = { x: curve.times, y: curve.mean };
    if (curve && view.bands && !faint)
      drawn.band = { x: curve.times, lower: curve.lower, upper: curve.upper };
    if (!curve || (view.samples && !(crowd && faint))) {
      drawn.points = {
        x: members.map((sample) => times[sample]),
        y: members.map((sample) => values[sample]),
        labels: members.map((sample) => names[sample]),
      };
    }
    return drawn;
  });

  const legend = series.length > 1 && styles.length <= MOST_LEGEND_ENTRIES;
  for (const [index, { times: x, mean: y }] of view.shared ? shared.entries() : []) {
    const { name, style, faint } = series[index];
    if (!faint) series.push({ name, style, line: { x, y, dashed: true } });
  }
  const x = timeAxis(sampling, view.logTime);
  x.max = Math.max(sampling.last, ...curves.map(({ times }) => times[times.length - 1]));
  return { title, x, y: { label }, series, legend };
}
