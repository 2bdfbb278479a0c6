import { expect, test } from 'vitest';
import { parseModelSpec } from '../../../../engine/model/spec.ts';
import {
  NEW_DRAFT,
  parameterOf,
  type ParameterDraft,
} from '../../../../src-renderer/screens/model/draft.ts';
import { toModel } from '../../../../src-renderer/screens/model/to-model.ts';

const genes = ['lacI', 'tetR', 'gfp'];

function modelWith(
  name: Parameters<typeof parameterOf>[1],
  change: Partial<ParameterDraft>,
  latent = 2,
  names = genes,
) {
  const parameters = { [name]: { ...parameterOf(NEW_DRAFT, name), ...change } };
  return parseModelSpec(toModel({ ...NEW_DRAFT, latent, parameters }, names))[name];
}

test('an untouched draft learns everything', () => {
  expect(toModel(NEW_DRAFT, genes)).toEqual({ latent: 2 });
});

test('a fixed parameter has its entries, and the values shown in its empty cells', () => {
  const entries = { 'State 1\tState 2': ' −4e-1 ', 'State 2\tState 2': '' };
  expect(modelWith('A', { fixed: true, entries })).toEqual({
    fixed: true,
    value: [
      [-0.1, -0.4],
      [0, -0.1],
    ],
  });
});

test('entries of a learned parameter count only as a chosen start', () => {
  const entries = { 'State 1\tState 1': '3' };
  expect(modelWith('mu0', { entries })).toBeUndefined();
  expect(modelWith('mu0', { entries, given: true })).toEqual({ value: [3, 0] });
});

test('locks become the mask, with the zeros of a diagonal covariance held too', () => {
  const locked = { 'State 2\tState 2': true };
  expect(modelWith('Qc', { given: true, structure: 'diagonal', locked })?.fixed).toEqual([
    [false, true],
    [true, true],
  ]);
  expect(modelWith('Qc', { given: true, structure: 'full', locked })?.fixed).toBeUndefined();
});

test('R is a flat list unless it is full', () => {
  expect(
    modelWith('R', { fixed: true, structure: 'scalar', entries: { all: '0.2' } })?.value,
  ).toEqual([0.2, 0.2, 0.2]);
  expect(modelWith('R', { fixed: true, structure: 'full' })?.value).toHaveLength(3);
  expect(modelWith('R', { structure: 'scalar' })).toEqual({ structure: 'scalar' });
});

test('entries stay with their gene when the genes and the states change', () => {
  const entries = { 'gfp\tState 1': '7', 'gfp\tState 2': '8', 'tetR\tState 1': '5' };
  expect(modelWith('H', { fixed: true, entries }, 1, ['gfp', 'tetR'])?.value).toEqual([[7], [5]]);
});

test.each(['abc', '1,5', '0x10', '1e999', '1 2'])('"%s" is refused by name and place', (text) => {
  expect(() => modelWith('H', { fixed: true, entries: { 'tetR\tState 2': text } })).toThrow(
    `In Gene loadings (H), the entry for tetR, State 2 is "${text}", which is not a number.`,
  );
});
