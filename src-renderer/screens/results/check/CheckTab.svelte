<script lang="ts">
  import { describeOutlier } from '../../../../engine/analysis/check/outlier-words.ts';
  import { query } from '../../../app/query.svelte.ts';
  import Figure from '../../../charts/Figure.svelte';
  import { formatCount, formatNumber } from '../../../components/format.ts';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import Segmented from '../../../components/Segmented.svelte';
  import { TIME_SCALES } from '../trajectory-figure.ts';
  import type { TabProps } from '../tab-props.ts';
  import { innovationFigure, quantileFigure } from './figures.ts';
  import HeldOutPanel from './HeldOutPanel.svelte';

  const MOST_OUTLIERS = 20;

  const { run, overview, view, update }: TabProps = $props();
  const answer = query('result.residuals', () => ({ runId: run.id }));
  const residuals = $derived(answer.value);

  /** A name such as GSM1368278 does not say which sample it is. */
  function placeOf(sample: number): string {
    const { samples, series, timeUnit } = overview.sampling;
    const time = `${formatNumber(samples.times[sample], 5)} ${timeUnit ?? ''}`.trim();
    return series.length > 1
      ? `At ${time}, in ${series[samples.series[sample]].name}.`
      : `At ${time}.`;
  }
</script>

<InspectorLayout>
  <h1 class="visually-hidden">Check</h1>
  <HeldOutPanel {run} {overview} {view} />
  {#if residuals}
    <Panel grow>
      <div class="pair">
        <Figure figure={innovationFigure(residuals, overview.sampling, view.logTime)} />
        <Figure figure={quantileFigure(residuals)} />
      </div>
    </Panel>
  {:else if answer.error}
    <Notice kind="error">{answer.error}</Notice>
  {/if}
  {#snippet inspector()}
    <InspectorSection title="Outlying samples">
      {#if residuals}
        {@const { outliers } = residuals}
        {#each outliers.slice(0, MOST_OUTLIERS) as outlier (outlier)}
          <div>
            <strong>{overview.sampling.samples.names[outlier.sample]}</strong>
            <p class="help">{placeOf(outlier.sample)} {describeOutlier(outlier)}</p>
          </div>
        {/each}
        <p class="help">
          {#if outliers.length > MOST_OUTLIERS}
            And {formatCount(outliers.length - MOST_OUTLIERS)} more.
          {/if}
          {outliers.length === 0
            ? 'No sample stands out.'
            : 'That may be a faulty sample, or a real response that the states miss. Samples can be left out on the Data step.'}
        </p>
      {/if}
    </InspectorSection>
    <InspectorSection title="Time axis">
      <Segmented
        label="Time axis"
        value={view.logTime}
        options={TIME_SCALES}
        onchange={(logTime) => update({ logTime })}
      />
    </InspectorSection>
    <InspectorSection title="Reading the plots">
      <p class="help">
        An innovation is how far a time’s samples moved a state from what the earlier times had
        forecast. They should scatter about zero without a pattern, one in twenty beyond the limits.
      </p>
      <p class="help">
        On the QQ plot, points should follow the line. Steeper ends mean more extreme values than
        the model expects. A flatter run means less scatter than it allows for.
      </p>
    </InspectorSection>
  {/snippet}
</InspectorLayout>

<style>
  .pair {
    display: grid;
    flex: 1;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-5);
  }
</style>
