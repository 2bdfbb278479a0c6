import { expect, test } from 'vitest';
import { describeSettings } from '../../../src-main/results/settings.ts';

test('a toggle switch is listed with the constraints that it implies', () => {
  const model = { toggle: { markers: ['a', 'b'] }, inputs: { fromCondition: true } };
  expect(describeSettings({ model, seed: 1 }, 2)).toMatchObject({
    'Gene loadings (H)': 'Set by the markers',
    'Intrinsic noise (Qc)': 'Diagonal',
    'Starting state (μ0)': 'Learned',
    Treatments: 'the condition',
  });
  expect(describeSettings({ model: {}, seed: 1 }, 2)).toMatchObject({
    'Gene loadings (H)': 'Learned',
    'Intrinsic noise (Qc)': 'Learned',
  });
});
