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
;// CONCATENATED MODULE: ./build/util/bytes.js
// Bytes ⇄ strings without loss: a byte that is not UTF-8 becomes a lone surrogate, U+DC80 to U+DCFF.
// Large text is rewritten by loops over its bytes, because `replace` and `split` take tens of bytes for each match.
// A loop allocates room for its worst case, of which the pages that it never writes take no memory.

const EMPTY = Buffer.alloc(0);
const LF = 0x0a;
const CR = 0x0d;
const BACKSLASH = 0x5c;
const STRAY_BASE = 0xdc00;
const HEX_DIGITS = '0123456789abcdef';
/** The length of the UTF-8 sequence that starts at `at`, or 0 if it is not well formed. */
function sequenceLength(bytes, at) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80)
        return 1;
    const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (at + length > bytes.length)
        return 0;
    // The second byte rules out overlong forms, surrogates, and what is beyond Unicode.
    let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (let i = 1; i < length; i++, low = 0x80, high = 0xbf) {
        const byte = bytes[at + i] ?? 0;
        if (byte < low || byte > high)
            return 0;
    }
    return length;
}
function toText(bytes) {
    if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        return bytes.toString();
    const units = Buffer.allocUnsafe(2 * bytes.length);
    let size = 0;
    const put = (unit) => {
        units[size++] = unit & 0xff;
        units[size++] = unit >> 8;
    };
    for (let at = 0; at < bytes.length;) {
        const length = sequenceLength(bytes, at);
        let code = bytes[at++] ?? 0;
        if (length === 0)
            code += STRAY_BASE;
        if (length > 1)
            code &= 0x7f >> length;
        for (let i = 1; i < length; i++)
            code = (code << 6) | ((bytes[at++] ?? 0) & 0x3f);
        if (code > 0xffff)
            put(0xd7c0 + (code >> 10));
        put(code > 0xffff ? 0xdc00 + (code & 0x3ff) : code);
    }
    return units.toString('utf16le', 0, size);
}
function toBytes(text) {
    if (text.isWellFormed())
        return Buffer.from(text);
    // Encoding gives each lone surrogate three bytes, so the stray bytes can take their places from left to right.
    const bytes = Buffer.from(text);
    let size = 0;
    for (let at = 0, from = 0; at < text.length; at++) {
        const code = text.codePointAt(at) ?? 0;
        const end = from + (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);
        if (code >= STRAY_BASE + 0x80 && code <= STRAY_BASE + 0xff)
            bytes[size++] = code - STRAY_BASE;
        else
            while (from < end)
                bytes[size++] = bytes[from++] ?? 0;
        from = end;
        if (code > 0xffff)
            at++;
    }
    return bytes.subarray(0, size);
}
/** Replaces every `from`, which must not be empty. Returns `bytes` itself if there is none. */
function replaceBytes(bytes, from, to) {
    const [old, fresh] = [toBytes(from), toBytes(to)];
    if (!bytes.includes(old))
        return bytes;
    const result = Buffer.allocUnsafe(Math.ceil(bytes.length * Math.max(1, fresh.length / old.length)));
    let size = 0;
    for (let at = 0; at < bytes.length;) {
        let same = 0;
        while (same < old.length && bytes[at + same] === old[same])
            same++;
        if (same < old.length)
            result[size++] = bytes[at++] ?? 0;
        else {
            for (let i = 0; i < fresh.length; i++)
                result[size++] = fresh[i] ?? 0;
            at += same;
        }
    }
    return result.subarray(0, size);
}
/** Writes a byte as `\xNN`, and returns the offset after that. */
function writeHexEscape(target, at, byte) {
    target[at] = BACKSLASH;
    target[at + 1] = 0x78;
    target[at + 2] = HEX_DIGITS.charCodeAt(byte >> 4);
    target[at + 3] = HEX_DIGITS.charCodeAt(byte & 0xf);
    return at + 4;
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
/** The offset at which the line containing `offset` starts. */
function lineStart(bytes, offset) {
    return offset === 0 ? 0 : bytes.lastIndexOf(LF, offset - 1) + 1;
}
/** The offset just past the line containing `offset`, with its newline. */
function lineEnd(bytes, offset) {
    // A native search costs more than a look at a short line.
    const near = Math.min(offset + 16, bytes.length);
    for (let at = offset; at < near; at++)
        if (bytes[at] === LF)
            return at + 1;
    return bytes.indexOf(LF, near) + 1 || bytes.length;
}
/** An index keeps the offset of one line in so many. */
const STRIDE = 64;
/** Finds lines by their numbers, from 1, and reads no further than it must. It is fastest in rising order. */
class LineIndex {
    bytes;
    endOf;
    #starts = [0];
    #line = 1;
    #offset = 0;
    constructor(bytes, endOf = lineEnd) {
        this.bytes = bytes;
        this.endOf = endOf;
    }
    /** The offset at which a line starts; for one past the last, the length. */
    start(line) {
        if (line < 1)
            return this.bytes.length;
        const known = Math.min(Math.floor((line - 1) / STRIDE), this.#starts.length - 1);
        if (line < this.#line || known * STRIDE >= this.#line) {
            this.#line = known * STRIDE + 1;
            this.#offset = this.#starts[known] ?? 0;
        }
        while (this.#line < line && this.#offset < this.bytes.length) {
            this.#offset = this.endOf(this.bytes, this.#offset);
            if (this.#line++ === this.#starts.length * STRIDE)
                this.#starts.push(this.#offset);
        }
        return this.#offset;
    }
    count() {
        this.start(this.bytes.length + 1);
        return this.#line - 1;
    }
    /** With its newline. */
    text(line) {
        return toText(this.bytes.subarray(this.start(line), this.start(line + 1)));
    }
}
/** Buffers cross between threads as plain byte arrays. */
function asBuffer(value) {
    return value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.byteLength) : value;
}
/** Lines keep their newlines. */
function splitLines(bytes = EMPTY) {
    const text = toText(bytes);
    // Of its final size at once, since an array that grows to millions of lines leaves copies of itself behind.
    const lines = new Array(countNewlines(bytes) + (bytes.length > 0 && bytes.at(-1) !== LF ? 1 : 0));
    for (let line = 0, at = 0; line < lines.length; line++)
        lines[line] = text.slice(at, (at = text.indexOf('\n', at) + 1 || text.length));
    return lines;
}
/** Undefined stands for no file, which is the same only as no file. */
function isSame(a, b) {
    return a && b ? a.equals(b) : a === b;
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
/** The inverse of `parse`, provided that no data contains a marker line. */
function format(archive) {
    const sections = archive.sections.flatMap(({ name, data }) => [
        toBytes(`-- ${name} --\n`),
        withFinalNewline(data),
    ]);
    return Buffer.concat([withFinalNewline(archive.comment), ...sections]);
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
                throw fileError('EINVAL', name, 'is not a valid name for a section');
            if (this.#files.has(name))
                throw fileError('EINVAL', name, 'is the name of two sections');
            this.#files.set(name, { data, copy: Uint8Array.from(data) });
            for (let child = name; child !== '.'; child = parentOf(child)) {
                const siblings = this.#folders.get(parentOf(child)) ?? new Set();
                this.#folders.set(parentOf(child), siblings.add(child));
            }
        }
        for (const name of this.#files.keys()) {
            if (this.#folders.has(name))
                throw fileError('EINVAL', name, 'is both a file and a directory');
        }
    }
    /** A copy of the file's bytes. */
    read(path) {
        const file = this.stat(path).kind === 'file' ? this.#files.get(path) : undefined;
        if (!file)
            throw fileError('EISDIR', path, 'is a directory');
        if (Buffer.compare(file.data, file.copy) !== 0)
            throw fileError('ESTALE', path, 'was changed after the view was made');
        return file.copy.slice();
    }
    stat(path) {
        const { sections } = this.#archive;
        const isIntact = sections.length === this.#snapshot.length &&
            this.#snapshot.every(({ name, data }, at) => sections[at]?.name === name && sections[at].data === data);
        if (!isIntact)
            throw fileError('ESTALE', path, 'is in an archive that was changed after the view was made');
        if (!isValid(path))
            throw fileError('EINVAL', path, 'is not a valid path');
        if (!this.#files.has(path) && !this.#folders.has(path))
            throw fileError('ENOENT', path, 'does not exist');
        return this.#entry(path);
    }
    /** A directory's entries, sorted by name. */
    list(path = '.') {
        if (this.stat(path).kind === 'file')
            throw fileError('ENOTDIR', path, 'is not a directory');
        return this.#children(path);
    }
    /** Everything below a directory, sorted, with each directory before what it contains. */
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
function fileError(code, path, what) {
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
