// Tells the patterns whose matches stay within a line, so that a search of growing text can leave old lines behind.

/** A character or an escape that cannot be a newline, a class of such characters, or a group that sets no `s` flag. */
const PART =
  /[^\n(\\[]|\\[bBdSw!-/:-@[-`{-~]|\((?!\?)|\(\?(?:i?[:)]|P?<\w+>)|\[(?!\^)(?:[ -Z^-~]|\\[dw!-/:-@[-`{-~])+\]/g;

/** False where it cannot tell, and for a pattern with `\A` or `\z`, which depend on where the search starts and ends. */
export function staysInOneLine(pattern: string): boolean {
  return pattern.replace(PART, '') === '';
}
