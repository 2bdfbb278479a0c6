import { Discretiser } from './discretise.ts';

/** The positions in an n × n matrix of its upper triangle. */
const upperTriangle = (n: number): number[] =>
  Array.from({ length: n * n }, (_, at) => at).filter((at) => at % n >= Math.floor(at / n));

const mirror = (at: number, n: number): number => (at % n) * n + Math.floor(at / n);

/** The half-vectorisation of symmetric n × n matrices, and the linear map from Qc to Q(τ) in it. */
export class NoiseMap {
  /** n (n + 1) / 2 */
  readonly size: number;
  private readonly n: number;
  private readonly entries: number[];
  private readonly gaps: Float64Array;
  private readonly discretiser: Discretiser;

  constructor(n: number, gaps: Float64Array) {
    this.n = n;
    this.entries = upperTriangle(n);
    this.size = this.entries.length;
    this.gaps = gaps;
    this.discretiser = new Discretiser(n, gaps);
  }

  vech(a: Float64Array): Float64Array {
    const half = new Float64Array(this.size);
    for (let i = 0; i < half.length; i++) half[i] = a[this.entries[i]];
    return half;
  }

  unvech(half: Float64Array): Float64Array {
    const a = new Float64Array(this.n ** 2);
    this.entries.forEach((at, i) => (a[at] = a[mirror(at, this.n)] = half[i]));
    return a;
  }

  /**
   * A stack with, for each gap, L such that vech Q(τ) = L vech Qc. This is A_P⁻¹ (exp(A_P τ) − I),
   * found column by column without the inverse, which a random walk or an undamped cycle lacks.
   */
  matrices(A: Float64Array): Float64Array {
    const { n, size, entries, gaps } = this;
    const stack = new Float64Array(gaps.length * size * size);
    for (let j = 0; j < size; j++) {
      const { Q } = this.discretiser.update(
        A,
        this.unvech(new Float64Array(size).fill(1, j, j + 1)),
      );
      for (let gap = 0; gap < gaps.length; gap++) {
        for (let i = 0; i < size; i++) {
          stack[(gap * size + i) * size + j] = Q[gap * n * n + entries[i]];
        }
      }
    }
    return stack;
  }
}
