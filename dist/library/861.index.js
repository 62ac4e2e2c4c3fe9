export const id = 861;
export const ids = [861];
export const modules = {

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
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4311);
/* harmony import */ var _preparation_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9300);
// What the formats other than txtar share: running programs, reporting failures, and accepting new text.







/** A format whose test is `body`. A test in which no program ran fails, unless it was skipped. */
function harnessed(body) {
    return {
        async run(source, task, settings) {
            let harness;
            const { skipped, cutShort, atFailure } = await (0,_preparation_js__WEBPACK_IMPORTED_MODULE_6__/* .inWorkDir */ .q)(task, settings, [], async (state) => {
                await body((harness = new Harness(state, source, task, settings)));
                if (!harness.hasRun && state.log.failures.length === 0)
                    throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC('the file has nothing to run');
            });
            return {
                skipped,
                cutShort,
                atFailure,
                revised: harness?.revised,
                revisedCompanions: harness?.revisedCompanions,
            };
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
    revised;
    revisedCompanions = new Map();
    options;
    constructor(state, source, task, settings) {
        this.state = state;
        this.source = source;
        this.task = task;
        this.settings = settings;
        this.options = settings.options;
    }
    /** Moves on to a line of the file, and starts its entry in the log. */
    step(line, source) {
        this.state.line = line;
        this.state.log.step(line, source);
    }
    /** Runs a program as `? exec` does, with its output in the log. One that cannot start fails the line. */
    async run(argv, stdin) {
        const { state } = this;
        state.input = { stdin };
        state.lastProgram = { line: state.line, words: [] };
        const job = await state.start(...argv);
        this.hasRun = true;
        // A death by a signal is for the format to judge, so the warning that `?` would give is dropped.
        const done = job.done.then((result) => ({
            ...result,
            verdict: { ...result.verdict, hollow: undefined },
        }));
        await state.jobs.finish({
            job: { ...job, done },
            expect: job.stillborn ? 'success' : 'either',
            line: state.line,
            name: '',
        });
        return { exit: state.exit, stdout: state.stdout, stderr: state.stderr };
    }
    /** Records a failure, and goes on. */
    fail(line, why) {
        (0,_script_engine_js__WEBPACK_IMPORTED_MODULE_1__/* .recordFailure */ .C5)(this.state, line, new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(why.message, why));
    }
    /** Ends the test as skipped. */
    skip(reason) {
        this.state.ending = { kind: 'skip', reason };
        throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Ended */ .lj();
    }
    /** The diff of two texts, with a hint if the eye would miss the difference. */
    async difference(expected, actual, expectedName, actualName) {
        const { diffText } = await Promise.all(/* import() */[__webpack_require__.e(725), __webpack_require__.e(779)]).then(__webpack_require__.bind(__webpack_require__, 779));
        const { redactor } = this.state.log.settings;
        const [before, after] = [redactor.bytes(expected), redactor.bytes(actual)];
        if (before.equals(after))
            return { hints: ['they differ only in a secret, which is hidden'] };
        const title = `- expected (${expectedName})  + actual (${actualName})`;
        return {
            evidence: [{ kind: 'diff', title, text: diffText(before, after) }],
            hints: (0,_script_mismatch_js__WEBPACK_IMPORTED_MODULE_4__/* .comparisonHints */ .kg)(this.state, expected, actual, false),
        };
    }
    /** Whether new expected text may be stored: it names no secret, and not the work directory, which will not be there again. */
    canStore(text) {
        return this.state.log.settings.redactor.bytes(text) === text && !text.includes(this.state.workDir);
    }
    /** Under `update`: the test's own file should read thus. It is run again before anything is written. */
    revise(source) {
        this.revised = source;
    }
    /** A file beside the test, with LF line ends. Undefined if there is none. */
    async companion(file) {
        const bytes = await this.rawCompanion(file);
        return bytes && (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decode */ .D)(bytes).clean;
    }
    /** Under `update`: that file should read thus, or not exist. It keeps its encoding and line ends. */
    async reviseCompanion(file, text) {
        const bytes = await this.rawCompanion(file);
        this.revisedCompanions.set(file, text && bytes ? (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decode */ .D)(bytes).restore(text) : text);
    }
    /** Writes a file below the work directory, and resolves to its path. */
    async write(name, data) {
        const file = this.state.tidyPath(name);
        if (!file.startsWith(this.state.workDir + node_path__WEBPACK_IMPORTED_MODULE_0__.sep))
            throw new _script_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ScriptError */ .mC(`the file ${name} is outside $WORK`);
        (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .makeFolders */ .wZ)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file));
        await (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeFile */ ._h)(file, name, data);
        return file;
    }
    async rawCompanion(file) {
        if (this.task.companions.has(file))
            return this.task.companions.get(file);
        return (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(file) && (0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readFile */ .TA)(file, node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file));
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
// EXTERNAL MODULE: ./build/script/excerpt.js
var excerpt = __webpack_require__(5307);
// EXTERNAL MODULE: ./build/script/files.js
var script_files = __webpack_require__(1993);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(2187);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(1959);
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
// Reads an ATR transcript into commands, each with the lines that it must print.


/** The expectations read and write `captures` as they are matched. */
function parseAtr(transcript, captures) {
    const commands = [];
    const known = new Set();
    const { lines } = transcript;
    for (const [index, source] of (lines.at(-1) === '' ? lines.slice(0, -1) : lines).entries()) {
        const line = index + 1;
        const refuse = (message, ...hints) => transcript.refuse(line, new errors/* ScriptError */.mC(message, { hints }));
        const text = withoutComments(source);
        // The spaces before a comment at the end need not be output.
        const bare = text !== source && source.trimEnd().endsWith('#>') ? text.trimEnd() : text;
        if (bare === '' && source !== '')
            continue;
        const command = commands.at(-1);
        const unknown = usedNames(text).find((name) => !known.has(name));
        if (unknown)
            refuse(`no earlier line captures ${unknown}`, `capture it from output with <?${unknown}?>`);
        if (/^[$!*] /.test(text)) {
            try {
                pipeline(text.slice(2), captures);
            }
            catch (error) {
                transcript.refuse(line, error);
            }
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
                refuse('the line captures one name twice');
            for (const name of names)
                known.add(name);
            command.expected.push(atrExpectation(line, source, [...new Set([text, bare])], captures));
            command.blanks = text === '' ? command.blanks + 1 : 0;
        }
        else if (text !== '') {
            refuse(command ? 'nothing can be expected after <.etc.>' : 'this line belongs to no command', 'a comment is written <# so #>');
        }
    }
    for (const { expected, blanks } of commands)
        expected.length -= blanks;
    return commands;
}

// EXTERNAL MODULE: ./build/formats/sessions/transcript.js + 1 modules
var sessions_transcript = __webpack_require__(4358);
;// CONCATENATED MODULE: ./build/formats/sessions/atr.js
// ATR transcripts: commands after $, ! or *, each followed by its stdout and then its stderr.











const STDERR = '<.stderr.>';
const CONFIG_VARIABLE = 'ATR_CLIENT_CONFIG_PATH';
const atr = (0,harness/* harnessed */.i)(async (harness) => {
    const transcript = new sessions_transcript/* Transcript */.j(harness);
    const captures = new Map();
    const commands = parseAtr(transcript, captures);
    await prepare(harness);
    for (const command of commands) {
        transcript.step(command.line);
        const ran = await runPipeline(harness, pipeline(command.text, captures));
        const wrongExit = judgeExit(command, ran);
        if (wrongExit) {
            harness.fail(command.line, { message: wrongExit, evidence: (0,excerpt/* outputBoxes */.Xt)(harness.state, ran).reverse() });
            break;
        }
        const held = await transcript.check(command, {
            streams: [ran.stdout, ran.stderr],
            render: (streams) => render(command, streams),
            spell: (line) => (isPlain(line) ? line : undefined),
            explain: (actual, at) => explain(command.expected[at]?.text, actual[at], captures),
        });
        if (!held)
            break;
    }
    transcript.finish();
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
    const quote = (word) => `'${word.replaceAll("'", "'\\''")}'`;
    return harness.run(['sh', '-c', stages.map((words) => `exec ${words.map(quote).join(' ')}`).join(' | ')]);
}
function judgeExit({ prefix }, { exit }) {
    if (prefix === '*')
        return undefined;
    if (exit.signal)
        return `the command died of ${exit.signal}`;
    if (prefix === '!')
        return exit.code === 0 ? 'the command succeeded, but ! says that it must fail' : undefined;
    return exit.code === 0 ? undefined : `the command exited with status ${String(exit.code)}`;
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
    const all = linesOf(stdout).concat(stderr.length > 0 ? [STDERR] : [], linesOf(stderr));
    const lines = isOpen ? all.slice(0, expected.length + blanks) : all;
    for (let spare = blanks; spare > 0 && lines.length > expected.length && lines.at(-1) === ''; spare--)
        lines.pop();
    return lines;
}
function linesOf(output) {
    const lines = (0,bytes/* toText */.fE)(output).split(/\r\n?|\n/);
    return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}


/***/ }),

/***/ 4358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ Transcript)
});

// EXTERNAL MODULE: ./build/script/offload.js + 1 modules
var offload = __webpack_require__(8470);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(2187);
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
// What cram and ATR share: comparing a command's output with the lines under it, and rewriting those lines.



class Transcript {
    harness;
    lines;
    dropped = new Set();
    addedAfter = new Map();
    constructor(harness) {
        this.harness = harness;
        this.lines = (0,bytes/* toText */.fE)(harness.source).split('\n');
    }
    /** Starts the log's entry for a line. */
    step(line) {
        this.harness.step(line, this.lines[line - 1]?.trim() ?? '');
    }
    /** Ends the test at a line that is not understood. */
    refuse(line, error) {
        this.step(line);
        throw error;
    }
    /** Whether the reply is as expected, or was accepted. If not, a failure has been recorded. */
    async check(exchange, reply) {
        const { harness } = this;
        const { state } = harness;
        const { expected } = exchange;
        const streams = await Promise.all(reply.streams.map((stream) => this.normalize(stream)));
        const actual = reply.render(streams);
        const index = await matchingPrefix(expected, actual);
        if (index === expected.length && index === actual.length)
            return true;
        // Before it is rendered, because an escaped secret would not be recognised.
        const redacted = streams.map((stream) => state.log.settings.redactor.bytes(stream));
        const hasSecret = redacted.some((stream, at) => stream !== streams[at]);
        const rows = await align(expected, hasSecret ? reply.render(redacted) : actual, state.signal);
        const obstacle = hasSecret ? 'the output holds a secret' : this.obstacleTo(rows, reply);
        if (state.update && !obstacle) {
            this.accept(exchange, rows, reply);
            return true;
        }
        const unmet = expected[index];
        // A pattern that matched stands on both sides, so that the diff shows only what is wrong.
        const fitted = rows.flatMap((row) => row.actual === undefined ? [] : (row.expected?.text ?? row.actual));
        const { evidence, hints = [] } = await harness.difference(joined(expected.map(({ text }) => text)), joined(fitted), `under line ${exchange.lastLine}`, 'output');
        if (unmet)
            this.step(unmet.line);
        const plain = !unmet
            ? 'the command printed more than is expected'
            : index < actual.length
                ? 'the output differs from this line'
                : 'the output ended before this line';
        harness.fail(unmet?.line ?? exchange.line, {
            message: unmet?.fault?.message ?? reply.explain?.(actual, index) ?? plain,
            evidence,
            hints: [
                ...(unmet?.fault?.hints ?? []),
                ...hints,
                ...(obstacle ? [`update cannot accept this output: ${obstacle}`] : []),
            ],
            updatable: obstacle ? undefined : true,
        });
        return false;
    }
    /** Hands what was accepted to the harness. */
    finish() {
        if (this.dropped.size + this.addedAfter.size === 0)
            return;
        const lines = this.lines.flatMap((text, at) => (this.dropped.has(at + 1) ? [] : [text]).concat(this.addedAfter.get(at + 1) ?? []));
        // Without a final newline, an empty last line would be lost.
        if (this.lines.at(-1) !== '')
            lines.push('');
        this.harness.revise((0,bytes/* toBytes */.ZJ)(lines.join('\n')));
    }
    /** The work directory keeps its name: these files match it as an absolute path, and pass it on. */
    async normalize(stream) {
        const { options, state } = this.harness;
        let text = stream;
        for (const { pattern, replacement } of options.normalize)
            text = await (0,offload/* offload */.Um)('replaceAll', [text, pattern, replacement], state.signal);
        return text;
    }
    obstacleTo(rows, reply) {
        for (const { expected, actual } of rows) {
            if (expected && actual === undefined && (expected.captures || expected.fault))
                return `it would remove the ${expected.captures ? 'capture' : 'pattern'} on line ${expected.line}`;
            if (expected || actual === undefined)
                continue;
            if (!this.harness.canStore((0,bytes/* toBytes */.ZJ)(actual)))
                return 'it names the work directory; write a pattern';
            if (reply.spell(actual) === undefined)
                return "a line would be read as the format's own syntax";
        }
        return undefined;
    }
    accept({ lastLine }, rows, reply) {
        let anchor = lastLine;
        for (const { expected, actual } of rows) {
            if (expected) {
                anchor = expected.line;
                if (actual === undefined)
                    this.dropped.add(anchor);
            }
            else {
                const added = this.addedAfter.get(anchor) ?? [];
                added.push(reply.spell(actual ?? '') ?? '');
                this.addedAfter.set(anchor, added);
            }
        }
    }
}
function joined(lines) {
    return (0,bytes/* toBytes */.ZJ)(lines.map((line) => `${line}\n`).join(''));
}


/***/ })

};
