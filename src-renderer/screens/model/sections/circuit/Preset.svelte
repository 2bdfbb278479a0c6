<script lang="ts">
  import { markerSets, type ToggleSpec } from '../../../../../engine/model/markers.ts';
  import { query } from '../../../../app/query.svelte.ts';
  import Button from '../../../../components/Button.svelte';
  import Checkbox from '../../../../components/Checkbox.svelte';
  import { formatFixed } from '../../../../components/format.ts';
  import Panel from '../../../../components/Panel.svelte';
  import Segmented from '../../../../components/Segmented.svelte';
  import type { SectionProps } from '../../draft.ts';
  import MarkerField from './MarkerField.svelte';

  const PRESETS = [
    { value: false, label: 'Hidden states' },
    { value: true, label: 'Toggle switch' },
  ];

  const { dataset, draft, update }: SectionProps = $props();
  const choices = query('model.choices', () => ({ datasetId: dataset.id }));
  const toggle = $derived(draft.options.toggle);
  const pairs = $derived(choices.value?.pairs ?? []);
  /** With only two genes, no pair is picked for its looks. */
  const picked = $derived((choices.value?.genes.length ?? 0) > 2);

  function choose(wanted: boolean): void {
    const last = toggle ?? draft.lastToggle ?? { markers: [[], []] };
    update({
      ...(wanted && { latent: 2 }),
      lastToggle: last,
      options: { ...draft.options, latent: undefined, toggle: wanted ? last : undefined },
    });
  }

  const set = (change: Partial<ToggleSpec>): void =>
    update({ options: { ...draft.options, toggle: toggle && { ...toggle, ...change } } });
</script>

<Panel
  title="Kind of model"
  help={toggle
    ? 'Do two genes repress each other? Each is one state, and the other genes are ranked as their targets.'
    : 'Finds the patterns that many genes share. To ask whether two genes repress each other, choose Toggle switch.'}
>
  <Segmented label="Kind of model" value={!!toggle} options={PRESETS} onchange={choose} />
  {#if toggle}
    {@const sets = markerSets(toggle)}
    <div class="pair">
      {#each sets as markers, side (side)}
        <MarkerField
          label="Marker of side {side + 1}"
          {markers}
          genes={choices.value?.genes ?? []}
          onchange={(names) =>
            set({ markers: side === 0 ? [names, sets[1]] : [sets[0], names], suggested: false })}
        />
      {/each}
    </div>
    {#if pairs.length > 0}
      <div class="stack suggestions">
        <div class="row">
          <span class="muted">Opposed in these data</span>
          {#each pairs as { names, correlation } (names[0])}
            <Button
              size="small"
              title="Correlation {formatFixed(correlation, 2)}"
              onclick={() => set({ markers: names, suggested: picked })}
            >
              {names.join(' and ')}
            </Button>
          {/each}
        </div>
        {#if picked}<p class="help">
            A verdict on a pair picked from the same data is optimistic. It is better to name the
            genes that you had in mind.
          </p>{/if}
      </div>
    {/if}
    <div class="pair">
      <Checkbox
        label="One decay rate for both sides"
        help="As in the paper. It sharpens the answer if it is true."
        checked={toggle.sharedDecay ?? false}
        onchange={(sharedDecay) => set({ sharedDecay })}
      />
      <Checkbox
        label="Fit all genes jointly"
        help="Unrelated genes can pull the states away from the markers."
        checked={toggle.joint ?? false}
        onchange={(joint) => set({ joint })}
      />
    </div>
  {/if}
</Panel>

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-4);
  }
  .suggestions {
    gap: var(--space-1);
  }
  .row {
    flex-wrap: wrap;
  }
</style>
