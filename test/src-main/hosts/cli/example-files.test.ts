import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeExample } from '../../../../src-main/hosts/cli/example-files.ts';
import { EXAMPLES } from '../../../../src-main/import/examples.ts';
import { readDataset } from '../../../../src-main/import/index.ts';
import { scratchFolder } from '../../../scratch.ts';

test.each(EXAMPLES)('the files of $id import as the example itself', async (example) => {
  const folder = scratchFolder();
  const paths = writeExample(example.id, join(folder, 'new'));
  const files = paths.slice(0, 2).map((name) => ({ name, bytes: readFileSync(name) }));
  const { genes, values, samples, timeUnit, valueKind } = example.simulate();
  expect(await readDataset(files, {})).toMatchObject({
    genes,
    values,
    samples,
    timeUnit,
    ...(valueKind === 'counts' && { valueKind }),
  });
  expect(paths.slice(2).map((path) => readFileSync(path, 'utf8'))).toEqual(
    example.geneSets ? [example.geneSets] : [],
  );
});
