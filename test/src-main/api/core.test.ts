import { expect, test } from 'vitest';
import { handlers } from '../../../src-main/api/handlers/index.ts';
import { openCore } from './open-core.ts';

test('every call checks its argument before it does anything', async () => {
  const { core } = openCore();
  for (const name of Object.keys(handlers)) {
    for (const argument of [undefined, null, 3, []]) {
      expect(await core.answer(name, argument)).toEqual({
        error: expect.stringMatching(/is not valid/),
      });
    }
  }
});

test('a refusal names the field', async () => {
  const { core } = openCore();
  const reply = await core.answer('run.start', { datasetId: 1, model: { A: { value: [[NaN]] } } });
  expect(reply).toEqual({ error: expect.stringMatching(/^"model\.A\.value" is not valid/) });
});

test.each(['nothing', '__proto__', 'toString', 7])('%s is not a call', async (name) => {
  expect(await openCore().core.answer(name, {})).toEqual({
    error: `There is no call named "${name}".`,
  });
});
