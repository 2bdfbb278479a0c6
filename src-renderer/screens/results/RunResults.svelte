<script lang="ts">
  import { app } from '../../app/app.svelte.ts';
  import type { Kept } from '../../app/kept.svelte.ts';
  import { query } from '../../app/query.svelte.ts';
  import Button from '../../components/Button.svelte';
  import Failure from '../../components/Failure.svelte';
  import Notice from '../../components/Notice.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { reuse } from '../runs/reuse.ts';
  import { TABS } from './tabs.ts';
  import type { TabProps } from './tab-props.ts';
  import type { View } from './view.ts';

  const { run, kept, lists }: Pick<TabProps, 'run' | 'lists'> & { kept: Kept<View> } = $props();

  const answer = query('result.overview', () => ({ runId: run.id }));
  const overview = $derived(answer.value);
  const tabs = $derived(TABS.filter(({ applies }) => overview && (applies?.(overview) ?? true)));
  const tab = $derived(tabs.find(({ value }) => value === kept.value.tab) ?? tabs[0]);
  const update = (change: Partial<View>): void => kept.update(change);
</script>

{#if overview}
  <Tabs bar label="Results" value={tab.value} options={tabs} onchange={(tab) => update({ tab })}>
    {#if !overview.converged}
      <div class="banner">
        <Notice kind="warning">
          <strong>This fit has not converged,</strong> so every number and curve here may still change.
        </Notice>
      </div>
    {/if}
    {#if run.stale}
      <div class="banner">
        <Notice>
          <strong>The dataset has been changed since this run.</strong> These results still show the
          data that it was fitted on.
          {#snippet actions()}
            <Button
              size="small"
              onclick={() => app.attempt(() => reuse(run, run.datasetId, 'settings'))}
            >
              Fit again…
            </Button>
          {/snippet}
        </Notice>
      </div>
    {/if}
    <tab.component {run} {overview} view={kept.value} {update} {lists} />
  </Tabs>
{:else if answer.error}
  <Failure title="The results cannot be shown" text={answer.error} />
{/if}

<style>
  .banner {
    padding: var(--space-2) 20px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
</style>
