// The page follows the system's light or dark scheme, until the reader asks for the other.
import { assign, button, svg } from './dom.js';
import { chosenTheme, keepTheme } from './history.js';

export function themeButton(): HTMLElement {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => (chosenTheme() ? chosenTheme() === 'dark' : system.matches);
  const apply = (): void => {
    document.documentElement.style.colorScheme = isDark() ? 'dark' : 'light';
    assign(element, { 'aria-pressed': isDark() });
  };
  const toggle = (): void => {
    // Choosing the system's scheme means following it again.
    const other = isDark() ? 'light' : 'dark';
    keepTheme(isDark() === system.matches ? other : undefined);
    apply();
  };
  const element = button(
    { class: 'plain square', 'aria-label': 'Dark theme', title: 'Dark theme' },
    toggle,
    svg(
      'svg',
      { viewBox: '0 0 16 16', 'aria-hidden': true },
      svg('circle', { cx: 8, cy: 8, r: 6.5, fill: 'none', stroke: 'currentColor', 'stroke-width': 1.5 }),
      svg('path', { d: 'M8 1.5a6.5 6.5 0 0 1 0 13z', fill: 'currentColor' }),
    ),
  );
  system.addEventListener('change', apply);
  apply();
  return element;
}
