// Tells a slip of the fingers from another name. A warning rests on this, so it is stricter than a suggestion.

const SHORTEST = 4;

/** Two names are a slip apart if they differ only in case, in one letter, or in the order of two neighbours. */
export function isSlip(a: string, b: string): boolean {
  if (a === b || Math.max(a.length, b.length) < SHORTEST) return false;
  if (a.toLowerCase() === b.toLowerCase()) return true;
  let [start, endA, endB] = [0, a.length, b.length];
  while (start < endA && a[start] === b[start]) start++;
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) [endA, endB] = [endA - 1, endB - 1];
  const [restA, restB] = [a.slice(start, endA), b.slice(start, endB)];
  // Names of a series differ on purpose, as PORT1 and PORT2 or repo-a and repo-b do.
  const isSeries = (name: string): boolean => /^[_-][a-z](?![a-z])/i.test(name.slice(Math.max(0, start - 1)));
  if (/\d/.test(restA + restB) || (isSeries(a) && isSeries(b))) return false;
  if (restA.length <= 1 && restB.length <= 1) return true;
  return restA.length === 2 && restB === restA.charAt(1) + restA.charAt(0);
}
