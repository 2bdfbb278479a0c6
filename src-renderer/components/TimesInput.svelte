<!-- @component A list of times, for a Field. Text that is not one is flagged, and passed on as null. -->
<script lang="ts">
  import { messageOf } from './format.ts';
  import { parseTimes, type TimeLimits } from './times.ts';

  interface Props {
    /** Read once: make the component afresh to show other times. */
    initial: readonly number[];
    limits: TimeLimits;
    onchange: (times: number[] | null) => void;
  }

  const { initial, limits, onchange }: Props = $props();
  // svelte-ignore state_referenced_locally
  let text = $state(initial.join(', '));
  let problem = $state<string | null>(null);

  function read(): void {
    try {
      onchange(parseTimes(text, limits));
      problem = null;
    } catch (error) {
      problem = messageOf(error);
      onchange(null);
    }
  }
</script>

<textarea
  class="control"
  rows="1"
  spellcheck="false"
  aria-invalid={!!problem}
  bind:value={text}
  oninput={read}></textarea>
{#if problem}<span role="alert">{problem}</span>{/if}

<style>
  textarea {
    max-height: 6lh;
    field-sizing: content;
    resize: none;
  }
  span {
    color: var(--danger);
    font-size: var(--text-sm);
  }
</style>
