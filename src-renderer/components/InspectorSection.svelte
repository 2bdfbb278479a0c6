<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Takes the height that is left: for a list. */
    grow?: boolean;
    children: Snippet;
  }

  const { title, grow = false, children }: Props = $props();
</script>

<section class={['stack', { grow }]}>
  <h2 class="eyebrow">{title}</h2>
  {@render children()}
</section>

<style>
  section {
    gap: 10px;
    padding: 14px var(--space-4);
  }
  section:not(:last-child) {
    border-bottom: 1px solid var(--border);
  }
  .grow {
    flex: 1;
    min-height: 230px;
  }
</style>
