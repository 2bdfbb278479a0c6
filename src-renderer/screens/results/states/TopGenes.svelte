<script lang="ts">
  import { formatNumber } from '../../../components/format.ts';
  import Notice from '../../../components/Notice.svelte';
  import { stateName } from '../../../components/parameters.ts';
  import { runGenes } from '../genes/run-genes.svelte.ts';
  import { geneTitle } from '../trajectory-figure.ts';
  import type { TabProps } from '../tab-props.ts';
  import { topGenes } from './top-genes.ts';

  const COUNT = 25;
  const SIDES = [
    { sign: 1, heading: 'Follow it' },
    { sign: -1, heading: 'Mirror it' },
  ] as const;

  const { run, update, state }: Pick<TabProps, 'run' | 'update'> & { state: number } = $props();
  const all = runGenes(() => run.id);
</script>

<h2>Top genes <span class="help">by loading on {stateName(state)}</span></h2>
{#if all.value}
  {@const loadings = all.value.table.loadings[state]}
  <div class="sides">
    {#each SIDES as { sign, heading } (sign)}
      <table class="table" aria-label={heading}>
        <thead><tr><th scope="col" colspan="2">{heading}</th></tr></thead>
        <tbody>
          {#each topGenes(all.value, state, sign, COUNT) as gene (gene.id)}
            <tr>
              <th scope="row">
                <button
                  class="link truncate"
                  title={geneTitle(gene)}
                  onclick={() => update({ tab: 'genes', gene: gene.id, list: null })}
                >
                  {gene.label ?? gene.id}
                </button>
              </th>
              <td class="number">{formatNumber(loadings[gene.index], 2)}</td>
            </tr>
          {:else}
            <tr><td colspan="2" class="muted">None</td></tr>
          {/each}
        </tbody>
      </table>
    {/each}
  </div>
{:else if all.error}
  <Notice kind="error">{all.error}</Notice>
{:else}
  <p class="muted" role="status">Ranking the genes…</p>
{/if}

<style>
  h2 span {
    font-weight: 400;
  }
  .sides {
    display: grid;
    flex: 1;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: var(--space-4);
    margin-top: -8px;
    overflow-y: auto;
    contain: size;
  }
  .table :is(th, td) {
    padding: 0 2px;
    font-size: var(--text-xs);
  }
  tbody th {
    width: 100%;
    max-width: 0;
  }
  button {
    display: block;
  }
</style>
