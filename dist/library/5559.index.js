export const id = 5559;
export const ids = [5559];
export const modules = {

/***/ 7763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ checkCram),
/* harmony export */   j: () => (/* binding */ vetPatterns)
/* harmony export */ });
/* harmony import */ var _kit_harness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1598);
/* harmony import */ var _cramrc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2887);
/* harmony import */ var _dune_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3265);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8412);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5320);





async function checkCram(harness) {
    if (harness.source.length === 0)
        return;
    const [indent, isDune] = [(0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .indentOf */ ._)(harness.source), (0,_dune_project_js__WEBPACK_IMPORTED_MODULE_2__/* .duneProjectOf */ .rB)(harness.task.path) !== undefined];
    const commands = await (0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseCram */ .L)(harness, indent, isDune);
    if (commands.length === 0)
        throw (0,_kit_harness_js__WEBPACK_IMPORTED_MODULE_0__/* .nothingToRun */ .WK)();
    if (!isDune)
        await (0,_cramrc_js__WEBPACK_IMPORTED_MODULE_1__/* .warnOfCramrc */ .I)(harness, indent);
    for (const { expected } of commands)
        await vetPatterns(harness, expected);
}
/** Fails each line whose pattern is invalid, which a line knows once it has been tried. */
async function vetPatterns(harness, lines) {
    for (let at = 0, expected; (expected = lines.at(at)); at++) {
        if ((0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(expected.text))
            await expected.matches('');
        if (expected.error)
            harness.fail(expected.line, expected.error);
    }
}


/***/ }),

/***/ 2887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ warnOfCramrc)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9118);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9454);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9689);
// Says what a .cramrc would change under cram, since txtest does not follow it.




const warnedOf = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_3__/* .oncePer */ .P)(() => new Set());
/** Each setting that would make the test run differently gets a warning of the run. Call it before `TESTSHELL` is set. */
async function warnOfCramrc(harness, indent) {
    const { test, task, settings, options } = harness;
    // cram reads the one in the folder where it is started, which may be any from the test's to the project's.
    const below = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestors */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(task.path)).filter((folder) => folder.startsWith(settings.root + node_path__WEBPACK_IMPORTED_MODULE_0__.sep));
    const file = [...below, settings.root]
        .map((folder) => node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, '.cramrc'))
        .find((candidate) => (0,_util_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statFile */ .T1)(candidate)?.isFile());
    if (!file)
        return;
    const name = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(settings.root, file);
    const values = cramSection((await (0,_util_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readFile */ .TA)(file, name).catch(() => '')).toString());
    const hasShell = test.env.get('TESTSHELL') !== undefined || options.env.some((item) => item.name === 'TESTSHELL');
    const shell = values.get('shell') ?? 'sh';
    const advice = {
        shell: !hasShell && !/^(?:(?:\/usr)?\/bin\/)?sh$/.test(shell) && `put TESTSHELL=${shell} in the env option`,
        'shell-opts': !hasShell && values.get('shell-opts') && 'set TESTSHELL to a script that passes them to the shell',
        'preserve-env': options.env.length === 0 &&
            /^(?:1|yes|true|on)$/i.test(values.get('preserve-env') ?? '') &&
            'name the variables to keep in the env option',
        indent: Number(values.get('indent') ?? indent.length) !== indent.length && "each file's indent is detected",
    };
    const warned = warnedOf(settings.run);
    for (const [key, text] of Object.entries(advice)) {
        if (!text)
            continue;
        const notice = `txtest does not follow ${key} in ${name}; ${text}`;
        harness.hint(notice);
        if (!warned.has(notice))
            settings.run.warn(notice);
        warned.add(notice);
    }
}
function cramSection(text) {
    const values = new Map();
    let section;
    for (const line of text.split('\n').map((each) => each.trim())) {
        section = /^\[(.*)\]/.exec(line)?.[1] ?? section;
        const [, key, value = ''] = /^([\w-]+)\s*[=:]\s*(.*)/.exec(line) ?? [];
        if (key && section === 'cram')
            values.set(key.toLowerCase(), value);
    }
    return values;
}


/***/ }),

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

/***/ 6545:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E5: () => (/* binding */ runShell),
/* harmony export */   Fo: () => (/* binding */ enterCramDirectory),
/* harmony export */   Qr: () => (/* binding */ divide),
/* harmony export */   XS: () => (/* binding */ newMarker),
/* harmony export */   c3: () => (/* binding */ cramLayout),
/* harmony export */   jN: () => (/* binding */ SHELL),
/* harmony export */   sx: () => (/* binding */ checkStarted),
/* harmony export */   w7: () => (/* binding */ followMarked)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _runtime_output_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5362);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9118);
/* harmony import */ var _kit_session_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6428);
/* harmony import */ var _dune_project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3265);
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
    const name = (0,_dune_project_js__WEBPACK_IMPORTED_MODULE_7__/* .testName */ .UU)(task.path);
    return name === TEMP ? `${name}.t` : name;
}
/** The test starts in `folder` below `CRAMTMP`, unless a set-up has made files for it. */
function enterCramDirectory({ test, task }, folder = folderName(task)) {
    const { workDir, tempDir } = test;
    const isUntouched = test.dir === workDir &&
        (0,_util_files_js__WEBPACK_IMPORTED_MODULE_5__/* .withCause */ .wD)('cannot list the work directory', () => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(workDir)).every((name) => node_path__WEBPACK_IMPORTED_MODULE_1__.join(workDir, name) === tempDir);
    // A test stays with the files that its set-up made. Any other leaves $WORK, which may be its HOME.
    const root = isUntouched ? workDir : node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(tempDir);
    const temp = isUntouched ? node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, TEMP) : tempDir;
    const own = isUntouched ? node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, folder) : test.dir;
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
async function runShell(harness, commands, places) {
    const { test } = harness;
    const marker = newMarker();
    const notePlace = (0,_kit_session_js__WEBPACK_IMPORTED_MODULE_6__/* .placeRecorder */ .U)(harness, places);
    // On standard input, and with one line for each marker, so that the shell's messages read as under cram.
    const script = [...commands, '']
        .map((text, index) => `echo ${marker} ${index} $?${notePlace(index)}\n${text}`)
        .join('');
    const stdin = { name: 'script', data: (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytes */ .ZJ)(script) };
    const forget = test.log.checkpoint({ hasSteps: true });
    followMarked(harness, places, marker);
    harness.step(test.line, 'the shell');
    // A shell may outlive an interrupt and go on, and a later command would get the blame.
    const { stdout, exit, stopped } = await harness.runCatching([SHELL, '-c', 'exec "$TESTSHELL" - 2>&1'], {
        stdin,
        killAtOnce: true,
    });
    forget();
    return { ...divide(stdout, marker, commands.length), exit, stopped };
}
/** This has `--verbose` show each command while it runs. */
function followMarked(harness, commands, marker) {
    (0,_kit_session_js__WEBPACK_IMPORTED_MODULE_6__/* .followSession */ .c)(harness, commands, ({ stdout }) => divide(stdout, marker, commands.length).replies.map(({ output }) => ({ stdout: output, stderr: _util_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY */ .wg })));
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

/***/ 6428:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ placeRecorder),
/* harmony export */   c: () => (/* binding */ followSession)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _runtime_live_output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9927);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5834);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9118);
/* harmony import */ var _util_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9054);
// Lets a person follow a shell that runs many commands: which one is running, and where each of them started.







/** The shell sets these for each program. */
const OF_THE_SHELL = new Set(['_', 'SHLVL']);
/** Call this after the log's checkpoint, and before the shell starts. `divide` parts its output by command. */
function followSession(harness, commands, divide) {
    const { live } = harness.test.log;
    if (!live)
        return;
    (0,_runtime_live_output_js__WEBPACK_IMPORTED_MODULE_3__/* .liveOutputOf */ .b)(live).expect({
        commands: commands.map(({ line, lastLine = line, shell }) => ({
            line,
            shell,
            sources: harness.lines.slice(line - 1, lastLine).map((text) => text.trim()),
        })),
        divide,
    });
}
/**
 * The returned function gives shell text, to follow a command such as `echo`, that notes the directory and variables
 * with which the command of that index starts. The text is empty unless a shell is to be opened at a failure.
 */
function placeRecorder({ test, task }, commands) {
    if (!task.noteSession)
        return () => '';
    // It is not in the work directory, where the test would see it and a bundle would store the variables.
    const folder = (0,_util_files_js__WEBPACK_IMPORTED_MODULE_5__/* .withCause */ .wD)('cannot make a temporary directory', () => node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir(), 'txtest-session-')));
    const fileOf = (index) => node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, String(index));
    test.defer(() => {
        task.noteSession?.((failedLine) => {
            const file = fileOf(commands.findLastIndex(({ line }) => line <= failedLine));
            const [dir = '', ...entries] = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) ? (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .toText */ .fE)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file)).split('\0') : [];
            const env = entries.flatMap((entry) => {
                const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(entry) ?? [];
                return name === undefined || OF_THE_SHELL.has(name) ? [] : [[name, value]];
            });
            return env.length > 0 ? { dir: dir || test.dir, env } : undefined;
        });
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(folder, { recursive: true, force: true });
    });
    // Its standard error hides it from `set -x`, and `|| :` from `set -e`.
    return (index) => `; { { command printf '%s\\0' "\${PWD-}"; command -p env -0; } >${(0,_util_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__/* .singleQuote */ .nI)(fileOf(index))} || :; } 2>/dev/null`;
}


/***/ })

};
