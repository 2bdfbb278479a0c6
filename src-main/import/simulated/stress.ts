import {
  membersOf,
  type ModularSystem,
  simulateModules,
} from '../../../engine/simulate/modules.ts';
import type { Dataset } from '../dataset.ts';
import { simulatedDataset } from './dataset.ts';

/** In minutes. */
export const STRESS_HALF_LIVES = { alarm: 20, adaptation: 90 };

const [ALARM, ADAPTATION] = Object.values(STRESS_HALF_LIVES).map((half) => Math.LN2 / half);

/** A heat shock raises an alarm at once. As it fades it drives an adaptation, which fades more slowly. */
const SYSTEM: ModularSystem = {
  stateNames: ['Alarm', 'Adaptation'],
  A: Float64Array.of(-ALARM, 0, 1.4 * ALARM, -ADAPTATION),
  Qc: Float64Array.of(3e-4, 0, 0, 1e-4),
  starts: { control: [0, 0], 'heat shock': [6, 0] },
  modules: [
    { name: 'CHAPERONES', prefix: 'simHSP', size: 40, loadings: [1.2, 0.3] },
    { name: 'RIBOSOME', prefix: 'simRPL', size: 70, loadings: [-0.7, -0.3] },
    { name: 'ANTIOXIDANTS', prefix: 'simSOD', size: 50, loadings: [0.1, 0.9] },
    { name: 'CELL_CYCLE', prefix: 'simCDC', size: 40, loadings: [0, -0.7] },
    { name: 'CYTOSKELETON', prefix: 'simACT', size: 40, loadings: [0, 0] },
    { name: 'TRANSPORTERS', prefix: 'simSLC', size: 60, loadings: [0, 0] },
    { name: 'UNASSIGNED', prefix: 'simORF', size: 700, loadings: [0, 0] },
  ],
  times: [5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 240, 360],
  replicates: 3,
};

/** The true modules as a GMT file. The first four respond; the last two do not. */
export const STRESS_GENE_SETS: string = SYSTEM.modules
  .slice(0, -1)
  .map((module) => `${[`SIM_${module.name}`, 'simulated', ...membersOf(module)].join('\t')}\n`)
  .join('');

export function stressResponse(seed = 1): Dataset {
  const { alarm, adaptation } = STRESS_HALF_LIVES;
  return simulatedDataset(simulateModules(SYSTEM, seed), {
    timeUnit: 'min',
    valueKind: 'counts',
    origin: `a heat shock raises an alarm (half-life ${alarm} min), which drives an adaptation (${adaptation} min). The genes are invented. Seed ${seed}.`,
  });
}
