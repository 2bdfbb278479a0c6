<!-- @component A label over one control (an `<input class="control">` or a Select), with help under it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, help, children }: { label: string; help?: string; children: Snippet } = $props();
</script>

<div class="field">
  <label class="field"><span>{label}</span>{@render children()}</label>
  {#if help}<p class="help">{help}</p>{/if}
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  span {
    font-size: var(--text-sm);
    font-weight: 500;
  }
</style>
