<script lang="ts">
  import { formatDuration } from '../../../../engine/analysis/time-scales.ts';
  import type { RunOverview } from '../../../../src-main/api/index.ts';
  import { formatNumber } from '../../../components/format.ts';
  import Panel from '../../../components/Panel.svelte';

  const { overview }: { overview: RunOverview } = $props();
  const unit = $derived(overview.sampling.timeUnit);
  const duration = (time: number | null): string =>
    time === null ? '–' : formatDuration(time, unit);
</script>

<Panel
  title="Time scales"
  help="The eigenvalues of A. They are the same however the states are scaled or mixed."
  flush
>
  <table class="table">
    <thead>
      <tr>
        <th scope="col">States</th>
        <th scope="col" class="number">Eigenvalue (per {unit ?? 'time unit'})</th>
        <th scope="col" class="number">Half-life</th>
        <th scope="col" class="number">Doubling time</th>
        <th scope="col" class="number">Period</th>
      </tr>
    </thead>
    <tbody>
      {#each overview.findings as { states, rate, frequency, halfLife, period }, index (index)}
        <tr>
          <th scope="row" class="muted">
            {states.map((state) => state + 1).join(' and ') || 'A mixture'}
          </th>
          <td class="number">
            {formatNumber(rate, 4)}{frequency > 0 ? ` ± ${formatNumber(frequency, 4)} i` : ''}
          </td>
          <td class="number">{duration(rate < 0 ? halfLife : null)}</td>
          <td class="number">{duration(rate > 0 ? halfLife : null)}</td>
          <td class="number">{duration(period)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</Panel>
