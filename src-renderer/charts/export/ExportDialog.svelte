<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { untrack } from 'svelte';
  import { copyImage, saveFile, Saving } from '../../app/output.svelte.ts';
  import { client } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';
  import { formatCount } from '../../components/format.ts';
  import Modal from '../../components/Modal.svelte';
  import Notice from '../../components/Notice.svelte';
  import NumberInput from '../../components/NumberInput.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Select from '../../components/Select.svelte';
  import { svgAddress, toPdf, toPng } from './encode.ts';
  import type { Exportable } from './exportable.ts';
  import { pixels } from './png.ts';
  import { FORMATS, RESOLUTIONS, settings, TEXT_SIZES, WIDTHS } from './settings.svelte.ts';

  const { picture, onclose }: { picture: Exportable; onclose: () => void } = $props();

  const words = $state(untrack(() => ({ ...picture.words })));
  const saving = new Saving();
  const svg = $derived(picture.draw(settings, words));
  const name = $derived(words.title.trim() || picture.words.title);
  const widths = $derived(
    WIDTHS.some(({ value }) => value === settings.width)
      ? WIDTHS
      : [...WIDTHS, { value: settings.width, label: 'Custom' }],
  );
  const inPixels = $derived(
    [settings.width, settings.height].map((side) => formatCount(pixels(side, settings.dpi))),
  );

  const ENCODERS = {
    svg: () => new TextEncoder().encode(svg),
    pdf: () => toPdf(svg, settings, name),
    png: () => toPng(svg, settings, settings.dpi),
  };

  const save = (): Promise<void> =>
    saving.run(async () => saveFile(name, settings.format, await ENCODERS[settings.format]()));
  const copy = (): Promise<void> => saving.run(() => copyImage(ENCODERS.png()));
  const saveNumbers = (format: 'csv' | 'xlsx'): Promise<void> =>
    saving.run(async () =>
      saveFile(
        name,
        format,
        await client.call('export.table', { format, table: picture.numbers() }),
      ),
    );
</script>

<Modal title="Export figure" {onclose}>
  <div class="columns">
    <div class="preview">
      <img src={svgAddress(svg)} alt="Preview of the exported figure" />
    </div>
    <div class="stack">
      <Field label="Title"><input class="control" bind:value={words.title} /></Field>
      {#if words.x !== undefined}
        <Field label="Horizontal axis"><input class="control" bind:value={words.x} /></Field>
        <Field label="Vertical axis"><input class="control" bind:value={words.y} /></Field>
      {/if}
      <Field label="Journal column"><Select bind:value={settings.width} options={widths} /></Field>
      <div class="sizes">
        {#each [['width', 'Width (mm)'], ['height', 'Height (mm)']] as const as [side, label] (side)}
          <Field {label}>
            <NumberInput
              value={settings[side]}
              min={40}
              max={300}
              placeholder={String(settings[side])}
              onchange={(value) => (settings[side] = value ?? settings[side])}
            />
          </Field>
        {/each}
        <Field label="Text"><Select bind:value={settings.textSize} options={TEXT_SIZES} /></Field>
      </div>
      <Segmented label="Format" bind:value={settings.format} options={FORMATS} />
      {#if settings.format === 'png'}
        <Field label="Resolution" help="{inPixels.join(' × ')} pixels">
          <Select bind:value={settings.dpi} options={RESOLUTIONS} />
        </Field>
      {:else}
        <p class="help">Vector: sharp at any size, and its text can be edited.</p>
      {/if}
    </div>
  </div>
  {#if saving.error}<Notice kind="error">{saving.error}</Notice>{/if}
  {#snippet footer()}
    <span class="muted">The numbers behind it</span>
    <Button onclick={() => saveNumbers('xlsx')}>Excel</Button>
    <Button onclick={() => saveNumbers('csv')}>CSV</Button>
    <span class="help truncate status" role="status">{saving.status}</span>
    <Button icon={Copy} onclick={copy}>Copy</Button>
    <Button variant="primary" icon={Download} aria-busy={saving.busy} onclick={save}>
      Save {settings.format.toUpperCase()}
    </Button>
  {/snippet}
</Modal>

<style>
  .columns {
    display: grid;
    grid-template-columns: 620px 260px;
    gap: var(--space-4);
    height: 420px;
  }
  .preview {
    display: flex;
    align-items: center;
    justify-content: center;
    min-height: 0;
    padding: var(--space-4);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  img {
    width: 100%;
    height: 100%;
    object-fit: contain;
    filter: drop-shadow(var(--shadow));
  }
  .sizes {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-2);
  }
  .status {
    flex: 1;
    text-align: right;
  }
</style>
