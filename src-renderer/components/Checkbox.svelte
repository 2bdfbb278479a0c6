<script lang="ts">
  interface Props {
    checked: boolean;
    label: string;
    help?: string;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { checked = $bindable(), label, help, disabled, onchange }: Props = $props();
</script>

<div>
  <label class="row">
    <input type="checkbox" bind:checked {disabled} onchange={() => onchange?.(checked)} />
    {label}
  </label>
  {#if help}<p class="help">{help}</p>{/if}
</div>

<style>
  input {
    flex: none;
    width: 14px;
    height: 14px;
    margin: 0;
  }
  p {
    padding-left: 22px;
  }
</style>
