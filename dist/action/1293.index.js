export const id = 1293;
export const ids = [1293];
export const modules = {

/***/ 65815:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J8: () => (/* binding */ warnOfMistyped),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   Zq: () => (/* binding */ noRunLine),
/* harmony export */   cV: () => (/* binding */ warnOfUnstarted),
/* harmony export */   yj: () => (/* binding */ skipAsExpected)
/* harmony export */ });
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63763);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42187);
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
    return new _script_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ScriptError */ .mC('the file has no RUN line');
}
/** lit and FileCheck take these for prose. */
function warnOfMistyped({ state }, lines) {
    for (const { line, keyword } of scan(lines, MISTYPED))
        state.warn(`this line is ignored, because no colon comes directly after ${keyword}`, line);
}
/** For a RUN line whose failure `!`, a pipe, a later command or XFAIL may have hidden. */
function warnOfUnstarted({ state }, line, stderr) {
    const [, complaint] = NEVER_STARTED.exec((0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(stderr)) ?? [];
    if (!complaint)
        return;
    const cause = complaint === 'fg: no job control' ? 'no substitution replaced its %name' : complaint;
    state.warn(`a program on this line never started: ${cause}`, line);
}
/** Nothing was shown to work, so it is no pass. */
function skipAsExpected(harness, line, what) {
    return harness.state.skip(`expected failure: line ${line} ${what}`);
}


/***/ }),

/***/ 31293:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rustLit: () => (/* binding */ rustLit)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(63763);
// EXTERNAL MODULE: ./build/formats/ending.js
var ending = __webpack_require__(56436);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(41959);
// EXTERNAL MODULE: ./build/formats/directives/directive.js
var directive = __webpack_require__(65815);
// EXTERNAL MODULE: ./build/script/excerpt.js
var excerpt = __webpack_require__(85307);
// EXTERNAL MODULE: ./build/script/pattern.js + 1 modules
var pattern = __webpack_require__(76333);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var txtar_bytes = __webpack_require__(42187);
// EXTERNAL MODULE: ./build/script/words.js
var words = __webpack_require__(1671);
;// CONCATENATED MODULE: ./build/formats/directives/rust-pattern.js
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
                throw new errors/* ScriptError */.mC('$$ needs a name after it', { hints: ['[[\\$\\$]] matches $$'] });
            parts.push({ kind: 'variable', text: name });
            rest = rest.slice(name.length);
            continue;
        }
        const end = closingBrackets(rest);
        const [, name, regex = ''] = /^(?:([A-Za-z_]\w*):)?(.*)$/s.exec(rest.slice(0, end)) ?? [];
        if (name && names.has(name))
            throw new errors/* ScriptError */.mC(`the check captures ${name} twice`);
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
            return (0,words/* quotePattern */.zc)(text);
        if (kind === 'regex')
            return text;
        const value = variables.get(text);
        if (value === undefined)
            throw new errors/* ScriptError */.mC(`$$${text} is neither an earlier capture nor a constant`);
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
            throw new errors/* ScriptError */.mC(`${token} ${inClass ? 'inside a class ' : ''}is not supported in a regex`);
        inClass = opens || (inClass && token !== ']');
        return token;
    });
}

;// CONCATENATED MODULE: ./build/formats/directives/rust-checks.js




async function firstUnmet(harness, checks, { stdout, stderr }, runLine, constants) {
    const { state } = harness;
    const variables = new Map(constants);
    const lineAt = (offset) => (0,txtar_bytes/* countNewlines */.Dn)(stdout, 0, offset) + 1;
    let cursor = 0;
    for (const check of checks) {
        harness.step(check.line);
        cursor = afterSpace(stdout, cursor);
        const rest = stdout.subarray(cursor);
        const find = (bytes) => search(state, check.parts, variables, bytes);
        const found = await find(rest);
        const newline = check.keyword === 'CHECK-NEXT' ? rest.indexOf(txtar_bytes.LF) : -1;
        if (found && (newline < 0 || found.whole[0] < newline)) {
            for (const [name, span] of found.groups)
                variables.set(name, (0,txtar_bytes/* toText */.fE)(rest.subarray(...span)));
            cursor = (0,txtar_bytes/* lineEnd */.kd)(stdout, cursor + found.whole[1]);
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
        const isCut = rest.length > 0 && lineAt(cursor) > 1 && !harness.holdsSecret(stdout);
        const box = isCut
            ? (0,excerpt/* outputBox */.hG)(state, `stdout from its line ${lineAt(cursor)}`, stdout.subarray((0,txtar_bytes/* lineStart */.PT)(stdout, cursor)))
            : (0,excerpt/* outputBox */.hG)(state, 'stdout', stdout);
        return { line: check.line, why: { message, hints, evidence: [box] } };
    }
    return undefined;
}
async function search(state, parts, variables, bytes) {
    if (parts.some(({ kind }) => kind !== 'text'))
        return (0,pattern/* locateMatches */.G_)(toRegex(parts, variables), bytes, 'first', state.signal).then(([first]) => first);
    const literal = (0,txtar_bytes/* toBytes */.ZJ)(parts.map(({ text }) => text).join(''));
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

;// CONCATENATED MODULE: ./build/formats/directives/rust-lit.js
// Rust lit: runs each RUN line in a shell of its own, and applies every check to what it printed.







const MARKER = /(?<![A-Z-])([A-Z-]+):/;
const KEYWORDS = ['RUN', 'CHECK', 'CHECK-NEXT', 'XFAIL'];
const rustLit = (0,harness/* harnessed */.i)(async (harness) => {
    const { state, settings, lines } = harness;
    const directives = (0,directive/* scan */.SQ)(lines, MARKER);
    for (const directive of directives)
        harness.reading(directive.line, () => vet(directive));
    const runs = directives.filter(({ keyword }) => keyword === 'RUN');
    if (runs.length === 0)
        throw (0,directive/* noRunLine */.Zq)();
    const xfail = directives.find(({ keyword }) => keyword === 'XFAIL');
    const checks = directives
        .filter(({ keyword }) => keyword.startsWith('CHECK'))
        .map((check) => ({
        ...check,
        parts: harness.reading(check.line, () => parsePattern(check.text.trim())),
    }));
    for (const { line, parts } of checks)
        if (parts.length === 0)
            state.warn('an empty check always holds', line);
    (0,directive/* warnOfMistyped */.J8)(harness, lines);
    for (const { line, keyword } of (0,directive/* scan */.SQ)(lines, /\b(CHECK-[Nn]ext):/))
        state.warn(`this line is ignored, because ${keyword} is not in capitals`, line);
    const constants = new Map(harness.options.substitutions.map(({ name, value }) => [name.replace(/^@/, ''), value]));
    constants.set('file', await harness.testFile());
    // These tests name their programs and inputs from where the runner was started.
    if (!settings.preparation.directory)
        state.chdir(settings.root);
    let excused;
    for (const run of runs) {
        harness.step(run.line);
        const ran = await harness.run(['bash', '-c', commandOf(harness, run, constants)]);
        if (ran.exit.code !== 0) {
            const hints = xfail && ['XFAIL excuses only a check that does not hold'];
            throw (0,ending/* wrongEnd */.Rv)(harness, ran, '', { hints });
        }
        (0,directive/* warnOfUnstarted */.cV)(harness, run.line, ran.stderr);
        const unmet = await firstUnmet(harness, checks, ran, run.line, constants);
        if (unmet && !xfail) {
            harness.fail(unmet.line, unmet.why);
            return;
        }
        excused ??= unmet?.line;
    }
    if (excused)
        (0,directive/* skipAsExpected */.yj)(harness, excused, 'does not hold');
    if (xfail)
        state.warn('XFAIL says that a check fails, but none does', xfail.line);
});
function vet({ keyword, text }) {
    if (keyword === 'RUN' && text.trim() === '')
        throw new errors/* ScriptError */.mC('RUN has no command');
    if (KEYWORDS.includes(keyword))
        return;
    throw new errors/* ScriptError */.mC(`unknown directive ${keyword}:`, {
        hints: [
            `Rust lit takes any capitals before a colon for a directive, and has only ${KEYWORDS.join(', ')}`,
        ],
    });
}
function commandOf({ state }, run, constants) {
    const command = run.text.trim().replace(/\s+/g, ' ');
    return command.replace(/@([A-Za-z_]+)/g, (_, name) => {
        const value = constants.get(name);
        if (value !== undefined)
            return value;
        if (name.includes('tempfile'))
            return external_node_path_.join(state.workDir, `${name}.${run.line}`);
        throw new errors/* ScriptError */.mC(`there is no constant @${name}`, {
            hints: [`define it in the substitutions option, as ${name}=value`],
        });
    });
}


/***/ }),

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


/***/ })

};
