<script lang="ts">
  import Panel from '../../../components/Panel.svelte';
  import { editableParameters, type SectionProps } from '../draft.ts';
  import ParameterRow from './ParameterRow.svelte';

  const props: SectionProps = $props();
</script>

<Panel
  title="Parameters"
  help="Learn each from the data, or fix it at values that you know. If in doubt, learn them all."
  flush
>
  {#each editableParameters(props.draft) as name (name)}<ParameterRow {name} {...props} />{/each}
</Panel>
