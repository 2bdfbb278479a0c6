<!-- @component Stands in for a screen or a tab whose content could not be had. -->
<script lang="ts">
  import Notice from './Notice.svelte';

  const { title, text }: { title: string; text: string } = $props();
</script>

<div><Notice kind="error" {title}>{text}</Notice></div>

<style>
  div {
    padding: var(--space-4) 20px;
  }
</style>
