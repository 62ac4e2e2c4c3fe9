import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ // The require scope
/******/ var __nccwpck_require__ = {};
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  QM: () => (/* reexport */ ArchiveFileSystem),
  GP: () => (/* binding */ txtar_format),
  qg: () => (/* binding */ txtar_parse)
});

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./build/txtar/bytes.js
// Bytes ⇄ strings without loss: a byte that is not UTF-8 becomes a lone surrogate, U+DC80 to U+DCFF.

const EMPTY = Buffer.alloc(0);
const LF = 0x0a;
const CR = 0x0d;
const STRAY_BASE = 0xdc00;
// Read as Latin-1: a run of well-formed sequences of several bytes, or one byte that is in none.
const NOT_ASCII = /(?:(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]){1,256}|[\x80-\xff]/g;
function toText(bytes) {
    if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        return bytes.toString();
    return bytes
        .toString('latin1')
        .replace(NOT_ASCII, (run) => run.length === 1
        ? String.fromCharCode(STRAY_BASE + run.charCodeAt(0))
        : Buffer.from(run, 'latin1').toString());
}
function toBytes(text) {
    if (text.isWellFormed())
        return Buffer.from(text);
    const parts = text.split(/([\udc80-\udcff])/u);
    return Buffer.concat(parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))));
}
/** Shares the memory of bytes. */
function asBytes(data = '') {
    return typeof data === 'string'
        ? toBytes(data)
        : Buffer.from(data.buffer, data.byteOffset, data.byteLength);
}
/** A path or an argument as the system takes it: bytes only where a string would lose some. */
function toNative(text) {
    return text.isWellFormed() ? text : toBytes(text);
}
function countNewlines(bytes, start = 0, end = bytes.length) {
    let count = 0;
    for (let at = start; at < end; at++)
        if (bytes[at] === LF)
            count++;
    return count;
}
/** The offset at which the line holding `offset` starts. */
function lineStart(bytes, offset) {
    return offset === 0 ? 0 : bytes.lastIndexOf(LF, offset - 1) + 1;
}
/** The offset just past the line holding `offset`, with its newline. */
function lineEnd(bytes, offset) {
    return bytes.indexOf(LF, offset) + 1 || bytes.length;
}

;// CONCATENATED MODULE: ./build/txtar/archive.js
// The txtar format: a comment, then sections that each follow a `-- name --` line.

const OPEN = Buffer.from('-- ');
const NEWLINE = Buffer.of(LF);
/** Any bytes are an archive. As in Go, a last line without a newline gets one. */
function parse(bytes) {
    const sections = [];
    let marker = findMarker(bytes, 0);
    const comment = withFinalNewline(bytes.subarray(0, marker?.start));
    let line = 1;
    let counted = 0;
    while (marker) {
        line += countNewlines(bytes, counted, marker.start);
        counted = marker.start;
        const next = findMarker(bytes, marker.end);
        const [start, end] = [marker.end, next?.start ?? bytes.length];
        sections.push({
            name: marker.name,
            data: withFinalNewline(bytes.subarray(start, end)),
            line,
            start,
            end,
        });
        marker = next;
    }
    return { comment, sections };
}
/** The inverse of `parse`, provided that no data holds a marker line. */
function format(archive) {
    const sections = archive.sections.flatMap(({ name, data }) => [
        toBytes(`-- ${name} --\n`),
        withFinalNewline(data),
    ]);
    return Buffer.concat([withFinalNewline(archive.comment), ...sections]);
}
/** Gives some sections of `parse(bytes)` new data and changes no other byte. */
function replaceSections(bytes, changes) {
    const parts = [];
    let kept = 0;
    for (const [section, data] of [...changes].sort(([a], [b]) => a.start - b.start)) {
        parts.push(withFinalNewline(bytes.subarray(kept, section.start)), data);
        kept = section.end;
    }
    return Buffer.concat([...parts, bytes.subarray(kept)]);
}
/** Whether a marker with this name reads back as it. */
function isSectionName(name) {
    return name !== '' && name === name.trim() && !name.includes('\n');
}
function hasMarker(data) {
    return findMarker(data, 0) !== undefined;
}
function findMarker(bytes, from) {
    for (let start = bytes.indexOf(OPEN, from); start >= 0;) {
        const end = lineEnd(bytes, start);
        const name = start === 0 || bytes[start - 1] === LF ? markerName(bytes, start, end) : '';
        if (name)
            return { name, start, end };
        start = bytes.indexOf(OPEN, end);
    }
    return undefined;
}
function markerName(bytes, start, end) {
    const lineBreak = bytes[end - 1] !== LF ? 0 : bytes[end - 2] === CR ? 2 : 1;
    const rest = toText(bytes.subarray(start + OPEN.length, end - lineBreak));
    return rest.endsWith(' --') ? rest.slice(0, -3).trim() : '';
}
function withFinalNewline(data) {
    return data.length === 0 || data[data.length - 1] === LF ? data : Buffer.concat([data, NEWLINE]);
}

;// CONCATENATED MODULE: ./build/txtar/file-system.js
// A read-only view of an archive as a tree of files. Its types are public, and name none of Node's.
/**
 * Paths are relative, with `/` between parts and no `.` or `..` among them. Errors have a `code`, as those of
 * `node:fs` do: `EINVAL`, `ENOENT`, `EISDIR`, `ENOTDIR`, or `ESTALE` once the archive's sections have been changed.
 */
class ArchiveFileSystem {
    #archive;
    #snapshot;
    #files = new Map();
    #folders = new Map([['.', new Set()]]);
    /** Throws if a section's name is invalid, is used twice, or is also a directory. */
    constructor(archive) {
        this.#archive = archive;
        this.#snapshot = archive.sections.map(({ name, data }) => ({ name, data }));
        for (const { name, data } of archive.sections) {
            if (name === '.' || !isValid(name))
                throw fault('EINVAL', name, 'is not a valid name for a section');
            if (this.#files.has(name))
                throw fault('EINVAL', name, 'is the name of two sections');
            this.#files.set(name, { data, copy: Uint8Array.from(data) });
            for (let child = name; child !== '.'; child = parentOf(child)) {
                const siblings = this.#folders.get(parentOf(child)) ?? new Set();
                this.#folders.set(parentOf(child), siblings.add(child));
            }
        }
        for (const name of this.#files.keys()) {
            if (this.#folders.has(name))
                throw fault('EINVAL', name, 'is both a file and a directory');
        }
    }
    /** A copy of the file's bytes. */
    read(path) {
        const file = this.stat(path).kind === 'file' ? this.#files.get(path) : undefined;
        if (!file)
            throw fault('EISDIR', path, 'is a directory');
        if (Buffer.compare(file.data, file.copy) !== 0)
            throw fault('ESTALE', path, 'was changed after the view was made');
        return file.copy.slice();
    }
    stat(path) {
        const { sections } = this.#archive;
        const isIntact = sections.length === this.#snapshot.length &&
            this.#snapshot.every(({ name, data }, at) => sections[at]?.name === name && sections[at].data === data);
        if (!isIntact)
            throw fault('ESTALE', path, 'is in an archive that was changed after the view was made');
        if (!isValid(path))
            throw fault('EINVAL', path, 'is not a valid path');
        if (!this.#files.has(path) && !this.#folders.has(path))
            throw fault('ENOENT', path, 'does not exist');
        return this.#entry(path);
    }
    /** A directory's entries, sorted by name. */
    list(path = '.') {
        if (this.stat(path).kind === 'file')
            throw fault('ENOTDIR', path, 'is not a directory');
        return this.#children(path);
    }
    /** Everything below a directory, sorted, with each directory before what it holds. */
    walk(path = '.') {
        const expand = (entry) => [
            entry,
            ...this.#children(entry.path).flatMap(expand),
        ];
        return this.list(path).flatMap(expand);
    }
    #children(path) {
        return [...(this.#folders.get(path) ?? [])].sort().map((child) => this.#entry(child));
    }
    #entry(path) {
        const size = this.#files.get(path)?.copy.length;
        return {
            path,
            name: path.slice(path.lastIndexOf('/') + 1),
            kind: size === undefined ? 'directory' : 'file',
            size: size ?? 0,
        };
    }
}
function isValid(path) {
    return path === '.' || path.split('/').every((part) => part !== '' && part !== '.' && part !== '..');
}
function parentOf(path) {
    return path.includes('/') ? path.slice(0, path.lastIndexOf('/')) : '.';
}
function fault(code, path, what) {
    return Object.assign(new Error(`${JSON.stringify(path)} ${what}`), { code });
}

;// CONCATENATED MODULE: ./build/library/txtar.js
// The entry point of `txtest/txtar`. Everything exported here is kept in every later release.



/** Any bytes are an archive. The parts share the memory of the bytes given. */
function txtar_parse(archive) {
    const { comment, sections } = parse(asBytes(archive));
    return { comment, sections: sections.map(({ name, data, line }) => ({ name, data, line })) };
}
/** Each part gets a final newline if it lacks one. Throws if the result would not parse back into those parts. */
function txtar_format(archive) {
    const comment = asBytes(archive.comment ?? '');
    const sections = archive.sections.map(({ name, data }) => ({ name, data: asBytes(data) }));
    if (hasMarker(comment))
        throw new Error('the comment has a line that reads as a marker');
    for (const { name, data } of sections) {
        if (!isSectionName(name))
            throw new Error(`${JSON.stringify(name)} cannot be the name of a section`);
        if (hasMarker(data))
            throw new Error(`the section ${name} has a line that reads as a marker`);
    }
    return format({ comment, sections });
}

var __webpack_exports__ArchiveFileSystem = __webpack_exports__.QM;
var __webpack_exports__format = __webpack_exports__.GP;
var __webpack_exports__parse = __webpack_exports__.qg;
export { __webpack_exports__ArchiveFileSystem as ArchiveFileSystem, __webpack_exports__format as format, __webpack_exports__parse as parse };
