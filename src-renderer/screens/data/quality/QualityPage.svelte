<script lang="ts">
  import type { Quality, TimeUnit } from '../../../../src-main/api/index.ts';
  import Figure from '../../../charts/Figure.svelte';
  import { plural } from '../../../components/format.ts';
  import { libraryFigure, MAX_LINES, pcaFigure, timelineFigure } from './figures.ts';

  const { quality, unit }: { quality: Quality; unit: TimeUnit | null } = $props();

  const libraries = $derived(libraryFigure(quality));
  const pca = $derived(pcaFigure(quality, unit));
  const timeline = $derived(timelineFigure(quality, unit));
  const series = $derived(quality.series.names.length);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="figures stack" tabindex="0">
  {#if pca}
    <Figure
      figure={pca}
      height={280}
      note="{plural(quality.pca?.genes ?? 0, 'gene')}; colour is time{series > 1 && series <= 4
        ? ', shape is series'
        : ''}"
    />
  {/if}
  {#if libraries}<Figure figure={libraries} height={190} />{/if}
  {#if timeline}
    <Figure
      figure={timeline}
      height={Math.max(140, 80 + 22 * Math.min(series, MAX_LINES))}
      note="One point for each sample{series > MAX_LINES
        ? `, in the first ${MAX_LINES} series`
        : ''}"
    />
  {:else}
    <p class="muted">Enter the times under Samples to see the design here.</p>
  {/if}
</div>

<style>
  .figures {
    flex: 1;
    min-height: 0;
    overflow-y: auto;
  }
</style>
