<script lang="ts">
  import type { ParameterSpec, RunParameters } from '../../../../src-main/api/index.ts';
  import Badge from '../../../components/Badge.svelte';
  import { formatNumber } from '../../../components/format.ts';
  import Panel from '../../../components/Panel.svelte';
  import {
    infoOf,
    labelOf,
    stateNames,
    type ShownParameter,
  } from '../../../components/parameters.ts';
  import VirtualTable from '../../../components/VirtualTable.svelte';

  /** What a discrete-time fit learns in place of A and Qc. */
  const STEP = {
    F: { like: 'A', label: 'Step (F)', help: 'Takes the states from one sample to the next.' },
    Q: { like: 'Qc', label: 'Step noise (Q)', help: 'Variance added by chance in one step.' },
  } as const;

  interface Props {
    name: ShownParameter | keyof typeof STEP;
    parameters: RunParameters;
    spec: ParameterSpec | undefined;
  }

  const { name, parameters, spec }: Props = $props();

  const info = $derived(
    name === 'F' || name === 'Q'
      ? { ...infoOf(STEP[name].like), ...STEP[name] }
      : { ...infoOf(name), label: labelOf(name) },
  );
  const value = $derived(parameters[name] ?? []);
  const names = $derived({ states: stateNames(parameters.mu0.length), genes: parameters.genes });
  const rows = $derived(names[info.rows]);
  const columns = $derived(
    info.columns && Array.isArray(value[0])
      ? names[info.columns]
      : [info.covariance ? 'Variance' : 'Value'],
  );
  const held = $derived([spec?.fixed ?? false].flat(2));
  const mode = $derived(held.every(Boolean) ? 'Fixed' : held.some(Boolean) ? 'Partly fixed' : null);
</script>

<div class={['matrix', { wide: columns.length > 3 }]}>
  <Panel title={info.label} help={info.help} flush>
    {#snippet actions()}
      {#if mode}<Badge kind="info">{mode}</Badge>{/if}
    {/snippet}
    <VirtualTable
      label="Entries of {info.label}"
      count={rows.length}
      maxRows={info.rows === 'genes' ? 7 : undefined}
    >
      {#snippet header()}
        <th scope="col">
          {info.rows === 'genes' ? 'Gene' : ''}<span class="visually-hidden">Row</span>
        </th>
        {#each columns as column, index (index)}<th scope="col" class="number">{column}</th>{/each}
      {/snippet}
      {#snippet row(index)}
        <th scope="row" class="muted">{rows[index]}</th>
        {#each [value[index]].flat() as entry, column (column)}
          <td class="number" title={String(entry)}>{formatNumber(entry, 4)}</td>
        {/each}
      {/snippet}
    </VirtualTable>
  </Panel>
</div>

<style>
  .matrix {
    display: grid;
    min-width: 0;
  }
  .wide {
    grid-column: 1 / -1;
  }
</style>
