export const id = 8313;
export const ids = [8313];
export const modules = {

/***/ 8313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   atr: () => (/* binding */ atr)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _match_rewrite_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81574);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52250);
/* harmony import */ var _runtime_exit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8131);
/* harmony import */ var _runtime_program_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83454);
/* harmony import */ var _runtime_shell_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20153);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9118);
/* harmony import */ var _util_shell_quote_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(59054);
/* harmony import */ var _kit_exit_status_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(74813);
/* harmony import */ var _kit_harness_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(51598);
/* harmony import */ var _kit_line_list_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(31325);
/* harmony import */ var _kit_transcript_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(24176);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(97498);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(1886);
// ATR transcripts: commands after $, ! or *, each followed by its stdout and then its stderr.


















const STDERR = '<.stderr.>';
const CONFIG_VARIABLE = 'ATR_CLIENT_CONFIG_PATH';
const atr = (0,_kit_harness_js__WEBPACK_IMPORTED_MODULE_12__/* .harnessed */ .ij)(async (harness) => {
    const captures = new Map();
    const commands = await (0,_parse_js__WEBPACK_IMPORTED_MODULE_16__/* .parseAtr */ .d)(harness, captures);
    await prepare(harness);
    for (const command of commands) {
        harness.step(command.line);
        const stages = (0,_lines_js__WEBPACK_IMPORTED_MODULE_15__/* .pipeline */ .Tk)(command.text, captures);
        const ran = await runPipeline(harness, stages);
        checkExit(harness, command, ran, stages.length > 1);
        const cause = ran.exit.signal ? (0,_runtime_program_js__WEBPACK_IMPORTED_MODULE_6__/* .describeExit */ .KE)(ran.exit) : ((0,_runtime_exit_js__WEBPACK_IMPORTED_MODULE_5__/* .shellError */ .d)(ran.exit) ?? ran.earlierError);
        const passed = await (0,_kit_transcript_js__WEBPACK_IMPORTED_MODULE_14__/* .checkReply */ .x)(harness, command, {
            streams: [ran.stdout, ran.stderr],
            render: (streams) => render(command, streams),
            spell: (line) => ((0,_lines_js__WEBPACK_IMPORTED_MODULE_15__/* .isPlain */ .$i)(line) ? line : undefined),
            explain: (actual, at) => explain(command.expected.at(at)?.text, actual.at(at), captures),
            refusal: cause && `a program on line ${command.line} ${cause}`,
        });
        for (const stream of [ran.stdout, ran.stderr])
            (0,_match_rewrite_js__WEBPACK_IMPORTED_MODULE_3__/* .followCuts */ .pI)(stream, captures.values(), harness.test);
        if (passed)
            continue;
        if (command !== commands.at(-1))
            harness.test.updates.rest = 'unknown';
        break;
    }
}, checkAtr);
async function checkAtr(harness) {
    if ((await (0,_parse_js__WEBPACK_IMPORTED_MODULE_16__/* .parseAtr */ .d)(harness, new Map())).length === 0)
        throw (0,_kit_harness_js__WEBPACK_IMPORTED_MODULE_12__/* .nothingToRun */ .WK)();
}
async function prepare({ test, task }) {
    // Keeps ATR's own client away from the settings of whoever runs the tests.
    const config = node_path__WEBPACK_IMPORTED_MODULE_2__.join(test.tempDir, 'atr.yaml');
    test.env.set(CONFIG_VARIABLE, test.env.get(CONFIG_VARIABLE) ?? config);
    const files = node_path__WEBPACK_IMPORTED_MODULE_2__.join(node_path__WEBPACK_IMPORTED_MODULE_2__.dirname(task.path), 'files');
    if (!(0,_util_files_js__WEBPACK_IMPORTED_MODULE_10__/* .statFile */ .T1)(files)?.isDirectory())
        return;
    // Links are followed, so that a test cannot write through one to the original.
    await node_fs__WEBPACK_IMPORTED_MODULE_1__.promises.cp(files, test.dir, { recursive: true, dereference: true }).catch((error) => {
        throw (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .fromSystem */ .iY)(error, 'cannot copy the folder files');
    });
}
/** `earlierError` says that a program before the last crashed or did not start, which the status does not show. */
async function runPipeline(harness, stages) {
    const { searchPath, dir, tempDir, workDir, log } = harness.test;
    const [first] = stages;
    if (first && stages.length === 1)
        return harness.run(first);
    // To the shell a missing program is only a status, which ! or a later program would hide.
    const missing = stages.find(([program]) => (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(program, searchPath, dir) === undefined);
    if (missing)
        return harness.run(missing);
    const statusFile = node_path__WEBPACK_IMPORTED_MODULE_2__.join(tempDir, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)());
    const commands = stages.map((words) => `exec ${words.map(_util_shell_quote_js__WEBPACK_IMPORTED_MODULE_17__/* .singleQuote */ .nI).join(' ')}`);
    const watched = commands.map((command, at) => at === commands.length - 1 ? command : `{ (${command}) || echo $? >>${(0,_util_shell_quote_js__WEBPACK_IMPORTED_MODULE_17__/* .singleQuote */ .nI)(statusFile)}; }`);
    // The log has the pipeline as a user would run it.
    const ran = await harness
        .run(['sh', '-c', watched.join(' | ')])
        .finally(() => log.shell((0,_runtime_shell_js__WEBPACK_IMPORTED_MODULE_7__/* .shellLine */ .T)(workDir, ['sh', '-c', commands.join(' | ')])));
    if (!(0,_util_files_js__WEBPACK_IMPORTED_MODULE_10__/* .statFile */ .T1)(statusFile))
        return ran;
    const statuses = node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(statusFile, 'latin1').split('\n');
    node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(statusFile);
    return { ...ran, earlierError: statuses.map((code) => (0,_runtime_exit_js__WEBPACK_IMPORTED_MODULE_5__/* .shellError */ .d)({ code: Number(code) })).find(Boolean) };
}
function checkExit(harness, { prefix }, ran, isPiped) {
    const { exit } = ran;
    // Behind a pipe, the shell turns a crash into a status.
    const cause = exit.signal ? (0,_runtime_program_js__WEBPACK_IMPORTED_MODULE_6__/* .describeExit */ .KE)(exit) : isPiped ? (0,_runtime_exit_js__WEBPACK_IMPORTED_MODULE_5__/* .shellError */ .d)(exit) : undefined;
    if (prefix === '*') {
        if (cause)
            harness.test.warn({ code: 'crash', message: `the line passes although its program ${cause}` });
    }
    else if (prefix === '!' && exit.code === 0) {
        throw (0,_kit_exit_status_js__WEBPACK_IMPORTED_MODULE_11__/* .unexpectedExit */ .S)(ran, ', but ! says that it must fail');
    }
    else if (cause || (prefix === '$' && exit.code !== 0)) {
        throw (0,_kit_exit_status_js__WEBPACK_IMPORTED_MODULE_11__/* .unexpectedExit */ .S)(ran);
    }
}
function explain(expected, actual, captures) {
    if (expected === undefined)
        return actual === STDERR ? `the command wrote to stderr, and has no ${STDERR}` : undefined;
    const values = (0,_lines_js__WEBPACK_IMPORTED_MODULE_15__/* .usedNames */ .W)(expected).map((name) => `${name} is \`${captures.get(name) ?? ''}\``);
    return actual !== undefined && values.length > 0
        ? `the output differs from this line, in which ${values.join(' and ')}`
        : undefined;
}
/** The lines that the command's expected lines must account for. */
function render({ expected, blanks, isOpen }, [stdout = _util_bytes_js__WEBPACK_IMPORTED_MODULE_8__/* .EMPTY */ .wg, stderr = _util_bytes_js__WEBPACK_IMPORTED_MODULE_8__/* .EMPTY */ .wg]) {
    const all = (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_13__/* .concatLists */ .su)(linesIn(stdout), stderr.length > 0 ? [STDERR] : [], linesIn(stderr));
    let length = isOpen ? Math.min(all.length, expected.length + blanks) : all.length;
    for (let spare = blanks; spare > 0 && length > expected.length && all.at(length - 1) === ''; spare--)
        length--;
    return (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_13__/* .lineList */ .XA)(length, (at) => all.at(at));
}
function linesIn(output) {
    return (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_13__/* .outputLines */ .jE)(output, (start, lineEnd) => {
        let end = lineEnd;
        while (end > start && (output[end - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_8__.LF || output[end - 1] === _util_bytes_js__WEBPACK_IMPORTED_MODULE_8__.CR))
            end--;
        return (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_13__/* .textBetween */ .Ie)(output, start, end);
    });
}


/***/ }),

/***/ 97498:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ isPlain),
/* harmony export */   Tk: () => (/* binding */ pipeline),
/* harmony export */   W: () => (/* binding */ usedNames),
/* harmony export */   Xz: () => (/* binding */ capturedNames),
/* harmony export */   fx: () => (/* binding */ withoutComments),
/* harmony export */   sH: () => (/* binding */ atrExpectedLine)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34478);
// The syntax within a line of an ATR transcript: comments, wildcards, captures, and the words of a command.

const USE = /<!([A-Za-z_]+)!>/g;
const CAPTURE = /<\?([A-Za-z_]+)\?>/g;
const WILDCARD = /<\.skip\.>|<\?([A-Za-z_]+)\?>/;
const QUOTED = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs;
/** A word, or else the quote or backslash that keeps the text from being one. */
const WORD = /(?:[^ \t'"\\]|'[^']*'|"(?:[^"\\]|\\.)*"|\\.)+|(['"\\])/gs;
const namesIn = (text, syntax) => text.includes('<') ? [...text.matchAll(syntax)].map(([, name = '']) => name) : [];
const usedNames = (text) => namesIn(text, USE);
const capturedNames = (text) => namesIn(text, CAPTURE);
function withoutComments(line) {
    let kept = '';
    for (let at = 0;;) {
        const start = line.indexOf('<#', at);
        const end = start < 0 ? -1 : line.indexOf('#>', start + 2);
        if (end < 0)
            return kept + line.slice(at);
        kept += line.slice(at, start);
        at = end + 2;
    }
}
/** Whether a line of output, put in the file as it is, would expect itself and nothing else. */
function isPlain(line) {
    const hasSyntax = /^[$!*] |^<\.(?:etc|exit)\.>$/.test(line) || WILDCARD.test(line);
    return !hasSyntax && usedNames(line).length === 0 && withoutComments(line) === line;
}
/** `forms` are the ways to read the line. */
function atrExpectedLine(line, text, forms, captures) {
    return {
        line,
        text,
        captures: forms.some((form) => capturedNames(form).length > 0),
        pattern: () => ({ text, syntax: /<\.skip\.>|<![A-Za-z_]+!>|<#.*?#>/g, quote: (plain) => plain }),
        matches: (actual) => forms.some((form) => match(form, actual, captures)),
    };
}
/** Each wildcard takes the shortest run, so the first place at which the next text fits is the right one. */
function match(form, actual, captures) {
    if (!form.includes('<'))
        return form === actual;
    // Texts at even indexes, and between them a capture's name or nothing.
    const parts = form.split(WILDCARD);
    const textAt = (index) => substitute(parts[index] ?? '', captures);
    if (parts.length === 1)
        return textAt(0) === actual;
    if (!actual.startsWith(textAt(0)))
        return false;
    const found = [];
    for (let index = 1, at = textAt(0).length; index < parts.length; index += 2) {
        const [name, text] = [parts[index], textAt(index + 1)];
        const start = index + 2 === parts.length ? actual.length - text.length : actual.indexOf(text, at);
        if (start < at || !actual.startsWith(text, start))
            return false;
        if (name)
            found.push([name, actual.slice(at, start)]);
        at = start + text.length;
    }
    for (const [name, value] of found)
        captures.set(name, value);
    return true;
}
function substitute(text, captures) {
    return text.replace(USE, (use, name) => captures.get(name) ?? use);
}
/** The words of each program of a pipeline. A captured value is split as if typed, but never makes a pipe. */
function pipeline(command, captures) {
    const stages = [[]];
    for (const word of rawWords(command)) {
        if (word === '|')
            stages.push([]);
        else
            stages.at(-1)?.push(word);
    }
    return stages.map((words) => {
        const [program, ...args] = rawWords(substitute(words.join(' '), captures)).map(unquote);
        if (!program)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('syntax', 'the command lacks a program');
        return [program, ...args];
    });
}
function rawWords(text) {
    return [...text.matchAll(WORD)].map(([word, stray]) => {
        if (stray)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TestError */ .xA('syntax', stray === '\\' ? 'the command ends in \\' : `the quote ${stray} is not closed`);
        return word;
    });
}
function unquote(word) {
    return word.replace(QUOTED, (_, single, double, escaped) => single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? '');
}


/***/ }),

/***/ 1886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ parseAtr)
/* harmony export */ });
/* harmony import */ var _kit_line_list_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31325);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97498);


/** The expected lines read and write `captures` as they are matched. */
async function parseAtr(harness, captures) {
    const lines = (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_0__/* .textLines */ .Fy)(harness.source);
    const commands = [];
    const known = new Set();
    await (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_0__/* .eachIndex */ .c3)(0, lines.length, harness.test.signal, (index) => {
        const line = index + 1;
        const source = lines.at(index) ?? '';
        const { text, bare } = formsOf(source);
        if (bare === '' && source !== '')
            return true;
        const command = commands.at(-1);
        const unknown = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .usedNames */ .W)(text).find((name) => !known.has(name));
        if (unknown)
            throw harness.syntaxError(line, `no earlier line captures ${unknown}`, `capture it from output with <?${unknown}?>`);
        if (/^[$!*] /.test(text)) {
            harness.reading(line, () => (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .pipeline */ .Tk)(text.slice(2), captures));
            const prefix = text.charAt(0);
            commands.push({
                line,
                lastLine: line,
                prefix,
                text: text.slice(2),
                count: 0,
                runs: [],
                blanks: 0,
                isOpen: false,
            });
        }
        else if (bare === '<.etc.>' || bare === '<.exit.>') {
            if (command)
                command.isOpen = true;
            if (bare === '<.exit.>')
                return false;
        }
        else if (command && !command.isOpen) {
            const names = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .capturedNames */ .Xz)(text);
            if (names.length > 1 && new Set(names).size < names.length)
                throw harness.syntaxError(line, 'the line captures one name twice');
            for (const name of names)
                known.add(name);
            const offset = line - command.count;
            if (command.runs.at(-1)?.offset !== offset)
                command.runs.push({ from: command.count, offset });
            command.count++;
            command.blanks = text === '' ? command.blanks + 1 : 0;
        }
        else if (text !== '') {
            throw harness.syntaxError(line, command ? 'nothing can be expected after <.etc.>' : 'this line belongs to no command', 'a comment is written <# so #>');
        }
        return true;
    });
    return commands.map(({ count, runs, ...command }) => ({
        ...command,
        expected: (0,_kit_line_list_js__WEBPACK_IMPORTED_MODULE_0__/* .lineList */ .XA)(count - command.blanks, (at) => {
            const line = at + (runs.findLast(({ from }) => from <= at)?.offset ?? 0);
            const source = lines.at(line - 1) ?? '';
            const { text, bare } = formsOf(source);
            return (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .atrExpectedLine */ .sH)(line, source, text === bare ? [text] : [text, bare], captures);
        }),
    }));
}
function formsOf(source) {
    const text = (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .fx)(source);
    // The spaces before a comment at the end need not be output.
    return { text, bare: text !== source && source.trimEnd().endsWith('#>') ? text.trimEnd() : text };
}


/***/ }),

/***/ 74813:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ unexpectedExit)
/* harmony export */ });
/* harmony import */ var _runtime_exit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8131);
/* harmony import */ var _runtime_output_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55362);
/* harmony import */ var _runtime_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83454);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34478);
// Explains an exit status that a test did not expect.




/** Says how the command ended. `rest` and `hints` are about its status, so a death by a signal has neither. */
function unexpectedExit(ran, rest = '', { role = 'command', hints = [] } = {}) {
    const { exit } = ran;
    const cause = (0,_runtime_exit_js__WEBPACK_IMPORTED_MODULE_0__/* .shellError */ .d)(exit);
    return _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TestError */ .xA.from({
        ...(0,_runtime_program_js__WEBPACK_IMPORTED_MODULE_2__/* .exitDetails */ .vx)(exit),
        message: `the ${role} ${(0,_runtime_program_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExit */ .KE)(exit)}${exit.signal ? '' : rest}`,
        // The cause is most often on stderr, so that comes first.
        evidence: (0,_runtime_output_js__WEBPACK_IMPORTED_MODULE_1__/* .outputBoxes */ .Xt)(ran).reverse(),
        hints: exit.signal
            ? []
            : [...(cause ? [`a shell gives that status for a program that ${cause}`] : []), ...hints],
    });
}


/***/ })

};
