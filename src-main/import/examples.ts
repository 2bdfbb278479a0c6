import { InputError } from '../../engine/errors.ts';
import type { Course } from '../../engine/model/course.ts';
import type { ModelSpec } from '../../engine/model/spec.ts';
import type { TogglePoint } from '../../engine/model/toggle-switch.ts';
import { MARKER_GENES, simulateToggleSwitch } from '../../engine/simulate/toggle-switch.ts';
import type { ExampleSummary } from '../api/index.ts';
import type { DatasetRecord } from '../store/datasets.ts';
import type { Dataset } from './dataset.ts';
import { defaultPreparation } from './preparation.ts';
import { toRecord } from './record.ts';
import { circadianClock } from './simulated/clock.ts';
import { STRESS_GENE_SETS, stressResponse } from './simulated/stress.ts';

interface Example extends ExampleSummary {
  /** From a fixed seed, so that everyone sees the same data. */
  simulate(): Dataset;
  model?: ModelSpec;
  /** Its true modules, as a GMT file. */
  geneSets?: string;
}

/** Each repressor's starting amount in nM. Starts that differ in one side alone tell the two arms apart. */
const CULTURES: Readonly<Record<string, TogglePoint>> = {
  'both high': [100, 100],
  'both off': [0, 0],
  '1 high': [100, 20],
  '2 high': [20, 100],
  '1 only': [30, 0],
  '2 only': [0, 30],
};

export function toggleSwitch(seed = 1): Dataset {
  const replicates = 2;
  const { course } = simulateToggleSwitch({
    seed,
    replicates,
    genes: 200,
    markers: true,
    times: [0, 15, 30, 45, 60, 90, 120, 150, 180, 240, 300, 360],
    circuit: { volume: 10, starts: Object.values(CULTURES) },
    counts: { dispersion: 0.01 },
  });
  return {
    ...designOf(course, Object.keys(CULTURES), replicates),
    genes: course.genes.map((name) => name.replace(/^g/, 'gene')),
    valueKind: 'counts',
    notes: [
      `Simulated, not measured: two genes that repress each other, reaction by reaction, read out as counts beside genes that follow them, from seed ${seed}.`,
    ],
  };
}

function designOf(
  course: Course,
  conditions: readonly string[],
  replicates: number,
): Omit<Dataset, 'genes' | 'valueKind' | 'notes'> {
  return {
    geneLabels: null,
    values: course.values,
    samples: Array.from(course.times, (time, sample) => {
      const condition = conditions[course.series[sample]];
      const replicate = `r${(sample % replicates) + 1}`;
      const name = `${condition}, ${time} min, ${replicate}`;
      return { name, time, condition, replicate, included: true };
    }),
    timeUnit: 'min',
    followed: false,
  };
}

function sharedPatterns(): Dataset {
  const [seed, replicates] = [1, 2];
  const { course } = simulateToggleSwitch({ seed, genes: 20, series: 3, replicates });
  return {
    genes: course.genes.map((_, gene) => `gene${gene + 1}`),
    ...designOf(course, ['culture 1', 'culture 2', 'culture 3'], replicates),
    valueKind: 'other',
    notes: [
      `Simulated, not measured: a linearised toggle switch read out through ${course.genes.length} genes with noise, from seed ${seed}.`,
    ],
  };
}

export const EXAMPLES: readonly Example[] = [
  {
    id: 'toggle-switch',
    name: 'Toggle switch',
    description: 'Do two genes repress each other? Simulated counts from six cultures',
    simulate: toggleSwitch,
    model: { toggle: { markers: [...MARKER_GENES] } },
  },
  {
    id: 'stress-response',
    name: 'Stress response',
    description: 'How fast does a heat shock wear off? Simulated counts in two conditions',
    simulate: stressResponse,
    geneSets: STRESS_GENE_SETS,
  },
  {
    id: 'circadian-clock',
    name: 'Circadian clock',
    description: 'What is the period? Simulated counts from two tissues over two days',
    simulate: circadianClock,
  },
  {
    id: 'shared-patterns',
    name: 'Shared patterns',
    description: 'Twenty genes that follow two hidden states, simulated in three cultures',
    simulate: sharedPatterns,
  },
];

export function findExample(id: string): Example {
  const example = EXAMPLES.find((one) => one.id === id);
  if (!example) throw new InputError(`There is no example "${id}".`);
  return example;
}

export function exampleRecord(id: string): DatasetRecord {
  const example = findExample(id);
  const dataset = example.simulate();
  return toRecord({
    name: example.name,
    dataset,
    preparation: defaultPreparation(dataset),
    simulated: true,
    model: example.model,
  });
}
