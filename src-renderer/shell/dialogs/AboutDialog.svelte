<script lang="ts">
  import { projects } from '../../app/projects.svelte.ts';
  import Modal from '../../components/Modal.svelte';
  import Logo from '../Logo.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const version = $derived(projects.info?.version);
</script>

<Modal title="About Driftline" {onclose}>
  <div class="row product">
    <Logo size={52} />
    <div>
      <strong>Driftline {version}</strong>
      <p class="muted">
        Latent continuous-time models for RNA-seq time courses.<br />Free software, under the MIT
        licence.
      </p>
    </div>
  </div>
  <h3 class="eyebrow">If you publish with it, give the version and cite the method</h3>
  <blockquote>
    Peter Halmos, Jonathan Pillow and David A. Knowles.
    <cite>System Identification for Continuous-time Linear Dynamical Systems.</cite>
  </blockquote>
</Modal>

<style>
  .product {
    gap: var(--space-4);
    margin-bottom: var(--space-2);
  }
  strong {
    font-size: var(--text-lg);
  }
  blockquote {
    width: 460px;
    margin: 0;
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    user-select: all;
  }
</style>
