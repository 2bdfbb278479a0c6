import { z } from 'zod';
import { InputError } from '../errors.ts';
import { listNames } from '../words.ts';
import { type Course, selectGenes } from './course.ts';
import type { ModelSpec, ParameterSpec } from './spec.ts';

const side = z.union([z.string(), z.array(z.string())], {
  error: 'must be a gene, or a list of genes',
});

export const toggleSchema = z.strictObject({
  /** The gene, or gene set, that each of the two states stands for. */
  markers: z.tuple([side, side], { error: 'must be two genes, or two lists of genes' }),
  /** A₁₁ = A₂₂. */
  sharedDecay: z.boolean().optional(),
  /** Lets every gene inform the states, and not the markers alone. */
  joint: z.boolean().optional(),
  /** The markers were picked by looking at these same data. */
  suggested: z.boolean().optional(),
});

export type ToggleSpec = z.infer<typeof toggleSchema>;

export const markerSets = ({ markers }: ToggleSpec): string[][] =>
  markers.map((names) => [names].flat());

/** A toggle switch's Qc: each side has noise of its own, unless the model says otherwise. */
export const circuitNoise = ({ Qc }: ModelSpec): ParameterSpec => ({
  structure: 'diagonal',
  ...Qc,
});

/** A course and a model without a preset, and the rows of the original course that they keep. */
export interface Pinned {
  readonly course: Course;
  readonly spec: ModelSpec;
  readonly rows: readonly number[];
}

/**
 * Spells the toggle-switch model out as constraints. The first marker of a side is its state, in its own
 * units; the others follow that state alone, each by a learned factor.
 */
export function pinMarkers(course: Course, spec: ModelSpec): Pinned {
  const { toggle } = spec;
  const everyRow = [...course.genes.keys()];
  if (!toggle) return { course, spec, rows: everyRow };
  checkOptions(spec, toggle);
  const sides = markerRows(course, toggle);
  const rows = toggle.joint ? everyRow : sides.flat();
  const value = rows.map(() => [0, 0]);
  const fixed = rows.map(() => [false, false]);
  sides.forEach((members, state) => {
    const unit = spreadOf(course, members[0]);
    for (const member of members) {
      const at = rows.indexOf(member);
      value[at][state] = spreadOf(course, member) / unit;
      fixed[at] = [true, true].with(state, member === members[0]);
    }
  });
  return {
    course: toggle.joint ? course : selectGenes(course, rows),
    spec: { ...spec, latent: 2, H: { value, fixed }, Qc: circuitNoise(spec) },
    rows,
  };
}

function checkOptions(spec: ModelSpec, { sharedDecay }: ToggleSpec): void {
  const refuse = (reason: string): never => {
    throw new InputError(`The toggle-switch model ${reason}.`);
  };
  if ((spec.latent ?? 2) !== 2) refuse('has two states, so leave the number of states out');
  if (spec.H?.value) refuse('sets Gene loadings (H) from its markers, so leave H out');
  if (spec.sparsity) refuse('cannot have sparse loadings');
  if (spec.method === 'discrete') refuse('needs continuous time, which the discrete method lacks');
  if (!sharedDecay) return;
  if (spec.method === 'paper') refuse('can share a decay rate only under the default method');
  const { fixed } = spec.A ?? {};
  const mask = Array.isArray(fixed) ? fixed.flat() : [fixed, fixed, fixed, fixed];
  if (mask[0] || mask[3]) refuse('cannot both share a decay rate and have one fixed');
}

function markerRows(course: Course, toggle: ToggleSpec): number[][] {
  const sets = markerSets(toggle);
  if (sets.some((names) => names.length === 0)) {
    throw new InputError('The toggle-switch model needs a marker gene for each of its two sides.');
  }
  const names = sets.flat();
  const unknown = names.filter((name) => !course.genes.includes(name));
  if (unknown.length > 0) {
    throw new InputError(`The data have no marker gene ${listNames(unknown)}.`);
  }
  const repeated = names.find((name, at) => names.indexOf(name) !== at);
  if (repeated !== undefined) {
    throw new InputError(`${repeated} is named twice as a marker. Choose different genes.`);
  }
  const rows = sets.map((set) => set.map((name) => course.genes.indexOf(name)));
  for (const row of rows.flat()) {
    const present = presentValues(course, row);
    const problem =
      present.length < 4
        ? 'has fewer than four values'
        : present.every((entry) => entry === present[0]) && 'is constant';
    if (problem) {
      throw new InputError(
        `The marker ${course.genes[row]} ${problem}, so it says nothing of a circuit. Choose another.`,
      );
    }
  }
  const [one, other] = rows.map(([first]) => presentValues(course, first));
  if (one.length === other.length && one.every((entry, at) => entry === other[at])) {
    throw new InputError(
      `The markers ${sets[0][0]} and ${sets[1][0]} have the same values. Choose different genes.`,
    );
  }
  return rows;
}

function presentValues({ values, times: { length } }: Course, row: number): Float64Array {
  return values.subarray(row * length, (row + 1) * length).filter((value) => !Number.isNaN(value));
}

function spreadOf(course: Course, row: number): number {
  const values = presentValues(course, row);
  const mean = values.reduce((a, b) => a + b) / values.length;
  return Math.sqrt(values.reduce((total, value) => total + (value - mean) ** 2, 0) / values.length);
}
