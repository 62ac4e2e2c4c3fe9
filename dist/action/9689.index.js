export const id = 9689;
export const ids = [9689];
export const modules = {

/***/ 29689:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadLanguage: () => (/* binding */ loadLanguage)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./build/script/errors.js
var errors = __webpack_require__(63763);
// EXTERNAL MODULE: ./build/script/fragment.js
var script_fragment = __webpack_require__(84916);
// EXTERNAL MODULE: ./build/results/text.js
var results_text = __webpack_require__(2318);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(42187);
// EXTERNAL MODULE: ./build/script/cancel.js
var cancel = __webpack_require__(71490);
// EXTERNAL MODULE: ./build/script/judge.js
var script_judge = __webpack_require__(46061);
// EXTERNAL MODULE: ./build/script/words.js
var words = __webpack_require__(1671);
;// CONCATENATED MODULE: ./build/script/plugin.js
// Takes in commands and conditions that others wrote: checks their shape, and keeps them from outlasting a test.






/** The built-in commands behind their public forms. */
const originals = new WeakMap();
/** A built-in command as api.ts describes commands, so that a wrapper of it fails when it does. */
function publish(command) {
    const { usage, summary, detail, arity, patternAt } = command;
    const info = { usage, summary, detail, arity, patternAt };
    const run = async (state, args) => {
        if ('compose' in command)
            return command.compose(state, {
                args,
                words: args.map(literalWord),
                lookup: state.env.get,
                expect: 'success',
            });
        const verdict = 'run' in command ? await command.run(state, [...args], 'success') : undefined;
        if (verdict)
            await judge(state, 'success', verdict, state.line);
    };
    const published = 'start' in command
        ? { ...info, start: (state, args) => command.start(state, [...args], false) }
        : { ...info, run };
    originals.set(Object.freeze(published), command);
    return published;
}
/** Throws with what is wrong. */
function adoptPlugin(plugin) {
    const { commands = {}, conditions = {}, setup } = plugin;
    if (setup !== undefined && typeof setup !== 'function')
        throw new Error('setup is not a function');
    const adopt = (table, what, convert) => {
        if (!isObject(table) || Array.isArray(table) || table instanceof Map)
            throw new Error(`${what} is not a plain object`);
        return new Map(Object.entries(table).map(([name, value]) => [name, convert(name, value)]));
    };
    return {
        commands: adopt(commands, 'commands', adoptCommand),
        conditions: adopt(conditions, 'conditions', adoptCondition),
        hooks: setup ? [(state) => call(state, 'the setup hook', () => plugin.setup?.(state))] : [],
    };
}
function adoptCommand(name, value) {
    const original = isObject(value) && originals.get(value);
    if (original)
        return original;
    const given = (typeof value === 'function' ? { run: value } : value);
    const has = (method) => isObject(given) && typeof Reflect.get(given, method) === 'function';
    if (!has('run') && !has('start'))
        throw new Error(`the command ${name} is not a function, and has no run or start`);
    const { usage = '[argument...]', summary = "a command of the project's", arity: [least = 0, most = Infinity] = [], detail, patternAt, } = given;
    const info = {
        usage,
        summary,
        arity: [least, most],
        detail: detail && [...detail],
        patternAt,
        role: 'prints',
    };
    if ('start' in given) {
        const start = async (state, args) => {
            const started = await (0,cancel/* untilAborted */.E)(state.signal, () => given.start(state, args));
            if (typeof started === 'function')
                return workAsJob(name, started);
            if (isJob(started))
                return started;
            throw new errors/* ScriptError */.mC(`the start of ${name} must return a function, or what state.start gave`);
        };
        return { ...info, start };
    }
    return { ...info, run: (state, args) => call(state, name, () => given.run(state, args)) };
}
/** None of the ways to drop a failure by mistake goes unnoticed. */
async function call(state, name, code) {
    const { unfinishedRuns } = state;
    const result = await (0,cancel/* untilAborted */.E)(state.signal, code);
    if (state.unfinishedRuns > unfinishedRuns)
        throw new errors/* ScriptError */.mC(`${name} did not await state.run`);
    if (result === false)
        throw new errors/* Unmet */.G_(`${name} did not hold`);
    if (isJob(result))
        await state.jobs.finish({ job: result, expect: 'success', line: state.line, name: '' });
}
function isJob(value) {
    return isObject(value) && 'done' in value && 'stop' in value;
}
function workAsJob(name, work) {
    const controller = new AbortController();
    let ended = false;
    const finish = async () => {
        const silent = { stdout: bytes/* EMPTY */.wg, stderr: bytes/* EMPTY */.wg };
        try {
            // Work that is told to stop has a moment to wind up, as a program has.
            const output = await (0,cancel/* untilAborted */.E)(controller.signal, () => work(controller.signal), true);
            const explain = () => ({
                message: `${name} succeeded, but ! says that it must fail`,
            });
            return {
                stdout: (0,bytes/* asBytes */.Yd)(output?.stdout),
                stderr: (0,bytes/* asBytes */.Yd)(output?.stderr),
                verdict: { holds: true, explain },
            };
        }
        catch (error) {
            const message = controller.signal.aborted ? `${name} was interrupted` : (0,results_text/* messageOf */.bD)(error);
            const isFailure = error instanceof errors/* Unmet */.G_ || controller.signal.aborted;
            return {
                ...silent,
                verdict: { holds: false, explain: () => ({ message }) },
                fatal: isFailure ? undefined : { message },
            };
        }
        finally {
            ended = true;
        }
    };
    const stop = () => {
        controller.abort();
        return !ended;
    };
    return { done: finish(), signal: stop, stop };
}
function adoptCondition(name, value) {
    const given = (typeof value === 'boolean'
        ? { holds: () => value }
        : typeof value === 'function'
            ? { holds: value }
            : value);
    if (!isObject(given) || typeof given.holds !== 'function')
        throw new Error(`the condition ${name} is not true, false or a function, and has no holds`);
    return {
        summary: given.summary ?? "a condition of the project's",
        suffix: given.suffix,
        vet: given.vet,
        async holds(state, suffix) {
            const answer = await (0,cancel/* untilAborted */.E)(state.signal, () => given.holds(state, suffix));
            // A forgotten return would otherwise skip lines in silence.
            if (typeof answer !== 'boolean')
                throw new errors/* ScriptError */.mC(`the condition [${name}] gave neither true nor false`);
            return answer;
        },
    };
}
function isObject(value) {
    return typeof value === 'object' && value !== null;
}

// EXTERNAL MODULE: ./build/script/vocabulary.js + 13 modules
var vocabulary = __webpack_require__(33302);
// EXTERNAL MODULE: ./build/txtar/archive.js
var archive = __webpack_require__(20246);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(14311);
// EXTERNAL MODULE: ./build/suite/repository.js
var repository = __webpack_require__(99467);
// EXTERNAL MODULE: ./build/suite/setup-error.js
var setup_error = __webpack_require__(86601);
;// CONCATENATED MODULE: ./build/suite/config/language.js
// Gathers the words and the set-up of a suite: from the options, the configuration file and its plugins.












/** `ask` answers a condition that is a command. */
async function loadLanguage(programs, suite, plugin, ask) {
    const extensions = [];
    for (const named of suite?.plugins ?? [])
        extensions.push(await loadPlugin(named));
    if (plugin)
        extensions.push(adoptPlugin(plugin));
    const { commands, conditions, families } = (0,vocabulary/* createVocabulary */.R8)(programs);
    if (plugin?.isComplete) {
        for (const [name, command] of commands)
            if (vocabulary/* BUILT_IN */.$A.has(command) && !plugin.commands?.[name])
                commands.delete(name);
        conditions.clear();
    }
    for (const extension of extensions) {
        for (const [name, command] of extension.commands) {
            // A built-in command that is in its own place must not displace a program that took it.
            if (!(programs.includes(name) && vocabulary/* BUILT_IN */.$A.has(command)))
                commands.set(name, command);
        }
        for (const [name, condition] of extension.conditions)
            conditions.set(name, condition);
    }
    for (const [name, fragment] of suite?.commands ?? [])
        commands.set(name, (0,script_fragment/* fragmentCommand */.YY)(name, fragment, commands.get(name)));
    for (const [name, value] of suite?.conditions ?? []) {
        conditions.set(name, typeof value === 'boolean'
            ? { summary: `always ${String(value)}`, holds: () => value }
            : ask(name, value));
    }
    const preparation = {
        directory: suite?.directory,
        archives: (suite?.setup ?? []).map(loadArchive),
        hooks: extensions.flatMap(({ hooks }) => hooks),
    };
    return { vocabulary: { commands, conditions, families, programs }, preparation };
}
async function loadPlugin({ file, where }) {
    try {
        external_node_fs_.accessSync(file);
        const exported = (await import(/* webpackIgnore: true */ (0,external_node_url_.pathToFileURL)(file).href));
        const { commands, conditions, setup } = { ...exported.default, ...exported };
        if (!(commands ?? conditions ?? setup))
            throw new Error('it exports no commands, conditions or setup');
        return adoptPlugin({ commands, conditions, setup });
    }
    catch (error) {
        throw new setup_error/* SetupError */.w(`plugins: ${shown(file)} cannot be used: ${(0,errors/* causeOf */.rl)(error, 'it cannot be read')}`, where);
    }
}
function loadArchive({ file, where }) {
    try {
        const { comment, sections } = (0,archive/* parse */.qg)((0,encoding/* decode */.D)(external_node_fs_.readFileSync(file)).clean);
        return { script: (0,script_fragment/* fragmentOf */.UB)(shown(file), (0,bytes/* toText */.fE)(comment)), sections };
    }
    catch (error) {
        throw new setup_error/* SetupError */.w(`setup: ${shown(file)} cannot be used: ${(0,errors/* causeOf */.rl)(error, 'it cannot be read')}`, where);
    }
}
function shown(file) {
    return (0,repository/* slashed */.df)(external_node_path_.relative(process.cwd(), file));
}


/***/ })

};
