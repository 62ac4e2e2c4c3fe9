"use strict";
exports.id = 4559;
exports.ids = [4559];
exports.modules = {

/***/ 4813:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ unexpectedExit)
/* harmony export */ });
/* harmony import */ var _runtime_exit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8131);
/* harmony import */ var _runtime_output_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5362);
/* harmony import */ var _runtime_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3454);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4478);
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


/***/ }),

/***/ 1598:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ij: () => (/* binding */ harnessed),
  WK: () => (/* binding */ nothingToRun)
});

// UNUSED EXPORTS: Harness

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/match/explain.js + 1 modules
var explain = __webpack_require__(6811);
// EXTERNAL MODULE: ./build/runtime/program.js + 1 modules
var program = __webpack_require__(3454);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(4311);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/line-index.js
var line_index = __webpack_require__(3742);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/results/log.js
var results_log = __webpack_require__(99);
// EXTERNAL MODULE: ./build/results/redact.js + 3 modules
var redact = __webpack_require__(470);
// EXTERNAL MODULE: ./build/runtime/context.js + 2 modules
var context = __webpack_require__(7164);
// EXTERNAL MODULE: ./build/runtime/updates.js + 1 modules
var updates = __webpack_require__(9501);
;// CONCATENATED MODULE: ./build/formats/kit/findings.js
// Lets `txtest check` use the parsers of a run, which report to a test's context.








/** The failures and warnings of `read`, in a context that has had no set-up. It must start no program. */
async function findingsOf(task, read) {
    const workDir = (0,files/* withCause */.wD)('cannot make a temporary directory', () => external_node_fs_.mkdtempSync(external_node_path_.join(external_node_os_.tmpdir(), 'txtest-check-')));
    try {
        const redactor = new redact/* Redactor */.p([]);
        const log = new results_log/* Log */.t({ redactor, verbose: false, strict: false });
        const companions = new Map();
        const { signal } = new AbortController();
        const test = new context/* TestContext */.s({
            name: task.path,
            file: task.path,
            workDir,
            env: [],
            log,
            updates: new updates/* ProposedUpdates */.x({
                source: task.source,
                accept: false,
                isRequested: false,
                maxBytes: 0,
                companions,
                redactor,
                workDir,
                checkout: workDir,
            }),
            signal,
            interrupt: signal,
            lock: () => Promise.resolve(),
            settings: { tempFolder: 'tmp', noInput: 'null-device', programs: [], continue: false },
            redactor,
        });
        await test.guard(async () => {
            await read(test);
        });
        const { failures, warnings } = log.finish(false);
        return [
            ...failures.map((failure) => ({ ...failure, level: 'error' })),
            ...warnings.map((warning) => ({ ...warning, level: 'warning' })),
        ].sort((a, b) => a.line - b.line);
    }
    finally {
        external_node_fs_.rmSync(workDir, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./build/formats/kit/lines.js
var lines = __webpack_require__(5179);
// EXTERNAL MODULE: ./build/formats/kit/setup.js + 6 modules
var setup = __webpack_require__(5039);
;// CONCATENATED MODULE: ./build/formats/kit/harness.js
// What the formats other than txtar share: running programs, reporting failures, and proposing new text.











/**
 * A format whose test is `body`. A test in which no program ran fails, unless it was skipped. `read` is for
 * `txtest check`: it fails, warns and throws as `body` does, but runs nothing.
 */
function harnessed(body, read) {
    return {
        run: (test, task, settings) => (0,setup/* withSetup */._h)(test, settings, [], async () => {
            const harness = new Harness(test, task, settings);
            await body(harness);
            if (!harness.hasRun && !test.log.hasFailure)
                throw nothingToRun();
        }),
        check: read && ((task, settings) => findingsOf(task, (test) => read(new Harness(test, task, settings)))),
    };
}
function nothingToRun() {
    return new errors/* TestError */.xA('nothing-to-run', 'the file has nothing to run');
}
/** Whatever `body` throws fails the line of the last `step`, and ends the test. */
class Harness {
    test;
    task;
    settings;
    source;
    options;
    #index;
    #hints = new Set();
    #lines;
    #hasRun = false;
    constructor(test, task, settings) {
        this.test = test;
        this.task = task;
        this.settings = settings;
        this.source = task.source;
        this.options = settings.options;
        this.#index = (0,line_index/* lineIndexOf */.c)(task.source);
        test.log.hintOnFirstFailure(() => this.#hints);
        test.updates.soundness.noteExpected(task.source);
    }
    /** Costly for a file that contains much expected output, which `textLines` reads cheaply. */
    get lines() {
        return (this.#lines ??= (0,lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(this.source)));
    }
    get hasRun() {
        return this.#hasRun;
    }
    /** For a likely mistake in the options. It is legal, so only the first failure mentions it. */
    hint(text) {
        this.#hints.add(text);
    }
    /** Moves on to a line of the file, and starts its entry in the log. Line 1 may stand for the whole file. */
    step(line, source = this.#index.text(line).trim()) {
        this.test.moveTo(line, source || (line === 1 ? external_node_path_.basename(this.task.path) : ''));
    }
    /** To be thrown for a line that is not understood. */
    syntaxError(line, message, ...hints) {
        return this.errorAt(line, 'syntax', message, ...hints);
    }
    errorAt(line, code, message, ...hints) {
        this.step(line);
        return new errors/* TestError */.xA(code, message, { hints });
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
    /** Runs a program, with its output in the log. How it exits is for the format to judge, but it must start. */
    async run(argv, settings) {
        const { stopped, stdout, stderr, exit } = await this.runCatching(argv, settings);
        if (stopped)
            throw stopped.error;
        return { exit: exit, stdout, stderr };
    }
    /** For a shell that runs many commands: what it printed shows which of them an error belongs to. */
    async runCatching(argv, { stdin, killAtOnce, readable } = {}) {
        const { test } = this;
        let result;
        try {
            const job = await (0,program/* startProgram */.Xd)(test, [...argv], { stdin });
            this.#hasRun = true;
            const stop = () => {
                if (killAtOnce)
                    job.signal('SIGKILL');
                job.stop();
            };
            result = await test.waitFor({ ...job, stop });
            test.showOutput(readable ? { ...result, stderr: readable(result.stderr) } : result);
            test.checkJob(result);
            // No prefix accepts a failure here: the format judges it.
            test.updates.soundness.noteRead(result.stderr);
            if (job.failedToStart)
                throw errors/* TestError */.xA.from(await result.check.explain());
            return result;
        }
        catch (error) {
            return { stdout: bytes/* EMPTY */.wg, stderr: bytes/* EMPTY */.wg, ...result, stopped: { error } };
        }
    }
    /** Records a failure, and goes on. */
    fail(line, why) {
        if (line !== this.test.line)
            this.step(line);
        this.test.fail(errors/* TestError */.xA.from(why));
    }
    /**
     * Returns whether `update` accepted the correction. If not, the mismatches fail. `output` is what it was made from,
     * and `old` all that the check expects, if that is more than the correction replaces.
     */
    acceptOrFail(mismatches, correction, more = {}) {
        const complete = this.test.updates.propose(typeof correction === 'string'
            ? correction
            : { ...this.#proposal(correction), ...more, pathAdvice: 'write a pattern' });
        if (!complete)
            return true;
        for (const { line, why } of mismatches)
            this.fail(line, complete(why));
        return false;
    }
    /** The diff of two texts, or of two lists of lines, with a hint if the eye would miss the difference. */
    async difference(expectedText, actualText, expectedName, actualName, cutLines = 0) {
        const [expected, actual] = [bytesOf(expectedText), bytesOf(actualText)];
        const sides = { expected: { name: expectedName }, actual: { name: actualName } };
        return {
            code: 'mismatch',
            evidence: [await (0,explain/* diffEvidence */.pt)(sides, expected, actual, cutLines)],
            hints: (0,explain/* comparisonHints */.kg)(expected, actual),
        };
    }
    /** The absolute path of a file below the work directory, whose folder is made. */
    place(name) {
        const file = this.test.resolve(name);
        if (!file.startsWith(this.test.workDir + external_node_path_.sep))
            throw new errors/* TestError */.xA('file-error', `the file ${name} is outside $WORK`);
        (0,files/* withCause */.wD)(`cannot make the directory for ${name}`, () => (0,files/* makeFolders */.wZ)(external_node_path_.dirname(file)));
        return file;
    }
    /** Writes a file below the work directory, and resolves to its path. */
    async write(name, data) {
        const file = this.place(name);
        await (0,files/* writeFile */._h)(file, name, data);
        return file;
    }
    /** Where commands can read the test: in its place, among its neighbours, or else in a copy. */
    async testFile() {
        const { path: file } = this.task;
        const name = external_node_path_.basename(file);
        const onDisk = (0,files/* statFile */.T1)(file)?.isFile() ? await (0,files/* readFile */.TA)(file, name) : undefined;
        if (onDisk && (0,encoding/* decodeIfText */.r)(onDisk).clean.equals(this.source))
            return file;
        return this.write(name.replace(/[<>]/g, ''), this.source);
    }
    #proposal(correction) {
        if (!Array.isArray(correction)) {
            const old = this.test.updates.read.get(correction.file) ?? bytes/* EMPTY */.wg;
            return { text: correction.content ?? bytes/* EMPTY */.wg, old, change: () => correction };
        }
        const edits = correction.map(({ line, count, lines }) => ({
            start: this.#index.start(line),
            end: this.#index.start(line + count),
            text: bytesOf(lines),
        }));
        return {
            text: joined(edits.map(({ text }) => text)),
            old: joined(edits.map(({ start, end }) => this.source.subarray(start, end))),
            change: () => ({ edits }),
        };
    }
}
/** One large text is not copied. */
function joined(all) {
    const texts = all.filter(({ length }) => length > 0);
    return (texts.length === 1 && texts[0]) || Buffer.concat(texts);
}
function bytesOf(text) {
    return Array.isArray(text) ? (0,lines/* joinLines */.cT)(text) : text;
}


/***/ }),

/***/ 5179:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ trimStart),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   G7: () => (/* binding */ withoutCr),
/* harmony export */   I3: () => (/* binding */ hasText),
/* harmony export */   cT: () => (/* binding */ joinLines),
/* harmony export */   s8: () => (/* binding */ trimEnd),
/* harmony export */   yK: () => (/* binding */ addNewline)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
// Text as lines.

/** A final newline ends the last line, and starts no other. */
function linesOf(text) {
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
function joinLines(lines) {
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(lines.length === 0 ? '' : `${lines.join('\n')}\n`);
}
function hasText(text) {
    return (typeof text === 'string' ? text.trim() : trimEnd(text)).length > 0;
}
/** White space is decoded this many bytes at a time, so that trimming never reads the whole of a large text. */
const TRIM_STEP = 1024;
/** As the method of strings. */
function trimStart(bytes) {
    for (let start = 0;;) {
        const text = bytes.toString('utf8', start, start + TRIM_STEP);
        const space = Buffer.byteLength(text.slice(0, text.length - text.trimStart().length));
        if (space === 0)
            return bytes.subarray(start);
        start += space;
    }
}
function trimEnd(bytes) {
    for (let end = bytes.length;;) {
        const text = bytes.toString('utf8', Math.max(0, end - TRIM_STEP), end);
        const space = Buffer.byteLength(text.slice(text.trimEnd().length));
        if (space === 0)
            return bytes.subarray(0, end);
        end -= space;
    }
}
function addNewline(bytes) {
    return Buffer.concat([bytes, Buffer.of(_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__.LF)]);
}
/** Expected files lose their CRs when they are read, so output must too. */
function withoutCr(bytes) {
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceBytes */ .kS)(bytes, '\r\n', '\n');
}


/***/ }),

/***/ 6628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ MISTYPED),
/* harmony export */   J8: () => (/* binding */ warnOfMistyped),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   Zq: () => (/* binding */ noRunLine),
/* harmony export */   cV: () => (/* binding */ warnOfUnstarted),
/* harmony export */   yj: () => (/* binding */ skipAsExpected)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4478);
// What the two lits share: directives on the lines of a source file, and the ways in which those test nothing.


/** In a comment, with a space or a semicolon where the colon belongs. */
const MISTYPED = /^\s*[/#;*%!-]+\s*(RUN|CHECK(?:-[A-Z]+)?)(?:[ \t]+:|;)/;
/** bash's words. An undefined `%name` is a job to it. */
const NEVER_STARTED = /^(?:bash|.*\.script): (?:eval: )?(?:line \d+: )?([^:\n]+: (?:command not found|no job control|No such file or directory|Permission denied))$/m;
/** The first directive of each line. `marker` matches one's start, and its group is the keyword. */
function scan(lines, marker) {
    return lines.flatMap((text, index) => {
        const found = marker.exec(text);
        if (!found?.[1])
            return [];
        const rest = text.slice(found.index + found[0].length);
        return { line: index + 1, keyword: found[1], text: rest, source: text.trim() };
    });
}
function noRunLine() {
    return new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TestError */ .xA('nothing-to-run', 'the file has no RUN line');
}
/** lit and FileCheck take these for prose. */
function warnOfMistyped({ test }, lines) {
    for (const { line, keyword } of scan(lines, MISTYPED))
        test.warn({
            code: 'never-runs',
            message: `this line is ignored, because no colon comes directly after ${keyword}`,
        }, line);
}
/** For a RUN line whose failure `!`, a pipe, a later command or XFAIL may have hidden. */
function warnOfUnstarted({ test }, line, stderr, unknown = '%name') {
    const [, complaint] = NEVER_STARTED.exec((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(stderr)) ?? [];
    if (!complaint)
        return;
    const cause = complaint === 'fg: no job control' ? `no substitution replaced its ${unknown}` : complaint;
    test.warn({ code: 'cannot-start', message: `a program on this line never started: ${cause}` }, line);
}
/** Nothing was shown to work, so it is no pass. */
function skipAsExpected(harness, line, what) {
    const reason = `expected failure: line ${line} ${what}`;
    harness.test.markXfailed(reason);
    return harness.test.skip(reason);
}


/***/ }),

/***/ 4559:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rustLit: () => (/* binding */ rustLit)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/formats/kit/exit-status.js
var exit_status = __webpack_require__(4813);
// EXTERNAL MODULE: ./build/formats/kit/harness.js + 1 modules
var harness = __webpack_require__(1598);
// EXTERNAL MODULE: ./build/formats/kit/lit-directives.js
var lit_directives = __webpack_require__(6628);
// EXTERNAL MODULE: ./build/match/pattern.js + 2 modules
var pattern = __webpack_require__(1454);
// EXTERNAL MODULE: ./build/match/rewrite.js
var rewrite = __webpack_require__(1574);
// EXTERNAL MODULE: ./build/runtime/output.js
var runtime_output = __webpack_require__(5362);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/expand.js
var expand = __webpack_require__(7681);
;// CONCATENATED MODULE: ./build/formats/rust-lit/pattern.js
// Reads the pattern of a Rust lit check, and writes it in Go's syntax.


const WORD = String.raw `\pL\pM\p{Nd}\p{Pc}`;
const SPACE = String.raw `\t-\r\x{85}\pZ`;
/** What goes between brackets for the classes that cover Unicode in Rust, and only ASCII in Go. */
const CLASSES = { d: String.raw `\p{Nd}`, w: WORD, s: SPACE };
const REGEX_TOKEN = /\\.|\[:\^?[a-z]+:\]|\[\^?\]?|&&|--|~~|./gsu;
function parsePattern(pattern) {
    const parts = [];
    const names = new Set();
    let rest = pattern;
    for (let start; (start = rest.search(/\$\$|\[\[/)) >= 0;) {
        if (start > 0)
            parts.push({ kind: 'text', text: rest.slice(0, start) });
        const isVariable = rest[start] === '$';
        rest = rest.slice(start + 2);
        if (isVariable) {
            const name = /^[\p{L}\p{N}]+/u.exec(rest)?.[0];
            if (!name)
                throw new errors/* TestError */.xA('syntax', '$$ needs a name after it', { hints: ['[[\\$\\$]] matches $$'] });
            parts.push({ kind: 'variable', text: name });
            rest = rest.slice(name.length);
            continue;
        }
        const end = closingBrackets(rest);
        const [, name, regex = ''] = /^(?:([A-Za-z_]\w*):)?(.*)$/s.exec(rest.slice(0, end)) ?? [];
        if (name && names.has(name))
            throw new errors/* TestError */.xA('syntax', `the check captures ${name} twice`);
        if (name)
            names.add(name);
        parts.push({ kind: 'regex', text: name ? `(?P<${name}>${inGoSyntax(regex)})` : inGoSyntax(regex) });
        rest = rest.slice(end + 2);
    }
    return rest ? [...parts, { kind: 'text', text: rest }] : parts;
}
/** As in the reference, no part is grouped, a variable's value is a regex, and `^` and `$` ignore lines. */
function toRegex(parts, variables) {
    const pieces = parts.map(({ kind, text }) => {
        if (kind === 'text')
            return (0,expand/* quotePattern */.z)(text);
        if (kind === 'regex')
            return text;
        const value = variables.get(text);
        if (value === undefined)
            throw new errors/* TestError */.xA('syntax', `$$${text} is neither an earlier capture nor a constant`);
        return inGoSyntax(value);
    });
    return `(?-m)${pieces.join('')}`;
}
/** Without them, the regex takes the rest of the line. */
function closingBrackets(text) {
    let depth = 0;
    for (let at = 0; at < text.length; at++) {
        if (depth === 0 && text.startsWith(']]', at))
            return at;
        if (text[at] === '[')
            depth++;
        else if (text[at] === ']')
            depth--;
    }
    return text.length;
}
function inGoSyntax(regex) {
    let inClass = false;
    return regex.replace(REGEX_TOKEN, (token) => {
        const members = token.startsWith('\\') ? CLASSES[token.slice(1).toLowerCase()] : undefined;
        const isNegated = token !== token.toLowerCase();
        if (members && !inClass)
            return `[${isNegated ? '^' : ''}${members}]`;
        if (members && !isNegated)
            return members;
        const opens = /^\[(?!:)/.test(token);
        // Go would read these too, with another meaning.
        if (token === '\\<' || token === '\\>' || (inClass && (opens || ['&&', '--', '~~'].includes(token))))
            throw new errors/* TestError */.xA('invalid-pattern', `${token} ${inClass ? 'inside a class ' : ''}is not supported in a regex`);
        inClass = opens || (inClass && token !== ']');
        return token;
    });
}

;// CONCATENATED MODULE: ./build/formats/rust-lit/checks.js
// Applies Rust lit's checks, in order, to one command's stdout.





async function firstUnmet(harness, checks, { stdout, stderr }, runLine, constants) {
    const { test } = harness;
    const variables = new Map(constants);
    const lineAt = (offset) => (0,util_bytes/* countNewlines */.Dn)(stdout, 0, offset) + 1;
    const cut = (0,rewrite/* cutter */.sO)(stdout, test);
    let cursor = 0;
    for (const check of checks) {
        harness.step(check.line);
        cursor = afterSpace(stdout, cursor);
        const rest = stdout.subarray(cursor);
        const find = (bytes) => search(test, check.parts, variables, bytes);
        const found = await find(rest);
        const newline = check.keyword === 'CHECK-NEXT' ? rest.indexOf(util_bytes.LF) : -1;
        if (found && (newline < 0 || found.whole[0] < newline)) {
            for (const [name, [from, to]] of found.groups)
                variables.set(name, (0,util_bytes/* toText */.fE)(cut([cursor + from, cursor + to])));
            cursor = (0,util_bytes/* lineEnd */.kd)(stdout, cursor + found.whole[1]);
            continue;
        }
        const used = new Set(check.parts.filter(({ kind }) => kind === 'variable').map(({ text }) => text));
        const hints = [...used].map((name) => `$$${name} is \`${variables.get(name) ?? ''}\``);
        const earlier = found ? undefined : await find(stdout);
        if (earlier)
            hints.push(`it matches line ${lineAt(earlier.whole[0])} of stdout, which the checks have passed`);
        else if (!found && (await find(stderr)))
            hints.push('it matches stderr, but checks read only stdout');
        const [pattern, output] = [`\`${check.text.trim()}\``, `the stdout of line ${runLine}`];
        const message = found
            ? `${pattern} matches line ${lineAt(cursor + found.whole[0])} of ${output}, but the next line is ${lineAt(cursor)}`
            : `no match for ${pattern} in ${cursor > 0 ? 'the rest of ' : ''}${output}`;
        // A cut could go through a secret, which would then not be recognised.
        const isCut = rest.length > 0 && lineAt(cursor) > 1 && test.redact(stdout) === stdout;
        const box = isCut
            ? (0,runtime_output/* outputBox */.hG)(`stdout from its line ${lineAt(cursor)}`, stdout.subarray((0,util_bytes/* lineStart */.PT)(stdout, cursor)))
            : (0,runtime_output/* outputBox */.hG)('stdout', stdout);
        return { line: check.line, why: { code: 'no-match', message, hints, evidence: [box] } };
    }
    return undefined;
}
async function search(test, parts, variables, bytes) {
    if (parts.some(({ kind }) => kind !== 'text'))
        return (0,pattern/* locateMatches */.G_)(toRegex(parts, variables), bytes, 'first', test.signal).then(([first]) => first);
    const literal = (0,util_bytes/* toBytes */.ZJ)(parts.map(({ text }) => text).join(''));
    const start = bytes.indexOf(literal);
    return start < 0 ? undefined : { whole: [start, start + literal.length], groups: new Map() };
}
function afterSpace(bytes, start) {
    for (let at = start;;) {
        const space = /^\p{White_Space}+/u.exec(bytes.toString('utf8', at, at + 256))?.[0];
        if (!space)
            return at;
        at += Buffer.byteLength(space);
    }
}

;// CONCATENATED MODULE: ./build/formats/rust-lit/index.js
// Rust lit: runs each RUN line in a shell of its own, and applies every check to what it printed.







const MARKER = /(?<![A-Z-])([A-Z-]+):/;
const KEYWORDS = ['RUN', 'CHECK', 'CHECK-NEXT', 'XFAIL'];
const rustLit = (0,harness/* harnessed */.ij)(async (harness) => {
    const { test, settings } = harness;
    const { runs, checks, xfail } = readDirectives(harness);
    const constants = new Map(harness.options.substitutions.map(({ name, value }) => [name.replace(/^@/, ''), value]));
    constants.set('file', await harness.testFile());
    // These tests name their programs and inputs from where the runner was started.
    if (!settings.setup.directory)
        test.chdir(settings.root);
    let expectedFailureLine;
    for (const run of runs) {
        harness.step(run.line);
        const ran = await harness.run(['bash', '-c', commandOf(harness, run, constants)]);
        if (ran.exit.code !== 0) {
            const hints = xfail && ['XFAIL excuses only a check that fails'];
            throw (0,exit_status/* unexpectedExit */.S)(ran, '', { hints });
        }
        (0,lit_directives/* warnOfUnstarted */.cV)(harness, run.line, ran.stderr);
        const unmet = await firstUnmet(harness, checks, ran, run.line, constants);
        if (unmet && !xfail) {
            harness.fail(unmet.line, unmet.why);
            return;
        }
        expectedFailureLine ??= unmet?.line;
    }
    if (expectedFailureLine)
        (0,lit_directives/* skipAsExpected */.yj)(harness, expectedFailureLine, 'fails');
    if (xfail)
        test.warn({ code: 'unexpected-success', message: 'XFAIL says that a check fails, but none does' }, xfail.line);
}, readDirectives);
function readDirectives(harness) {
    const { test, lines } = harness;
    const directives = (0,lit_directives/* scan */.SQ)(lines, MARKER);
    for (const directive of directives)
        harness.reading(directive.line, () => vet(directive));
    const runs = directives.filter(({ keyword }) => keyword === 'RUN');
    if (runs.length === 0)
        throw (0,lit_directives/* noRunLine */.Zq)();
    const xfail = directives.find(({ keyword }) => keyword === 'XFAIL');
    const checks = directives
        .filter(({ keyword }) => keyword.startsWith('CHECK'))
        .map((check) => ({
        ...check,
        parts: harness.reading(check.line, () => parsePattern(check.text.trim())),
    }));
    for (const { line, parts } of checks)
        if (parts.length === 0)
            test.warn({ code: 'cannot-fail', message: 'an empty check always passes' }, line);
    (0,lit_directives/* warnOfMistyped */.J8)(harness, lines);
    for (const { line, keyword } of (0,lit_directives/* scan */.SQ)(lines, /\b(CHECK-[Nn]ext):/))
        test.warn({ code: 'never-runs', message: `this line is ignored, because ${keyword} is not in capitals` }, line);
    return { runs, checks, xfail };
}
function vet({ keyword, text }) {
    if (keyword === 'RUN' && text.trim() === '')
        throw new errors/* TestError */.xA('syntax', 'RUN has no command');
    if (KEYWORDS.includes(keyword))
        return;
    throw new errors/* TestError */.xA('syntax', `unknown directive ${keyword}:`, {
        hints: [
            `Rust lit takes any capitals before a colon for a directive, and has only ${KEYWORDS.join(', ')}`,
        ],
    });
}
function commandOf({ test }, run, constants) {
    const command = run.text.trim().replace(/\s+/g, ' ');
    return command.replace(/@([A-Za-z_]+)/g, (_, name) => {
        const value = constants.get(name);
        if (value !== undefined)
            return value;
        if (name.includes('tempfile'))
            return external_node_path_.join(test.workDir, `${name}.${run.line}`);
        throw new errors/* TestError */.xA('invalid-option', `there is no constant @${name}`, {
            hints: [`define it in the substitutions option, as ${name}=value`],
        });
    });
}


/***/ })

};
;