import type { KnownCourse, Truth } from '../../../engine/simulate/truth.ts';
import type { Dataset, TimeUnit, ValueKind } from '../dataset.ts';

/** The truth, with each sample as it was drawn: the design can be edited afterwards. */
export interface DatasetTruth extends Truth {
  readonly timeUnit: TimeUnit;
  readonly samples: { name: string; time: number; series: number }[];
}

interface Labels {
  timeUnit: TimeUnit;
  valueKind: ValueKind;
  /** Follows "Simulated, not measured:". */
  origin: string;
}

/** Each series becomes a condition, and the samples that share a point its replicates. */
export function simulatedDataset(
  { course, truth }: KnownCourse,
  { timeUnit, valueKind, origin }: Labels,
): Dataset {
  const seen = new Map<string, number>();
  const samples = Array.from(course.times, (time, sample) => {
    const condition = course.seriesNames[course.series[sample]];
    const point = `${condition.replaceAll(' ', '')}_${time}${timeUnit}`;
    seen.set(point, (seen.get(point) ?? 0) + 1);
    const replicate = `r${seen.get(point)}`;
    return { name: `${point}_${replicate}`, time, condition, replicate, included: true };
  });
  const drawn = samples.map(({ name, time }, s) => ({ name, time, series: course.series[s] }));
  return {
    genes: [...course.genes],
    geneLabels: null,
    values: course.values,
    valueKind,
    samples,
    timeUnit,
    followed: false,
    notes: [`Simulated, not measured: ${origin}`],
    truth: { ...truth, timeUnit, samples: drawn },
  };
}
