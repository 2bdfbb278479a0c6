<script lang="ts">
  import { formatDuration } from '../../../../engine/analysis/time-scales.ts';
  import type { Circuit, Interval } from '../../../../src-main/api/index.ts';
  import Panel from '../../../components/Panel.svelte';
  import { estimateText, intervalText } from '../interval-text.ts';

  const { circuit, unit }: { circuit: Circuit; unit: string | null } = $props();

  const rows = $derived.by(() => {
    const { sides, a12, a21, loopGain } = circuit;
    const [one, other] = sides.map(({ name }) => name);
    const per = `per ${unit ?? 'time unit'}`;
    const cells = (interval: Interval): string[] => [
      estimateText(interval),
      intervalText(interval),
    ];
    return [
      [`Effect of ${one} on ${other}`, `A₂₁, ${per}`, ...cells(a21)],
      [`Effect of ${other} on ${one}`, `A₁₂, ${per}`, ...cells(a12)],
      ...sides.map(({ name, rate, halfLife }, side) => [
        `${rate.estimate > 0 ? 'Doubling time' : 'Half-life'} of ${name}`,
        `ln 2 / |${side === 0 ? 'A₁₁' : 'A₂₂'}|`,
        halfLife.estimate === null || rate.status === 'unidentified'
          ? '–'
          : formatDuration(halfLife.estimate, unit),
        halfLife.text,
      ]),
      ['Loop gain', 'A₁₂A₂₁ / A₁₁A₂₂', ...cells(loopGain)],
    ];
  });
</script>

<Panel flush>
  <table class="table" aria-label="Strengths and half-lives">
    <thead>
      <tr>
        <th scope="col">Quantity</th>
        <th scope="col" class="number">Estimate</th>
        <th scope="col" class="number">95% interval</th>
      </tr>
    </thead>
    <tbody>
      {#each rows as [name, symbol, estimate, interval] (symbol)}
        <tr>
          <th scope="row">{name} <span class="help">{symbol}</span></th>
          <td class="number">{estimate}</td>
          <td class="number">{interval}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</Panel>

<style>
  .table th {
    white-space: normal;
  }
  span {
    margin-left: var(--space-1);
    white-space: nowrap;
  }
</style>
