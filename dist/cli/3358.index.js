"use strict";
exports.id = 3358;
exports.ids = [3358];
exports.modules = {

/***/ 8412:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ renderOutput),
/* harmony export */   OE: () => (/* binding */ cramExpectedLine),
/* harmony export */   Pt: () => (/* binding */ isPattern),
/* harmony export */   gp: () => (/* binding */ spellOutput),
/* harmony export */   gs: () => (/* binding */ hasSuffix)
/* harmony export */ });
/* harmony import */ var _match_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1454);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4478);
/* harmony import */ var _util_expand_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7681);
/* harmony import */ var _kit_line_list_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1325);





const ESC = ' (esc)';
const NO_EOL = ' (no-eol)';
const [TAB, SPACE, TILDE] = [0x09, 0x20, 0x7e];
/** It is part of many an emoji, such as the check mark. */
const EMOJI_STYLE = 0xfe0f;
/** The bytes that have a letter after the backslash. */
const WRITTEN = { [_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .BACKSLASH */ .r_]: _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .BACKSLASH */ .r_, [TAB]: 0x74, [_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.CR]: 0x72 };
const READ = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ESCAPE = /\\(x[\da-fA-F]{2}|[0-7]{1,3}|[abfnrtv\\'"])/g;
const SYNTAX = /^[$>](?= )|(?<= )\((?=(?:re|glob)\)$)/g;
/** What the eye cannot tell from nothing or from a space. */
const UNPRINTABLE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u;
const NOT_ASCII = /[^ -~]/;
/** The lines are printable text. A CR ends a line too, but is no newline. */
function renderOutput(output) {
    return (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_3__/* .outputLines */ .jE)(output, (start, lineEnd) => {
        const end = output[lineEnd - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.LF ? lineEnd - 1 : lineEnd;
        const suffix = end === lineEnd ? NO_EOL : '';
        let at = start;
        for (let width; at < end && (width = printableAt(output, at)) > 0;)
            at += width;
        if (at < end)
            return escaped(output, start, end, suffix + ESC, printableAt);
        const text = (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_3__/* .textBetween */ .Ie)(output, start, end) + suffix;
        // Only the ASCII that cram leaves as it is may look like an escaped line.
        const isAmbiguous = text.endsWith(ESC) && NOT_ASCII.test(text);
        return isAmbiguous ? escaped(output, start, end, ESC, printableAt) : text;
    });
}
/** By code point: 1 if it is printable, 2 if not, and 0 until it is first met. */
let known;
/** The length of the printable character at that offset, or 0. */
function printableAt(bytes, at) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80)
        return asciiAt(bytes, at);
    const length = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .sequenceLength */ .CO)(bytes, at);
    if (length === 0)
        return 0;
    let code = lead & (0x7f >> length);
    for (let i = 1; i < length; i++)
        code = (code << 6) | ((bytes[at + i] ?? 0) & 0x3f);
    known ??= new Uint8Array(0x110000);
    known[code] ||= UNPRINTABLE.test(String.fromCodePoint(code)) && code !== EMOJI_STYLE ? 2 : 1;
    return known[code] === 1 ? length : 0;
}
function asciiAt(bytes, at) {
    const byte = bytes[at] ?? 0;
    return byte >= SPACE && byte <= TILDE ? 1 : 0;
}
/** A rendered line as cram itself writes it, in ASCII alone. */
function inAscii(line) {
    const bytes = Buffer.from(unescaped(byteText(line)), 'latin1');
    return escaped(bytes, 0, bytes.length, ESC, asciiAt);
}
/** One character for each byte. */
function byteText(text) {
    return NOT_ASCII.test(text) ? (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(text).toString('latin1') : text;
}
function escaped(output, start, end, suffix, plainAt) {
    const result = Buffer.allocUnsafe(4 * (end - start) + suffix.length);
    let size = 0;
    for (let at = start, plainTo = start; at < end; at++) {
        const byte = output[at] ?? 0;
        const letter = WRITTEN[byte];
        if (at >= plainTo)
            plainTo = at + plainAt(output, at);
        if (letter)
            result[size++] = _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .BACKSLASH */ .r_;
        if (letter || at < plainTo)
            result[size++] = letter ?? byte;
        else
            size = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .writeHexEscape */ .gK)(result, size, byte);
    }
    return result.toString('utf8', 0, size + result.write(suffix, size));
}
/** A rendered line, in a form that is read neither as shell text nor as a pattern. */
function spellOutput(line) {
    if (!line.startsWith('$ ') && !line.startsWith('> ') && !isPattern(line))
        return line;
    if (line.endsWith(ESC))
        return line.replace(SYNTAX, hexEscape);
    return line.replaceAll('\\', '\\\\').replace(SYNTAX, hexEscape) + ESC;
}
function isPattern(text) {
    return text.endsWith(' (re)') || text.endsWith(' (glob)');
}
function hasSuffix(text) {
    return isPattern(text) || text.endsWith(ESC) || text.endsWith(NO_EOL);
}
function cramExpectedLine(line, text, signal) {
    let literal;
    const pattern = patternOf(text);
    const fits = async (source, actual) => {
        try {
            // Alone first, because the group around it would mend a pattern such as `a)(b`.
            await (0,_match_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .findMatches */ .Np)(source, _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY */ .wg, 'any', signal);
            return (await (0,_match_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .findMatches */ .Np)(`\\A(?:${source})\\z`, (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(actual), 'any', signal)).count > 0;
        }
        catch (error) {
            if (signal.aborted || !(error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TestError */ .xA))
                throw error;
            expected.error = error.diagnostic;
            return false;
        }
    };
    const expected = {
        line,
        text,
        pattern: () => linePattern(text),
        matches(actual) {
            if (text === actual)
                return true;
            literal ??= unescaped(byteText(text));
            // No escape is longer than four characters, so a huge line need not be decoded.
            const mayBeEqual = actual.length <= 4 * literal.length + ESC.length;
            if (mayBeEqual) {
                const bytes = byteText(actual);
                if (literal === bytes || literal === unescaped(bytes))
                    return true;
            }
            if (pattern === undefined || expected.error)
                return false;
            if (!NOT_ASCII.test(actual))
                return fits(pattern, actual);
            // A pattern that was written for cram spells UTF-8 in escapes.
            return fits(pattern, actual).then((isMet) => isMet || fits(pattern, inAscii(actual)));
        },
    };
    return expected;
}
/** Any part of a regular expression but a plain character counts as a wildcard, and a group as one. */
const REGEXP_SYNTAX = /\\([^\w])(?![*+?{])|(?:\\.|\[\^?\]?(?:\\.|[^\]])*\]|\(.*\)|[.^$|])(?:[*+?]|\{[\d,]*\})*|.(?:[*+?]|\{[\d,]*\})+/g;
function linePattern(text) {
    const [, body, suffix] = /^(.*)( \((?:glob|re)\))$/s.exec(text) ?? [];
    if (body === undefined)
        return undefined;
    return suffix === ' (re)'
        ? { text: body, suffix, syntax: REGEXP_SYNTAX, quote: _util_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .quotePattern */ .z }
        : { text: body, suffix, syntax: /\\([*?\\])|[*?]/g, quote: (plain) => plain.replace(/[*?\\]/g, '\\$&') };
}
/** In Go's syntax. */
function patternOf(text) {
    if (text.endsWith(' (glob)')) {
        return text
            .slice(0, -' (glob)'.length)
            .replace(/\\[*?\\]|[^]/gu, (part) => part === '*' ? '.*' : part === '?' ? '.' : (0,_util_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .quotePattern */ .z)(part.replace(/^\\(?=.)/, '')));
    }
    if (!text.endsWith(' (re)'))
        return undefined;
    // Python's spellings of the end of the text and of a repeat from zero.
    return text
        .slice(0, -' (re)'.length)
        .replace(/\\.|\{,(?=\d*\})/g, (part) => (part === '\\Z' ? '\\z' : part === '{,' ? '{0,' : part));
}
function hexEscape(char) {
    return `\\x${char.charCodeAt(0).toString(16)}`;
}
/** One character for each byte. */
function unescaped(line) {
    if (!line.endsWith(ESC))
        return line;
    const text = line.slice(0, -ESC.length);
    const result = Buffer.allocUnsafe(text.length);
    let [size, kept] = [0, 0];
    for (const { 0: whole, 1: code = '', index } of text.matchAll(ESCAPE)) {
        while (kept < index)
            result[size++] = text.charCodeAt(kept++);
        if (code.startsWith('x'))
            result[size++] = parseInt(code.slice(1), 16);
        else
            result[size++] = /^\d/.test(code) ? parseInt(code, 8) & 0xff : (READ[code] ?? code).charCodeAt(0);
        kept += whole.length;
    }
    return result.toString('latin1', 0, size) + text.slice(kept);
}


/***/ }),

/***/ 1275:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ refuseDirective),
/* harmony export */   d: () => (/* binding */ mercurialNote)
/* harmony export */ });
const FEATURES = String.raw `(?:[ \t]+[\w.+-]+)+\s*$`;
const DIRECTIVE = new RegExp(String.raw `^#(?:(?:require|if)(?=${FEATURES})|testcases(?=\s+\S)|(?:else|endif)(?=\s*$))`);
/** Read as prose, a directive would let a test pass on commands or cases that its author did not mean to run. */
function refuseDirective(harness, line, text) {
    const name = DIRECTIVE.exec(text)?.[0];
    if (!name)
        return;
    // A sentence may start so too.
    if (name === '#if' && text.trim().split(/\s+/).length > 2 && !harness.source.includes('\n#endif'))
        return;
    throw harness.syntaxError(line, `${name} is a directive of Mercurial's test runner, which txtest does not support`, name === '#testcases'
        ? 'use variants to run a test once for each set of variables'
        : 'write the condition in shell; exit 80 skips the test', 'if the line is prose, put a space after the #');
}
/** Ends the message about an expected line that was not met. To cram these are output, so they cannot be refused. */
function mercurialNote(text) {
    const marker = /^>>>(?= )|(?<= )\((?:\?|[\w. -]{1,200} !)\)$/.exec(text)?.[0];
    return marker ? `; its ${marker} is plain text, because Mercurial's syntax is not supported` : '';
}


/***/ }),

/***/ 5320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ parseCram),
/* harmony export */   _: () => (/* binding */ indentOf)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3506);
/* harmony import */ var _kit_line_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1325);
/* harmony import */ var _dune_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3265);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8412);
/* harmony import */ var _mercurial_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1275);
// Reads a cram file into commands, each with the lines that it must print.






const SPACE = 0x20;
/** A prompt after anything that looks like an indent, such as the no-break spaces of a web page. */
const PROMPT = /^([\s\u200b]+)([$>])\s/;
/** Two spaces, unless no command has that indent. */
function indentOf(source) {
    let least;
    for (let at = source.indexOf(' $ '); at >= 0 && least !== 2; at = source.indexOf(' $ ', at + 2)) {
        let start = at;
        while (source[start - 1] === SPACE)
            start--;
        const width = at + 1 - start;
        if (start === 0 || source[start - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF)
            least = width === 2 ? 2 : Math.min(width, least ?? width);
    }
    return ' '.repeat(least ?? 2);
}
async function parseCram(harness, indent, isDune = (0,_dune_project_js__WEBPACK_IMPORTED_MODULE_2__/* .duneProjectOf */ .rB)(harness.task.path) !== undefined) {
    const { test } = harness;
    const lines = (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_1__/* .textLines */ .Fy)(harness.source);
    const commands = [];
    let open;
    let hasCr = false;
    await (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_1__/* .eachIndex */ .c3)(0, lines.length, test.signal, (index) => {
        const line = index + 1;
        const source = lines.at(index) ?? '';
        const text = source.slice(indent.length);
        if (!hasCr && source.endsWith('\r') && source.startsWith(indent)) {
            hasCr = true;
            harness.hint(`the file has mixed line endings, so the CR that ends line ${line} is part of its text; save it with LF or CRLF throughout`);
        }
        if (!source.startsWith(indent)) {
            if (!isDune)
                (0,_mercurial_js__WEBPACK_IMPORTED_MODULE_4__/* .refuseDirective */ .K)(harness, line, source);
            warnOfProse(harness, line, source, indent, open?.count === 0);
            open = undefined;
        }
        else if (text.startsWith('$ ')) {
            commands.push((open = { line, lastLine: line, script: `${text.slice(2)}\n`, count: 0, isDune }));
        }
        else if (!open) {
            const hint = 'output goes directly under its command, and an empty line of output needs the indent too';
            throw harness.syntaxError(line, `this indented line belongs to no command${(0,_mercurial_js__WEBPACK_IMPORTED_MODULE_4__/* .mercurialNote */ .d)(text)}`, hint);
        }
        else if (isDune ? open.count > 0 || !/^>(?: |$)/.test(text) : !text.startsWith('> ')) {
            open.count++;
            open.isDune &&= !(0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .hasSuffix */ .gs)(text);
        }
        else if (open.count > 0) {
            const hint = 'to expect output that starts with >, write \\x3e and end the line with (esc)';
            throw harness.syntaxError(line, 'a command cannot continue after its output', hint);
        }
        else {
            open.script += `${text.slice(2)}\n`;
            open.lastLine = line;
        }
    });
    // Only patterns are kept, because they remember their errors.
    const patterns = new Map();
    const expectedOn = (line, isLiteral) => {
        const text = lines.at(line - 1)?.slice(indent.length) ?? '';
        if (isLiteral)
            return { line, text, matches: (actual) => actual === text };
        const expected = patterns.get(line) ?? (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .cramExpectedLine */ .OE)(line, text, test.signal);
        if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(expected.text))
            patterns.set(line, expected);
        return expected;
    };
    return commands.map(({ count, ...command }) => ({
        ...command,
        expected: (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_1__/* .lineList */ .XA)(count, (at) => expectedOn(command.lastLine + 1 + at, command.isDune)),
    }));
}
/** A `>` that is indented with spaces alone may be a quotation, so only one with another indent counts. */
function warnOfProse({ test }, line, source, indent, mayContinue) {
    const [, space = '', prompt] = PROMPT.exec(source) ?? [];
    if (!(prompt === '$' || (mayContinue && /[^ ]/.test(space))))
        return;
    const code = /[^ \t]/.exec(space)?.[0].charCodeAt(0).toString(16).toUpperCase();
    const odd = code ? `, and this one has U+${code.padStart(4, '0')}` : '';
    const message = `this line is prose, and is not run: a command's indent is ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(indent.length, 'space')}${odd}`;
    test.warn({ code: 'never-runs', message }, line);
}


/***/ }),

/***/ 1325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ LineWriter),
/* harmony export */   Fy: () => (/* binding */ textLines),
/* harmony export */   Ie: () => (/* binding */ textBetween),
/* harmony export */   XA: () => (/* binding */ lineList),
/* harmony export */   c3: () => (/* binding */ eachIndex),
/* harmony export */   jE: () => (/* binding */ outputLines),
/* harmony export */   su: () => (/* binding */ concatLists)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
/* harmony import */ var _util_event_loop_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5892);
// Lines that are read or written one at a time, since millions of strings would cost many times their text.


function lineList(length, make) {
    return { length, at: (index) => (index < length ? make(index) : undefined) };
}
function concatLists(first, ...others) {
    return others.reduce((head, tail) => lineList(head.length + tail.length, (at) => at < head.length ? head.at(at) : tail.at(at - head.length)), first);
}
/** The lines of a text, without their newlines. */
function textLines(bytes) {
    return listOf(bytes, new _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .LineIndex */ .rr(bytes), (start, end) => textBetween(bytes, start, bytes[end - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF ? end - 1 : end));
}
/** The lines of output, which end at LF, CRLF or CR. `read` gets the offsets of one, with its line ending. */
function outputLines(bytes, read) {
    return listOf(bytes, new _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .LineIndex */ .rr(bytes, bytes.includes(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR) ? endAtCrOrLf : undefined), read);
}
function textBetween(bytes, start, end) {
    // A native call costs more than a few ASCII characters do.
    let text = '';
    for (let at = start; at < end; at++) {
        const byte = bytes[at] ?? 0;
        if (byte > 0x7f || end - start > 12)
            return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes.subarray(start, end));
        text += String.fromCharCode(byte);
    }
    return text;
}
function listOf(bytes, index, read) {
    // A line is often asked for several times in a row, and it may be huge.
    let [lastAt, last] = [-1, ''];
    return lineList(bytes.length && index.count(), (at) => {
        if (at !== lastAt)
            last = read(index.start(at + 1), index.start(at + 2));
        lastAt = at;
        return last;
    });
}
function endAtCrOrLf(bytes, offset) {
    for (let at = offset; at < bytes.length; at++) {
        if (bytes[at] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF || (bytes[at] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.CR && bytes[at + 1] !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF))
            return at + 1;
    }
    return bytes.length;
}
/** Collects lines as bytes, up to a limit. */
class LineWriter {
    limit;
    #bytes = Buffer.allocUnsafe(1024);
    #size = 0;
    constructor(limit) {
        this.limit = limit;
    }
    get size() {
        return this.#size;
    }
    get bytes() {
        return this.#bytes.subarray(0, this.#size);
    }
    /** False if the line was cut at the limit. */
    add(line, indent = '') {
        return this.#write(indent) && this.#write(line) && this.#write('\n');
    }
    #write(whole) {
        const room = this.limit - this.#size;
        const text = whole.slice(0, room);
        // Room that is never written takes no memory, so large steps are cheaper than many copies.
        const needed = this.#size + 3 * text.length;
        if (needed > this.#bytes.length) {
            const larger = Buffer.allocUnsafe(Math.max(needed + 3, Math.min(32 * needed, this.limit + 1024)));
            this.#bytes.copy(larger, 0, 0, this.#size);
            this.#bytes = larger;
        }
        if (text.length === 1 && text < '\x80')
            this.#bytes[this.#size++] = text.charCodeAt(0);
        else if (!text.isWellFormed())
            this.#size += (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(text).copy(this.#bytes, this.#size);
        else if (text !== '')
            this.#size += this.#bytes.write(text, this.#size);
        this.#size = Math.min(this.#size, this.limit);
        return whole.length <= room;
    }
}
/** Calls `visit` with each index from `from` up to `to`, or until it gives false. Returns where it stopped. */
async function eachIndex(from, to, signal, visit) {
    for (let index = from; index < to; index++) {
        const result = visit(index);
        if ((result instanceof Promise ? await result : result) === false)
            return index;
        // Other tests, time-outs and signals get their turn. A look at the clock costs more than a plain line does.
        if (result instanceof Promise || index % 256 === 255) {
            await (0,_util_event_loop_js__WEBPACK_IMPORTED_MODULE_1__/* .yieldIfDue */ .H)();
            signal.throwIfAborted();
        }
    }
    return to;
}


/***/ }),

/***/ 5179:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ trimStart),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G7: () => (/* binding */ withoutCr),
/* harmony export */   I3: () => (/* binding */ hasText),
/* harmony export */   cT: () => (/* binding */ joinLines),
/* harmony export */   s8: () => (/* binding */ trimEnd),
/* harmony export */   yK: () => (/* binding */ addNewline)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
// Text as lines.

/** A final newline ends the last line, and starts no other. */
function linesOf(text) {
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
function joinLines(lines) {
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(lines.length === 0 ? '' : `${lines.join('\n')}\n`);
}
function hasText(text) {
    return (typeof text === 'string' ? text.trim() : trimEnd(text)).length > 0;
}
/** White space is decoded this many bytes at a time, so that trimming never reads the whole of a large text. */
const TRIM_STEP = 1024;
/** As the method of strings. */
function trimStart(bytes) {
    for (let start = 0;;) {
        const text = bytes.toString('utf8', start, start + TRIM_STEP);
        const space = Buffer.byteLength(text.slice(0, text.length - text.trimStart().length));
        if (space === 0)
            return bytes.subarray(start);
        start += space;
    }
}
function trimEnd(bytes) {
    for (let end = bytes.length;;) {
        const text = bytes.toString('utf8', Math.max(0, end - TRIM_STEP), end);
        const space = Buffer.byteLength(text.slice(text.trimEnd().length));
        if (space === 0)
            return bytes.subarray(0, end);
        end -= space;
    }
}
function addNewline(bytes) {
    return Buffer.concat([bytes, Buffer.of(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF)]);
}
/** Expected files lose their CRs when they are read, so output must too. */
function withoutCr(bytes) {
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceBytes */ .kS)(bytes, '\r\n', '\n');
}


/***/ }),

/***/ 5995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ WildcardKeeper)
/* harmony export */ });
// Rewrites an expected line for new output without losing its wildcards, which stand for what differs in every run.
const WORDS = /\p{L}+|\p{N}+|\s+|[^]/gu;
const IS_WORD = /[\p{L}\p{N}]/u;
/** These keep the work for one line of output small, however much has changed. */
const [MAX_LINE, MAX_WAITING, MAX_TRIES] = [1000, 20, 200];
/**
 * Any number of new words is rather written out than an old one lost, which would let a wildcard swallow them. A word
 * is rather replaced than dropped.
 */
const COST = { insert: 1, replace: 2 * MAX_LINE, remove: 3 * MAX_LINE };
/** A time, a version, an id or a path has one of these. */
const VARIES = /[\p{N}/\\]/u;
/** It is given a run of expected lines that no longer match, and the lines of output that take their place. */
class WildcardKeeper {
    #waiting = [];
    #tries = 0;
    clear() {
        if (this.#waiting.length > 0)
            this.#waiting = [];
    }
    add(pattern) {
        if (!pattern || pattern.text.length > MAX_LINE || this.#waiting.length === MAX_WAITING)
            return;
        const tokens = tokensOf(pattern);
        if (tokens.some(({ plain }) => !plain))
            this.#waiting.push({ pattern, tokens });
        this.#tries = 0;
    }
    /** This gives the expected line for `line`, if that is one of the waiting lines with a few words changed. */
    respell(line) {
        if (this.#waiting.length === 0 || line.length > MAX_LINE || this.#tries++ >= MAX_TRIES)
            return undefined;
        const words = line.match(WORDS) ?? [];
        const [best] = this.#waiting
            .flatMap(({ pattern, tokens }, at) => {
            const fitted = fit(tokens, words, pattern);
            return fitted ? { ...fitted, at } : [];
        })
            .sort((a, b) => a.cost - b.cost);
        if (best)
            this.#waiting.splice(0, best.at + 1);
        return best?.text;
    }
}
function tokensOf({ text, syntax }) {
    const tokens = [];
    const addPlain = (plain) => {
        for (const word of plain.match(WORDS) ?? [])
            tokens.push({ written: word, plain: word });
    };
    let at = 0;
    for (const { 0: written, 1: plain, index } of text.matchAll(syntax)) {
        addPlain(text.slice(at, index));
        const last = tokens.at(-1);
        if (plain === undefined && last && last.plain === undefined)
            last.written += written;
        else
            tokens.push({ written, plain });
        at = index + written.length;
    }
    addPlain(text.slice(at));
    return tokens;
}
/** The fewest edits to the plain tokens, with each wildcard taking any words. Undefined for a different line altogether. */
function fit(tokens, words, pattern) {
    const width = words.length + 1;
    const costs = new Uint32Array((tokens.length + 1) * width);
    const cost = (t, w) => costs[t * width + w] ?? 0;
    /** The ways on from a place, the preferred first: how many tokens and words each takes, and its price. */
    const moves = (t, w) => {
        const [token, word] = [tokens[t], words[w]];
        if (!token)
            return word === undefined ? [] : [[0, 1, COST.insert]];
        if (token.plain === undefined)
            return word === undefined
                ? [[1, 0, 0]]
                : [
                    [0, 1, 0],
                    [1, 0, 0],
                ];
        if (token.plain === '')
            return [[1, 0, 0]];
        if (word === undefined)
            return [[1, 0, COST.remove]];
        const isAlike = IS_WORD.test(token.plain) === IS_WORD.test(word);
        const replace = token.plain === word ? 0 : isAlike ? COST.replace : COST.remove + COST.insert;
        return [
            [1, 1, replace],
            [0, 1, COST.insert],
            [1, 0, COST.remove],
        ];
    };
    for (let t = tokens.length; t >= 0; t--)
        for (let w = words.length - (t === tokens.length ? 1 : 0); w >= 0; w--)
            costs[t * width + w] = Math.min(...moves(t, w).map(([dt, dw, price]) => price + cost(t + dt, w + dw)));
    let [text, swallowed, kept] = ['', '', 0];
    for (let [t, w] = [0, 0]; t < tokens.length || w < words.length;) {
        const [dt = 1, dw = 1] = moves(t, w).find(([a, b, price]) => price + cost(t + a, w + b) === cost(t, w)) ?? [];
        const [token, word = ''] = [tokens[t], words[w]];
        if (token && !token.plain) {
            if (dt)
                text += token.written;
            swallowed += dt ? ' ' : word;
        }
        else if (dt && dw && token?.plain === word) {
            text += token.written;
            if (IS_WORD.test(word))
                kept++;
        }
        else if (dw) {
            const quoted = pattern.quote(word);
            if (quoted === undefined)
                return undefined;
            text += quoted;
        }
        [t, w] = [t + dt, w + dw];
    }
    const wordCount = tokens.filter(({ plain = '' }) => IS_WORD.test(plain)).length;
    const total = cost(0, 0);
    // With no word in common, only what the wildcards take can show that it is the same line, and not a new message.
    const isSameLine = kept > 0 ? 2 * kept >= wordCount : total <= COST.replace && seemsToVary(swallowed);
    // With no edit at all, it is the wildcard itself that does not match.
    return isSameLine && total > 0 ? { text: text + (pattern.suffix ?? ''), cost: total } : undefined;
}
function seemsToVary(text) {
    const pieces = text.trim().split(/\s+/);
    return 2 * pieces.filter((piece) => VARIES.test(piece)).length >= pieces.length;
}


/***/ })

};
;