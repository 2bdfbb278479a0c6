<!-- @component The pinned genes, and how they are drawn. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { GeneEntry } from '../../../../src-main/api/index.ts';
  import Button from '../../../components/Button.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import type { Option } from '../../../components/options.ts';
  import Segmented from '../../../components/Segmented.svelte';
  import type { TabProps } from '../tab-props.ts';
  import type { View } from '../view.ts';

  const LAYOUTS: Option<View['pins']>[] = [
    { value: 'overlay', label: 'Overlay' },
    { value: 'tile', label: 'Tile' },
  ];

  interface Props extends Pick<TabProps, 'view' | 'update'> {
    pinned: GeneEntry[];
    onunpin: (id: string) => void;
    onsave: () => void;
  }

  const { view, update, pinned, onunpin, onsave }: Props = $props();
</script>

<InspectorSection title="Pinned genes">
  <ul class="row">
    {#each pinned as { id, label } (id)}
      <li class="row">
        <span class="truncate">{label ?? id}</span>
        <Button
          variant="quiet"
          size="small"
          icon={X}
          label="Unpin {label ?? id}"
          onclick={() => onunpin(id)}
        />
      </li>
    {/each}
  </ul>
  <Segmented
    label="Pinned genes"
    value={view.pins}
    options={LAYOUTS}
    onchange={(pins) => update({ pins })}
  />
  <div class="row">
    <Button size="small" onclick={onsave}>Save as a list</Button>
    <Button size="small" onclick={() => update({ pinned: [] })}>Unpin all</Button>
  </div>
</InspectorSection>

<style>
  ul {
    flex-wrap: wrap;
    gap: var(--space-1);
    padding: 0;
  }
  li {
    gap: 0;
    max-width: 100%;
    padding-left: var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font-size: var(--text-sm);
  }
</style>
