<!-- @component A card with an optional heading. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    help?: string;
    /** No padding round the content: for tables and lists. */
    flush?: boolean;
    /** Takes the height that is left in a column. */
    grow?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, help, flush = false, grow = false, actions, children }: Props = $props();
</script>

<section class={{ flush, grow }} aria-label={title}>
  {#if title}
    <header>
      <div>
        <h2>{title}</h2>
        {#if help}<p class="help">{help}</p>{/if}
      </div>
      {#if actions}<div class="row">{@render actions()}</div>{/if}
    </header>
  {/if}
  <div class="body">{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    min-width: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
  .grow {
    flex: 1;
    min-height: 256px;
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4) 0;
  }
  .body {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-3);
    min-height: 0;
    padding: var(--space-3) var(--space-4);
  }
  .flush header {
    padding-bottom: var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  .flush > .body {
    gap: 0;
    padding: 0;
  }
</style>
