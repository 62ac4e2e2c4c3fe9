"use strict";
exports.id = 8828;
exports.ids = [8828];
exports.modules = {

/***/ 8828:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SetupsOnce: () => (/* binding */ SetupsOnce)
});

// EXTERNAL MODULE: ./build/runner/execution.js + 4 modules
var execution = __webpack_require__(926);
// EXTERNAL MODULE: ./build/runner/profiles.js
var profiles = __webpack_require__(809);
// EXTERNAL MODULE: ./build/runner/work-dirs.js
var work_dirs = __webpack_require__(6407);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/util/diagnostic.js
var diagnostic = __webpack_require__(2958);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/runner/executor.js + 3 modules
var executor = __webpack_require__(3597);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/event-loop.js
var event_loop = __webpack_require__(5892);
// EXTERNAL MODULE: ./build/util/platform.js
var platform = __webpack_require__(5298);
// EXTERNAL MODULE: ./build/util/variables.js
var util_variables = __webpack_require__(9332);
;// CONCATENATED MODULE: ./build/runner/setup-once/inheritance.js
// What a setup-once hands to each of its tests: a copy of its files, and its variables.







/** Larger copies go to Node's thread pool. */
const SMALL_FILE = 1024 * 1024;
/**
 * Copies the files of `setup` into `store`, so that every test gets the same whatever its jobs go on to write.
 * `ownEnv` is what a test's variables would be in the same directory.
 */
async function captureInheritance(setup, ownEnv, store) {
    const { workDir, tempDir, signal } = setup;
    const entries = [];
    /** What is not copied stays where it is, for all the tests. */
    const shared = [setup.settings.tempFolder];
    const folders = [''];
    for (const folder of folders) {
        for (const name of await copying(folder || '$WORK', () => namesIn(workDir, folder), [])) {
            const file = external_node_path_.join(workDir, name);
            if (file === tempDir)
                continue;
            signal.throwIfAborted();
            const entry = await copying(name, () => storeEntry(file, name, store), undefined);
            if (entry === 'special')
                shared.push(name);
            else if (entry)
                entries.push(entry);
            if (entry !== 'special' && entry?.kind === 'folder')
                folders.push(name);
        }
    }
    const defaults = new util_variables/* Variables */.ut([...ownEnv, ['PWD', setup.dir]]);
    const variables = setup.env
        .entries()
        .filter(([name, value]) => value !== defaults.get(name))
        .filter(([name, value]) => !(/^(?:TMPDIR|TMP|TEMP)$/.test(name) && value === tempDir));
    return {
        async giveTo(test) {
            const rebase = (text) => rebased(text, workDir, test.workDir, shared);
            for (const [name, value] of variables)
                test.env.set(name, rebase(value));
            for (const entry of entries) {
                test.signal.throwIfAborted();
                await copying(entry.name, () => restoreEntry(entry, store, test.workDir, rebase));
            }
            // Last, since a folder may be read-only, and its time changes as it is filled.
            for (const entry of entries.toReversed()) {
                if (entry.kind === 'folder')
                    await copying(entry.name, () => setMetadata(external_node_path_.join(test.workDir, entry.name), entry.stats));
            }
        },
    };
}
function rebased(text, from, to, shared) {
    const [first = '', ...rests] = text.split(from);
    const isShared = (rest) => {
        const below = platform/* WINDOWS */.C ? rest.replaceAll('/', '\\') : rest;
        return shared.some((name) => below.startsWith(external_node_path_.sep + name) && !/^[\w.-]/.test(below.slice(name.length + 1)));
    };
    return first + rests.map((rest) => (isShared(rest) ? from : to) + rest).join('');
}
function namesIn(root, folder) {
    const names = external_node_fs_.readdirSync((0,bytes/* toNative */.t$)(external_node_path_.join(root, folder)), { encoding: 'buffer' });
    return names.map((name) => external_node_path_.join(folder, (0,bytes/* toText */.fE)(name)));
}
async function storeEntry(file, name, store) {
    const stats = external_node_fs_.lstatSync((0,bytes/* toNative */.t$)(file));
    if (stats.isSymbolicLink()) {
        const target = (0,bytes/* toText */.fE)(external_node_fs_.readlinkSync((0,bytes/* toNative */.t$)(file), { encoding: 'buffer' }));
        const isToFolder = platform/* WINDOWS */.C && Boolean(external_node_fs_.statSync(file, { throwIfNoEntry: false })?.isDirectory());
        return { kind: 'link', name, target, isToFolder };
    }
    if (stats.isDirectory())
        external_node_fs_.mkdirSync((0,bytes/* toNative */.t$)(external_node_path_.join(store, name)));
    else if (stats.isFile())
        await copyFile(file, external_node_path_.join(store, name), stats);
    else
        return 'special';
    return { kind: stats.isFile() ? 'file' : 'folder', name, stats };
}
async function restoreEntry(entry, store, workDir, rebase) {
    const file = external_node_path_.join(workDir, entry.name);
    if (entry.kind === 'link')
        external_node_fs_.symlinkSync((0,bytes/* toNative */.t$)(rebase(entry.target)), (0,bytes/* toNative */.t$)(file), entry.isToFolder ? 'dir' : 'file');
    else if (entry.kind === 'folder')
        external_node_fs_.mkdirSync((0,bytes/* toNative */.t$)(file));
    else {
        await copyFile(external_node_path_.join(store, entry.name), file, entry.stats);
        setMetadata(file, entry.stats);
    }
}
async function copyFile(from, to, { size }) {
    const args = [(0,bytes/* toNative */.t$)(from), (0,bytes/* toNative */.t$)(to), external_node_fs_.constants.COPYFILE_FICLONE];
    if (size > SMALL_FILE)
        await external_node_fs_.promises.copyFile(...args);
    else
        external_node_fs_.copyFileSync(...args);
}
/** The times are kept for tools such as make. */
function setMetadata(file, { mode, atimeMs, mtimeMs }) {
    external_node_fs_.utimesSync((0,bytes/* toNative */.t$)(file), atimeMs / 1000, mtimeMs / 1000);
    external_node_fs_.chmodSync((0,bytes/* toNative */.t$)(file), mode & 0o7777);
}
/** `ifGone` is for a file that a job of the setup-once may have removed since it was listed. */
async function copying(name, work, ...ifGone) {
    try {
        await (0,event_loop/* yieldIfDue */.H)();
        return await work();
    }
    catch (error) {
        if (ifGone.length === 1 && (0,errors/* errnoName */.gh)(error) === 'ENOENT')
            return ifGone[0];
        throw (0,errors/* fromSystem */.iY)(error, `cannot copy ${name} from the setup-once`);
    }
}

;// CONCATENATED MODULE: ./build/runner/setup-once/archive.js
// Runs one setup-once archive as a test of its own, whose end waits until its tests have ended.






/** The archive's place in the reports, worked out from that of one of its tests. */
function archiveAsTest({ file }, test, cwd, nth) {
    const { suite, variant } = test;
    const fromTest = (0,paths/* relativePath */.iZ)(external_node_path_.dirname(external_node_path_.resolve(cwd, test.path)), file);
    const name = external_node_path_.posix.join(external_node_path_.posix.dirname(test.file), fromTest);
    const label = ['setup-once', suite?.name, variant, nth > 1 && `start ${nth}`].filter(Boolean).join(', ');
    return { id: `${name} (${label})`, file: name, path: (0,paths/* relativePath */.iZ)(cwd, file), source: file, label };
}
/** Resolves once its script has ended. */
async function startArchive(test, source, own, { workDirs, slot, inherited }) {
    const { options, format } = own;
    const profile = {
        ...own,
        options: { ...options, format: 'txtar', update: false },
        format: {
            ...format,
            script: { ...format.script, isSetupOnce: true },
            setup: { directory: format.setup.directory, archives: [], hooks: [] },
        },
    };
    const started = performance.now();
    const [ready, handOver] = signalPair();
    const [released, release] = signalPair();
    let store;
    const ended = (0,execution/* executeTest */.wf)(profile, workDirs, test, { source }, {
        slot,
        inherited,
        async afterScript(context, standBy) {
            store = workDirs.create('setup-once');
            const inheritance = await captureInheritance(context, profile.env(context.workDir), store);
            context.signal.throwIfAborted();
            // For what its tests defer.
            context.keepBackgroundJobs();
            handOver(inheritance);
            await standBy(released);
        },
    });
    const inheritance = await Promise.race([ready, ended.then(() => undefined)]);
    return {
        inheritance,
        async tearDown(run) {
            release(undefined);
            const execution = await ended;
            await workDirs.discard(store);
            const failures = execution.failures.map((failure) => placed(failure, inheritance !== undefined));
            await report(run, profile, test, { ...execution, failures }, source, started);
            return execution;
        },
    };
}
/** `update` changes no setup-once, so no failure offers it. */
function placed(failure, isTeardown) {
    const worded = isTeardown ? (0,diagnostic/* reworded */.Fg)(failure, (message) => `at teardown: ${message}`) : failure;
    return { ...failure, ...worded, updatable: undefined };
}
/** It is no test, so it is in the results only if it has something to say. */
async function report(run, profile, test, last, source, started) {
    const { id, file, label } = test;
    const { verbose, 'keep-work': keepsWork } = profile.options;
    const isQuiet = ['passed', 'skipped'].includes((0,execution/* executionStatus */.Fn)(last)) && last.warnings.length === 0;
    if (isQuiet && !verbose && !keepsWork)
        return run.workDirs.discard(last.workDir);
    const setupOnce = { id, file, path: test.path === file ? undefined : test.path, label, setupOnce: true };
    run.emit({ type: 'test-started', id, startMs: Math.max(0, Math.round(started - run.started)), setupOnce });
    await (0,executor/* reportTest */.x)(run, profile, test, { last, earlier: [], source }, { durationMs: last.durationMs });
}
/** `Promise.withResolvers` came after Node 20. */
function signalPair() {
    let resolve = () => undefined;
    return [new Promise((given) => (resolve = given)), (value) => resolve(value)];
}

;// CONCATENATED MODULE: ./build/runner/setup-once/index.js




class SetupsOnce {
    #setups = new Map();
    #runsFamily;
    #outlivesRuns;
    constructor({ update, patch }, tests, outlivesRuns) {
        this.#runsFamily = update || patch !== undefined;
        this.#outlivesRuns = outlivesRuns;
        for (const test of tests)
            for (const setup of this.#neededBy(test))
                setup.users++;
    }
    /** Whether tests are still to come. */
    get isNeeded() {
        return [...this.#setups.values()].some(({ users, executions }) => users + executions > 0);
    }
    get isOpen() {
        return [...this.#setups.values()].some(({ open, workDirs }) => open.length > 0 || workDirs);
    }
    /** The first test runs it in its own slot. The others give theirs up until it is ready. */
    async start(run, test, slot) {
        if (!test.suite?.setupOnce.length)
            return {};
        const setup = this.#setupOf(test);
        if (setup.outcome)
            return setup.outcome;
        if (setup.starting)
            return slot.freeUntil(setup.starting);
        setup.starting = this.#startArchives(run, setup, test, slot);
        return (setup.outcome = await setup.starting);
    }
    /** For a test that has ended or will not run. Resolves to the id of an archive whose teardown then failed. */
    async finish(run, test) {
        let failed;
        for (const setup of this.#neededBy(test)) {
            // A framework may run a test more often than it was counted.
            setup.users = Math.max(0, setup.users - 1);
            if (setup.users + setup.executions === 0)
                failed = (await tearDown(run, setup)) ?? failed;
        }
        return failed;
    }
    /** Call it while no test is running. One that comes later starts its setup-once again. */
    async tearDownAll(run) {
        await Promise.all([...this.#setups.values()].map((setup) => tearDown(run, setup)));
    }
    /** Keeps the test's setup-once from being torn down during `work`: an update may run a test that is not counted. */
    async keepDuring(test, work) {
        const setup = this.#setupOf(test);
        setup.executions++;
        return work().finally(() => setup.executions--);
    }
    /** An update also runs the other variants of its file. */
    #neededBy(test) {
        const all = this.#runsFamily ? [test, ...(test.family ?? [])] : [test];
        return new Set(all.map((member) => this.#setupOf(member)));
    }
    #setupOf(test) {
        const setup = this.#setups.get((0,profiles/* profileKey */.R)(test)) ?? { users: 0, executions: 0, starts: 0, open: [] };
        this.#setups.set((0,profiles/* profileKey */.R)(test), setup);
        return setup;
    }
    /** Each archive inherits from the one before it, as a test does from the last. */
    async #startArchives(run, setup, test, slot) {
        const profile = await run.profileOf(test);
        const workDirs = this.#outlivesRuns
            ? (setup.workDirs = new work_dirs/* WorkDirs */.u(profile.options['keep-work']))
            : run.workDirs;
        setup.starts++;
        let inherited;
        for (const named of profile.setupOnce) {
            const own = archiveAsTest(named, test, profile.cwd, setup.starts);
            const archive = await startArchive(own, named.source, profile, { workDirs, slot, inherited });
            inherited = archive.inheritance;
            if (!inherited)
                return withoutRunning(own, await archive.tearDown(run));
            setup.open.push({ id: own.id, archive });
        }
        return { inherited };
    }
}
/** Last in, first out. Resolves to the id of an archive that failed. */
async function tearDown(run, setup) {
    const { open, workDirs } = setup;
    Object.assign(setup, { open: [], workDirs: undefined });
    // One that has failed is not tried again.
    if (setup.outcome?.inherited)
        setup.starting = setup.outcome = undefined;
    let failed;
    for (const { id, archive } of open.reverse())
        if ((0,execution/* executionStatus */.Fn)(await archive.tearDown(run)) === 'failed')
            failed = id;
    const warning = await workDirs?.close();
    if (warning)
        run.emit({ type: 'run-warning', message: warning });
    return failed;
}
function withoutRunning({ id, path }, ended) {
    const empty = { phases: [], failures: [], warnings: [], durationMs: 0 };
    const { cancelled, cancelReason, skipped, failures } = ended;
    if (failures.length === 0)
        return { instead: { ...empty, cancelled, cancelReason, skipped } };
    return {
        instead: { ...empty, cancelled: true, cancelReason: `its setup-once, ${path}, failed` },
        failed: id,
    };
}


/***/ })

};
;