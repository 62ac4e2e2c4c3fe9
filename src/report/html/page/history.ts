// The browser's history. Its entries keep the theme, which a shared link should not carry, and for which a sandboxed
// page has no storage.

interface Entry {
  isDark?: boolean;
}

let entry: Entry = { isDark: (history.state as Entry | null)?.isDark };

export function chosenTheme(): Entry {
  return entry;
}

export function keepTheme(isDark: boolean | undefined): void {
  entry = { isDark };
  record('replaceState');
}

/** This tells an entry that the page has shown before from a link that was just followed. */
export function isRevisit(): boolean {
  return history.state !== null;
}

/** Without an address, the current one stays. */
export function record(how: 'pushState' | 'replaceState', address?: string): void {
  try {
    history[how](entry, '', address);
  } catch {
    // Some sandboxed frames refuse, and so does Safari while a key is held. The page works without it.
  }
}
