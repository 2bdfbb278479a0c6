import type { ParameterSpec, ReusedModel } from '../../../src-main/api/index.ts';
import { infoOf, type ShownParameter } from '../../components/parameters.ts';
import { editableParameters, usualStructure, type Draft, type ParameterDraft } from './draft.ts';
import { layoutOf, mapCells, type Sizes } from './layout.ts';

function toParameterDraft(name: ShownParameter, spec: ParameterSpec, sizes: Sizes): ParameterDraft {
  const { value, fixed, structure = usualStructure(name) } = spec;
  const layout = layoutOf(name, structure, sizes);
  const diagonal = infoOf(name).covariance && structure !== 'full';
  function byKey<Cell>(cells: Cell[] | Cell[][], offDiagonal: Cell): [string, Cell][] {
    return mapCells(layout, (row, column): [string, Cell] => {
      const line = cells[row];
      const key = layout.key(row, column);
      if (Array.isArray(line)) return [key, line[diagonal ? row : column]];
      // A flat list for a matrix is its diagonal.
      return [key, layout.columns.length === 1 || row === column ? (line as Cell) : offDiagonal];
    }).flat();
  }
  return {
    structure,
    fixed: fixed === true,
    given: !!value,
    entries: Object.fromEntries(
      value ? byKey(value, 0).map(([key, cell]) => [key, String(cell)]) : [],
    ),
    locked: Object.fromEntries(
      Array.isArray(fixed) ? byKey(fixed, false).filter(([, held]) => held) : [],
    ),
  };
}

/** The inverse of `toModel`. What the screen has no editor for stays among the options. */
export function fromModel({ model, genes, seed, origin }: ReusedModel): Draft {
  const { latent, inputs, ...options } = model;
  const { names, changes = [], fromCondition } = inputs ?? {};
  const rows = changes.map(({ series = '', time, levels }) => ({
    series,
    time: String(time ?? ''),
    levels: levels.map(String),
  }));
  const draft: Draft = {
    latent,
    seed,
    origin,
    parameters: {},
    options: { ...options, inputs: fromCondition ? { fromCondition } : undefined },
    inputTable: names?.length ? { names, rows } : undefined,
  };
  for (const name of editableParameters(draft)) {
    const spec = model[name];
    if (spec) draft.parameters[name] = toParameterDraft(name, spec, { latent, genes });
    delete draft.options[name];
  }
  return draft;
}
