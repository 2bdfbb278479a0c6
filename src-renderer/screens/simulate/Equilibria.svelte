<script lang="ts">
  import { formatDuration } from '../../../engine/analysis/time-scales.ts';
  import type { ToggleEquilibrium } from '../../../engine/model/toggle-switch.ts';
  import { formatNumber } from '../../components/format.ts';
  import Panel from '../../components/Panel.svelte';

  const { equilibria }: { equilibria: readonly ToggleEquilibrium[] } = $props();
</script>

<div>
  <Panel flush>
    <table class="table" aria-label="Equilibria">
      <thead>
        <tr>
          <th scope="col">Equilibrium</th>
          <th scope="col" class="number">Repressors 1, 2 (nM)</th>
          <th scope="col" class="number">Eigenvalues (/min)</th>
          <th scope="col" class="number">A small push</th>
        </tr>
      </thead>
      <tbody>
        {#each equilibria as { point, eigenvalues, stable }, index (index)}
          <tr>
            <th scope="row">{stable ? 'Stable' : 'Unstable (saddle)'}</th>
            <td class="number">{point.map((amount) => formatNumber(amount)).join(', ')}</td>
            <td class="number">{eigenvalues.map((rate) => formatNumber(rate, 2)).join(', ')}</td>
            <td class="number">
              {stable ? 'halves' : 'doubles'} in
              {formatDuration(Math.LN2 / Math.abs(eigenvalues[0]), 'min')}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Panel>
</div>

<style>
  /* Room for three, so that the plots hold still while a slider crosses into bistability. */
  div {
    flex: none;
    min-height: calc(4 * var(--row-height) + 2px);
  }
</style>
