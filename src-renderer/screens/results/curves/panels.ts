import { bisectRight, extent, nice } from 'd3-array';
import type { Curve, RunOverview, Sampling, Trajectory } from '../../../../src-main/api/index.ts';
import type { FigureDescription, FigureSeries } from '../../../charts/figure.ts';
import { GUIDE_COLOR } from '../../../charts/palette.ts';
import { groupNames, samplesBySeries, trajectoryFigure } from '../trajectory-figure.ts';
import type { View } from '../view.ts';
import { difference } from './difference.ts';

/** A gene or a state. `name` is its title made short, for a legend. */
export type Subject = Trajectory & { shared?: Curve[]; title: string; name: string };

/** What the values are. */
export interface Units {
  label: string;
  original: RunOverview['original'];
}

export const PANEL_KEYS = [
  'logTime',
  'bands',
  'samples',
  'shared',
  'highlight',
  'estimate',
  'original',
  'conditions',
  'reference',
  'pins',
] as const;
export type PanelView = Pick<View, (typeof PANEL_KEYS)[number]>;

/** What is compared: the conditions or, where there is one, its few series. */
export const groupsOf = (sampling: Sampling): string[] => [...new Set(groupNames(sampling))];

export function referenceOf(sampling: Sampling, chosen: string | null): string {
  const groups = groupsOf(sampling);
  const usual = groups.find((name) =>
    /^(control|ctrl|wt|wild.?type|mock|untreated|vehicle)$/i.test(name),
  );
  return groups.find((name) => name === chosen) ?? usual ?? groups[0];
}

function unlogged(subject: Subject, offset: number): Subject {
  const back = (values: Float64Array): Float64Array =>
    values.map((value) => Math.max(0, 2 ** value - offset));
  const curve = ({ times, mean, lower, upper }: Curve): Curve => ({
    times,
    mean: back(mean),
    lower: back(lower),
    upper: back(upper),
  });
  const { values, curves, shared } = subject;
  return {
    ...subject,
    values: back(values),
    curves: curves.map(curve),
    shared: shared?.map(curve),
  };
}

/** Past the last sample, the line is dashed. */
function dashedAfter(series: FigureSeries, last: number): FigureSeries[] {
  const { line, name, style, color, faint } = series;
  const end = line ? bisectRight(Array.from(line.x), last) : 0;
  if (!line || end === line.x.length) return [series];
  const [x, y] = [Array.from(line.x), Array.from(line.y)];
  const ahead = { x: x.slice(end - 1), y: y.slice(end - 1), dashed: true };
  return [
    { ...series, line: { ...line, x: x.slice(0, end), y: y.slice(0, end) } },
    { name, style, color, faint, line: ahead },
  ];
}

/** A subject's marks in each group, ready to be put on one plot or several. */
type Marks = { subject: Subject; group: string; series: FigureSeries[] }[];

function levelMarks(subject: Subject, drawn: FigureSeries[], sampling: Sampling): Marks {
  const groups = groupNames(sampling);
  const ends = samplesBySeries(sampling).map((members) =>
    members.reduce((last, sample) => Math.max(last, sampling.samples.times[sample]), -Infinity),
  );
  // The shared parts follow the series' own marks, under the same names.
  return drawn.map((series, index) => ({
    subject,
    group: groups[index] ?? series.name,
    series: dashedAfter(series, ends[index] ?? Infinity),
  }));
}

function differenceMarks(subject: Subject, sampling: Sampling, view: PanelView): Marks {
  if (subject.curves.length === 0) return [];
  const groups = groupNames(sampling);
  const reference = referenceOf(sampling, view.reference);
  const curvesOf = (group: string): Curve[] => subject.curves.filter((_, s) => groups[s] === group);
  return groupsOf(sampling).flatMap((other, style) => {
    if (other === reference) return [];
    const { times: x, mean: y, lower, upper } = difference(curvesOf(other), curvesOf(reference));
    const group = `${other} − ${reference}`;
    const band = view.bands ? { x, lower, upper } : undefined;
    const series = dashedAfter({ name: group, style, line: { x, y }, band }, sampling.last);
    return { subject, group, series };
  });
}

/** Gives plots one vertical axis, so that heights can be compared across them. */
function onOneScale(figures: FigureDescription[]): FigureDescription[] {
  if (figures.length < 2) return figures;
  const values = figures
    .flatMap(({ series }) => series)
    .flatMap(({ line, band, points }) => [line?.y, band?.lower, band?.upper, points?.y])
    .flatMap((part) => Array.from(part ?? []).filter(Number.isFinite));
  const [low = 0, high = 0] = extent(values);
  if (low === high) return figures;
  const [min, max] = nice(low, high, 8);
  return figures.map((figure) => ({ ...figure, y: { ...figure.y, min, max } }));
}

/** The plots of some genes or states, as the view arranges them. */
export function panels(
  given: readonly Subject[],
  units: Units,
  sampling: Sampling,
  view: PanelView,
): FigureDescription[] {
  const layout = groupsOf(sampling).length > 1 ? view.conditions : 'together';
  const differs = layout === 'difference';
  const original = view.original && !differs ? units.original : null;
  const subjects = original ? given.map((one) => unlogged(one, original.offset)) : given;
  const apart = units.original ? 'log2 fold change' : 'Difference';
  const label = differs ? apart : (original?.label ?? units.label);
  const note = view.estimate === 'filtered' ? ', filtered' : '';
  const drawing = { ...view, shared: view.shared && view.estimate === 'smoothed' };
  const bases = subjects.map((one) =>
    trajectoryFigure(one, { title: one.title, label }, sampling, drawing),
  );
  const marks = subjects.map((subject, index) =>
    differs
      ? differenceMarks(subject, sampling, view)
      : levelMarks(subject, bases[index].series, sampling),
  );
  function plot(title: string, series: FigureSeries[], legend?: boolean): FigureDescription {
    const { x, y } = bases.find((_, index) => subjects[index].curves.length > 0) ?? bases[0];
    const line = { x: [x.min ?? 0, x.max ?? 0], y: [0, 0] };
    const zero = {
      name: 'No difference',
      style: 0,
      color: GUIDE_COLOR,
      faint: true,
      unlisted: true,
      line,
    };
    return { title: title + note, x, y, series: differs ? [...series, zero] : series, legend };
  }
  const byGroup = (some: Marks): [string, Marks][] => [...Map.groupBy(some, ({ group }) => group)];
  const seriesOf = (some: Marks): FigureSeries[] => some.flatMap(({ series }) => series);

  if (subjects.length > 1 && view.pins === 'overlay') {
    // Colour now tells the genes apart, so each condition needs a plot of its own.
    const genes = (some: Marks): FigureSeries[] =>
      some.flatMap(({ subject, series }) =>
        series.map((one) => ({
          ...one,
          name: subject.name,
          style: subjects.indexOf(subject),
          color: undefined,
        })),
      );
    const groups = byGroup(marks.flat());
    if (groupsOf(sampling).length === 1 || groups.length === 0)
      return [plot(`${subjects.length} genes`, genes(marks.flat()))];
    return onOneScale(groups.map(([group, some]) => plot(group, genes(some))));
  }
  return subjects.flatMap(({ title }, index) => {
    if (layout !== 'apart')
      return plot(title, seriesOf(marks[index]), differs || bases[index].legend);
    return onOneScale(
      byGroup(marks[index]).map(([group, some]) =>
        plot(`${title}, ${group}`, seriesOf(some), false),
      ),
    );
  });
}
