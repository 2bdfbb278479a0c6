<!-- @component The plots of some genes or states, in a grid that fills its panel. -->
<script lang="ts">
  import type { Sampling } from '../../../../src-main/api/index.ts';
  import Figure from '../../../charts/Figure.svelte';
  import type { View } from '../view.ts';
  import { PANEL_KEYS, panels, type PanelView, type Subject, type Units } from './panels.ts';

  interface Props {
    subjects: Subject[];
    units: Units;
    sampling: Sampling;
    view: View;
    /** Shown beside a lone plot of one subject. */
    note?: string;
  }

  const { subjects, units, sampling, view, note }: Props = $props();
  // As text, so that the rest of the view, such as the chosen gene, does not redraw what is on show.
  const asked = $derived(JSON.stringify(view, [...PANEL_KEYS]));
  const figures = $derived(panels(subjects, units, sampling, JSON.parse(asked) as PanelView));
  const paired = $derived(view.conditions === 'apart' && figures.length === 2 * subjects.length);
</script>

<div class={{ paired, several: figures.length > 1 }}>
  {#each figures as figure, index (index)}
    <Figure {figure} note={figures.length === 1 && subjects.length === 1 ? note : undefined} />
  {/each}
</div>

<style>
  div {
    display: grid;
    flex: 1;
    grid-auto-rows: minmax(200px, 1fr);
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3) var(--space-4);
  }
  .several {
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    overflow-y: auto;
    contain: size;
    margin: -4px;
    padding: 4px;
  }
  .paired {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
</style>
