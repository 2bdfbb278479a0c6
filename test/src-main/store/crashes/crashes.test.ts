import { expect, test } from 'vitest';
import { scratchFolder } from '../../../scratch.ts';
import { runTrials } from './trials.ts';

test('a killed process leaves a project that opens with all that was acknowledged', async () => {
  const { acknowledged } = await runTrials(6, scratchFolder());
  expect(acknowledged).toBeGreaterThan(0);
}, 300_000);
