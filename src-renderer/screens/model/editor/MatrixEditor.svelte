<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import FileUp from '@lucide/svelte/icons/file-up';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { app } from '../../../app/app.svelte.ts';
  import { client } from '../../../client/index.ts';
  import Button from '../../../components/Button.svelte';
  import Checkbox from '../../../components/Checkbox.svelte';
  import { messageOf } from '../../../components/format.ts';
  import Notice from '../../../components/Notice.svelte';
  import { infoOf, type ShownParameter } from '../../../components/parameters.ts';
  import Select from '../../../components/Select.svelte';
  import type { ParameterDraft } from '../draft.ts';
  import { layoutOf, type Sizes } from '../layout.ts';
  import { fromFile, fromPaste, fromRun, type Entries } from './fill.ts';
  import MatrixGrid from './MatrixGrid.svelte';

  type Fill = Partial<ParameterDraft> & { entries: Entries };

  interface Props {
    name: ShownParameter;
    parameter: ParameterDraft;
    sizes: Sizes;
    update: (change: Partial<ParameterDraft>) => void;
  }

  const { name, parameter, sizes, update }: Props = $props();

  let picker: HTMLInputElement;
  let error = $state<string | null>(null);
  /** The entries as they were before many of them were last replaced. */
  let before = $state.raw<Partial<ParameterDraft> | null>(null);
  let chosenRun = $state(0);

  const layout = $derived(layoutOf(name, parameter.structure, sizes));
  const hasStates = $derived([infoOf(name).rows, infoOf(name).columns].includes('states'));
  const runs = $derived(
    app.runs.filter((run) => run.status === 'done' && (!hasStates || run.latent === sizes.latent)),
  );
  /** Entering a value for a parameter that is learned makes it the start. */
  const given = $derived(parameter.given || !parameter.fixed);

  function edit(row: number, column: number, text: string): void {
    const entries = { ...parameter.entries, [layout.key(row, column)]: text };
    if (layout.symmetric) entries[layout.key(column, row)] = text;
    error = before = null;
    update({ entries, given });
  }

  function lock(row: number, column: number): void {
    const key = layout.key(row, column);
    update({
      locked: { ...parameter.locked, [key]: !(parameter.given && parameter.locked[key]) },
      given,
    });
  }

  function replace(change: Partial<ParameterDraft>): void {
    const { entries, locked, given, structure } = parameter;
    before = { entries, locked, given, structure };
    error = null;
    update(change);
  }

  async function fill(read: () => Fill | Promise<Fill>): Promise<void> {
    try {
      const change = await read();
      replace({ ...change, entries: { ...parameter.entries, ...change.entries }, given });
    } catch (cause) {
      error = messageOf(cause);
    }
  }

  async function load(): Promise<void> {
    const file = picker.files?.[0];
    if (file) await fill(async () => ({ entries: fromFile(layout, await file.text(), file.name) }));
    picker.value = '';
  }

  async function take(runId: number): Promise<void> {
    await fill(async () =>
      fromRun(name, parameter.structure, sizes, await client.call('result.parameters', { runId })),
    );
    chosenRun = 0;
  }

  function undo(): void {
    if (before) update(before);
    before = null;
  }
</script>

<div class="row tools">
  <Button icon={FileUp} onclick={() => picker.click()}>Load CSV…</Button>
  <input type="file" accept=".csv,.tsv,.txt" hidden bind:this={picker} onchange={load} />
  {#if runs.length > 0}
    <Select
      label="Take the value from a run"
      bind:value={chosenRun}
      options={[
        { value: 0, label: 'Take from a run…', disabled: true },
        ...runs.map((run) => ({ value: run.id, label: run.name })),
      ]}
      onchange={take}
    />
  {/if}
  <Button
    variant="quiet"
    icon={Eraser}
    onclick={() => replace({ entries: {}, locked: {}, given: false })}
  >
    Clear
  </Button>
  {#if before}<Button variant="quiet" icon={Undo} onclick={undo}>Undo</Button>{/if}
</div>
{#if error}<Notice kind="error">{error}</Notice>{/if}
{#if parameter.fixed && !Object.values(parameter.entries).some((text) => text.trim())}
  <Notice kind="warning">
    Nothing is entered, so it is fixed at the grey values. They are not from your data.
  </Notice>
{/if}
<MatrixGrid
  {layout}
  {parameter}
  onedit={edit}
  onlock={lock}
  onpaste={(row, column, text) => fill(() => ({ entries: fromPaste(layout, text, row, column) }))}
/>
{#if parameter.fixed}
  <p class="help">Type, or paste from a spreadsheet. An empty cell has the value shown in grey.</p>
{:else}
  <Checkbox
    label="Start learning from these values"
    help={layout.lockable
      ? 'A locked entry stays as it is: click its lock, or press L.'
      : undefined}
    checked={parameter.given}
    onchange={(given) => update({ given })}
  />
{/if}

<style>
  .tools {
    flex-wrap: wrap;
  }
</style>
