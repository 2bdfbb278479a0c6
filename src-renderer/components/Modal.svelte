<!-- @component A dialog that is open for as long as it is mounted. Escape closes it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    onclose: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  const { title, onclose, children, footer }: Props = $props();
  let dialog: HTMLDialogElement;

  $effect(() => dialog.showModal());
</script>

<dialog bind:this={dialog} aria-label={title} {onclose}>
  <div class="row head">
    <h2>{title}</h2>
    <Button variant="quiet" size="small" icon={X} label="Close" onclick={() => dialog.close()} />
  </div>
  <div class="stack body">{@render children()}</div>
  {#if footer}<div class="row foot">{@render footer()}</div>{/if}
</dialog>

<style>
  dialog {
    padding: 0;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius-lg);
    background: var(--surface);
    color: var(--text);
  }
  dialog::backdrop {
    background: #0b0e1299;
  }
  h2 {
    font-size: var(--text-lg);
  }
  .head {
    justify-content: space-between;
    padding: var(--space-3) var(--space-3) 0 var(--space-4);
  }
  .body {
    padding: var(--space-3) var(--space-4) var(--space-4);
  }
  /* A long message wraps instead of widening the dialog. */
  .body > :global(.notice),
  .foot {
    contain: inline-size;
  }
  .foot {
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>
