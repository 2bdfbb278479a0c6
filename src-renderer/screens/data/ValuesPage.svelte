<!-- @component A corner of the table as it was read, to compare with the file. -->
<script lang="ts">
  import type { DatasetView } from '../../../src-main/api/index.ts';
  import { formatNumber, plural } from '../../components/format.ts';
  import Panel from '../../components/Panel.svelte';
  import VirtualTable from '../../components/VirtualTable.svelte';

  const { view }: { view: DatasetView } = $props();

  const { genes, labels, values } = $derived(view.corner);
  const samples = $derived(view.design.samples.slice(0, values[0].length));
</script>

<Panel
  title="Values as read"
  help="The first {plural(genes.length, 'gene')} and {plural(
    samples.length,
    'sample',
  )}, before any preparation. A dash is a missing value."
  flush
  grow
>
  <VirtualTable label="Values" count={genes.length}>
    {#snippet header()}
      <th>Gene</th>
      {#if labels}<th>Name</th>{/if}
      {#each samples as { name }, at (at)}<th class="number">{name}</th>{/each}
    {/snippet}
    {#snippet row(gene)}
      <th scope="row">{genes[gene]}</th>
      {#if labels}<td class="muted">{labels[gene]}</td>{/if}
      {#each values[gene] as value, at (at)}<td class="number">{formatNumber(value, 6)}</td>{/each}
    {/snippet}
  </VirtualTable>
</Panel>
