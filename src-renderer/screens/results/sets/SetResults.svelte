<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { app } from '../../../app/app.svelte.ts';
  import { saveFile } from '../../../app/output.svelte.ts';
  import { query } from '../../../app/query.svelte.ts';
  import { client } from '../../../client/index.ts';
  import Button from '../../../components/Button.svelte';
  import {
    formatCount,
    formatFixed,
    formatProbability,
    plural,
  } from '../../../components/format.ts';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import { stateName } from '../../../components/parameters.ts';
  import VirtualTable from '../../../components/VirtualTable.svelte';
  import { freeName } from '../lists/lists.ts';
  import StatePicker from '../states/StatePicker.svelte';
  import type { TabProps } from '../tab-props.ts';
  import { rankSets, setTable } from './set-table.ts';

  const { run, overview, view, update, lists }: TabProps = $props();
  const answer = query('geneSets.test', () => ({ runId: run.id }));
  const chosen = $derived(Math.min(view.state, overview.states - 1));
  const ranked = $derived(answer.value ? rankSets(answer.value, chosen) : []);
  const clear = $derived(ranked.filter(({ states }) => states[chosen].fdr <= 0.05).length);
  let text = $state('');
  const shown = $derived(
    ranked.filter(({ name }) => name.toLowerCase().includes(text.trim().toLowerCase())),
  );

  const open = (set: string): Promise<void> =>
    app.attempt(async () => {
      const genes = await client.call('geneSets.members', { set });
      const known = lists.value.lists;
      const same = known.find((list) => list.genes.join('\t') === genes.join('\t'));
      const name = same?.name ?? freeName(set, known);
      if (!same) lists.update({ lists: [...known, { name, genes }] });
      update({ list: name, gene: null, tab: 'heat' });
    });

  const save = (format: 'csv' | 'xlsx'): Promise<void> =>
    app.attempt(async () => {
      if (!answer.value) return;
      const bytes = await client.call('export.table', { format, table: setTable(answer.value) });
      const said = await saveFile(`${run.name} enrichment`, format, bytes);
      if (said) app.notice = { text: said };
    });
</script>

{#if answer.value}
  {@const { matched, names, skipped, genes } = answer.value}
  <div class="row">
    <StatePicker states={overview.states} value={chosen} onchange={(state) => update({ state })} />
  </div>
  <div>
    <h1>
      {clear ? formatCount(clear) : 'None'} of {plural(ranked.length, 'set')}
      {clear > 1 ? 'stand' : 'stands'} out on {stateName(chosen)}, at an FDR of 5%.
    </h1>
    <p class="help">
      {formatCount(matched)} of the file’s {plural(names, 'gene')} matched the {formatCount(genes)} tested
      here.
      {#if skipped}Too small or too large to test: {plural(skipped, 'set')}.{/if}
    </p>
  </div>
  <Panel grow flush>
    <div class="row bar">
      <input
        class="control"
        type="search"
        placeholder="Search sets"
        aria-label="Search sets"
        bind:value={text}
      />
      <Button size="small" icon={Download} onclick={() => save('xlsx')}>Excel</Button>
      <Button size="small" icon={Download} onclick={() => save('csv')}>CSV</Button>
    </div>
    <div class="rows">
      <VirtualTable label="Gene sets" count={shown.length}>
        {#snippet header()}
          <th scope="col">Set</th>
          <th scope="col">Direction</th>
          <th scope="col" class="number">Genes</th>
          <th
            scope="col"
            class="number"
            title="The mean correlation between its genes that the states leave"
          >
            Residual corr.
          </th>
          <th scope="col" class="number">p</th>
          <th scope="col" class="number">FDR</th>
        {/snippet}
        {#snippet row(index)}
          {@const { name, size, listed, correlation, states } = shown[index]}
          {@const { t, p, fdr } = states[chosen]}
          <th scope="row" class="name">
            <button class="link truncate" title={name} onclick={() => open(name)}>{name}</button>
          </th>
          <td class={{ muted: !(fdr <= 0.05) }}>{t > 0 ? 'Follows' : 'Mirrors'}</td>
          <td class="number" title="Of {listed} in the file">{formatCount(size)}</td>
          <td class="number">{formatFixed(correlation, 2)}</td>
          <td class="number">{formatProbability(p)}</td>
          <td class={['number', { clear: fdr <= 0.05 }]}>{formatProbability(fdr)}</td>
        {/snippet}
      </VirtualTable>
    </div>
  </Panel>
{:else if answer.error}
  <Notice kind="error" title="The sets cannot be tested">{answer.error}</Notice>
{:else}
  <p class="muted" role="status">Testing the sets…</p>
{/if}

<style>
  .bar {
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  input {
    margin-right: auto;
  }
  .rows {
    display: flex;
    flex: 1;
    flex-direction: column;
    contain: strict;
  }
  .name {
    width: 100%;
    max-width: 0;
  }
  button {
    display: block;
  }
  td.clear {
    font-weight: 600;
  }
</style>
