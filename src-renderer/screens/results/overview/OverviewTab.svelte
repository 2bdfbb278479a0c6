<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { query } from '../../../app/query.svelte.ts';
  import Button from '../../../components/Button.svelte';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { stateName } from '../../../components/parameters.ts';
  import CurveOptions from '../curves/CurveOptions.svelte';
  import Panels from '../curves/Panels.svelte';
  import { projectionOf } from '../curves/projection.ts';
  import { stateSubject, stateUnits } from '../curves/subjects.ts';
  import { followIntervals } from '../intervals.svelte.ts';
  import IntervalsSection from '../IntervalsSection.svelte';
  import RunFacts from '../RunFacts.svelte';
  import type { TabProps } from '../tab-props.ts';
  import Findings from './Findings.svelte';
  import LeadingGene from './LeadingGene.svelte';

  const { run, overview, view, update }: TabProps = $props();
  const intervals = followIntervals(() => run.id);
  const { sampling } = $derived(overview);
  const states = query('result.states', () => ({
    runId: run.id,
    projection: projectionOf(view, sampling),
  }));
  const together = $derived({ ...view, conditions: 'together' as const });
</script>

<InspectorLayout>
  <Findings findings={overview.findings} intervals={intervals.value?.timeScales} />
  {#if overview.warnings.length > 0}
    <Notice kind="warning">
      <div class="stack warnings">
        {#each overview.warnings as warning, index (index)}<p>{warning}</p>{/each}
      </div>
    </Notice>
  {/if}
  {#if states.error}<Notice kind="error">{states.error}</Notice>{/if}
  {#each states.value ?? [] as state, index (index)}
    {@const title = stateName(index)}
    <Panel grow>
      <div class="pair">
        <Panels
          subjects={[stateSubject(state, index)]}
          units={stateUnits(overview)}
          {sampling}
          view={together}
        />
        {#if state.leadingGene !== null}
          <LeadingGene
            {run}
            {overview}
            view={together}
            gene={state.leadingGene.id}
            note="best {state.leadingGene.opposed ? 'mirrors' : 'follows'} {title}"
          />
        {/if}
      </div>
    </Panel>
  {/each}

  {#snippet inspector()}
    <CurveOptions {overview} {view} {update} compare={false} />
    <RunFacts {run} {overview} />
    <IntervalsSection {intervals} />
    <InspectorSection title="Reading the plots">
      <p class="help">
        A smoothed line is the model’s estimate from all samples. A state’s band takes the fitted
        parameters as known, and its points are what each sample says by itself.
        {#if overview.geneCurves}A gene’s band also carries the uncertainty of its loadings and
          noise.{/if}
      </p>
      {#if overview.basisIsFree}
        <p class="help">
          The gene loadings were learned, so a state’s sign and scale are a convention. The time
          scales are not.
        </p>
      {/if}
    </InspectorSection>
  {/snippet}
  {#snippet footer()}
    <Button icon={Search} onclick={() => update({ tab: 'genes' })}>Find a gene</Button>
  {/snippet}
</InspectorLayout>

<style>
  .warnings {
    gap: var(--space-1);
    font-size: var(--text-sm);
  }
  .pair {
    display: grid;
    flex: 1;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-5);
  }
  .pair > :global(:only-child) {
    grid-column: span 2;
  }
</style>
