"use strict";
exports.id = 2471;
exports.ids = [2471];
exports.modules = {

/***/ 2471:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/config/option-table.js + 1 modules
var option_table = __webpack_require__(7266);
// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/paths.js
var util_paths = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/cli/subcommand.js
var subcommand = __webpack_require__(2994);
// EXTERNAL MODULE: ./build/cli/terminal.js + 1 modules
var terminal = __webpack_require__(8464);
// EXTERNAL MODULE: ./build/config/git.js
var git = __webpack_require__(6191);
;// CONCATENATED MODULE: ./build/cli/init/default-branch.js
// Finds the branch on whose pushes the workflow should run, without asking the remote.

const USUAL = ['main', 'master', 'trunk'];
/** Only a clone is told its remote's default. Elsewhere a usual name beats the current branch, which may be a topic's. */
function defaultBranch(root) {
    const target = (ref) => (0,git/* gitText */.q)(root, 'symbolic-ref', '--quiet', ref).replace(/^refs\/(?:heads|remotes\/origin)\//, '');
    const current = target('HEAD');
    const exists = (name) => (0,git/* gitText */.q)(root, 'for-each-ref', `refs/heads/${name}`, `refs/remotes/origin/${name}`) !== '';
    const usual = USUAL.includes(current) ? current : USUAL.find(exists);
    return [target('refs/remotes/origin/HEAD'), usual, current].find(Boolean) ?? 'main';
}

// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var valibot_dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./build/config/package-bin.js
var package_bin = __webpack_require__(8315);
// EXTERNAL MODULE: ./build/results/stored.js
var stored = __webpack_require__(8978);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
;// CONCATENATED MODULE: ./build/cli/init/ecosystems.js
// How a project builds its program and how a test calls it, told from the project's manifest.









const names = valibot_dist/* record */.g1P(valibot_dist/* string */.YjP(), valibot_dist/* string */.YjP());
const named = valibot_dist/* object */.Ikc({ name: valibot_dist/* optional */.lqM(valibot_dist/* string */.YjP()) });
const isCallable = (name) => /^[\w.+-]+$/.test(name);
function cargo(text) {
    const schema = valibot_dist/* object */.Ikc({ package: valibot_dist/* optional */.lqM(named), bin: valibot_dist/* optional */.lqM(valibot_dist/* array */.YOg(named)) });
    const manifest = valibot_dist/* parse */.qgA(schema, (0,dist/* parse */.qg)(text));
    const program = manifest.bin?.[0]?.name ?? (external_node_fs_.existsSync('src/main.rs') ? manifest.package?.name : undefined);
    return {
        build: ['cargo build'],
        config: { bin: (0,util_paths/* slashed */.df)(external_node_path_.join(cargoWorkspace(), 'target/debug')) },
        program,
    };
}
/** The members of a workspace are built in its folder. */
function cargoWorkspace() {
    for (let folder = '.';; folder = external_node_path_.join(folder, '..')) {
        const manifest = external_node_path_.join(folder, 'Cargo.toml');
        if (external_node_fs_.existsSync(manifest) && 'workspace' in (0,dist/* parse */.qg)(external_node_fs_.readFileSync(manifest, 'utf8')))
            return folder;
        if (external_node_path_.resolve(folder) === (0,repository/* projectRoot */.YQ)())
            return '.';
    }
}
function go() {
    const toolchain = [{ uses: 'actions/setup-go@v6', with: { 'go-version': 'stable' } }];
    return { toolchain, build: ['go build -o build/ ./...'], config: { bin: 'build' } };
}
/** Its programs are found on `PATH`, which works both in an active virtual environment and in CI. */
function python(text) {
    const table = valibot_dist/* optional */.lqM(valibot_dist/* object */.Ikc({ scripts: valibot_dist/* optional */.lqM(names) }));
    const schema = valibot_dist/* object */.Ikc({ project: table, tool: valibot_dist/* optional */.lqM(valibot_dist/* object */.Ikc({ poetry: table })) });
    const { project, tool } = valibot_dist/* parse */.qgA(schema, (0,dist/* parse */.qg)(text));
    const programs = Object.keys(project?.scripts ?? tool?.poetry?.scripts ?? {}).filter(isCallable);
    if (programs.length === 0)
        return undefined;
    const toolchain = [{ uses: 'actions/setup-python@v6', with: { 'python-version': '3.x' } }];
    return {
        toolchain,
        build: ['pip install -e .'],
        config: { programs },
        program: programs[0],
        caveat: 'in an active virtual environment',
    };
}
function node(text) {
    const { scripts } = valibot_dist/* parse */.qgA(valibot_dist/* object */.Ikc({ scripts: valibot_dist/* optional */.lqM(names, {}) }), (0,stored/* parseJson */.qF)(text));
    const program = (0,package_bin/* packagePrograms */.AU)(package_bin/* PACKAGE_FILE */.eh)[0]?.[0];
    if (!program)
        return undefined;
    const locks = {
        'package-lock.json': 'npm ci',
        'pnpm-lock.yaml': 'corepack pnpm install',
        'yarn.lock': 'corepack yarn install',
    };
    const install = Object.entries(locks).find(([lock]) => external_node_fs_.existsSync(lock))?.[1] ?? 'npm install';
    return {
        build: [install, ...('build' in scripts ? ['npm run build'] : [])],
        config: { bin: package_bin/* PACKAGE_FILE */.eh },
        program,
    };
}
/** `package.json` is last, because a project in any language may have one only to install txtest. */
const ECOSYSTEMS = { 'Cargo.toml': cargo, 'go.mod': go, 'pyproject.toml': python, 'package.json': node };
/** Undefined if the working directory has no manifest that says how to get a program. */
function findRecipe(warn) {
    for (const [manifest, read] of Object.entries(ECOSYSTEMS)) {
        try {
            const recipe = external_node_fs_.existsSync(manifest) && read(external_node_fs_.readFileSync(manifest, 'utf8'));
            if (recipe)
                return recipe;
        }
        catch (error) {
            warn(`${manifest} is not used: ${(0,util_text/* messageOf */.bD)(error).split('\n')[0] ?? ''}`);
        }
    }
    return undefined;
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./build/cli/init/templates.js
// The texts that `txtest init` writes.

const yaml = (value, indent = '') => (0,yaml_dist.stringify)(value, { lineWidth: 0 }).replace(/^(?=.)/gm, indent);
function firstTest(program) {
    const own = `# ${program ?? ''} starts and exits with 0. If it has no --help, give it other arguments.\n${program ?? ''} --help\n\n`;
    return `# A test is a script, then the files that it starts with. \`txtest help commands\` lists what a line can do.

${program ? own : ''}# Replace "exec git" with ${program ?? 'your program, whose folder goes in txtest.yaml'}. If want.txt is wrong, txtest --update rewrites it.
exec git config --file settings.ini greeting.text
cmp stdout want.txt

# ! says that a line must fail
! exec git config --file settings.ini greeting.missing
status 1
! stdout .

-- settings.ini --
[greeting]
text = Hello, world
-- want.txt --
Hello, world
`;
}
function configuration(recipe) {
    const programs = recipe
        ? `# How a test calls your program.\n${yaml(recipe.config)}`
        : '# The folder of your programs, which a test then calls by name.\n# bin: build\n';
    return `${programs}
# A line that passes while testing nothing, such as ! before a program that is missing, fails.
strict: true

# So does a run that leaves tests out, as of an empty submodule, or in which every test skips.
fail-on: [left-out, all-skipped]
`;
}
/** `folder` is the project's, from the repository's root. */
function workflow(folder, branch, recipe) {
    // GitHub reads the name as a pattern.
    const branches = (0,yaml_dist.stringify)([branch.replace(/[+!]/g, '\\$&')], {
        collectionStyle: 'flow',
        flowCollectionPadding: false,
        lineWidth: 0,
        singleQuote: true,
    });
    const inFolder = folder ? { 'working-directory': folder } : {};
    const indent = ' '.repeat(6);
    const build = recipe
        ? yaml([...(recipe.toolchain ?? []), ...recipe.build.map((run) => ({ run, ...inFolder }))], indent)
        : `${indent}# Build your program here.\n`;
    return `name: txtest

on:
  push:
    branches: ${branches.trim()}
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
${build}${yaml([{ uses: 'txtest/txtest@v0', with: folder ? inFolder : undefined }], indent)}`;
}

;// CONCATENATED MODULE: ./build/cli/init/index.js
// `txtest init`: a first test, a configuration and a workflow, fitted to the project.











/** Never replaces a file. */
function init({ paths }) {
    if (paths.length > 0)
        throw new errors/* SetupError */.w3('init: it takes no argument, and works in the current folder');
    const root = (0,repository/* projectRoot */.YQ)();
    const recipe = findRecipe(terminal/* warn */.R8);
    const workflowFile = (0,util_paths/* slashed */.df)(external_node_path_.relative('', external_node_path_.join(root, '.github/workflows/txtest.yml')));
    // Another configuration may not define the program.
    const isOurs = write(option_table/* CONFIG_NAMES */.We.find((name) => external_node_fs_.existsSync(name)) ?? option_table/* DEFAULT_CONFIG */.PV, configuration(recipe));
    write('test/hello.txtar', firstTest(isOurs ? recipe?.program : undefined));
    write(workflowFile, workflow((0,util_paths/* slashed */.df)(external_node_path_.relative(root, '')), defaultBranch(root), recipe));
    const txtest = process.env.npm_command === 'exec' ? 'npx txtest' : 'txtest';
    process.stdout.write(`# next${recipe?.caveat ? `, ${recipe.caveat}` : ''}: ${[...(recipe?.build ?? []), txtest].join(' && ')}\n`);
    return Promise.resolve(subcommand/* EXIT */.dc.ok);
}
/** False if the file was already there. */
function write(file, text) {
    try {
        external_node_fs_.mkdirSync(external_node_path_.dirname(file), { recursive: true });
        external_node_fs_.writeFileSync(file, text, { flag: 'wx' });
        process.stdout.write(`# wrote ${file}\n`);
        return true;
    }
    catch (error) {
        if ((0,errors/* errnoName */.gh)(error) !== 'EEXIST' || !external_node_fs_.existsSync(file))
            throw (0,errors/* fromSystem */.iY)(error, `init: cannot write ${file}`);
        process.stdout.write(`# kept ${file}, which is already there\n`);
        return false;
    }
}


/***/ }),

/***/ 6191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ gitText)
/* harmony export */ });
/* unused harmony export git */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5091);
// Asks Git about a checkout, without ever reaching for the network.



/** The output of a command that only reads, or undefined if it fails. `root` is the top of the checkout. */
function git(root, ...args) {
    const program = (0,_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .findGit */ .Ct)();
    if (!program)
        return undefined;
    const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(program, [..._repository_js__WEBPACK_IMPORTED_MODULE_2__/* .GIT_SETTINGS */ .bd, ...args], {
        cwd: root,
        env: {
            ...process.env,
            GIT_CEILING_DIRECTORIES: node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(root),
            // A sparse checkout is a partial clone, which would fetch each object that it lacks.
            GIT_NO_LAZY_FETCH: '1',
            GIT_TERMINAL_PROMPT: '0',
        },
        maxBuffer: Infinity,
        timeout: 10_000,
    });
    return status === 0 ? stdout : undefined;
}
/** Empty if the command fails. */
function gitText(root, ...args) {
    return (git(root, ...args)
        ?.toString()
        .trim() ?? '');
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