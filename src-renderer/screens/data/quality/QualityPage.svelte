<script lang="ts">
  import type { Quality, TimeUnit } from '../../../../src-main/api/index.ts';
  import Figure from '../../../charts/Figure.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { libraryFigure, MAX_LINES, pcaFigure, pcaNote, timelineFigure } from './figures.ts';

  const { quality, unit }: { quality: Quality; unit: TimeUnit | null } = $props();

  const libraries = $derived(libraryFigure(quality));
  const pca = $derived(pcaFigure(quality, unit));
  const timeline = $derived(timelineFigure(quality, unit));
  const series = $derived(quality.series.names.length);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="figures stack" tabindex="0">
  {#if quality.libraries?.failed.length === 0}
    <p class="help">No library seems to have failed, by its reads or its number of genes.</p>
  {/if}
  {#if pca}
    <Panel><Figure figure={pca} height={280} note={pcaNote(quality)} /></Panel>
  {/if}
  {#if libraries}<Panel><Figure figure={libraries} height={190} /></Panel>{/if}
  {#if timeline}
    <Panel>
      <Figure
        figure={timeline}
        height={Math.max(140, 80 + 22 * Math.min(series, MAX_LINES))}
        note="One point for each sample{series > MAX_LINES
          ? `, in the first ${MAX_LINES} series`
          : ''}"
      />
    </Panel>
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
