import { z } from 'zod';
import { toggleSchema } from '../../../engine/model/markers.ts';
import { DEFAULT_STATES, MAX_STATES, modelSpecSchema } from '../../../engine/model/spec.ts';
import type { DatasetSummary } from '../../../src-main/api/index.ts';
import { SHOWN_PARAMETERS, type ShownParameter } from '../../components/parameters.ts';

const parameterSchema = z.object({
  fixed: z.boolean(),
  /** While it is learned: whether the entries are its start, with the locked ones held. */
  given: z.boolean(),
  structure: z.enum(['full', 'diagonal', 'scalar']),
  /**
   * As typed, under the names of their row and column (see `Layout.key`), so that they outlive a
   * change in the number of states, the structure or the fitted genes.
   */
  entries: z.record(z.string(), z.string()),
  locked: z.record(z.string(), z.boolean()),
});

/** The table of inputs as typed. An empty series is every series. */
const inputsSchema = z.object({
  names: z.array(z.string()),
  rows: z.array(z.object({ series: z.string(), time: z.string(), levels: z.array(z.string()) })),
});

/** A model as it is being edited. Unlike a model file, it may hold mistakes. */
export const draftSchema = z.object({
  latent: z.int().min(1).max(MAX_STATES),
  parameters: z.record(z.string(), parameterSchema),
  /** The rest of the model file, passed on as it stands. */
  options: modelSpecSchema,
  seed: z.int().optional(),
  /** Of a model made from a run: which, and what was taken from it. */
  origin: z.array(z.string()).optional(),
  inputTable: inputsSchema.optional(),
  /** The markers, kept while another kind of model is chosen. */
  lastToggle: toggleSchema.optional(),
});

export type ParameterDraft = z.infer<typeof parameterSchema>;
export type InputDraft = z.infer<typeof inputsSchema>;
export type Draft = z.infer<typeof draftSchema>;

export const NEW_DRAFT: Draft = { latent: DEFAULT_STATES, parameters: {}, options: {} };

export const usualStructure = (name: ShownParameter): ParameterDraft['structure'] =>
  name === 'R' ? 'diagonal' : 'full';

/** The toggle-switch model sets the others itself. */
export const editableParameters = ({ options }: Draft): ShownParameter[] =>
  options.toggle ? ['A', 'mu0', 'P0'] : SHOWN_PARAMETERS;

export function parameterOf(draft: Draft, name: ShownParameter): ParameterDraft {
  const structure = usualStructure(name);
  return (
    draft.parameters[name] ?? { fixed: false, given: false, structure, entries: {}, locked: {} }
  );
}

/** What every section of the Model screen is given. */
export interface SectionProps {
  dataset: DatasetSummary;
  draft: Draft;
  /** The genes to be fitted, in the order of the rows of H. */
  genes: readonly string[];
  update: (change: Partial<Draft>) => void;
}
