<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Finding, TimeScaleInterval } from '../../../../src-main/api/index.ts';
  import { patternNote } from '../patterns.ts';

  const { findings, intervals }: { findings: Finding[]; intervals?: TimeScaleInterval[] } =
    $props();
  const note = $derived(patternNote(findings));
</script>

{#snippet warn(text: string)}
  <p class="row caution"><TriangleAlert size={13} aria-hidden="true" />{text}</p>
{/snippet}

<section aria-labelledby="findings">
  <h1 id="findings" class="eyebrow">What the fit found</h1>
  <ul class={{ many: findings.length > 4, several: findings.length > 2 }}>
    {#each findings as { text, caution }, index (index)}
      {@const interval = intervals?.[index]}
      <li>
        <p class={['finding', { doubtful: interval?.doubtful }]}>{text}</p>
        {#if interval?.doubtful}{@render warn(interval.text)}
        {:else if interval}<p class="help">{interval.text}</p>{/if}
        {#if caution}{@render warn(caution)}{/if}
      </li>
    {/each}
  </ul>
  {#if note}<p class="help">{note}</p>{/if}
</section>

<style>
  ul {
    display: grid;
    gap: 6px;
    margin: var(--space-1) 0;
    padding: 0;
    font-size: var(--text-xl);
    list-style: none;
  }
  .several {
    font-size: var(--text-lg);
  }
  .many {
    font-size: var(--text-md);
  }
  .many .finding {
    letter-spacing: 0;
  }
  .finding {
    font-weight: 600;
    letter-spacing: -0.015em;
    line-height: 1.35;
    text-wrap: pretty;
  }
  .doubtful {
    color: var(--text-muted);
    font-weight: 400;
  }
  .caution :global(svg) {
    margin-top: 2px;
  }
  .caution {
    align-items: start;
    gap: 6px;
    padding: 2px 0 var(--space-1);
    color: var(--warning);
    font-size: var(--text-sm);
  }
</style>
