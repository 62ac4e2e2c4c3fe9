export const id = 4489;
export const ids = [4489];
export const modules = {

/***/ 13310:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ PlainText)
/* harmony export */ });
/* harmony import */ var _process_program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2962);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85834);
// Takes the escape sequences out of output as it arrives. The text does not depend on where the chunks were cut.


const [BELL, TAB, CANCEL, SUBSTITUTE, ESCAPE, SPACE, DELETE] = [0x07, 0x09, 0x18, 0x1a, 0x1b, 0x20, 0x7f];
const NEWLINE = Buffer.of(_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.LF);
class PlainText {
    /** The text has passed the limit on output, and the rest is missing. */
    overflowed = false;
    #canvas;
    #buffer = _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY */ .wg;
    #size = 0;
    #inside;
    /** Where the cursor was after the last text. */
    #cursor = { row: 0, column: 0 };
    #hasReturned = false;
    constructor(canvas) {
        this.#canvas = canvas;
    }
    /** Later output never changes what this has returned. */
    get bytes() {
        return this.#buffer.subarray(0, this.#size);
    }
    add(chunk) {
        for (let at = 0; at < chunk.length;) {
            const start = at;
            while (at < chunk.length && (this.#inside ?? !isText(chunk, at)))
                this.#skip(chunk[at++] ?? 0);
            if (at > start)
                this.#canvas?.draw(chunk.subarray(start, at));
            const textStart = at;
            while (at < chunk.length && isText(chunk, at))
                at++;
            if (at > textStart)
                this.#addText(chunk.subarray(textStart, at));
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
        this.#canvas?.draw(text);
        this.#cursor = this.#canvas?.cursor ?? this.#cursor;
    }
    /** Programs move the cursor in place of spaces and line breaks, so without a gap their words would run together. */
    #gap() {
        const [from, to] = [this.#cursor, this.#canvas?.cursor];
        if (to?.row === from.row && to.column >= from.column)
            return Buffer.alloc(to.column - from.column, SPACE);
        const isInLine = this.#size > 0 && this.#buffer[this.#size - 1] !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.LF;
        return isInLine && (to ?? this.#hasReturned) ? NEWLINE : _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .EMPTY */ .wg;
    }
    #append(text) {
        const needed = this.#size + text.length;
        this.overflowed ||= needed > _process_program_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_OUTPUT */ .R1;
        if (this.overflowed)
            return;
        if (needed > this.#buffer.length) {
            const larger = Buffer.allocUnsafe(Math.min(2 * needed, _process_program_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_OUTPUT */ .R1));
            this.bytes.copy(larger);
            this.#buffer = larger;
        }
        if (!text.includes(_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.CR))
            this.#size += text.copy(this.#buffer, this.#size);
        else
            for (const byte of text)
                if (byte !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__.CR)
                    this.#buffer[this.#size++] = byte;
    }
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

/***/ 64489:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JobReader: () => (/* binding */ JobReader)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _match_explain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44445);
/* harmony import */ var _match_pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41454);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85834);
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13310);
// Reads a running job's output for `await`, and remembers how far the matches so far have come.





const [FIRST_WAIT_MS, LONGEST_WAIT_MS] = [2, 20];
class JobReader {
    /** Set once the job has ended. */
    result;
    #job;
    /** Its signal is read at each use, because a deferred command has its own. */
    #test;
    #pipes = ['stdout', 'stderr'].map((name) => ({ name, text: new _plain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .PlainText */ .K(), size: 0 }));
    #streams;
    /** The keys after which each pattern was found on the screen. */
    #foundOnScreen = new Map();
    constructor(job, test) {
        this.#job = job;
        this.#test = test;
        this.#streams = (job.terminal ? [job.terminal] : this.#pipes).map(({ text }) => ({ text, offset: 0 }));
        void job.done.then((result) => (this.result = result));
    }
    /** False if the job ends or the time passes without a match. */
    async waitFor(pattern, ms) {
        const deadline = performance.now() + ms;
        // The result of a job that has already ended arrives in this turn.
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        let searched;
        for (let wait = FIRST_WAIT_MS;; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
            // Noted first, so that the last search covers all that came before.
            const started = performance.now();
            const isLast = this.result !== undefined || started >= deadline;
            const size = this.#read();
            if (size !== searched && (await this.#findInText(pattern)))
                return true;
            if (await this.#findOnScreen(pattern))
                return true;
            if (isLast)
                return false;
            searched = size;
            // A search of much output takes at most half of the thread.
            const now = performance.now();
            const pause = Math.min(Math.max(wait, now - started), deadline - now);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(0, pause), undefined, { signal: this.#test.signal });
        }
    }
    /** All that the job has printed so far. */
    get output() {
        const job = this.#job;
        const [stdout = _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg, stderr = _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg] = this.#pipes.map(({ name }) => job.printed?.(name, 0));
        return this.result ?? { stdout, stderr, screen: job.terminal?.boxes(), exitText: 'still running' };
    }
    /** Why `pattern` may have missed. */
    async hints(pattern) {
        for (const { text, offset } of this.#streams) {
            if (offset > 0 && (await this.#matches(pattern, text.bytes)))
                return ['it matches only if the search starts before the end of the previous match'];
            const hints = await (0,_match_explain_js__WEBPACK_IMPORTED_MODULE_1__/* .searchHints */ .lI)(pattern, text.bytes.subarray(offset), undefined, this.#test.signal);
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
            const chunk = this.result?.[name].subarray(size) ?? this.#job.printed?.(name, size) ?? _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg;
            pipe.text.add(chunk);
            pipe.size += chunk.length;
        }
        return this.#streams.reduce((sum, { text }) => sum + text.bytes.length, 0);
    }
    async #findInText(pattern) {
        for (const stream of this.#streams) {
            const rest = stream.text.bytes.subarray(stream.offset);
            // A stream with nothing new must not match `^$`. Asking whether is much faster than asking where.
            if (rest.length === 0 || !(await this.#matches(pattern, rest)))
                continue;
            const [found] = await (0,_match_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .locateMatches */ .G_)(pattern, rest, 'first', this.#test.signal);
            stream.offset += found?.whole[1] ?? 0;
            return true;
        }
        return false;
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
        const printed = terminal.text.bytes.subarray(lastKeys.offset);
        const isNew = screen.length > 0 &&
            (await this.#matches(pattern, screen)) &&
            !(await this.#matches(pattern, lastKeys.screen)) &&
            !(await this.#matches(pattern, printed));
        if (isNew)
            this.#foundOnScreen.set(pattern, lastKeys);
        return isNew;
    }
    async #matches(pattern, bytes) {
        return (await (0,_match_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .findMatches */ .Np)(pattern, bytes, 'any', this.#test.signal)).count > 0;
    }
}


/***/ })

};
