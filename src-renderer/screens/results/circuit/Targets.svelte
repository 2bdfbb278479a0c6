<script lang="ts">
  import type { NamedTarget } from '../../../../src-main/api/index.ts';
  import Button from '../../../components/Button.svelte';
  import { formatFixed, formatNumber } from '../../../components/format.ts';
  import Panel from '../../../components/Panel.svelte';
  import VirtualTable from '../../../components/VirtualTable.svelte';

  interface Props {
    side: string;
    targets: NamedTarget[];
    onchoose: (gene: string) => void;
  }

  const { side, targets, onchoose }: Props = $props();
  const title = $derived(`Likely targets of ${side}`);
</script>

<Panel {title} help="Genes that follow it with the other side held still, clearest first." flush>
  <VirtualTable label={title} count={targets.length} maxRows={8}>
    {#snippet header()}
      <th scope="col">Gene</th>
      <th scope="col">Moves</th>
      <th scope="col" class="number" title="Its change for a change of one in {side}">Slope</th>
      <th scope="col" class="number" title="The slope over its standard error">Score</th>
    {/snippet}
    {#snippet row(index)}
      {@const { gene, label, loading, score } = targets[index]}
      <th scope="row">
        <Button variant="quiet" size="small" onclick={() => onchoose(gene)}>{label ?? gene}</Button>
      </th>
      <td class="muted">{loading > 0 ? 'with it' : 'against it'}</td>
      <td class="number">{formatNumber(loading, 2)}</td>
      <td class="number">{formatFixed(Math.abs(score), 1)}</td>
    {/snippet}
  </VirtualTable>
</Panel>

<style>
  th[scope='row'] {
    padding-left: var(--space-2);
  }
</style>
