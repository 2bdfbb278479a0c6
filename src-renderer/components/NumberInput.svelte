<!-- @component A whole number within limits. Text that is not one is flagged, and never passed on. -->
<script lang="ts">
  interface Props {
    /** Undefined while the field is empty. */
    value: number | undefined;
    min: number;
    max: number;
    placeholder: string;
    onchange: (value: number | undefined) => void;
  }

  const { value, min, max, placeholder, onchange }: Props = $props();
  let invalid = $state(false);

  function read(input: HTMLInputElement): void {
    invalid = !input.validity.valid;
    if (!invalid) onchange(input.value === '' ? undefined : input.valueAsNumber);
  }
</script>

<input
  class="control"
  type="number"
  {min}
  {max}
  {placeholder}
  {value}
  aria-invalid={invalid}
  oninput={(event) => read(event.currentTarget)}
/>
{#if invalid}
  <span role="alert">
    Enter a whole number from {min} to {max}. Until then, {value ?? placeholder} is used.
  </span>
{/if}

<style>
  span {
    color: var(--danger);
    font-size: var(--text-sm);
  }
</style>
