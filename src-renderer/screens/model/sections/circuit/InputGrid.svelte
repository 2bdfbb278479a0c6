<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../../../../components/Button.svelte';
  import Select from '../../../../components/Select.svelte';
  import type { InputDraft } from '../../draft.ts';
  import { parseEntry } from '../../layout.ts';

  interface Props {
    table: InputDraft;
    /** The conditions and series that a row can be for. */
    groups: string[];
    unit: string | null;
    onchange: (table: InputDraft | undefined) => void;
  }

  const { table, groups, unit, onchange }: Props = $props();
  const { names, rows } = $derived(table);
  const owners = $derived(
    [...new Set(['', ...groups, ...rows.map(({ series }) => series)])].map((value) => ({
      value,
      label: value || 'Every series',
    })),
  );

  const edit = (row: number, change: Partial<InputDraft['rows'][number]>): void =>
    onchange({ names, rows: rows.with(row, { ...rows[row], ...change }) });

  function removeInput(input: number): void {
    const left = rows.map((row) => ({ ...row, levels: row.levels.toSpliced(input, 1) }));
    onchange(names.length > 1 ? { names: names.toSpliced(input, 1), rows: left } : undefined);
  }
</script>

<div class="scroll">
  <table aria-label="Inputs">
    <thead>
      <tr>
        <th scope="col" class="help">For</th>
        <th scope="col" class="help">From time{unit ? ` (${unit})` : ''}</th>
        {#each names as name, input (input)}
          <th scope="col">
            <div class="row">
              <input
                class="control name"
                aria-label="Name of input {input + 1}"
                value={name}
                oninput={({ currentTarget: { value } }) =>
                  onchange({ names: names.with(input, value), rows })}
              />
              <Button
                variant="quiet"
                size="small"
                icon={X}
                label="Remove input {input + 1}"
                onclick={() => removeInput(input)}
              />
            </div>
          </th>
        {/each}
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each rows as { series, time, levels }, row (row)}
        <tr>
          <td>
            <Select
              label="Series of row {row + 1}"
              value={series}
              options={owners}
              onchange={(series) => edit(row, { series })}
            />
          </td>
          <td>
            <input
              class="control number"
              aria-label="Time of row {row + 1}"
              aria-invalid={time.trim() !== '' && Number.isNaN(parseEntry(time))}
              placeholder="the start"
              value={time}
              oninput={({ currentTarget: { value } }) => edit(row, { time: value })}
            />
          </td>
          {#each levels as level, input (input)}
            <td>
              <input
                class="control number"
                aria-label="{names[input]} in row {row + 1}"
                aria-invalid={Number.isNaN(parseEntry(level))}
                value={level}
                oninput={({ currentTarget: { value } }) =>
                  edit(row, { levels: levels.with(input, value) })}
              />
            </td>
          {/each}
          <td>
            <Button
              variant="quiet"
              size="small"
              icon={X}
              label="Remove row {row + 1}"
              onclick={() => onchange({ names, rows: rows.toSpliced(row, 1) })}
            />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroll {
    max-height: 340px;
    overflow: auto;
  }
  table {
    border-spacing: var(--space-1);
  }
  th {
    font-weight: 500;
    text-align: left;
  }
  .row {
    gap: 0;
  }
  input {
    width: 120px;
  }
  .name {
    width: 96px;
  }
</style>
