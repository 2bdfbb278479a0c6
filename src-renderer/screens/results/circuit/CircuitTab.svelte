<script lang="ts">
  import { query } from '../../../app/query.svelte.ts';
  import { theme } from '../../../app/theme.svelte.ts';
  import ExportButton from '../../../charts/export/ExportButton.svelte';
  import Figure from '../../../charts/Figure.svelte';
  import { CHART_THEMES } from '../../../charts/palette.ts';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { followIntervals } from '../intervals.svelte.ts';
  import IntervalsSection from '../IntervalsSection.svelte';
  import type { TabProps } from '../tab-props.ts';
  import { exportableCircuit } from './diagram-figure.ts';
  import { circuitDiagram } from './diagram.ts';
  import { portraitFigure } from './portrait-figure.ts';
  import Strengths from './Strengths.svelte';
  import Targets from './Targets.svelte';
  import Verdict from './Verdict.svelte';

  const { run, overview, update }: TabProps = $props();
  const intervals = followIntervals(() => run.id);
  const answer = query(
    'result.circuit',
    () => ({ runId: run.id }),
    () => intervals.bootstrapped,
  );
  const circuit = $derived(answer.value);
  const unit = $derived(overview.sampling.timeUnit);
</script>

<InspectorLayout>
  {#if circuit}
    <Verdict {circuit} />
    {#each circuit.cautions as caution (caution)}<Notice kind="warning">{caution}</Notice>{/each}
    <div class="pair">
      <Panel title="Circuit">
        {#snippet actions()}
          <ExportButton name="Circuit" picture={() => exportableCircuit(circuit, unit)} />
        {/snippet}
        <div class="diagram">
          <!-- eslint-disable-next-line svelte/no-at-html-tags -- circuitDiagram escapes every name -->
          {@html circuitDiagram(circuit, CHART_THEMES[theme.name], unit)}
        </div>
      </Panel>
      <Panel>
        <Figure
          figure={portraitFigure(circuit, overview.sampling, overview.valueLabel)}
          note={circuit.portrait.driven
            ? 'arrows: the flow without treatments'
            : 'a mark is a start'}
          height={340}
        />
      </Panel>
    </div>
    <Strengths {circuit} {unit} />
    <div class="pair">
      {#each circuit.targets as targets, side (side)}
        {#if targets.length > 0}
          <Targets
            side={circuit.sides[side].name}
            {targets}
            onchoose={(gene) => update({ tab: 'genes', gene })}
          />
        {/if}
      {/each}
    </div>
  {:else if answer.error}
    <Notice kind="error">{answer.error}</Notice>
  {/if}

  {#snippet inspector()}
    <IntervalsSection {intervals} />
    <InspectorSection title="Reading the circuit">
      <p class="help">
        A bar is repression and an arrow is activation, drawn only when the whole interval is on one
        side of zero. A dotted arm could be either, or absent.
      </p>
      <p class="help">
        An effect says that one gene’s level predicts the other’s change. It may pass through genes
        that are not in the model.
      </p>
      <p class="help">
        The loop gain weighs the two effects against the two decays. Above 1, a small lead of one
        gene grows; below 1, it dies away.
      </p>
      <p class="help">
        The fit describes the range that was sampled. It does not prove that the switch has two
        stable states.
      </p>
    </InspectorSection>
  {/snippet}
</InspectorLayout>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(360px, 100%), 1fr));
    gap: var(--space-3);
  }
  .diagram {
    display: grid;
    flex: 1;
    place-items: center;
  }
  .diagram :global(svg) {
    width: 100%;
    max-width: 480px;
  }
</style>
