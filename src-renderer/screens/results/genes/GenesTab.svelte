<script lang="ts">
  import { query } from '../../../app/query.svelte.ts';
  import Failure from '../../../components/Failure.svelte';
  import type { TabProps } from '../tab-props.ts';
  import GeneBrowser from './GeneBrowser.svelte';

  const props: TabProps = $props();
  const answer = query('result.genes', () => ({ runId: props.run.id }));
</script>

{#if answer.value}
  <GeneBrowser {...props} genes={answer.value} />
{:else if answer.error}
  <Failure title="The genes cannot be listed" text={answer.error} />
{/if}
