// The keyboard's shortcuts, and the dialog that lists them.
import type { App } from './app.js';
import { button, el } from './dom.js';

const HELP: [keys: string[], meaning: string][] = [
  [['/'], 'Search'],
  [['j', 'k'], 'Next and previous test'],
  [['n', 'p'], 'Next and previous failure'],
  [['↓', '↑'], 'The same as j and k, in the list or the search box'],
  [['Enter'], 'From the search box to the list, and from there to the test'],
  [['Esc'], 'Back to the list, and there clear the search and the filter'],
  [['1', '2', '…'], 'Choose a filter'],
  [['g'], 'Switch between the test and the groups'],
  [['t'], 'Switch between the test and the timeline'],
  [['?'], 'Show these keys'],
];

type Bindings = Partial<Record<string, () => void>>;

export function helpDialog(): HTMLDialogElement {
  const rows = HELP.map(([keys, meaning]) => [
    el(
      'dt',
      '',
      keys.map((key) => [el('kbd', '', key), ' ']),
    ),
    el('dd', '', meaning),
  ]);
  const dialog = el('dialog', { 'aria-label': 'Keys' }, el('h2', '', 'Keys'), el('dl', '', rows));
  dialog.append(button('plain', () => dialog.close(), 'Close'));
  return dialog;
}

export function bindKeys(app: App, help: HTMLDialogElement): void {
  const { controls, list } = app;
  const toList = (): void => app.focusList();
  const arrows: Bindings = { ArrowDown: () => app.move(1), ArrowUp: () => app.move(-1) };
  const inSearch: Bindings = { ...arrows, Enter: toList, Escape: toList };
  const anywhere: Bindings = {
    '/': () => {
      controls.search.focus();
      controls.search.select();
    },
    j: () => app.move(1),
    k: () => app.move(-1),
    n: () => app.moveToFailure(1),
    p: () => app.moveToFailure(-1),
    g: () => app.toggle('groups'),
    t: () => app.toggle('timeline'),
    '?': () => help.showModal(),
    Escape: toList,
  };
  for (let digit = 1; digit <= 9; digit++) anywhere[digit] = () => controls.toggleAt(digit - 1);
  const inList: Bindings = {
    ...anywhere,
    ...arrows,
    PageDown: () => app.move(list.rowsInView),
    PageUp: () => app.move(-list.rowsInView),
    Home: () => app.move(-Infinity),
    End: () => app.move(Infinity),
    Enter: () => app.enter(),
    Escape: () => controls.clear(),
  };

  addEventListener('keydown', (event) => {
    const { target, key, ctrlKey, metaKey, altKey, isComposing } = event;
    if (ctrlKey || metaKey || altKey || isComposing || help.open || target instanceof HTMLSelectElement)
      return;
    const action = (target === controls.search ? inSearch : target === list.element ? inList : anywhere)[key];
    if (!action) return;
    event.preventDefault();
    action();
  });
}
