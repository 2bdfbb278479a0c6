<!-- @component The inspector's section for every plot against time. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import InspectorSection from '../../components/InspectorSection.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Select from '../../components/Select.svelte';
  import { highlighted, isCrowd, TIME_SCALES } from './trajectory-figure.ts';
  import type { TabProps } from './tab-props.ts';

  const {
    overview,
    view,
    update,
    samples = true,
    shared = samples,
    children,
  }: Omit<TabProps, 'run' | 'lists'> & {
    samples?: boolean;
    shared?: boolean;
    /** More settings, each a name and its control. */
    children?: Snippet;
  } = $props();
  const { sampling } = $derived(overview);
  const choices = $derived([
    ...(isCrowd(sampling) ? [] : [{ value: -1, label: 'None' }]),
    ...sampling.series.map(({ name }, value) => ({ value, label: name })),
  ]);
</script>

<InspectorSection title="Plot">
  <div class="choices">
    {@render children?.()}
    <span>Time axis</span>
    <Segmented
      label="Time axis"
      value={view.logTime}
      options={TIME_SCALES}
      onchange={(logTime) => update({ logTime })}
    />
    {#if sampling.series.length > 1}
      <span>Highlight</span>
      <Select
        label="Highlight a series"
        value={highlighted(sampling, view.highlight)}
        options={choices}
        onchange={(index) => update({ highlight: sampling.series[index]?.name ?? null })}
      />
    {/if}
  </div>
  <div class="row marks">
    <Checkbox label="95% band" checked={view.bands} onchange={(bands) => update({ bands })} />
    {#if samples}<Checkbox
        label="Samples"
        checked={view.samples}
        onchange={(samples) => update({ samples })}
      />{/if}
  </div>
  {#if shared && overview.geneCurves}
    <Checkbox
      label="Shared part"
      help="Dashed: what the states alone give a gene."
      checked={view.shared}
      onchange={(shared) => update({ shared })}
    />
  {/if}
</InspectorSection>

<style>
  .marks {
    gap: var(--space-4);
  }
</style>
