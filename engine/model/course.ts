/** Treatments that drive the states of one series: piecewise constant, zero before the first change. */
export interface InputSchedule {
  /** When the levels change, ascending. */
  readonly times: readonly number[];
  /** [change][input]: the levels that hold from that time on. */
  readonly levels: readonly (readonly number[])[];
}

export interface Inputs {
  readonly names: readonly string[];
  /** One for each series. */
  readonly schedules: readonly InputSchedule[];
}

/** The values that a model is fitted to. Samples may come in any order and may share a time. */
export interface Course {
  readonly genes: readonly string[];
  /** Gene by gene: `values[gene * samples + sample]`. NaN is a missing value. */
  readonly values: Float64Array;
  /** Each sample's time. */
  readonly times: Float64Array;
  /** Each sample's series, as an index into `seriesNames`. */
  readonly series: Int32Array;
  readonly seriesNames: readonly string[];
  readonly inputs?: Inputs;
}

/** The same samples with only the given genes, in the given order. */
export function selectGenes(course: Course, indices: readonly number[]): Course {
  const samples = course.times.length;
  const values = new Float64Array(indices.length * samples);
  indices.forEach((gene, row) => {
    values.set(course.values.subarray(gene * samples, (gene + 1) * samples), row * samples);
  });
  return { ...course, genes: indices.map((gene) => course.genes[gene]), values };
}

/** The same genes with only the given samples, in the given order. */
export function selectSamples(course: Course, indices: readonly number[]): Course {
  const samples = course.times.length;
  const values = new Float64Array(course.genes.length * indices.length);
  for (let gene = 0, at = 0; at < values.length; gene++) {
    for (const sample of indices) values[at++] = course.values[gene * samples + sample];
  }
  return {
    ...course,
    values,
    times: Float64Array.from(indices, (sample) => course.times[sample]),
    series: Int32Array.from(indices, (sample) => course.series[sample]),
  };
}
