<script lang="ts">
  import type { Circuit } from '../../../../src-main/api/index.ts';
  import Panel from '../../../components/Panel.svelte';
  import { strengthRows } from './strength-rows.ts';

  const { circuit, unit }: { circuit: Circuit; unit: string | null } = $props();
  const rows = $derived(strengthRows(circuit, unit));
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
