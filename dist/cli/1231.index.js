"use strict";
exports.id = 1231;
exports.ids = [1231];
exports.modules = {

/***/ 1231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  check: () => (/* binding */ check)
});

// EXTERNAL MODULE: ./build/formats/detect.js
var detect = __webpack_require__(8416);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/script/conditions.js + 2 modules
var script_conditions = __webpack_require__(1307);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(3763);
// EXTERNAL MODULE: ./build/script/habits.js
var habits = __webpack_require__(5699);
// EXTERNAL MODULE: ./build/script/invocation.js
var invocation = __webpack_require__(8766);
// EXTERNAL MODULE: ./build/script/statement.js
var script_statement = __webpack_require__(7507);
// EXTERNAL MODULE: ./build/script/words.js
var script_words = __webpack_require__(1671);
;// CONCATENATED MODULE: ./build/script/check.js






/** Stands for the value of any variable. A fault that quotes it depends on that value, and is not reported. */
const UNKNOWN = '\u{f0000}';
const unknown = () => UNKNOWN;
/** A fragment is called in many states and with any arguments, so only what is wrong in all of them is reported. */
async function checkFragment({ lines }, language) {
    const checker = new Checker(language);
    for (const { line, source } of lines)
        await checker.checkLine(line, source);
    const spreads = new Set(lines.filter(({ source }) => source.includes('$@')).map(({ line }) => line));
    return checker.findings.filter(({ level, line, message }) => level === 'error' && !(spreads.has(line) && message.includes('usage:')));
}
async function checkScript(script, language) {
    const checker = new Checker(language);
    for (const [index, source] of script.split('\n').entries())
        await checker.checkLine(index + 1, source);
    if (!checker.hasCommand)
        checker.warn('the script has no command, so it tests nothing', 1);
    return checker.findings;
}
class Checker {
    language;
    findings = [];
    hasCommand = false;
    line = 0;
    /** Some line so far may have filled stdout or stderr. */
    hasOutput = false;
    /** The line of a `stop` without a condition, until the first line that it hides has been reported. */
    stoppedAt;
    constructor(language) {
        this.language = language;
    }
    async checkLine(line, source) {
        this.line = line;
        let statement;
        await this.report(() => {
            const words = (0,script_words/* splitWords */.yM)(source);
            if (words.length > 0)
                statement = (0,script_statement/* parseStatement */.B)(words, unknown);
        });
        this.hasCommand ||= statement !== undefined || this.findings.length > 0;
        if (statement)
            await this.checkStatement(statement);
    }
    warn(message, line = this.line) {
        if (!message.includes(UNKNOWN))
            this.findings.push({ line, level: 'warning', message });
    }
    async checkStatement(statement) {
        const { name, conditions, expect } = statement;
        if (this.stoppedAt)
            this.warn(`this never runs, because of the stop on line ${this.stoppedAt}`);
        this.stoppedAt = name === 'stop' && conditions.length === 0 ? this.line : undefined;
        for (const condition of conditions) {
            await this.report(() => (0,script_conditions/* findCondition */.fS)(this.language.vocabulary, condition.name, (message) => this.warn(message)));
        }
        const hadOutput = this.hasOutput;
        this.hasOutput = true;
        await this.report(async () => {
            const command = (0,invocation/* findCommand */.Zv)(this.language.vocabulary, name);
            this.hasOutput = hadOutput || !('run' in command) || command.role === 'prints';
            await (0,invocation/* withUsage */.Se)(name, command, () => this.checkArguments(command, statement));
            if (command.role !== 'checks')
                return;
            if (expect === 'either')
                this.warn(`? lets ${name} fail, so this checks nothing`);
            else if (!hadOutput && expect === 'failure' && ['stdout', 'stderr', 'ttyout'].includes(name)) {
                this.warn(`nothing has run yet, so ${name} is empty and this cannot fail`);
            }
        });
    }
    async checkArguments(command, statement) {
        const words = (0,invocation/* checkShape */.eA)(command, statement, this.language.dialect);
        const args = words.map((word) => (0,script_words/* expandWord */.Vo)(word, unknown));
        const warn = (message) => this.warn(message);
        const habit = (0,habits/* habitWarning */.j)(statement.name, command, words, statement.expect);
        if (habit)
            warn(habit);
        await command.vet?.([...args], { expect: statement.expect, dialect: this.language.dialect, warn });
        const inner = 'wraps' in command ? command.wraps?.(args) : undefined;
        if (inner !== undefined)
            await this.checkStatement((0,script_statement/* parseStatement */.B)(words.slice(inner), unknown));
    }
    async report(check) {
        try {
            await check();
        }
        catch (error) {
            if (!(error instanceof errors/* ScriptError */.mC))
                throw error;
            const message = [error.message, ...(error.details.hints ?? [])].join('; ');
            if (!message.includes(UNKNOWN))
                this.findings.push({ line: this.line, level: 'error', message });
        }
    }
}

// EXTERNAL MODULE: ./build/txtar/archive.js
var archive = __webpack_require__(246);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(2187);
// EXTERNAL MODULE: ./build/formats/txtar-script.js
var txtar_script = __webpack_require__(6246);
;// CONCATENATED MODULE: ./build/formats/txtar-check.js
// What can be found wrong with a txtar script without running it.





async function checkTxtarScript(source, language, directory = '.') {
    const { comment, sections } = (0,archive/* parse */.qg)(source);
    const findings = await checkScript((0,bytes/* toText */.fE)(comment), language);
    for (const warning of (0,txtar_script/* uncomparedStreams */.O)(comment, sections, language.vocabulary))
        findings.push({ ...warning, level: 'warning' });
    const seen = new Map();
    for (const { name, line } of sections) {
        const fromWork = name.replace(/^\$(?:WORK|\{WORK\})\/+/, '');
        const file = fromWork === name && !name.startsWith('/')
            ? external_node_path_.posix.join(directory, name)
            : external_node_path_.posix.normalize(fromWork);
        const earlier = seen.get(file);
        if (earlier)
            findings.push({
                line,
                level: 'warning',
                message: `the section ${name} replaces the one on line ${earlier}`,
            });
        if (/^(?:\/|\.\.(?:\/|$))/.test(file) && !name.includes('$')) {
            findings.push({ line, level: 'error', message: `the section ${name} is outside $WORK` });
        }
        seen.set(file, line);
    }
    return findings;
}

// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(2867);
// EXTERNAL MODULE: ./build/results/text.js
var results_text = __webpack_require__(2318);
// EXTERNAL MODULE: ./build/script/dialects.js
var dialects = __webpack_require__(9275);
// EXTERNAL MODULE: ./build/script/files.js
var files = __webpack_require__(1993);
// EXTERNAL MODULE: ./build/suite/contexts.js + 1 modules
var contexts = __webpack_require__(6988);
// EXTERNAL MODULE: ./build/suite/select.js + 1 modules
var suite_select = __webpack_require__(7543);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(4311);
// EXTERNAL MODULE: ./build/cli/run.js + 7 modules
var run = __webpack_require__(6288);
// EXTERNAL MODULE: ./build/cli/subcommand.js
var subcommand = __webpack_require__(2994);
;// CONCATENATED MODULE: ./build/cli/check.js
// `txtest check`: finds faults in scripts without running them.












async function check(options) {
    const tests = await (0,suite_select/* selectTests */.M)(options, { readStdin: run/* readStdin */.vJ });
    // A file of several suites or variants has each fault printed once.
    const printed = new Map();
    const print = (file, findings, strict) => {
        for (const { line, level, message } of findings) {
            const isError = level === 'error' || strict;
            const text = `${(0,wording/* place */.ik)(file, line)}: ${isError ? '' : 'warning: '}${(0,results_text/* oneLine */.TN)(message)}\n`;
            if (!printed.has(text))
                process.stdout.write(text);
            printed.set(text, isError);
        }
    };
    for (const suite of new Set(tests.map((test) => test.suite))) {
        const own = (0,contexts/* optionsFor */.A5)(options, { suite });
        const { vocabulary, preparation } = await (0,contexts/* languageFor */.Od)(own, suite);
        const language = { vocabulary, dialect: dialects/* DIALECTS */.O[own.dialect] };
        for (const fragment of [
            ...(suite?.commands.values() ?? []),
            ...preparation.archives.map(({ script }) => script),
        ]) {
            print(fragment.file, await checkFragment(fragment, language), own.strict);
        }
        for (const condition of suite?.conditions.values() ?? []) {
            if (typeof condition === 'boolean')
                continue;
            // There, a word that is no command is a program.
            const findings = (await checkFragment(condition, language)).filter(({ message }) => !message.startsWith('unknown command'));
            print(condition.file, findings, own.strict);
        }
        for (const test of tests.filter((other) => other.suite === suite))
            print(test.path, await checkFile(test, language, own), own.strict);
    }
    const errors = [...printed.values()].filter(Boolean).length;
    const files = new Set(tests.map(({ path }) => path)).size;
    process.stderr.write(`# ${(0,results_text/* plural */.LS)(errors, 'error')} and ${(0,results_text/* plural */.LS)(printed.size - errors, 'warning')} in ${(0,results_text/* plural */.LS)(files, 'file')}\n`);
    return errors > 0 ? subcommand/* EXIT */.d.failed : subcommand/* EXIT */.d.ok;
}
async function checkFile({ path, source, suite }, language, options) {
    try {
        const bytes = typeof source === 'string' ? await (0,files/* readFile */.TA)(source, path) : source;
        const { clean } = (0,encoding/* decode */.D)(bytes);
        const format = options.format ?? (0,detect/* detectFormat */.T)(path, clean, options);
        if (format !== 'txtar')
            return [{ line: 1, level: 'warning', message: `not checked, because its format is ${format}` }];
        return await checkTxtarScript(clean, language, suite?.directory);
    }
    catch (error) {
        return [{ line: 1, level: 'error', message: (0,results_text/* messageOf */.bD)(error) }];
    }
}


/***/ })

};
;