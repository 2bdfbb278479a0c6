<script lang="ts">
  import logo from './logo.svg';

  const { size }: { size: number } = $props();
</script>

<img src={logo} alt="" width={size} height={size} />
