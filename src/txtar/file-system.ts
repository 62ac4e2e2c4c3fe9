// A read-only view of an archive as a tree of files. Its types are public, and name none of Node's.

export interface ArchiveEntry {
  /** From the archive's root, which is `.`. */
  path: string;
  name: string;
  kind: 'file' | 'directory';
  size: number;
}

export interface ArchiveFiles {
  readonly sections: readonly { readonly name: string; readonly data: Uint8Array }[];
}

/**
 * Paths are relative, with `/` between parts and no `.` or `..` among them. Errors have a `code`, as those of
 * `node:fs` do: `EINVAL`, `ENOENT`, `EISDIR`, `ENOTDIR`, or `ESTALE` once the archive's sections have been changed.
 */
export class ArchiveFileSystem {
  readonly #archive: ArchiveFiles;
  readonly #snapshot: { name: string; data: Uint8Array }[];
  readonly #files = new Map<string, { data: Uint8Array; copy: Uint8Array }>();
  readonly #folders = new Map<string, Set<string>>([['.', new Set()]]);

  /** Throws if a section's name is invalid, is used twice, or is also a directory. */
  constructor(archive: ArchiveFiles) {
    this.#archive = archive;
    this.#snapshot = archive.sections.map(({ name, data }) => ({ name, data }));
    for (const { name, data } of archive.sections) {
      if (name === '.' || !isValid(name))
        throw fileError('EINVAL', name, 'is not a valid name for a section');
      if (this.#files.has(name)) throw fileError('EINVAL', name, 'is the name of two sections');
      this.#files.set(name, { data, copy: Uint8Array.from(data) });
      for (let child = name; child !== '.'; child = parentOf(child)) {
        const siblings = this.#folders.get(parentOf(child)) ?? new Set();
        this.#folders.set(parentOf(child), siblings.add(child));
      }
    }
    for (const name of this.#files.keys()) {
      if (this.#folders.has(name)) throw fileError('EINVAL', name, 'is both a file and a directory');
    }
  }

  /** A copy of the file's bytes. */
  read(path: string): Uint8Array {
    const file = this.stat(path).kind === 'file' ? this.#files.get(path) : undefined;
    if (!file) throw fileError('EISDIR', path, 'is a directory');
    if (Buffer.compare(file.data, file.copy) !== 0)
      throw fileError('ESTALE', path, 'was changed after the view was made');
    return file.copy.slice();
  }

  stat(path: string): ArchiveEntry {
    const { sections } = this.#archive;
    const isIntact =
      sections.length === this.#snapshot.length &&
      this.#snapshot.every(({ name, data }, at) => sections[at]?.name === name && sections[at].data === data);
    if (!isIntact)
      throw fileError('ESTALE', path, 'is in an archive that was changed after the view was made');
    if (!isValid(path)) throw fileError('EINVAL', path, 'is not a valid path');
    if (!this.#files.has(path) && !this.#folders.has(path)) throw fileError('ENOENT', path, 'does not exist');
    return this.#entry(path);
  }

  /** A directory's entries, sorted by name. */
  list(path = '.'): ArchiveEntry[] {
    if (this.stat(path).kind === 'file') throw fileError('ENOTDIR', path, 'is not a directory');
    return this.#children(path);
  }

  /** Everything below a directory, sorted, with each directory before what it contains. */
  walk(path = '.'): ArchiveEntry[] {
    const expand = (entry: ArchiveEntry): ArchiveEntry[] => [
      entry,
      ...this.#children(entry.path).flatMap(expand),
    ];
    return this.list(path).flatMap(expand);
  }

  #children(path: string): ArchiveEntry[] {
    return [...(this.#folders.get(path) ?? [])].sort().map((child) => this.#entry(child));
  }

  #entry(path: string): ArchiveEntry {
    const size = this.#files.get(path)?.copy.length;
    return {
      path,
      name: path.slice(path.lastIndexOf('/') + 1),
      kind: size === undefined ? 'directory' : 'file',
      size: size ?? 0,
    };
  }
}

function isValid(path: string): boolean {
  return path === '.' || path.split('/').every((part) => part !== '' && part !== '.' && part !== '..');
}

function parentOf(path: string): string {
  return path.includes('/') ? path.slice(0, path.lastIndexOf('/')) : '.';
}

function fileError(code: string, path: string, what: string): Error {
  return Object.assign(new Error(`${JSON.stringify(path)} ${what}`), { code });
}
