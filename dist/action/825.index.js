export const id = 825;
export const ids = [825];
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

/***/ 825:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  EmulatedTerminal: () => (/* binding */ EmulatedTerminal)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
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
var bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/deferred.js
var deferred = __webpack_require__(21874);
// EXTERNAL MODULE: ./build/runtime/output.js
var output = __webpack_require__(55362);
// EXTERNAL MODULE: ./build/runtime/interactive/plain-text.js
var plain_text = __webpack_require__(13310);
// EXTERNAL MODULE: ./node_modules/@xterm/headless/lib-headless/xterm-headless.js
var xterm_headless = __webpack_require__(69432);
;// CONCATENATED MODULE: ./build/runtime/interactive/backlog.js
// Text that a screen has yet to draw. Drawing is slow, and most of a flood scrolls away before anyone looks.

const MAX_BYTES = 1024 * 1024;
class Backlog {
    #keptLines;
    #draw;
    #pieces = [];
    #size = 0;
    /** `keptLines` is more than the screen and its scrollback hold. */
    constructor(keptLines, draw) {
        this.#keptLines = keptLines;
        this.#draw = draw;
    }
    /** The text must move the cursor only as characters, tabs and line endings do. */
    add(text) {
        this.#pieces.push(text);
        this.#size += text.length;
        if (this.#size > MAX_BYTES)
            this.flush();
    }
    flush() {
        if (this.#size === 0)
            return;
        const text = Buffer.concat(this.#pieces);
        this.#pieces = [];
        this.#size = 0;
        // The first lines bring the cursor to the bottom, and the last push out all that came before them.
        const [head, tail] = [this.#endOfFirstLines(text), this.#startOfLastLines(text)];
        this.#draw(head < tail ? Buffer.concat([text.subarray(0, head), text.subarray(tail)]) : text);
    }
    #endOfFirstLines(text) {
        let end = 0;
        for (let lines = 0; lines < this.#keptLines; lines++) {
            end = text.indexOf('\r\n', end) + 2;
            if (end === 1)
                return text.length;
        }
        return end;
    }
    /** Only a line that follows a CR is known to start in the first column. */
    #startOfLastLines(text) {
        let end = text.length;
        for (let lines = 0; lines < this.#keptLines && end > 0; lines++)
            end = text.lastIndexOf(bytes.LF, end - 1);
        return end > 0 ? text.lastIndexOf('\r\n', end) + 2 : 0;
    }
}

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
    #backlog;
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
        this.#backlog = new Backlog(SCROLLBACK + rows + 1, (bytes) => this.#drawNow(bytes));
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
    write(bytes) {
        this.#backlog.add(bytes);
    }
    draw(bytes) {
        this.#backlog.flush();
        this.#drawNow(bytes);
    }
    #drawNow(bytes) {
        this.#terminal._core.writeSync(bytes);
    }
    get cursor() {
        this.#backlog.flush();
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
        this.#backlog.flush();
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
/** The kernel passes each line through a terminal by itself, so short lines would take long to reach the limit on bytes. */
const MAX_LINES = 5_000_000;
class EmulatedTerminal {
    columns;
    rows;
    text;
    lastKeys = { screen: bytes/* EMPTY */.wg, offset: 0 };
    typings = [];
    passedLimit;
    #title;
    /** Its signal is read at each use, because a deferred command has its own. */
    #test;
    #screen;
    #program;
    #chunks = 0;
    #lines = 0;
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
        this.#lines += (0,bytes/* countNewlines */.Dn)(chunk);
        if (this.#lines > MAX_LINES)
            this.passedLimit ??= '5 million lines on a terminal';
        if (this.passedLimit ?? this.text.overflowed)
            this.#program?.overflow('tty');
        return this.#screen.takeAnswers();
    }
    type(keys) {
        const offset = this.text.bytes.length;
        this.lastKeys = { screen: this.screen(), offset };
        this.typings.push({ keys, offset, line: this.#test.line, echoer: this.#program?.echoes ?? 'nobody' });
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
