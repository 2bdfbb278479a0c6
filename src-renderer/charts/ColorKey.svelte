<!-- @component The legend of a heat map. -->
<script lang="ts">
  import { theme } from '../app/theme.svelte.ts';
  import { formatNumber } from '../components/format.ts';
  import type { Cells } from './figure.ts';
  import { CHART_THEMES } from './palette.ts';

  const { cells }: { cells: Cells } = $props();
  const stops = $derived(CHART_THEMES[theme.name].diverging.join(', '));
</script>

<div class="row help">
  <span>{cells.label}</span>
  <span class="row scale">
    ≤ {formatNumber(-cells.limit)}
    <span class="bar" style:background="linear-gradient(to right, {stops})"></span>
    ≥ {formatNumber(cells.limit)}
  </span>
</div>

<style>
  div {
    flex-wrap: wrap;
    justify-content: center;
    row-gap: 0;
  }
  .scale {
    gap: var(--space-1);
    white-space: nowrap;
  }
  .bar {
    width: 96px;
    height: 9px;
    border-radius: 2px;
  }
</style>
