<!-- @component The choice of method, and the settings that only the chosen one has. -->
<script lang="ts">
  import {
    DEFAULT_TOLERANCE,
    DEFAULT_VARIANTS,
    MAX_SERIES_TERMS,
    METHOD_LABELS,
    METHODS,
    type PaperVariants,
    variantsOf,
  } from '../../../../engine/model/methods.ts';
  import type { ModelSpec } from '../../../../src-main/api/index.ts';
  import Field from '../../../components/Field.svelte';
  import NumberInput from '../../../components/NumberInput.svelte';
  import Select from '../../../components/Select.svelte';

  const METHOD_HELP = {
    exact: 'Climbs the exact likelihood. The right choice, unless you are comparing methods.',
    paper: 'As published. Its likelihood can fall, and the run then says so.',
    discrete: 'A baseline that takes all gaps between samples to be equal.',
  };
  const UPDATES = [
    { value: 'auto', label: 'Whichever applies' },
    { value: 'commuting', label: 'For A that commutes with Q' },
    { value: 'general', label: 'For any A' },
  ] as const;
  const REFINEMENTS = [
    { value: 'frechet', label: 'Exact (Fréchet derivative)' },
    { value: 'series', label: 'Truncated series' },
    { value: 'none', label: 'None' },
  ] as const;
  const ESTIMATORS = [
    { value: 'average', label: 'Average: all gaps alike' },
    { value: 'least-squares', label: 'Least squares: long gaps most' },
  ] as const;
  const STARTS = [
    { value: 'data', label: 'A guess from the data' },
    { value: 'random', label: 'Random values' },
  ] as const;
  const SMOOTHERS = [
    { value: 'information', label: 'Information form' },
    { value: 'rts', label: 'Rauch–Tung–Striebel' },
    { value: 'covariance', label: 'The paper’s Algorithm 1' },
  ] as const;
  const TOLERANCES = [1e-2, 1e-4, DEFAULT_TOLERANCE, 1e-8].map((value) => ({
    value,
    label: value.toLocaleString('en-US', { maximumSignificantDigits: 1 }),
  }));

  const { options, set }: { options: ModelSpec; set: (change: ModelSpec) => void } = $props();

  const method = $derived(options.method ?? 'exact');
  const variants = $derived(variantsOf(options));
  const vary = (change: Partial<PaperVariants>): void =>
    set({ paper: { ...options.paper, ...change } });
</script>

<Field label="Method" help={METHOD_HELP[method]}>
  <Select
    value={method}
    options={METHODS.map((value) => ({ value, label: METHOD_LABELS[value] }))}
    onchange={(method) => set({ method })}
  />
</Field>
{#if method === 'paper'}
  <Field label="Formula for the interactions (A)">
    <Select value={variants.update} options={UPDATES} onchange={(update) => vary({ update })} />
  </Field>
  <Field label="Refinement of A" help="Without it, fast rates and long gaps are fitted poorly.">
    <Select value={variants.refine} options={REFINEMENTS} onchange={(refine) => vary({ refine })} />
  </Field>
  {#if variants.refine === 'series'}
    <Field label="Terms of the series">
      <NumberInput
        value={options.paper?.terms}
        min={1}
        max={MAX_SERIES_TERMS}
        placeholder={String(DEFAULT_VARIANTS.terms)}
        onchange={(terms) => vary({ terms })}
      />
    </Field>
  {/if}
  <Field label="Formula for the intrinsic noise (Qc)">
    <Select value={variants.noise} options={ESTIMATORS} onchange={(noise) => vary({ noise })} />
  </Field>
  <Field label="Start from">
    <Select value={variants.start} options={STARTS} onchange={(start) => vary({ start })} />
  </Field>
{/if}
{#if method !== 'exact'}
  <Field label="Smoother" help="All give the same states, but Algorithm 1 is not always defined.">
    <Select
      value={options.smoother ?? 'information'}
      options={SMOOTHERS}
      onchange={(smoother) => set({ smoother })}
    />
  </Field>
  <Field label="Stop at a change in log-likelihood below">
    <Select
      value={options.tolerance ?? DEFAULT_TOLERANCE}
      options={TOLERANCES}
      onchange={(tolerance) => set({ tolerance })}
    />
  </Field>
{/if}
