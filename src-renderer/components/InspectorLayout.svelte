<!-- @component A screen: a scrolling column, with an inspector of InspectorSections on its right. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    children: Snippet;
    inspector?: Snippet;
    /** Stays in view under the inspector: the place of the screen's primary button. */
    footer?: Snippet;
  }

  const { children, inspector, footer }: Props = $props();
</script>

<div class="layout">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <div class="content" tabindex="0">{@render children()}</div>
  {#if inspector}
    <aside aria-label="Inspector">
      <div class="sections">{@render inspector()}</div>
      {#if footer}<div class="footer stack">{@render footer()}</div>{/if}
    </aside>
  {/if}
</div>

<style>
  .layout {
    display: flex;
    flex: 1;
    height: 100%;
    min-height: 0;
  }
  .content,
  .sections {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    overflow-y: auto;
  }
  .content {
    gap: var(--space-3);
    padding: var(--space-4) 20px;
    outline-offset: -2px;
  }
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: var(--inspector-width);
    border-left: 1px solid var(--border);
    background: var(--surface);
  }
  .footer {
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>
