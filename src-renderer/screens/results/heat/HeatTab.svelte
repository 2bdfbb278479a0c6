<script lang="ts">
  import { formatCount } from '../../../components/format.ts';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Notice from '../../../components/Notice.svelte';
  import type { Option } from '../../../components/options.ts';
  import Segmented from '../../../components/Segmented.svelte';
  import Select from '../../../components/Select.svelte';
  import { runGenes } from '../genes/run-genes.svelte.ts';
  import ListPicker from '../lists/ListPicker.svelte';
  import { matchNames } from '../lists/lists.ts';
  import { TIME_SCALES } from '../trajectory-figure.ts';
  import type { TabProps } from '../tab-props.ts';
  import type { View } from '../view.ts';
  import { mostChanging } from './heat-figures.ts';
  import HeatMap from './HeatMap.svelte';

  const MOST_ROWS = 2000;
  const COUNTS = [25, 50, 100, 200, 500, 1000, MOST_ROWS].map((value) => ({
    value,
    label: `${formatCount(value)} most changing`,
  }));
  const ORDERS: Option<View['heatOrder']>[] = [
    { value: 'peak', label: 'By peak' },
    { value: 'state', label: 'By state' },
  ];
  const COLOURS = [
    { value: true, label: 'Shape' },
    { value: false, label: 'Size' },
  ];

  const { run, overview, view, update, lists }: TabProps = $props();
  const all = runGenes(() => run.id);
  const list = $derived(lists.value.lists.find(({ name }) => name === view.list));
  const count = $derived(view.heatGenes);
  const listed = $derived(all.value && list && matchNames(list.genes, all.value.genes).found);
  const genes = $derived.by(() => {
    if (!all.value || (listed && listed.length <= MOST_ROWS)) return listed;
    return mostChanging(listed ?? all.value.genes, all.value.table, listed ? MOST_ROWS : count);
  });
</script>

<InspectorLayout>
  <h1 class="visually-hidden">Heat map</h1>
  {#if all.error}
    <Notice kind="error">{all.error}</Notice>
  {:else if genes}
    {#if listed && listed.length > MOST_ROWS}
      <p class="help">
        The {formatCount(MOST_ROWS)} most changing of the list’s {formatCount(listed.length)} genes.
      </p>
    {/if}
    <!-- Columns worked out for one axis must never be drawn on the other. -->
    {#key `${view.logTime} ${view.list} ${count}`}<HeatMap
        {run}
        {overview}
        {view}
        {update}
        {genes}
      />{/key}
  {:else}
    <p class="muted" role="status">Finding the genes that change…</p>
  {/if}
  {#snippet inspector()}
    <InspectorSection title="Genes">
      {#if all.value}
        <ListPicker {view} {update} {lists} genes={all.value.genes} otherwise="All genes" />
      {/if}
      {#if !list && (all.value?.genes.length ?? Infinity) > COUNTS[0].value}
        <Select
          label="How many genes"
          value={count}
          options={COUNTS}
          onchange={(heatGenes) => update({ heatGenes })}
        />
      {/if}
    </InspectorSection>
    <InspectorSection title="Plot">
      <div class="choices">
        <span>Order</span>
        <Segmented
          label="Order"
          value={view.heatOrder}
          options={ORDERS}
          onchange={(heatOrder) => update({ heatOrder })}
        />
        <span>Colour</span>
        <Segmented
          label="Colour"
          value={view.heatScaled}
          options={COLOURS}
          onchange={(heatScaled) => update({ heatScaled })}
        />
        <span>Time axis</span>
        <Segmented
          label="Time axis"
          value={view.logTime}
          options={TIME_SCALES}
          onchange={(logTime) => update({ logTime })}
        />
      </div>
    </InspectorSection>
    <InspectorSection title="Reading the map">
      <p class="help">
        Each row is a gene’s smoothed curve; a condition’s series are averaged. Click a row to open
        the gene, and drag to zoom in on names.
      </p>
      <p class="help">
        Shape puts every gene on its own scale; Size keeps the data’s units. Sorting by peak draws a
        diagonal through any data, so the diagonal alone is no evidence of a cascade.
      </p>
    </InspectorSection>
  {/snippet}
</InspectorLayout>
