import { deviation, mean as average } from 'd3-array';
import type { Posterior } from '../../inference/posterior.ts';
import { type Course, selectGenes } from '../../model/course.ts';
import type { CurveModel } from '../curves/gene-curves.ts';
import { geneChunks, joinReadouts, Predictor } from '../curves/predictor.ts';
import { sharedPart } from './shared-part.ts';

export interface HeatMapRow {
  readonly gene: string;
  /** The standard deviation of its samples. */
  readonly spread: number;
  /** The column at which its curve is highest, in the panel where it moves most. */
  readonly peak: number;
  /** The state that moves it most, and whether against itself. */
  readonly state: number;
  readonly opposed: boolean;
  /** For each panel, its curve less the mean of its samples; NaN outside the sampled span. */
  readonly panels: Float64Array[];
}

function peakOf(panels: Float64Array[]): number {
  let best = { column: 0, range: -1 };
  for (const curve of panels) {
    const present = curve.filter(Number.isFinite);
    const [low, high] = [Math.min(...present), Math.max(...present)];
    if (high - low > best.range) best = { column: curve.indexOf(high), range: high - low };
  }
  return best.column;
}

/**
 * The curves of a course's genes at the given times. A panel is the mean of some series, over the span
 * that they all cover. Genes without a curve are left out.
 */
export function heatMapRows(
  posterior: Posterior,
  model: CurveModel | undefined,
  course: Course,
  { times, panels }: { times: readonly number[]; panels: readonly (readonly number[])[] },
): HeatMapRow[] {
  const { timeline, smoothed, parameters } = posterior;
  const n = parameters.mu0.length;
  const cells = panels.flatMap((members, panel) => {
    const from = Math.max(...members.map((s) => timeline.times[timeline.seriesStart[s]]));
    const to = Math.min(...members.map((s) => timeline.times[timeline.seriesStart[s + 1] - 1]));
    return times.flatMap((time, column) =>
      time >= from && time <= to ? members.map((series) => ({ panel, column, series })) : [],
    );
  });
  const predictor = new Predictor(posterior, model, {
    series: Int32Array.from(cells, ({ series }) => series),
    times: Float64Array.from(cells, ({ column }) => times[column]),
  });
  const stateSizes = Array.from(
    parameters.mu0,
    (_, i) => deviation(timeline.pointOf, (k) => smoothed.mean[k * n + i]) ?? 0,
  );
  const rowOf = new Map(posterior.course.genes.map((id, row) => [id, row]));
  const samples = course.times.length;

  return [...geneChunks(course.genes.length, samples + cells.length)].flatMap((rows) => {
    const values = rows.map((g) => course.values.subarray(g * samples, (g + 1) * samples));
    const parts = rows.map((g, i) =>
      sharedPart(posterior, values[i], rowOf.get(course.genes[g]) ?? -1),
    );
    const { mean } = predictor.curves(selectGenes(course, rows), joinReadouts(parts));
    return rows.flatMap((g, i): HeatMapRow[] => {
      const [centre = NaN, spread] = [average(values[i]), deviation(values[i])];
      if (!spread || Number.isNaN(parts[i].d[0])) return [];
      const curves = panels.map(() => new Float64Array(times.length).fill(NaN));
      cells.forEach(({ panel, column }, at) => {
        const share = (mean[i * cells.length + at] - centre) / panels[panel].length;
        curves[panel][column] = (curves[panel][column] || 0) + share;
      });
      const pulls = parts[i].H.map((loading, state) => Math.abs(loading) * stateSizes[state]);
      const state = pulls.indexOf(Math.max(...pulls));
      const opposed = parts[i].H[state] < 0;
      return [
        { gene: course.genes[g], spread, peak: peakOf(curves), state, opposed, panels: curves },
      ];
    });
  });
}
