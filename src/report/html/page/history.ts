// The browser's history. The theme is in the address too, because that is all that a sandboxed page keeps in a reload.

export type Theme = 'light' | 'dark';

const THEME_FIELD = /&theme=(light|dark)$/;

/** It is read only once, so that Back does not change it. */
let theme = THEME_FIELD.exec(location.hash)?.[1] as Theme | undefined;

export function chosenTheme(): Theme | undefined {
  return theme;
}

export function keepTheme(chosen: Theme | undefined): void {
  theme = chosen;
  record('replaceState');
}

/** This gives the fragment without the theme. */
export function currentAddress(): string {
  return location.hash.replace(THEME_FIELD, '') || '#';
}

/** This tells an entry that the page has shown before from a link that was just followed. */
export function isRevisit(): boolean {
  return history.state !== null;
}

export function record(how: 'pushState' | 'replaceState', address = currentAddress()): void {
  const fragment = theme ? `${address}&theme=${theme}` : address;
  try {
    history[how]('shown', '', fragment === '#' ? location.href.replace(/#.*/, '') : fragment);
  } catch {
    // Some sandboxed frames refuse, and so does Safari while a key is held. The page works without it.
  }
}
