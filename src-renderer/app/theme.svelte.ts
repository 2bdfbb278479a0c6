const STORAGE_KEY = 'driftline.theme';
const darkQuery = matchMedia('(prefers-color-scheme: dark)');
// Read once, and then only from events: Chromium sends none for a change that has already been read.
let systemIsDark = $state(darkQuery.matches);
darkQuery.addEventListener('change', ({ matches }) => (systemIsDark = matches));
let chosen = $state(localStorage.getItem(STORAGE_KEY));

/** Light or dark: the system's, until the user chooses the other. */
export const theme = {
  get name(): 'light' | 'dark' {
    return (chosen ? chosen === 'dark' : systemIsDark) ? 'dark' : 'light';
  },
  toggle(): void {
    const next = theme.name === 'dark' ? 'light' : 'dark';
    chosen = (next === 'dark') === systemIsDark ? null : next;
    if (chosen) localStorage.setItem(STORAGE_KEY, chosen);
    else localStorage.removeItem(STORAGE_KEY);
  },
};
