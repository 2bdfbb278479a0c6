import { circuitNoise, markerSets } from '../../engine/model/markers.ts';
import {
  DEFAULT_TOLERANCE,
  METHOD_LABELS,
  usesPriors,
  variantsOf,
} from '../../engine/model/methods.ts';
import {
  labelOf,
  PARAMETER_NAMES,
  type ModelSpec,
  type ParameterName,
  type ParameterSpec,
} from '../../engine/model/spec.ts';
import { listNames, plural } from '../../engine/words.ts';
import type { FitSettings } from '../jobs/tasks/fit.ts';

/** What a model asks of one parameter, to follow "was". Null when it is simply learned. */
export function constraintOn(model: ModelSpec, name: ParameterName): string | null {
  const spec = model.toggle && name === 'Qc' ? circuitNoise(model) : model[name];
  const { value, fixed, structure }: ParameterSpec = spec ?? {};
  if (fixed === true) return 'fixed';
  const mask = Array.isArray(fixed) ? fixed.flat() : [];
  const held = mask.filter(Boolean).length;
  const parts = [
    structure === 'scalar' ? 'a multiple of the identity' : structure,
    held > 0 ? `fixed in ${held} of ${mask.length} entries` : value && 'started from given values',
  ];
  return parts.filter(Boolean).join(' and ') || null;
}

export const INPUTS_LABEL = 'Treatments';

const yesOrNo = (answer: boolean | undefined): string => (answer ? 'Yes' : 'No');

/** A run's settings in words, under their names on the Model screen. */
export function describeSettings(
  { model, seed }: FitSettings,
  states: number,
): Record<string, string> {
  const { method = 'exact', toggle, inputs } = model;
  const parameters = PARAMETER_NAMES.filter((name) => name !== 'B' || inputs).map((name) => {
    const words =
      toggle && name === 'H' ? 'set by the markers' : (constraintOn(model, name) ?? 'learned');
    return [labelOf(name), words[0].toUpperCase() + words.slice(1)] as const;
  });
  const inputNames = [
    ...(inputs?.names ?? []),
    ...(inputs?.fromCondition ? ['the condition'] : []),
  ];
  const variants = Object.entries(variantsOf(model)).map((entry) => entry.join(' '));
  return {
    States: String(states),
    Method: METHOD_LABELS[method],
    Time: method === 'discrete' ? 'Discrete' : 'Continuous',
    ...(method === 'paper' && { Variants: variants.join(', ') }),
    ...(method !== 'exact' && {
      Smoother: model.smoother ?? 'information',
      Tolerance: String(model.tolerance ?? DEFAULT_TOLERANCE),
    }),
    ...(toggle && {
      'Toggle switch': markerSets(toggle)
        .map((ids) => ids.join(' + '))
        .join(' against '),
      'Shared decay': yesOrNo(toggle.sharedDecay),
      'All genes inform the states': yesOrNo(toggle.joint),
    }),
    ...(model.genes && { Genes: `${plural(model.genes.length, 'gene')}, named by the model` }),
    ...(inputNames.length > 0 && { [INPUTS_LABEL]: listNames(inputNames) }),
    Priors: yesOrNo(usesPriors(model)),
    'Gene curves': yesOrNo(model.geneCurves ?? true),
    ...(model.stable && { 'Kept stable': 'Yes' }),
    ...(!!model.sparsity && { 'Sparse loadings': String(model.sparsity) }),
    ...(model.starts && { 'Starting points': String(model.starts) }),
    ...(model.maxIterations && { 'Most iterations': String(model.maxIterations) }),
    ...Object.fromEntries(parameters),
    Seed: String(seed),
  };
}

/** What sets a model apart from the default, in a few words. */
export function summarizeModel(model: ModelSpec): string {
  const { method = 'exact', toggle, inputs } = model;
  const fixed = PARAMETER_NAMES.filter((name) => model[name]?.fixed === true);
  const parts = [
    toggle && 'Toggle switch',
    method !== 'exact' && METHOD_LABELS[method],
    inputs && INPUTS_LABEL,
    fixed.length > 0 && `Fixed ${fixed.join(', ')}`,
    model.regularize === false && 'No priors',
  ];
  return parts.filter(Boolean).join(' · ') || METHOD_LABELS.exact;
}
