<script lang="ts">
  import Facts from '../../components/Facts.svelte';
  import { formatCount, formatFixed } from '../../components/format.ts';
  import InspectorSection from '../../components/InspectorSection.svelte';
  import type { TabProps } from './tab-props.ts';

  const { run, overview }: Pick<TabProps, 'run' | 'overview'> = $props();
</script>

<InspectorSection title={run.name}>
  <Facts
    facts={{
      States: overview.states,
      'Genes fitted': formatCount(overview.fittedGenes),
      Samples: formatCount(overview.sampling.samples.names.length),
      Series: formatCount(overview.sampling.series.length),
      'Log-likelihood': formatFixed(overview.logLikelihood, 2),
      Iterations: formatCount(overview.iterations),
      Converged: overview.converged ? 'Yes' : 'No',
      ...(overview.starts && {
        'Starts that agree': `${overview.starts.agreeing} of ${overview.starts.objectives.length}`,
      }),
    }}
  />
  {#each overview.notes as note (note)}<p class="help">{note}</p>{/each}
</InspectorSection>
