<!-- @component Makes or changes a named list of genes, and says which names were not found. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { GeneEntry } from '../../../../src-main/api/index.ts';
  import Button from '../../../components/Button.svelte';
  import Field from '../../../components/Field.svelte';
  import { formatCount, plural } from '../../../components/format.ts';
  import Modal from '../../../components/Modal.svelte';
  import Notice from '../../../components/Notice.svelte';
  import { type GeneList, matchNames, splitNames } from './lists.ts';

  interface Props {
    list: GeneList;
    genes: GeneEntry[];
    /** The names of the other lists. */
    taken: string[];
    onsave: (list: GeneList) => void;
    /** Only for a list that exists. */
    ondelete?: () => void;
    onclose: () => void;
  }

  const { list, genes, taken, onsave, ondelete, onclose }: Props = $props();
  let name = $state(untrack(() => list.name));
  let text = $state(untrack(() => list.genes.join('\n')));
  const names = $derived(splitNames(text, genes));
  const { found, missing, ambiguous } = $derived(matchNames(names, genes));
  const filtered = $derived(found.filter(({ status }) => status === 'filtered').length);
  const clash = $derived(taken.includes(name.trim()));
</script>

<Modal title={ondelete ? 'Edit gene list' : 'New gene list'} {onclose}>
  <div class="stack form">
    <Field label="Genes" help="Ids or names, on lines or between commas or spaces.">
      <!-- svelte-ignore a11y_autofocus (a dialog takes the focus in any case) -->
      <textarea class="control" rows="8" spellcheck="false" autofocus bind:value={text}></textarea>
    </Field>
    <p role="status">
      {plural(found.length, 'gene')} found{filtered
        ? `, of which the expression filter left out ${formatCount(filtered)}`
        : ''}.
    </p>
    {#if missing.length > 0}
      <Notice kind="warning" title="{plural(missing.length, 'name')} not in this dataset">
        <textarea
          class="names"
          aria-label="Names not found"
          readonly
          rows="2"
          value={missing.join(', ')}></textarea>
        {#if found.length === 0}<p>The ids here look like {genes[0].id}.</p>{/if}
      </Notice>
    {/if}
    {#if ambiguous.length > 0}
      <p class="help truncate">
        Each of these names brings in several genes: {ambiguous.join(', ')}
      </p>
    {/if}
    <Field label="Name"><input class="control" aria-invalid={clash} bind:value={name} /></Field>
    {#if clash}<Notice kind="error">Another list has this name.</Notice>{/if}
  </div>
  {#snippet footer()}
    {#if ondelete}<Button onclick={ondelete}>Delete list</Button>{/if}
    <span class="gap"></span>
    <Button onclick={onclose}>Cancel</Button>
    <Button
      variant="primary"
      disabled={clash || !name.trim() || found.length === 0}
      onclick={() => onsave({ name: name.trim(), genes: names })}
    >
      Save list
    </Button>
  {/snippet}
</Modal>

<style>
  .form {
    width: 420px;
  }
  textarea {
    resize: none;
  }
  .names {
    width: 100%;
    padding: 0;
    border: 0;
    background: none;
  }
  .gap {
    flex: 1;
  }
</style>
