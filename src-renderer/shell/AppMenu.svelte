<!-- @component Every command of the native menus, for a host that has none. -->
<script lang="ts">
  import MenuIcon from '@lucide/svelte/icons/menu';
  import { DropdownMenu } from 'bits-ui';
  import { IS_MAC, menus, perform, type Command } from '../app/commands.svelte.ts';
  import { describeKeys } from '../app/keys.ts';
  import Button from '../components/Button.svelte';

  /** Run once the menu has closed and given the focus back, so that a dialog can take it. */
  let chosen: Command | null = null;

  function onOpenChangeComplete(open: boolean): void {
    if (!open && chosen) perform(chosen);
    chosen = null;
  }
</script>

<DropdownMenu.Root {onOpenChangeComplete}>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}<Button
        {...props}
        variant="quiet"
        icon={MenuIcon}
        label="Menu"
      />{/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="app-menu"
      align="start"
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
    >
      {#each Object.entries(menus()) as [name, groups], index (name)}
        {#if index > 0}<DropdownMenu.Separator />{/if}
        {#each groups.flat() as command (command.id)}
          <DropdownMenu.Item disabled={!command.enabled} onSelect={() => (chosen = command)}>
            <span class="truncate">{command.label}</span>
            {#if command.keys?.length}<kbd>{describeKeys(command.keys[0], IS_MAC)}</kbd>{/if}
          </DropdownMenu.Item>
        {/each}
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  :global {
    .app-menu {
      z-index: 20;
      min-width: 260px;
      max-height: var(--bits-dropdown-menu-content-available-height);
      padding: var(--space-1);
      overflow-y: auto;
      border: 1px solid var(--border-strong);
      border-radius: var(--radius-lg);
      outline: none;
      background: var(--surface);
      box-shadow: 0 6px 24px #0003;
    }
    .app-menu [role='menuitem'] {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: var(--space-5);
      height: var(--row-height);
      padding: 0 var(--space-2);
      border-radius: var(--radius);
      outline: none;
      cursor: default;
    }
    .app-menu [data-highlighted] {
      background: var(--accent-soft);
    }
    .app-menu [data-disabled] {
      opacity: 0.45;
    }
    .app-menu [data-dropdown-menu-separator] {
      margin: var(--space-1) 0;
      border-top: 1px solid var(--border);
    }
  }
  kbd {
    color: var(--text-muted);
    font: var(--text-sm) var(--font);
  }
</style>
