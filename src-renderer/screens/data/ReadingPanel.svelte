<!-- @component The files of an import, and each decision made in reading them. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Choice } from '../../../src-main/api/index.ts';
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';
  import { plural } from '../../components/format.ts';
  import InspectorSection from '../../components/InspectorSection.svelte';
  import Select from '../../components/Select.svelte';
  import DropZone from './DropZone.svelte';
  import type { Wizard } from './wizard.svelte.ts';

  const MAX_LISTED = 200;

  const { wizard }: { wizard: Wizard } = $props();

  /** The folder that was dropped says nothing about any one of its files. */
  const folder = $derived(/^[^/]*\//.exec(wizard.files[0].name)?.[0] ?? '');
  const short = (name: string): string =>
    name.startsWith(folder) ? name.slice(folder.length) : name;
  const labelled = (alternatives: Choice['alternatives']): Choice['alternatives'] =>
    alternatives.map(({ value, label }) => ({ value, label: short(label) }));
  const names = (text: string): string[] =>
    text
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean);
</script>

<aside aria-label="Reading">
  <InspectorSection title="Import {plural(wizard.files.length, 'file')}">
    <ul>
      {#each wizard.files.slice(0, MAX_LISTED) as file (file)}
        <li class="row">
          <span title={file.name}>{short(file.name)}</span>
          {#if wizard.files.length > 1}
            <Button
              variant="quiet"
              size="small"
              icon={X}
              label="Remove {file.name}"
              onclick={() => wizard.setFiles(wizard.files.filter((other) => other !== file))}
            />
          {/if}
        </li>
      {/each}
    </ul>
    <DropZone compact onfiles={(files) => wizard.addFiles(files)} />
  </InspectorSection>
  {#if wizard.choices.length > 0}
    <InspectorSection title="Read as">
      {#each wizard.choices as { option, label, value, alternatives } (option)}
        <Field {label}>
          <Select
            {value}
            options={value === null
              ? [{ value, label: 'Choose…', disabled: true }, ...labelled(alternatives)]
              : labelled(alternatives)}
            onchange={(chosen) => chosen !== null && wizard.choose(option, chosen)}
          />
        </Field>
        {#if option === 'layout' && wizard.channels}
          <Field label="Channels of each cell" help="In order, with commas: RFP, GFP">
            <input
              class="control"
              value={wizard.channels.join(', ')}
              onchange={(event) => wizard.nameChannels(names(event.currentTarget.value))}
            />
          </Field>
        {/if}
      {/each}
      {#if wizard.progress && wizard.editing}
        <progress aria-label="Reading again" value={wizard.progress.fraction || undefined}
        ></progress>
      {/if}
    </InspectorSection>
  {/if}
</aside>

<style>
  aside {
    overflow-y: auto;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  ul {
    max-height: 110px;
    padding: 0;
    overflow-y: auto;
  }
  li {
    justify-content: space-between;
    min-height: 24px;
  }
  /* Files of one import often differ only at their ends. */
  li span {
    padding-block: 2px;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  progress {
    width: 100%;
  }
</style>
