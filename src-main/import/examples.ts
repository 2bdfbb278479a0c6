import { InputError } from '../../engine/errors.ts';
import { simulateToggleSwitch } from '../../engine/simulate/toggle-switch.ts';
import type { ExampleSummary } from '../api/index.ts';
import type { DatasetRecord } from '../store/datasets.ts';
import type { Dataset } from './dataset.ts';
import { defaultPreparation } from './preparation.ts';
import { toRecord } from './record.ts';

interface Example extends ExampleSummary {
  /** From a fixed seed, so that everyone sees the same data. */
  simulate(): Dataset;
}

function toggleSwitch(): Dataset {
  const [seed, replicates] = [1, 2];
  const { course } = simulateToggleSwitch({ seed, genes: 20, series: 3, replicates });
  return {
    genes: course.genes.map((_, gene) => `gene${gene + 1}`),
    geneLabels: null,
    values: course.values,
    valueKind: 'other',
    samples: Array.from(course.times, (time, sample) => {
      const condition = `culture ${course.series[sample] + 1}`;
      const replicate = `r${(sample % replicates) + 1}`;
      return {
        name: `${condition}, ${time} min, ${replicate}`,
        time,
        condition,
        replicate,
        included: true,
      };
    }),
    timeUnit: 'min',
    followed: false,
    notes: [
      `Simulated, not measured: a linearised toggle switch read out through ${course.genes.length} genes with noise, from seed ${seed}.`,
    ],
  };
}

export const EXAMPLES: readonly Example[] = [
  {
    id: 'toggle-switch',
    name: 'Toggle switch',
    description: 'Two genes that repress each other, simulated in three cultures over eight hours',
    simulate: toggleSwitch,
  },
];

export function exampleRecord(id: string): DatasetRecord {
  const example = EXAMPLES.find((one) => one.id === id);
  if (!example) throw new InputError(`There is no example "${id}".`);
  const dataset = example.simulate();
  return toRecord({
    name: example.name,
    dataset,
    preparation: defaultPreparation(dataset),
    simulated: true,
  });
}
