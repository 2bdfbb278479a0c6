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
  /** Present in a discrete-time model, where it takes the place of A and Qc in smoothing. */
  readonly discrete?: DiscreteStep;
}

/** x ← F x + w, w ~ N(0, Q), from each sampled time to the next. */
export interface DiscreteStep {
  readonly F: Float64Array;
  readonly Q: Float64Array;
  /** The mean gap, at which A and Qc are converted. */
  readonly gap: number;
  /** False where F has no real logarithm. A and Qc are then finite stand-ins, not to be reported. */
  readonly converts: boolean;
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

/** The parameters as a fit reports them: a discrete model adds F and Q, and may have no A and Qc. */
export interface ReportedParameters extends Omit<PlainParameters, 'A' | 'Qc'> {
  A: number[][] | null;
  Qc: number[][] | null;
  F?: number[][];
  Q?: number[][];
}

export function reportParameters(parameters: Parameters): ReportedParameters {
  const plain = toPlainParameters(parameters);
  if (!parameters.discrete) return plain;
  const { F, Q, converts } = parameters.discrete;
  const n = parameters.mu0.length;
  return { ...plain, ...(!converts && { A: null, Qc: null }), F: toRows(F, n), Q: toRows(Q, n) };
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
