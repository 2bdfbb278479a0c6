<script lang="ts">
  import CalendarClock from '@lucide/svelte/icons/calendar-clock';
  import type { Snippet } from 'svelte';
  import type { Proposal } from '../../../../src-main/api/index.ts';
  import { app } from '../../../app/app.svelte.ts';
  import { client } from '../../../client/index.ts';
  import Button from '../../../components/Button.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Field from '../../../components/Field.svelte';
  import { formatCount, plural } from '../../../components/format.ts';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import NumberInput from '../../../components/NumberInput.svelte';
  import TimesInput from '../../../components/TimesInput.svelte';
  import { analysis } from '../analysis.svelte.ts';
  import AnalysisControl from '../AnalysisControl.svelte';
  import type { TabProps } from '../tab-props.ts';
  import OutlookView from './OutlookView.svelte';

  const MOST_TIMES = 2000;

  const { run, overview, question }: TabProps & { question: Snippet } = $props();
  const { sampling } = $derived(overview);
  const work = analysis(() => run.id, 'schedule');
  const outlook = $derived(work.state?.value);

  /** The current design with twice the series: a first thing to try. */
  function doubled(): Proposal {
    const { times, series } = sampling.samples;
    const points = new Set(Array.from(times, (time, sample) => `${series[sample]} ${time}`));
    return {
      times: [...new Set(times)].sort((a, b) => a - b).slice(0, MOST_TIMES),
      replicates: Math.min(Math.round(times.length / points.size), 100),
      series: Math.min(2 * sampling.series.length, 1000),
      trials: 100,
    };
  }

  let edits = $state.raw<Partial<Proposal>>({});
  let valid = $state(true);
  const proposal = $derived({ ...(outlook?.proposal ?? doubled()), ...edits });

  function setTimes(times: number[] | null): void {
    valid = times !== null;
    if (times) edits = { ...edits, times };
  }

  const start = (): void =>
    void app.attempt(() => client.call('plan.trySchedule', { runId: run.id, ...proposal }));
</script>

{#snippet number(name: 'replicates' | 'series' | 'trials', label: string, min: number, max: number)}
  <Field {label}>
    <NumberInput
      value={proposal[name]}
      {min}
      {max}
      placeholder={String(proposal[name])}
      onchange={(value) => value && (edits = { ...edits, [name]: value })}
    />
  </Field>
{/snippet}

<InspectorLayout>
  {#if work.state?.progress || work.state?.error}
    <AnalysisControl analysis={{ ...work, start }} action="Simulate" />
  {/if}
  {#if outlook}
    <OutlookView {outlook} unit={sampling.timeUnit} />
  {:else if work.state}
    <EmptyState
      icon={CalendarClock}
      title="Try an experiment before you do it"
      text="Set a schedule on the right and simulate it. Courses are drawn from this fit and fitted again, to show how precise the rates would be beside the current design."
    />
  {/if}

  {#snippet inspector()}
    {@render question()}
    {#if work.state}
      <InspectorSection title="Proposed schedule">
        <Field
          label="Times ({sampling.timeUnit ?? 'time units'})"
          help="A list, or runs such as 0 to 60 by 10."
        >
          <TimesInput
            initial={proposal.times}
            limits={{ min: sampling.first, max: Infinity, fewest: 3, most: MOST_TIMES }}
            onchange={setTimes}
          />
        </Field>
        <div class="numbers">
          {@render number('series', 'Series', 1, 1000)}
          {@render number('replicates', 'Replicates', 1, 100)}
          {@render number('trials', 'Simulations', 10, 1000)}
        </div>
        <p class="help">New series take their starts and treatments from this run’s, in turn.</p>
      </InspectorSection>
    {/if}
    <InspectorSection title="Limits">
      <p class="help">
        The fit is taken as the truth. Where it is uncertain, or the real system is not linear, a
        real experiment may do worse. A fit that fails counts against its design.
      </p>
    </InspectorSection>
  {/snippet}
  {#snippet footer()}
    <p class="help">
      {plural(proposal.times.length * proposal.replicates * proposal.series, 'sample')}, against
      {formatCount(sampling.samples.times.length)} now.
    </p>
    <Button
      variant="primary"
      disabled={!valid || !work.state || !!work.state.progress || app.project?.readOnly}
      onclick={start}
    >
      Simulate this schedule
    </Button>
  {/snippet}
</InspectorLayout>

<style>
  .numbers {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-2);
  }
</style>
