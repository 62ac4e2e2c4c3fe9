"use strict";
exports.id = 1264;
exports.ids = [1264];
exports.modules = {

/***/ 1264:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadLanguage: () => (/* binding */ loadLanguage)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./build/script/fragment.js
var script_fragment = __webpack_require__(4916);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./build/runtime/job.js
var job = __webpack_require__(4908);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/cancel.js
var cancel = __webpack_require__(4431);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/util/diagnostic.js
var diagnostic = __webpack_require__(2958);
;// CONCATENATED MODULE: ./build/script/plugin/jobs.js


const handles = new WeakMap();
class PluginJobs {
    starter = { name: 'a plugin' };
    #test;
    #started = [];
    /** It must be made before a plugin can defer anything, so that a deferred `stop` comes first. */
    constructor(test) {
        this.#test = test;
        test.defer(() => this.#warnOfDropped());
    }
    async add(starting) {
        const entry = { starter: this.starter, line: this.#test.line };
        this.#started.push(entry);
        let job;
        try {
            job = entry.job = await starting;
        }
        catch (error) {
            this.#started.splice(this.#started.indexOf(entry), 1);
            throw error;
        }
        void job.done.then((result) => {
            if (entry.fate !== 'returned')
                entry.result = result;
        });
        const handle = {
            stop() {
                entry.fate ??= 'stopped';
                job.stop();
            },
        };
        handles.set(handle, entry);
        return handle;
    }
    async #warnOfDropped() {
        const test = this.#test;
        if (test.log.hasFailure || test.signal.aborted || test.isSkipped)
            return;
        for (const { starter, line, result, fate } of this.#started) {
            if (fate === 'returned')
                continue;
            if (fate === 'stopped' || starter.mayLeaveJobs) {
                const failure = result && (await (0,job/* uncheckedFailure */.Ls)(result));
                if (failure)
                    test.warn((0,diagnostic/* reworded */.Fg)(failure, (text) => `${starter.name}: ${text}`), line);
            }
            else {
                const message = `${starter.name} started a job and neither returned nor stopped it, so nothing checks how it ends: return it, or use state.run`;
                test.warn({ code: 'plugin-error', message }, line);
            }
        }
    }
}
/** Undefined unless `value` is what `state.start` gave. The caller must see to the job. */
function takeJob(value) {
    const entry = handles.get(value);
    if (entry)
        entry.fate = 'returned';
    return entry?.job;
}

// EXTERNAL MODULE: ./build/script/judge.js
var script_judge = __webpack_require__(6061);
// EXTERNAL MODULE: ./build/script/syntax/words.js
var syntax_words = __webpack_require__(41);
// EXTERNAL MODULE: ./build/util/expand.js
var expand = __webpack_require__(7681);
// EXTERNAL MODULE: ./build/script/commands/exec.js
var exec = __webpack_require__(3739);
// EXTERNAL MODULE: ./build/script/commands/operands.js
var operands = __webpack_require__(39);
;// CONCATENATED MODULE: ./build/script/plugin/state.js
// What plugins get in place of txtest's own objects: the members of api.ts, and nothing else.







const sessions = new WeakMap();
/** A test has one, so that what a `setup` hook leaves on the state is there for commands. */
function state_sessionOf(script) {
    const known = sessions.get(script);
    if (known)
        return known;
    const { test, streams } = script;
    const state = {
        name: test.name,
        file: test.file,
        workDir: test.workDir,
        get dir() {
            return test.dir;
        },
        env: {
            get: test.env.get,
            set: (name, value) => test.env.set(name, value),
            entries: () => test.env.entries().map(([name, value]) => [name, value]),
        },
        values: new Map(),
        get signal() {
            return test.signal;
        },
        get stdout() {
            test.updates.soundness.noteRead(streams.stdout);
            return streams.stdout;
        },
        get stderr() {
            test.updates.soundness.noteRead(streams.stderr);
            return streams.stderr;
        },
        get status() {
            return streams.exit?.code;
        },
        path: (name) => script.path(name),
        chdir: (name) => test.chdir(name),
        expand: (text, literal) => (0,expand/* expand */.f)(text, test.env.get, literal),
        read: async (name) => (0,bytes/* toText */.fE)(await (0,operands/* readFileOrStream */.OX)(script, name)),
        print: (stdout, stderr) => script.print((0,bytes/* asBytes */.Yd)(stdout), (0,bytes/* asBytes */.Yd)(stderr)),
        note: (text) => test.log.note(text),
        async run(...words) {
            session.unfinishedRuns++;
            try {
                await script.runLine(words.map(syntax_words/* literalWord */.CK));
            }
            finally {
                session.unfinishedRuns--;
            }
        },
        start: (...argv) => session.jobs.add((0,exec/* execute */.g7)(script, argv, false)),
        fail(message) {
            throw new errors/* CheckFailure */.jU({ code: 'check-failed', message });
        },
        skip: (reason) => test.skip(reason),
        defer: (action) => test.defer(action),
    };
    const session = { state, script, unfinishedRuns: 0, jobs: new PluginJobs(test) };
    sessions.set(script, session).set(state, session);
    return session;
}
/** For a built-in word that a plugin calls. A plugin may hand on an object that inherits from the state. */
function state_scriptOf(state) {
    for (let object = state; object; object = Object.getPrototypeOf(object)) {
        const session = sessions.get(object);
        if (session)
            return session.script;
    }
    throw new TestError('plugin-error', 'a built-in command or condition needs the state that txtest gave');
}

;// CONCATENATED MODULE: ./build/script/plugin/publish.js



/** What is behind each public form of a command. */
const originalCommands = new WeakMap();
/** A wrapper of it fails when it does. */
function publishCommand(command, detail) {
    const { usage, summary, arity, patternAt } = command;
    const info = { usage, summary, detail, arity, patternAt };
    const published = 'start' in command
        ? {
            ...info,
            async start(state, args) {
                const script = scriptOf(state);
                return sessionOf(script).jobs.add(command.start(script, [...args], false));
            },
        }
        : { ...info, run: (state, args) => run(command, scriptOf(state), args) };
    originalCommands.set(Object.freeze(published), command);
    return published;
}
async function run(command, script, args) {
    const expect = 'success';
    if ('compose' in command)
        return command.compose(script, {
            args,
            words: args.map(literalWord),
            lookup: script.test.env.get,
            expect,
        });
    const check = await command.run(script, [...args], expect);
    if (check)
        await judge(script.test, expect, check);
}
function publishCondition(condition) {
    return {
        summary: condition.summary,
        suffix: condition.suffix,
        holds(state, suffix) {
            const script = scriptOf(state);
            condition.vet?.(suffix, (warning) => script.test.warn(warning));
            return condition.isTrue(script, suffix);
        },
    };
}

;// CONCATENATED MODULE: ./build/script/plugin/adopt.js
// Takes in commands and conditions that others wrote: checks their shape, and keeps them from outlasting a test.









const SETUP_HOOK = { name: 'the setup hook', mayLeaveJobs: true };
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
        hooks: setup ? [(state) => call(state, SETUP_HOOK, (own) => plugin.setup?.(own))] : [],
    };
}
function adoptCommand(name, value) {
    const original = isObject(value) && originalCommands.get(value);
    if (original)
        return original;
    const given = (typeof value === 'function' ? { run: value } : value);
    const has = (method) => isObject(given) && typeof Reflect.get(given, method) === 'function';
    if (!has('run') && !has('start'))
        throw new Error(`the command ${name} is not a function, and has no run or start`);
    const { usage = '[argument...]', summary = "a command of the project's", arity: [least = 0, most = Infinity] = [], detail, patternAt, } = given;
    const dropped = droppedBody(name, given);
    const info = {
        usage,
        summary,
        arity: [least, most],
        detail: detail && [...detail],
        patternAt,
        role: 'prints',
        vet: dropped && ((_, { warn }) => warn(dropped)),
    };
    if ('start' in given) {
        const start = async (state, args) => {
            if (dropped)
                state.test.warn(dropped);
            const started = await enter(state, { name }, (own) => given.start(own, args));
            if (typeof started === 'function')
                return workAsJob(name, started);
            const job = takeJob(started);
            if (job)
                return job;
            throw new errors/* TestError */.xA('plugin-error', `the start of ${name} must return a function, or what state.start gave`);
        };
        return { ...info, start };
    }
    return { ...info, run: (state, args) => call(state, { name }, (own) => given.run(own, args)) };
}
/** What the shape of a command shows will never run. */
function droppedBody(name, command) {
    const { run, start } = command;
    if (typeof start !== 'function')
        return external_node_util_.types.isGeneratorFunction(run) ? neverCalled(name, 'generator') : undefined;
    if (typeof run !== 'function' || /\bthis\.run\b/.test(start.toString()))
        return undefined;
    return { code: 'plugin-error', message: `${name} has both run and start, and its run is never called` };
}
function neverCalled(name, what) {
    const advice = what === 'generator'
        ? 'write an async function'
        : name === SETUP_HOOK.name
            ? 'to clean up, give it to state.defer'
            : 'call it, or return it from start';
    return { code: 'plugin-error', message: `${name} returns a ${what}, whose body never runs: ${advice}` };
}
/** Runs a plugin's code, so that the jobs which it starts are known as `starter`'s. */
async function enter(script, starter, code) {
    const { state, jobs } = state_sessionOf(script);
    const outer = jobs.starter;
    jobs.starter = { ...starter, mayLeaveJobs: starter.mayLeaveJobs ?? outer.mayLeaveJobs };
    try {
        return await (0,cancel/* untilAborted */.Eu)(script.test.signal, () => code(state));
    }
    finally {
        jobs.starter = outer;
    }
}
/** None of the ways to drop a failure by mistake goes unnoticed. */
async function call(script, starter, code) {
    const { name } = starter;
    const session = state_sessionOf(script);
    const { unfinishedRuns } = session;
    const result = await enter(script, starter, code);
    if (session.unfinishedRuns > unfinishedRuns)
        throw new errors/* TestError */.xA('plugin-error', `${name} did not await state.run`);
    if (result === false)
        throw new errors/* CheckFailure */.jU({ code: 'check-failed', message: `${name} failed` });
    if (external_node_util_.types.isGeneratorObject(result))
        script.test.warn(neverCalled(name, 'generator'));
    // An arrow function that stores a function on the state also returns it.
    if (typeof result === 'function' && !Object.values(session.state).includes(result))
        script.test.warn(neverCalled(name, 'function'));
    const job = takeJob(result);
    if (job)
        await script.jobs.finish(job, 'success');
}
function workAsJob(name, work) {
    const controller = new AbortController();
    let ended = false;
    const finish = async () => {
        const silent = { stdout: bytes/* EMPTY */.wg, stderr: bytes/* EMPTY */.wg };
        try {
            // Work that is told to stop has a moment to wind up, as a program has.
            const output = await (0,cancel/* untilAborted */.Eu)(controller.signal, () => work(controller.signal), true);
            return {
                stdout: (0,bytes/* asBytes */.Yd)(output?.stdout),
                stderr: (0,bytes/* asBytes */.Yd)(output?.stderr),
                check: (0,job/* succeeded */.gq)(name),
                warning: external_node_util_.types.isGeneratorObject(output) ? neverCalled(name, 'generator') : undefined,
            };
        }
        catch (error) {
            if (controller.signal.aborted)
                return { ...silent, check: (0,job/* interrupted */.VM)(name), signalled: true };
            const why = error instanceof errors/* TestError */.xA ? error.diagnostic : { code: 'error', message: (0,util_text/* messageOf */.bD)(error) };
            return {
                ...silent,
                check: { passed: false, explain: () => why },
                fatal: error instanceof errors/* CheckFailure */.jU ? undefined : why,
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
        async isTrue(state, suffix) {
            const answer = await enter(state, { name: `the condition [${name}]` }, (own) => given.holds(own, suffix));
            // A forgotten return would otherwise skip lines in silence.
            if (typeof answer !== 'boolean')
                throw new errors/* TestError */.xA('plugin-error', `the condition [${name}] gave neither true nor false`);
            return answer;
        },
    };
}
function isObject(value) {
    return typeof value === 'object' && value !== null;
}

// EXTERNAL MODULE: ./build/script/vocabulary.js + 11 modules
var vocabulary = __webpack_require__(7063);
// EXTERNAL MODULE: ./build/txtar/archive.js
var archive = __webpack_require__(246);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(4311);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(9689);
;// CONCATENATED MODULE: ./build/config/language.js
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
            ? { summary: `always ${String(value)}`, isTrue: () => value }
            : ask(name, value));
    }
    const setup = {
        directory: suite?.directory,
        archives: (suite?.setup ?? []).map(loadArchive),
        hooks: extensions.flatMap(({ hooks }) => hooks),
    };
    const setupOnce = (suite?.setupOnce ?? []).map((named) => ({
        file: named.file,
        source: readArchive('setup-once', named),
    }));
    return { vocabulary: { commands, conditions, families, programs }, setup, setupOnce };
}
async function loadPlugin({ file, where }) {
    const cwd = process.cwd();
    try {
        external_node_fs_.accessSync(file);
        const loading = import(/* webpackIgnore: true */ (0,external_node_url_.pathToFileURL)(file).href).finally(() => {
            // The paths of other suites' options start there.
            if (process.cwd() !== cwd)
                process.chdir(cwd);
        });
        const exported = (await loading);
        const { commands, conditions, setup } = { ...exported.default, ...exported };
        if (!(commands ?? conditions ?? setup))
            throw new Error('it exports no commands, conditions or setup');
        return adoptPlugin({ commands, conditions, setup });
    }
    catch (error) {
        throw new errors/* SetupError */.w3(`plugins: ${shown(file)} cannot be used: ${(0,errors/* causeOf */.rl)(error, 'it cannot be read')}`, where);
    }
}
function loadArchive(named) {
    const { comment, sections } = (0,archive/* parse */.qg)(readArchive('setup', named));
    return { script: (0,script_fragment/* fragmentOf */.UB)(shown(named.file), (0,bytes/* toText */.fE)(comment)), sections };
}
function readArchive(key, { file, where }) {
    try {
        return (0,encoding/* decode */.D)(external_node_fs_.readFileSync(file)).clean;
    }
    catch (error) {
        throw new errors/* SetupError */.w3(`${key}: ${shown(file)} cannot be used: ${(0,errors/* causeOf */.rl)(error, 'it cannot be read')}`, where);
    }
}
function shown(file) {
    return (0,paths/* slashed */.df)(external_node_path_.relative(process.cwd(), file));
}


/***/ })

};
;