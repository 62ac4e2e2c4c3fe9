// What the manual says of one built-in command, besides the usage and the summary that the command has itself.

export interface ManualEntry {
  /** Paragraphs of whole sentences, with `code` in backquotes. */
  detail?: string[];
  /** A whole archive that passes under `strict`. The tests of the docs run it. */
  example: string;
}

export type ManualEntries = Record<string, ManualEntry>;
