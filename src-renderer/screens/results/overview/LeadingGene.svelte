<script lang="ts">
  import { query } from '../../../app/query.svelte.ts';
  import Notice from '../../../components/Notice.svelte';
  import GeneFigure from '../GeneFigure.svelte';
  import type { TabProps } from '../view.ts';

  const { run, overview, view, gene, note }: TabProps & { gene: string; note: string } = $props();
  const answer = query('result.gene', () => ({ runId: run.id, gene }));
</script>

{#if answer.value}
  <GeneFigure gene={answer.value} {overview} {view} {note} />
{:else if answer.error}
  <Notice kind="error">{answer.error}</Notice>
{/if}
