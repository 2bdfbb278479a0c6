<script lang="ts">
  import { VERDICT_LABELS } from '../../../../engine/analysis/toggle/verdict.ts';
  import type { Circuit } from '../../../../src-main/api/index.ts';
  import Badge from '../../../components/Badge.svelte';

  const KINDS = {
    'mutual-repression': 'success',
    'not-mutual-repression': 'info',
    undecided: 'warning',
  } as const;

  const { circuit }: { circuit: Circuit } = $props();
</script>

<section aria-labelledby="verdict">
  <div class="row">
    <h1 id="verdict" class="eyebrow">Verdict</h1>
    <Badge kind={KINDS[circuit.verdict]}>{VERDICT_LABELS[circuit.verdict]}</Badge>
  </div>
  <p class="sentence">{circuit.sentence}</p>
  {#if circuit.advice}
    <p><strong>What would settle it.</strong> {circuit.advice}</p>
  {:else}
    <p class="muted">{circuit.loopGainText}</p>
  {/if}
</section>

<style>
  section {
    display: grid;
    gap: var(--space-1);
  }
  .sentence {
    font-size: var(--text-xl);
    font-weight: 600;
    letter-spacing: -0.015em;
    line-height: 1.35;
    text-wrap: pretty;
  }
</style>
