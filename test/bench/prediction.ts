/** Held-out prediction on the public courses, and the circadian period. See docs/validation.md. */
import { scoreFold, usableFolds } from '../../engine/analysis/check/held-out.ts';
import { type HeldOutError, summarizeFolds } from '../../engine/analysis/check/held-out-summary.ts';
import { fitModel, timeScales } from '../../engine/index.ts';
import { createPool } from '../../src-main/jobs/index.ts';
import { compareOnPool } from '../../src-main/jobs/refits.ts';
import { COURSES, hasCourses, loadCourse } from '../courses.ts';

const row = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);
const shown = ({ ratio, coverage }: HeldOutError) =>
  `${ratio.toFixed(2)}, ${(100 * coverage).toFixed(1)}%`;
const geometricMean = (values: number[]) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

async function heldOut() {
  row('Course', 'Genes', 'Offset 1', 'Offset 2', 'Offset 3', 'Offset 4', 'Pooled', 'Shared part');
  const ratios: number[][] = [];
  for (const name of Object.keys(COURSES)) {
    const { course } = await loadCourse(name);
    const [curves, shared] = [{}, { geneCurves: false }].map((model) =>
      summarizeFolds(usableFolds(course).map((fold) => scoreFold(course, model, fold))),
    );
    const columns = [...curves.folds, curves, shared];
    ratios.push(columns.map(({ ratio }) => ratio));
    row(name, course.genes.length, ...columns.map(shown));
  }
  const means = ratios[0].map((_, i) => geometricMean(ratios.map((columns) => columns[i])));
  row('Geometric mean', '', ...means.map((mean) => mean.toFixed(3)));
}

async function circadian() {
  const { course } = await loadCourse('circadian');
  const pool = createPool();
  const { chosen } = await compareOnPool(pool, { course, model: {}, seed: 1 });
  await pool.close();
  row('States', 'Periods (h)');
  for (const latent of new Set([2, 3, 4, chosen])) {
    const scales = timeScales(fitModel(course, { latent }).parameters.A);
    const periods = scales.flatMap(({ period }) => period?.toFixed(2) ?? []);
    row(latent === chosen ? `${latent} (automatic)` : latent, periods.join(', '));
  }
}

if (hasCourses) {
  await heldOut();
  console.log();
  await circadian();
} else console.log('Skipped: the public courses are not in ../shared/data.');
