<script lang="ts">
  import { tick } from 'svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Segmented from '../../../components/Segmented.svelte';
  import type { TabProps } from '../tab-props.ts';
  import NewExperiment from './NewExperiment.svelte';
  import NextSamples from './NextSamples.svelte';

  const QUESTIONS = [
    { value: 'samples', label: 'More samples' },
    { value: 'experiment', label: 'New experiment' },
  ] as const;

  const props: TabProps = $props();
  const Page = $derived(props.view.plan === 'samples' ? NextSamples : NewExperiment);
  let control = $state<HTMLElement>();

  /** The switch is part of the page that it replaces, so the keyboard's place is handed on. */
  async function ask(plan: TabProps['view']['plan']): Promise<void> {
    props.update({ plan });
    await tick();
    control?.querySelector<HTMLElement>(':checked')?.focus();
  }
</script>

<Page {...props}>
  {#snippet question()}
    <InspectorSection title="Plan">
      <div class="stack" bind:this={control}>
        <Segmented
          label="What to plan"
          value={props.view.plan}
          options={QUESTIONS}
          onchange={ask}
        />
      </div>
    </InspectorSection>
  {/snippet}
</Page>
