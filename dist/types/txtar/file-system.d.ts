export interface ArchiveEntry {
    /** From the archive's root, which is `.`. */
    path: string;
    name: string;
    kind: 'file' | 'directory';
    size: number;
}
export interface ArchiveFiles {
    readonly sections: readonly {
        readonly name: string;
        readonly data: Uint8Array;
    }[];
}
/**
 * Paths are relative, with `/` between parts and no `.` or `..` among them. Errors have a `code`, as those of
 * `node:fs` do: `EINVAL`, `ENOENT`, `EISDIR`, `ENOTDIR`, or `ESTALE` once the archive's sections have been changed.
 */
export declare class ArchiveFileSystem {
    #private;
    /** Throws if a section's name is invalid, is used twice, or is also a directory. */
    constructor(archive: ArchiveFiles);
    /** A copy of the file's bytes. */
    read(path: string): Uint8Array;
    stat(path: string): ArchiveEntry;
    /** A directory's entries, sorted by name. */
    list(path?: string): ArchiveEntry[];
    /** Everything below a directory, sorted, with each directory before what it contains. */
    walk(path?: string): ArchiveEntry[];
}
