export const id = 1703;
export const ids = [1703];
export const modules = {

/***/ 20:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ GrowingBytes)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
// Bytes that are added to piece by piece, at a cost that follows their size.

class GrowingBytes {
    #buffer = _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg;
    #size = 0;
    get length() {
        return this.#size;
    }
    /** Later additions never change what this has returned. */
    get bytes() {
        return this.#buffer.subarray(0, this.#size);
    }
    /** The piece is added without any byte that equals `except`. */
    add(piece, except) {
        const needed = this.#size + piece.length;
        if (needed > this.#buffer.length) {
            const larger = Buffer.allocUnsafe(2 * needed);
            this.bytes.copy(larger);
            this.#buffer = larger;
        }
        const buffer = this.#buffer;
        let size = this.#size;
        if (except === undefined || !piece.includes(except))
            size += piece.copy(buffer, size);
        else {
            for (let at = 0; at < piece.length; at++)
                if (piece[at] !== except)
                    buffer[size++] = piece[at] ?? 0;
        }
        this.#size = size;
    }
}


/***/ }),

/***/ 13310:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ PlainText)
/* harmony export */ });
/* harmony import */ var _process_program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2962);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85834);
/* harmony import */ var _growing_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20);
// Takes the escape sequences out of output as it arrives. The text does not depend on where the chunks were cut.



const [BELL, TAB, CANCEL, SUBSTITUTE, ESCAPE, SPACE, DELETE] = [0x07, 0x09, 0x18, 0x1a, 0x1b, 0x20, 0x7f];
const NEWLINE = Buffer.of(_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.LF);
const [BRACKET, LETTER_M, ZERO, SEMICOLON] = [0x5b, 0x6d, 0x30, 0x3b];
const MAX_STYLE_BYTES = 64;
class PlainText {
    /** The text has passed the limit on output, and the rest is missing. */
    overflowed = false;
    #canvas;
    #text = new _growing_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .GrowingBytes */ .v();
    #endsInLine = false;
    #inside;
    /** The end of the last chunk, if it may be the start of a CRLF or a style. */
    #held = _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY */ .wg;
    /** Where the cursor was after the last text, if a sequence may have moved it since. */
    #cursor;
    #hasReturned = false;
    constructor(canvas) {
        this.#canvas = canvas;
    }
    /** Later output never changes what this has returned. */
    get bytes() {
        return this.#text.bytes;
    }
    add(more) {
        const chunk = this.#held.length > 0 ? Buffer.concat([this.#held, more]) : more;
        this.#held = _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY */ .wg;
        for (let at = 0; at < chunk.length;) {
            const start = at;
            if (!this.#inside) {
                while (at < chunk.length && isText(chunk, at))
                    at++;
                if (at > start) {
                    this.#addText(chunk.subarray(start, at));
                    continue;
                }
                const style = styleAt(chunk, at);
                if (style === 'unfinished' || (chunk[at] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.CR && at === chunk.length - 1)) {
                    this.#held = chunk.subarray(at);
                    return;
                }
                if (style !== 'none') {
                    at = style.end;
                    this.#canvas?.write(chunk.subarray(start, at));
                    continue;
                }
            }
            this.#cursor ??= this.#canvas?.cursor;
            do
                this.#skip(chunk[at++] ?? 0);
            while (at < chunk.length && this.#inside);
            this.#canvas?.draw(chunk.subarray(start, at));
        }
    }
    #skip(byte) {
        if (!this.#inside && byte === _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.CR)
            this.#hasReturned = true;
        this.#inside = nextPart(this.#inside, byte);
    }
    #addText(text) {
        if (text[0] !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.LF && text[0] !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.CR)
            this.#append(this.#gap());
        this.#append(text);
        this.#hasReturned = false;
        this.#cursor = undefined;
        this.#canvas?.write(text);
    }
    /** Programs move the cursor in place of spaces and line breaks, so without a gap their words would run together. */
    #gap() {
        const from = this.#cursor;
        const to = from && this.#canvas?.cursor;
        if (from && to?.row === from.row && to.column >= from.column)
            return Buffer.alloc(to.column - from.column, SPACE);
        return this.#endsInLine && (to ?? this.#hasReturned) ? NEWLINE : _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY */ .wg;
    }
    #append(text) {
        this.overflowed ||= this.#text.length + text.length > _process_program_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_OUTPUT */ .R1;
        if (this.overflowed || text.length === 0)
            return;
        this.#text.add(text, _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.CR);
        this.#endsInLine = text.at(-1) !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.LF;
    }
}
/** A style is a sequence that sets colours or the like, and so leaves the cursor where it is. */
function styleAt(chunk, start) {
    if (chunk[start] !== ESCAPE)
        return 'none';
    for (let at = start + 1; at < start + MAX_STYLE_BYTES; at++) {
        const byte = chunk[at];
        if (byte === undefined)
            return 'unfinished';
        if (at > start + 1 && byte === LETTER_M)
            return { end: at + 1 };
        if (at === start + 1 ? byte !== BRACKET : byte < ZERO || byte > SEMICOLON)
            break;
    }
    return 'none';
}
/** A CR counts only as part of a line ending. */
function isText(chunk, at) {
    const byte = chunk[at] ?? 0;
    if (byte >= SPACE)
        return byte !== DELETE;
    return byte === _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.LF || byte === TAB || (byte === _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.CR && chunk[at + 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.LF);
}
function nextPart(part, byte) {
    if (byte === ESCAPE)
        return 'escape';
    // A newline ends a sequence too, so that a stray ESC in a log cannot hide all that follows.
    if (!part || byte === CANCEL || byte === SUBSTITUTE || byte === _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.LF)
        return undefined;
    if (part === 'string')
        return byte === BELL ? undefined : part;
    if (part === 'control')
        return byte >= 0x40 ? undefined : part;
    const character = String.fromCharCode(byte);
    if (part === 'escape' && character === '[')
        return 'control';
    if (part === 'escape' && ']PX^_'.includes(character))
        return 'string';
    return byte >= 0x30 ? undefined : 'intermediate';
}


/***/ }),

/***/ 61703:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  JobReader: () => (/* binding */ JobReader)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/match/explain.js
var explain = __webpack_require__(44445);
;// CONCATENATED MODULE: ./build/match/one-line.js
// Tells the patterns whose matches stay within a line, so that a search of growing text can leave old lines behind.
/** A character or an escape that cannot be a newline, a class of such characters, or a group that sets no `s` flag. */
const PART = /[^\n(\\[]|\\[bBdSw!-/:-@[-`{-~]|\((?!\?)|\(\?(?:i?[:)]|P?<\w+>)|\[(?!\^)(?:[ -Z^-~]|\\[dw!-/:-@[-`{-~])+\]/g;
/** False where it cannot tell, and for a pattern with `\A` or `\z`, which depend on where the search starts and ends. */
function staysInOneLine(pattern) {
    return pattern.replace(PART, '') === '';
}

// EXTERNAL MODULE: ./build/match/pattern.js + 2 modules
var match_pattern = __webpack_require__(41454);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/runtime/interactive/plain-text.js
var plain_text = __webpack_require__(13310);
;// CONCATENATED MODULE: ./build/runtime/interactive/reader.js
// Reads a running job's output for `await`, and remembers how far the matches so far have come.






const [FIRST_WAIT_MS, LONGEST_WAIT_MS] = [2, 20];
/** While more than this arrives between two searches, the screen is drawn only now and then. */
const FLOOD_BYTES = 4096;
const FLOOD_LOOK_MS = 1000;
class JobReader {
    /** Set once the job has ended. */
    result;
    #job;
    /** Its signal is read at each use, because a deferred command has its own. */
    #test;
    #pipes = ['stdout', 'stderr'].map((name) => ({ name, text: new plain_text/* PlainText */.K(), size: 0 }));
    #streams;
    /** The keys after which each pattern was found on the screen. */
    #foundOnScreen = new Map();
    constructor(job, test) {
        this.#job = job;
        this.#test = test;
        this.#streams = (job.terminal ? [job.terminal] : this.#pipes).map(({ text }) => ({ text, offset: 0 }));
        void job.done.then((result) => (this.result = result));
    }
    /** Waits until the pattern matches, the job ends or the time passes. */
    async waitFor(pattern, ms) {
        const deadline = performance.now() + ms;
        // The result of a job that has already ended arrives in this turn.
        await (0,promises_.setImmediate)();
        let searched;
        let lookedAt = performance.now();
        const starts = new Map();
        for (let wait = FIRST_WAIT_MS;; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
            // Noted first, so that the last search covers all that came before.
            const started = performance.now();
            const isLast = this.result !== undefined || started >= deadline;
            const size = this.#read();
            const span = size === searched ? undefined : await this.#findInText(pattern, starts);
            if (span)
                return { found: true, span };
            if (isLast || size - (searched ?? size) < FLOOD_BYTES || started - lookedAt > FLOOD_LOOK_MS) {
                if (await this.#findOnScreen(pattern))
                    return { found: true };
                lookedAt = started;
            }
            if (isLast)
                return { found: false };
            searched = size;
            // A search of much output takes at most half of the thread.
            const now = performance.now();
            const pause = Math.min(Math.max(wait, now - started), deadline - now);
            await (0,promises_.setTimeout)(Math.max(0, pause), undefined, { signal: this.#test.signal });
        }
    }
    /** All that the job has printed so far. */
    get output() {
        const job = this.#job;
        const [stdout = util_bytes/* EMPTY */.wg, stderr = util_bytes/* EMPTY */.wg] = this.#pipes.map(({ name }) => job.printed?.(name, 0));
        return this.result ?? { stdout, stderr, screen: job.terminal?.boxes(), exitText: 'still running' };
    }
    /** Why `pattern` may have missed. */
    async hints(pattern) {
        for (const { text, offset } of this.#streams) {
            if (offset > 0 && (await this.#matches(pattern, text.bytes)))
                return ['it matches only if the search starts before the end of the previous match'];
            const hints = await (0,explain/* searchHints */.lI)(pattern, text.bytes.subarray(offset), undefined, this.#test.signal);
            if (hints.length > 0)
                return hints;
        }
        const isHeldBack = !this.result && !this.#job.terminal && this.#job.printed?.('stdout', 0).length === 0;
        return isHeldBack
            ? ['many programs hold stdout back unless it is a terminal: make it flush, or start it with term']
            : [];
    }
    /** Takes in what is new, and returns how much text there is. */
    #read() {
        for (const pipe of this.#job.terminal ? [] : this.#pipes) {
            const { name, size } = pipe;
            const chunk = this.result?.[name].subarray(size) ?? this.#job.printed?.(name, size) ?? util_bytes/* EMPTY */.wg;
            pipe.text.add(chunk);
            pipe.size += chunk.length;
        }
        return this.#streams.reduce((sum, { text }) => sum + text.bytes.length, 0);
    }
    /** `starts` has the place in each stream before which earlier searches have ruled out a match. */
    async #findInText(pattern, starts) {
        for (const stream of this.#streams) {
            const { bytes } = stream.text;
            // A stream with nothing new must not match `^$`.
            if (bytes.length === stream.offset)
                continue;
            const from = starts.get(stream) ?? stream.offset;
            const span = await (0,match_pattern/* nextMatch */.l)(pattern, bytes, from, this.#test.signal);
            if (span) {
                stream.offset = span[1];
                return span;
            }
            if (staysInOneLine(pattern))
                starts.set(stream, from + bytes.subarray(from).lastIndexOf(util_bytes.LF) + 1);
        }
        return undefined;
    }
    /**
     * A full-screen program prints only the characters that change, so some text is on the screen although it was never
     * printed in one piece. That counts once, if it has appeared since the last keys.
     */
    async #findOnScreen(pattern) {
        const { terminal } = this.#job;
        if (!terminal || this.#foundOnScreen.get(pattern) === terminal.lastKeys)
            return false;
        const { lastKeys } = terminal;
        // The program may not have finished the last line.
        const screen = terminal.screen().subarray(0, -1);
        const printed = terminal.text.bytes;
        const isNew = screen.length > 0 &&
            (await this.#matches(pattern, screen)) &&
            !(await this.#matches(pattern, lastKeys.screen)) &&
            !(await (0,match_pattern/* nextMatch */.l)(pattern, printed, lastKeys.offset, this.#test.signal));
        if (isNew)
            this.#foundOnScreen.set(pattern, lastKeys);
        return isNew;
    }
    async #matches(pattern, bytes) {
        return (await (0,match_pattern/* findMatches */.Np)(pattern, bytes, 'any', this.#test.signal)).count > 0;
    }
}


/***/ })

};
