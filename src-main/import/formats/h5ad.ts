import type { Group } from 'h5wasm';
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
import { asGroup, eachValue, firstValues, readFrame } from './anndata.ts';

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

function readAnnData(root: Group, source: string, session: Session): Reading {
  const keys = root.keys();
  if (!keys.includes('obs') || !keys.includes('var'))
    throw new InputError(
      `${source} is an HDF5 file, but not AnnData (h5ad). Save it as h5ad or as a table.`,
    );
  const children = (name: string): string[] =>
    keys.includes(name) ? (asGroup(root.get(name))?.keys() ?? []) : [];
  const layers = [
    ...keys.filter((key) => key === 'X'),
    ...children('layers').map((name) => `layers/${name}`),
    ...children('raw')
      .filter((key) => key === 'X')
      .map(() => 'raw/X'),
  ];
  if (layers.length === 0) throw new InputError(`${source} holds no matrix of values.`);
  const isCounts = (path: string): boolean =>
    firstValues(root.get(path)).every((value) => Number.isInteger(value) && value >= 0);
  const layer = session.choose(
    'valueColumn',
    'Values',
    layers,
    best(layers, (path) => (isCounts(path) ? 1 + Number(/count/i.test(path)) : 0)) ?? layers[0],
  );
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
    root.get(layer),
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
    const isOurs = cause instanceof Error && /^(it|its|an) /.test(cause.message);
    const reason = isOurs
      ? cause.message
      : 'it is damaged, or compressed by something other than gzip';
    throw new InputError(
      `${file.name} cannot be read as h5ad: ${reason}. Write it again with a current anndata.`,
      { cause },
    );
  } finally {
    root?.close();
    module.FS.unlink(path);
  }
}
