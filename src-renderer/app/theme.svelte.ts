import { MediaQuery } from 'svelte/reactivity';

const STORAGE_KEY = 'driftline.theme';
const systemIsDark = new MediaQuery('prefers-color-scheme: dark');
let chosen = $state(localStorage.getItem(STORAGE_KEY));

/** Light or dark: the system's, until the user chooses the other. */
export const theme = {
  get name(): 'light' | 'dark' {
    return (chosen ? chosen === 'dark' : systemIsDark.current) ? 'dark' : 'light';
  },
  toggle(): void {
    const next = theme.name === 'dark' ? 'light' : 'dark';
    chosen = (next === 'dark') === systemIsDark.current ? null : next;
    if (chosen) localStorage.setItem(STORAGE_KEY, chosen);
    else localStorage.removeItem(STORAGE_KEY);
  },
};
