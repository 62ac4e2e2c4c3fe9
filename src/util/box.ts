// The pieces of text that reports show under a command or a failure. They are stored as part of the results.

/** A titled piece of text, already cut to size. A note has a title alone. */
export interface Box {
  kind: 'output' | 'diff' | 'note';
  title: string;
  text: string;
  footer?: string;
  /** The output is a terminal's screen, so its lines are neither wrapped nor left out. */
  isScreen?: boolean;
  /** For a note after which come the boxes of a background job: the line that started the job. */
  jobLine?: number;
  /** For a diff, the parts of its title. */
  sides?: DiffSides;
}

export interface DiffSide {
  name: string;
  /** Where it first differs, if it is a part of the test's file. */
  file?: string;
  line?: number;
}

export interface DiffSides {
  expected: DiffSide;
  actual: DiffSide;
}

export function diffTitle({ expected, actual }: DiffSides): string {
  const label = ({ name, file, line }: DiffSide): string =>
    file && line ? `${name}, ${file}:${line}` : name;
  return `- expected (${label(expected)})  + actual (${label(actual)})`;
}
