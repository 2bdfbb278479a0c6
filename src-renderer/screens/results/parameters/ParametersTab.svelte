<script lang="ts">
  import { query } from '../../../app/query.svelte.ts';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import Notice from '../../../components/Notice.svelte';
  import type { TabProps } from '../tab-props.ts';
  import IntervalsPanel from './IntervalsPanel.svelte';
  import MatrixPanel from './MatrixPanel.svelte';
  import TimeScales from './TimeScales.svelte';

  const GROUPS = {
    States: ['F', 'Q', 'A', 'Qc', 'mu0', 'P0'],
    Genes: ['H', 'd', 'R'],
  } as const;

  const { run, overview }: TabProps = $props();
  const parameters = query('result.parameters', () => ({ runId: run.id }));
  const settings = query('run.settings', () => ({ runId: run.id }));
  const intervals = query('result.intervals', () => ({ runId: run.id }));
  const error = $derived(parameters.error ?? settings.error);
</script>

<InspectorLayout>
  <h1 class="visually-hidden">Parameters</h1>
  <TimeScales {overview} intervals={intervals.value?.timeScales} />
  {#if overview.basisIsFree}
    <Notice title="These matrices are not a wiring diagram">
      The gene loadings were learned, so any mixture of the states fits as well, and this is one
      standard choice. An entry of A does not say that one gene regulates another.
    </Notice>
  {/if}
  {#if parameters.value && settings.value}
    {#if intervals.value?.parameters.length}
      <IntervalsPanel entries={intervals.value.parameters} parameters={parameters.value} />
    {/if}
    {#each Object.entries(GROUPS) as [group, names] (group)}
      <div class={['matrices', group]}>
        {#each names as name (name)}
          {#if parameters.value[name]}
            <MatrixPanel
              {name}
              parameters={parameters.value}
              spec={name === 'F' || name === 'Q' ? undefined : settings.value.model[name]}
            />
          {/if}
        {/each}
      </div>
    {/each}
  {:else if error}
    <Notice kind="error">{error}</Notice>
  {/if}
</InspectorLayout>

<style>
  .matrices {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
  .Genes {
    grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
  }
</style>
