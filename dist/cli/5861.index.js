"use strict";
exports.id = 5861;
exports.ids = [5861];
exports.modules = {

/***/ 6436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K8: () => (/* binding */ shellTrouble),
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   Rv: () => (/* binding */ wrongEnd)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3763);
/* harmony import */ var _script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5307);
// Words how a program ended.



const CRASHES = [
    'SIGILL',
    'SIGTRAP',
    'SIGABRT',
    'SIGBUS',
    'SIGFPE',
    'SIGKILL',
    'SIGSEGV',
    'SIGTERM',
];
function describeExit({ code, signal }) {
    return signal ? `died of ${signal}` : `exited with status ${String(code)}`;
}
/** What the status means if a shell gave it, when that is a crash or a program that never ran. */
function shellTrouble({ code }) {
    if (code === 126 || code === 127)
        return 'cannot start';
    const signal = CRASHES.find((name) => code === 128 + node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals[name]);
    return signal && `died of ${signal}`;
}
/** Says how the command ended. `rest` and `hints` are about its status, so a death by a signal has neither. */
function wrongEnd({ state }, ran, rest = '', { role = 'command', hints = [] } = {}) {
    const { exit } = ran;
    const trouble = shellTrouble(exit);
    return new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC(`the ${role} ${describeExit(exit)}${exit.signal ? '' : rest}`, {
        // The cause is most often on stderr, so that comes first.
        evidence: (0,_script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBoxes */ .Xt)(state, ran).reverse(),
        hints: exit.signal
            ? []
            : [...(trouble ? [`a shell gives that status for a program that ${trouble}`] : []), ...hints],
    });
}


/***/ }),

/***/ 1959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ harnessed)
/* harmony export */ });
/* unused harmony export Harness */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _script_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1162);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3763);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1993);
/* harmony import */ var _script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6064);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2187);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4148);
/* harmony import */ var _preparation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9300);
/* harmony import */ var _revision_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4154);
// What the formats other than txtar share: running programs, reporting failures, and accepting new text.









/** A format whose test is `body`. A test in which no program ran fails, unless it was skipped. */
function harnessed(body) {
    return {
        async run(source, task, settings) {
            let harness;
            const { skipped, cutShort, atFailure } = await (0,_preparation_js__WEBPACK_IMPORTED_MODULE_7__/* .inWorkDir */ .q)(task, settings, [], async (state) => {
                await body((harness = new Harness(state, source, task, settings)));
                if (!harness.hasRun && state.log.failures.length === 0)
                    throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC('the file has nothing to run');
            });
            const [failure] = task.log.failures;
            if (failure)
                for (const slip of harness?.slips ?? [])
                    (failure.hints ??= []).push(task.log.cleanLine(slip));
            return { skipped, cutShort, atFailure, ...harness?.revision.outcome(harness.lines) };
        },
    };
}
/** Whatever `body` throws fails the line of the last `step`, and ends the test. */
class Harness {
    state;
    source;
    task;
    settings;
    hasRun = false;
    lines;
    options;
    revision;
    /** Likely slips in the options. They are legal, so only the first failure mentions them. */
    slips = new Set();
    constructor(state, source, task, settings) {
        this.state = state;
        this.source = source;
        this.task = task;
        this.settings = settings;
        this.lines = (0,_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .Dx)((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toText */ .fE)(source));
        this.options = settings.options;
        this.revision = new _revision_js__WEBPACK_IMPORTED_MODULE_8__/* .Revision */ .A(task.companions);
    }
    /** Moves on to a line of the file, and starts its entry in the log. Line 1 may stand for the whole file. */
    step(line, source = this.lines[line - 1]?.trim()) {
        this.state.line = line;
        this.state.log.step(line, source || (line === 1 ? node_path__WEBPACK_IMPORTED_MODULE_0__.basename(this.task.path) : ''));
    }
    /** To be thrown for a line that is not understood. */
    refusal(line, message, ...hints) {
        this.step(line);
        return new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(message, { hints });
    }
    /** Puts what `read` throws on that line. */
    reading(line, read) {
        try {
            return read();
        }
        catch (error) {
            this.step(line);
            throw error;
        }
    }
    /**
     * Runs a program as `? exec` does, with its output in the log. One that cannot start fails the line.
     * With `killAtOnce`, a time-out gives it no grace.
     */
    async run(argv, { stdin, killAtOnce } = {}) {
        const { state } = this;
        state.input = { stdin };
        state.lastProgram = { line: state.line, words: [] };
        state.stdout = state.stderr = _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .EMPTY */ .wg;
        const job = await state.start(...argv);
        this.hasRun = true;
        // A death by a signal is for the format to judge, so the warning that `?` would give is dropped.
        const done = job.done.then((result) => ({
            ...result,
            verdict: { ...result.verdict, hollow: undefined },
        }));
        const stop = () => {
            if (killAtOnce)
                job.signal('SIGKILL');
            job.stop();
        };
        await state.jobs.finish({
            job: { ...job, done, stop },
            expect: job.stillborn ? 'success' : 'either',
            line: state.line,
            name: '',
        });
        return { exit: state.exit, stdout: state.stdout, stderr: state.stderr };
    }
    /** Records a failure, and goes on. */
    fail(line, why) {
        if (line !== this.state.line)
            this.step(line);
        (0,_script_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .recordFailure */ .C5)(this.state, line, new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(why.message, why));
    }
    /**
     * Under `update` makes the change, after which the test is run again before anything is written. Otherwise
     * fails. A string in its place is why there can be none. Resolves to whether it was made.
     */
    async acceptOrFail(mismatches, change) {
        const obstacle = typeof change === 'string' ? change : this.obstacleTo(change);
        if (this.state.update && !obstacle && typeof change !== 'string') {
            await this.revision.add(change);
            return true;
        }
        const hints = obstacle ? [`update cannot accept this output: ${obstacle}`] : [];
        for (const { line, why } of mismatches)
            this.fail(line, { ...why, hints: [...(why.hints ?? []), ...hints], updatable: !obstacle || undefined });
        return false;
    }
    /** The diff of two texts, or of two lists of lines, with a hint if the eye would miss the difference. */
    async difference(expectedText, actualText, expectedName, actualName) {
        const bytesOf = (text) => (Array.isArray(text) ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .joinLines */ .cT)(text) : text);
        const [expected, actual] = [bytesOf(expectedText), bytesOf(actualText)];
        const { evidence, hints } = await (0,_script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__/* .diffEvidence */ .pt)(this.state, [expected, expectedName], [actual, actualName]);
        return { evidence, hints: [...(0,_script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__/* .comparisonHints */ .kg)(this.state, expected, actual, false), ...hints] };
    }
    holdsSecret(bytes) {
        return this.state.log.settings.redactor.bytes(bytes) !== bytes;
    }
    /** The absolute path of a file below the work directory, whose folder is made. */
    place(name) {
        const file = this.state.tidyPath(name);
        if (!file.startsWith(this.state.workDir + node_path__WEBPACK_IMPORTED_MODULE_0__.sep))
            throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`the file ${name} is outside $WORK`);
        (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .withCause */ .wD)(`cannot make the directory for ${name}`, () => (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .makeFolders */ .wZ)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file)));
        return file;
    }
    /** Writes a file below the work directory, and resolves to its path. */
    async write(name, data) {
        const file = this.place(name);
        await (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFile */ ._h)(file, name, data);
        return file;
    }
    /** Where commands can read the test: in its place, among its neighbours, or else in a copy. */
    async testFile() {
        const { path: file } = this.task;
        const name = node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file);
        const onDisk = (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(file)?.isFile() ? await (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readFile */ .TA)(file, name) : undefined;
        if (onDisk && (0,_revision_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeIfText */ .r)(onDisk).clean.equals(this.source))
            return file;
        return this.write(name.replace(/[<>]/g, ''), this.source);
    }
    obstacleTo(change) {
        const text = Array.isArray(change) ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .joinLines */ .cT)(change.flatMap(({ lines }) => lines)) : change.text;
        if (text && this.holdsSecret(text))
            return 'it holds a secret';
        // The next run has another.
        return text?.includes(this.state.workDir) ? 'it names the work directory; write a pattern' : undefined;
    }
}


/***/ }),

/***/ 4148:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G7: () => (/* binding */ withoutCr),
/* harmony export */   I3: () => (/* binding */ hasText),
/* harmony export */   bp: () => (/* binding */ differingLine),
/* harmony export */   cT: () => (/* binding */ joinLines)
/* harmony export */ });
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2187);
// Text as lines.

/** A final newline ends the last line, and starts no other. */
function linesOf(text) {
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
function joinLines(lines) {
    return (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(lines.map((line) => `${line}\n`).join(''));
}
function hasText(line) {
    return line.trim() !== '';
}
/** Expected files lose their CRs when they are read, so output must too. */
function withoutCr(bytes) {
    return bytes.includes('\r\n') ? (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(bytes).replaceAll('\r\n', '\n')) : bytes;
}
/** The number of the first line in which two texts differ. */
async function differingLine(a, b) {
    const { firstDifference } = await Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(779)]).then(__webpack_require__.bind(__webpack_require__, 779));
    return (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .countNewlines */ .Dn)(a, 0, firstDifference(a, b)) + 1;
}


/***/ }),

/***/ 2260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ applyRules),
/* harmony export */   S: () => (/* binding */ normalize)
/* harmony export */ });
/* harmony import */ var _script_offload_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8470);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2187);
// Rewrites what varies in output, before it is compared.


/** Writes the work directory as `$WORK`, and then applies the rules. */
function normalize(harness, output, rules = harness.options.normalize) {
    const { state } = harness;
    const text = output.includes(state.workDir) ? (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(state.abbreviate((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(output))) : output;
    return applyRules(harness, text, rules);
}
async function applyRules({ state, options }, output, rules = options.normalize) {
    let text = output;
    for (const { pattern, replacement } of rules) {
        text = await (0,_script_offload_js__WEBPACK_IMPORTED_MODULE_0__/* .compute */ .OX)('replaceAll', [text, pattern, replacement], state.signal);
    }
    return text;
}


/***/ }),

/***/ 4154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Revision),
/* harmony export */   r: () => (/* binding */ decodeIfText)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1993);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4311);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4148);
// A test's own file and those beside it, and the changes that `update` would make to them.




class Revision {
    companions;
    edits = [];
    revisedCompanions = new Map();
    constructor(companions) {
        this.companions = companions;
    }
    /** The bytes of a file beside the test, as earlier rounds of the update left it. Undefined if there is none. */
    async read(file) {
        if (this.companions.has(file))
            return this.companions.get(file);
        return (0,_script_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statFile */ .T1)(file) && (0,_script_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readFile */ .TA)(file, node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file));
    }
    async add(change) {
        if (Array.isArray(change)) {
            this.edits = this.edits.concat(change);
            return;
        }
        const { file, text } = change;
        const old = await this.read(file);
        // The file keeps its encoding and line ends, unless the text brings its own.
        const isPlain = text && decodeIfText(text).clean.equals(text);
        this.revisedCompanions.set(file, isPlain && old ? decodeIfText(old).restore(text) : text);
    }
    /** `lines` are those of the test's file. */
    outcome(lines) {
        const { revisedCompanions } = this;
        if (this.edits.length === 0)
            return { revisedCompanions };
        const parts = [];
        let kept = 0;
        for (const edit of this.edits.toSorted((a, b) => a.line - b.line)) {
            parts.push(lines.slice(kept, edit.line - 1), edit.lines);
            kept = Math.max(kept, edit.line - 1 + edit.count);
        }
        return { revised: (0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .joinLines */ .cT)([...parts, lines.slice(kept)].flat()), revisedCompanions };
    }
}
/** A program may print any bytes, so a file of expected output is never refused. */
function decodeIfText(bytes) {
    try {
        return (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)(bytes);
    }
    catch {
        return { clean: bytes, restore: (clean) => clean };
    }
}


/***/ }),

/***/ 5861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  atr: () => (/* binding */ atr)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/process/lookup.js
var lookup = __webpack_require__(2250);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(3763);
// EXTERNAL MODULE: ./build/script/files.js
var script_files = __webpack_require__(1993);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(2187);
// EXTERNAL MODULE: ./build/formats/ending.js
var ending = __webpack_require__(6436);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(1959);
// EXTERNAL MODULE: ./build/formats/lines.js
var lines = __webpack_require__(4148);
// EXTERNAL MODULE: ./build/formats/spelling.js
var spelling = __webpack_require__(4149);
;// CONCATENATED MODULE: ./build/formats/sessions/atr-lines.js
// The syntax within a line of an ATR transcript: comments, wildcards, captures, and the words of a command.

const USE = /<!([A-Za-z_]+)!>/g;
const CAPTURE = /<\?([A-Za-z_]+)\?>/g;
const WILDCARD = /<\.skip\.>|<\?([A-Za-z_]+)\?>/;
const QUOTED = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs;
/** A word, or else the quote or backslash that keeps the text from being one. */
const WORD = /(?:[^ \t'"\\]|'[^']*'|"(?:[^"\\]|\\.)*"|\\.)+|(['"\\])/gs;
const usedNames = (text) => [...text.matchAll(USE)].map(([, name = '']) => name);
const capturedNames = (text) => [...text.matchAll(CAPTURE)].map(([, name = '']) => name);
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
function atrExpectation(line, text, forms, captures) {
    return {
        line,
        text,
        captures: forms.some((form) => capturedNames(form).length > 0),
        matches: (actual) => forms.some((form) => match(form, actual, captures)),
    };
}
/** Each wildcard takes the shortest run, so the first place at which the next text fits is the right one. */
function match(form, actual, captures) {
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
            throw new errors/* ScriptError */.mC('the command lacks a program');
        return [program, ...args];
    });
}
function rawWords(text) {
    return [...text.matchAll(WORD)].map(([word, stray]) => {
        if (stray)
            throw new errors/* ScriptError */.mC(stray === '\\' ? 'the command ends in \\' : `the quote ${stray} is not closed`);
        return word;
    });
}
function unquote(word) {
    return word.replace(QUOTED, (_, single, double, escaped) => single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? '');
}

;// CONCATENATED MODULE: ./build/formats/sessions/atr-parse.js

/** The expectations read and write `captures` as they are matched. */
function parseAtr(harness, captures) {
    const commands = [];
    const known = new Set();
    for (const [index, source] of harness.lines.entries()) {
        const line = index + 1;
        const text = withoutComments(source);
        // The spaces before a comment at the end need not be output.
        const bare = text !== source && source.trimEnd().endsWith('#>') ? text.trimEnd() : text;
        if (bare === '' && source !== '')
            continue;
        const command = commands.at(-1);
        const unknown = usedNames(text).find((name) => !known.has(name));
        if (unknown)
            throw harness.refusal(line, `no earlier line captures ${unknown}`, `capture it from output with <?${unknown}?>`);
        if (/^[$!*] /.test(text)) {
            harness.reading(line, () => pipeline(text.slice(2), captures));
            const prefix = text.charAt(0);
            commands.push({
                line,
                lastLine: line,
                prefix,
                text: text.slice(2),
                expected: [],
                blanks: 0,
                isOpen: false,
            });
        }
        else if (bare === '<.etc.>' || bare === '<.exit.>') {
            if (command)
                command.isOpen = true;
            if (bare === '<.exit.>')
                break;
        }
        else if (command && !command.isOpen) {
            const names = capturedNames(text);
            if (new Set(names).size < names.length)
                throw harness.refusal(line, 'the line captures one name twice');
            for (const name of names)
                known.add(name);
            command.expected.push(atrExpectation(line, source, [...new Set([text, bare])], captures));
            command.blanks = text === '' ? command.blanks + 1 : 0;
        }
        else if (text !== '') {
            throw harness.refusal(line, command ? 'nothing can be expected after <.etc.>' : 'this line belongs to no command', 'a comment is written <# so #>');
        }
    }
    for (const { expected, blanks } of commands)
        expected.length -= blanks;
    return commands;
}

// EXTERNAL MODULE: ./build/formats/sessions/transcript.js + 1 modules
var transcript = __webpack_require__(4358);
;// CONCATENATED MODULE: ./build/formats/sessions/atr.js
// ATR transcripts: commands after $, ! or *, each followed by its stdout and then its stderr.













const STDERR = '<.stderr.>';
const CONFIG_VARIABLE = 'ATR_CLIENT_CONFIG_PATH';
const atr = (0,harness/* harnessed */.i)(async (harness) => {
    const captures = new Map();
    const commands = parseAtr(harness, captures);
    await prepare(harness);
    for (const command of commands) {
        harness.step(command.line);
        const stages = pipeline(command.text, captures);
        const ran = await runPipeline(harness, stages);
        checkExit(harness, command, ran, stages.length > 1);
        const held = await (0,transcript/* checkReply */.x)(harness, command, {
            streams: [ran.stdout, ran.stderr],
            render: (streams) => render(command, streams),
            spell: (line) => (isPlain(line) ? line : undefined),
            explain: (actual, at) => explain(command.expected[at]?.text, actual[at], captures),
        });
        if (!held)
            break;
    }
});
async function prepare({ state, task }) {
    // Keeps ATR's own client away from the settings of whoever runs the tests.
    const config = external_node_path_.join(state.workDir, state.dialect.tempFolder, 'atr.yaml');
    state.env.set(CONFIG_VARIABLE, state.env.get(CONFIG_VARIABLE) ?? config);
    const files = external_node_path_.join(external_node_path_.dirname(task.path), 'files');
    if (!(0,script_files/* statFile */.T1)(files)?.isDirectory())
        return;
    // Links are followed, so that a test cannot write through one to the original.
    await external_node_fs_.promises.cp(files, state.dir, { recursive: true, dereference: true }).catch((error) => {
        throw (0,errors/* fromSystem */.iY)(error, 'cannot copy the folder files');
    });
}
function runPipeline(harness, stages) {
    const { searchPath, dir } = harness.state;
    const [first] = stages;
    if (first && stages.length === 1)
        return harness.run(first);
    // To the shell a missing program is only a status, which ! or a later program would hide.
    const missing = stages.find(([program]) => (0,lookup/* findProgram */.Kp)(program, searchPath, dir) === undefined);
    if (missing)
        return harness.run(missing);
    return harness.run([
        'sh',
        '-c',
        stages.map((words) => `exec ${words.map(spelling/* shellWord */.r7).join(' ')}`).join(' | '),
    ]);
}
function checkExit(harness, { prefix }, ran, isPiped) {
    const { exit } = ran;
    // Behind a pipe, the shell turns a crash into a status.
    const trouble = exit.signal ? (0,ending/* describeExit */.KE)(exit) : isPiped ? (0,ending/* shellTrouble */.K8)(exit) : undefined;
    if (prefix === '*') {
        if (trouble)
            harness.state.warn(`the line passes although its program ${trouble}`);
    }
    else if (prefix === '!' && exit.code === 0) {
        throw (0,ending/* wrongEnd */.Rv)(harness, ran, ', but ! says that it must fail');
    }
    else if (trouble || (prefix === '$' && exit.code !== 0)) {
        throw (0,ending/* wrongEnd */.Rv)(harness, ran);
    }
}
function explain(expected, actual, captures) {
    if (expected === undefined)
        return actual === STDERR ? `the command wrote to stderr, and has no ${STDERR}` : undefined;
    const values = usedNames(expected).map((name) => `${name} is \`${captures.get(name) ?? ''}\``);
    return actual !== undefined && values.length > 0
        ? `the output differs from this line, in which ${values.join(' and ')}`
        : undefined;
}
/** The lines that the command's expectations must account for. */
function render({ expected, blanks, isOpen }, [stdout = bytes/* EMPTY */.wg, stderr = bytes/* EMPTY */.wg]) {
    const all = outputLines(stdout).concat(stderr.length > 0 ? [STDERR] : [], outputLines(stderr));
    const lines = isOpen ? all.slice(0, expected.length + blanks) : all;
    for (let spare = blanks; spare > 0 && lines.length > expected.length && lines.at(-1) === ''; spare--)
        lines.pop();
    return lines;
}
function outputLines(output) {
    return (0,lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(output).replace(/\r\n?/g, '\n'));
}


/***/ }),

/***/ 4358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ checkReply)
});

// EXTERNAL MODULE: ./build/formats/normalize.js
var normalize = __webpack_require__(2260);
// EXTERNAL MODULE: ./build/script/pace.js
var pace = __webpack_require__(8895);
;// CONCATENATED MODULE: ./build/formats/sessions/align.js
// Pairs expected lines, which may be patterns, with the lines of output that they match.

/** With more pairs than this to try, lines are paired by position alone. */
const MAX_PAIRS = 250_000;
/** How many lines match, from the first on. */
async function matchingPrefix(expected, actual) {
    for (const [at, expectation] of expected.entries()) {
        const line = actual[at];
        if (line === undefined || !(await expectation.matches(line)))
            return at;
        await (0,pace/* pause */.v)();
    }
    return expected.length;
}
/** Every line of both sides, in order, with as many pairs as there can be. */
async function align(expected, actual, signal) {
    const head = await matchingPrefix(expected, actual);
    const tail = await matchingPrefix(expected.slice(head).reverse(), actual.slice(head).reverse());
    const left = expected.slice(head, expected.length - tail);
    const right = actual.slice(head, actual.length - tail);
    const rows = [
        ...byPosition(expected.slice(0, head), actual.slice(0, head)),
        ...(left.length * right.length > MAX_PAIRS
            ? byPosition(left, right)
            : await longest(left, right, signal)),
        ...byPosition(expected.slice(expected.length - tail), actual.slice(actual.length - tail)),
    ];
    // Each pair is tried again in order, which also leaves the captures with the values of their own lines.
    const checked = [];
    for (const row of rows) {
        if (!row.expected || row.actual === undefined || (await row.expected.matches(row.actual)))
            checked.push(row);
        else
            checked.push({ expected: row.expected }, { actual: row.actual });
    }
    return checked;
}
function byPosition(expected, actual) {
    const length = Math.max(expected.length, actual.length);
    return Array.from({ length }, (_, at) => ({ expected: expected[at], actual: actual[at] }));
}
/** The longest common subsequence. The diff package cannot wait for a pattern that runs on a worker. */
async function longest(expected, actual, signal) {
    const width = actual.length + 1;
    const pairs = new Uint32Array((expected.length + 1) * width);
    const fits = new Set();
    const best = (e, a) => pairs[e * width + a] ?? 0;
    for (const [e, expectation] of [...expected.entries()].reverse()) {
        for (let a = actual.length - 1; a >= 0; a--) {
            const cell = e * width + a;
            if (await expectation.matches(actual[a] ?? ''))
                fits.add(cell);
            pairs[cell] = fits.has(cell) ? best(e + 1, a + 1) + 1 : Math.max(best(e + 1, a), best(e, a + 1));
            await (0,pace/* pause */.v)();
            signal.throwIfAborted();
        }
    }
    const rows = [];
    for (let e = 0, a = 0; e < expected.length || a < actual.length;) {
        if (fits.has(e * width + a))
            rows.push({ expected: expected[e++], actual: actual[a++] });
        else if (e < expected.length && best(e + 1, a) === best(e, a))
            rows.push({ expected: expected[e++] });
        else
            rows.push({ actual: actual[a++] });
    }
    return rows;
}

;// CONCATENATED MODULE: ./build/formats/sessions/transcript.js


/** Whether the reply is as expected, or was accepted. If not, a failure has been recorded. */
async function checkReply(harness, exchange, reply) {
    const { state } = harness;
    const { expected } = exchange;
    // The work directory keeps its name: these files match it as an absolute path, and pass it on.
    const streams = await Promise.all(reply.streams.map((stream) => (0,normalize/* applyRules */.I)(harness, stream)));
    const actual = reply.render(streams);
    const index = await matchingPrefix(expected, actual);
    if (index === expected.length && index === actual.length)
        return true;
    // Before it is rendered, because an escaped secret would not be recognised.
    const hasSecret = streams.some((stream) => harness.holdsSecret(stream));
    const shown = hasSecret
        ? reply.render(streams.map((one) => state.log.settings.redactor.bytes(one)))
        : actual;
    const rows = await align(expected, shown, state.signal);
    // A pattern that matched stands on both sides, so that the diff shows only what is wrong.
    const fitted = rows.flatMap((row) => (row.actual === undefined ? [] : (row.expected?.text ?? row.actual)));
    const written = expected.map(({ text }) => text);
    const { evidence, hints = [] } = await harness.difference(written, fitted, `under line ${exchange.lastLine}`, 'output');
    const unmet = expected[index];
    const plain = !unmet
        ? 'the command printed more than is expected'
        : index < actual.length
            ? 'the output differs from this line'
            : 'the output ended before this line';
    const why = {
        message: unmet?.fault?.message ?? reply.explain(actual, index) ?? plain,
        evidence,
        hints: [...(unmet?.fault?.hints ?? []), ...hints],
    };
    const change = hasSecret ? 'it holds a secret' : editsFor(exchange, rows, reply);
    return harness.acceptOrFail([{ line: unmet?.line ?? exchange.line, why }], change);
}
/** Lines that match, and comments among them, stay as they are. A string is why there can be no edits. */
function editsFor({ lastLine }, rows, reply) {
    const edits = [];
    let anchor = lastLine;
    for (const { expected, actual } of rows) {
        anchor = expected?.line ?? anchor;
        if (actual === undefined) {
            if (expected?.captures || expected?.fault)
                return `it would remove the ${expected.captures ? 'capture' : 'pattern'} on line ${anchor}`;
            edits.push({ line: anchor, count: 1, lines: [] });
        }
        else if (!expected) {
            const text = reply.spell(actual);
            if (text === undefined)
                return "a line would be read as the format's own syntax";
            edits.push({ line: anchor + 1, count: 0, lines: [text] });
        }
    }
    return edits;
}


/***/ }),

/***/ 4149:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   s: () => (/* binding */ asOperand),
/* harmony export */   sq: () => (/* binding */ withSlashes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
// Spells paths and words for messages, stored files and commands.

function withSlashes(file) {
    return file.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
}
/** The same on every system. */
function relativePath(folder, file) {
    return withSlashes(node_path__WEBPACK_IMPORTED_MODULE_0__.relative(folder, file));
}
/** A file's name that no program takes for a flag. */
function asOperand(name) {
    return name.startsWith('-') ? `./${name}` : name;
}
/** One word of a POSIX shell. */
function shellWord(text) {
    return `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ })

};
;