<script lang="ts">
  import { LAST_MINUTE, LIMITS, MOST_TIMES } from '../../../engine/simulate/settings.ts';
  import Field from '../../components/Field.svelte';
  import NumberInput from '../../components/NumberInput.svelte';
  import Panel from '../../components/Panel.svelte';
  import Select from '../../components/Select.svelte';
  import TimesInput from '../../components/TimesInput.svelte';
  import { simulator } from './simulator.svelte.ts';

  const STARTS = [
    { value: 'pushed', label: 'Pushed four ways' },
    { value: 'balanced', label: 'In balance' },
    { value: 'settled', label: 'At a stable point' },
  ] as const;
  const READOUTS = [
    { value: 'counts', label: 'Read counts' },
    { value: 'gaussian', label: 'Amounts with noise' },
  ] as const;

  /** Told whether the times that are typed can be used. */
  const { onvalid }: { onvalid: (valid: boolean) => void } = $props();
  const { experiment } = $derived(simulator);

  function setTimes(times: number[] | null): void {
    onvalid(times !== null);
    if (times) simulator.update({ times });
  }
</script>

{#snippet number(name: 'series' | 'replicates' | 'genes' | 'dispersion' | 'noise', label: string)}
  <Field {label}>
    <NumberInput
      fractional={name === 'dispersion' || name === 'noise'}
      value={experiment[name]}
      min={LIMITS[name][0]}
      max={LIMITS[name][1]}
      placeholder={String(experiment[name])}
      onchange={(value) => value !== undefined && simulator.update({ [name]: value })}
    />
  </Field>
{/snippet}

<Panel>
  <div class="fields" role="group" aria-label="Sampling and read-out">
    {@render number('series', 'Cultures')}
    <Field label="Starting">
      <Select
        value={experiment.start}
        options={STARTS}
        onchange={(start) => simulator.update({ start })}
      />
    </Field>
    <div class="times">
      <Field label="Sampled at (min)">
        <TimesInput
          initial={experiment.times}
          limits={{ min: 0, max: LAST_MINUTE, fewest: 2, most: MOST_TIMES }}
          onchange={setTimes}
        />
      </Field>
    </div>
    {@render number('replicates', 'Replicates')}
    <Field label="Read-out">
      <Select
        value={experiment.readout}
        options={READOUTS}
        onchange={(readout) => simulator.update({ readout })}
      />
    </Field>
    {@render number('genes', 'Genes')}
    {#if experiment.readout === 'counts'}
      {@render number('dispersion', 'Dispersion')}
    {:else}
      {@render number('noise', 'Noise (SD, nM)')}
    {/if}
  </div>
</Panel>

<style>
  .fields {
    display: grid;
    grid-template-columns: 88px 168px 104px minmax(0, 104px) minmax(0, 1fr);
    align-items: start;
    gap: var(--space-2) var(--space-3);
  }
  .times {
    grid-column: 3 / -1;
  }
</style>
