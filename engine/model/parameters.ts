import { toRows } from '../linalg/rows.ts';

/**
 * The model, for n states, m genes and p inputs. Matrices are row-major; rates are per unit of the
 * data's time.
 *
 *     dx = (A x + B u) dt + dw,  Cov(dw) = Qc dt
 *     z  = H x + d + v,          v ~ N(0, R)
 *     x(first sample) ~ N(mu0, P0)
 */
export interface Parameters {
  /** n × n */
  readonly A: Float64Array;
  /** n × n */
  readonly Qc: Float64Array;
  /** m × n */
  readonly H: Float64Array;
  /** m */
  readonly d: Float64Array;
  /** m when diagonal, m × m when full */
  readonly R: Float64Array;
  /** n */
  readonly mu0: Float64Array;
  /** n × n */
  readonly P0: Float64Array;
  /** n × p; absent when the course has no inputs */
  readonly B?: Float64Array;
}

/** The parameters as nested lists, as they stand in a model file and in JSON output. */
export interface PlainParameters {
  A: number[][];
  Qc: number[][];
  H: number[][];
  d: number[];
  R: number[] | number[][];
  mu0: number[];
  P0: number[][];
  B?: number[][];
}

export const hasFullNoise = (parameters: Pick<Parameters, 'R' | 'd'>): boolean =>
  parameters.R.length !== parameters.d.length;

export function toPlainParameters(parameters: Parameters): PlainParameters {
  const { A, Qc, H, d, R, mu0, P0, B } = parameters;
  const n = mu0.length;
  return {
    A: toRows(A, n),
    Qc: toRows(Qc, n),
    H: toRows(H, n),
    d: Array.from(d),
    R: hasFullNoise(parameters) ? toRows(R, d.length) : Array.from(R),
    mu0: Array.from(mu0),
    P0: toRows(P0, n),
    ...(B && { B: toRows(B, B.length / n) }),
  };
}

export function fromPlainParameters(plain: PlainParameters): Parameters {
  const flat = (value: number[] | number[][]): Float64Array => Float64Array.from(value.flat());
  return {
    A: flat(plain.A),
    Qc: flat(plain.Qc),
    H: flat(plain.H),
    d: flat(plain.d),
    R: flat(plain.R),
    mu0: flat(plain.mu0),
    P0: flat(plain.P0),
    ...(plain.B && { B: flat(plain.B) }),
  };
}
