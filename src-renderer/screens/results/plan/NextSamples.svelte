<script lang="ts">
  import type { Snippet } from 'svelte';
  import { query } from '../../../app/query.svelte.ts';
  import Figure from '../../../charts/Figure.svelte';
  import Field from '../../../components/Field.svelte';
  import { formatNumber } from '../../../components/format.ts';
  import Headline from '../../../components/Headline.svelte';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Notice from '../../../components/Notice.svelte';
  import NumberInput from '../../../components/NumberInput.svelte';
  import Panel from '../../../components/Panel.svelte';
  import Segmented from '../../../components/Segmented.svelte';
  import { TIME_SCALES, timeAxis } from '../trajectory-figure.ts';
  import type { TabProps } from '../tab-props.ts';
  import { uncertaintyFigure } from './figures.ts';
  import { describeNextSamples, timeText } from './next-samples-text.ts';

  const MOST_PLOTS = 6;

  const { run, overview, view, update, question }: TabProps & { question: Snippet } = $props();
  const { sampling } = $derived(overview);
  const answer = query('plan.nextSamples', () => {
    const { scale } = timeAxis(sampling, view.logTime);
    return {
      runId: run.id,
      count: view.moreSamples,
      logLike: typeof scale === 'object' ? scale : undefined,
    };
  });
</script>

<InspectorLayout>
  {#if answer.error}<Notice kind="error">{answer.error}</Notice>{/if}
  {#if answer.value}
    {@const plan = answer.value}
    {@const { picks, now } = plan}
    {@const sampled = [...new Set(picks.map(({ series }) => series))]}
    {@const several = sampling.series.length > 1}
    <Headline topic="Where to sample next" {...describeNextSamples(plan, sampling)} />
    <Panel>
      <div class={['plots', { tiled: sampled.length > 1 }]}>
        {#each sampled.slice(0, MOST_PLOTS).sort((a, b) => a - b) as series (series)}
          <Figure
            height={sampled.length > 2 ? 200 : 300}
            figure={uncertaintyFigure(plan, series, sampling, view.logTime)}
          />
        {/each}
      </div>
      {#if sampled.length > MOST_PLOTS}
        <p class="help">
          The first {MOST_PLOTS} of the {sampled.length} series that gain a sample.
        </p>
      {/if}
    </Panel>
    <Panel flush>
      <table class="table" aria-label="Suggested samples">
        <thead>
          <tr>
            <th scope="col">Best first</th>
            {#if several}<th scope="col">Series</th>{/if}
            <th scope="col" class="number">Time</th>
            <th scope="col" class="number">Uncertainty left</th>
          </tr>
        </thead>
        <tbody>
          {#each picks as pick, rank (rank)}
            <tr>
              <th scope="row" class="muted">
                Sample {rank + 1}{pick.repeats ? ', a replicate' : ''}
              </th>
              {#if several}<td>{sampling.series[pick.series].name}</td>{/if}
              <td class="number">{timeText(pick.time, sampling)}</td>
              <td class="number">{formatNumber(now > 0 ? (100 * pick.left) / now : 100)}%</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Panel>
  {/if}

  {#snippet inspector()}
    {@render question()}
    <InspectorSection title="Settings">
      <Field label="Samples to add">
        <NumberInput
          value={view.moreSamples}
          min={1}
          max={100}
          placeholder={String(view.moreSamples)}
          onchange={(moreSamples) => moreSamples && update({ moreSamples })}
        />
      </Field>
      <div class="stack axis">
        <span>Weigh time evenly on an axis that is</span>
        <Segmented
          label="Time axis"
          value={view.logTime}
          options={TIME_SCALES}
          onchange={(logTime) => update({ logTime })}
        />
      </div>
    </InspectorSection>
    <InspectorSection title="How it chooses">
      <p class="help">
        Each sample in turn goes where it most narrows the bands of the genes’ shared curves, on
        average over genes, series and time. Each gene counts relative to its own spread.
      </p>
      <p class="help">
        That is exact for the fitted parameters, and for more samples of these same series, such as
        frozen ones. It sharpens the curves. To sharpen the rates, try a new experiment.
      </p>
    </InspectorSection>
  {/snippet}
</InspectorLayout>

<style>
  .plots {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3) var(--space-5);
  }
  .tiled {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  .axis {
    gap: var(--space-1);
  }
  .axis span {
    font-size: var(--text-sm);
    font-weight: 500;
  }
</style>
