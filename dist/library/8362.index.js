export const id = 8362;
export const ids = [8362];
export const modules = {

/***/ 8362:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   askedCondition: () => (/* binding */ askedCondition),
/* harmony export */   checkCondition: () => (/* binding */ checkCondition)
/* harmony export */ });
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2250);
/* harmony import */ var _script_fragment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4916);
/* harmony import */ var _script_lint_check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1321);
/* harmony import */ var _script_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7063);
/* harmony import */ var _script_syntax_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41);
/* harmony import */ var _util_cancel_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4431);
/* harmony import */ var _util_diagnostic_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2958);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4478);
// Conditions of the configuration that are commands.








/** The scripts that are answering a condition. */
const answering = new WeakSet();
/** It is asked when a test first needs it. A line that starts with no known command is a program. */
function askedCondition(name, command, runSeparately) {
    let answer;
    const mistakes = [];
    /** Resolves to why it is false. */
    const ask = async () => {
        let whyNot;
        const failure = await runSeparately(async (state) => {
            answering.add(state);
            try {
                await (0,_script_fragment_js__WEBPACK_IMPORTED_MODULE_1__/* .runFragment */ .Qw)(state, command, state.test.env.get, (words) => withExec(words, state.settings.vocabulary));
            }
            catch (error) {
                if (!(error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CheckFailure */ .jU || error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .FileError */ .f6))
                    throw error;
                whyNot = error.diagnostic;
            }
            finally {
                mistakes.push(...state.shellMistakes);
                for (const { line, ...mistake } of shellCommands(command, state.settings.vocabulary, state.test.searchPath))
                    mistakes.push((0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_7__/* .reworded */ .Fg)(mistake, (text) => `${command.file}:${line}: ${text}`));
                if (state.test.isSkipped)
                    whyNot = { code: 'check-failed', message: 'it skipped' };
            }
        });
        if (!failure)
            return whyNot;
        const { code, message, ifSecret } = (0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_7__/* .reworded */ .Fg)(failure, (text) => `the condition [${name}] could not be asked: ${text}`);
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .TestError */ .xA(code, message, { ifSecret, fields: { condition: name } });
    };
    return {
        summary: `${command.lines[0]?.source ?? ''} passes`,
        async isTrue(state) {
            // Two that asked each other would each wait for the other's answer.
            if (answering.has(state))
                throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .TestError */ .xA('usage', `one condition's command cannot ask another, [${name}]`);
            const whyNot = await (0,_util_cancel_js__WEBPACK_IMPORTED_MODULE_5__/* .untilAborted */ .Eu)(state.test.signal, () => (answer ??= ask()));
            for (const mistake of mistakes)
                state.test.warn((0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_7__/* .reworded */ .Fg)(mistake, (text) => `the condition [${name}]: ${text}`));
            if (whyNot)
                state.test.log.note((0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_7__/* .deferredMessage */ .l8)((0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_7__/* .reworded */ .Fg)(whyNot, (text) => `[${name}] is false: ${text}`)));
            return !whyNot;
        },
    };
}
/** For `check`. */
async function checkCondition(command, language) {
    const { vocabulary } = language;
    const findings = await (0,_script_lint_check_js__WEBPACK_IMPORTED_MODULE_2__/* .checkFragment */ .D)(command, language, (words) => withExec(words, vocabulary));
    return [
        ...findings.filter(({ code }) => code !== 'unknown-command'),
        ...shellCommands(command, vocabulary, process.env.PATH ?? '').map((mistake) => ({
            ...mistake,
            level: 'warning',
        })),
    ];
}
const SHELL_COMMAND = /^(?:command|type|hash|source|\.|export|eval|ulimit|if|\w+=.*|\$?\(.*)$/;
/** A program that is missing makes a condition false in silence, and these words are no program's name. */
function shellCommands({ lines }, { commands }, searchPath) {
    return lines.flatMap(({ line, source }) => {
        const [word = ''] = (0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_4__/* .roughWords */ .D_)(source);
        if (!SHELL_COMMAND.test(word) || commands.has(word) || (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .findProgram */ .Kp)(word, searchPath, ''))
            return [];
        const message = `there is no shell, so ${word} is taken for a program, which is never found: use sh -c '…'`;
        return { line, code: 'shell-mistake', message, fields: { argument: word } };
    });
}
function withExec(words, { commands }) {
    const at = words.findIndex((word) => !/^(?:[!?]$|\[)/.test((0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_4__/* .bareText */ .Op)(word) ?? ''));
    const command = commands.get((0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_4__/* .bareText */ .Op)(words[at]) ?? '');
    return at < 0 || (command && !Object.values(_script_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .LATER_COMMANDS */ .Gq).includes(command))
        ? words
        : words.toSpliced(at, 0, (0,_script_syntax_words_js__WEBPACK_IMPORTED_MODULE_4__/* .literalWord */ .CK)('exec'));
}


/***/ }),

/***/ 1321:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ checkFragment),
  w: () => (/* binding */ checkScript)
});

// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/script/commands/defer.js
var defer = __webpack_require__(5665);
// EXTERNAL MODULE: ./build/script/conditions/index.js + 2 modules
var script_conditions = __webpack_require__(7611);
// EXTERNAL MODULE: ./build/script/invocation.js
var invocation = __webpack_require__(8766);
// EXTERNAL MODULE: ./build/script/streams.js
var streams = __webpack_require__(2195);
// EXTERNAL MODULE: ./build/script/syntax/statement.js
var syntax_statement = __webpack_require__(6381);
// EXTERNAL MODULE: ./build/script/syntax/words.js
var syntax_words = __webpack_require__(41);
// EXTERNAL MODULE: ./build/script/lint/absent-streams.js
var absent_streams = __webpack_require__(1441);
// EXTERNAL MODULE: ./build/script/lint/arguments.js
var lint_arguments = __webpack_require__(7990);
// EXTERNAL MODULE: ./build/script/lint/dropped-arguments.js
var dropped_arguments = __webpack_require__(565);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/runtime/passed-over.js
var passed_over = __webpack_require__(2);
;// CONCATENATED MODULE: ./build/script/lint/fakes.js
// Finds, without a run, a program whose fake is first on PATH but cannot be executable yet.




/** These leave every file's name and mode as it is, as checks do. */
const HARMLESS = new Set(['cat', 'cd', 'echo', 'env', 'mkdir', 'skip', 'sleep', 'stdin', 'stop', 'unquote']);
class FakeFinder {
    /** The sections, until a line may have changed one. */
    #files;
    /** The first folder on PATH, from `$WORK`. */
    #folder;
    constructor(files) {
        this.#files = files;
    }
    /** Takes each line in its turn. */
    see({ name, args, conditions }, command) {
        const files = this.#files;
        if (files.length === 0)
            return undefined;
        const builtIn = (0,lint_arguments/* builtInName */.r0)(command);
        const texts = args.map((word) => (0,syntax_words/* expandWord */.Vo)(word, (key) => (key === '/' || key === ':' ? key : `$${key}`)));
        if (builtIn === 'env') {
            const value = texts.findLast((text) => text.startsWith('PATH='));
            if (value)
                this.#folder = conditions.length > 0 ? undefined : /^PATH=\$WORK([^:$]*):/.exec(value)?.[1];
        }
        if (!HARMLESS.has(builtIn ?? '') && command.role !== 'checks')
            this.#files = [];
        const program = builtIn === 'exec' ? texts[0] : !builtIn && !command.role ? name : undefined;
        if (this.#folder === undefined || !program || program.includes('/'))
            return undefined;
        const file = external_node_path_.posix.join('.', this.#folder, program);
        return files.includes(file)
            ? (0,passed_over/* unexecutableFake */.by)(`$WORK/${file}`, 'the search of PATH passes over it')
            : undefined;
    }
}

// EXTERNAL MODULE: ./build/script/lint/hints.js
var hints = __webpack_require__(4620);
// EXTERNAL MODULE: ./build/script/jobs.js
var jobs = __webpack_require__(5964);
;// CONCATENATED MODULE: ./build/script/lint/job-names.js


class JobNames {
    /** Whether each may be on a terminal. Conditions may choose between several lines that start one name. */
    #started = new Map();
    /** A project's command may start jobs of any name. */
    #isComplete = true;
    /** Takes each line in its turn. */
    see({ jobName }, command) {
        const builtIn = (0,lint_arguments/* builtInName */.r0)(command);
        if (!builtIn && command.role)
            this.#isComplete = false;
        if (jobName && !('run' in command) && !this.#started.get(jobName))
            this.#started.set(jobName, builtIn === 'term');
    }
    need(name, { onTerminal = false } = {}) {
        if (!this.#isComplete)
            return;
        if (!this.#started.has(name))
            throw (0,jobs/* unknownJob */.G)(name, [...this.#started.keys()]);
        if (onTerminal && !this.#started.get(name))
            throw (0,jobs/* notOnTerminal */.zM)(name);
    }
}

// EXTERNAL MODULE: ./build/script/lint/missed-patterns.js
var missed_patterns = __webpack_require__(145);
// EXTERNAL MODULE: ./build/script/lint/section-names.js
var section_names = __webpack_require__(1732);
// EXTERNAL MODULE: ./build/script/lint/variables.js
var variables = __webpack_require__(4015);
;// CONCATENATED MODULE: ./build/script/lint/misspellings.js
// Finds, without a run, the misspelt name of a variable or a section. A run may be given variables that `check` is
// not, so a name counts only if it is one slip from a name that is known.





const ALWAYS_SET = ['WORK', 'HOME', 'PATH', 'PWD', 'TMPDIR', 'TXTEST_ROOT', 'devnull', 'exe'];
class Misspellings {
    language;
    lines;
    files;
    #declared;
    /** A command that is no program and not built in may set any variable. */
    #knowsVariables = true;
    #isAfterXfail = false;
    /** `files` are the sections, as paths from `$WORK`. */
    constructor(language, lines, archives, files) {
        this.language = language;
        this.lines = lines;
        this.files = files;
        this.#declared = new variables/* DeclaredNames */.lC(language.vocabulary, [
            ...ALWAYS_SET,
            ...(language.givenVariables ?? []),
        ]);
        for (const part of [lines, ...archives])
            this.#declared.add(part);
    }
    /** Takes each line in its turn. */
    see({ name, args }) {
        const command = this.language.vocabulary.commands.get(name);
        if (!command || (!(0,lint_arguments/* builtInName */.r0)(command) && command.role))
            this.#knowsVariables = false;
        if (!command || 'wraps' in command)
            return undefined;
        this.#isAfterXfail ||= (0,lint_arguments/* builtInName */.r0)(command) === 'xfail';
        for (const word of this.#knowsVariables ? args : []) {
            for (const variable of (0,variables/* namesIn */.wX)(word)) {
                const meant = !this.#declared.has(variable) && (0,variables/* meantName */.d5)(variable, this.#declared.all);
                if (meant)
                    return (0,variables/* unsetVariable */.gM)(variable, word, meant);
            }
        }
        const expected = this.#isAfterXfail && (0,lint_arguments/* isComparison */.gP)(command) && (0,syntax_words/* bareText */.Op)(args.at(-1));
        return expected ? this.#misspeltSection(expected) : undefined;
    }
    /** The script may be in any folder by now, so only the last names are compared. */
    #misspeltSection(expected) {
        const file = external_node_path_.posix.basename(expected);
        const sections = this.files.map((name) => external_node_path_.posix.basename(name));
        const meant = !sections.includes(file) && (0,section_names/* meantSection */.Bp)(file, sections, this.lines);
        // Another line may make the file.
        if (!meant || this.lines.filter((line) => line.includes(file)).length > 1)
            return undefined;
        return {
            code: 'unused-input',
            message: (0,section_names/* misspeltSection */.NG)(expected, meant),
            fields: { argument: expected },
        };
    }
}

// EXTERNAL MODULE: ./build/script/lint/shell-mistakes.js + 1 modules
var shell_mistakes = __webpack_require__(453);
// EXTERNAL MODULE: ./build/script/stand-ins/registry.js
var registry = __webpack_require__(3105);
;// CONCATENATED MODULE: ./build/script/lint/stand-in-names.js


class StandInNames {
    unknown;
    /** Undefined once a line may have given any name. */
    #names = new Set();
    /** `unknown` stands for the value of a variable. */
    constructor(unknown) {
        this.unknown = unknown;
    }
    /** Takes each line in its turn, and throws what running it would. */
    see(command, args) {
        const builtIn = (0,lint_arguments/* builtInName */.r0)(command);
        const given = builtIn === 'fake' ? args.at(-1) : builtIn === 'serve' ? args[0] : undefined;
        // A program has no role. A project's command has one, and may run any line.
        if ((!builtIn && command.role) || given?.includes(this.unknown))
            this.#names = undefined;
        else if (given)
            this.#names?.add(given);
        const [name = ''] = args;
        if (builtIn === 'calls' && this.#names?.has(name) === false)
            throw (0,registry/* unknownStandIn */.uW)(name, this.#names);
    }
}

// EXTERNAL MODULE: ./build/script/lint/unseen-terminal.js
var unseen_terminal = __webpack_require__(6393);
;// CONCATENATED MODULE: ./build/script/lint/check.js


















/** Stands for the value of any variable. A diagnostic that has it in a field depends on that value, and is not reported. */
const UNKNOWN = '\u{f0000}';
const unknown = () => UNKNOWN;
const ALWAYS_WRONG = new Set(['shell-mistake', 'plugin-error', 'unused-input']);
/** A fragment is called in many states and with any arguments, so only what is wrong in all of them is reported. */
async function checkFragment({ lines }, language, adapt) {
    const checker = new Checker(language);
    for (const { line, source } of lines)
        await checker.checkLine(line, source, adapt);
    await checker.checkDeferred();
    const spreads = new Set(lines.filter(({ source }) => source.includes('$@')).map(({ line }) => line));
    return checker.findings.filter(({ level, line, code, fields }) => level === 'error'
        ? !(spreads.has(line) && code === 'usage')
        : ALWAYS_WRONG.has(code) || fields?.cause === 'syntax');
}
/**
 * `files` are the test's sections, as paths from `$WORK`. With `hasHooks`, their modes are not known. Any set-up may
 * make fakes, servers and jobs.
 */
async function checkScript(script, language, files, { hasHooks, archives }) {
    const [standIns, jobs] = hasHooks || archives.length > 0 ? [] : [new StandInNames(UNKNOWN), new JobNames()];
    const lines = script.split('\n');
    const fakes = new FakeFinder(hasHooks ? [] : files);
    const spelling = hasHooks ? undefined : new Misspellings(language, lines, archives, files);
    const checker = new Checker(language, files, fakes, standIns, jobs, spelling);
    for (const [index, source] of lines.entries())
        await checker.checkLine(index + 1, source);
    await checker.checkDeferred();
    const { warning } = checker.unseen;
    if (warning)
        checker.warn(warning, warning.line);
    if (!checker.hasCommand)
        checker.warn(hints/* NO_COMMAND */.Q3, 1);
    return checker.findings;
}
class Checker {
    language;
    files;
    fakes;
    standIns;
    jobs;
    spelling;
    findings = [];
    unseen = new unseen_terminal/* UnseenTerminal */.B();
    absent = new absent_streams/* AbsentStreamFinder */.gF();
    hasCommand = false;
    line = 0;
    /** Why stdout and stderr are empty, unless some line may have filled them. */
    emptyBecause = 'nothing ran';
    /** The variables that `env` has set. */
    variables = new Set();
    /** The line of a `stop` without a condition, until the first line that it hides has been reported. */
    stoppedAt;
    deferred = [];
    /** A fragment has no `files`. */
    constructor(language, files, fakes, standIns, jobs, spelling) {
        this.language = language;
        this.files = files;
        this.fakes = fakes;
        this.standIns = standIns;
        this.jobs = jobs;
        this.spelling = spelling;
    }
    async checkLine(line, source, adapt = (words) => words) {
        this.line = line;
        let statement;
        await this.report(() => {
            const words = adapt((0,syntax_words/* splitWords */.yM)(source));
            if (words.length > 0)
                statement = (0,syntax_statement/* parseStatement */.B)(words, unknown);
        });
        this.hasCommand ||= statement !== undefined || this.findings.length > 0;
        if (statement)
            await this.checkStatement(statement);
    }
    /** The lines that `defer` wraps, in the order in which they run. Any line may be the last before them. */
    async checkDeferred() {
        for (let next; (next = this.deferred.pop());) {
            this.line = next.line;
            this.emptyBecause = this.stoppedAt = undefined;
            this.absent.forget();
            this.unseen.startCleanUp();
            await this.checkStatement(next.statement);
        }
        this.findings.sort((a, b) => a.line - b.line);
    }
    warn = (warning, line = this.line) => this.add({ ...warning, line, level: 'warning' });
    add(finding) {
        const values = Object.values(finding.fields ?? {});
        if (!values.some((value) => String(value).includes(UNKNOWN)))
            this.findings.push(finding);
    }
    async checkStatement(statement) {
        const { name, conditions, expect } = statement;
        if (this.stoppedAt)
            this.warn({
                code: 'never-runs',
                message: `this never runs, because of the stop on line ${this.stoppedAt}`,
            });
        this.stoppedAt = name === 'stop' && conditions.length === 0 ? this.line : undefined;
        for (const condition of conditions) {
            await this.report(() => (0,script_conditions/* findCondition */.fS)(this.language.vocabulary, condition.name, this.warn));
        }
        const misspelt = this.spelling?.see(statement);
        if (misspelt)
            this.warn(misspelt);
        const { emptyBecause } = this;
        this.emptyBecause = undefined;
        // An unknown command may print anything.
        if (!this.language.vocabulary.commands.has(name))
            this.absent.forget();
        await this.report(async () => {
            const command = (0,invocation/* findCommand */.Zv)(this.language.vocabulary, statement);
            const args = statement.args.map((word) => (0,syntax_words/* expandWord */.Vo)(word, unknown));
            if ('start' in command && statement.jobName !== undefined) {
                if (emptyBecause || conditions.length === 0)
                    this.emptyBecause = 'a job started';
            }
            else if (!mayPrint(command, args))
                this.emptyBecause = emptyBecause;
            const stream = emptyBecause === 'a job started' && (0,lint_arguments/* streamRead */.Nm)(command, args);
            const absent = this.absent.see(statement, command, args);
            if (stream)
                this.warn((0,hints/* outputNotYetThere */.r5)(stream));
            else if (absent)
                this.warn(absent);
            this.unseen.see(statement, command, args, this.line);
            this.jobs?.see(statement, command);
            const fake = this.fakes?.see(statement, command);
            if (fake)
                this.warn(fake);
            await this.checkArguments(command, statement).catch((error) => {
                throw (0,invocation/* withUsage */.Se)(error, name, command);
            });
            if (command.role !== 'checks')
                return;
            if (expect === 'either')
                this.warn({ code: 'cannot-fail', message: `? lets ${name} fail, so this checks nothing` });
            else if (emptyBecause === 'nothing ran' && expect === 'failure' && (0,streams/* isStreamName */.wQ)(name))
                this.warn((0,absent_streams/* nothingRan */.NH)(name));
        });
    }
    async checkArguments(command, statement) {
        const words = (0,invocation/* checkShape */.eA)(command, statement, this.language.dialect);
        const args = words.map((word) => (0,syntax_words/* expandWord */.Vo)(word, unknown));
        const { warn, jobs } = this;
        const mistake = (0,shell_mistakes/* shellMistake */.TO)(statement, command, words, {
            vocabulary: this.language.vocabulary,
            hasFile: (word) => {
                const name = `/${(0,syntax_words/* expandWord */.Vo)(word, unknown).replace(`${UNKNOWN}/`, '')}`;
                return this.files?.some((file) => `/${file}/`.includes(`${name}/`)) ?? false;
            },
            hasVariable: (name) => this.variables.has(name) || (!this.files && /^[@1-9]$/.test(name)),
        });
        const pattern = statement.expect === 'failure' ? args[command.patternAt?.(args.length) ?? -1] : undefined;
        const dollar = pattern && (0,missed_patterns/* strayDollar */.Ub)(pattern.replaceAll(UNKNOWN, '…'));
        for (const found of [mistake, dollar, (0,dropped_arguments/* droppedArguments */.R)(statement.name, command, words)])
            if (found)
                warn(found);
        if ((0,lint_arguments/* builtInName */.r0)(command) === 'env')
            for (const arg of args)
                this.variables.add(arg.split('=')[0] ?? '');
        this.standIns?.see(command, args);
        await command.vet?.([...args], { expect: statement.expect, dialect: this.language.dialect, warn, jobs });
        const inner = 'wraps' in command ? command.wraps?.(args) : undefined;
        if (inner === undefined)
            return;
        const wrapped = (0,syntax_statement/* parseStatement */.B)(words.slice(inner), unknown);
        if ((0,lint_arguments/* builtInName */.r0)(command) !== 'defer')
            return this.checkStatement(wrapped);
        (0,defer/* refuseToDefer */.o)(this.language.vocabulary.commands.get(wrapped.name), statement.jobName);
        this.deferred.push({ line: this.line, statement: wrapped });
    }
    async report(check) {
        try {
            await check();
        }
        catch (error) {
            if (!(error instanceof errors/* TestError */.xA))
                throw error;
            this.add({ ...error.diagnostic, line: this.line, level: 'error' });
        }
    }
}
function mayPrint(command, args) {
    if ((0,lint_arguments/* builtInName */.r0)(command) === 'env')
        return args.length === 0 || args.some((arg) => !arg.includes('='));
    if ((0,lint_arguments/* builtInName */.r0)(command) === 'defer')
        return false;
    return 'run' in command ? command.role === 'prints' : !(0,lint_arguments/* isPause */.Ll)(command, args);
}


/***/ })

};
