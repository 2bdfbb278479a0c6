<script lang="ts">
  import Field from '../../../../components/Field.svelte';
  import { completions, splitMarkers } from '../../markers.ts';

  interface Props {
    label: string;
    markers: string[];
    genes: readonly string[];
    onchange: (markers: string[]) => void;
  }

  const { label, markers, genes, onchange }: Props = $props();
  const list = $props.id();

  let typed = $state('');
  // What was typed stands, trailing comma and all, for as long as it means the same markers.
  const text = $derived(splitMarkers(typed).join() === markers.join() ? typed : markers.join(', '));
</script>

<Field {label}>
  <input
    class="control"
    {list}
    value={text}
    placeholder="A gene, or several with commas"
    spellcheck="false"
    oninput={(event) => onchange(splitMarkers((typed = event.currentTarget.value)))}
  />
</Field>
<datalist id={list}>
  {#each completions(text, genes) as value, index (index)}<option {value}></option>{/each}
</datalist>
