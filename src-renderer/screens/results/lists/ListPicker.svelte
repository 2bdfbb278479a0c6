<!-- @component Narrows the genes to a named list, and makes and changes lists. -->
<script lang="ts">
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { GeneEntry } from '../../../../src-main/api/index.ts';
  import Button from '../../../components/Button.svelte';
  import Select from '../../../components/Select.svelte';
  import type { TabProps } from '../tab-props.ts';
  import ListDialog from './ListDialog.svelte';
  import { freeName, type GeneList } from './lists.ts';

  interface Props extends Pick<TabProps, 'view' | 'update' | 'lists'> {
    genes: GeneEntry[];
    /** What is shown when no list is chosen. */
    otherwise: string;
  }

  const { view, update, lists: kept, genes, otherwise }: Props = $props();
  const { lists } = $derived(kept.value);
  const chosen = $derived(lists.find(({ name }) => name === view.list));
  let editing = $state.raw<GeneList | null>(null);

  export function create(names: string[] = []): void {
    editing = { name: freeName('My genes', lists), genes: names };
  }

  function replace(next: GeneList[]): void {
    const known = lists.some((list) => list === editing);
    kept.update({
      lists: known
        ? lists.flatMap((list) => (list === editing ? next : list))
        : [...lists, ...next],
    });
    update({ list: next[0]?.name ?? null });
    editing = null;
  }
</script>

<div class="row picker">
  {#if lists.length > 0}
    <Select
      label="Gene list"
      value={chosen?.name ?? ''}
      options={[
        { value: '', label: otherwise },
        ...lists.map(({ name }) => ({ value: name, label: name })),
      ]}
      onchange={(name) => update({ list: name || null })}
    />
    {#if chosen}<Button
        variant="quiet"
        icon={Pencil}
        label="Edit this list"
        onclick={() => (editing = chosen)}
      />{/if}
    <Button variant="quiet" icon={ListPlus} label="Paste a list" onclick={() => create()} />
  {:else}
    <Button icon={ListPlus} onclick={() => create()}>Paste a list</Button>
  {/if}
</div>
{#if editing}
  <ListDialog
    list={editing}
    {genes}
    taken={lists.filter((list) => list !== editing).map(({ name }) => name)}
    onsave={(list) => replace([list])}
    ondelete={editing === chosen ? () => replace([]) : undefined}
    onclose={() => (editing = null)}
  />
{/if}

<style>
  .picker {
    gap: 2px;
    min-width: 0;
    max-width: 240px;
  }
</style>
