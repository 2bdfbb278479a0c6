/** Genes by samples: `values[gene * samples + sample]`. NaN is a missing value. */
export interface ExpressionMatrix {
  readonly values: Float64Array;
  readonly genes: number;
  readonly samples: number;
}

export function geneRow(matrix: ExpressionMatrix, gene: number): Float64Array {
  return matrix.values.subarray(gene * matrix.samples, (gene + 1) * matrix.samples);
}

export function takeGenes(matrix: ExpressionMatrix, genes: readonly number[]): ExpressionMatrix {
  const values = new Float64Array(genes.length * matrix.samples);
  genes.forEach((gene, row) => values.set(geneRow(matrix, gene), row * matrix.samples));
  return { values, genes: genes.length, samples: matrix.samples };
}

export function takeSamples(matrix: ExpressionMatrix, kept: readonly number[]): ExpressionMatrix {
  const values = new Float64Array(matrix.genes * kept.length);
  for (let gene = 0, at = 0; gene < matrix.genes; gene++) {
    const from = gene * matrix.samples;
    for (const sample of kept) values[at++] = matrix.values[from + sample];
  }
  return { values, genes: matrix.genes, samples: kept.length };
}

/** Each sample's total, missing values aside. */
export function librarySizes({ values, genes, samples }: ExpressionMatrix): Float64Array {
  const totals = new Float64Array(samples);
  for (let gene = 0, at = 0; gene < genes; gene++) {
    for (let sample = 0; sample < samples; sample++, at++) {
      if (!Number.isNaN(values[at])) totals[sample] += values[at];
    }
  }
  return totals;
}

/** Each gene's sample variance; zero for a gene seen less than twice. */
export function geneVariances({ values, genes, samples }: ExpressionMatrix): Float64Array {
  const variances = new Float64Array(genes);
  for (let gene = 0; gene < genes; gene++) {
    let seen = 0;
    let mean = 0;
    let squares = 0;
    for (let at = gene * samples, end = at + samples; at < end; at++) {
      if (Number.isNaN(values[at])) continue;
      const step = values[at] - mean;
      mean += step / ++seen;
      squares += step * (values[at] - mean);
    }
    variances[gene] = seen > 1 ? squares / (seen - 1) : 0;
  }
  return variances;
}

/** Hoare's selection: puts the k-th smallest at k, with none larger before it and none smaller after. */
function select(values: Float64Array, k: number): void {
  for (let [low, high] = [0, values.length - 1]; low < high;) {
    const pivot = values[(low + high) >>> 1];
    let [i, j] = [low, high];
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const moved = values[i];
      values[i++] = values[j];
      values[j--] = moved;
    }
    if (k <= j) high = j;
    else if (k >= i) low = i;
    else return;
  }
}

/** Interpolates between order statistics, as R does by default. NaN when there are no values. */
export function quantile(values: ArrayLike<number>, probability: number): number {
  if (values.length === 0) return NaN;
  const copy = new Float64Array(values);
  const position = (copy.length - 1) * probability;
  const below = Math.floor(position);
  select(copy, below);
  if (position === below) return copy[below];
  let next = Infinity;
  for (let at = below + 1; at < copy.length; at++) if (copy[at] < next) next = copy[at];
  return copy[below] + (position - below) * (next - copy[below]);
}

export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5);
}
