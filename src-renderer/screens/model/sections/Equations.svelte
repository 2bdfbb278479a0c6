<script lang="ts">
  import { plural } from '../../../components/format.ts';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import type { SectionProps } from '../draft.ts';

  const { draft, genes }: SectionProps = $props();
  const { toggle, inputs } = $derived(draft.options);
  const driven = $derived(!!(inputs ?? draft.inputTable));
  const measured = $derived(toggle && !toggle.joint ? 'The markers' : plural(genes.length, 'gene'));
</script>

<InspectorSection title="The model">
  <div>
    <p class="help">
      {draft.options.latent ? 'Hidden states' : plural(draft.latent, 'hidden state')} (x), in continuous
      time
    </p>
    <p class="equation">
      dx = {#if driven}(<b>A</b> x + <b>B</b> u){:else}<b>A</b> x{/if} dt + dw<span>
        Cov(dw) = <b>Qc</b> dt
      </span>
    </p>
  </div>
  <div>
    <p class="help">{measured} (z), as measured</p>
    <p class="equation">z = <b>H</b> x + <b>d</b> + v<span>Cov(v) = <b>R</b></span></p>
  </div>
  <div>
    <p class="help">The start of each series</p>
    <p class="equation">x ~ N(<b>μ0</b>, <b>P0</b>)</p>
  </div>
</InspectorSection>

<style>
  .equation {
    display: flex;
    flex-wrap: wrap;
    margin-top: var(--space-1);
    padding: 6px var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font-size: var(--text-sm);
    white-space: pre;
  }
  span {
    margin-left: auto;
  }
  b {
    color: var(--accent);
    font-weight: 600;
  }
</style>
