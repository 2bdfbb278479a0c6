<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Upload from '@lucide/svelte/icons/upload';
  import { query } from '../../../../app/query.svelte.ts';
  import { client } from '../../../../client/index.ts';
  import Button from '../../../../components/Button.svelte';
  import Checkbox from '../../../../components/Checkbox.svelte';
  import { messageOf } from '../../../../components/format.ts';
  import Notice from '../../../../components/Notice.svelte';
  import Panel from '../../../../components/Panel.svelte';
  import type { SectionProps } from '../../draft.ts';
  import { toInputDraft } from '../../input-table.ts';
  import InputGrid from './InputGrid.svelte';

  const { dataset, draft, update }: SectionProps = $props();
  const choices = query('model.choices', () => ({ datasetId: dataset.id }));
  const conditions = $derived(choices.value?.conditions ?? []);
  const table = $derived(draft.inputTable);
  const fromCondition = $derived(draft.options.inputs?.fromCondition ?? false);

  let picker: HTMLInputElement;
  let error = $state<string | null>(null);

  function addInput(): void {
    const { names, rows } = table ?? { names: [], rows: [{ series: '', time: '', levels: [] }] };
    update({
      inputTable: {
        names: [...names, `input ${names.length + 1}`],
        rows: rows.map((row) => ({ ...row, levels: [...row.levels, '0'] })),
      },
    });
  }

  function addRow(): void {
    if (!table) return;
    const row = {
      series: table.rows.at(-1)?.series ?? '',
      time: '',
      levels: table.names.map(() => '0'),
    };
    update({ inputTable: { ...table, rows: [...table.rows, row] } });
  }

  /** Tables of the same inputs for other series join those already there. */
  async function read(): Promise<void> {
    error = null;
    try {
      const chosen = [...(picker.files ?? [])];
      if (chosen.length === 0) return;
      const files = await Promise.all(
        chosen.map(async (file) => ({ name: file.name, text: await file.text() })),
      );
      const next = toInputDraft(
        await client.call('model.readInputs', { datasetId: dataset.id, files }),
      );
      const kept = table?.names.join() === next.names.join() ? table.rows : [];
      const others = kept.filter(
        ({ series }) => series !== '' && next.rows.every((row) => row.series !== series),
      );
      update({ inputTable: { ...next, rows: [...others, ...next.rows] } });
    } catch (cause) {
      error = messageOf(cause);
    }
    picker.value = '';
  }
</script>

<Panel
  title="Treatments (u)"
  help="An inducer or drug that pushes the states. Its level holds until the next row, and its effect (B) is learned."
>
  {#if conditions.length > 1 || fromCondition}
    <Checkbox
      label="Give each condition its own resting level"
      checked={fromCondition}
      onchange={(on) =>
        update({ options: { ...draft.options, inputs: on ? { fromCondition: on } : undefined } })}
    />
  {/if}
  {#if table}
    <InputGrid
      {table}
      groups={[...conditions, ...(choices.value?.series ?? [])]}
      unit={dataset.timeUnit}
      onchange={(inputTable) => update({ inputTable })}
    />
  {/if}
  <div class="row">
    {#if table}<Button size="small" icon={Plus} onclick={addRow}>Add a change</Button>{/if}
    <Button size="small" icon={Plus} onclick={addInput}>Add a treatment</Button>
    <Button
      size="small"
      icon={Upload}
      title="Columns: time, optionally series, and one for each treatment"
      onclick={() => picker.click()}
    >
      Read a table…
    </Button>
    <input
      type="file"
      accept=".csv,.tsv,.txt"
      aria-label="Tables of inputs"
      multiple
      hidden
      bind:this={picker}
      onchange={read}
    />
  </div>
  {#if error}<Notice kind="error">{error}</Notice>{/if}
</Panel>
