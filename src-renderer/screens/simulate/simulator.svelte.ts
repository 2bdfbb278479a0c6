import { DEFAULT_EXPERIMENT, type Experiment } from '../../../engine/simulate/settings.ts';
import type { SourceFile } from '../../../src-main/api/index.ts';
import { app } from '../../app/app.svelte.ts';

/** Simulating is a way to add a dataset, from no files. So whatever leaves one leaves the other. */
const NO_FILES: SourceFile[] = [];

/** The Simulate screen's settings, which last while the window is open. */
class Simulator {
  experiment = $state.raw<Experiment>(DEFAULT_EXPERIMENT);
  logScale = $state(true);

  get isOpen(): boolean {
    return app.importing === NO_FILES;
  }

  readonly open = (): void => {
    app.importing = NO_FILES;
  };

  readonly close = (): void => {
    app.importing = null;
  };

  update(change: Partial<Experiment>): void {
    this.experiment = { ...this.experiment, ...change };
  }
}

export const simulator = new Simulator();
