<!-- @component A row of a list that is chosen by a click: an icon, a name, and a line under it. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';

  interface Props {
    icon: LucideIcon;
    name: string;
    detail: string;
    /** Colours the icon; `busy` turns it too. */
    tone?: 'plain' | 'success' | 'warning' | 'danger' | 'busy';
    current?: boolean;
    disabled?: boolean;
    onclick: () => void;
  }

  const { icon: Icon, name, detail, tone = 'plain', current, disabled, onclick }: Props = $props();
</script>

<button class={tone} aria-current={current || undefined} {disabled} {onclick}>
  <Icon size={15} aria-hidden="true" />
  <span class="name truncate" title={name}>{name}</span>
  <span class="help">{detail}</span>
</button>

<style>
  button {
    --tone: var(--text-muted);
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    column-gap: var(--space-2);
    width: 100%;
    padding: 6px var(--space-2);
    border: 0;
    border-radius: var(--radius);
    outline-offset: -2px;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current] {
    background: var(--surface-raised);
    box-shadow: 0 0 0 1px var(--border);
  }
  .name {
    font-weight: 500;
  }
  .help {
    grid-column: 2;
  }
  button :global(svg) {
    color: var(--tone);
  }
  .success {
    --tone: var(--success);
  }
  .warning {
    --tone: var(--warning);
  }
  .danger {
    --tone: var(--danger);
  }
  .busy {
    --tone: var(--accent);
  }
  @media (prefers-reduced-motion: no-preference) {
    .busy :global(svg) {
      animation: turn 1s linear infinite;
    }
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
