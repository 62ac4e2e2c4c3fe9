// Finds the name that was probably meant.
import { closest, distance } from 'fastest-levenshtein';

/** A hint that names the nearest of `known`, if one is near. */
export function suggest(name: string, known: Iterable<string>): string[] {
  const names = [...known];
  const nearest = closest(name, names);
  const isNear = names.length > 0 && distance(name, nearest) <= Math.min(2, name.length / 2);
  return isNear ? [`did you mean ${nearest}?`] : [];
}
