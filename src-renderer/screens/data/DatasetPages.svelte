<!-- @component What a dataset is and what will be done with it, over its samples, quality and values. -->
<script lang="ts">
  import Button from '../../components/Button.svelte';
  import { plural } from '../../components/format.ts';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import type { Editing } from './editing.svelte.ts';
  import { failedLibraries } from './quality/failed.ts';
  import QualityPage from './quality/QualityPage.svelte';
  import SampleTable from './samples/SampleTable.svelte';
  import ValuesPage from './ValuesPage.svelte';

  interface Props {
    editing: Editing;
    format?: string;
    /** True for a dataset that is in the project already. */
    saved?: boolean;
  }

  const { editing, format, saved = false }: Props = $props();

  let page = $state<'samples' | 'quality' | 'values' | 'notes'>('samples');
  const { view, settings, preview, problem } = $derived(editing);
  const design = $derived(settings.design);
  const notes = $derived(view.notes.filter(({ level }) => level === 'info' || level === 'check'));
  const checks = $derived(notes.filter(({ level }) => level === 'check'));
  const doubt = $derived(
    view.notes.find(
      ({ level }) => level === 'hint' && design.samples.every(({ time }) => time === null),
    ),
  );
  const failed = $derived(preview ? failedLibraries(preview.quality) : null);

  const summary = $derived.by(() => {
    const included = design.samples.filter((sample) => sample.included);
    const times = new Set(included.flatMap(({ time }) => time ?? [])).size;
    const leftOut = design.samples.length - included.length;
    return [
      format,
      plural(view.genes, 'gene'),
      plural(included.length, 'sample') + (leftOut > 0 ? ` (${leftOut} left out)` : ''),
      times > 0 && plural(times, 'time'),
      preview && times > 0 && plural(preview.quality.series.names.length, 'series', 'series'),
    ]
      .filter(Boolean)
      .join(' · ');
  });

  function leaveOut(columns: readonly number[]): void {
    const samples = design.samples.map((sample, at) =>
      columns.includes(at) ? { ...sample, included: false } : sample,
    );
    editing.update({ design: { ...design, samples } });
  }
</script>

<header>
  <h1 class="truncate">{settings.name}</h1>
  <p class="muted">{summary}</p>
</header>

{#if problem}
  <Notice kind="error" title={saved ? 'Your changes are not saved yet' : undefined}>
    {problem}
    {doubt?.text}
  </Notice>
{:else}
  <Notice>{preview?.steps.join(' ') ?? 'Preparing the values…'}</Notice>
{/if}
{#if checks.length > 0 && page === 'samples'}
  <Notice kind="warning">
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
    <ul class="guesses" aria-label="To check" tabindex="0">
      {#each checks as { text } (text)}<li>{text}</li>{/each}
    </ul>
  </Notice>
{/if}
{#if failed}
  <Notice kind="warning">
    {failed.text}
    {#snippet actions()}<Button size="small" onclick={() => leaveOut(failed.columns)}>
        Leave out
      </Button>{/snippet}
  </Notice>
{/if}

<div class="pages">
  <Tabs
    bind:value={page}
    label="Pages of the dataset"
    options={[
      { value: 'samples', label: 'Samples' },
      { value: 'quality', label: 'Quality' },
      { value: 'values', label: 'Values' },
      { value: 'notes', label: `Notes (${notes.length})`, disabled: notes.length === 0 },
    ]}
  >
    <div class="page stack">
      {#if page === 'samples'}
        {#key editing}<SampleTable
            {design}
            onchange={(changed) => editing.update({ design: changed })}
          />{/key}
      {:else if page === 'quality'}
        {#if preview}<QualityPage quality={preview.quality} unit={design.timeUnit} />{/if}
      {:else if page === 'values'}
        <ValuesPage {view} />
      {:else}
        <Panel title="How the files were read">
          <ul class="stack notes">
            {#each notes as { text } (text)}<li>{text}</li>{/each}
          </ul>
        </Panel>
      {/if}
    </div>
  </Tabs>
</div>

<style>
  .pages {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 300px;
    margin: calc(-1 * var(--space-2)) -20px calc(-1 * var(--space-4));
  }
  .page {
    flex: 1;
    min-height: 0;
    padding: var(--space-3) 20px var(--space-4);
  }
  .guesses {
    max-height: 96px;
    overflow-y: auto;
  }
  .guesses:has(li:only-child) {
    padding-left: 0;
    list-style: none;
  }
  .notes {
    padding-left: var(--space-4);
    gap: var(--space-1);
  }
</style>
