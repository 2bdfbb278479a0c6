<script lang="ts">
  import { formatDuration, type TimeScale } from '../../../../engine/analysis/time-scales.ts';
  import { query } from '../../../app/query.svelte.ts';
  import Figure from '../../../charts/Figure.svelte';
  import Failure from '../../../components/Failure.svelte';
  import { formatFixed, formatNumber } from '../../../components/format.ts';
  import Headline from '../../../components/Headline.svelte';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Panel from '../../../components/Panel.svelte';
  import PlotOptions from '../PlotOptions.svelte';
  import type { TabProps } from '../tab-props.ts';
  import { rateNames, ratesFigure, truthFigure } from './truth-figure.ts';

  const ALIGNMENTS = {
    mixed:
      'Fitted states have no scale or direction of their own, so they were aligned with the true ones by regression. That uses the truth, and flatters the paths a little. Time scales need no alignment.',
    oneToOne:
      'Each fitted state was given the unit and zero of its true one, by regression. The states were not mixed.',
  };

  const { run, overview, view, update }: TabProps = $props();
  const answer = query('result.truth', () => ({ runId: run.id }));
  const unit = $derived(overview.sampling.timeUnit);

  /** Rounded down, so that only a perfect fit is 100%. */
  const percent = (share: number): string => `${formatFixed(Math.floor(1000 * share) / 10, 1)}%`;

  function briefly({ rate, halfLife, period }: TimeScale): string {
    const trend =
      halfLife === null
        ? 'drifts'
        : `${rate < 0 ? 'halves' : 'doubles'} in ${formatDuration(halfLife, unit)}`;
    return period === null ? trend : `cycles in ${formatDuration(period, unit)}, ${trend}`;
  }
</script>

{#if answer.value}
  {@const { states, label, drifts, alignment, notes } = answer.value}
  <InspectorLayout>
    <Headline
      topic="The fit against the truth"
      text="The fit follows {states
        .map(({ name, explained }) => `${percent(explained)} of ${name}`)
        .join(' and ')}."
      detail="Shares of each true state’s variance over the samples, after aligning by regression."
    />
    <Panel>
      <div class="pair">
        {#each states as state (state.name)}
          <Figure height={280} figure={truthFigure(state, label, overview.sampling, view)} />
        {/each}
      </div>
    </Panel>
    <Panel flush>
      <table class="table" aria-label="Fitted and true rates">
        <thead>
          <tr>
            <th scope="col">Rates (A), per {unit}</th>
            {#each drifts as { name } (name)}<th scope="col" class="number">{name}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rateNames(answer.value) as rate, at (rate)}
            <tr>
              <th scope="row" class="muted">{rate}</th>
              {#each drifts as { name, A } (name)}<td class="number">
                  {formatNumber(A?.[at] ?? NaN)}
                </td>{/each}
            </tr>
          {/each}
          <tr>
            <th scope="row" class="muted">Time scales</th>
            {#each drifts as { name, timeScales } (name)}
              <td class="number">
                {#each timeScales.toSorted((a, b) => b.rate - a.rate) as scale, index (index)}
                  <div>{briefly(scale)}</div>
                {:else}–{/each}
              </td>
            {/each}
          </tr>
        </tbody>
      </table>
    </Panel>
    {#if drifts[0].A}
      <Panel><Figure height={190} figure={ratesFigure(answer.value, unit)} /></Panel>
    {:else}
      <p class="help">
        Rates can be compared only for a continuous-time fit whose states match the {states.length} true
        ones, one for one.
      </p>
    {/if}

    {#snippet inspector()}
      <PlotOptions {overview} {view} {update} samples={false} />
      <InspectorSection title="Reading the comparison">
        {#each [ALIGNMENTS[alignment], ...notes] as note (note)}<p class="help">{note}</p>{/each}
      </InspectorSection>
    {/snippet}
  </InspectorLayout>
{:else if answer.error}
  <Failure title="The truth cannot be shown" text={answer.error} />
{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-5);
  }
  .table :is(th, td) {
    padding-block: var(--space-1);
    padding-right: 0;
    white-space: normal;
  }
  .table :is(th, td):last-child {
    padding-right: var(--space-4);
  }
</style>
