import { mount } from 'svelte';
import App from './shell/App.svelte';
import './styles/base.css';

// A canvas does not redraw when its font arrives, so the font comes first.
void document.fonts
  .load("12px 'Inter Variable'", 'aμ')
  .finally(() => mount(App, { target: document.getElementById('app') ?? document.body }));
