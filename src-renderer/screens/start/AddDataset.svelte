<!-- @component The two ways to a new dataset: the user's files, or an example. -->
<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import { app } from '../../app/app.svelte.ts';
  import { query } from '../../app/query.svelte.ts';
  import { client } from '../../client/index.ts';
  import ListButton from '../../components/ListButton.svelte';
  import Panel from '../../components/Panel.svelte';
  import DropZone from '../data/DropZone.svelte';

  const examples = query('example.list', () => ({}));
  let opening = $state(false);

  async function open(id: string): Promise<void> {
    opening = true;
    await app.attempt(() => app.enter(client.call('example.open', { id }), 'data'));
    opening = false;
  }
</script>

<DropZone onfiles={(files) => (app.importing = files)} />
<Panel title="Or try a simulated example" flush>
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
