/** What a model asks of the prepared data: its markers among the fitted genes, and its inputs. */
import { InputError } from '../../engine/errors.ts';
import { selectGenes } from '../../engine/model/course.ts';
import { resolveInputs } from '../../engine/model/inputs.ts';
import { markerSets } from '../../engine/model/markers.ts';
import type { ModelSpec } from '../../engine/model/spec.ts';
import { geneFinder, type PreparedDataset } from './prepare.ts';
import { listNames } from '../../engine/words.ts';

interface GeneNames {
  genes: readonly string[];
  labels: readonly string[] | null;
  /** Follows the message for a marker that is not among them. */
  hint?: string;
}

/** The model with its markers as gene ids. A name that is no gene may be several, joined by +. */
export function withMarkerIds(model: ModelSpec, { genes, labels, hint }: GeneNames): ModelSpec {
  const { toggle } = model;
  if (!toggle) return model;
  const find = geneFinder(genes, labels);
  const idOf = (name: string): string => {
    const row = find(name);
    if (row === undefined) {
      throw new InputError(
        `The data have no marker gene "${name}". ${hint ?? `Their ids look like ${listNames(genes.slice(0, 2))}.`}`,
      );
    }
    const alike = genes.filter((_, other) => labels?.[other] === name);
    if (genes[row] === name || alike.length < 2) return genes[row];
    throw new InputError(
      `Several genes are called ${name}. Give the id of one: ${listNames(alike)}.`,
    );
  };
  const [one, other] = markerSets(toggle).map((names) =>
    names
      .flatMap((name) => (find(name) === undefined ? name.split('+') : name))
      .map((name) => idOf(name.trim())),
  );
  return { ...model, toggle: { ...toggle, markers: [one, other] } };
}

export const expressedNames = ({ expressed, geneLabels }: PreparedDataset): GeneNames => ({
  genes: expressed.genes,
  labels: geneLabels,
  hint: 'Check the name. If the expression filter removed it, add it to the dataset’s marker genes.',
});

/** Each series' condition. */
export function conditionsOf({ course, samples }: PreparedDataset): (string | null)[] {
  const conditions = course.seriesNames.map((): string | null => null);
  course.series.forEach((series, sample) => (conditions[series] ??= samples[sample].condition));
  return conditions;
}

/** The data with the genes that a model names as those to fit, in its order. */
function withGenes<Data extends PreparedDataset>(data: Data, genes: readonly string[]): Data {
  const places = new Map(data.expressed.genes.map((id, gene) => [id, gene]));
  const absent = genes.filter((id) => !places.has(id));
  if (absent.length > 0) {
    throw new InputError(
      `The model names genes that are not in the data, or that the expression filter removed: ${listNames(absent)}.`,
    );
  }
  if (new Set(genes).size < genes.length) throw new InputError('The model names a gene twice.');
  const fitted = genes.flatMap((id) => places.get(id) ?? []);
  return { ...data, fitted, course: selectGenes(data.expressed, fitted) };
}

/** The data as a model with marker ids is fitted to them. The same object when it asks for nothing. */
export function dataForModel<Data extends PreparedDataset>(data: Data, model: ModelSpec): Data {
  if (model.genes) data = withGenes(data, model.genes);
  const markers = model.toggle ? markerSets(model.toggle).flat() : [];
  const absent = markers
    .map((id) => data.expressed.genes.indexOf(id))
    .filter((gene) => gene >= 0 && !data.fitted.includes(gene));
  const inputs = model.inputs && resolveInputs(model.inputs, data.course, conditionsOf(data));
  if (absent.length === 0 && !inputs) return data;
  const fitted = [...new Set([...data.fitted, ...absent])];
  if (!model.genes) fitted.sort((a, b) => a - b);
  const expressed = { ...data.expressed, inputs };
  const course = absent.length > 0 ? selectGenes(expressed, fitted) : { ...data.course, inputs };
  return { ...data, fitted, expressed, course };
}

/** The names by which a row of inputs can say whose it is. */
export const groupsOf = (data: PreparedDataset): string[] =>
  [...new Set([...conditionsOf(data), ...data.course.seriesNames])].filter((name) => name !== null);
