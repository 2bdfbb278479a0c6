<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import {
    PAPER_RATES,
    toggleEquilibria,
    type ToggleRates,
  } from '../../../engine/model/toggle-switch.ts';
  import { DEFAULT_EXPERIMENT, LIMITS } from '../../../engine/simulate/settings.ts';
  import { app } from '../../app/app.svelte.ts';
  import Figure from '../../charts/Figure.svelte';
  import { client } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import { plural } from '../../components/format.ts';
  import Headline from '../../components/Headline.svelte';
  import InspectorLayout from '../../components/InspectorLayout.svelte';
  import InspectorSection from '../../components/InspectorSection.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import Select from '../../components/Select.svelte';
  import ConstantControl from './ConstantControl.svelte';
  import { RATE_CONSTANTS, VOLUME } from './constants.ts';
  import Equilibria from './Equilibria.svelte';
  import { amountAxis, pathsFigure, phaseFigure } from './figures.ts';
  import { livePaths } from './paths.svelte.ts';
  import SamplingPanel from './SamplingPanel.svelte';
  import { simulator } from './simulator.svelte.ts';
  import { describeStability } from './stability.ts';

  const RATE_NAMES = Object.keys(RATE_CONSTANTS) as (keyof ToggleRates)[];

  const { rates, volume, start, series, times, seed, replicates, genes } = $derived(
    simulator.experiment,
  );
  const cultures = livePaths(() => ({ rates, volume, start, series, times, seed }));
  const equilibria = $derived(toggleEquilibria(rates));
  const axis = $derived(amountAxis(rates, equilibria, simulator.logScale));
  const choices = $derived(
    Array.from({ length: series }, (_, value) => ({ value, label: `Culture ${value + 1}` })),
  );
  let picked = $state(0);
  const chosen = $derived(Math.min(picked, series - 1));
  let valid = $state(true);
  let adding = $state(false);

  async function add(): Promise<void> {
    adding = true;
    await app.attempt(() =>
      app.enter(client.call('simulation.add', simulator.experiment), 'model'),
    );
    adding = false;
  }
</script>

<InspectorLayout>
  <Headline topic="Simulate a toggle switch" {...describeStability(equilibria)} />
  {#if cultures.error}<Notice kind="error">{cultures.error}</Notice>{/if}
  <div class="plots">
    <Panel grow>
      <div class="pair">
        <Figure figure={phaseFigure(rates, equilibria, axis, cultures.value, chosen)} />
        <Figure figure={pathsFigure(cultures.value, times, axis, chosen)} />
      </div>
      <div class="row">
        <Checkbox label="Log-like axes" bind:checked={simulator.logScale} />
        <span class="help truncate method">
          {cultures.value?.exact === false ? 'Drawn in short leaps' : 'Drawn reaction by reaction'},
          seed {seed}
        </span>
        <Select
          label="Highlight a culture"
          value={chosen}
          options={choices}
          onchange={(index) => (picked = index)}
        />
        <Button icon={Dices} onclick={() => simulator.update({ seed: seed + 1 })}>
          Draw again
        </Button>
      </div>
    </Panel>
  </div>
  <SamplingPanel onvalid={(now) => (valid = now)} />
  <Equilibria {equilibria} />

  {#snippet inspector()}
    <InspectorSection title="Rate constants">
      {#each RATE_NAMES as name (name)}
        <ConstantControl
          constant={RATE_CONSTANTS[name]}
          value={rates[name]}
          usual={PAPER_RATES[name]}
          limits={LIMITS[name]}
          onchange={(value) => simulator.update({ rates: { ...rates, [name]: value } })}
        />
      {/each}
      <ConstantControl
        constant={VOLUME}
        value={volume}
        usual={DEFAULT_EXPERIMENT.volume}
        limits={LIMITS.volume}
        onchange={(value) => simulator.update({ volume: value })}
      />
      <Button
        disabled={RATE_NAMES.every((name) => rates[name] === PAPER_RATES[name])}
        onclick={() => simulator.update({ rates: PAPER_RATES })}
      >
        Back to the paper’s rates
      </Button>
    </InspectorSection>
  {/snippet}
  {#snippet footer()}
    <p class="help">
      {plural(genes, 'gene')} in {plural(series * times.length * replicates, 'sample')}, simulated.
    </p>
    <Button variant="primary" disabled={adding || !valid || app.project?.readOnly} onclick={add}>
      Use as dataset
    </Button>
  {/snippet}
</InspectorLayout>

<style>
  .plots {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 380px;
  }
  .pair {
    display: grid;
    flex: 1;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-4);
  }
  .method {
    flex: 1;
    text-align: right;
  }
</style>
