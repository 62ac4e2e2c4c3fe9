export const id = 293;
export const ids = [293];
export const modules = {

/***/ 65815:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ testPath),
/* harmony export */   K1: () => (/* binding */ ending),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   Zq: () => (/* binding */ noRunLine),
/* harmony export */   hF: () => (/* binding */ reading),
/* harmony export */   xq: () => (/* binding */ failedCommand),
/* harmony export */   yj: () => (/* binding */ skipAsExpected)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _script_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63763);
/* harmony import */ var _script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85307);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61993);
/* harmony import */ var _txtar_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42187);
// What the two lits share: directives on the lines of a source file, and the verdict on a command.





/** The first directive of each line. `marker` matches one's start, and its group is the keyword. */
function scan({ source }, marker) {
    return (0,_txtar_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .toText */ .fE)(source)
        .split('\n')
        .flatMap((text, index) => {
        const found = marker.exec(text);
        if (!found?.[1])
            return [];
        const rest = text.slice(found.index + found[0].length);
        return { line: index + 1, keyword: found[1], text: rest, source: text.trim() };
    });
}
/** Puts what `read` throws on the directive's line. */
function reading(harness, directive, read) {
    try {
        return read();
    }
    catch (error) {
        harness.step(directive.line, directive.source);
        throw error;
    }
}
function noRunLine() {
    return new _script_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptError */ .mC('the file has no RUN line');
}
/** The path by which commands read the test. One that is not on disk gets a copy. */
async function testPath(harness) {
    const { task, state, source } = harness;
    if ((0,_script_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(task.path)?.isFile())
        return task.path;
    return harness.write(node_path__WEBPACK_IMPORTED_MODULE_0__.join(state.workDir, node_path__WEBPACK_IMPORTED_MODULE_0__.basename(task.path).replace(/[<>]/g, '')), source);
}
function ending({ exit }) {
    return exit.signal ? `died of ${exit.signal}` : `exited with status ${String(exit.code)}`;
}
/** The cause is most often on stderr, so that comes first. */
function failedCommand({ state }, ran) {
    return { message: `the command ${ending(ran)}`, evidence: (0,_script_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBoxes */ .Xt)(state, ran).reverse() };
}
/** Nothing was shown to work, so it is no pass. */
function skipAsExpected(harness, line, what) {
    return harness.skip(`expected failure: line ${line} ${what}`);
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
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(41959);
// EXTERNAL MODULE: ./build/formats/directives/directive.js
var directives_directive = __webpack_require__(65815);
// EXTERNAL MODULE: ./build/script/excerpt.js
var excerpt = __webpack_require__(85307);
// EXTERNAL MODULE: ./build/script/pattern.js + 1 modules
var pattern = __webpack_require__(76333);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var txtar_bytes = __webpack_require__(42187);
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
            return text.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&');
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
        harness.step(check.line, check.source);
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
        const isCut = rest.length > 0 && lineAt(cursor) > 1 && state.log.settings.redactor.bytes(stdout) === stdout;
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
    const { state, settings } = harness;
    const directives = (0,directives_directive/* scan */.SQ)(harness, MARKER);
    for (const directive of directives)
        (0,directives_directive/* reading */.hF)(harness, directive, () => vet(directive));
    const runs = directives.filter(({ keyword }) => keyword === 'RUN');
    if (runs.length === 0)
        throw (0,directives_directive/* noRunLine */.Zq)();
    const xfail = directives.find(({ keyword }) => keyword === 'XFAIL');
    const checks = directives
        .filter(({ keyword }) => keyword.startsWith('CHECK'))
        .map((check) => ({ ...check, parts: (0,directives_directive/* reading */.hF)(harness, check, () => parsePattern(check.text.trim())) }));
    for (const { line, parts } of checks)
        if (parts.length === 0)
            state.warn('an empty check always holds', line);
    const constants = new Map(harness.options.substitutions.map(({ name, value }) => [name.replace(/^@/, ''), value]));
    constants.set('file', await (0,directives_directive/* testPath */.Ae)(harness));
    // These tests name their programs and inputs from where the runner was started.
    if (!settings.preparation.directory)
        state.chdir(settings.root);
    let excused;
    for (const run of runs) {
        harness.step(run.line, run.source);
        const ran = await harness.run(['bash', '-c', commandOf(harness, run, constants)]);
        if (ran.exit.code !== 0) {
            const hints = xfail && ['XFAIL excuses only a check that does not hold'];
            harness.fail(run.line, { ...(0,directives_directive/* failedCommand */.xq)(harness, ran), hints });
            return;
        }
        const unmet = await firstUnmet(harness, checks, ran, run.line, constants);
        if (unmet && !xfail) {
            harness.fail(unmet.line, unmet.why);
            return;
        }
        excused ??= unmet?.line;
    }
    if (excused)
        (0,directives_directive/* skipAsExpected */.yj)(harness, excused, 'does not hold');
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
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14311);
/* harmony import */ var _preparation_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79300);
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
        const { diffText } = await Promise.all(/* import() */[__webpack_require__.e(725), __webpack_require__.e(779)]).then(__webpack_require__.bind(__webpack_require__, 80779));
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


/***/ })

};
