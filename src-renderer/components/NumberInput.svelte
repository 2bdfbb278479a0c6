<!-- @component A number within limits. Text that is not one is flagged, and never passed on. -->
<script lang="ts">
  interface Props {
    /** Undefined while the field is empty. */
    value: number | undefined;
    min: number;
    max: number;
    placeholder: string;
    /** Otherwise it must be whole. */
    fractional?: boolean;
    onchange: (value: number | undefined) => void;
  }

  const { value, min, max, placeholder, fractional = false, onchange }: Props = $props();
  /** The value in force when bad text was typed. Another one replaces that text. */
  let flagged = $state.raw<{ value: number | undefined } | null>(null);
  const invalid = $derived(flagged !== null && flagged.value === value);
  $effect(() => {
    if (!invalid) flagged = null;
  });

  function read(input: HTMLInputElement): void {
    flagged = input.validity.valid ? null : { value };
    if (!flagged) onchange(input.value === '' ? undefined : input.valueAsNumber);
  }
</script>

<input
  class="control"
  type="number"
  {min}
  {max}
  step={fractional ? 'any' : 1}
  {placeholder}
  {value}
  aria-invalid={invalid}
  oninput={(event) => read(event.currentTarget)}
/>
{#if invalid}
  <span role="alert">
    Enter a {fractional ? 'number' : 'whole number'} from {min} to {max}. Until then, {value ??
      placeholder} is used.
  </span>
{/if}

<style>
  span {
    color: var(--danger);
    font-size: var(--text-sm);
  }
</style>
