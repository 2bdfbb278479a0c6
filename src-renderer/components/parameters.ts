import type { ParameterName } from '../../engine/model/spec.ts';

export { labelOf } from '../../engine/model/spec.ts';

type Side = 'states' | 'genes';

export interface ParameterInfo {
  help: string;
  rows: Side;
  /** Absent for a vector. */
  columns?: Side;
  covariance?: true;
}

/** The parameters that screens show, in the order in which they show them. */
export const PARAMETERS = {
  H: { help: 'How strongly each gene follows each state.', rows: 'genes', columns: 'states' },
  d: { help: 'Each gene’s level when all states are at zero.', rows: 'genes' },
  R: {
    help: 'A sample’s variance about the curve.',
    rows: 'genes',
    columns: 'genes',
    covariance: true,
  },
  mu0: { help: 'Where the states are at a series’ first sample.', rows: 'states' },
  P0: {
    help: 'How far a series may start from that state.',
    rows: 'states',
    columns: 'states',
    covariance: true,
  },
  A: {
    help: 'How fast each state (column) changes each state (row).',
    rows: 'states',
    columns: 'states',
  },
  Qc: {
    help: 'Variance added by chance per unit time.',
    rows: 'states',
    columns: 'states',
    covariance: true,
  },
} as const satisfies Partial<Record<ParameterName, ParameterInfo>>;

export type ShownParameter = keyof typeof PARAMETERS;
export const SHOWN_PARAMETERS = Object.keys(PARAMETERS) as ShownParameter[];

export const infoOf = (name: ShownParameter): ParameterInfo => PARAMETERS[name];

export const stateName = (state: number): string => `State ${state + 1}`;
export const stateNames = (count: number): string[] =>
  Array.from({ length: count }, (_, state) => stateName(state));
