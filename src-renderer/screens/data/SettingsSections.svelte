<!-- @component The inspector's sections for a dataset: its name, design and preparation. -->
<script lang="ts">
  import type {
    Design,
    GeneSelection,
    Normalization,
    Preparation,
    TimeUnit,
    ValueKind,
  } from '../../../src-main/api/index.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import Field from '../../components/Field.svelte';
  import InspectorSection from '../../components/InspectorSection.svelte';
  import NumberInput from '../../components/NumberInput.svelte';
  import type { Option } from '../../components/options.ts';
  import Select from '../../components/Select.svelte';
  import type { Editing } from './editing.svelte.ts';

  const UNITS: Option<TimeUnit | null>[] = [
    { value: null, label: 'Not stated' },
    { value: 's', label: 'Seconds' },
    { value: 'min', label: 'Minutes' },
    { value: 'h', label: 'Hours' },
    { value: 'd', label: 'Days' },
  ];
  const KINDS: Option<ValueKind>[] = [
    { value: 'counts', label: 'Read counts' },
    { value: 'abundance', label: 'TPM-like, not logged' },
    { value: 'logged', label: 'Already logged' },
    { value: 'other', label: 'Other measurements' },
  ];
  const NORMALIZATIONS: Option<Normalization>[] = [
    { value: 'median-of-ratios', label: 'Median of ratios (DESeq2)' },
    { value: 'tmm', label: 'TMM (edgeR)' },
    { value: 'cpm', label: 'Counts per million' },
    { value: 'none', label: 'None' },
  ];
  const SELECTIONS: Option<GeneSelection['kind']>[] = [
    { value: 'top', label: 'The most variable' },
    { value: 'all', label: 'All' },
    { value: 'list', label: 'A list' },
  ];

  const { editing }: { editing: Editing } = $props();

  const { name, design, preparation } = $derived(editing.settings);
  const { usual, guessedKind } = $derived(editing.view);
  const { selection, markers } = $derived(preparation);
  const kinds = $derived(
    KINDS.map((kind) =>
      kind.value === guessedKind ? { ...kind, label: `${kind.label} (guessed)` } : kind,
    ),
  );

  const setDesign = (change: Partial<Design>): void =>
    editing.update({ design: { ...design, ...change } });
  const prepare = (change: Partial<Preparation>): void =>
    editing.update({ preparation: { ...preparation, ...change } });
  /** Ids may hold spaces, so only commas, tabs and line ends divide a list. */
  const geneList = (text: string): string[] =>
    text
      .split(/[\r\n\t,;]/)
      .map((gene) => gene.trim())
      .filter(Boolean);

  function select(kind: GeneSelection['kind']): void {
    prepare({
      selection:
        kind === 'top' ? usual.counts.selection : kind === 'all' ? { kind } : { kind, genes: [] },
    });
  }

  function rename(input: HTMLInputElement): void {
    if (input.value.trim() === '') input.value = name;
    else editing.update({ name: input.value.trim() });
  }
</script>

<InspectorSection title="Design">
  <Field label="Dataset name">
    <input class="control" value={name} onchange={(event) => rename(event.currentTarget)} />
  </Field>
  <Field
    label="Unit of time"
    help={design.timeUnit === null ? 'Choose one to get results with units.' : undefined}
  >
    <Select
      value={design.timeUnit}
      options={UNITS}
      onchange={(timeUnit) => setDesign({ timeUnit })}
    />
  </Field>
  <Checkbox
    checked={design.followed}
    label="Replicates are followed over time"
    help="Each is one culture, cell or person sampled again and again."
    onchange={(followed) => setDesign({ followed })}
  />
</InspectorSection>

<InspectorSection title="Preparation">
  <Field label="The values are">
    <Select
      value={preparation.valueKind}
      options={kinds}
      onchange={(kind) => prepare({ ...usual[kind], selection, markers })}
    />
  </Field>
  <Field label="Normalisation">
    <Select
      value={preparation.normalization}
      options={NORMALIZATIONS}
      onchange={(normalization) => prepare({ normalization })}
    />
  </Field>
  <Checkbox
    checked={preparation.log}
    label="Take log2(value + 1)"
    onchange={(log) => prepare({ log })}
  />
  <Checkbox
    checked={preparation.filter}
    label={['counts', 'abundance'].includes(preparation.valueKind)
      ? 'Drop barely expressed genes'
      : 'Drop genes that never change'}
    onchange={(filter) => prepare({ filter })}
  />
  <div class={['genes', selection.kind]}>
    <Field label="Genes to fit">
      <Select value={selection.kind} options={SELECTIONS} onchange={select} />
    </Field>
    {#if selection.kind === 'top'}
      <Field label="At most">
        <NumberInput
          value={selection.count}
          min={1}
          max={1_000_000}
          placeholder={String(selection.count)}
          onchange={(count) => count && prepare({ selection: { kind: 'top', count } })}
        />
      </Field>
    {:else if selection.kind === 'list'}
      <Field label="Ids or names, one to a line">
        <textarea
          class="control"
          rows="5"
          value={selection.genes.join('\n')}
          onchange={(event) =>
            prepare({ selection: { kind: 'list', genes: geneList(event.currentTarget.value) } })}
        ></textarea>
      </Field>
    {/if}
  </div>
  <Field label="Marker genes, always kept">
    <input
      class="control"
      placeholder="Ids or names, with commas"
      value={markers.join(', ')}
      onchange={(event) => prepare({ markers: geneList(event.currentTarget.value) })}
    />
  </Field>
</InspectorSection>

<style>
  .genes {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .top {
    grid-template-columns: minmax(0, 1fr) 76px;
  }
</style>
