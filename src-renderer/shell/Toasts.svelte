<!-- @component A failure, until it is dismissed, or else a passing word on what was just done. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { app } from '../app/app.svelte.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';

  const SHOWN_MS = { plain: 4000, withAction: 12_000 };

  const dismiss = (): null => (app.error = app.notice = null);

  function act(): void {
    const action = app.notice?.action;
    app.notice = null;
    if (action) void app.attempt(action.run);
  }

  $effect(() => {
    if (!app.notice) return;
    const shown = SHOWN_MS[app.notice.action ? 'withAction' : 'plain'];
    const timer = setTimeout(() => (app.notice = null), shown);
    return () => clearTimeout(timer);
  });
</script>

<div class="toast" aria-live="polite">
  {#if app.error || app.notice}
    <Notice kind={app.error ? 'error' : 'info'}>
      {app.error ?? app.notice?.text}
      {#snippet actions()}
        {#if !app.error && app.notice?.action}
          <Button size="small" onclick={act}>{app.notice.action.label}</Button>
        {/if}
        <Button variant="quiet" size="small" icon={X} label="Dismiss" onclick={dismiss} />
      {/snippet}
    </Notice>
  {/if}
</div>

<style>
  .toast {
    position: fixed;
    z-index: 10;
    bottom: var(--space-5);
    left: 50%;
    width: max-content;
    max-width: 620px;
    border-radius: var(--radius);
    box-shadow: 0 6px 24px #0003;
    translate: -50%;
  }
</style>
