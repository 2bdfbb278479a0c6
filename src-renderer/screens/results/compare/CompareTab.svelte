<script lang="ts">
  import { app } from '../../../app/app.svelte.ts';
  import Figure from '../../../charts/Figure.svelte';
  import { client } from '../../../client/index.ts';
  import Badge from '../../../components/Badge.svelte';
  import Button from '../../../components/Button.svelte';
  import { formatCount, formatFixed, formatNumber, plural } from '../../../components/format.ts';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { analysis } from '../analysis.svelte.ts';
  import AnalysisControl from '../AnalysisControl.svelte';
  import type { TabProps } from '../tab-props.ts';
  import { comparisonFigure } from './figure.ts';

  const { run, overview, update }: TabProps = $props();
  const comparing = analysis(() => run.id, 'comparison');
  const comparison = $derived(comparing.state?.value);
  const least = (name: 'aic' | 'bic'): number =>
    Math.min(...(comparison?.candidates.map((candidate) => candidate[name]) ?? []));

  async function fitWith(latent: number): Promise<void> {
    const { datasetId } = run;
    const { model, seed } = await client.call('run.settings', { runId: run.id });
    const { id } = await client.call('run.start', { datasetId, model: { ...model, latent }, seed });
    update({ tab: null });
    app.go({ datasetId, runId: id, step: 'results' });
  }
</script>

<InspectorLayout>
  {#if comparison}
    <h1>{comparison.sentence}</h1>
    <Panel grow><Figure figure={comparisonFigure(comparison)} /></Panel>
    <Panel flush>
      <table class="table" aria-label="Numbers of states compared">
        <thead>
          <tr>
            <th>States</th>
            {#each ['Held-out error', 'SE from best', 'Parameters', 'AIC', 'BIC'] as name (name)}
              <th class="number">{name}</th>
            {/each}
            <th><span class="visually-hidden">Run</span></th>
          </tr>
        </thead>
        <tbody>
          {#each comparison.candidates as candidate (candidate.states)}
            {@const { states } = candidate}
            <tr>
              <th scope="row">
                {states}
                {#if states === comparison.chosen}<Badge>Favoured</Badge>{/if}
                {#if !candidate.converged}<span class="help">not converged</span>{/if}
              </th>
              <td class="number">{formatFixed(candidate.error, 3)}</td>
              <td class="number">
                {candidate.standardError ? formatNumber(candidate.standardError, 2) : 'best'}
              </td>
              <td class="number">{formatCount(candidate.parameters)}</td>
              {#each ['aic', 'bic'] as const as name (name)}
                <td class={['number', { least: candidate[name] === least(name) }]}>
                  {formatFixed(candidate[name], 0)}
                </td>
              {/each}
              <td class="number">
                {#if states === overview.states}
                  <span class="help">This run</span>
                {:else}
                  <Button size="small" onclick={() => app.attempt(() => fitWith(states))}>
                    Fit {plural(states, 'state')}
                  </Button>
                {/if}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Panel>
  {:else}
    <h1 class="visually-hidden">Compare</h1>
    <Panel
      title="How many states do these data need?"
      help="This run has {plural(
        overview.states,
        'state',
      )}. Each number is fitted five times, so it takes a while."
    >
      <AnalysisControl analysis={comparing} action="Compare numbers of states" />
    </Panel>
  {/if}
  {#snippet inspector()}
    <InspectorSection title="How it chooses">
      <p class="help">
        Each number of states is fitted without every fourth time, in turn, and scored on how well
        the states alone predict those times. The fewest within a standard error of the best are
        favoured.
      </p>
      <p class="help">
        The search ends when two more states in a row bring no gain{#if comparison}, or at {comparison.limit},
          the most that these data can carry{/if}.
      </p>
      <p class="help">
        AIC and BIC (lowest in bold) also reward states that only follow the noise that a sample’s
        genes share, so with many genes they tend to ask for more.
      </p>
    </InspectorSection>
  {/snippet}
</InspectorLayout>

<style>
  /* Tight, so that the buttons of the last column fit the smallest window. */
  .table :is(th, td):not(:first-child) {
    padding-left: 0;
  }
  .table thead th {
    white-space: normal;
  }
  .least {
    font-weight: 700;
  }
</style>
