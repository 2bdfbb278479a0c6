import type { Entity, Group } from 'h5wasm';
import { InputError } from '../../../engine/errors.ts';
import type { SourceFile } from '../dataset.ts';
import { checkCells } from '../limits.ts';
import { best, determines, distinct, positions } from '../lists.ts';
import type { Annotation, Reading } from '../reading.ts';
import { findName } from '../session.ts';
import type { Session } from '../session.ts';
import { startsWith } from '../table/unpack.ts';
import { isDesignHeading, isGeneLabel, isSampleId, isTimeHeading } from '../vocabulary.ts';
import { listNames, plural } from '../../../engine/words.ts';
import { eachValue, findMatrices, firstValues, readFrame } from './anndata.ts';

const EACH_ROW = 'none';
/** With more rows than this they are taken for cells, which must be pooled. */
const MAX_BULK_SAMPLES = 500;

export function isHdf5({ bytes }: SourceFile): boolean {
  return startsWith(bytes, '\x89HDF\r\n');
}

/** The name of each cell's sample; null when every row is a sample already. */
function poolCells(
  source: string,
  cells: readonly string[],
  columns: readonly Annotation[],
  session: Session,
): string[] | null {
  const usable = columns.filter(({ values }) => distinct(values).length < cells.length);
  const isStated = ({ name }: Annotation): boolean => isSampleId(name);
  // Cell types differ within a sample, and a cell cycle or pseudotime is no design.
  const design = usable.filter(
    ({ name }) => isDesignHeading(name) && !isSampleId(name) && !/cell|pseudo|latent/i.test(name),
  );
  const stated = usable.find(isStated);
  const key = stated
    ? [stated, ...design.filter(({ values }) => !determines(stated.values, values))]
    : design;
  const isBulk =
    !stated &&
    cells.length <= MAX_BULK_SAMPLES &&
    !cells.some((name) => /[ACGT]{12}|^cell/i.test(name));
  const joined = key.map(({ name }) => name).join(' + ');
  const guess = isBulk
    ? EACH_ROW
    : stated || design.some(({ name }) => isTimeHeading(name))
      ? joined
      : {
          question: `${source} holds ${plural(cells.length, 'cell')}. Choose the column that says which sample each came from.`,
        };
  const wanted = session.options.sampleColumn ?? '';
  const names = usable.map(({ name }) => name);
  const isCombination =
    wanted.includes('+') && wanted.split('+').every((part) => findName(names, part));
  const offered = distinct([joined, ...(isCombination ? [wanted] : []), ...names]).filter(Boolean);
  const chosen = session.choose(
    'sampleColumn',
    'Pool cells by',
    [{ value: EACH_ROW, label: 'Nothing: each row is a sample' }, ...offered],
    guess,
  );
  if (chosen === EACH_ROW) return null;
  const parts = (names.includes(chosen) ? [chosen] : chosen.split('+')).map(
    (part) => usable[names.indexOf(findName(names, part) ?? '')],
  );
  return cells.map((_, cell) =>
    parts
      .map(({ values }) => values[cell])
      .filter(Boolean)
      .join(' '),
  );
}

/**
 * How surely a matrix of whole numbers is each gene's total count. A layer may instead be a mask,
 * or one kind of read, as those for RNA velocity and metabolic labelling are.
 */
function rankAsCounts(name: string): number {
  if (/^layers\/(raw|umi|total)?[ _.]?counts?$/i.test(name)) return 4;
  if (!name.startsWith('layers/')) return name === 'X' ? 3 : 2;
  const isPart = /splice|ambig|intron|nascent|mature|label|new|old/i.test(name);
  return Number(!isPart && /count|raw|umi|total|matrix/i.test(name));
}

function chooseMatrix(
  names: string[],
  matrix: (name: string) => Entity | null,
  session: Session,
): string {
  const isWhole = (name: string): boolean =>
    firstValues(matrix(name)).every((value) => !(value < 0 || value % 1 > 0));
  const counts = names.filter((name) => rankAsCounts(name) > 0 && isWhole(name));
  const guess = best(counts, rankAsCounts) ?? names[0];
  const chosen = session.choose('valueColumn', 'Values', names, guess);
  const others = names.filter((name) => name !== chosen);
  if (others.length > 0) session.note(`Values are from ${chosen}, not ${listNames(others)}.`);
  return chosen;
}

function readAnnData(root: Group, source: string, session: Session): Reading {
  const keys = root.keys();
  if (!keys.includes('obs') || !keys.includes('var'))
    throw new InputError(
      `${source} is an HDF5 file, but not AnnData (h5ad). Save it as h5ad or as a table.`,
    );
  const matrices = findMatrices(root);
  if (matrices.size === 0) throw new InputError(`${source} holds no matrix of values.`);
  const matrix = (name: string): Entity | null => root.get(matrices.get(name) ?? name);
  const layer = chooseMatrix([...matrices.keys()], matrix, session);
  const obs = readFrame(root.get('obs'));
  const genes = readFrame(root.get(layer === 'raw/X' ? 'raw/var' : 'var'));

  const pooled = poolCells(source, obs.index, obs.columns, session);
  const groups = pooled
    ? [...positions(pooled)].filter(([name]) => name !== '')
    : obs.index.map((name, cell): [string, number[]] => [name, [cell]]);
  checkCells(source, groups.length * genes.index.length);
  const sampleOf = new Int32Array(obs.index.length).fill(-1);
  groups.forEach(([, cells], sample) => cells.forEach((cell) => (sampleOf[cell] = sample)));
  let fractions = 0;
  const values = new Float64Array(groups.length * genes.index.length);
  eachValue(
    matrix(layer),
    [obs.index.length, genes.index.length],
    (cell, gene, value) => {
      if (value < 0 || value % 1 > 0) fractions++;
      if (sampleOf[cell] >= 0) values[gene * groups.length + sampleOf[cell]] += value;
    },
    (fraction) => session.progress({ label: `Reading ${source}`, fraction }),
  );
  const summed = fractions === 0;
  if (!summed)
    values.forEach((sum, at) => (values[at] = sum / groups[at % groups.length][1].length));

  if (pooled) {
    const sizes = `${plural(sampleOf.filter((sample) => sample >= 0).length, 'cell')} in ${plural(groups.length, 'sample')}`;
    if (summed) session.note(`Summed the counts (${layer}) of ${sizes}.`);
    else
      session.warn(
        `${layer} does not hold counts, so the values of ${sizes} were averaged, not summed.`,
      );
    const lost = obs.index.filter((_, cell) => sampleOf[cell] < 0);
    if (lost.length > 0)
      session.warn(
        `Left out: ${plural(lost.length, 'cell')} of no sample (${listNames(lost, 3)}).`,
      );
  }
  return {
    format: 'AnnData (h5ad)',
    genes: genes.index,
    geneLabels: genes.columns.find(({ name }) => isGeneLabel(name))?.values ?? null,
    sampleNames: groups.map(([name]) => name),
    values,
    annotations: obs.columns
      .filter(
        (column) =>
          !pooled ||
          groups.every(([, cells]) =>
            cells.every((cell) => column.values[cell] === column.values[cells[0]]),
          ),
      )
      .map(({ name, values }) => ({ name, values: groups.map(([, cells]) => values[cells[0]]) })),
    valueKind: summed ? 'counts' : undefined,
  };
}

function explain(cause: unknown): string {
  const message = cause instanceof Error ? cause.message : '';
  if (/^(it|its|an) /.test(message)) return `${message}. Write it again with a current anndata.`;
  if (message.startsWith('Float16')) return 'it holds 16-bit floats. Write them as float32.';
  return 'it is damaged, or compressed by something other than gzip. Write it again with compression="gzip".';
}

let opened = 0;

export async function readH5ad(file: SourceFile, session: Session): Promise<Reading> {
  const h5 = await import('h5wasm');
  const module = await h5.ready;
  module.activate_throwing_error_handler();
  // In the library's own file system, which lies in memory.
  const path = `/${opened++}.h5ad`;
  module.FS.writeFile(path, file.bytes);
  let root: InstanceType<typeof h5.File> | undefined;
  try {
    root = new h5.File(path, 'r');
    return readAnnData(root, file.name, session);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError(`${file.name} cannot be read as h5ad: ${explain(cause)}`, { cause });
  } finally {
    root?.close();
    module.FS.unlink(path);
  }
}
