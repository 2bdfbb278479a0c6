<script lang="ts">
  import type { ScheduleOutlook, Simulated } from '../../../../src-main/api/index.ts';
  import Figure from '../../../charts/Figure.svelte';
  import { formatCount, formatNumber, plural } from '../../../components/format.ts';
  import Headline from '../../../components/Headline.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { estimatesFigure } from './figures.ts';
  import { describeOutlook, percentOf } from './outlook-text.ts';

  const { outlook, unit }: { outlook: ScheduleOutlook; unit: string | null } = $props();
  const { proposal, rates, toggle } = $derived(outlook);
  const { times, replicates, series, trials } = $derived(proposal);
  const designs = $derived([outlook.current, outlook.proposed]);
</script>

{#snippet cell(figure: Simulated, whole?: number)}
  {@const [value, range] = percentOf(figure, whole)}
  <td class="number"><strong>{value}</strong> <span class="muted">({range})</span></td>
{/snippet}

<Headline
  topic="What a new experiment would give"
  text={describeOutlook(outlook)}
  detail="{plural(series, 'series', 'series')} at {times.length} times from {times[0]} to {times.at(
    -1,
  )} {unit ?? 'time units'}, with {plural(
    replicates,
    'replicate',
  )}. Each design was simulated {trials} times; brackets hold the 95% range of the simulation error."
/>
{#if toggle?.represses === false}
  <Notice kind="warning">
    The fitted arms do not both repress, and the simulation takes them as true. So this is how often
    a toggle would be claimed wrongly, not the power to find one.
  </Notice>
{/if}
<Panel flush>
  <table class="table" aria-label="The two designs">
    <thead>
      <tr>
        <th scope="col">Median error of</th>
        <th scope="col" class="number">Fitted (per {unit ?? 'time unit'})</th>
        <th scope="col" class="number">Current</th>
        <th scope="col" class="number">Proposed</th>
      </tr>
    </thead>
    <tbody>
      {#each rates as { name, truth }, at (at)}
        <tr>
          <th scope="row">{name}</th>
          <td class="number muted">{formatNumber(truth)}</td>
          {#each designs as { errors }, design (design)}{@render cell(errors[at], truth)}{/each}
        </tr>
      {/each}
    </tbody>
    <tbody class="totals">
      {#if toggle}
        <tr>
          <th scope="row" colspan="2">Mutual repression detected</th>
          {#each designs as { detected }, design (design)}{@render cell(detected)}{/each}
        </tr>
      {/if}
      {#each [['samples', 'Samples'], ['failed', 'Fits that failed']] as const as [key, label] (key)}
        <tr>
          <th scope="row" colspan="2" class="muted">{label}</th>
          {#each designs as one, design (design)}<td class="number">
              {formatCount(one[key])}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Panel>
{#if rates.length > 0}<Panel grow><Figure figure={estimatesFigure(outlook)} /></Panel>{/if}

<style>
  .totals tr:first-child > * {
    border-top: 1px solid var(--border-strong);
  }
</style>
