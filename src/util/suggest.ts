// Finds the name that was probably meant.
import { closest, distance } from 'fastest-levenshtein';

/** The nearest of `known`, if one is near. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const names = [...known];
  const found = closest(name, names);
  return names.length > 0 && distance(name, found) <= Math.min(2, name.length / 2) ? found : undefined;
}

/** A hint that names it. */
export function suggest(name: string, known: Iterable<string>): string[] {
  const meant = nearest(name, known);
  return meant === undefined ? [] : [`did you mean ${meant}?`];
}
