export { type ArchiveEntry, ArchiveFileSystem } from '../txtar/file-system.js';
export interface Section {
    name: string;
    data: Uint8Array;
    /** The marker's line, from 1. */
    line: number;
}
export interface Archive {
    comment: Uint8Array;
    sections: Section[];
}
/** Any bytes are an archive. The parts share the memory of the bytes given. */
export declare function parse(archive: string | Uint8Array): Archive;
/** Each part gets a final newline if it lacks one. Throws if the result would not parse back into those parts. */
export declare function format(archive: {
    comment?: string | Uint8Array;
    sections: readonly {
        name: string;
        data: string | Uint8Array;
    }[];
}): Uint8Array;
