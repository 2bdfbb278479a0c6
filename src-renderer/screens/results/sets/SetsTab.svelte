<script lang="ts">
  import Shapes from '@lucide/svelte/icons/shapes';
  import { query } from '../../../app/query.svelte.ts';
  import { client } from '../../../client/index.ts';
  import Button from '../../../components/Button.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import { messageOf } from '../../../components/format.ts';
  import InspectorLayout from '../../../components/InspectorLayout.svelte';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Notice from '../../../components/Notice.svelte';
  import type { TabProps } from '../tab-props.ts';
  import SetResults from './SetResults.svelte';

  const props: TabProps = $props();
  let picker: HTMLInputElement;
  let changes = $state(0);
  let failure = $state<string | null>(null);
  const saved = query(
    'geneSets.file',
    () => ({}),
    () => changes,
  );
  const error = $derived(failure ?? saved.error);
  $effect(() => client.on('history.replayed', () => changes++));

  async function load(chosen: File | null): Promise<void> {
    failure = null;
    try {
      const file = chosen && {
        name: chosen.name,
        bytes: new Uint8Array(await chosen.arrayBuffer()),
      };
      await client.call('geneSets.load', { file });
      changes++;
    } catch (cause) {
      failure = messageOf(cause);
    }
  }

  function onchange(): void {
    const file = picker.files?.[0];
    if (file) void load(file);
    picker.value = '';
  }
</script>

<input
  type="file"
  accept=".gmt,.txt,.tsv"
  aria-label="GMT file"
  hidden
  bind:this={picker}
  {onchange}
/>
<InspectorLayout>
  {#if error}<Notice kind="error" title="The file was not loaded">{error}</Notice>{/if}
  {#if saved.value}
    {#key changes}<SetResults {...props} />{/key}
  {:else if saved.value === null}
    <EmptyState
      icon={Shapes}
      title="Which pathways does each state carry?"
      text="Load gene sets for your organism as a GMT file, such as MSigDB, Reactome and g:Profiler offer. Genes are matched by id or name, and the file is kept in the project."
    >
      <Button variant="primary" onclick={() => picker.click()}>Load a GMT file</Button>
    </EmptyState>
  {/if}
  {#snippet inspector()}
    {#if saved.value}
      <InspectorSection title="Gene sets">
        <p class="truncate" title={saved.value}>{saved.value}</p>
        <div class="row">
          <Button size="small" onclick={() => picker.click()}>Replace…</Button>
          <Button size="small" onclick={() => load(null)}>Remove</Button>
        </div>
        <p class="help">Click a set to keep it as a gene list and see its heat map.</p>
      </InspectorSection>
    {/if}
    <InspectorSection title="The test">
      <p class="help">
        It asks whether a set’s genes follow a state, or mirror it, more than the other expressed
        genes do. The FDR counts every set on every state.
      </p>
      <p class="help">
        Genes of a pathway vary together, so they are not separate evidence. The test measures each
        set’s correlation and allows for it, as CAMERA does. Its p-values are therefore larger than
        those of tools that take genes as independent, above all with few times.
      </p>
      <p class="help">
        A set with a high residual correlation has a pattern that the states miss. It seldom stands
        out, however strongly it responds: look at its heat map, or fit more states.
      </p>
      <p class="help">
        The test allows only in part for a set that drifts together slowly, for reasons of its own.
        Read a borderline FDR with care.
      </p>
    </InspectorSection>
  {/snippet}
</InspectorLayout>
