<!-- @component A positive constant: a number, a slider on a log scale, and a way back to its default. -->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Button from '../../components/Button.svelte';
  import NumberInput from '../../components/NumberInput.svelte';
  import type { Constant } from './constants.ts';

  const NOTCHES = 100;

  interface Props {
    constant: Constant;
    value: number;
    usual: number;
    limits: readonly [number, number];
    onchange: (value: number) => void;
  }

  const { constant, value, usual, limits, onchange }: Props = $props();
  const { label, symbol, unit, help } = $derived(constant);
  const [min, max] = $derived(limits);
  const notch = $derived((NOTCHES * Math.log(value / min)) / Math.log(max / min));
  const slide = (to: number): void =>
    onchange(Number((min * (max / min) ** (to / NOTCHES)).toPrecision(3)));
</script>

<div role="group" aria-label={label}>
  <label>
    <span class="name">{label} <span class="muted">({symbol[0]}<sub>{symbol[1]}</sub>)</span></span>
    <NumberInput
      fractional
      {value}
      {min}
      {max}
      placeholder={String(value)}
      onchange={(typed) => typed !== undefined && onchange(typed)}
    />
    <span class="help unit">{unit}</span>
  </label>
  <div class="row">
    <input
      type="range"
      max={NOTCHES}
      value={notch}
      aria-label={label}
      aria-valuetext="{value} {unit}"
      oninput={(event) => slide(event.currentTarget.valueAsNumber)}
    />
    <Button
      variant="quiet"
      size="small"
      icon={RotateCcw}
      label="Reset to {usual}"
      disabled={value === usual}
      onclick={() => onchange(usual)}
    />
  </div>
  <p class="help">{help}</p>
</div>

<style>
  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 64px 46px;
    align-items: center;
    column-gap: 6px;
  }
  label :global(input) {
    height: 24px;
    padding-right: 0;
  }
  label :global([role='alert']) {
    grid-area: 2 / 1 / auto / -1;
  }
  .name {
    font-weight: 500;
    white-space: nowrap;
  }
  sub {
    line-height: 0;
  }
  [type='range'] {
    flex: 1;
    height: 14px;
    margin: 0;
  }
  p {
    margin-top: -3px;
  }
</style>
