/** The toggle example over many seeds, the real toggle switch, and arbitrary pairs. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { VERDICT_LABELS } from '../../engine/analysis/toggle/verdict.ts';
import { createRandom } from '../../engine/simulate/random.ts';
import { loadDataset } from '../../src-main/hosts/cli/import-options.ts';
import { readInputTables } from '../../src-main/import/input-tables.ts';
import { dataForModel, groupsOf } from '../../src-main/import/model-data.ts';
import { prepareDataset } from '../../src-main/import/prepare.ts';
import { COURSES, hasCourses, loadCourse } from '../courses.ts';
import { fitCircuit, fitExample } from './circuits.ts';

const SEEDS = 50;
const REAL = join(import.meta.dirname, '../../../shared/data/courses/toggle_lugagne2017');

function example() {
  const verdicts = Array.from({ length: SEEDS }, (_, at) => fitExample(at + 1).circuit.verdict);
  const right = verdicts.filter((verdict) => verdict === 'mutual-repression').length;
  console.log(`The example: mutual repression for ${right} of ${SEEDS} seeds.`);
}

async function real() {
  if (!existsSync(REAL))
    return console.log('The real toggle switch is skipped: no ../shared/data.');
  const hourly = (value: number | null) => (value === null ? '–' : (3600 * value).toFixed(3));
  console.log('| Experiments | Values | Verdict | RFP on GFP | GFP on RFP | Loop gain |');
  for (const experiments of [[1, 2, 3, 4], [1], [2], [3], [4]]) {
    const paths = (file: string) => experiments.map((n) => join(REAL, `Calibration_${n}`, file));
    const flags = { channels: ['RFP', 'GFP'], timeUnit: 's' } as const;
    const { dataset, preparation } = await loadDataset(paths('Fluo.csv'), {
      ...flags,
      channels: [...flags.channels],
    });
    for (const log of [false, true]) {
      const data = prepareDataset(dataset, { ...preparation, log });
      const files = paths('Media.csv').map((name) => ({ name, text: readFileSync(name, 'utf8') }));
      const { course } = dataForModel(data, { inputs: readInputTables(files, groupsOf(data)) });
      const { circuit, result } = fitCircuit(course, { toggle: { markers: ['RFP', 'GFP'] } }, 's');
      const arms = [circuit.a21, circuit.a12].map(
        ({ estimate, lower, upper }) =>
          `${hourly(estimate)} (${hourly(lower)} to ${hourly(upper)})`,
      );
      const { estimate, status } = circuit.loopGain;
      const gain = status === 'estimated' ? estimate.toFixed(2) : '–';
      console.log(
        `| ${[experiments.join(', '), log ? 'log2' : 'as read', circuit.verdict, ...arms, gain].join(' | ')} |`,
      );
      if (experiments.length === 1) continue;
      console.log(
        circuit.sentence,
        circuit.sides.map(({ halfLife }) => halfLife.text),
      );
      console.log('B, per hour:', Array.from(result.parameters.B!, hourly).join(', '));
    }
  }
}

/** Most arbitrary pairs of genes are not circuits. */
async function pairs() {
  if (!hasCourses) return console.log('Arbitrary pairs are skipped: no ../shared/data.');
  for (const name of Object.keys(COURSES)) {
    const { course } = await loadCourse(name);
    if (course.genes.length < 1000) continue;
    const random = createRandom(1);
    const half = course.genes.length >> 1;
    const pick = (from: number) => course.genes[from + Math.floor(random.uniform() * half)];
    const verdicts = Array.from(
      { length: 100 },
      () => fitCircuit(course, { toggle: { markers: [pick(0), pick(half)] } }).circuit.verdict,
    );
    const counts = Object.keys(VERDICT_LABELS).map(
      (kind) => verdicts.filter((one) => one === kind).length,
    );
    console.log(`| ${[name, course.seriesNames.length, ...counts].join(' | ')} |`);
  }
}

const PARTS = { example, real, pairs };
const wanted = process.argv.slice(2);
for (const [name, part] of Object.entries(PARTS)) {
  if (wanted.length === 0 || wanted.includes(name)) await part();
}
