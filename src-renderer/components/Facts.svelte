<!-- @component Names on the left, their values on the right. -->
<script lang="ts">
  const { facts }: { facts: Record<string, string | number> } = $props();
</script>

<dl>
  {#each Object.entries(facts) as [name, value] (name)}
    <dt class="muted">{name}</dt>
    <dd class="number">{value}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-1) var(--space-3);
  }
</style>
