// The two states of a repository that are compared. Files are relative to its root, with forward slashes.

export interface DifferingFile {
  file: string;
  /** This is the id of the old content. A new file has none. */
  oldId?: string;
  isDeleted: boolean;
  isSubmodule?: boolean;
}

export interface Contents {
  /** The keys are ids. */
  old: ReadonlyMap<string, Buffer>;
  /** The keys are files. */
  fresh: ReadonlyMap<string, Buffer>;
}

export interface Revisions {
  /** It is absolute. */
  root: string;
  differing: DifferingFile[];
  /** These are all the files of the newer state. */
  files: string[];
  /** It is called once, and leaves out what it cannot get. */
  read(oldIds: string[], files: string[]): Promise<Contents>;
}
