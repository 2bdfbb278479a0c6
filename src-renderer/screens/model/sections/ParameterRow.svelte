<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { MAX_GENES_FULL_NOISE } from '../../../../engine/model/constraints.ts';
  import type { Structure } from '../../../../src-main/api/index.ts';
  import Badge from '../../../components/Badge.svelte';
  import { formatCount } from '../../../components/format.ts';
  import type { Option } from '../../../components/options.ts';
  import { infoOf, labelOf, type ShownParameter } from '../../../components/parameters.ts';
  import Segmented from '../../../components/Segmented.svelte';
  import Select from '../../../components/Select.svelte';
  import { parameterOf, type ParameterDraft, type SectionProps } from '../draft.ts';
  import MatrixEditor from '../editor/MatrixEditor.svelte';
  import { layoutOf, mapCells } from '../layout.ts';

  const MODES = [
    { value: false, label: 'Learn' },
    { value: true, label: 'Fix' },
  ];

  const { name, draft, genes, update }: SectionProps & { name: ShownParameter } = $props();

  const label = $derived(labelOf(name));
  const parameter = $derived(parameterOf(draft, name));
  const sizes = $derived({ latent: draft.latent, genes });
  const structures: Option<Structure>[] = $derived([
    {
      value: 'full',
      label: 'Correlated (full)',
      disabled: name === 'R' && genes.length > MAX_GENES_FULL_NOISE,
    },
    { value: 'diagonal', label: 'Separate (diagonal)' },
    { value: 'scalar', label: 'All equal (scalar)' },
  ]);
  const note = $derived.by(() => {
    if (parameter.fixed || !parameter.given) return null;
    const layout = layoutOf(name, parameter.structure, sizes);
    const locks = mapCells(layout, (row, column) => parameter.locked[layout.key(row, column)]);
    const count = layout.lockable ? locks.flat().filter(Boolean).length : 0;
    return count > 0 ? `${formatCount(count)} locked` : 'Your start';
  });

  // svelte-ignore state_referenced_locally (only the first state follows the draft)
  let open = $state(parameter.fixed || parameter.given);

  function change(part: Partial<ParameterDraft>): void {
    update({ parameters: { ...draft.parameters, [name]: { ...parameter, ...part } } });
  }

  function setFixed(fixed: boolean): void {
    change({ fixed });
    open ||= fixed;
  }
</script>

<div class="parameter" role="group" aria-label={label}>
  <div class="row head">
    <button aria-expanded={open} onclick={() => (open = !open)}>
      <ChevronRight size={14} aria-hidden="true" />
      <span class="row name">
        {label}{#if note}<Badge kind="info">{note}</Badge>{/if}
      </span>
      <span class="help">{infoOf(name).help}</span>
    </button>
    {#if infoOf(name).covariance}
      <Select
        label="Structure"
        value={parameter.structure}
        options={structures}
        onchange={(structure) => change({ structure })}
      />
    {/if}
    <Segmented label="Learn or fix" value={parameter.fixed} options={MODES} onchange={setFixed} />
  </div>
  {#if open}
    <div class="stack editor"><MatrixEditor {name} {parameter} {sizes} update={change} /></div>
  {/if}
</div>

<style>
  .parameter:not(:last-child) {
    border-bottom: 1px solid var(--border);
  }
  .head {
    padding-right: var(--space-4);
  }
  button {
    display: grid;
    flex: 1;
    grid-template-columns: auto 1fr;
    align-items: center;
    column-gap: 6px;
    padding: var(--space-2) 0 var(--space-2) var(--space-3);
    border: 0;
    border-radius: var(--radius);
    outline-offset: -3px;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button > :global(svg) {
    color: var(--text-muted);
  }
  [aria-expanded='true'] > :global(svg) {
    rotate: 90deg;
  }
  .name {
    font-weight: 500;
  }
  button:hover .name {
    color: var(--accent);
  }
  .help {
    grid-column: 2;
  }
  .editor {
    gap: var(--space-2);
    padding: var(--space-1) var(--space-4) var(--space-3) 32px;
  }
</style>
