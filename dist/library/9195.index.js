export const id = 9195;
export const ids = [9195];
export const modules = {

/***/ 3310:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ PlainText)
/* harmony export */ });
/* harmony import */ var _process_program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2962);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5834);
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

/***/ 9195:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  EmulatedTerminal: () => (/* binding */ EmulatedTerminal)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./build/process/activity.js
// Tells a program that waits from one that has yet to get its turn on a busy machine. It needs Linux's /proc.

/** Whether a thread of the process or of a descendant is running, ready to run or waiting for the disk. */
function isBusy(pid) {
    let threads;
    try {
        threads = external_node_fs_.readdirSync(`/proc/${pid}/task`).map((id) => `/proc/${pid}/task/${id}`);
    }
    catch {
        return false;
    }
    return threads.some((thread) => {
        const stat = read(`${thread}/stat`);
        if (/^\) [RD]/.test(stat.slice(stat.lastIndexOf(')'))))
            return true;
        return (read(`${thread}/children`).match(/\d+/g) ?? []).map(Number).some(isBusy);
    });
}
/** Threads come and go. */
function read(file) {
    try {
        return external_node_fs_.readFileSync(file, 'latin1');
    }
    catch {
        return '';
    }
}

// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/deferred.js
var deferred = __webpack_require__(1874);
// EXTERNAL MODULE: ./build/runtime/output.js
var output = __webpack_require__(5362);
// EXTERNAL MODULE: ./build/runtime/interactive/plain-text.js
var plain_text = __webpack_require__(3310);
// EXTERNAL MODULE: ./node_modules/@xterm/headless/lib-headless/xterm-headless.js
var xterm_headless = __webpack_require__(9432);
;// CONCATENATED MODULE: ./build/runtime/interactive/screen.js
// The screen of a terminal, as xterm.js draws it. Loaded only when a test starts a program on one.

const SCROLLBACK = 1000;
/** The sequences that xterm.js repeats as often as they say, on the thread that all tests share. */
const REPEATED = ['b', 'I', 'L', 'M', 'S', 'T', 'Z'];
const MAX_REPEATS = 10_000;
/** The colours of the text and the background, by the number of their query. Only a browser's xterm.js has any. */
const COLOURS = { 10: 'ffff/ffff/ffff', 11: '0000/0000/0000' };
class Screen {
    #terminal;
    #hasSecret;
    #answers = '';
    constructor(columns, rows, hasSecret) {
        this.#hasSecret = hasSecret;
        this.#terminal = new xterm_headless.Terminal({
            cols: columns,
            rows,
            scrollback: SCROLLBACK,
            allowProposedApi: true,
            logLevel: 'off',
            windowOptions: { getWinSizeChars: true },
        });
        const { parser } = this.#terminal;
        this.#terminal.onData((answer) => (this.#answers += answer));
        for (const final of REPEATED)
            parser.registerCsiHandler({ final }, ([count]) => Number(count) > MAX_REPEATS);
        for (const [number, colour] of Object.entries(COLOURS)) {
            parser.registerOscHandler(Number(number), (data) => {
                if (data === '?')
                    this.#answers += `\x1b]${number};rgb:${colour}\x1b\\`;
                return true;
            });
        }
    }
    draw(bytes) {
        this.#terminal._core.writeSync(bytes);
    }
    get cursor() {
        const { cursorX, cursorY } = this.#terminal.buffer.active;
        return { row: cursorY, column: cursorX };
    }
    /** What the terminal has to say to the program's queries since the last call. */
    takeAnswers() {
        const answers = Buffer.from(this.#answers);
        this.#answers = '';
        return answers;
    }
    /** The rows that are shown, and those that have scrolled off, without trailing spaces or trailing empty lines. */
    text() {
        const { active } = this.#terminal.buffer;
        const { baseY, length } = active;
        const [shown, scrolledOff] = [[], []];
        let row = 0;
        // The start of this line is forgotten, and what is left may be the end of a secret.
        while (row < baseY && active.getLine(row)?.isWrapped)
            row++;
        while (row < length) {
            const pieces = this.#lineFrom(row);
            // A secret that the margin has cut in two would be recognised neither by redaction nor by `update`.
            const lines = pieces.length > 1 && this.#hasSecret(pieces.join('')) ? [pieces.join('')] : pieces;
            row += pieces.length;
            for (const [at, line] of lines.entries())
                (row - lines.length + at < baseY ? scrolledOff : shown).push(line);
        }
        return { shown: joinRows(shown), scrolledOff: joinRows(scrolledOff) };
    }
    /** A row, and those that may continue it. Editors fill a row and move on, rather than let the terminal wrap. */
    #lineFrom(first) {
        const { buffer, cols } = this.#terminal;
        const pieces = [];
        for (let row = first, line; row < buffer.active.length && (line = buffer.active.getLine(row)); row++) {
            pieces.push(line.translateToString(true));
            const isFull = line.translateToString(true, cols - 2).length > 1;
            if (!isFull && !buffer.active.getLine(row + 1)?.isWrapped)
                break;
        }
        return pieces;
    }
}
function joinRows(rows) {
    const trimmed = rows.map((row) => `${row.replace(/(?<! ) +$/, '')}\n`);
    return trimmed.slice(0, trimmed.findLastIndex((row) => row !== '\n') + 1).join('');
}

;// CONCATENATED MODULE: ./build/runtime/interactive/terminal.js
// The terminal of one job: what it shows, what is typed at it, and its screen as evidence.







/** Longer than the terminal's own poll, so that what was written before one look has been drawn by the next. */
const LOOK_MS = 4;
const QUIET_LOOKS = 2;
/** For a program that never rests. */
const MAX_SETTLE_MS = 1000;
class EmulatedTerminal {
    columns;
    rows;
    text;
    lastKeys = { screen: bytes/* EMPTY */.wg, offset: 0 };
    #title;
    /** Its signal is read at each use, because a deferred command has its own. */
    #test;
    #screen;
    #program;
    #chunks = 0;
    #drawn;
    #boxes;
    #isHungUp = false;
    constructor(test, name, columns, rows) {
        this.columns = columns;
        this.rows = rows;
        this.#title = `screen of ${name} (line ${test.line})`;
        this.#test = test;
        this.#screen = new Screen(columns, rows, (text) => {
            const bytes = Buffer.from(text);
            return test.redact(bytes) !== bytes;
        });
        this.text = new plain_text/* PlainText */.K(this.#screen);
    }
    attach(program) {
        this.#program = program;
    }
    show(chunk) {
        this.#chunks++;
        this.#drawn = undefined;
        if (!this.#isHungUp)
            this.#boxes = undefined;
        this.text.add(chunk);
        return this.#screen.takeAnswers();
    }
    type(keys) {
        this.lastKeys = { screen: this.screen(), offset: this.text.bytes.length };
        return this.#program?.type(keys) ?? false;
    }
    async settle() {
        const deadline = performance.now() + MAX_SETTLE_MS;
        for (let quiet = 0; quiet < QUIET_LOOKS && performance.now() < deadline;) {
            const { pid, hasExited } = this.#program ?? {};
            if (pid === undefined || hasExited)
                return;
            const [chunks, wasBusy] = [this.#chunks, isBusy(pid)];
            await (0,promises_.setTimeout)(LOOK_MS, undefined, { signal: this.#test.signal });
            quiet = wasBusy || chunks !== this.#chunks ? 0 : quiet + 1;
        }
    }
    screen() {
        return Buffer.from((this.#drawn ??= this.#screen.text()).shown);
    }
    boxes() {
        if (this.#boxes)
            return this.#boxes;
        const { shown, scrolledOff } = (this.#drawn ??= this.#screen.text());
        const { texts, render } = (0,output/* outputBox */.hG)(this.#title, Buffer.from(shown));
        const screen = deferred/* Deferred */.c.of([...texts], (...parts) => ({ ...render(...parts), isScreen: true }));
        const above = scrolledOff ? [(0,output/* outputBox */.hG)(`above the ${this.#title}`, Buffer.from(scrolledOff))] : [];
        return (this.#boxes = [...above, screen]);
    }
    hangUp() {
        // A full-screen program clears the screen as it leaves.
        this.boxes();
        this.#isHungUp = true;
        this.#program?.stop('SIGHUP');
    }
}


/***/ })

};
