<!-- @component The Simulate screen as a whole window, for when no project is open. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Button from '../../components/Button.svelte';
  import ThemeButton from '../../shell/ThemeButton.svelte';
  import SimulateScreen from './SimulateScreen.svelte';
  import { simulator } from './simulator.svelte.ts';
</script>

<div>
  <header class="row">
    <Button variant="quiet" icon={ArrowLeft} onclick={simulator.close}>Back</Button>
    <ThemeButton />
  </header>
  <main><SimulateScreen /></main>
</div>

<style>
  div {
    display: grid;
    grid-template: 46px minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  header {
    justify-content: space-between;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
</style>
