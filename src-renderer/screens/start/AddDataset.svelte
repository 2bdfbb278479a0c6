<!-- @component The two ways to a new dataset: the user's files, or an example. -->
<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import type { SourceFile } from '../../../src-main/api/index.ts';
  import { app } from '../../app/app.svelte.ts';
  import { isProjectFile, projects } from '../../app/projects.svelte.ts';
  import { query } from '../../app/query.svelte.ts';
  import { client } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import ListButton from '../../components/ListButton.svelte';
  import Panel from '../../components/Panel.svelte';
  import DropZone from '../data/DropZone.svelte';
  import { simulator } from '../simulate/simulator.svelte.ts';

  const examples = query('example.list', () => ({}));
  let opening = $state(false);

  async function open(id: string): Promise<void> {
    opening = true;
    await app.attempt(() => app.enter(client.call('example.open', { id }), 'data'));
    opening = false;
  }

  function onfiles(files: SourceFile[]): void {
    if (files.length === 1 && isProjectFile(files[0]))
      void app.attempt(() => projects.openFile(files[0]));
    else app.importing = files;
  }
</script>

<DropZone {onfiles} />
<Panel title="Or try a simulated example" flush>
  {#snippet actions()}
    <Button size="small" icon={SlidersHorizontal} onclick={simulator.open}>
      Simulate your own
    </Button>
  {/snippet}
  <div>
    {#each examples.value ?? [] as { id, name, description } (id)}
      <ListButton
        icon={FlaskConical}
        {name}
        detail={description}
        disabled={opening}
        onclick={() => open(id)}
      />
    {/each}
  </div>
</Panel>

<style>
  div {
    padding: var(--space-2);
  }
</style>
