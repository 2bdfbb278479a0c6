<!-- @component The finding that a screen opens with, in a sentence, and a line under it. -->
<script lang="ts">
  const { topic, text, detail }: { topic: string; text: string; detail?: string } = $props();
  const id = $props.id();
</script>

<section aria-labelledby={id}>
  <h1 {id} class="eyebrow">{topic}</h1>
  <p class="text">{text}</p>
  {#if detail}<p class="muted">{detail}</p>{/if}
</section>

<style>
  .text {
    margin: var(--space-1) 0 2px;
    font-size: var(--text-xl);
    font-weight: 600;
    letter-spacing: -0.015em;
    line-height: 1.35;
    text-wrap: pretty;
  }
</style>
