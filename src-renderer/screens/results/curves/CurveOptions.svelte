<!-- @component The plot's settings, with those of the estimate, the units and the conditions. -->
<script lang="ts">
  import NumberInput from '../../../components/NumberInput.svelte';
  import Segmented from '../../../components/Segmented.svelte';
  import Select from '../../../components/Select.svelte';
  import type { Option } from '../../../components/options.ts';
  import PlotOptions from '../PlotOptions.svelte';
  import type { TabProps } from '../tab-props.ts';
  import type { View } from '../view.ts';
  import { groupsOf, referenceOf } from './panels.ts';
  import { defaultHorizon } from './projection.ts';

  const ESTIMATES: Option<View['estimate']>[] = [
    { value: 'smoothed', label: 'Smoothed' },
    { value: 'filtered', label: 'Filtered' },
    { value: 'forecast', label: 'Forecast' },
  ];
  const LAYOUTS: Option<View['conditions']>[] = [
    { value: 'together', label: 'Together' },
    { value: 'apart', label: 'Side by side' },
    { value: 'difference', label: 'Difference' },
  ];
  const UNITS = [
    { value: false, label: 'Log' },
    { value: true, label: 'Original' },
  ];
  /** In lengths of the course. */
  const LONGEST_HORIZON = 100;

  interface Props extends Omit<TabProps, 'run' | 'lists'> {
    /** Whether genes are drawn. */
    genes?: boolean;
    /** Whether conditions can be set apart. */
    compare?: boolean;
  }

  const { overview, view, update, genes = true, compare = true }: Props = $props();
  const { sampling } = $derived(overview);
  const groups = $derived(groupsOf(sampling));
  const compares = $derived(compare && groups.length > 1);
  const differs = $derived(compares && view.conditions === 'difference');
  const what = $derived(
    groups.includes(sampling.series[0].condition ?? '') ? 'Conditions' : 'Series',
  );
</script>

<PlotOptions
  {overview}
  {view}
  {update}
  shared={genes && view.estimate === 'smoothed' && !differs}
  samples={!differs}
>
  <div class="whole stack estimate">
    <Segmented
      label="Estimate"
      value={view.estimate}
      options={ESTIMATES}
      onchange={(estimate) => update({ estimate })}
    />
    {#if view.estimate === 'filtered'}
      <p class="help">
        From the samples up to each time, under parameters learned from all of them.
        {#if genes}A gene shows only what the states give it.{/if}
      </p>
    {:else if view.estimate === 'forecast'}
      <p class="help">
        Dashed after the last sample. It takes the fitted rates as exact, and treatments as
        unchanged.
      </p>
      <label class="choices horizon">
        Horizon{sampling.timeUnit ? ` (${sampling.timeUnit})` : ''}
        <NumberInput
          value={view.horizon ?? undefined}
          min={0}
          max={Math.ceil(LONGEST_HORIZON * (sampling.last - sampling.first))}
          fractional
          placeholder={String(defaultHorizon(sampling))}
          onchange={(horizon) =>
            update({ horizon: horizon === undefined ? null : horizon || view.horizon })}
        />
      </label>
    {/if}
  </div>
  {#if compares}
    <span>{what}</span>
    <Select
      label={what}
      value={view.conditions}
      options={LAYOUTS}
      onchange={(conditions) => update({ conditions })}
    />
  {/if}
  {#if differs}
    <span>Against</span>
    <Select
      label="Against"
      value={referenceOf(sampling, view.reference)}
      options={groups.map((name) => ({ value: name, label: name }))}
      onchange={(reference) => update({ reference })}
    />
    <p class="help whole">
      The band holds at each time alone, and takes the curves’ errors as independent. It is about
      these series: it leaves out how a new culture would differ.
      {#if !genes}A state’s band also leaves out noise that genes share, so it is no test.{/if}
    </p>
  {:else if genes && overview.original}
    <span>Units</span>
    <Segmented
      label="Units"
      value={view.original}
      options={UNITS}
      onchange={(original) => update({ original })}
    />
  {/if}
</PlotOptions>

<style>
  .estimate {
    gap: 6px;
  }
  .horizon :global([role='alert']) {
    grid-column: 1 / -1;
  }
</style>
