<!-- @component A switch between a few choices, all in view. -->
<script lang="ts" generics="Value">
  import type { Option } from './options.ts';

  interface Props {
    value: Value;
    options: readonly Option<Value>[];
    /** The accessible name of the group. */
    label: string;
    onchange?: (value: Value) => void;
  }

  let { value = $bindable(), options, label, onchange }: Props = $props();
  const name = $props.id();

  function choose(choice: Value): void {
    value = choice;
    onchange?.(choice);
  }
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option (option.value)}
    <label>
      <input
        type="radio"
        {name}
        checked={option.value === value}
        disabled={option.disabled}
        onchange={() => choose(option.value)}
      />
      {option.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    height: var(--control-height);
    padding: 2px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    box-shadow: inset 0 0 0 1px var(--border);
  }
  label {
    position: relative;
    display: grid;
    flex: auto;
    place-items: center;
    padding: 0 10px;
    border-radius: var(--radius-sm);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
    white-space: nowrap;
  }
  label:hover {
    color: var(--text);
  }
  label:has(:checked) {
    background: var(--surface-raised);
    box-shadow:
      0 0 0 1px var(--border-strong),
      var(--shadow);
    color: var(--text);
  }
  label:has(:disabled) {
    opacity: 0.5;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
</style>
