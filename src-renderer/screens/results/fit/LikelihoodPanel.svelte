<script lang="ts">
  import { usesPriors } from '../../../../engine/model/methods.ts';
  import type { FitProgress } from '../../../../src-main/api/index.ts';
  import { query } from '../../../app/query.svelte.ts';
  import Figure from '../../../charts/Figure.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { likelihoodFigure } from './likelihood-figure.ts';

  const { runId, steps }: { runId: number; steps: readonly FitProgress[] } = $props();
  const settings = query('run.settings', () => ({ runId }));
</script>

<Panel grow>
  <Figure
    figure={likelihoodFigure(steps, usesPriors(settings.value?.model ?? {}))}
    note="Higher is better. It levels off as the fit converges."
  />
</Panel>
