// The address's fragment, which names the view, the open test and the reader's choices.
import type { PageTest } from '../data.js';
import { type Choices, NO_CHOICES } from './query.js';

export type View = 'groups' | 'test' | 'timeline';

export interface Address {
  view?: View;
  /** It is the key of the test that the address names, which may not be in this report. */
  key?: string;
  /** They are absent if the address has none. */
  choices?: Choices;
}

const CHOICES = ['search', 'filter', 'order'] as const;

/** JSON's escapes let a lone surrogate through a URL. */
export const keyOf = ({ id }: PageTest): string => JSON.stringify(id).slice(1, -1);

export function addressOf(test: PageTest): string {
  return formatAddress('test', test, NO_CHOICES);
}

export function formatAddress(view: View, test: PageTest | undefined, choices: Choices): string {
  const field = (name: string, value: string): string =>
    `${name}=${encodeURIComponent(value.toWellFormed()).replaceAll('%2F', '/')}`;
  const made = CHOICES.filter((name) => choices[name] !== NO_CHOICES[name]);
  const first = view === 'test' && test ? field(view, keyOf(test)) : view;
  return `#${[first, ...made.map((name) => field(name, choices[name]))].join('&')}`;
}

export function parseAddress(fragment: string): Address {
  // In a link that was typed by hand, a plus is no space.
  const fields = new URLSearchParams(fragment.slice(1).replaceAll('+', '%2B'));
  const made = CHOICES.flatMap((name) => fields.getAll(name).map((value) => [name, value] as const));
  return {
    view: (['groups', 'test', 'timeline'] as const).find((view) => fields.has(view)),
    key: fields.get('test') || undefined,
    choices: made.length > 0 ? { ...NO_CHOICES, ...Object.fromEntries(made) } : undefined,
  };
}
