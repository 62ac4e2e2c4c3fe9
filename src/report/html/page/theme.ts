// The page follows the system's light or dark scheme, until the reader asks for the other.
import { assign, button, svg } from './dom.js';

export function themeButton(): HTMLElement {
  const system = matchMedia('(prefers-color-scheme: dark)');
  let isDark = system.matches;
  const apply = (dark: boolean): void => {
    isDark = dark;
    document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
    assign(element, { 'aria-pressed': dark });
  };
  const element = button(
    { class: 'plain square', 'aria-label': 'Dark theme', title: 'Dark theme', 'aria-pressed': isDark },
    () => apply(!isDark),
    svg(
      'svg',
      { viewBox: '0 0 16 16', 'aria-hidden': true },
      svg('circle', { cx: 8, cy: 8, r: 6.5, fill: 'none', stroke: 'currentColor', 'stroke-width': 1.5 }),
      svg('path', { d: 'M8 1.5a6.5 6.5 0 0 1 0 13z', fill: 'currentColor' }),
    ),
  );
  system.addEventListener('change', () => apply(system.matches));
  return element;
}
