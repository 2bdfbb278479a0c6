import { type ModularSystem, simulateModules } from '../../../engine/simulate/modules.ts';
import type { Dataset } from '../dataset.ts';
import { simulatedDataset } from './dataset.ts';

/** In hours. Out of the body, a tissue's cells drift apart, and its rhythm fades. */
export const CLOCK = { period: 24, halfLife: 48 };

const TURN = (2 * Math.PI) / CLOCK.period;
const DAMPING = Math.LN2 / CLOCK.halfLife;

const atHour = (hour: number, size: number): number[] => [
  size * Math.cos(TURN * hour),
  size * Math.sin(TURN * hour),
];

const SYSTEM: ModularSystem = {
  stateNames: ['Dawn wave', 'Noon wave'],
  A: Float64Array.of(-DAMPING, -TURN, TURN, -DAMPING),
  Qc: Float64Array.of(0.004, 0, 0, 0.004),
  starts: { liver: atHour(0, 3.5), lung: atHour(-4, 2.5) },
  modules: [
    { name: 'DAWN', prefix: 'simBmal', size: 40, loadings: atHour(0, 1) },
    { name: 'MORNING', prefix: 'simRev', size: 30, loadings: atHour(5, 1.1) },
    { name: 'AFTERNOON', prefix: 'simDbp', size: 30, loadings: atHour(9, 1.2) },
    { name: 'DUSK', prefix: 'simPer', size: 40, loadings: atHour(13, 1) },
    { name: 'NIGHT', prefix: 'simCry', size: 40, loadings: atHour(19, 0.8) },
    { name: 'ARRHYTHMIC', prefix: 'simGene', size: 820, loadings: [0, 0] },
  ],
  times: Array.from({ length: 25 }, (_, k) => 2 * k),
  replicates: 2,
};

export function circadianClock(seed = 1): Dataset {
  return simulatedDataset(simulateModules(SYSTEM, seed), {
    timeUnit: 'h',
    valueKind: 'counts',
    origin: `a ${CLOCK.period} h clock that fades with a half-life of ${CLOCK.halfLife} h, in two cultured tissues; lung lags by 4 h. The genes are invented. Seed ${seed}.`,
  });
}
