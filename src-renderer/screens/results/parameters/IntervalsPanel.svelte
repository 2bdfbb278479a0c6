<script lang="ts">
  import type { RunIntervals, RunParameters } from '../../../../src-main/api/index.ts';
  import Panel from '../../../components/Panel.svelte';
  import { labelOf, stateName } from '../../../components/parameters.ts';
  import VirtualTable from '../../../components/VirtualTable.svelte';
  import { estimateText, intervalText } from '../interval-text.ts';

  type Entry = RunIntervals['parameters'][number];

  const { entries, parameters }: { entries: Entry[]; parameters: RunParameters } = $props();

  function placeOf({ name, row, column }: Entry): string {
    const { genes, inputs } = parameters;
    const first = ['H', 'd', 'R'].includes(name) ? genes[row] : stateName(row);
    if (column === null) return first;
    const second = name === 'B' ? inputs[column] : name === 'R' ? genes[column] : stateName(column);
    return name === 'A' || name === 'B' ? `${second} on ${first}` : `${first}, ${second}`;
  }
</script>

<Panel
  title="Estimates and intervals"
  help="The learned entries that do not depend on an arbitrary choice of states."
  flush
>
  <VirtualTable label="Estimates and intervals" count={entries.length} maxRows={10}>
    {#snippet header()}
      <th scope="col">Parameter</th>
      <th scope="col">Entry</th>
      <th scope="col" class="number">Estimate</th>
      <th scope="col" class="number">95% interval</th>
    {/snippet}
    {#snippet row(index)}
      {@const entry = entries[index]}
      <td class="muted">{labelOf(entry.name)}</td>
      <th scope="row">{placeOf(entry)}</th>
      <td class="number">{estimateText(entry)}</td>
      <td class="number">{intervalText(entry)}</td>
    {/snippet}
  </VirtualTable>
</Panel>
