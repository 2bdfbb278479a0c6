<script lang="ts">
  import { METHOD_LABELS, usesPriors } from '../../../../engine/model/methods.ts';
  import { query } from '../../../app/query.svelte.ts';
  import Facts from '../../../components/Facts.svelte';
  import { formatDate, plural } from '../../../components/format.ts';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Notice from '../../../components/Notice.svelte';
  import RunFacts from '../RunFacts.svelte';
  import type { TabProps } from '../tab-props.ts';
  import LikelihoodPanel from './LikelihoodPanel.svelte';

  const { run, overview }: TabProps = $props();
  const steps = query('run.steps', () => ({ runId: run.id }));
  const settings = query('run.settings', () => ({ runId: run.id }));
</script>

<InspectorLayout>
  <h1>
    {overview.converged ? 'Converged' : 'Stopped'} after {plural(overview.iterations, 'iteration')}.
  </h1>
  {#if overview.starts}
    {@const { agreeing, objectives } = overview.starts}
    <p>{agreeing} of {objectives.length} starting points reached the best fit, to within 0.01.</p>
  {/if}
  {#if steps.value}
    <LikelihoodPanel runId={run.id} steps={steps.value} />
  {:else if steps.error}
    <Notice kind="error">{steps.error}</Notice>
  {/if}
  {#snippet inspector()}
    <RunFacts {run} {overview} />
    {#if settings.value}
      <InspectorSection title="Settings">
        <Facts
          facts={{
            Method: METHOD_LABELS[settings.value.model.method ?? 'exact'],
            'Weak priors': usesPriors(settings.value.model) ? 'Yes' : 'No',
            Seed: settings.value.seed,
            Started: formatDate(run.created),
          }}
        />
      </InspectorSection>
    {/if}
  {/snippet}
</InspectorLayout>
