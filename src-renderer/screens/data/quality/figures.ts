import type { Quality, TimeUnit } from '../../../../src-main/api/index.ts';
import type { FigureDescription, FigureSeries } from '../../../charts/figure.ts';
import { MOST_LARGE_POINTS } from '../../../charts/palette.ts';
import { formatNumber, plural } from '../../../components/format.ts';

/** Viridis without its darkest end, so that it shows on light and dark alike. */
const RAMP = [
  [92, 60, 160],
  [49, 104, 160],
  [33, 145, 140],
  [94, 201, 98],
  [240, 200, 30],
];
const MAX_COLORS = 12;
const MAX_POINTS = 3000;
export const MAX_LINES = 24;

function rampColor(position: number): string {
  const scaled = position * (RAMP.length - 1);
  const step = Math.min(Math.floor(scaled), RAMP.length - 2);
  const mixed = RAMP[step].map((from, at) =>
    Math.round(from + (scaled - step) * (RAMP[step + 1][at] - from)),
  );
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export function libraryFigure({ libraries, samples }: Quality): FigureDescription | null {
  if (!libraries) return null;
  const failed = new Set(libraries.failed.map(({ sample }) => sample));
  const inMillions = libraries.sizes.some((size) => size >= 1e6);
  const bars = (name: string, style: number, isFailed: boolean): FigureSeries => {
    const x = [...samples.keys()].filter((sample) => failed.has(sample) === isFailed);
    return {
      name,
      style,
      bars: { x, y: x.map((sample) => libraries.sizes[sample] / (inMillions ? 1e6 : 1)) },
    };
  };
  return {
    title: 'Library sizes',
    x: { label: 'Sample', categories: samples.map(({ name }) => name) },
    y: { label: inMillions ? 'Total (millions)' : 'Total', min: 0 },
    series: [
      bars('Library', 0, false),
      ...(failed.size > 0 ? [bars('May have failed', 1, true)] : []),
    ],
  };
}

/** In the order of the charts' markers. */
const SHAPES = ['●', '■', '▲', '◆'];

export function pcaNote({ pca, series: { names } }: Quality): string {
  const shapes =
    names.length > 1 && names.length <= SHAPES.length
      ? names.map((name, at) => `${SHAPES[at]} ${name}`)
      : [];
  return [`${plural(pca?.genes ?? 0, 'gene')}, coloured by time`, ...shapes].join(' · ');
}

/** Colour is time, by rank, since courses run from minutes to weeks; the marker is the series. */
export function pcaFigure(
  { pca, samples, series }: Quality,
  unit: TimeUnit | null,
): FigureDescription | null {
  if (!pca) return null;
  const times = [...new Set(samples.flatMap(({ time }) => time ?? []))].sort((a, b) => a - b);
  const size = Math.ceil(times.length / MAX_COLORS);
  const bins = Math.ceil(times.length / size);
  const binOf = new Map(times.map((time, rank) => [time, Math.floor(rank / size)]));
  const stride = Math.ceil(samples.length / MAX_POINTS);
  const groups = Map.groupBy(
    [...samples.keys()].filter((sample) => sample % stride === 0),
    (sample) => {
      const bin = binOf.get(samples[sample].time ?? NaN) ?? MAX_COLORS;
      return (
        bin * SHAPES.length + (series.names.length <= SHAPES.length ? series.index[sample] : 0)
      );
    },
  );
  // A large marker would set apart the one time that has few samples.
  const faint = [...groups.values()].some((members) => members.length > MOST_LARGE_POINTS);
  const nameOf = (bin: number): string => {
    const ends = new Set([times[bin * size], times[Math.min(times.length, (bin + 1) * size) - 1]]);
    return `${[...ends].map((time) => formatNumber(time)).join('–')} ${unit ?? ''}`.trim();
  };
  const [x, y] = pca.explained.map((share, at) => ({
    label: `PC${at + 1} (${Math.round(100 * share)}% of variance)`,
  }));
  return {
    title: 'Sample PCA',
    x,
    y,
    series: [...groups]
      .sort(([a], [b]) => a - b)
      .map(([key, members]) => {
        const bin = Math.floor(key / SHAPES.length);
        const [first, second] = pca.scores.map((scores) => members.map((sample) => scores[sample]));
        return {
          name: bin === MAX_COLORS ? 'No time' : nameOf(bin),
          faint,
          style: key % SHAPES.length,
          color: bin === MAX_COLORS ? '#8a94a2' : rampColor(bin / Math.max(1, bins - 1)),
          points: { x: first, y: second, labels: members.map((sample) => samples[sample].name) },
        };
      }),
  };
}

/** One line for each series, with replicates stacked at their time. */
export function timelineFigure(
  { samples, series }: Quality,
  unit: TimeUnit | null,
): FigureDescription | null {
  const shown = [...samples.keys()]
    .filter((sample) => samples[sample].time !== null && series.index[sample] < MAX_LINES)
    .slice(0, 4 * MAX_POINTS);
  if (shown.length === 0) return null;
  const names = series.names.slice(0, MAX_LINES);
  return {
    title: 'Design',
    x: { label: unit ? `Time (${unit})` : 'Time' },
    y: { label: 'Series', categories: names },
    legend: false,
    series: [...Map.groupBy(shown, (sample) => series.index[sample])].map(([line, members]) => {
      const stacks = [...Map.groupBy(members, (sample) => samples[sample].time ?? 0)];
      const gap = Math.min(
        0.16,
        0.7 / stacks.reduce((tallest, [, stack]) => Math.max(tallest, stack.length), 0),
      );
      return {
        name: names[line],
        style: line,
        points: {
          x: stacks.flatMap(([time, stack]) => stack.map(() => time)),
          y: stacks.flatMap(([, stack]) =>
            stack.map((_, at) => line + gap * (at - (stack.length - 1) / 2)),
          ),
          labels: stacks.flatMap(([, stack]) => stack.map((sample) => samples[sample].name)),
        },
      };
    }),
  };
}
