<script lang="ts">
  import { formatDuration } from '../../../../engine/analysis/time-scales.ts';
  import type { RunOverview, TimeScaleInterval } from '../../../../src-main/api/index.ts';
  import Figure from '../../../charts/Figure.svelte';
  import { formatNumber } from '../../../components/format.ts';
  import Panel from '../../../components/Panel.svelte';
  import { timeScaleName } from '../patterns.ts';
  import { timeScaleFigure } from './time-scale-figure.ts';

  const { overview, intervals }: { overview: RunOverview; intervals?: TimeScaleInterval[] } =
    $props();
  const unit = $derived(overview.sampling.timeUnit);
  const duration = (time: number | null): string =>
    time === null ? '–' : formatDuration(time, unit);
</script>

<Panel
  title="Time scales"
  help="How fast the course fades, grows or cycles: the eigenvalues of A. They are the same however the states are scaled or mixed."
  flush
>
  <div class="both">
    <div class="numbers">
      <table class="table">
        <thead>
          <tr>
            <th scope="col">Of</th>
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
                {timeScaleName({ states }, index)}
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
      <p class="help">
        In the plot, bars are 95% intervals, dashed where an end is unknown. Grey lines mark the
        shortest gap and the whole course: times outside them are poorly measured.
      </p>
    </div>
    <div class="plot">
      <Figure
        figure={timeScaleFigure(overview.findings, intervals, overview.sampling)}
        height={100 + 28 * overview.findings.length}
      />
    </div>
  </div>
</Panel>

<style>
  .both {
    display: flex;
  }
  .numbers {
    flex: none;
    border-right: 1px solid var(--border);
  }
  p {
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--border);
    contain: inline-size;
  }
  .plot {
    flex: 1;
    min-width: 0;
    padding: var(--space-2) var(--space-4);
  }
</style>
