<script lang="ts">
  import type { GeneTrajectory } from '../../../src-main/api/index.ts';
  import Figure from '../../charts/Figure.svelte';
  import { geneTitle, trajectoryFigure } from './trajectory-figure.ts';
  import type { TabProps } from './view.ts';

  interface Props extends Pick<TabProps, 'overview' | 'view'> {
    gene: GeneTrajectory;
    note?: string;
    height?: number;
  }

  const { gene, overview, view, note, height }: Props = $props();
  const words = $derived({ title: geneTitle(gene), label: overview.valueLabel });
</script>

<Figure figure={trajectoryFigure(gene, words, overview.sampling, view)} {note} {height} />
