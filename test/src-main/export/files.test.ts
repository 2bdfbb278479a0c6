import { strFromU8 } from 'fflate';
import { expect, test } from 'vitest';
import { toCsv } from '../../../src-main/export/csv.ts';
import { CITATION, methodsParagraph } from '../../../src-main/export/methods.ts';
import { readRun } from '../../../src-main/export/saved-run.ts';
import { findExample } from '../../../src-main/import/examples.ts';
import { preparationFor } from '../../../src-main/import/preparation.ts';
import { parseCsv, parseXml, readWorkbook, textsOf, unzip } from '../../exported.ts';
import { AWKWARD_GENES, awkwardDataset, openProject } from './support.ts';

const parseReport = (bytes: Uint8Array) =>
  parseXml(strFromU8(bytes).replace('<!doctype html>', ''));

test('in CSV only a would-be formula is marked, and numbers keep every digit', () => {
  const marked = ['=1+1', '+Dox', '-Dox', '@SUM(A1)', '-1+1', ' =1', '\t=1', '=a\nb'];
  const intact = ['SEPT1', '1-Mar', '007', 'a=b', '-', '+', '-1.5', '-2e-3', 'a,"b"', "5'UTR"];
  const [first, second, third] = parseCsv(toCsv([marked, intact, [0.1 + 0.2, -1e-300, NaN]]));
  expect(first).toEqual(marked.map((name) => `'${name}`));
  expect(second).toEqual(intact);
  expect(third).toEqual(['0.30000000000000004', '-1e-300', 'NA']);
});

test('the tables hold the run’s numbers, and names as text', async () => {
  const { core, store, add, fit } = openProject();
  const runId = await fit(add(awkwardDataset()));
  const sheets = readWorkbook(await core.call('export.run', { runId, kind: 'workbook' }));
  const names = sheets.genes.slice(1, 1 + AWKWARD_GENES.length).map(([cell]) => [cell.t, cell.v]);
  expect(names).toEqual(AWKWARD_GENES.map((name) => ['s', name]));
  expect(sheets.samples[1][2].v).toBe('+Dox');
  expect(
    Object.values(sheets)
      .flat(2)
      .filter((cell) => cell?.f),
  ).toEqual([]);
  const { A } = store.runs.result(runId).parameters;
  expect(sheets.A.slice(1).flatMap((row) => row.slice(1).map(({ v }) => v))).toEqual([...A]);

  const files = unzip(await core.call('export.run', { runId, kind: 'tables' }));
  expect([...Object.keys(files), 'about.csv']).toEqual(
    Object.keys(sheets).map((name) => `${name}.csv`),
  );
  const [header, , , row] = parseCsv(files['smoothed.csv']);
  const { curves } = await core.call('result.gene', { runId, gene: 'SEPT1' });
  expect([header[2], row[0]]).toEqual(["'+Dox at 0", 'SEPT1']);
  expect(Number(row[2])).toBeCloseTo(curves[0].mean[0], 9);
  expect(Number(row.at(-1))).toBeCloseTo(curves.at(-1)!.mean.at(-1)!, 9);
});

test('the report stands alone, and no name in it becomes markup', async () => {
  const { core, add, fit } = openProject();
  const runId = await fit(add(awkwardDataset()));
  await core.call('run.setNotes', { runId, notes: '<img src=x> Batch 2' });
  const report = parseReport(
    await core.call('export.run', { runId, kind: 'report', genes: ['<b>bold</b>', '=1+1'] }),
  );
  const elements = [...report.getElementsByTagName('*')];
  expect(elements.filter(({ tagName }) => /^(script|img|link|b|i)$/.test(tagName))).toEqual([]);
  expect(elements.filter((one) => one.hasAttribute('src') || one.hasAttribute('href'))).toEqual([]);
  expect(textsOf(report, 'h1')).toEqual(['<script>Heat</script>: Run 1']);
  expect(textsOf(report, 'h2')).toEqual(['Findings', 'Design', 'Genes', 'Checks', 'Methods']);
  expect(textsOf(report)).toEqual(
    expect.arrayContaining(['<b>bold</b>', '=1+1', '+Dox', 'State 2', 'QQ plot']),
  );
  const { findings } = await core.call('result.overview', { runId });
  expect(textsOf(report, 'p')).toEqual(
    expect.arrayContaining([
      '<img src=x> Batch 2',
      findings[0].text,
      CITATION,
      expect.stringContaining('held-out check has not been run'),
    ]),
  );
  await expect(core.call('export.run', { runId, kind: 'report', genes: ['nope'] })).rejects.toThrow(
    /no curve to draw for "nope"/,
  );
});

test('a toggle switch’s report has its verdict and diagram, and says how the counts were prepared', async () => {
  const { core, add, fit } = openProject();
  const { simulate, model } = findExample('toggle-switch');
  const runId = await fit(
    add(simulate(), { ...preparationFor('counts', 200), normalization: 'tmm' }),
    model,
  );
  const report = parseReport(await core.call('export.run', { runId, kind: 'report' }));
  const { sentence, sides } = await core.call('result.circuit', { runId });
  expect(textsOf(report, 'p').join('\n')).toContain(sentence);
  expect(textsOf(report)).toEqual(
    expect.arrayContaining(['Circuit', 'Phase portrait', sides[0].name]),
  );
  const { methods } = await core.call('export.texts', { runId });
  expect(methods).toContain(
    'Values were normalised for sequencing depth by the trimmed mean of M values',
  );
  expect(methods).toMatch(
    /All 200 genes were kept, having reached about 10 reads in at least 2 samples/,
  );
  expect(methods).toContain(`tied to ${sides[0].name} and ${sides[1].name}`);
  expect(methods).toContain('Qc was diagonal.');
  expect(textsOf(report, 'th').join('\n')).toContain('A₂₁, per min');
  expect(textsOf(report, 'td')).toContainEqual(expect.stringMatching(/^\d+ each$/));
  expect(textsOf(report, 'p').join('\n')).not.toContain('Fitting all 200 genes');
});

test('the methods follow the run’s own settings, not what its dataset has become', async () => {
  const { store, record, add, fit } = openProject();
  const datasetId = add(awkwardDataset(), { selection: { kind: 'top', count: 12 } });
  const plain = await fit(
    datasetId,
    { latent: 1, regularize: false, geneCurves: false, mu0: { value: [0], fixed: true } },
    7,
  );
  const discrete = await fit(datasetId, { method: 'discrete', maxIterations: 3 });
  store.datasets.update(datasetId, record(awkwardDataset()));
  const [one, other] = [plain, discrete].map((id) => methodsParagraph(readRun(store, id)));
  for (const words of [
    '12 most variable genes',
    '1 latent state x',
    'mu0 was fixed',
    'without priors',
    '(seed 7)',
  ])
    expect(one).toContain(words);
  expect(one).not.toMatch(/Gaussian-process|bootstrap|held out|discrete/);
  expect(other).toMatch(/discrete-time.*stopped without converging after 3 iterations/);
  expect(other).not.toMatch(/priors|continuous-time/);
});
