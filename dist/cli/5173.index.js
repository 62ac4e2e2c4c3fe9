"use strict";
exports.id = 5173;
exports.ids = [5173];
exports.modules = {

/***/ 5173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  replay: () => (/* binding */ replay)
});

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(7336);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(1306);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/tar-stream/index.js
var tar_stream = __webpack_require__(6118);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./build/results/stored.js
var stored = __webpack_require__(8978);
;// CONCATENATED MODULE: ./build/report/bundle/read.js
// Opens a bundle, as it is or inside the artifact's zip. Nothing in it is trusted.







const BUNDLE_NAME = 'bundle.tar.gz';
/** Well above what txtest writes, and low enough that a forged bundle cannot fill a disk. */
const MAX_BYTES = 1024 * 1024 * 1024;
const MAX_ENTRIES = 500_000;
const plainName = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u));
const manifestSchema = dist/* object */.Ikc({
    version: dist/* literal */.euz(1),
    root: dist/* optional */.lqM(dist/* string */.YjP()),
    tests: dist/* array */.YOg(dist/* object */.Ikc({
        id: dist/* string */.YjP(),
        file: dist/* string */.YjP(),
        folder: plainName,
        // Absent for a test that failed before it had a work directory.
        script: dist/* optional */.lqM(plainName),
        workDir: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* minLength */.BpQ(2))),
        dir: dist/* optional */.lqM(dist/* string */.YjP()),
        env: dist/* optional */.lqM(dist/* record */.g1P(dist/* string */.YjP(), dist/* string */.YjP()), {}),
        // Absent where an earlier release stored every value.
        withheld: dist/* optional */.lqM(dist/* array */.YOg(dist/* string */.YjP())),
        options: dist/* optional */.lqM(dist/* record */.g1P(dist/* string */.YjP(), dist/* array */.YOg(dist/* string */.YjP())), {}),
        caseIndex: dist/* optional */.lqM(dist/* number */.aig()),
        leftOut: dist/* optional */.lqM(dist/* array */.YOg(dist/* string */.YjP()), []),
    })),
});
/** `file` may also be a folder into which the artifact was unzipped. Throws with what is wrong. */
async function openBundle(file) {
    const bytes = external_node_fs_.readFileSync(external_node_fs_.statSync(file).isDirectory() ? external_node_path_.join(file, BUNDLE_NAME) : file);
    const gzipped = bytes.toString('latin1', 0, 2) === 'PK' ? fromZip(bytes) : bytes;
    if (gzipped[0] !== 0x1f || gzipped[1] !== 0x8b)
        throw new Error('it is neither a zip nor a gzipped tar');
    const documents = new Map();
    for await (const { name, content } of entriesOf(gzipped)) {
        if (name === 'manifest.json' || name === 'results.json')
            documents.set(name, (0,stored/* parseJson */.qF)((await content()).toString()));
    }
    if (documents.size < 2)
        throw new Error('it lacks manifest.json or results.json');
    return {
        manifest: (0,stored/* validate */.tf)("txtest's bundle", manifestSchema, documents.get('manifest.json')),
        results: (0,stored/* toResults */.Qw)(documents.get('results.json')).tests,
        entries: () => entriesOf(gzipped),
    };
}
function fromZip(zip) {
    const files = (0,esm/* unzipSync */.AO)(zip, {
        filter: ({ name, originalSize }) => name === BUNDLE_NAME && originalSize <= MAX_BYTES,
    });
    const bundle = files[BUNDLE_NAME];
    if (!bundle)
        throw new Error(`it has no ${BUNDLE_NAME}: no test failed in that step, or it is the artifact of a merge`);
    return bundle;
}
async function* entriesOf(gzipped) {
    const tar = (0,tar_stream.extract)();
    const gunzip = (0,external_node_zlib_.createGunzip)().on('error', (error) => tar.destroy(error));
    gunzip.pipe(tar);
    gunzip.end(gzipped);
    let [bytes, count] = [0, 0];
    try {
        for await (const entry of tar) {
            const { name, type, mode, linkname, size } = entry.header;
            if (!((bytes += size) <= MAX_BYTES) || ++count > MAX_ENTRIES)
                throw new Error('it is larger than any that txtest writes');
            const content = async () => {
                const chunks = [];
                for await (const chunk of entry)
                    chunks.push(chunk);
                return Buffer.concat(chunks);
            };
            yield { name, type, mode, linkname, content };
            entry.resume();
        }
    }
    finally {
        gunzip.destroy();
    }
}

// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
;// CONCATENATED MODULE: ./build/report/bundle/restore.js
// Unpacks tests from a bundle, and writes nothing outside the folder that it is given.



/**
 * `root` must be empty. Links are made only after every file and folder, and never below another link, so
 * nothing is ever written through one. Returns a line for each entry that was passed over.
 */
async function restore(bundle, tests, root) {
    const workDirs = new Map(tests.map(({ folder, workDir }) => [folder, workDir]));
    const skipped = [];
    const links = [];
    const folderModes = new Map();
    const orSkip = (name, action) => {
        try {
            action();
        }
        catch (error) {
            skipped.push(`${name}: ${(0,util_text/* messageOf */.bD)(error)}`);
        }
    };
    for await (const { name, type, mode, linkname, content } of bundle.entries()) {
        const parts = name.replace(/\/$/, '').split('/');
        const [folder = ''] = parts;
        if (!workDirs.has(folder))
            continue;
        const file = external_node_path_.join(root, ...parts);
        const data = type === 'file' ? await content() : undefined;
        orSkip(name, () => {
            if (!parts.every(isPlainPart))
                throw new Error('its name could lead outside the folder');
            external_node_fs_.mkdirSync(type === 'directory' ? file : external_node_path_.dirname(file), { recursive: true });
            if (data) {
                external_node_fs_.writeFileSync(file, data, { flag: 'wx' });
                external_node_fs_.chmodSync(file, mode & 0o777);
            }
            else if (type === 'directory') {
                folderModes.set(file, mode & 0o777);
            }
            else if (type === 'symlink' && parts.length > 2 && parts[1] === 'work') {
                const target = rebase(linkname, workDirs.get(folder), external_node_path_.join(root, folder, 'work'));
                links.push(() => orSkip(name, () => external_node_fs_.symlinkSync(target, file)));
            }
            else {
                throw new Error(`a ${type} is not restored here`);
            }
        });
    }
    // The folder of each link is by now a real one, so a link cannot take its place.
    for (const link of links)
        link();
    for (const [folder, mode] of [...folderModes].sort(([a], [b]) => b.length - a.length)) {
        orSkip(folder, () => external_node_fs_.chmodSync(folder, mode));
    }
    return skipped;
}
/** Replaces the work directory of the run with the restored one, wherever the text names it. */
function rebase(text, from, to) {
    return from ? text.split(from).join(to) : text;
}
function isPlainPart(part) {
    const isDeviceOrPath = process.platform === 'win32' && /[\\:]|[. ]$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(part);
    return part !== '' && part !== '.' && part !== '..' && !isDeviceOrPath;
}

// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(6945);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/cli/subcommand.js
var subcommand = __webpack_require__(2994);
// EXTERNAL MODULE: ./build/cli/terminal.js
var terminal = __webpack_require__(8565);
// EXTERNAL MODULE: ./build/config/options.js
var options = __webpack_require__(6441);
// EXTERNAL MODULE: ./build/config/rerun.js
var rerun = __webpack_require__(3705);
// EXTERNAL MODULE: ./build/config/secrets/values.js
var values = __webpack_require__(2299);
// EXTERNAL MODULE: ./build/select/select.js + 3 modules
var select_select = __webpack_require__(5533);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/cli/run.js + 4 modules
var run = __webpack_require__(5291);
;// CONCATENATED MODULE: ./build/cli/replay/run.js
// `txtest replay --run`: runs the bundled scripts from the start, with the options that CI had.











const NO_EXTRAS = { setup: [], setupOnce: [], commands: new Map(), conditions: new Map(), plugins: [] };
async function runAgain(manifest, tests, root, given) {
    // Commands, set-up and plugins are not in a bundle. They come from this checkout's configuration.
    const { project } = given;
    const local = project
        ? await (0,select_select/* selectTests */.M)({ ...(0,options/* defaultOptions */.KQ)(), project }, {}).then(({ tests: all }) => all, () => [])
        : [];
    // Tests that were alike in CI share a suite here, and so one start of its setup-once.
    const suites = new Map();
    const selected = tests.map((test) => {
        const { id, file, folder, script } = test;
        if (!script)
            throw new errors/* SetupError */.w3(`replay: the bundle has no script for ${id}, which could not be read`);
        const known = local.find((other) => other.id === id);
        const ofSetup = project && !known ? setupOnceExtras(project, test) : undefined;
        const extras = known?.suite ?? ofSetup ?? project?.base ?? NO_EXTRAS;
        const key = JSON.stringify([ofSetup ? id : known?.suite?.name, known?.variant, test.options]);
        const options = replayOptions(manifest, test, given);
        const suite = suites.get(key) ?? {
            ...extras,
            name: id,
            variants: new Map(),
            options: { ...options, jobs: known?.suite?.options.jobs, repeat: ofSetup ? 1 : options.repeat },
        };
        suites.set(key, suite);
        // Other formats read files beside the test, which only this checkout has.
        const beside = (0,paths/* slashed */.df)(external_node_path_.relative('', external_node_path_.join((0,repository/* projectRoot */.YQ)(), file)));
        return {
            id,
            file,
            path: beside || file,
            suite,
            caseIndex: test.caseIndex,
            source: external_node_fs_.readFileSync(external_node_path_.join(root, folder, script)),
        };
    });
    return (0,run/* runSelection */.Uz)({ ...(0,options/* defaultOptions */.KQ)(), project, verbose: given.verbose }, { tests: selected });
}
/** A setup-once archive that failed is replayed as a test, after only those that came before it. */
function setupOnceExtras({ base, suites }, { id, file }) {
    const suite = suites.find(({ name }) => id.replace(/\)$/, ',').includes(`(setup-once, ${name ?? ''},`)) ?? base;
    const at = suite.setupOnce.findIndex((named) => named.file === external_node_path_.join((0,repository/* projectRoot */.YQ)(), file));
    return at < 0 ? undefined : { ...suite, setup: [], setupOnce: suite.setupOnce.slice(0, at) };
}
/** A bundle may set the options that a replay needs and no others: it must not choose where files are written. */
function replayOptions(manifest, test, given) {
    const allowed = (0,rerun/* neededBy */.Xl)('replay');
    const recorded = (0,options/* readSuiteOptions */.H4)((name) => (allowed.has(name) ? (test.options[name] ?? []) : []));
    // A name without a value would hand this machine's variable to the script.
    const env = recorded.env.filter(({ value }) => value !== undefined);
    for (const name of values/* COMMAND_OPTIONS */.dP) {
        if (test.options[name]?.some((text) => text.includes('***')))
            (0,terminal/* warn */.R8)(`a secret in ${name} was redacted, so ${test.id} runs without it; pass secrets through env`);
    }
    return {
        ...recorded,
        bin: [...given.bin, ...localBinFolders(manifest, test)],
        env: [...env, ...given.env],
    };
}
/** CI's `bin` folders, at the same place in this checkout if they are there. */
function localBinFolders({ root }, { options }) {
    return (options.bin ?? []).flatMap((folder) => {
        const inRoot = root && folder.startsWith(root) ? folder.slice(root.length).replaceAll('\\', '/') : undefined;
        const candidates = [...(inRoot === undefined ? [] : [external_node_path_.join((0,repository/* projectRoot */.YQ)(), inRoot)]), folder];
        const found = candidates.find((candidate) => external_node_fs_.existsSync(candidate));
        if (!found)
            (0,terminal/* warn */.R8)(`CI had programs in ${inRoot?.slice(1) ?? folder}, which is not here; build them, or use --bin`);
        return found ?? [];
    });
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: ./build/config/bin.js
var config_bin = __webpack_require__(8538);
// EXTERNAL MODULE: ./build/config/environment.js
var environment = __webpack_require__(6642);
// EXTERNAL MODULE: ./build/util/platform.js
var platform = __webpack_require__(5298);
// EXTERNAL MODULE: ./build/util/variables.js
var variables = __webpack_require__(9332);
// EXTERNAL MODULE: ./build/config/host-variables.js
var host_variables = __webpack_require__(4997);
;// CONCATENATED MODULE: ./build/cli/replay/variables.js
// The variables whose values a bundle does not have. They come from `-e`: a bundle cannot ask for one of this machine's.



/** The names that are still to be passed. A value in `txtest.yaml` is not the one that CI was given in its place. */
function missingVariables(tests, { env, given }) {
    const flags = given?.('env') ?? [];
    const isPassed = (wanted, isWithheld) => env.some(({ name, value }) => {
        if (name !== wanted)
            return false;
        if (value === undefined)
            return (0,variables/* hostVariable */.ht)(name) !== undefined;
        return !isWithheld || flags.includes(`${name}=${value}`);
    });
    const names = tests.flatMap(({ withheld = [], options }) => [
        ...withheld.filter((name) => !isPassed(name, true)),
        ...(options.env ?? [])
            .flatMap((item) => /^([^=]+)=.*\*\*\*/s.exec(item)?.[1] ?? [])
            .filter((name) => !isPassed(name, false)),
    ]);
    return [...new Set(names)];
}
/** The failing command's variables, but for those whose own value is missing. `local` rewrites the bundle's text. */
function restoredVariables({ env, withheld }, given, local) {
    const here = new variables/* Variables */.ut([...(0,host_variables/* passedOnVariables */.p)(), ...(0,environment/* passedVariables */.a7)(given)]);
    return Object.entries(env).flatMap(([name, value]) => {
        const names = withheld ? [name, ...withheld] : [];
        if (withheld && value === (0,variables/* referenceTo */.Po)(name) && here.get(name) === undefined)
            return [];
        const references = names.map((other) => [other, (0,variables/* referenceTo */.Po)(other)]);
        return [[name, (0,variables/* spellByName */.Hi)(value, references, (other) => here.get(other) ?? '', local)]];
    });
}

;// CONCATENATED MODULE: ./build/cli/replay/shell.js
// `txtest replay --shell`: a shell in the failing command's directory, with its variables.

















/** Variables by which a bundle could have the loader or the shell run code, or write a file, before a key is pressed. */
const ACTIVE = /^(?:(?:LD|DYLD|BASH|GCONV|GLIBC|MALLOC|ZSH)_?.*|(?:R?PS|R?PROMPT|HIST|MAIL|TERM|XDG_).*|ENV|SHELLOPTS|ZDOTDIR|FPATH|MODULE_PATH|INPUTRC|LOCPATH|NLSPATH|IFS|CDPATH)$/;
/** These can be told to read no start-up file, which could be the bundle's if HOME is. */
const QUIET_FLAGS = { bash: ['--norc', '--noprofile'], zsh: ['-f'] };
async function openShell(manifest, test, root, given) {
    const work = external_node_path_.join(root, test.folder, 'work');
    if (!test.workDir || !external_node_fs_.existsSync(work))
        throw new errors/* SetupError */.w3(`replay: the bundle has no work directory for ${test.id}`);
    // CI's checkout, as in TXTEST_ROOT, is this one. The work directory may have been inside it.
    const inCheckout = (text) => manifest.root && manifest.root.length > 1 ? rebase(text, manifest.root, (0,repository/* projectRoot */.YQ)()) : text;
    const local = (text) => text
        .split(test.workDir ?? '')
        .map(inCheckout)
        .join(work);
    const env = new variables/* Variables */.ut([]);
    for (const [name, value] of restoredVariables(test, given, local)) {
        if (/^\w+$/.test(name) && !ACTIVE.test(name))
            env.set(name, value);
        else
            (0,terminal/* warn */.R8)(`${name} is not set, because it could make the shell run something; env.sh has it`);
    }
    // CI's own folders mean nothing here, but those that the script put on PATH do.
    const ownFolders = (env.get('PATH') ?? '')
        .split(external_node_path_.delimiter)
        .filter((folder) => folder.startsWith(work));
    const bin = [...given.bin, ...localBinFolders(manifest, test)].map(config_bin/* binFolder */.S);
    env.set('PATH', [...ownFolders, ...bin, process.env.PATH].join(external_node_path_.delimiter));
    const cwd = folderWithin(work, local(test.dir ?? work));
    const session = {
        PWD: cwd,
        TERM: process.env.TERM,
        HISTFILE: '',
        INPUTRC: external_node_os_.devNull,
        // The script may have changed a withheld value.
        ...Object.fromEntries((0,environment/* passedVariables */.a7)(given).filter(([name]) => !test.withheld?.includes(name) || env.get(name) === undefined)),
    };
    process.stdout.write(`# a shell in ${(0,util_text/* oneLine */.TN)(cwd)}; leave it with exit\n`);
    const [shell, flags] = chooseShell();
    // Ctrl-C is the shell's.
    process.on('SIGINT', () => undefined);
    await (0,external_node_events_.once)((0,external_node_child_process_.spawn)(shell, flags, { cwd, env: { ...Object.fromEntries(env.entries()), ...session }, stdio: 'inherit' }), 'exit');
    return subcommand/* EXIT */.dc.ok;
}
function folderWithin(work, wanted) {
    const real = external_node_fs_.existsSync(wanted) ? external_node_fs_.realpathSync(wanted) : '';
    if ((real + external_node_path_.sep).startsWith(work + external_node_path_.sep) && external_node_fs_.statSync(real).isDirectory())
        return real;
    (0,terminal/* warn */.R8)(`the command ran in ${wanted}, which is not in the restored work directory`);
    return work;
}
/** An absolute path, so that the bundle's PATH has no say. */
function chooseShell() {
    if (platform/* WINDOWS */.C)
        return [process.env.COMSPEC ?? 'C:\\Windows\\System32\\cmd.exe', ['/d']];
    const known = [process.env.SHELL ?? '', '/bin/bash'].find((shell) => external_node_path_.isAbsolute(shell) && Object.hasOwn(QUIET_FLAGS, external_node_path_.basename(shell)) && external_node_fs_.existsSync(shell));
    return known ? [known, QUIET_FLAGS[external_node_path_.basename(known)] ?? []] : ['/bin/sh', []];
}

;// CONCATENATED MODULE: ./build/cli/replay/index.js
// `txtest replay`: brings a failure from CI to this machine. Nothing from the bundle runs unless a flag says so.















async function replay(options) {
    const [file, wanted, ...rest] = options.paths;
    if (file === undefined || rest.length > 0)
        throw new errors/* SetupError */.w3('replay: want a bundle, and at most one test');
    if (options.shell && options.run)
        throw new errors/* SetupError */.w3('replay: want --shell or --run, not both');
    const bundle = await openBundle(file).catch((error) => {
        throw new errors/* SetupError */.w3(`replay: ${file} cannot be used: ${(0,errors/* causeOf */.rl)(error, 'it cannot be read')}`);
    });
    const tests = choose(bundle, wanted, options.shell);
    const root = emptyFolder(options.into);
    (await restore(bundle, tests, root)).forEach((line) => (0,terminal/* warn */.R8)(`not restored: ${line}`));
    for (const test of tests) {
        const result = bundle.results.find(({ id }) => id === test.id);
        const workDir = test.workDir && external_node_path_.join(root, test.folder, 'work');
        if (result && !options.run)
            await showTest({ ...result, workDir }, options);
        if (test.leftOut.length > 0)
            (0,terminal/* warn */.R8)(`the bundle lacks ${(0,util_text/* listSome */.XT)(test.leftOut)}`);
    }
    for (const name of missingVariables(tests, options))
        (0,terminal/* warn */.R8)(`${name} was redacted; pass it with -e ${name}`);
    const [first] = tests;
    if (options.run)
        return runAgain(bundle.manifest, tests, root, options);
    if (options.shell && first)
        return openShell(bundle.manifest, first, root, options);
    process.stdout.write((0,terminal/* isInteractive */.b4)()
        ? `Restored in ${(0,util_text/* oneLine */.TN)(root)}\nAdd --shell to open a shell there, or --run to run the script again.\n`
        : `# restored in ${(0,util_text/* oneLine */.TN)(root)}; --shell opens a shell there, and --run runs the script again\n`);
    return subcommand/* EXIT */.dc.ok;
}
async function showTest(test, { verbose }) {
    if ((0,terminal/* isInteractive */.b4)())
        new (await __webpack_require__.e(/* import() */ 3609).then(__webpack_require__.bind(__webpack_require__, 3609))).InteractiveReporter({ verbose }).onTestResult(test);
    else
        process.stdout.write(`${(0,log/* testText */.e5)(test, (0,picocolors.createColors)((0,terminal/* wantsColour */.Ml)()))}\n`);
    process.stdout.write('\n');
}
/** A test is named by its id, or by any part of it. */
function choose({ manifest: { tests } }, wanted, onlyOne) {
    if (tests.length === 0)
        throw new errors/* SetupError */.w3('replay: the bundle has no failed test');
    const exact = tests.filter(({ id, file }) => id === wanted || file === wanted);
    const chosen = exact.length > 0 ? exact : tests.filter(({ id }) => id.includes(wanted ?? ''));
    const among = (candidates) => (0,util_text/* listSome */.XT)(candidates.map(({ id }) => id), 20);
    if (chosen.length === 0)
        throw new errors/* SetupError */.w3(`replay: no test is called ${wanted ?? ''}; the bundle has ${among(tests)}`);
    if (onlyOne && chosen.length > 1)
        throw new errors/* SetupError */.w3(`replay: name one test of ${among(chosen)}`);
    return chosen;
}
function emptyFolder(given) {
    try {
        if (given)
            external_node_fs_.mkdirSync(given, { recursive: true });
        const folder = external_node_fs_.realpathSync(given ?? external_node_fs_.mkdtempSync(external_node_path_.join(external_node_os_.tmpdir(), 'txtest-replay-')));
        if (external_node_fs_.readdirSync(folder).length > 0)
            throw new Error(`into: "${given ?? ''}" is not empty; want a new folder`);
        // Otherwise the next run would find the bundle's scripts, and run them.
        if ((0,repository/* repositoryRoot */.Hn)(folder))
            external_node_fs_.writeFileSync(external_node_path_.join(folder, '.gitignore'), '*\n');
        return folder;
    }
    catch (error) {
        throw new errors/* SetupError */.w3((0,errors/* causeOf */.rl)(error, `into: cannot make "${given ?? external_node_os_.tmpdir()}"`));
    }
}


/***/ }),

/***/ 8978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qw: () => (/* binding */ toResults),
/* harmony export */   R5: () => (/* binding */ MILLISECONDS),
/* harmony export */   RY: () => (/* binding */ hasField),
/* harmony export */   hx: () => (/* binding */ SCOPE),
/* harmony export */   i2: () => (/* binding */ COUNT),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   tf: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7934);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4484);
// Reads what txtest stored, which may since have been truncated, edited or written by a later release.


const COUNT = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .ndf(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(0));
const MILLISECONDS = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .finite */ .E2x(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(0));
function parseJson(text) {
    try {
        return JSON.parse(text.replace(/^\ufeff/, ''));
    }
    catch (error) {
        throw new Error(`it is not JSON: ${error.message}`, { cause: error });
    }
}
function hasField(value, name) {
    return typeof value === 'object' && value !== null && name in value;
}
/** Throws with the first thing that is wrong, worded to follow a file's name. */
function validate(what, schema, value) {
    const parsed = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(schema, value, { abortEarly: true });
    if (parsed.success)
        return parsed.output;
    const { version } = (value ?? {});
    if (typeof version === 'number' && version > 1)
        throw new Error(`it has version ${version}, and needs a later txtest`);
    const [issue] = parsed.issues;
    throw new Error(`it is not ${what}: ${valibot__WEBPACK_IMPORTED_MODULE_0__/* .getDotPath */ .BuJ(issue) ?? 'the whole'}: ${issue.message}`);
}
const text = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const flag = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY());
const texts = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()));
const side = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), file: text, line: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT) });
const box = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['output', 'diff', 'note']),
    title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    text: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    footer: text,
    isScreen: flag,
    jobLine: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
    sides: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ expected: side, actual: side })),
});
const step = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: COUNT,
    source: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    shell: text,
    boxes: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(box),
    omittedBefore: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
    failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(COUNT)),
});
const warning = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: COUNT,
    code: text,
    message: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    range: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ line: COUNT, column: COUNT, endLine: COUNT, endColumn: COUNT })),
    fields: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()]))),
});
const failure = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    ...warning.entries,
    source: text,
    evidence: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(box)),
    hints: texts,
    command: text,
    args: texts,
    expectedLine: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
    updatable: flag,
    timedOut: flag,
});
const log = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ title: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), durationMs: MILLISECONDS, prelude: texts, steps: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(step) })));
const listedFile = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['file', 'directory', 'link', 'special']),
    size: COUNT,
    mode: COUNT,
    target: text,
});
const edit = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ line: COUNT, removed: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), added: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) });
const test = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    file: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    path: text,
    label: text,
    caseDigest: text,
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(_types_js__WEBPACK_IMPORTED_MODULE_1__/* .STATUSES */ .f),
    quarantined: flag,
    durationMs: MILLISECONDS,
    failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(failure), () => []),
    warnings: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(warning), () => []),
    reason: text,
    log,
    startMs: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(MILLISECONDS),
    repetitions: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1))),
    waitedMs: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(MILLISECONDS),
    flaky: flag,
    xfailed: flag,
    setupOnce: flag,
    earlierTries: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ durationMs: MILLISECONDS, failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(failure), log }))),
    source: text,
    listing: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ files: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(listedFile), more: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() })),
    patch: text,
    patchedFiles: texts,
    suggestion: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ edits: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(edit), indivisible: flag })),
    flags: texts,
    workDir: text,
    updated: flag,
    leg: text,
    shard: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(COUNT),
});
const position = { index: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)), count: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)), attempt: COUNT };
const SCOPE = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ paths: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), filter: text, failedOnly: flag }));
const repositories = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), source: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), commit: text, tree: text })));
const results = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    version: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(1),
    name: text,
    startedAt: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    durationMs: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(MILLISECONDS, 0),
    problems: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), () => []),
    leftOut: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), reason: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }))),
    failOn: texts,
    scope: SCOPE,
    commit: text,
    shard: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ ...position, plan: text, suite: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), suiteSize: COUNT, repositories })),
    shards: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ ...position, leg: text, durationMs: MILLISECONDS, artifactUrl: text, scope: SCOPE }))),
    tests: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(test),
});
function toResults(value) {
    return validate('a results file', results, value);
}


/***/ })

};
;