<script lang="ts">
  import { query } from '../../../app/query.svelte.ts';
  import Figure from '../../../charts/Figure.svelte';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { stateName } from '../../../components/parameters.ts';
  import Select from '../../../components/Select.svelte';
  import CurveOptions from '../curves/CurveOptions.svelte';
  import Panels from '../curves/Panels.svelte';
  import { projectionOf } from '../curves/projection.ts';
  import { stateSubject, stateUnits } from '../curves/subjects.ts';
  import { isCrowd } from '../trajectory-figure.ts';
  import type { TabProps } from '../tab-props.ts';
  import { phaseFigure, planeFlow } from './phase-figure.ts';
  import StatePicker from './StatePicker.svelte';
  import TopGenes from './TopGenes.svelte';

  const { run, overview, view, update }: TabProps = $props();
  const { sampling } = $derived(overview);
  const states = query('result.states', () => ({
    runId: run.id,
    projection: projectionOf(view, sampling),
  }));
  const parameters = query('result.parameters', () => ({ runId: run.id }));
  const chosen = $derived(Math.min(view.state, overview.states - 1));
  const others = $derived([...Array(overview.states).keys()].filter((other) => other !== chosen));
  const against = $derived(others.includes(view.against) ? view.against : others[0]);
  const flow = $derived(
    parameters.value && others.length > 0 ? planeFlow(parameters.value, [chosen, against]) : null,
  );
  const finding = $derived(overview.findings.find(({ states }) => states.includes(chosen)));
</script>

<InspectorLayout>
  <h1 class="visually-hidden">States</h1>
  <div class="row head">
    <StatePicker states={overview.states} value={chosen} onchange={(state) => update({ state })} />
    <p class="muted">{finding?.text}</p>
  </div>
  {#if states.error}<Notice kind="error">{states.error}</Notice>{/if}
  {#if states.value}
    <Panel grow>
      <Panels
        subjects={[stateSubject(states.value[chosen], chosen)]}
        units={stateUnits(overview)}
        {sampling}
        {view}
      />
    </Panel>
    <div class="pair">
      {#if others.length > 0}
        <Panel grow>
          <Figure figure={phaseFigure(states.value, [chosen, against], flow, sampling)} />
        </Panel>
      {/if}
      <Panel grow><TopGenes {run} {update} state={chosen} /></Panel>
    </div>
  {/if}
  {#snippet inspector()}
    <CurveOptions {overview} {view} {update} genes={false} />
    <InspectorSection title="Phase plane">
      {#if others.length > 1}
        <div class="choices">
          <span>Vertical</span>
          <Select
            label="Vertical state"
            value={against}
            options={others.map((value) => ({ value, label: stateName(value) }))}
            onchange={(against) => update({ against })}
          />
        </div>
      {/if}
      <p class="help">
        {#if others.length === 0}
          A phase plane needs two states, and this run has one.
        {:else}
          {isCrowd(overview.sampling)
            ? 'Each path is one series.'
            : 'Each path starts at its large mark.'}
          {flow
            ? 'Arrows show where the dynamics lead.'
            : 'There are no arrows, since these two states alone do not set the flow.'}
        {/if}
      </p>
    </InspectorSection>
    <InspectorSection title="Top genes">
      <p class="help">
        The largest loadings among genes that change over time (FDR 5%), if any do.
        {#if overview.basisIsFree}A state’s sign is a convention, so read “follow” and “mirror”
          against its plot.{/if}
      </p>
    </InspectorSection>
  {/snippet}
</InspectorLayout>

<style>
  .head {
    gap: var(--space-3);
    line-height: 1.25;
  }
  .pair {
    display: flex;
    flex: 1.2;
    gap: var(--space-3);
  }
  .pair > :global(:last-child) {
    flex-grow: 1.12;
  }
</style>
