import type { Cultures } from '../../../engine/simulate/settings.ts';
import type { CulturePaths } from '../../../src-main/api/index.ts';
import type { Query } from '../../app/query.svelte.ts';
import { client } from '../../client/index.ts';
import { messageOf } from '../../components/format.ts';

/**
 * As `query`, but with one call under way at most, and every answer shown. A dragged slider thus
 * redraws as often as the simulation allows, and leaves no queue behind.
 */
export function livePaths(cultures: () => Cultures): Query<CulturePaths> {
  let value = $state.raw<CulturePaths>();
  let error = $state<string | null>(null);
  const wanted = $derived(JSON.stringify(cultures()));
  let waiting: string | null = null;
  let busy = false;

  async function work(): Promise<void> {
    busy = true;
    while (waiting !== null) {
      const asked = JSON.parse(waiting) as Cultures;
      waiting = null;
      try {
        [value, error] = [await client.call('simulation.paths', asked), null];
      } catch (cause) {
        [value, error] = [undefined, messageOf(cause)];
      }
    }
    busy = false;
  }

  $effect(() => {
    waiting = wanted;
    if (!busy) void work();
  });
  return {
    get value() {
      return value;
    },
    get error() {
      return error;
    },
  };
}
