<script lang="ts">
  import Figure from '../../../charts/Figure.svelte';
  import Facts from '../../../components/Facts.svelte';
  import { formatNumber } from '../../../components/format.ts';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { analysis } from '../analysis.svelte.ts';
  import AnalysisControl from '../AnalysisControl.svelte';
  import type { TabProps } from '../tab-props.ts';
  import { heldOutFigure } from './figures.ts';

  const { run, overview, view }: Omit<TabProps, 'update' | 'lists'> = $props();
  const heldOut = analysis(() => run.id, 'heldOut');
  const check = $derived(heldOut.state?.value);
</script>

<Panel
  title="Does it predict better than joining the dots?"
  help="The model is fitted afresh without every fourth time, in turn, and predicts the times left out."
>
  {#if check}
    {@const [verdict, ...more] = check.sentences}
    <Notice
      kind={check.verdict === 'better' && check.coverage >= 0.9 ? 'success' : 'warning'}
      title={verdict}
    >
      {more.join(' ')}
    </Notice>
    <div class="beside">
      <Figure figure={heldOutFigure(check, overview.sampling, view.logTime)} height={170} />
      <Facts
        facts={{
          'Model’s error': formatNumber(check.error),
          'Straight lines’ error': formatNumber(check.lineError),
          Ratio: check.ratio.toFixed(2),
          'Inside 95% bands': `${(100 * check.coverage).toFixed(1)}%`,
        }}
      />
    </div>
  {:else}
    <AnalysisControl analysis={heldOut} action="Test on held-out times" />
  {/if}
</Panel>

<style>
  .beside {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-5);
  }
</style>
