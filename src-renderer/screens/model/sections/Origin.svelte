<!-- @component Says which run a model was made from, since that may have chosen its genes too. -->
<script lang="ts">
  import Button from '../../../components/Button.svelte';
  import Notice from '../../../components/Notice.svelte';
  import { NEW_DRAFT, type SectionProps } from '../draft.ts';

  const { draft, update }: SectionProps = $props();
  const reset = (): void =>
    update({ ...NEW_DRAFT, seed: undefined, inputTable: undefined, origin: undefined });
</script>

{#if draft.origin}
  <Notice>
    {draft.origin.join(' ')}
    {#snippet actions()}<Button size="small" onclick={reset}>Reset the model</Button>{/snippet}
  </Notice>
{/if}
