<script lang="ts">
  import Moon from '@lucide/svelte/icons/moon';
  import Sun from '@lucide/svelte/icons/sun';
  import { theme } from '../app/theme.svelte.ts';
  import Button from '../components/Button.svelte';

  const dark = $derived(theme.name === 'dark');
</script>

<Button
  variant="quiet"
  icon={dark ? Sun : Moon}
  label={dark ? 'Use the light theme' : 'Use the dark theme'}
  onclick={theme.toggle}
/>
