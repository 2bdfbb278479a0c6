<script lang="ts">
  import { MAX_STATES } from '../../../../engine/model/spec.ts';
  import Panel from '../../../components/Panel.svelte';
  import Segmented from '../../../components/Segmented.svelte';
  import type { SectionProps } from '../draft.ts';

  const COUNTS = Array.from({ length: MAX_STATES }, (_, i) => ({
    value: i + 1,
    label: `${i + 1}`,
  }));

  const { draft, update }: SectionProps = $props();

  function choose(choice: number | 'auto'): void {
    const automatic = choice === 'auto';
    update({
      latent: automatic ? draft.latent : choice,
      options: { ...draft.options, latent: automatic ? choice : undefined },
    });
  }
</script>

{#if !draft.options.toggle}<Panel
    title="Number of states"
    help="A state is a hidden pattern in time that many genes share. Two is a good start; Automatic tries several on held-out times."
  >
    <Segmented
      label="Number of states"
      value={draft.options.latent ?? draft.latent}
      options={[...COUNTS, { value: 'auto' as const, label: 'Automatic' }]}
      onchange={choose}
    />
  </Panel>{/if}
