import type { Posterior } from '../../inference/posterior.ts';
import { buffers } from '../../linalg/kernels.ts';
import { type Course, selectGenes } from '../../model/course.ts';
import type { Targets } from '../curves/frame.ts';
import type { CurveModel } from '../curves/gene-curves.ts';
import { geneChunks, joinReadouts, Predictor } from '../curves/predictor.ts';
import { type ChangeTest, testChange } from './change-test.ts';
import { sharedPart } from './shared-part.ts';

/** One entry for each gene in every column; NaN where it has none. */
export interface GeneTable extends ChangeTest {
  /** One column for each state. */
  readonly loadings: Float64Array[];
  /** The share of the gene's variance that the states account for. */
  readonly explained: Float64Array;
  /** The sampled time at which its curve is highest, and the series in which it is. */
  readonly peakTime: Float64Array;
  readonly peakSeries: Float64Array;
  /** From the lowest to the highest of its curve at the sampled times, in the series where that is most. */
  readonly range: Float64Array;
}

function sampledTimes({ timeline: { seriesStart, replicates, times } }: Posterior): Targets {
  const series = new Int32Array(times.length);
  for (let s = 1; s < seriesStart.length; s++)
    series.fill(s - 1, seriesStart[s - 1], seriesStart[s]);
  const sampled = (_: number, k: number): boolean => replicates[k] > 0;
  return { series: series.filter(sampled), times: times.filter(sampled) };
}

/** The peak of the series that moves most: a series that only sits higher has no peak to speak of. */
function findPeak(curve: Float64Array, { series }: Targets): { at: number; range: number } {
  let best = { at: -1, range: 0 };
  for (let k = 0, low = 0, high = 0; k < curve.length; k++) {
    if (series[k] !== series[high]) low = high = k;
    if (curve[k] < curve[low]) low = k;
    if (curve[k] > curve[high]) high = k;
    if (curve[high] - curve[low] > best.range) best = { at: high, range: curve[high] - curve[low] };
  }
  return best;
}

/** The genes' curves at the sampled times, some `rows` of the course at a time. */
export function* curvesAtSamples(
  posterior: Posterior,
  model: CurveModel | undefined,
  course: Course,
): Generator<{
  rows: number[];
  parts: ReturnType<typeof sharedPart>[];
  mean: Float64Array;
  targets: Targets;
}> {
  const genes = course.genes.length;
  const samples = course.times.length;
  const rowOf = new Map(posterior.course.genes.map((id, row) => [id, row]));
  const targets = sampledTimes(posterior);
  const size = targets.times.length;
  const predictor = new Predictor(posterior, model, targets);
  for (const rows of geneChunks(genes, samples + size)) {
    const parts = rows.map((g) =>
      sharedPart(
        posterior,
        course.values.subarray(g * samples, (g + 1) * samples),
        rowOf.get(course.genes[g]) ?? -1,
      ),
    );
    const { mean } = predictor.curves(selectGenes(course, rows), joinReadouts(parts));
    yield { rows, parts, mean, targets };
  }
}

/** `course` has the posterior's samples and any genes. Those that were fitted are known by their ids. */
export function geneTable(
  posterior: Posterior,
  model: CurveModel | undefined,
  course: Course,
): GeneTable {
  const genes = course.genes.length;
  const loadings = buffers(posterior.parameters.mu0.length, genes);
  const [explained, peakTime, peakSeries, range] = buffers(4, genes);
  for (const { rows, parts, mean, targets } of curvesAtSamples(posterior, model, course)) {
    const size = targets.times.length;
    rows.forEach((g, i) => {
      loadings.forEach((column, state) => (column[g] = parts[i].H[state]));
      explained[g] = parts[i].explained;
      const peak = findPeak(mean.subarray(i * size, (i + 1) * size), targets);
      peakTime[g] = targets.times[peak.at] ?? NaN;
      peakSeries[g] = targets.series[peak.at] ?? NaN;
      range[g] = Number.isNaN(mean[i * size]) ? NaN : peak.range;
    });
  }
  return { loadings, explained, peakTime, peakSeries, range, ...testChange(course) };
}
