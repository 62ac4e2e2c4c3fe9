"use strict";
exports.id = 9743;
exports.ids = [9743];
exports.modules = {

/***/ 9743:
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
// EXTERNAL MODULE: ./build/config/config-file.js
var config_file = __webpack_require__(9772);
// EXTERNAL MODULE: ./build/config/option-table.js + 1 modules
var option_table = __webpack_require__(7266);
// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/paths.js
var util_paths = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/cli/invocation.js
var invocation = __webpack_require__(1151);
// EXTERNAL MODULE: ./build/cli/subcommand.js + 1 modules
var subcommand = __webpack_require__(2138);
// EXTERNAL MODULE: ./build/cli/terminal.js
var terminal = __webpack_require__(8565);
// EXTERNAL MODULE: ./build/config/git.js
var git = __webpack_require__(6191);
;// CONCATENATED MODULE: ./build/cli/init/default-branch.js
// Finds the branch on whose pushes the workflow should run, without asking the remote.

const USUAL = ['main', 'master', 'trunk'];
/** Only a clone is told its remote's default. Elsewhere a usual name beats the current branch, which may be a topic's. */
function defaultBranch(root) {
    const target = (ref) => (0,git/* gitText */.q_)(root, 'symbolic-ref', '--quiet', ref).replace(/^refs\/(?:heads|remotes\/origin)\//, '');
    const current = target('HEAD');
    const exists = (name) => (0,git/* gitText */.q_)(root, 'for-each-ref', `refs/heads/${name}`, `refs/remotes/origin/${name}`) !== '';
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
// EXTERNAL MODULE: ./build/script/vocabulary.js + 11 modules
var vocabulary = __webpack_require__(7063);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/select/glob.js
var glob = __webpack_require__(843);
// EXTERNAL MODULE: ./build/select/walk.js
var walk = __webpack_require__(3436);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
;// CONCATENATED MODULE: ./build/cli/init/cargo.js
// The programs of a Cargo package or workspace, by Cargo's rules. Cargo is not asked: it may be missing, and rustup
// would first download the project's toolchain.










const MANIFEST = 'Cargo.toml';
const cargo_text = valibot_dist/* optional */.lqM(valibot_dist/* string */.YjP());
const texts = valibot_dist/* optional */.lqM(valibot_dist/* array */.YOg(valibot_dist/* string */.YjP()), []);
const dependency = valibot_dist/* union */.KCZ([valibot_dist/* string */.YjP(), valibot_dist/* object */.Ikc({ path: cargo_text, workspace: valibot_dist/* optional */.lqM(valibot_dist/* boolean */.zMY()) })]);
const dependencies = valibot_dist/* optional */.lqM(valibot_dist/* record */.g1P(valibot_dist/* string */.YjP(), dependency), {});
const dependencyTables = {
    dependencies,
    'dev-dependencies': dependencies,
    'build-dependencies': dependencies,
};
const SCHEMA = valibot_dist/* object */.Ikc({
    package: valibot_dist/* optional */.lqM(valibot_dist/* object */.Ikc({
        name: cargo_text,
        workspace: cargo_text,
        edition: valibot_dist/* optional */.lqM(valibot_dist/* unknown */.L5J()),
        autobins: valibot_dist/* optional */.lqM(valibot_dist/* boolean */.zMY()),
        publish: valibot_dist/* optional */.lqM(valibot_dist/* unknown */.L5J()),
    })),
    bin: valibot_dist/* optional */.lqM(valibot_dist/* array */.YOg(valibot_dist/* object */.Ikc({ name: cargo_text, path: cargo_text, 'required-features': texts }))),
    features: valibot_dist/* optional */.lqM(valibot_dist/* record */.g1P(valibot_dist/* string */.YjP(), texts), {}),
    workspace: valibot_dist/* optional */.lqM(valibot_dist/* object */.Ikc({ members: texts, exclude: texts, 'default-members': texts, dependencies })),
    target: valibot_dist/* optional */.lqM(valibot_dist/* record */.g1P(valibot_dist/* string */.YjP(), valibot_dist/* object */.Ikc(dependencyTables)), {}),
    ...dependencyTables,
});
/** In a member that has programs, they are its own. Anywhere else they are those of the whole workspace. */
async function cargoBuild() {
    const here = readCrate(process.cwd());
    const root = workspaceRoot(here);
    const folder = (0,util_paths/* relativePath */.iZ)(here.folder, external_node_path_.join(root.folder, 'target/debug'));
    const own = programsOf(here);
    if (root !== here && own.length > 0)
        return { command: 'cargo build', folder, programs: own, helpers: [] };
    const members = (await membersOf(root)).filter((member) => programsOf(member).length > 0);
    const programs = [...new Set(products(members, root).flatMap(programsOf))];
    const helpers = members.flatMap(programsOf).filter((name) => !programs.includes(name));
    // Without the flag Cargo builds the default members, or else the package in this folder if there is one.
    const isPartial = here.workspace?.['default-members'].length
        ? true
        : here.package !== undefined && programs.length > own.length;
    return { command: isPartial ? 'cargo build --workspace' : 'cargo build', folder, programs, helpers };
}
/**
 * Fuzzers, fixtures and build tools may ignore `--help` and set to work. They are not published, so such members count
 * only if no published one has a program. `xtask` is the usual name of a workspace's build tool.
 */
function products(members, root) {
    const candidates = members.filter((member) => member.package?.name !== 'xtask');
    const published = candidates.filter((member) => member.package?.publish !== false);
    if (published.length === 0)
        return candidates;
    return candidates.filter((member) => published.includes(member) || member.folder === root.folder);
}
function readCrate(folder) {
    const file = external_node_path_.join(folder, MANIFEST);
    try {
        return { ...valibot_dist/* parse */.qgA(SCHEMA, (0,dist/* parse */.qg)(external_node_fs_.readFileSync(file, 'utf8'))), folder };
    }
    catch (error) {
        if (folder === process.cwd())
            throw error;
        throw new Error(`${(0,util_paths/* relativePath */.iZ)('', file)}: ${(0,util_text/* messageOf */.bD)(error)}`, { cause: error });
    }
}
function hasManifest(folder) {
    return external_node_fs_.existsSync(external_node_path_.join(folder, MANIFEST));
}
/** A package that is in no workspace is its own root. */
function workspaceRoot(crate) {
    if (crate.workspace)
        return crate;
    if (crate.package?.workspace)
        return readCrate(external_node_path_.resolve(crate.folder, crate.package.workspace));
    const top = (0,repository/* repositoryRoot */.Hn)(crate.folder) ?? external_node_path_.parse(crate.folder).root;
    for (let folder = crate.folder; folder !== top;) {
        folder = external_node_path_.dirname(folder);
        const above = hasManifest(folder) ? readCrate(folder) : undefined;
        if (above?.workspace && !isExcluded(above, crate.folder))
            return above;
    }
    return crate;
}
/** A member that is named without a glob is never excluded. */
function isExcluded({ folder: root, workspace }, folder) {
    const covers = (entry) => (0,walk/* isWithin */.UO)(external_node_path_.resolve(root, entry), folder);
    return workspace !== undefined && workspace.exclude.some(covers) && !workspace.members.some(covers);
}
/** The root itself, its `members`, and the packages inside it that those depend on by path. */
async function membersOf(root) {
    if (!root.workspace)
        return [root];
    const folders = new Set([root.folder]);
    const add = (folder) => {
        if (hasManifest(folder) && !isExcluded(root, folder))
            folders.add(folder);
    };
    for (const member of root.workspace.members)
        (await expand(root.folder, member)).forEach(add);
    const members = [];
    // The loop also visits the folders that it adds.
    for (const folder of folders) {
        const crate = readCrate(folder);
        members.push(crate);
        pathDependencies(crate, root)
            .filter((one) => (0,walk/* isWithin */.UO)(root.folder, one))
            .forEach(add);
    }
    return members;
}
async function expand(root, member) {
    // Relative, so that the names of the folders above are not read as a glob.
    const { base, rest, depth, matches } = await (0,glob/* compileGlob */.SO)(external_node_path_.relative('', external_node_path_.resolve(root, member)) || '.');
    if (!rest)
        return [base];
    const skip = (entry) => (0,walk/* isNeverSearched */.w9)(entry) || entry === external_node_path_.join(root, 'target');
    const { folders, links } = (0,walk/* walk */.GG)(base, { skip, depth });
    return [...folders, ...links].filter(matches).sort();
}
function pathDependencies(crate, root) {
    return [crate, ...Object.values(crate.target)]
        .flatMap((tables) => [tables.dependencies, tables['dev-dependencies'], tables['build-dependencies']])
        .flatMap((table) => Object.entries(table))
        .flatMap(([name, own]) => {
        const isInherited = typeof own === 'object' && own.workspace;
        const given = isInherited ? root.workspace?.dependencies[name] : own;
        if (typeof given !== 'object' || given.path === undefined)
            return [];
        return external_node_path_.resolve((isInherited ? root : crate).folder, given.path);
    });
}
/** Those that a build with the default features makes. */
function programsOf(crate) {
    if (!crate.package)
        return [];
    const { edition = '2015', autobins = edition !== '2015' || !crate.bin } = crate.package;
    const declared = crate.bin ?? [];
    const enabled = new Set(['default']);
    for (const feature of enabled)
        for (const next of crate.features[feature] ?? [])
            enabled.add(next);
    const inferred = (autobins ? inferredPrograms(crate) : []).filter(({ name, file }) => !declared.some((bin) => bin.name === name || external_node_path_.resolve(crate.folder, bin.path ?? '') === file));
    const built = declared.filter((bin) => bin['required-features'].every((feature) => enabled.has(feature)));
    return [...built, ...inferred].flatMap(({ name }) => name ?? []);
}
/** `src/main.rs`, `src/bin/NAME.rs` and `src/bin/NAME/main.rs`. */
function inferredPrograms({ folder, package: own }) {
    const bin = external_node_path_.join(folder, 'src/bin');
    const entries = (0,files/* statFile */.T1)(bin)?.isDirectory() ? external_node_fs_.readdirSync(bin).sort() : [];
    return [
        { name: own?.name, file: external_node_path_.join(folder, 'src/main.rs') },
        ...entries
            .filter((entry) => !entry.startsWith('.'))
            .map((entry) => entry.endsWith('.rs')
            ? { name: entry.slice(0, -'.rs'.length), file: external_node_path_.join(bin, entry) }
            : { name: entry, file: external_node_path_.join(bin, entry, 'main.rs') }),
    ].filter(({ file }) => external_node_fs_.existsSync(file));
}

;// CONCATENATED MODULE: ./build/cli/init/go.js
// The programs of a Go module, in the two places where they usually are.



/** As `go build` names them: the module's own after its path, without a major version, and those of `cmd/`. */
function goPrograms(manifest) {
    const module = /^module\s+"?([^\s"]+)/m.exec(manifest)?.[1] ?? '';
    const own = module && isMainPackage('.') ? [external_node_path_.posix.basename(module.replace(/\/v\d+$/, ''))] : [];
    const folders = (0,walk/* walk */.GG)('cmd', { skip: () => false, depth: 1 }).folders.sort();
    return [...own, ...folders.filter(isProgramFolder).map((folder) => external_node_path_.basename(folder))];
}
/** `./...` passes over these names, and over a module of its own. */
function isProgramFolder(folder) {
    if (/^[._]|^testdata$/.test(external_node_path_.basename(folder)) || external_node_fs_.existsSync(external_node_path_.join(folder, 'go.mod')))
        return false;
    return isMainPackage(folder);
}
/** A file with a build constraint, such as a generator, may not be built. */
function isMainPackage(folder) {
    return (0,walk/* walk */.GG)(folder, { skip: () => false, depth: 1 })
        .files.filter((file) => /(?<!_test)\.go$/.test(file))
        .map((file) => external_node_fs_.readFileSync(file, 'utf8'))
        .some((text) => /^package main\b/m.test(text) && !/^\/\/(?:go:build| \+build) /m.test(text));
}

;// CONCATENATED MODULE: ./build/cli/init/ecosystems.js
// How a project builds its program and how a test calls it, told from the project's manifest.









const names = valibot_dist/* record */.g1P(valibot_dist/* string */.YjP(), valibot_dist/* string */.YjP());
const isCallable = (name) => /^[\w.+-]+$/.test(name);
async function cargo() {
    const { command, folder, programs, helpers } = await cargoBuild();
    return { build: [command], config: { bin: folder }, programs, helpers, crashPattern: 'panicked at' };
}
function go(text) {
    return {
        toolchain: [{ uses: 'actions/setup-go@v6', with: { 'go-version': 'stable' } }],
        build: ['go build -o build/ ./...'],
        config: { bin: 'build' },
        programs: goPrograms(text),
        crashPattern: '^panic: ',
    };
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
        // The option refuses the name of a built-in command.
        config: { programs: programs.filter((name) => !Object.hasOwn(vocabulary/* COMMANDS */.Lo, name)) },
        programs,
        crashPattern: '^Traceback ',
        caveat: 'in an active virtual environment',
    };
}
function node(text) {
    const { scripts } = valibot_dist/* parse */.qgA(valibot_dist/* object */.Ikc({ scripts: valibot_dist/* optional */.lqM(names, {}) }), (0,stored/* parseJson */.qF)(text));
    const programs = (0,package_bin/* packagePrograms */.AU)(package_bin/* PACKAGE_FILE */.eh).map(([name]) => name);
    if (programs.length === 0)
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
        programs,
        crashPattern: '^Node\\.js v\\d|^ +at .*:\\d+:\\d+',
    };
}
/** `package.json` is last, because a project in any language may have one only to install txtest. */
const ECOSYSTEMS = {
    'Cargo.toml': cargo,
    'go.mod': go,
    'pyproject.toml': python,
    'package.json': node,
};
/** Undefined if the working directory has no manifest that says how to get a program. */
async function findRecipe(warn) {
    for (const [manifest, read] of Object.entries(ECOSYSTEMS)) {
        try {
            const recipe = external_node_fs_.existsSync(manifest) && (await read(external_node_fs_.readFileSync(manifest, 'utf8')));
            if (recipe)
                return { ...recipe, programs: recipe.programs.filter(isCallable) };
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
const INTRODUCTION = `# A test is a script, followed by the files that it starts with.
# "txtest help commands" lists what a line can do.`;
/** Passes with or without a `--help`, since nothing is known of the programs but their names. */
function firstTest(recipe) {
    // A built-in command of the same name would run in place of the program.
    const calls = recipe?.programs.map((name) => (Object.hasOwn(vocabulary/* COMMANDS */.Lo, name) ? `exec ${name}` : name)) ?? [];
    const [first] = calls;
    if (!recipe || first === undefined)
        return placeholderTest();
    // `status` fails for a program that never started, even without `strict`. A loader or a shell exits with 127.
    const starts = calls.map((call) => `? ${call} --help\n! status 127\n! stderr '${recipe.crashPattern}'\n`);
    return `${INTRODUCTION}

# ${calls.length > 1 ? 'Each' : 'The'} program starts, and does not crash.
# "?" lets a line fail, in case there is no --help. "!" reverses a check.
# Status 127 would mean that a library or an interpreter is missing.
${starts.join('\n')}
# Next, test what it does. Uncomment the two lines below, and give it real
# arguments. "txtest --update" then writes its output into want.txt.
# ${first} input.txt
# cmp stdout want.txt

-- input.txt --
Hello, world
-- want.txt --
`;
}
/** Uses only built-in commands, so it passes on any machine. */
function placeholderTest() {
    return `${INTRODUCTION}

# This does not test your program yet. Set "bin" in txtest.yaml to its folder,
# and replace "cat" with its name. "txtest --update" then writes its output
# into want.txt.
cat input.txt
cmp stdout want.txt

-- input.txt --
Hello, world
-- want.txt --
Hello, world
`;
}
function configuration(recipe) {
    const programs = recipe
        ? `# How a test calls your program.\n${yaml(recipe.config)}`
        : '# The folder of your programs, which a test then calls by name.\n# bin: build\n';
    return `${programs}
# Fail a test that has a warning, as when a line cannot fail.
strict: true

# Fail the run if it misses tests, as in an empty submodule, or skips them all.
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













const TEST_FILE = 'test/hello.txtar';
/** Never replaces a file. */
async function init({ paths }) {
    if (paths.length > 0)
        throw new errors/* SetupError */.w3('init: it takes no argument, and works in the current folder');
    const root = (0,repository/* projectRoot */.YQ)();
    const recipe = await findRecipe(terminal/* warn */.R8);
    const workflowFile = (0,util_paths/* slashed */.df)(external_node_path_.relative('', external_node_path_.join(root, '.github/workflows/txtest.yml')));
    const configFile = option_table/* CONFIG_NAMES */.We.find((name) => external_node_fs_.existsSync(name)) ?? option_table/* DEFAULT_CONFIG */.PV;
    const above = configFile === option_table/* DEFAULT_CONFIG */.PV && (0,config_file/* findConfig */.u0)(process.cwd());
    if (above && external_node_path_.dirname(above) !== '.')
        (0,terminal/* warn */.R8)(`${(0,util_paths/* slashed */.df)(above)} configures the project above; a run there will not read this folder's ${configFile}`);
    const isNewConfig = write(configFile, configuration(recipe));
    const isNewTest = write(TEST_FILE, firstTest(recipe));
    write(workflowFile, workflow((0,util_paths/* slashed */.df)(external_node_path_.relative(root, '')), defaultBranch(root), recipe));
    const txtest = (0,invocation/* invocation */.H)();
    const programs = recipe?.programs ?? [];
    if (isNewTest && recipe && programs.length > 0) {
        say(`the test starts ${programs.join(', ')}`);
        if (!isNewConfig)
            say(`for that, ${configFile} needs ${settings(recipe)}`);
    }
    else if (isNewTest)
        say('found no program to test, so the test is only an example');
    const [helper, ...more] = recipe?.helpers ?? [];
    if (isNewTest && helper)
        say(`it leaves out what looks like a development tool: ${helper}${more.length > 0 ? ` and ${more.length} more` : ''}`);
    say(`next${recipe?.caveat ? `, ${recipe.caveat}` : ''}: ${[...(recipe?.build ?? []), txtest].join(' && ')}`);
    if (isNewTest)
        say(`then: edit ${TEST_FILE} as its comments say, and run ${txtest} --update`);
    return subcommand/* EXIT */.dc.ok;
}
function settings({ config: { bin, programs = [] } }) {
    return bin === undefined ? `programs: [${programs.join(', ')}]` : `bin: ${bin}`;
}
function say(line) {
    process.stdout.write((0,terminal/* isInteractive */.b4)() ? `${line.charAt(0).toUpperCase()}${line.slice(1)}\n` : `# ${line}\n`);
}
/** False if the file was already there. */
function write(file, text) {
    try {
        external_node_fs_.mkdirSync(external_node_path_.dirname(file), { recursive: true });
        external_node_fs_.writeFileSync(file, text, { flag: 'wx' });
        say(`wrote ${file}`);
        return true;
    }
    catch (error) {
        if ((0,errors/* errnoName */.gh)(error) !== 'EEXIST' || !external_node_fs_.existsSync(file))
            throw (0,errors/* fromSystem */.iY)(error, `init: cannot write ${file}`);
        say(`kept ${file}, which is already there`);
        return false;
    }
}


/***/ }),

/***/ 1151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ invocation)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _process_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2250);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9689);
/* harmony import */ var _util_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9054);
// How the user starts txtest, for the commands that it suggests.





/** Never `npx` without a local install, since that would fetch whichever package has the name. */
function invocation() {
    const script = process.argv[1] ?? '';
    const isInProject = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(process.cwd()).some((folder) => {
        const modules = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'node_modules');
        return script.startsWith(modules + node_path__WEBPACK_IMPORTED_MODULE_1__.sep) && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(modules, '.bin', 'txtest'));
    });
    if (isInProject)
        return 'npx txtest';
    // While it runs, npx has its own cache on PATH.
    const onPath = (0,_process_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)('txtest', process.env.PATH ?? '', process.cwd());
    return onPath && !onPath.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).includes('_npx') ? 'txtest' : `node ${(0,_util_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .ZL)(script)}`;
}


/***/ }),

/***/ 6191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   EO: () => (/* binding */ runGit),
/* harmony export */   q_: () => (/* binding */ gitText)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5834);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5091);
// Asks Git about a checkout, without ever reaching for the network.




const QUICK_MS = 10_000;
/** This is for a command that only reads. `root` is the top of the checkout. */
function runGit(root, args, input, timeout = 12 * QUICK_MS) {
    const program = (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .findGit */ .Ct)();
    if (!program)
        return { isDone: false, stdout: _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg, complaint: 'there is no git on PATH' };
    const { status, output, error } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(program, [..._repository_js__WEBPACK_IMPORTED_MODULE_3__/* .GIT_SETTINGS */ .bd, ...args], {
        cwd: root,
        env: {
            ...process.env,
            GIT_CEILING_DIRECTORIES: node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(root),
            // A sparse checkout is a partial clone, which would fetch each object that it lacks.
            GIT_NO_LAZY_FETCH: '1',
            GIT_TERMINAL_PROMPT: '0',
        },
        input,
        maxBuffer: Infinity,
        timeout,
    });
    // A program that did not start has no output at all.
    const [, stdout, stderr] = output ?? [];
    const complaint = stderr?.toString().trim().split('\n')[0] || (error?.message ?? 'it gave no reason');
    return { isDone: status === 0, stdout: stdout ?? _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .EMPTY */ .wg, complaint };
}
/** The output of a quick command, or undefined if it fails. */
function git(root, ...args) {
    const { isDone, stdout } = runGit(root, args, undefined, QUICK_MS);
    return isDone ? stdout : undefined;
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
const lines = valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const hunk = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)),
    removed: lines,
    added: lines,
    before: lines,
    after: lines,
    margin: text,
    encoding: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['utf-16le', 'utf-16be'])),
});
const change = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['proposed', 'verified', 'written']),
    files: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        file: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['new', 'deleted', 'changed']),
        digest: text,
        hunks: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(hunk),
    })),
    partial: flag,
    indivisible: flag,
    redacted: flag,
});
const repeated = valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    planned: COUNT,
    passed: COUNT,
    failed: COUNT,
    skipped: COUNT,
    notRun: COUNT,
    distinct: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
        count: COUNT,
        repetition: COUNT,
        durationMs: MILLISECONDS,
        failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(failure),
        log,
        workDir: text,
    })),
});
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
    repeated: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(repeated),
    waitedMs: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(MILLISECONDS),
    flaky: flag,
    xfailed: flag,
    setupOnce: flag,
    earlierTries: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ durationMs: MILLISECONDS, failures: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(failure), log }))),
    source: text,
    excerpt: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ line: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(COUNT, valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1)), text: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    listing: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ files: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(listedFile), more: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() })),
    change: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(change),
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