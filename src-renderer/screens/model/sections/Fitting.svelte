<script lang="ts">
  import { usesPriors } from '../../../../engine/model/methods.ts';
  import type { ModelSpec } from '../../../../src-main/api/index.ts';
  import Checkbox from '../../../components/Checkbox.svelte';
  import Field from '../../../components/Field.svelte';
  import Fold from '../../../components/Fold.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import NumberInput from '../../../components/NumberInput.svelte';
  import Select from '../../../components/Select.svelte';
  import type { SectionProps } from '../draft.ts';
  import MethodOptions from './MethodOptions.svelte';

  const SPARSITIES = [
    { value: 0, label: 'Off' },
    { value: 0.1, label: 'Mild (0.1)' },
    { value: 0.3, label: 'Medium (0.3)' },
    { value: 1, label: 'Strong (1)' },
  ];

  const { draft, update }: SectionProps = $props();
  const set = (change: ModelSpec): void => update({ options: { ...draft.options, ...change } });
  const isDefault = $derived((draft.options.method ?? 'exact') === 'exact');
</script>

<InspectorSection title="Fitting">
  <Checkbox
    label="Guard against overfitting"
    help={isDefault
      ? 'Weak priors keep a short course from giving wild rates. Without them, the fit is plain maximum likelihood.'
      : 'The method chosen under Advanced has no priors.'}
    checked={usesPriors(draft.options)}
    disabled={!isDefault}
    onchange={(regularize) => set({ regularize })}
  />
  <Checkbox
    label="A curve for each gene"
    help="Each gene may depart smoothly from what the states give it."
    checked={draft.options.geneCurves ?? true}
    onchange={(geneCurves) => set({ geneCurves })}
  />
  <Fold title="Advanced">
    <MethodOptions options={draft.options} {set} />
    <Checkbox
      label="Keep the states stable"
      help="No state may grow without bound."
      checked={draft.options.stable ?? false}
      onchange={(stable) => set({ stable })}
    />
    <Field
      label="Sparse loadings"
      help="Sets weak loadings to zero, so that a gene follows fewer states."
    >
      <Select
        value={draft.options.sparsity ?? 0}
        options={SPARSITIES}
        onchange={(sparsity) => set({ sparsity })}
      />
    </Field>
    <Field label="Starting points" help="Each is fitted, and the best is kept.">
      <NumberInput
        value={draft.options.starts}
        min={1}
        max={100}
        placeholder="Automatic"
        onchange={(starts) => set({ starts })}
      />
    </Field>
    <Field label="Most iterations">
      <NumberInput
        value={draft.options.maxIterations}
        min={1}
        max={1_000_000}
        placeholder="Automatic"
        onchange={(maxIterations) => set({ maxIterations })}
      />
    </Field>
    <Field label="Seed" help="The same seed gives the same fit.">
      <NumberInput
        value={draft.seed}
        min={0}
        max={2 ** 32 - 1}
        placeholder="1"
        onchange={(seed) => update({ seed })}
      />
    </Field>
  </Fold>
</InspectorSection>
