export const id = 1742;
export const ids = [1742];
export const modules = {

/***/ 56436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K8: () => (/* binding */ shellTrouble),
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   Rv: () => (/* binding */ wrongEnd)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63763);
/* harmony import */ var _script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85307);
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

/***/ 41959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ harnessed)
/* harmony export */ });
/* unused harmony export Harness */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _script_engine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11162);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63763);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61993);
/* harmony import */ var _script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46064);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42187);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84148);
/* harmony import */ var _preparation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79300);
/* harmony import */ var _revision_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34154);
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

/***/ 84148:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G7: () => (/* binding */ withoutCr),
/* harmony export */   I3: () => (/* binding */ hasText),
/* harmony export */   bp: () => (/* binding */ differingLine),
/* harmony export */   cT: () => (/* binding */ joinLines)
/* harmony export */ });
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42187);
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
    const { firstDifference } = await Promise.all(/* import() */[__webpack_require__.e(5725), __webpack_require__.e(779)]).then(__webpack_require__.bind(__webpack_require__, 80779));
    return (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .countNewlines */ .Dn)(a, 0, firstDifference(a, b)) + 1;
}


/***/ }),

/***/ 52260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ applyRules),
/* harmony export */   S: () => (/* binding */ normalize)
/* harmony export */ });
/* harmony import */ var _script_offload_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98470);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42187);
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

/***/ 34154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Revision),
/* harmony export */   r: () => (/* binding */ decodeIfText)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61993);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14311);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84148);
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

/***/ 71742:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cram: () => (/* binding */ cram)
});

// EXTERNAL MODULE: ./build/results/text.js
var results_text = __webpack_require__(2318);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(63763);
// EXTERNAL MODULE: ./build/script/excerpt.js
var excerpt = __webpack_require__(85307);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(42187);
// EXTERNAL MODULE: ./build/formats/ending.js
var ending = __webpack_require__(56436);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(41959);
// EXTERNAL MODULE: ./build/script/pattern.js + 1 modules
var script_pattern = __webpack_require__(76333);
// EXTERNAL MODULE: ./build/script/words.js
var words = __webpack_require__(1671);
;// CONCATENATED MODULE: ./build/formats/sessions/cram-lines.js
// How cram writes a line of output, and what its suffixes match.




const ESC = ' (esc)';
const WRITTEN = { '\\': '\\\\', '\t': '\\t', '\r': '\\r' };
const READ = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
/** The lines are printable ASCII. A CR ends a line too, but is no newline. */
function renderOutput(output) {
    const lines = output.toString('latin1').match(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g) ?? [];
    return lines.map((line) => {
        const text = line.endsWith('\n') ? line.slice(0, -1) : `${line} (no-eol)`;
        return /[^ -~]/.test(text) ? text.replace(/[^ -~]|\\/g, escapeByte) + ESC : text;
    });
}
/** A rendered line, in a form that is read neither as shell text nor as a pattern. */
function spellOutput(line) {
    const syntax = /^[$>](?= )|(?<= )\((?=(?:re|glob)\)$)/g;
    if (line.search(syntax) < 0)
        return line;
    if (line.endsWith(ESC))
        return line.replace(syntax, escapeByte);
    return line.replaceAll('\\', '\\\\').replace(syntax, escapeByte) + ESC;
}
function cramExpectation(line, text, signal) {
    const literal = unescaped((0,bytes/* toBytes */.ZJ)(text).toString('latin1'));
    const pattern = patternOf(text);
    const expectation = {
        line,
        text,
        async matches(actual) {
            if (text === actual || literal === actual || literal === unescaped(actual))
                return true;
            if (pattern === undefined || expectation.fault)
                return false;
            try {
                // Alone first, because the group around it would mend a pattern such as `a)(b`.
                await (0,script_pattern/* findMatches */.Np)(pattern, bytes/* EMPTY */.wg, 'any', signal);
                return (await (0,script_pattern/* findMatches */.Np)(`\\A(?:${pattern})\\z`, (0,bytes/* toBytes */.ZJ)(actual), 'any', signal)).count > 0;
            }
            catch (error) {
                if (signal.aborted || !(error instanceof errors/* ScriptError */.mC))
                    throw error;
                expectation.fault = error.explain();
                return false;
            }
        },
    };
    return expectation;
}
/** In Go's syntax. */
function patternOf(text) {
    if (text.endsWith(' (glob)')) {
        return text
            .slice(0, -' (glob)'.length)
            .replace(/\\[*?\\]|[^]/gu, (part) => part === '*' ? '.*' : part === '?' ? '.' : (0,words/* quotePattern */.zc)(part.replace(/^\\(?=.)/, '')));
    }
    if (!text.endsWith(' (re)'))
        return undefined;
    // Python's spellings of the end of the text and of a repeat from zero.
    return text
        .slice(0, -' (re)'.length)
        .replace(/\\.|\{,(?=\d*\})/g, (part) => (part === '\\Z' ? '\\z' : part === '{,' ? '{0,' : part));
}
function escapeByte(char) {
    return WRITTEN[char] ?? `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
}
/** One character for each byte. */
function unescaped(line) {
    if (!line.endsWith(ESC))
        return line;
    return line
        .slice(0, -ESC.length)
        .replace(/\\(x[\da-fA-F]{2}|[0-7]{1,3}|[abfnrtv\\'"])/g, (_, code) => {
        if (code.startsWith('x'))
            return String.fromCharCode(parseInt(code.slice(1), 16));
        return /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8) & 0xff) : (READ[code] ?? code);
    });
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/script/files.js
var files = __webpack_require__(61993);
;// CONCATENATED MODULE: ./build/formats/sessions/cram-shell.js
// Runs the commands of a cram file in one shell, and tells their outputs apart.





const SHELL = '/bin/sh';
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
function enterCramDirectory({ state, task }) {
    const root = external_node_path_.join(state.workDir, 'cramtests');
    const [own, temp] = [external_node_path_.join(root, external_node_path_.basename(task.path)), external_node_path_.join(root, 'tmp')];
    (0,files/* withCause */.wD)("cannot make cram's directories", () => {
        const isUntouched = state.dir === state.workDir &&
            external_node_fs_.readdirSync(state.dir).every((name) => name === state.dialect.tempFolder);
        (0,files/* makeFolders */.wZ)(temp);
        (0,files/* makeFolders */.wZ)(own);
        // A test stays with the files that its set-up made.
        if (isUntouched)
            state.dir = own;
    });
    for (const [name, value] of Object.entries(DEFAULTS))
        state.env.set(name, state.env.get(name) ?? value);
    for (const name of ['TMPDIR', 'TEMP', 'TMP'])
        state.env.set(name, temp);
    state.env.set('PWD', state.dir);
    state.env.set('CRAMTMP', root);
    state.env.set('TESTDIR', external_node_path_.dirname(task.path));
    state.env.set('TESTFILE', external_node_path_.basename(task.path));
}
/** Leaves nothing in the log, which is for the caller to write command by command. */
async function runShell(harness, commands) {
    const { state } = harness;
    const marker = `CRAM${(0,external_node_crypto_.randomUUID)()}`;
    // On standard input, and with one line for each marker, so that the shell's messages read as under cram.
    const script = [...commands, ''].map((text, index) => `echo ${marker} ${index} $?\n${text}`).join('');
    const stdin = { name: 'script', data: (0,bytes/* toBytes */.ZJ)(script) };
    const forget = state.log.checkpoint();
    harness.step(state.line, 'the shell');
    // A shell may outlive an interrupt and go on, and a later command would get the blame.
    const stopped = await harness
        .run([SHELL, '-c', 'exec "$TESTSHELL" - 2>&1'], { stdin, killAtOnce: true })
        .then(() => undefined, (error) => ({ error }));
    forget();
    return { ...divide(state.stdout, marker, commands.length), exit: state.exit, stopped };
}
function divide(output, marker, count) {
    const parts = [];
    let chunks = [];
    let start = 0;
    for (const match of output.toString('latin1').matchAll(new RegExp(`${marker} (\\d+) (\\d+)\\n`, 'g'))) {
        chunks.push(output.subarray(start, match.index));
        start = match.index + match[0].length;
        // `set -x` shows each marker twice. After one that is missing, no other counts.
        if (Number(match[1]) !== parts.length)
            continue;
        parts.push({ output: Buffer.concat(chunks), status: Number(match[2]) });
        chunks = [];
    }
    const rest = Buffer.concat([...chunks, output.subarray(start)]);
    const isComplete = parts.length > count;
    const [first, ...replies] = isComplete ? parts : [...parts, { output: rest }];
    return { preamble: first?.output ?? bytes/* EMPTY */.wg, replies, epilogue: isComplete ? rest : bytes/* EMPTY */.wg };
}

// EXTERNAL MODULE: ./build/formats/sessions/transcript.js + 1 modules
var transcript = __webpack_require__(94358);
;// CONCATENATED MODULE: ./build/formats/sessions/cram.js
// cram's .t files: indented shell commands among prose, each followed by its output.









const SKIP_STATUS = 80;
const cram = (0,harness/* harnessed */.i)(async (harness) => {
    const { state } = harness;
    if (harness.source.length === 0)
        state.skip('the file is empty');
    const indent = indentOf(harness.lines);
    const commands = parse(harness, indent);
    if (commands.length === 0)
        return;
    enterCramDirectory(harness);
    const scripts = commands.map(({ script }) => script);
    const session = await runShell(harness, scripts);
    const { preamble, replies, epilogue, exit, stopped } = session;
    if (stopped)
        blameRunning(harness, commands, session);
    if (exit?.code === SKIP_STATUS)
        state.skip(`the shell exited with status ${SKIP_STATUS}`);
    if (preamble.length > 0 || replies.length === 0) {
        throw new errors/* ScriptError */.mC(`the shell ${state.env.get('TESTSHELL') ?? ''} did not start cleanly`, {
            evidence: [(0,excerpt/* outputBox */.hG)(state, 'output', preamble)],
        });
    }
    for (const [index, command] of commands.entries()) {
        const isLast = index === commands.length - 1;
        const reply = replies[index];
        const output = reply?.output ?? bytes/* EMPTY */.wg;
        // Commands that passed are left out of the log: the file says what they printed.
        state.log.phase('');
        harness.step(command.line);
        state.print(output);
        const status = reply?.status ?? (isLast ? exit?.code : undefined);
        if (status === undefined)
            throw cutOff(session, isLast);
        const statusLines = status === 0 ? [] : [`[${status}]`];
        await (0,transcript/* checkReply */.x)(harness, command, {
            streams: [output, isLast ? epilogue : bytes/* EMPTY */.wg],
            render: (streams) => streams.flatMap((stream, at) => renderOutput(stream).concat(at ? [] : statusLines)),
            spell: (line) => indent + spellOutput(line),
            explain(actual, at) {
                const wanted = command.expected[at]?.text ?? '[0]';
                const isAtStatus = at === actual.length - statusLines.length;
                return isAtStatus && /^\[\d+\]$/.test(wanted) && wanted !== `[${status}]`
                    ? `the command exited with status ${status}, not ${wanted.slice(1, -1)}`
                    : undefined;
            },
        });
    }
});
/** Two spaces, unless no command has that indent. */
function indentOf(lines) {
    const indents = new Set(lines.flatMap((line) => /^ +(?=\$ )/.exec(line)?.[0] ?? []));
    return indents.has('  ') ? '  ' : ([...indents].sort()[0] ?? '  ');
}
function parse(harness, indent) {
    const { state } = harness;
    const commands = [];
    let open;
    for (const [index, source] of harness.lines.entries()) {
        const line = index + 1;
        const text = source.slice(indent.length);
        if (!source.startsWith(indent)) {
            open = undefined;
            if (/^[ \t]+\$ /.test(source))
                state.warn(`this line is prose, and is not run: a command's indent is ${(0,results_text/* plural */.LS)(indent.length, 'space')}`, line);
        }
        else if (text.startsWith('$ ')) {
            commands.push((open = { line, lastLine: line, script: `${text.slice(2)}\n`, expected: [] }));
        }
        else if (!open) {
            const hint = 'output goes directly under its command, and an empty line of output needs the indent too';
            throw harness.refusal(line, 'this indented line belongs to no command', hint);
        }
        else if (!text.startsWith('> '))
            open.expected.push(cramExpectation(line, text, state.signal));
        else if (open.expected.length > 0) {
            const hint = 'to expect output that starts with >, write \\x3e and end the line with (esc)';
            throw harness.refusal(line, 'a command cannot continue after its output', hint);
        }
        else {
            open.script += `${text.slice(2)}\n`;
            open.lastLine = line;
        }
    }
    return commands;
}
/** Fails the command that was running. Those before it are logged but not compared, as the time is up. */
function blameRunning(harness, commands, { replies, stopped }) {
    const { state } = harness;
    for (const [index, { line }] of commands.slice(0, Math.max(1, replies.length)).entries()) {
        harness.step(line);
        state.print(replies[index]?.output ?? bytes/* EMPTY */.wg);
        state.lastProgram = { line, words: [] };
    }
    throw stopped?.error;
}
function cutOff({ exit }, isLast) {
    const how = exit ? (0,ending/* describeExit */.KE)(exit) : 'ended';
    if (isLast)
        return new errors/* ScriptError */.mC(`the shell ${how}`);
    return new errors/* ScriptError */.mC(`the shell did not get from this command to the next, and ${how}`, {
        hints: [
            'look for exit, exec, set -e, or a quote, block or here-document left open',
            'a command that reads standard input takes the rest of the script: give it < /dev/null',
        ],
    });
}


/***/ }),

/***/ 94358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ checkReply)
});

// EXTERNAL MODULE: ./build/formats/normalize.js
var normalize = __webpack_require__(52260);
// EXTERNAL MODULE: ./build/script/pace.js
var pace = __webpack_require__(38895);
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


/***/ })

};
