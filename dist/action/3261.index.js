export const id = 3261;
export const ids = [3261];
export const modules = {

/***/ 57763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ checkCram),
/* harmony export */   j: () => (/* binding */ vetPatterns)
/* harmony export */ });
/* harmony import */ var _kit_harness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51598);
/* harmony import */ var _dune_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23265);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28412);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45320);




async function checkCram(harness) {
    if (harness.source.length === 0)
        return;
    const commands = await (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseCram */ .L)(harness, (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .indentOf */ ._)(harness.source), (0,_dune_project_js__WEBPACK_IMPORTED_MODULE_1__/* .duneProjectOf */ .rB)(harness.task.path) !== undefined);
    if (commands.length === 0)
        throw (0,_kit_harness_js__WEBPACK_IMPORTED_MODULE_0__/* .nothingToRun */ .WK)();
    for (const { expected } of commands)
        await vetPatterns(harness, expected);
}
/** Fails each line whose pattern is invalid, which a line knows once it has been tried. */
async function vetPatterns(harness, lines) {
    for (let at = 0, expected; (expected = lines.at(at)); at++) {
        if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .isPattern */ .Pt)(expected.text))
            await expected.matches('');
        if (expected.error)
            harness.fail(expected.line, expected.error);
    }
}


/***/ }),

/***/ 28412:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ renderOutput),
/* harmony export */   OE: () => (/* binding */ cramExpectedLine),
/* harmony export */   Pt: () => (/* binding */ isPattern),
/* harmony export */   gp: () => (/* binding */ spellOutput),
/* harmony export */   gs: () => (/* binding */ hasSuffix)
/* harmony export */ });
/* harmony import */ var _match_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41454);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34478);
/* harmony import */ var _util_expand_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67681);
/* harmony import */ var _kit_line_list_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31325);
// How cram writes a line of output, and what its suffixes match.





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

/***/ 41275:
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

/***/ 45320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ parseCram),
/* harmony export */   _: () => (/* binding */ indentOf)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63506);
/* harmony import */ var _kit_line_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31325);
/* harmony import */ var _dune_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23265);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28412);
/* harmony import */ var _mercurial_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41275);
// Reads a cram file into commands, each with the lines that it must print.






const SPACE = 0x20;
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
            open = undefined;
            if (!isDune)
                (0,_mercurial_js__WEBPACK_IMPORTED_MODULE_4__/* .refuseDirective */ .K)(harness, line, source);
            if (/^[ \t]+\$ /.test(source))
                test.warn({
                    code: 'never-runs',
                    message: `this line is prose, and is not run: a command's indent is ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(indent.length, 'space')}`,
                }, line);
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


/***/ }),

/***/ 46545:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E5: () => (/* binding */ runShell),
/* harmony export */   Fo: () => (/* binding */ enterCramDirectory),
/* harmony export */   Qr: () => (/* binding */ divide),
/* harmony export */   XS: () => (/* binding */ newMarker),
/* harmony export */   c3: () => (/* binding */ cramLayout),
/* harmony export */   jN: () => (/* binding */ SHELL),
/* harmony export */   sx: () => (/* binding */ checkStarted)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _runtime_output_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55362);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9118);
/* harmony import */ var _dune_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23265);
// Runs the commands of a cram file in one shell, and tells their outputs apart.







const SHELL = '/bin/sh';
const TEMP = 'tmp';
const DEFAULTS = {
    TESTSHELL: SHELL,
    LANG: 'C',
    LC_ALL: 'C',
    LANGUAGE: 'C',
    TZ: 'GMT',
    COLUMNS: '80',
    CDPATH: '',
    GREP_OPTIONS: '',
};
/**
 * cram's: the test starts in `cramtests-…/NAME`, beside `tmp`. A set-up puts its files in `$WORK`, so with one that
 * is the inner folder, where the test sees nothing else.
 */
function cramLayout(task, { setup }) {
    const hasSetup = Boolean(setup.directory ?? setup.inherited) || setup.archives.length + setup.hooks.length > 0;
    // A set-up may put $WORK in patterns and shell commands.
    const work = hasSetup ? folderName(task).replace(/[^\w.-]+/g, '-') : undefined;
    return { prefix: 'cramtests-', work, temp: TEMP };
}
function folderName(task) {
    const name = (0,_dune_project_js__WEBPACK_IMPORTED_MODULE_6__/* .testName */ .UU)(task.path);
    return name === TEMP ? `${name}.t` : name;
}
function enterCramDirectory({ test, task }) {
    const { workDir, tempDir } = test;
    const isUntouched = test.dir === workDir &&
        (0,_util_files_js__WEBPACK_IMPORTED_MODULE_5__/* .withCause */ .wD)('cannot list the work directory', () => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(workDir)).every((name) => node_path__WEBPACK_IMPORTED_MODULE_1__.join(workDir, name) === tempDir);
    // A test stays with the files that its set-up made. Any other leaves $WORK, which may be its HOME.
    const root = isUntouched ? workDir : node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(tempDir);
    const temp = isUntouched ? node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, TEMP) : tempDir;
    const own = isUntouched ? node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, folderName(task)) : test.dir;
    (0,_util_files_js__WEBPACK_IMPORTED_MODULE_5__/* .withCause */ .wD)("cannot make cram's directories", () => [temp, own].forEach((folder) => (0,_util_files_js__WEBPACK_IMPORTED_MODULE_5__/* .makeFolders */ .wZ)(folder)));
    test.chdir(own, { logged: false });
    for (const [name, value] of Object.entries(DEFAULTS))
        test.env.set(name, test.env.get(name) ?? value);
    for (const name of ['TMPDIR', 'TEMP', 'TMP'])
        test.env.set(name, temp);
    test.env.set('CRAMTMP', root);
    test.env.set('TESTDIR', node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(task.path));
    test.env.set('TESTFILE', node_path__WEBPACK_IMPORTED_MODULE_1__.basename(task.path));
}
function checkStarted({ test }, { preamble, replies }) {
    if (preamble.length === 0 && replies.length > 0)
        return;
    throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TestError */ .xA('cannot-start', `the shell ${test.env.get('TESTSHELL') ?? ''} did not start cleanly`, {
        evidence: [(0,_runtime_output_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBox */ .hG)('output', preamble)],
    });
}
/** Leaves nothing in the log, which is for the caller to write command by command. */
async function runShell(harness, commands) {
    const { test } = harness;
    const marker = newMarker();
    // On standard input, and with one line for each marker, so that the shell's messages read as under cram.
    const script = [...commands, ''].map((text, index) => `echo ${marker} ${index} $?\n${text}`).join('');
    const stdin = { name: 'script', data: (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytes */ .ZJ)(script) };
    const forget = test.log.checkpoint();
    harness.step(test.line, 'the shell');
    // A shell may outlive an interrupt and go on, and a later command would get the blame.
    const { stdout, exit, stopped } = await harness.runCatching([SHELL, '-c', 'exec "$TESTSHELL" - 2>&1'], {
        stdin,
        killAtOnce: true,
    });
    forget();
    return { ...divide(stdout, marker, commands.length), exit, stopped };
}
/** Splits the output at the lines `MARKER INDEX STATUS`, which stand before each command and after the last. */
function divide(output, marker, count) {
    const parts = [];
    let chunks = [];
    let start = 0;
    const join = () => (chunks.length === 1 && chunks[0]) || Buffer.concat(chunks);
    for (let at = output.indexOf(marker); at >= 0; at = output.indexOf(marker, at + marker.length)) {
        const end = at + marker.length;
        const match = /^ (\d+) (\d+)\n/.exec(output.toString('latin1', end, end + 32));
        if (!match)
            continue;
        chunks.push(output.subarray(start, at));
        start = end + match[0].length;
        // `set -x` shows each marker twice. After one that is missing, no other counts.
        if (Number(match[1]) !== parts.length)
            continue;
        parts.push({ output: join(), status: Number(match[2]) });
        chunks = [];
    }
    chunks.push(output.subarray(start));
    const rest = join();
    const isComplete = parts.length > count;
    const [first, ...replies] = isComplete ? parts : [...parts, { output: rest }];
    return { preamble: first?.output ?? _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg, replies, epilogue: isComplete ? rest : _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg };
}
/** No output has it by chance. It need not be secret, and `node:crypto` takes longer to load than a short test to run. */
function newMarker() {
    const part = () => Math.random().toString(36).slice(2);
    return `CRAM${part()}${part()}`;
}


/***/ }),

/***/ 43261:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  markdown: () => (/* binding */ markdown)
});

// EXTERNAL MODULE: ./build/runtime/exit.js
var exit = __webpack_require__(8131);
// EXTERNAL MODULE: ./build/runtime/output.js
var runtime_output = __webpack_require__(55362);
// EXTERNAL MODULE: ./build/runtime/program.js + 1 modules
var program = __webpack_require__(83454);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/formats/cram/check.js
var check = __webpack_require__(57763);
// EXTERNAL MODULE: ./build/formats/cram/shell.js
var shell = __webpack_require__(46545);
// EXTERNAL MODULE: ./build/formats/kit/harness.js + 1 modules
var harness = __webpack_require__(51598);
// EXTERNAL MODULE: ./build/formats/kit/line-list.js
var line_list = __webpack_require__(31325);
// EXTERNAL MODULE: ./build/formats/kit/normalize.js
var normalize = __webpack_require__(21371);
// EXTERNAL MODULE: ./build/formats/kit/transcript.js + 1 modules
var transcript = __webpack_require__(82515);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./build/match/wildcards.js
var wildcards = __webpack_require__(66393);
// EXTERNAL MODULE: ./build/formats/cram/lines.js
var lines = __webpack_require__(28412);
// EXTERNAL MODULE: ./node_modules/commonmark/lib/index.js + 8 modules
var lib = __webpack_require__(20962);
// EXTERNAL MODULE: ./build/formats/kit/lines.js
var kit_lines = __webpack_require__(75179);
;// CONCATENATED MODULE: ./build/formats/markdown/blocks.js
// Finds the parts of a Markdown file that take part in its test: console blocks, files and set-up comments.



/** CommonMark ends a line at a CR alone, but diffs and annotations do not. No decoded text has this stand-in. */
const LONE_CR = '\udc0d';
const COMMENT = /<!--([^]*?)(-->|$)/g;
/** Without the colon, a sentence that starts with the word txtest is an ordinary comment. */
const DIRECTIVE = /^\s*txtest(?::\s*|\s+(?=(?:skip|setup)\b|\S+\s*$))([\w-]*)([^]*)/i;
const CONSOLE_FENCE = /^[ \t]*(?:`{3,}|~{3,})[ \t]*console(?!\S)/im;
const FILE_ATTRIBUTE = /(?:^|\s)file=(?:"([^"]*)"|'([^']*)'|(\S*))/;
function findBlocks(harness) {
    const text = (0,util_bytes/* toText */.fE)(harness.source).replace(/\r(?!\n)/g, LONE_CR);
    const walker = new lib/* Parser */.iX().parse(text).walker();
    const blocks = [];
    const skipped = new Set();
    for (let event; (event = walker.next());) {
        const { node } = event;
        if (node.type === 'html_block')
            blocks.push(...readComments(harness, node, skipped));
        else if (node.type === 'html_inline')
            refuseInline(harness, node);
        else if (isFence(node))
            blocks.push(...readFence(harness, node, skipped.has(node)));
    }
    return blocks;
}
function isFence(node) {
    return node?.type === 'code_block' && node.info !== null;
}
function literalOf(node) {
    return (node.literal ?? '').replaceAll(LONE_CR, '\r');
}
function readFence(harness, node, isSkipped) {
    const info = node.info ?? '';
    const attribute = FILE_ATTRIBUTE.exec(info);
    const [[line], [endLine]] = node.sourcepos;
    const lines = (0,kit_lines/* linesOf */.Dx)(literalOf(node));
    const [, before = '', fence = ''] = /^(.*?)(`{3,}|~{3,})/.exec(harness.lines[line - 1] ?? '') ?? [];
    if (isSkipped || !(attribute ?? /^console(?!\S)/i.test(info))) {
        const lost = lines.findIndex((text) => opensFence(text, fence) && CONSOLE_FENCE.test(text));
        const message = `this block is not run, because it is inside the one that line ${line} opens`;
        if (lost >= 0)
            harness.test.warn({ code: 'never-runs', message }, line + 1 + lost);
        return [];
    }
    // Otherwise the prose that follows would be expected output, and an update would remove it.
    if (endLine !== line + lines.length + 1)
        throw harness.syntaxError(line, 'this block is not closed');
    const inner = attribute ? -1 : lines.findIndex((text) => opensFence(text, fence));
    if (inner >= 0)
        throw harness.syntaxError(line, `this block is not closed before the next, on line ${line + 1 + inner}`, 'if that line is output, give this block a longer fence');
    // A list's marker is written only once, and a quote's takes a space after it.
    const prefix = before.replace(/>(?!\s)/g, '> ').replace(/[^>\s]/g, ' ');
    if (!attribute)
        return [{ kind: 'console', line, lines, prefix, fence }];
    const file = attribute[1] ?? attribute[2] ?? attribute[3] ?? '';
    if (file.split('/').some((part) => part === '' || part === '..'))
        throw harness.syntaxError(line, `file="${file}" is not the name of a file below the current folder`);
    return [{ kind: 'file', line, lines, prefix, fence, file }];
}
/** Whether a line starts with a fence as long as this one. */
function opensFence(text, fence) {
    return text.replace(/^[ \t]{1,3}/, '').startsWith(fence);
}
/** Adds to `skipped` the fence that a comment skips. */
function readComments(harness, node, skipped) {
    const html = literalOf(node);
    const lineAt = (offset) => node.sourcepos[0][0] + html.slice(0, offset).split('\n').length - 1;
    const blocks = [];
    for (const { 0: whole, 1: comment = '', 2: end, index } of html.matchAll(COMMENT)) {
        const [, word, rest = ''] = DIRECTIVE.exec(comment) ?? [];
        if (word === undefined && (end || !CONSOLE_FENCE.test(comment)))
            continue;
        const line = lineAt(index);
        if (!end)
            throw harness.syntaxError(line, 'this comment is not closed');
        if (word === 'skip') {
            if (!isFence(node.next) || html.slice(index + whole.length).trim() !== '')
                throw harness.syntaxError(line, 'no fenced block comes directly after this skip comment');
            skipped.add(node.next);
        }
        else if (word === 'setup') {
            const [first = '', ...lines] = rest.trimEnd().split('\n');
            if (first.trim() !== '' || lines.length === 0)
                throw harness.syntaxError(line, 'the commands of a setup comment go on the lines below it, after $');
            const indent = /^[ \t]*/.exec(lines.find((text) => text.trim() !== '') ?? '')?.[0] ?? '';
            blocks.push({
                kind: 'setup',
                line: lineAt(index + '<!--'.length + comment.length - rest.length),
                lines: lines.map((text) => (text.startsWith(indent) ? text.slice(indent.length) : text)),
                prefix: '',
                fence: '',
            });
        }
        else
            throw harness.syntaxError(line, `unknown comment "txtest: ${word ?? ''}"; want skip or setup`);
    }
    const swallowed = CONSOLE_FENCE.exec(html.replace(COMMENT, (comment) => comment.replace(/[^\n]/g, '-')));
    if (swallowed)
        harness.test.warn({
            code: 'never-runs',
            message: 'this block is not run, because it is part of the HTML above it: put an empty line between them',
        }, lineAt(swallowed.index));
    return blocks;
}
/** To pass over a comment in a paragraph would run the block that it was meant to skip. */
function refuseInline(harness, node) {
    const html = literalOf(node);
    if (!html.startsWith('<!--') || !DIRECTIVE.test(html.slice('<!--'.length, -'-->'.length)))
        return;
    let block = node;
    while (block.parent && block.type !== 'paragraph' && block.type !== 'heading')
        block = block.parent;
    const [[from], [to]] = block.sourcepos;
    const [start = ''] = html.split('\n');
    const offset = harness.lines.slice(from - 1, to).findIndex((text) => text.includes(start));
    throw harness.syntaxError(from + Math.max(0, offset), 'a comment for txtest must start its line');
}

;// CONCATENATED MODULE: ./build/formats/markdown/lines.js
// How a console block writes a line of output, and what its lines match: cram's forms, and `[..]`.






/** Among lines of output, this stands for those that a `...` takes. */
const ANY_LINES = '...';
/** So a line that really is three dots is rendered thus. */
const THREE_DOTS = '\\x2e.. (esc)';
const ESC = ' (esc)';
const UNPRINTABLE = /[^\P{Cc}\t]/u;
/** A page is for people to read, so tabs and UTF-8 stay as they are. */
function renderLines(output) {
    const isText = (0,external_node_buffer_.isUtf8)(output);
    return (0,line_list/* outputLines */.jE)(output, (start, lineEnd) => {
        const end = output[lineEnd - 1] === util_bytes.LF ? lineEnd - 1 : lineEnd;
        const text = (0,line_list/* textBetween */.Ie)(output, start, end);
        if (UNPRINTABLE.test(text) || !(isText || text.isWellFormed()))
            return (0,lines/* renderOutput */.C8)(output.subarray(start, lineEnd)).at(0) ?? '';
        if (end === lineEnd)
            return `${text} (no-eol)`;
        return text === ANY_LINES ? THREE_DOTS : text;
    });
}
/** The line of the file that expects a rendered line, and is read as nothing else. */
function spellLine(actual, { prefix, fence }) {
    if (actual === '')
        return prefix.trimEnd();
    const text = (0,lines/* spellOutput */.gp)(actual);
    const startsAsSyntax = text === '$' || text === '>' || opensFence(text, fence);
    if (!startsAsSyntax && !text.includes('[..]'))
        return prefix + text;
    const escaped = (text.endsWith(ESC) ? text : text.replaceAll('\\', '\\\\') + ESC).replaceAll('[..]', '\\x5b..]');
    return prefix + (startsAsSyntax ? escaped.replace(/[$>`~]/, hexEscape) : escaped);
}
function hexEscape(char) {
    return `\\x${char.charCodeAt(0).toString(16)}`;
}
/** Whether it is written for an exit status, as `[1]` and `\[\d+\] (re)` are. */
function isStatusLine(text) {
    return /^\[\d+\]$/.test(text) || ((0,lines/* isPattern */.Pt)(text) && /^\\?\[.*\] \(\w+\)$/.test(text));
}
/** `statusLine` is the rendered exit status. No wildcard stands for it, or a failure would pass as output. */
function expectedLines({ lastLine, output }, signal, statusLine) {
    // Only patterns are kept, because they remember their errors.
    const patterns = new Map();
    return (0,line_list/* lineList */.XA)(output.length, (at) => {
        const text = output[at] ?? '';
        const expected = patterns.get(at) ?? expectedLine(lastLine + 1 + at, text, signal, statusLine);
        if ((0,lines/* isPattern */.Pt)(text))
            patterns.set(at, expected);
        return expected;
    });
}
function expectedLine(line, text, signal, statusLine) {
    if (text === ANY_LINES)
        return { line, text, matches: (actual) => actual === ANY_LINES };
    const whole = (fits) => (actual) => actual !== ANY_LINES &&
        (actual !== statusLine || isStatusLine(text)) &&
        fits(actual === THREE_DOTS ? ANY_LINES : actual);
    const isRegular = (0,lines/* isPattern */.Pt)(text);
    if (!isRegular && !text.endsWith(ESC))
        return { line, text, matches: whole((actual) => (0,wildcards.fitsLine)(text, actual)) };
    const expected = (0,lines/* cramExpectedLine */.OE)(line, text, signal);
    const asInCram = expected.matches.bind(expected);
    const fits = async (actual) => (!isRegular && (0,wildcards.fitsLine)(text, actual)) || asInCram(actual);
    // The line may be written for the escapes that cram would give a tab or a letter.
    expected.matches = whole(async (actual) => (await fits(actual)) ||
        (/[^ -~]/.test(actual) && fits((0,lines/* renderOutput */.C8)((0,util_bytes/* toBytes */.ZJ)(`${actual}\n`)).at(0) ?? '')));
    return expected;
}

;// CONCATENATED MODULE: ./build/formats/markdown/elide.js


/**
 * One for each `...`, in order. If the output fits at all, it fits with these. If not, they leave in view the lines
 * that have most likely changed, for the diff and for an update.
 */
async function findElisions(expected, actual, signal) {
    const runs = [[]];
    for (let at = 0, line; (line = expected.at(at)); at++) {
        if (line.text === ANY_LINES)
            runs.push([]);
        else
            runs.at(-1)?.push(line);
    }
    if (runs.length === 1)
        return [];
    let from = Math.min(runs[0]?.length ?? 0, actual.length);
    const end = Math.max(from, actual.length - (runs.at(-1)?.length ?? 0));
    const elisions = [];
    // Around lines that are nowhere, there is no telling which took their place, so none is hidden.
    let isLost = false;
    for (const run of runs.slice(1, -1)) {
        const at = await locate(run, actual, { from, to: end }, signal);
        elisions.push(at === undefined ? { from, to: from } : { from: isLost ? at : from, to: at });
        isLost = at === undefined;
        if (at !== undefined)
            from = at + run.length;
    }
    return [...elisions, { from: isLost ? end : from, to: end }];
}
/** The first place at which all of the run matches, or else the first at which most of it does. */
async function locate(run, actual, { from, to }, signal) {
    const stop = to - run.length + 1;
    const fitsAt = (start, offset) => run[offset]?.matches(actual.at(start + offset) ?? '') ?? false;
    const whole = await (0,line_list/* eachIndex */.c3)(from, stop, signal, async (start) => {
        return (await (0,line_list/* eachIndex */.c3)(0, run.length, signal, (offset) => fitsAt(start, offset))) < run.length;
    });
    if (whole < stop)
        return whole;
    let best = { count: 0 };
    await (0,line_list/* eachIndex */.c3)(from, run.length > 1 ? stop : from, signal, async (start) => {
        let count = 0;
        for (let offset = 0; offset < run.length; offset++)
            if (await fitsAt(start, offset))
                count++;
        if (count > best.count)
            best = { start, count };
    });
    return best.start;
}
/** The output, with one `ANY_LINES` in the place of each elision. */
function elide(actual, elisions) {
    const hidden = elisions.reduce((sum, { from, to }) => sum + to - from - 1, 0);
    return (0,line_list/* lineList */.XA)(Math.max(0, actual.length - hidden), (index) => {
        let at = index;
        for (const { from, to } of elisions) {
            if (at < from)
                break;
            if (at === from)
                return ANY_LINES;
            at += to - from - 1;
        }
        return actual.at(at);
    });
}

;// CONCATENATED MODULE: ./build/formats/markdown/parse.js
// Reads the blocks of a Markdown file into commands, each with the lines that it must print.



/** Editors remove the space after a prompt that stands alone. */
const PROMPT = /^\$(?: |$)/;
const CONTINUATION = /^>(?: |$)/;
/** An odd number of backslashes. */
const CONTINUED = /(?<!\\)\\(?:\\\\)*$/;
function parseMarkdown(harness) {
    const commands = findBlocks(harness).flatMap((block) => block.kind === 'file' ? commandAt(block, block.line, '') : parseTranscript(harness, block));
    if (commands.some(({ block, script }) => block.kind === 'console' && /^\s*[^\s#]/m.test(script)))
        return commands;
    harness.step(1);
    throw new errors/* TestError */.xA('nothing-to-run', 'the file has no console block to run', {
        hints: ['a block runs if its fence says console, and its commands start with "$ "'],
    });
}
function commandAt(block, line, script) {
    return { block, line, lastLine: line, script, output: [], blanks: 0 };
}
function parseTranscript(harness, block) {
    const commands = [];
    let stray;
    for (const [index, text] of block.lines.entries()) {
        const line = block.line + 1 + index;
        const open = commands.at(-1);
        const isContinued = open?.output.length === 0 && CONTINUED.test(open.script);
        if (PROMPT.test(text)) {
            commands.push(commandAt(block, line, text.replace(PROMPT, '')));
        }
        else if (!open) {
            if (!/^\s*(?:#|$)/.test(text))
                stray ??= line;
        }
        else if (isContinued || (open.output.length === 0 && CONTINUATION.test(text))) {
            open.script += `\n${text.replace(CONTINUATION, '')}`;
            open.lastLine = line;
        }
        else {
            open.output.push(text);
            if (block.kind === 'setup' && (0,kit_lines/* hasText */.I3)(text))
                stray ??= line;
        }
    }
    for (const command of commands) {
        const length = command.output.findLastIndex((text) => text !== '') + 1;
        command.blanks = command.output.splice(length).length;
    }
    if (block.kind === 'setup' && stray)
        throw harness.syntaxError(stray, 'a setup comment has only commands, which start with "$ " and go on with "> "');
    const warn = (line, message) => harness.test.warn({ code: 'never-runs', message }, line);
    if (commands.length === 0)
        warn(block.line, 'nothing in this block is run, because no line starts with "$ "; if that is meant, put <!-- txtest: skip --> above it');
    else if (stray)
        warn(stray, 'this line is neither run nor checked, because no command comes before it');
    return commands;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/util/shell-quote.js
var shell_quote = __webpack_require__(59054);
;// CONCATENATED MODULE: ./build/formats/markdown/shell.js
// Turns the commands of a Markdown file into what the one shell reads.



/** The line that parts two commands sets `$?`, so this variable carries it over. */
const STATUS = '_txtest_status';
function shellScripts(test, commands) {
    const readsStatus = (at) => /\$\{?\?/.test(commands[at]?.script ?? '');
    const restore = `(exit "\${${STATUS}-0}")`;
    return commands.map(({ block, script }, at) => {
        // The shell's own input is the rest of the script, which no open quote and no program may take.
        const own = block.kind === 'file' ? creation(test, block) : `eval ${(0,shell_quote/* singleQuote */.nI)(script)} </dev/null`;
        return [
            readsStatus(at) ? `${restore} && :; ` : '',
            own,
            // What follows could do harm in the wrong folder.
            block.kind === 'console' ? '' : ' || exit',
            readsStatus(at + 1) ? `; ${STATUS}=$?; ${restore} && :` : '',
            '\n',
        ].join('');
    });
}
/** The shell does it, since only it knows its folder. After a `cd` to the project, it could overwrite a real file. */
function creation(test, { file = '', lines }) {
    const inside = [test.workDir, test.env.get('CRAMTMP') ?? test.workDir]
        .map((folder) => `${(0,shell_quote/* singleQuote */.nI)(external_node_fs_.realpathSync(folder))}/*`)
        .join('|');
    const text = lines.map((line) => `${line}\n`).join('');
    const folder = (0,shell_quote/* singleQuote */.nI)(external_node_path_.posix.dirname(file));
    const write = `command -p mkdir -p -- ${folder} && printf %s ${(0,shell_quote/* singleQuote */.nI)(text)} >| ${(0,shell_quote/* singleQuote */.nI)(file)}`;
    const refuse = `echo "the shell is in $PWD, outside the test's own folder"; false`;
    return `case $(pwd -P)/ in ${inside}) ${write};; *) ${refuse};; esac`;
}

;// CONCATENATED MODULE: ./build/formats/markdown/index.js
// Markdown: the console blocks of a file are one shell session, each command followed by its output.















const SKIP_STATUS = 80;
const markdown = { ...(0,harness/* harnessed */.ij)(runSession, checkPage), layout: shell/* cramLayout */.c3 };
async function checkPage(harness) {
    for (const command of parseMarkdown(harness))
        await (0,check/* vetPatterns */.j)(harness, expectedLines(command, harness.test.signal));
}
async function runSession(harness) {
    const { test } = harness;
    const commands = parseMarkdown(harness);
    (0,shell/* enterCramDirectory */.Fo)(harness);
    const session = await (0,shell/* runShell */.E5)(harness, shellScripts(test, commands));
    const { replies, epilogue, exit, stopped } = session;
    if (!stopped)
        (0,shell/* checkStarted */.sx)(harness, session);
    for (const [index, command] of commands.entries()) {
        const isLast = index === commands.length - 1;
        const { output: own = util_bytes/* EMPTY */.wg, status: reported } = replies[index] ?? {};
        const output = isLast && epilogue.length > 0 ? Buffer.concat([own, epilogue]) : own;
        // Commands that passed are left out of the log: the file says what they printed.
        if (!stopped)
            test.log.phase('');
        harness.step(command.line, command.block.kind === 'file' ? undefined : `$ ${command.script.split('\n')[0] ?? ''}`);
        test.showOutput({ stdout: output, stderr: util_bytes/* EMPTY */.wg });
        // The time is up, so nothing is compared.
        if (stopped && index >= replies.length - 1)
            throw stopped.error;
        if (stopped)
            continue;
        if (reported === undefined && exit?.code === SKIP_STATUS)
            test.skip(`the shell exited with status ${SKIP_STATUS} on line ${command.line}`);
        const status = reported ?? (isLast && command.block.kind === 'console' ? exit?.code : undefined);
        if (status === undefined)
            throw shellEnded(command, output, session);
        if (command.block.kind === 'console')
            await checkOutput(harness, command, output, status);
    }
}
function shellEnded({ block }, output, { exit }) {
    const how = exit ? (0,program/* describeExit */.KE)(exit) : 'ended';
    const evidence = output.length > 0 ? [(0,runtime_output/* outputBox */.hG)('output', output)] : [];
    if (block.kind === 'file')
        return new errors/* TestError */.xA('file-error', `cannot create the file ${block.file ?? ''}`, { evidence });
    if (block.kind === 'setup')
        return new errors/* TestError */.xA('exit-status', `this set-up command ${how}, so nothing after it ran`, { evidence });
    return new errors/* TestError */.xA('exit-status', `the shell ${how} at this command, so nothing after it ran`, {
        evidence,
        hints: [
            'look for exit, exec, set -e or a syntax error; a command goes on in lines that start with "> "',
            'if the block is not meant to run, put <!-- txtest: skip --> above it',
        ],
    });
}
async function checkOutput(harness, command, output, status) {
    const { signal } = harness.test;
    const statusLine = `[${status}]`;
    const statusLines = status === 0 ? [] : [statusLine];
    const expected = expectedLines(command, signal, statusLines[0]);
    const last = expected.at(Math.max(0, expected.length - 1));
    const statusWanted = last && isStatusLine(last.text) ? last : undefined;
    const linesIn = (bytes) => status === 0 ? withoutBlanks(renderLines(bytes), command) : renderLines(bytes);
    let elisions = [];
    if (command.output.includes(ANY_LINES)) {
        const lines = linesIn(await (0,normalize/* applyRules */.I)(harness, output));
        // A program may well print `[1]`.
        const isPrinted = status === 0 && (await statusWanted?.matches(lines.at(Math.max(0, lines.length - 1)) ?? ''));
        const count = expected.length - (statusWanted && !isPrinted ? 1 : 0);
        elisions = await findElisions((0,line_list/* lineList */.XA)(count, (at) => expected.at(at)), lines, signal);
    }
    const cause = (0,exit/* shellError */.d)({ code: status });
    const isMeant = cause !== undefined && (await statusWanted?.matches(statusLine));
    await (0,transcript/* checkReply */.x)(harness, { ...command, expected }, {
        streams: [output],
        render: ([bytes = util_bytes/* EMPTY */.wg]) => (0,line_list/* concatLists */.su)(elide(linesIn(bytes), elisions), statusLines),
        spell: (actual) => spellLine(actual, command.block),
        refusal: cause && !isMeant
            ? `a shell gives status ${status} for a program that ${cause}; if that is meant, write ${statusLine} under the command`
            : commentRefusal(command, output),
        expectsComplaint: isMeant,
        explain(actual, at) {
            const wanted = expected.at(at)?.text ?? '[0]';
            const isAtStatus = at === actual.length - statusLines.length;
            if (isAtStatus && /^\[\d+\]$/.test(wanted) && wanted !== statusLine)
                return `the command exited with status ${status}, not ${wanted.slice(1, -1)}`;
            return status !== 0 && !statusWanted
                ? `the command exited with status ${status}, and its output differs`
                : undefined;
        },
    });
}
/** Pages often have a comment between two commands, after an empty line. It is read as output, but must not be lost. */
function commentRefusal({ lastLine, output }, printed) {
    const end = output.findLastIndex((text) => text !== '' && !text.startsWith('# '));
    const gap = end < 0 ? 0 : output.indexOf('', end);
    const at = gap < 0 ? -1 : output.findIndex((text, index) => index >= gap && text !== '');
    if (at < 0 || printed.includes('\n# ') || printed.toString('latin1', 0, 2) === '# ')
        return undefined;
    return `line ${lastLine + 1 + at} is read as output; if it is a comment, start it with "$ #", and if not, remove it`;
}
/** Without the last empty lines, as far as the empty lines after the command stand for them. */
function withoutBlanks(lines, { output, blanks }) {
    const needed = output.reduce((count, text) => count + (text === ANY_LINES ? 0 : 1), 0);
    const least = Math.max(needed, lines.length - blanks);
    let { length } = lines;
    while (length > least && lines.at(length - 1) === '')
        length--;
    return (0,line_list/* lineList */.XA)(length, (at) => lines.at(at));
}


/***/ }),

/***/ 66393:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fitsLine: () => (/* binding */ fitsLine),
/* harmony export */   refit: () => (/* binding */ refit)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61318);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85834);
// Expected text in which `[..]` stands for anything within a line, and a line of `...` for any lines.
// A line is known by the offset at which it starts, because a string for each would cost many times the text.


const ANY_LINES = '...';
const ANY_TEXT = '[..]';
const MAX_EDITS = 1000;
/** Undefined if `actual` fits. Otherwise, `actual` with every wildcard of `expected` that still matches. */
function refit(expected, actual) {
    // Each side gets a further newline, so that every line ends in one.
    const patterns = `${expected.toString('latin1')}\n`;
    let lines = `${actual.toString('latin1')}\n`;
    // A last `...` takes a last line without a newline too.
    const isOpen = patterns === `${ANY_LINES}\n\n` || patterns.endsWith(`\n${ANY_LINES}\n\n`);
    if (isOpen && actual.length > 0 && actual.at(-1) !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF)
        lines += '\n';
    if (fits(patterns, lines))
        return undefined;
    const refitted = align(patterns, lines);
    return refitted !== undefined && fits(refitted, lines)
        ? Buffer.from(refitted.slice(0, -1), 'latin1')
        : actual;
}
function next(text, start) {
    return text.indexOf('\n', start) + 1;
}
function lineAt(text, start) {
    return text.slice(start, next(text, start) - 1);
}
function countLines(text) {
    let count = 0;
    for (let at = 0; at < text.length; at = next(text, at))
        count++;
    return count;
}
/** `diffArrays` slices its input several times, and here that copies nothing. */
class Offsets extends Uint32Array {
    slice(start, end) {
        return this.subarray(start, end);
    }
}
function lineStarts(text, count) {
    const starts = new Offsets(count);
    for (let line = 0, at = 0; line < count; at = next(text, at))
        starts[line++] = at;
    return starts;
}
function fitsLine(pattern, line) {
    if (!pattern.includes(ANY_TEXT))
        return pattern === line;
    const [first = '', ...rest] = pattern.split(ANY_TEXT);
    const last = rest.pop() ?? '';
    let at = first.length;
    for (const piece of rest) {
        const found = line.indexOf(piece, at);
        if (found < 0)
            return false;
        at = found + piece.length;
    }
    return line.startsWith(first) && line.endsWith(last) && at <= line.length - last.length;
}
/** On a mismatch, the latest `...` takes one more line. No earlier one need ever give way. */
function fits(patterns, lines) {
    let p = 0;
    let retry;
    for (let l = 0; l < lines.length;) {
        const pattern = p < patterns.length ? lineAt(patterns, p) : undefined;
        if (pattern === ANY_LINES)
            retry = { p: (p = next(patterns, p)), l };
        else if (pattern !== undefined && fitsLine(pattern, lineAt(lines, l))) {
            p += pattern.length + 1;
            l = next(lines, l);
        }
        else if (retry) {
            p = retry.p;
            l = retry.l = next(lines, retry.l);
        }
        else
            return false;
    }
    while (patterns.startsWith(`${ANY_LINES}\n`, p))
        p = next(patterns, p);
    return p === patterns.length;
}
/** Keeps the patterns that fit, in order, and fills each gap between them. */
function align(patterns, lines) {
    const [patternCount, lineCount] = [countLines(patterns), countLines(lines)];
    if (Math.abs(patternCount - lineCount) > MAX_EDITS)
        return undefined;
    const [left, right] = [lineStarts(patterns, patternCount), lineStarts(lines, lineCount)];
    const comparator = (p, l) => {
        const pattern = lineAt(patterns, p);
        return pattern !== ANY_LINES && fitsLine(pattern, lineAt(lines, l));
    };
    const changes = (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .diffArrays */ .E)(left, right, { comparator, maxEditLength: MAX_EDITS });
    if (!changes)
        return undefined;
    let refitted = '';
    let [p, l, gapP, gapL] = [0, 0, 0, 0];
    for (const { added, removed, count } of [...changes, { added: false, removed: false, count: 0 }]) {
        if (!added && !removed) {
            const gap = fillGap(Array.from(left.slice(gapP, p), (start) => lineAt(patterns, start)), Array.from(right.slice(gapL, l), (start) => lineAt(lines, start)));
            refitted += gap.map((line) => `${line}\n`).join('');
            refitted += patterns.slice(left[p] ?? patterns.length, left[p + count]);
            [gapP, gapL] = [p + count, l + count];
        }
        if (!added)
            p += count;
        if (!removed)
            l += count;
    }
    return refitted;
}
/** A changed line beside a `...` is spelled out again, rather than left for the `...` to swallow. */
function fillGap(patterns, lines) {
    const first = patterns.indexOf(ANY_LINES);
    if (first < 0)
        return lines;
    const head = lines.slice(0, first);
    const tail = lines.slice(Math.max(head.length, lines.length - (patterns.length - 1 - patterns.lastIndexOf(ANY_LINES))));
    const inner = patterns
        .slice(first, patterns.lastIndexOf(ANY_LINES))
        .some((pattern) => pattern !== ANY_LINES);
    // Between two, there is no telling which line took the place of the one that was expected.
    return inner ? lines : [...head, ANY_LINES, ...tail];
}


/***/ })

};
