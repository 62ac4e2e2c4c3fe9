"use strict";
exports.id = 485;
exports.ids = [485,1871,8362,6514];
exports.modules = {

/***/ 485:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _config_ask_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8362);
/* harmony import */ var _config_given_variables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1722);
/* harmony import */ var _config_resolve_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2635);
/* harmony import */ var _formats_detect_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8416);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6120);
/* harmony import */ var _formats_reasons_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6514);
/* harmony import */ var _formats_txtar_check_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1871);
/* harmony import */ var _report_wording_js__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(2867);
/* harmony import */ var _runner_merge_conflicts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3496);
/* harmony import */ var _script_commands_running_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2086);
/* harmony import */ var _script_dialects_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9275);
/* harmony import */ var _script_lint_check_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1321);
/* harmony import */ var _script_lint_variables_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4015);
/* harmony import */ var _select_select_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5533);
/* harmony import */ var _txtar_encoding_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(4311);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(4478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(9118);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(9689);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_23__ = __webpack_require__(3506);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(4901);
/* harmony import */ var _subcommand_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(2138);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(8565);
// `txtest check`: finds errors in tests without running them.
























const NO_RUN = {
    files: () => [],
    runSeparately: () => Promise.reject(new Error('check starts no program')),
    warn: _terminal_js__WEBPACK_IMPORTED_MODULE_21__/* .warn */ .R8,
};
async function check(options) {
    const { tests, leftOut, warnings } = await (0,_select_select_js__WEBPACK_IMPORTED_MODULE_13__/* .selectTests */ .M)(options, { readStdin: _choose_js__WEBPACK_IMPORTED_MODULE_19__/* .readStdin */ .v });
    warnings.forEach(_terminal_js__WEBPACK_IMPORTED_MODULE_21__/* .warn */ .R8);
    const failsOnLeftOut = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_21__/* .showLeftOut */ .PY)(leftOut, options['fail-on']);
    // A file of several suites or variants has each error printed once.
    const printed = new Map();
    const print = (file, findings, strict) => {
        for (const { line, level, message, hints = [] } of findings) {
            const isError = level === 'error' || strict;
            const text = `${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_22__/* .place */ .ik)(file, line)}: ${isError ? '' : 'warning: '}${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_23__/* .oneLine */ .TN)([message, ...hints].join('; '))}\n`;
            if (!printed.has(text))
                process.stdout.write(text);
            printed.set(text, isError);
        }
    };
    for (const suite of new Set(tests.map((test) => test.suite))) {
        const own = (0,_config_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .optionsFor */ .A)(options, { suite });
        const { vocabulary, setup, setupOnce } = await (0,_config_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .languageFor */ .O)(own, suite);
        const language = {
            vocabulary,
            dialect: _script_dialects_js__WEBPACK_IMPORTED_MODULE_10__/* .DIALECTS */ .O[own.dialect],
            givenVariables: (0,_config_given_variables_js__WEBPACK_IMPORTED_MODULE_2__/* .givenVariables */ .P)(options, suite),
        };
        for (const fragment of suite?.commands.values() ?? [])
            print(fragment.file, await (0,_script_lint_check_js__WEBPACK_IMPORTED_MODULE_11__/* .checkFragment */ .D)(fragment, language), own.strict);
        for (const { script, sections } of setup.archives) {
            print(script.file, await (0,_script_lint_check_js__WEBPACK_IMPORTED_MODULE_11__/* .checkFragment */ .D)(script, (0,_script_commands_running_js__WEBPACK_IMPORTED_MODULE_9__/* .setupLanguage */ ._0)(language)), own.strict);
            print(script.file, (0,_formats_txtar_check_js__WEBPACK_IMPORTED_MODULE_7__.checkSectionNames)(sections), own.strict);
        }
        for (const { file, source } of setupOnce) {
            const findings = await (0,_formats_txtar_check_js__WEBPACK_IMPORTED_MODULE_7__.checkTxtarScript)(source, (0,_script_commands_running_js__WEBPACK_IMPORTED_MODULE_9__/* .setupLanguage */ ._0)(language), { ...setup, hooks: [] });
            // Its files alone may be what it is for.
            const wanted = findings.filter(({ code }) => code !== 'nothing-to-run');
            print((0,_util_paths_js__WEBPACK_IMPORTED_MODULE_18__/* .relativePath */ .iZ)('', file), wanted, own.strict);
        }
        for (const condition of suite?.conditions.values() ?? []) {
            if (typeof condition !== 'boolean')
                print(condition.file, await (0,_config_ask_js__WEBPACK_IMPORTED_MODULE_1__.checkCondition)(condition, language), own.strict);
        }
        const { short, verbose, normalize } = own;
        const inherited = setupOnce.flatMap(({ source }) => (0,_script_lint_variables_js__WEBPACK_IMPORTED_MODULE_12__/* .namesDeclaredIn */ .GR)((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_15__/* .toText */ .fE)(source).split('\n')));
        const given = [...language.givenVariables, ...inherited];
        const script = { ...language, givenVariables: given, short, verbose, normalize };
        const settings = { script, setup, options: own, root: own.project?.root ?? process.cwd(), run: NO_RUN };
        // A file is checked once, however many cases it has.
        const files = new Map(tests.filter((test) => test.suite === suite).map((test) => [test.path, test]));
        for (const test of files.values())
            print(test.path, await checkFile(test, settings, own), own.strict);
    }
    const errors = [...printed.values()].filter(Boolean).length;
    const files = new Set(tests.map(({ path }) => path)).size;
    process.stderr.write(`# ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_23__/* .plural */ .LS)(errors, 'error')} and ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_23__/* .plural */ .LS)(printed.size - errors, 'warning')} in ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_23__/* .plural */ .LS)(files, 'file')}\n`);
    return errors > 0 || failsOnLeftOut ? _subcommand_js__WEBPACK_IMPORTED_MODULE_20__/* .EXIT */ .dc.failed : _subcommand_js__WEBPACK_IMPORTED_MODULE_20__/* .EXIT */ .dc.ok;
}
async function checkFile({ path, source }, settings, options) {
    try {
        const bytes = typeof source === 'string' ? await (0,_util_files_js__WEBPACK_IMPORTED_MODULE_17__/* .readFile */ .TA)(source, path) : source;
        const task = { source: (0,_txtar_encoding_js__WEBPACK_IMPORTED_MODULE_14__/* .decode */ .D)(bytes).clean, path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path) };
        const name = options.format ?? (0,_formats_detect_js__WEBPACK_IMPORTED_MODULE_4__/* .detectFormat */ .T)(task.path, task.source, options);
        const findings = (await (await _formats_index_js__WEBPACK_IMPORTED_MODULE_5__/* .FORMATS */ .h[name]()).check?.(task, settings)) ?? [];
        const conflict = await (0,_runner_merge_conflicts_js__WEBPACK_IMPORTED_MODULE_8__/* .conflictWarning */ .Z)(name, task);
        if (conflict)
            findings.unshift({ ...conflict, level: 'warning' });
        const errors = findings.filter(({ level }) => level === 'error');
        const hinted = (0,_formats_reasons_js__WEBPACK_IMPORTED_MODULE_6__.withFormatHint)(errors, name, task, options);
        return findings.map((finding) => hinted[errors.indexOf(finding)] ?? finding);
    }
    catch (error) {
        const hints = error instanceof _util_errors_js__WEBPACK_IMPORTED_MODULE_16__/* .TestError */ .xA ? error.diagnostic.hints : undefined;
        return [{ line: 1, level: 'error', code: 'error', message: (0,_util_text_js__WEBPACK_IMPORTED_MODULE_23__/* .messageOf */ .bD)(error), hints }];
    }
}


/***/ }),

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

/***/ 6514:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withFormatHint: () => (/* binding */ withFormatHint)
/* harmony export */ });
/* harmony import */ var _util_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2958);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8416);
/* harmony import */ var _detectors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5696);



/** What a file gives that cannot be read as its format, or lacks what the format needs. */
const MISREAD = ['syntax', 'nothing-to-run', 'unknown-command', 'invalid-option'];
const byName = ({ extension }) => `its name ends in ${extension}`;
/** Each follows "because", and describes the format's entry in the list. */
const REASONS = {
    txtartesting: () => 'it has a section input, output or error, and no script',
    txtar: (file) => (0,_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdownByName */ ["in"])(file)
        ? 'it has no fenced block, and its lines look like commands'
        : 'no other format fits it',
    agreement: () => 'the reference option is set',
    paired: () => 'the command option is set and its folder is called testcases',
    insta: byName,
    atr: (file) => `${byName(file)} and it starts with $, ! or *`,
    cram: (file) => byName(file) + (file.extension === '.t' ? ' and it has an indented $ line' : ''),
    whiley: (file) => `${byName(file)} and it has === and >>> lines`,
    'rust-lit': () => "it has RUN: with @file, or with CHECK lines and nothing of LLVM's",
    'llvm-lit': () => 'it contains RUN:',
    jq: (file) => `${byName(file)} and it has no RUN line`,
    typescript: (file) => file.preset
        ? `the preset option is ${file.preset}`
        : `the command option is set and ${file.extension.includes('ts') ? byName(file) : 'it has a // @filename: or //// line'}`,
    ui: ({ preset }) => (preset ? `the preset option is ${preset}` : 'the command option is set'),
    markdown: byName,
};
/** Adds the reason to the first failure that it may explain. */
function withFormatHint(failures, format, { path, source }, options) {
    if (failures.length === 0)
        return failures;
    const file = (0,_detect_js__WEBPACK_IMPORTED_MODULE_0__/* .candidateOf */ .R)(path, source, options);
    if (format === 'txtar' && (options.format ?? (0,_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .isScriptByName */ .cP)(file.path)))
        return failures;
    // A page that only mentions RUN: fails in any way at all.
    const isPage = !options.format && format !== 'markdown' && (0,_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdownByName */ ["in"])(file) && (0,_detectors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasConsoleFence */ .F_)(file);
    const first = failures.find(({ code }) => isPage || MISREAD.includes(code));
    const hint = options.format
        ? `the file was read as ${format}, because the format option says so`
        : `the file was read as ${format}, because ${REASONS[format](file)}; to override that, ${isPage ? 'set the format option to markdown' : 'set the format option'}`;
    return failures.map((failure) => failure === first ? { ...failure, ...(0,_util_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .withHints */ .z9)(failure, [hint]) } : failure);
}


/***/ }),

/***/ 1871:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkSectionNames: () => (/* binding */ checkSectionNames),
/* harmony export */   checkTxtarScript: () => (/* binding */ checkTxtarScript)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _script_lint_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1321);
/* harmony import */ var _script_lint_section_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1732);
/* harmony import */ var _txtar_archive_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(246);
/* harmony import */ var _txtar_folder_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5834);
/* harmony import */ var _kit_setup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5039);
/* harmony import */ var _streams_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8378);
// What can be found wrong with a txtar script without running it.








/** This is for the sections of a test, and for those of a set-up archive. */
function checkSectionNames(sections) {
    return sections.flatMap((section) => {
        const warning = (0,_script_lint_section_names_js__WEBPACK_IMPORTED_MODULE_2__/* .folderWithText */ .kQ)(section);
        return warning ? { ...warning, line: section.line, level: 'warning' } : [];
    });
}
async function checkTxtarScript(source, language, { directory = '.', hooks, archives }) {
    const { comment, sections } = (0,_txtar_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .parse */ .qg)(source);
    const findings = checkSectionNames(sections);
    for (const warning of (0,_streams_js__WEBPACK_IMPORTED_MODULE_6__/* .uncomparedStreams */ .O)(comment, sections, language.vocabulary))
        findings.push({ ...warning, level: 'warning' });
    const seen = new Map();
    for (const section of sections) {
        const { name, line } = section;
        const fromWork = name.replace(/^\$(?:WORK|\{WORK\})\/+/, '');
        const file = fromWork === name && !name.startsWith('/')
            ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory, name)
            : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(fromWork);
        const earlier = seen.get(file);
        if (earlier && !(0,_txtar_folder_js__WEBPACK_IMPORTED_MODULE_7__/* .isFolderSection */ .G)(section))
            findings.push({
                line,
                level: 'warning',
                ...(0,_kit_setup_js__WEBPACK_IMPORTED_MODULE_5__/* .duplicateSection */ .pk)(name, earlier),
            });
        if (/^(?:\/|\.\.(?:\/|$))/.test(file) && !name.includes('$')) {
            findings.push({ line, level: 'error', ...(0,_kit_setup_js__WEBPACK_IMPORTED_MODULE_5__/* .outsideWork */ .lS)(name) });
        }
        seen.set(file, line);
    }
    const setup = { hasHooks: hooks.length > 0, archives: archives.map(({ script }) => script) };
    return [...(await (0,_script_lint_check_js__WEBPACK_IMPORTED_MODULE_1__/* .checkScript */ .w)((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .toText */ .fE)(comment), language, [...seen.keys()], setup)), ...findings];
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
;