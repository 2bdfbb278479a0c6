<!-- @component Opens the export dialog on a picture as it is at that moment. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Button from '../../components/Button.svelte';
  import type { Exportable } from './exportable.ts';
  import ExportDialog from './ExportDialog.svelte';

  const { name, picture }: { name: string; picture: () => Exportable } = $props();
  let opened = $state.raw<Exportable | null>(null);
</script>

<span>
  <Button
    variant="quiet"
    size="small"
    icon={Download}
    label="Export {name}"
    onclick={() => (opened = picture())}
  />
</span>
{#if opened}<ExportDialog picture={opened} onclose={() => (opened = null)} />{/if}

<style>
  span {
    display: flex;
    align-self: center;
    margin-block: -4px;
  }
</style>
