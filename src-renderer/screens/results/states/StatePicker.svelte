<script lang="ts">
  import { stateName } from '../../../components/parameters.ts';
  import Segmented from '../../../components/Segmented.svelte';
  import Select from '../../../components/Select.svelte';

  const MOST_IN_VIEW = 6;

  const {
    states,
    value,
    onchange,
  }: { states: number; value: number; onchange: (state: number) => void } = $props();
  const options = $derived(
    Array.from({ length: states }, (_, value) => ({ value, label: stateName(value) })),
  );
  const Picker = $derived(states > MOST_IN_VIEW ? Select<number> : Segmented<number>);
</script>

{#if states > 1}<Picker label="State" {value} {options} {onchange} />{/if}
