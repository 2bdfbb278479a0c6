<script lang="ts">
  import type { ModelSpec } from '../../../../src-main/api/index.ts';
  import Checkbox from '../../../components/Checkbox.svelte';
  import Field from '../../../components/Field.svelte';
  import Fold from '../../../components/Fold.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import NumberInput from '../../../components/NumberInput.svelte';
  import type { SectionProps } from '../draft.ts';

  const { draft, update }: SectionProps = $props();
  const set = (change: ModelSpec): void => update({ options: { ...draft.options, ...change } });
</script>

<InspectorSection title="Fitting">
  <Checkbox
    label="Guard against overfitting"
    help="Weak priors keep a short course from giving wild rates. Without them, the fit is plain maximum likelihood."
    checked={draft.options.regularize ?? true}
    onchange={(regularize) => set({ regularize })}
  />
  <Fold title="Advanced">
    <Checkbox
      label="Keep the states stable"
      help="No state may grow without bound."
      checked={draft.options.stable ?? false}
      onchange={(stable) => set({ stable })}
    />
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
