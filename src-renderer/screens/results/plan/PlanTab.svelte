<script lang="ts">
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Segmented from '../../../components/Segmented.svelte';
  import type { TabProps } from '../view.ts';
  import NewExperiment from './NewExperiment.svelte';
  import NextSamples from './NextSamples.svelte';

  const QUESTIONS = [
    { value: 'samples', label: 'More samples' },
    { value: 'experiment', label: 'New experiment' },
  ] as const;

  const props: TabProps = $props();
  const Page = $derived(props.view.plan === 'samples' ? NextSamples : NewExperiment);
</script>

<Page {...props}>
  {#snippet question()}
    <InspectorSection title="Plan">
      <Segmented
        label="What to plan"
        value={props.view.plan}
        options={QUESTIONS}
        onchange={(plan) => props.update({ plan })}
      />
    </InspectorSection>
  {/snippet}
</Page>
