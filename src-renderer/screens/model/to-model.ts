import { InputError } from '../../../engine/errors.ts';
import { unusedSettings } from '../../../engine/model/methods.ts';
import type { ModelSpec, ParameterSpec } from '../../../src-main/api/index.ts';
import { infoOf, type ShownParameter } from '../../components/parameters.ts';
import {
  editableParameters,
  parameterOf,
  usualStructure,
  type Draft,
  type ParameterDraft,
} from './draft.ts';
import { fromInputDraft } from './input-table.ts';
import {
  cellName,
  layoutOf,
  mapCells,
  notANumber,
  parseEntry,
  type Layout,
  type Sizes,
} from './layout.ts';

function readValues(layout: Layout, { entries }: ParameterDraft): number[][] {
  return mapCells(layout, (row, column) => {
    const text = entries[layout.key(row, column)]?.trim();
    const value = text ? parseEntry(text) : layout.fallback(row, column);
    if (!Number.isNaN(value)) return value;
    throw new InputError(
      `In ${layout.label}, the entry for ${cellName(layout, row, column)} is ${notANumber(text)}`,
    );
  });
}

function toParameter(name: ShownParameter, draft: ParameterDraft, sizes: Sizes): ParameterSpec {
  const { fixed, given, structure, locked } = draft;
  const info = infoOf(name);
  const spec: ParameterSpec = info.covariance ? { structure } : {};
  if (!fixed && !given) return spec;

  /** From the editor's grid to the shape that a model file has. */
  function shaped<Cell>(cells: Cell[][], offDiagonal: Cell): Cell[] | Cell[][] {
    if (!info.columns) return cells.flat();
    if (!info.covariance || structure === 'full') return cells;
    const length = info.rows === 'genes' ? sizes.genes.length : sizes.latent;
    const diagonal = Array.from({ length }, (_, i) => cells[structure === 'scalar' ? 0 : i][0]);
    if (name === 'R') return diagonal;
    return diagonal.map((cell, i) => diagonal.map((_, j) => (i === j ? cell : offDiagonal)));
  }

  const layout = layoutOf(name, structure, sizes);
  spec.value = shaped(readValues(layout, draft), 0);
  const mask = mapCells(layout, (row, column) => locked[layout.key(row, column)] === true);
  if (fixed) spec.fixed = true;
  else if (layout.lockable && mask.flat().includes(true)) spec.fixed = shaped(mask, true);
  return spec;
}

/** The model file that a draft stands for. Throws when an entry in use is not a number. */
export function toModel(draft: Draft, genes: readonly string[]): ModelSpec {
  const { latent, options } = draft;
  const model: ModelSpec = { ...options, latent: options.latent ?? latent };
  // The draft keeps these for when their method is chosen again.
  for (const key of unusedSettings(model)) delete model[key];
  if (draft.inputTable) model.inputs = { ...options.inputs, ...fromInputDraft(draft.inputTable) };
  for (const name of editableParameters(draft)) {
    const spec = toParameter(name, parameterOf(draft, name), { latent, genes });
    if (spec.value || (spec.structure && spec.structure !== usualStructure(name)))
      model[name] = spec;
  }
  return model;
}
