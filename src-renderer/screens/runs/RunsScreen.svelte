<!-- @component Every run of the project, newest first. -->
<script lang="ts">
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import type { ProjectSummary, RunSummary } from '../../../src-main/api/index.ts';
  import { app } from '../../app/app.svelte.ts';
  import { query } from '../../app/query.svelte.ts';
  import Badge from '../../components/Badge.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { formatDate, formatFixed, plural } from '../../components/format.ts';
  import InspectorLayout from '../../components/InspectorLayout.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import CompareRuns from './CompareRuns.svelte';
  import RunInspector from './RunInspector.svelte';
  import { lookOf } from './status.ts';

  const { project }: { project: ProjectSummary } = $props();

  let ticked = $state<number[]>([]);
  let comparing = $state(false);

  const answer = query(
    'run.details',
    () => ({}),
    () => project,
  );
  const runs = $derived(project.runs.toReversed());
  const current = $derived(app.run ?? runs.at(0));
  const pair = $derived(project.runs.filter(({ id }) => ticked.includes(id)));
  const details = $derived(new Map(answer.value?.map((entry) => [entry.runId, entry])));

  /** A third tick takes the place of the oldest. */
  function tick(id: number, on: boolean): void {
    const others = ticked.filter((other) => other !== id && pair.some((run) => run.id === other));
    ticked = on ? [...others.slice(-1), id] : others;
  }

  const select = ({ id, datasetId }: RunSummary): void => app.go({ datasetId, runId: id });
</script>

{#if !current}
  <EmptyState
    icon={ChartSpline}
    title="There are no runs"
    text="Each fit is kept here, with its settings and its data."
  >
    <Button variant="primary" onclick={() => app.go({ step: 'model' })}>Choose a model</Button>
  </EmptyState>
{:else if comparing && pair.length === 2}
  <CompareRuns runs={pair} onback={() => (comparing = false)} />
{:else}
  <InspectorLayout>
    <h1 class="visually-hidden">Runs</h1>
    {#if answer.error}<Notice kind="error">{answer.error}</Notice>{/if}
    <Panel title="Run history" help="Tick two finished runs to compare them." flush>
      {#snippet actions()}
        <Button disabled={pair.length !== 2} onclick={() => (comparing = true)}>
          Compare the two
        </Button>
      {/snippet}
      <table class="table">
        <thead>
          <tr>
            <th scope="col" class="tick"><span class="visually-hidden">Compare</span></th>
            <th scope="col" class="name">Run</th>
            <th scope="col">Model and data</th>
            <th scope="col" class="status">Status</th>
            <th scope="col" class="number score">Log-likelihood</th>
          </tr>
        </thead>
        <tbody>
          {#each runs as run (run.id)}
            {@const { model, notes } = details.get(run.id) ?? {}}
            <tr class={{ current: run === current }}>
              <td>
                <input
                  type="checkbox"
                  aria-label="Compare {run.name}"
                  disabled={run.status !== 'done'}
                  checked={ticked.includes(run.id)}
                  onchange={(event) => tick(run.id, event.currentTarget.checked)}
                />
              </td>
              <th scope="row">
                <button class="truncate" aria-pressed={run === current} onclick={() => select(run)}>
                  {run.name}
                </button>
                <p class={['help', notes ? 'truncate' : 'wrapped']}>
                  {notes || formatDate(run.created)}
                </p>
              </th>
              <td>
                <p class="wrapped">
                  {run.latent ? plural(run.latent, 'state') : 'Automatic'} · {model}
                </p>
                <p class="help truncate">
                  {project.datasets.find(({ id }) => id === run.datasetId)?.name}
                </p>
              </td>
              <td>
                <p>{lookOf(run).words}</p>
                {#if run.stale}<Badge kind="warning">Data changed</Badge>{/if}
              </td>
              <td class="number">
                {run.logLikelihood === null ? '–' : formatFixed(run.logLikelihood, 2)}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Panel>
    {#snippet inspector()}
      {#key current.id}<RunInspector
          run={current}
          notes={details.get(current.id)?.notes ?? ''}
        />{/key}
    {/snippet}
    {#snippet footer()}
      <Button
        variant="primary"
        size="large"
        onclick={() => app.go({ datasetId: current.datasetId, runId: current.id, step: 'results' })}
      >
        Open its results
      </Button>
    {/snippet}
  </InspectorLayout>
{/if}

<style>
  table {
    table-layout: fixed;
  }
  .tick {
    width: 36px;
  }
  .name {
    width: 29%;
  }
  .wrapped {
    white-space: normal;
  }
  .table tbody :is(th, td) {
    padding-block: var(--space-1);
  }
  .status,
  .score {
    width: 120px;
  }
  tbody tr {
    position: relative;
    height: 50px;
  }
  tbody tr:hover {
    background: var(--hover);
  }
  tbody tr.current {
    background: var(--accent-soft);
  }
  input {
    position: relative;
    z-index: 1;
    display: block;
    margin: 0;
  }
  th button {
    display: block;
    max-width: 100%;
    padding: 0;
    border: 0;
    background: none;
    font-weight: 600;
    cursor: pointer;
  }
  /* The whole row chooses its run. */
  th button::after {
    position: absolute;
    content: '';
    inset: 0;
  }
</style>
