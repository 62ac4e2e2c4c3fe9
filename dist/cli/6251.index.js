"use strict";
exports.id = 6251;
exports.ids = [6251];
exports.modules = {

/***/ 6251:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  replay: () => (/* binding */ replay)
});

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
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/files.js
var util_files = __webpack_require__(9118);
;// CONCATENATED MODULE: ./build/report/bundle/read.js
// Opens a bundle or results, as they are or inside the artifact. Nothing in them is trusted.









const BUNDLE_NAME = 'bundle.tar.gz';
const RESULTS_NAME = 'results.json';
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
    const { bundle, json, isArtifact } = partsOf(file);
    if (bundle)
        return readBundle(bundle, json);
    if (!isArtifact)
        throw new Error('it is neither a zip nor a gzipped tar');
    throw new Error(`it has no ${BUNDLE_NAME}: no test failed in that step, or it is the artifact of a merge, which only --accept can use`);
}
/** This takes what `openBundle` does, and also a results file or an artifact without a bundle. */
async function openResults(file) {
    const { bundle, json, isArtifact } = partsOf(file);
    if (bundle)
        return (await readBundle(bundle, json)).results;
    if (json)
        return (0,stored/* toResults */.Qw)((0,stored/* parseJson */.qF)(json.toString()));
    throw new Error(isArtifact ? `it has neither ${RESULTS_NAME} nor ${BUNDLE_NAME}` : 'it is empty');
}
function partsOf(file) {
    const names = [BUNDLE_NAME, RESULTS_NAME];
    if (external_node_fs_.statSync(file).isDirectory()) {
        const [bundle, json] = names
            .map((name) => external_node_path_.join(file, name))
            .map((part) => ((0,util_files/* statFile */.T1)(part)?.isFile() ? external_node_fs_.readFileSync(part) : undefined));
        return { bundle, json, isArtifact: true };
    }
    const bytes = external_node_fs_.readFileSync(file);
    if (isGzipped(bytes))
        return { bundle: bytes, isArtifact: false };
    if (bytes.toString('latin1', 0, 2) !== 'PK')
        return { json: bytes.length > 0 ? bytes : undefined, isArtifact: false };
    const files = (0,esm/* unzipSync */.AO)(bytes, {
        filter: ({ name, originalSize }) => names.includes(name) && originalSize <= MAX_BYTES,
    });
    const [bundle, json] = names.map((name) => files[name] && (0,util_bytes/* asBytes */.Yd)(files[name]));
    return { bundle, json, isArtifact: true };
}
function isGzipped(bytes) {
    return bytes[0] === 0x1f && bytes[1] === 0x8b;
}
async function readBundle(gzipped, json) {
    if (!isGzipped(gzipped))
        throw new Error('it is neither a zip nor a gzipped tar');
    const documents = new Map();
    for await (const { name, content } of entriesOf(gzipped)) {
        if (name === 'manifest.json' || name === RESULTS_NAME)
            documents.set(name, (0,stored/* parseJson */.qF)((await content()).toString()));
    }
    if (documents.size < 2)
        throw new Error('it lacks manifest.json or results.json');
    return {
        manifest: (0,stored/* validate */.tf)("txtest's bundle", manifestSchema, documents.get('manifest.json')),
        results: withOtherTests((0,stored/* toResults */.Qw)(documents.get(RESULTS_NAME)), json),
        entries: () => entriesOf(gzipped),
    };
}
/** A bundle has only the failed tests, and one that passed may be against a change. */
function withOtherTests(own, json) {
    try {
        const whole = json && (0,stored/* toResults */.Qw)((0,stored/* parseJson */.qF)(json.toString()));
        if (whole?.startedAt !== own.startedAt)
            return own;
        return { ...own, tests: [...own.tests, ...whole.tests.filter(({ status }) => status !== 'failed')] };
    }
    catch {
        // A folder may have anyone's file of that name, and the bundle is whole without it.
        return own;
    }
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
// EXTERNAL MODULE: ./build/report/bundle/shared-scripts.js
var shared_scripts = __webpack_require__(3290);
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
    const scripts = new shared_scripts/* LinkedScripts */.Y1();
    for await (const entry of bundle.entries()) {
        const { name, type, mode, linkname } = entry;
        const parts = name.replace(/\/$/, '').split('/');
        const [folder = ''] = parts;
        const data = await scripts.contentOf(entry, workDirs.has(folder));
        if (!workDirs.has(folder))
            continue;
        const file = external_node_path_.join(root, ...parts);
        orSkip(name, () => {
            if (!parts.every(isPlainPart))
                throw new Error('its name could lead outside the folder');
            external_node_fs_.mkdirSync(type === 'directory' ? file : external_node_path_.dirname(file), { recursive: true });
            if (data) {
                external_node_fs_.writeFileSync(file, data, { flag: 'wx' });
                external_node_fs_.chmodSync(file, mode & 0o777);
            }
            else if (scripts.has(entry)) {
                scripts.restore(entry, file);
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

// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/cli/subcommand.js + 1 modules
var subcommand = __webpack_require__(2138);
// EXTERNAL MODULE: ./build/cli/terminal.js
var terminal = __webpack_require__(8565);
// EXTERNAL MODULE: ./build/runner/write/index.js
var write = __webpack_require__(7351);
// EXTERNAL MODULE: ./build/runner/write/undo.js
var undo = __webpack_require__(5693);
// EXTERNAL MODULE: ./build/cli/invocation.js
var invocation = __webpack_require__(1151);
// EXTERNAL MODULE: ./build/report/groups/index.js
var report_groups = __webpack_require__(9604);
// EXTERNAL MODULE: ./build/report/groups/shown-failure.js
var shown_failure = __webpack_require__(1690);
// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(6945);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(2867);
// EXTERNAL MODULE: ./build/util/once-per.js
var once_per = __webpack_require__(9454);
// EXTERNAL MODULE: ./build/cli/interactive/group-report.js
var group_report = __webpack_require__(6772);
// EXTERNAL MODULE: ./build/cli/interactive/test-report.js + 2 modules
var test_report = __webpack_require__(4068);
// EXTERNAL MODULE: ./build/cli/layout.js
var layout = __webpack_require__(2435);
// EXTERNAL MODULE: ./build/cli/terminal-style.js
var terminal_style = __webpack_require__(6777);
;// CONCATENATED MODULE: ./build/cli/replay/change-text.js
// The changes in an artifact's results, and how a replay prints one.











const MAX_NAMED = 5;
/** These are the groups of what failed, with ids that are worked out afresh. What CI itself wrote is no failure. */
const failedGroups = (0,once_per/* oncePer */.P)((results) => (0,report_groups/* groupResults */.Wr)(results).filter(({ kind }) => kind !== 'written'));
/** `notes` are whole sentences, and `command` is what accepts the change. */
function changeLines(given, notes, command) {
    const style = (0,terminal_style/* terminalStyle */.w)();
    // The usual note on a script that stopped early promises to run the rest.
    const members = given.members.map((test) => ({ ...test, change: undefined }));
    const group = { ...given, members };
    const stopped = given.members.filter(({ change }) => change?.partial).length;
    const all = [
        ...(stopped > 0
            ? [`In CI, ${(0,util_text/* plural */.LS)(stopped, 'test')} stopped at this change, so later lines may want more.`]
            : []),
        ...notes,
    ].map(util_text/* oneLine */.TN);
    if ((0,terminal/* isInteractive */.b4)())
        return [
            ...(0,group_report/* groupRows */.f)(group, style),
            ...all.flatMap((text) => (0,layout/* paragraph */.FY)('  ', text, style.columns).map(style.paint.dim)),
            ...(0,test_report/* labelled */.wW)('  Accept:', command, style),
        ];
    const [example, ...others] = members;
    const { file, line, diff } = group.example();
    const also = others.map((test) => (0,shown_failure/* shownPlace */.z)(group, test));
    return [
        `# ${style.paint.bold(`change ${group.id} in ${(0,util_text/* plural */.LS)(members.length, 'test')}:`)} ${group.title}`,
        ...(0,log/* boxLines */.du)({ kind: 'diff', title: (0,wording/* place */.ik)((0,wording/* localFile */.C1)(example, file), line), text: diff }, style.paint),
        ...(also.length > 0 ? [`# also in ${(0,util_text/* listSome */.XT)(also, MAX_NAMED)}`] : []),
        ...[...(0,report_groups/* groupNotes */.tq)(group).map(util_text/* oneLine */.TN), ...all].map((text) => `# ${text}`),
        ...(command ? [`# to accept this change: ${command}`] : []),
    ];
}

// EXTERNAL MODULE: ./build/config/options.js
var config_options = __webpack_require__(6441);
// EXTERNAL MODULE: ./build/config/resolve.js
var resolve = __webpack_require__(2635);
// EXTERNAL MODULE: ./build/formats/outline/index.js + 7 modules
var formats_outline = __webpack_require__(7513);
// EXTERNAL MODULE: ./build/select/select.js + 3 modules
var select_select = __webpack_require__(5533);
// EXTERNAL MODULE: ./build/util/platform.js
var platform = __webpack_require__(5298);
;// CONCATENATED MODULE: ./build/cli/replay/checkout.js
// This checkout, as a change from an artifact may touch it: its tests, and the files of their expected text.










/** Every `name` is from the repository's root. A method throws a `SetupError` that says why a name cannot be used. */
class LocalCheckout {
    root = (0,repository/* projectRoot */.YQ)();
    /** By file, one test for each suite that has it. */
    #tests = new Map();
    #options;
    /** This finds the tests that a run with these paths would. The artifact has no say in that. */
    static async search(project, paths) {
        const options = { ...(0,config_options/* defaultOptions */.KQ)(), project, paths };
        const { tests } = await (0,select_select/* selectTests */.M)(options, {}).catch((error) => {
            if (paths.length > 0 || !(error instanceof errors/* SetupError */.w3))
                throw error;
            return { tests: [] };
        });
        return new LocalCheckout(options, tests);
    }
    constructor(options, tests) {
        this.#options = options;
        for (const test of tests) {
            const known = this.#tests.get(test.file) ?? [];
            if (!known.some(({ suite }) => suite === test.suite))
                this.#tests.set(test.file, [...known, test]);
        }
    }
    hasTest(name) {
        return this.#tests.has(name);
    }
    /** This counts the suites and variants in which each test of the file runs. */
    variantCount(name) {
        return this.#tests.get(name)?.[0]?.family?.length ?? 1;
    }
    /** Each suite that has the test may read it in its own way. */
    readingsOf(name) {
        return (this.#tests.get(name) ?? []).map((test) => ({
            ...(0,resolve/* optionsFor */.A)(this.#options, test),
            commands: test.suite?.commands,
        }));
    }
    async isCompanion(name, test) {
        if (this.hasTest(name))
            return false;
        const { file, content } = await this.read(test);
        for (const options of this.readingsOf(test)) {
            const outline = content && (await (0,formats_outline/* outlineOf */.W)(file, content, options));
            if (outline?.isCompanion(external_node_path_.join(this.root, name)))
                return true;
        }
        return false;
    }
    /** This gives the absolute path, and no content if there is no such file. */
    async read(name) {
        const parts = name.split('/');
        if (!parts.every(checkout_isPlainPart))
            throw new errors/* SetupError */.w3(`${name} is not a path inside this repository`);
        const file = external_node_path_.join(this.root, ...parts);
        for (let depth = 1; depth <= parts.length; depth++) {
            const stats = external_node_fs_.lstatSync(external_node_path_.join(this.root, ...parts.slice(0, depth)), { throwIfNoEntry: false });
            if (!stats)
                return { file };
            if (stats.isSymbolicLink())
                throw new errors/* SetupError */.w3(`${name} is a link, or is reached through one`);
            if (!(depth < parts.length ? stats.isDirectory() : stats.isFile()))
                throw new errors/* SetupError */.w3(`${name} is not a file`);
        }
        return { file, content: await (0,util_files/* readFile */.TA)(file, name) };
    }
}
function checkout_isPlainPart(part) {
    return !/^\.{0,2}$|^\.git$|\0/i.test(part) && !(platform/* WINDOWS */.C && /[\\:]|[. ]$/.test(part));
}

// EXTERNAL MODULE: ./build/results/changes/record.js + 1 modules
var record = __webpack_require__(5848);
;// CONCATENATED MODULE: ./build/results/changes/apply.js
// Applies recorded hunks to a file that may have other line endings, and may have some of those hunks already.


/** It is rare for a file to fit a hunk both ways, so few readings need be tried. */
const MAX_READINGS = 64;
/** `wanted` and `others` were all made for the content with that digest. Only the wanted ones are applied. */
function applyHunks(content, digest, wanted, others) {
    const lines = (0,util_bytes/* splitLines */.uz)(content);
    const byKey = new Map([...others, ...wanted].map((hunk) => [keyOf(hunk), hunk]));
    const all = [...byKey.values()].sort((a, b) => a.line - b.line || a.removed.length - b.removed.length);
    const isUntouched = (0,record/* fileDigest */.hd)(content) === digest;
    const reading = isUntouched ? { old: lines, present: new Set() } : findReading(lines, all, digest);
    if (!reading)
        return { kind: 'other-content' };
    const { old, present } = reading;
    const keys = new Set(wanted.map(keyOf));
    const isCrlf = endsInCrlf(lines);
    const pieces = [];
    /** These are indexes into the old lines and the file's, just past what has been taken. */
    let [end, taken] = [0, 0];
    let last;
    for (const hunk of all.filter((each) => present.has(each) || keys.has(keyOf(each)))) {
        const start = hunk.line - 1;
        const isApart = start >= end && !(last?.line === hunk.line && hunk.removed.length === 0);
        if (!isApart || !fitsOld(old, hunk))
            return { kind: 'misfit' };
        const at = taken + start - end;
        const length = present.has(hunk) ? hunk.added.length : hunk.removed.length;
        pieces.push(lines.slice(taken, at), present.has(hunk) ? lines.slice(at, at + length) : addedLines(hunk, isCrlf));
        [end, taken, last] = [start + hunk.removed.length, at + length, hunk];
    }
    const result = [...pieces, lines.slice(taken)].flat();
    const areLines = result.every((line, at) => (at === result.length - 1 ? /^[^\n]*\n?$/ : /^[^\n]*\n$/).test(line));
    return areLines ? { kind: 'applied', content: (0,util_bytes/* toBytes */.ZJ)(result.join('')) } : { kind: 'misfit' };
}
/** The digest decides: a reading is right only if taking its hunks back gives the old content. */
function findReading(lines, hunks, digest) {
    /** Each set has the hunks that are taken to be absent, although the file fits them. */
    const guesses = [new Set()];
    for (const absent of guesses) {
        const { doubtful, ...reading } = takeBack(lines, hunks, absent);
        if ((0,record/* fileDigest */.hd)((0,util_bytes/* toBytes */.ZJ)(reading.old.join(''))) === digest)
            return reading;
        const latest = Math.max(0, ...[...absent].map(({ line }) => line));
        const later = doubtful.filter(({ line }) => line >= latest);
        guesses.push(...later.slice(0, MAX_READINGS - guesses.length).map((hunk) => new Set([...absent, hunk])));
    }
    return undefined;
}
function takeBack(lines, hunks, absent) {
    const [present, doubtful, pieces] = [new Set(), [], []];
    let [end, taken] = [0, 0];
    for (const [index, hunk] of hunks.entries()) {
        const { line, removed, added, after } = hunk;
        const at = taken + line - 1 - end;
        // The lines that follow tell an insertion or a removal from its absence, up to where the next hunk may change them.
        const steady = after.slice(0, Math.max(0, (hunks[index + 1]?.line ?? Infinity) - line - removed.length));
        const has = (own) => hasLines(lines, at, [...own, ...steady]);
        // The digest cannot show a change of line endings alone, and it does no harm to make one twice.
        const isSeen = removed.length !== added.length || !hasLines(removed, 0, added);
        if (at < taken || absent.has(hunk) || !isSeen || !has(added))
            continue;
        if (has(removed))
            doubtful.push(hunk);
        present.add(hunk);
        pieces.push(lines.slice(taken, at), removed);
        [end, taken] = [line - 1 + removed.length, at + added.length];
    }
    return { old: [...pieces, lines.slice(taken)].flat(), present, doubtful };
}
function fitsOld(old, { line, before, removed, after }) {
    return hasLines(old, line - 1 - before.length, [...before, ...removed, ...after]);
}
function hasLines(lines, at, wanted) {
    return (at >= 0 &&
        at + wanted.length <= lines.length &&
        wanted.every((line, index) => withLf(line) === withLf(lines[at + index] ?? '')));
}
/** The lines are converted only if the two checkouts differ, since output may have line endings of its own. */
function addedLines({ before, removed, after, added }, isCrlf) {
    const wasCrlf = endsInCrlf([...before, ...removed, ...after]);
    if (isCrlf === true && wasCrlf === false)
        return added.map((line) => withLf(line).replace(/\n$/, '\r\n'));
    return isCrlf === false && wasCrlf === true ? added.map(withLf) : added;
}
/** It is undefined for lines with both endings, or with none. */
function endsInCrlf(lines) {
    const kinds = new Set(lines.filter((line) => line.endsWith('\n')).map((line) => line.endsWith('\r\n')));
    return kinds.size === 1 ? kinds.has(true) : undefined;
}
function keyOf({ line, removed, added }) {
    return JSON.stringify([line, removed.map(withLf), added.map(withLf)]);
}
function withLf(line) {
    return line.endsWith('\r\n') ? `${line.slice(0, -2)}\n` : line;
}

// EXTERNAL MODULE: ./build/results/changes/contested.js
var contested = __webpack_require__(9510);
// EXTERNAL MODULE: ./build/txtar/archive.js
var archive = __webpack_require__(246);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(4311);
;// CONCATENATED MODULE: ./build/cli/replay/expected-only.js
// Proves that new content for a test's own file differs from the old in nothing but expected text.





/** This is the one line that an update may add to a script. Its name is one word, with no variable in it. */
const DECODER = /^un(?:quote|escape) (?:\$WORK\/)?(?:([^\s'$#]+)|'((?:[^']|'')+)')$/;
/** Both contents are outlined, so text that would be read as a command or a section is found wherever it is put. */
async function compareOutsideExpected(file, before, after, options) {
    const [old, fresh] = [await (0,formats_outline/* outlineOf */.W)(file, before, options), await (0,formats_outline/* outlineOf */.W)(file, after, options)];
    if (old.error !== undefined || fresh.error !== undefined)
        return { isExpectedOnly: false };
    const kept = otherLines(before, old);
    const scriptLines = fresh.format === 'txtar' ? (0,util_bytes/* countNewlines */.Dn)((0,archive/* parse */.qg)((0,encoding/* decodeIfText */.r)(after).clean).comment) : 0;
    let next = 0;
    for (const { line, text } of otherLines(after, fresh)) {
        if (text === kept[next]?.text)
            next++;
        else if (!(line <= scriptLines && decodesExpected(text, old)))
            return { isExpectedOnly: false, line };
    }
    return next === kept.length && shapeOf(old) === shapeOf(fresh)
        ? { isExpectedOnly: true }
        : { isExpectedOnly: false };
}
function otherLines(content, outline) {
    return (0,util_bytes/* splitLines */.uz)((0,encoding/* decodeIfText */.r)(content).clean)
        .map((text, at) => ({ line: at + 1, text: text.replace(/\n$/, '') }))
        .filter(({ line }) => !outline.isExpected(line));
}
function decodesExpected(text, { expected }) {
    const [, bare, quoted] = DECODER.exec(text) ?? [];
    const name = bare ?? quoted?.replaceAll("''", "'");
    if (name === undefined || /^[/\\]|^\w:|(?:^|[/\\])\.\.[/\\]/.test(name))
        return false;
    return expected.some((section) => `/${external_node_path_.posix.normalize(section.name)}`.endsWith(`/${name}`));
}
/** The same lines must also still mean the same. */
function shapeOf({ format, expected, checks, cases, skips }) {
    const names = (items) => items.map(({ name }) => name);
    return JSON.stringify([
        format,
        names(expected),
        names(cases),
        checks.map(({ form }) => form),
        skips.length,
    ]);
}

;// CONCATENATED MODULE: ./build/cli/replay/plan-accept.js
// Works out what accepting changes from an artifact would write here. It trusts nothing in them, and writes nothing.







/** The id leaves out the margin, so anything else there would be text that the id does not stand for. */
const MARGIN = /^[ \t>]*$/;
/**
 * The result has, by name, each file that does not yet have the changes of `tests`. It throws a `SetupError` with the
 * reason if any of them cannot be accepted.
 */
async function planAccept(tests, results, checkout) {
    const wanted = new Map();
    for (const test of tests) {
        checkTest(test, results, checkout);
        for (const changed of test.change?.files ?? []) {
            const { file } = changed;
            if (file !== test.file && !(await checkout.isCompanion(file, test.file)))
                throw new errors/* SetupError */.w3(`${file} is not a file of expected text for ${test.file}`);
            if (!wanted.get(file)?.push(changed))
                wanted.set(file, [changed]);
        }
    }
    const plan = new Map();
    for (const [name, changes] of wanted) {
        const { file, content: before } = await checkout.read(name);
        const after = contentAfter(before, changes, indexOf(results).changes.get(name) ?? []);
        if ((0,util_bytes/* isSame */.Ft)(before, after))
            continue;
        if (checkout.hasTest(name))
            await checkOwnFile(name, { file, before, after }, checkout);
        plan.set(name, { file, before, after });
    }
    return plan;
}
/** `changes` has what the failed tests want of each file, and `labels` the variants that each part ran in. */
const indexOf = (0,once_per/* oncePer */.P)(({ tests }) => {
    const [changes, labels] = [new Map(), new Map()];
    for (const test of tests) {
        if (test.status !== 'not-run')
            labels.set((0,contested/* partOf */.BU)(test), (labels.get((0,contested/* partOf */.BU)(test)) ?? new Set()).add(test.label));
        for (const changed of (test.status === 'failed' && test.change?.files) || [])
            if (!changes.get(changed.file)?.push(changed))
                changes.set(changed.file, [changed]);
    }
    return { changes, labels };
});
function checkTest(test, results, checkout) {
    const { file, change } = test;
    if (change?.redacted)
        throw new errors/* SetupError */.w3(`a secret was taken out of the change to ${file}`);
    if (!checkout.hasTest(file))
        throw new errors/* SetupError */.w3(`${file} is not among the tests that txtest finds here; if it is one, add its path`);
    const hunks = change?.files.flatMap((changed) => changed.hunks) ?? [];
    if (!hunks.every(({ margin = '' }) => MARGIN.test(margin)))
        throw misfit(file);
    // A verified change was tried on the other variants in CI.
    const isShared = change?.status !== 'verified' && change?.files.some((changed) => changed.file === file);
    if (isShared && (indexOf(results).labels.get((0,contested/* partOf */.BU)(test))?.size ?? 0) < checkout.variantCount(file))
        throw new errors/* SetupError */.w3(`${file} has variants whose results are not in the artifact, and they may pass with the text as it is`);
}
/** `wanted` and `all` are changes to one file. Undefined stands for no file. */
function contentAfter(before, wanted, all) {
    const { file, kind, digest } = wanted[0];
    const notTested = new errors/* SetupError */.w3(`${file} is not what CI tested; check out the commit that it ran, or run CI again`);
    if (wanted.some((other) => other.kind !== kind || other.digest !== digest))
        throw notTested;
    if (!before && kind === 'deleted')
        return undefined;
    if (!before && kind === 'changed')
        throw notTested;
    const hunksOf = (changes) => changes.flatMap(({ hunks }) => hunks);
    const applied = kind === 'new' || !before
        ? applyHunks(util_bytes/* EMPTY */.wg, (0,record/* fileDigest */.hd)(util_bytes/* EMPTY */.wg), hunksOf(wanted), [])
        : applyHunks(before, digest, hunksOf(wanted), hunksOf(all.filter((other) => other.digest === digest)));
    if (applied.kind === 'other-content')
        throw notTested;
    if (applied.kind === 'misfit' || (kind === 'deleted' && applied.content.length > 0))
        throw misfit(file);
    if (kind === 'new' && before && (0,record/* fileDigest */.hd)(before) !== (0,record/* fileDigest */.hd)(applied.content))
        throw notTested;
    return kind === 'deleted' ? undefined : kind === 'new' ? (before ?? applied.content) : applied.content;
}
async function checkOwnFile(name, { file, before, after }, checkout) {
    if (!before || !after)
        throw misfit(name);
    let line;
    for (const options of checkout.readingsOf(name)) {
        const comparison = await compareOutsideExpected(file, before, after, options);
        if (comparison.isExpectedOnly)
            return;
        line ??= comparison.line;
    }
    throw new errors/* SetupError */.w3(`it would change more of ${name} than its expected text${line ? `, on line ${line}` : ''}; if you trust the artifact, read and apply its update.patch`);
}
function misfit(file) {
    return new errors/* SetupError */.w3(`the change does not fit the lines of ${file}, so the artifact is damaged or forged`);
}

;// CONCATENATED MODULE: ./build/cli/replay/accept.js











const MAX_LISTED = 20;
/** It writes all of the changes or none. Paths after the artifact say which tests to take, as they do for a run. */
async function acceptFrom({ paths: [file, ...paths], ...options }) {
    if (file === undefined)
        throw new errors/* SetupError */.w3('replay: want an artifact to take the change from');
    if (options.shell || options.run || options.into !== undefined)
        throw new errors/* SetupError */.w3('replay: --accept restores and runs nothing, so it takes no --shell, --run or --into');
    const results = await openResults(file).catch((error) => {
        throw new errors/* SetupError */.w3(`replay: ${file} cannot be used: ${(0,errors/* causeOf */.rl)(error, 'it cannot be read')}`);
    });
    const groups = [...new Set(options.accept)].map((id) => changeWithId(id, results, file));
    const checkout = await LocalCheckout.search(options.project, paths);
    (await (0,undo.repairInterrupted)(checkout.root)).forEach(terminal/* warn */.R8);
    const history = { root: checkout.root, since: Date.now() + 1, written: new Map() };
    const refusal = (ids, why) => new errors/* SetupError */.w3(`replay: ${ids} cannot be accepted: ${why}`);
    const plan = (ids, tests) => planAccept(tests, results, checkout).catch((error) => {
        throw refusal(ids, (0,util_text/* messageOf */.bD)(error));
    });
    const lines = [];
    const taken = [];
    for (const group of groups) {
        const [first, ...others] = group.members.filter((test) => paths.length === 0 || checkout.hasTest(test.file));
        if (!first)
            throw refusal(group.id, `no test in ${(0,util_text/* listSome */.XT)(paths)} has it`);
        const members = [first, ...others];
        const left = group.members.length - members.length;
        const notes = left > 0 ? [`It is left out of ${(0,util_text/* plural */.LS)(left, 'test')} outside those paths.`] : [];
        const isDone = (await plan(group.id, members)).size === 0;
        lines.push(...(isDone
            ? [`change ${group.id} is already in ${(0,util_text/* plural */.LS)(members.length, 'test')}`, ...notes].map(remark)
            : [...changeLines({ ...group, kind: 'written', members }, notes), '']));
        taken.push(...members);
    }
    const ids = (0,util_text/* listSome */.XT)(options.accept);
    const changes = [...(await plan(ids, taken)).values()];
    const { file: testFile } = await checkout.read(taken[0]?.file ?? '');
    const result = (0,write/* writeChanges */.v)(changes, testFile, history);
    if (!result.isWritten)
        throw refusal(ids, result.refusal);
    if (changes.length > 0)
        lines.push(remark(`wrote ${(0,util_text/* plural */.LS)(changes.length, 'file')} and ran nothing; to put the old text back: ${(0,invocation/* invocation */.H)()} undo`));
    process.stdout.write(`${lines.join('\n')}\n`);
    return subcommand/* EXIT */.dc.ok;
}
function remark(text) {
    return (0,terminal/* isInteractive */.b4)() ? text.replace(/^./, (letter) => letter.toUpperCase()) : `# ${text}`;
}
function changeWithId(id, results, file) {
    const changes = failedGroups(results).filter((group) => group.kind !== 'failure');
    // Tests that another is against are a group apart, with the same id.
    const [group] = changes
        .filter((each) => each.id === id)
        .sort((a, b) => Number(Boolean(a.objection)) - Number(Boolean(b.objection)));
    if (group?.objection)
        throw new errors/* SetupError */.w3(`replay: ${id} cannot be accepted: ${group.objection}`);
    if (group)
        return group;
    if (changes.length > 0) {
        const known = changes.map((each) => `${each.id} (${each.title})`);
        throw new errors/* SetupError */.w3(`replay: ${file} has no change ${id}; it has ${(0,util_text/* listSome */.XT)(known, MAX_LISTED)}`);
    }
    throw new errors/* SetupError */.w3(results.tests.some(hasUnrecordedChange)
        ? `replay: ${file} records no change, because it is from an earlier release or the change is huge; run git apply on the artifact's update.patch instead`
        : `replay: ${file} has no change to accept`);
}
/** An earlier release recorded no changes, and none records a huge one. */
function hasUnrecordedChange({ change, patch, failures }) {
    return !change && (patch !== undefined || failures.some(({ updatable }) => updatable));
}

// EXTERNAL MODULE: ./build/config/rerun.js
var rerun = __webpack_require__(3705);
// EXTERNAL MODULE: ./build/config/secrets/values.js
var values = __webpack_require__(2299);
// EXTERNAL MODULE: ./build/util/paths.js
var util_paths = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/cli/run.js
var run = __webpack_require__(2720);
;// CONCATENATED MODULE: ./build/cli/replay/run.js
// `txtest replay --run`: runs the bundled scripts from the start, with the options that CI had.












const NO_EXTRAS = { setup: [], setupOnce: [], commands: new Map(), conditions: new Map(), plugins: [] };
async function runAgain(manifest, tests, root, given) {
    // Commands, set-up and plugins are not in a bundle. They come from this checkout's configuration.
    const { project } = given;
    const local = project
        ? await (0,select_select/* selectTests */.M)({ ...(0,config_options/* defaultOptions */.KQ)(), project }, {}).then(({ tests: all }) => all, () => [])
        : [];
    // Tests that were alike in CI share a suite here, and so one start of its setup-once.
    const suites = new Map();
    const localById = new Map(local.map((test) => [test.id, test]));
    const readScript = (0,shared_scripts/* scriptReader */.NS)();
    const selected = tests.map((test) => {
        const { id, file, folder, script } = test;
        if (!script)
            throw new errors/* SetupError */.w3(`replay: the bundle has no script for ${id}, which could not be read`);
        const known = localById.get(id);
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
        const beside = (0,util_paths/* slashed */.df)(external_node_path_.relative('', external_node_path_.join((0,repository/* projectRoot */.YQ)(), file)));
        return {
            id,
            file,
            path: beside || file,
            suite,
            caseIndex: test.caseIndex,
            source: readScript(external_node_path_.join(root, folder, script)),
        };
    });
    const { verbose, quiet } = given;
    return (0,run/* runSelection */.Uz)({ ...(0,config_options/* defaultOptions */.KQ)(), project, verbose, quiet }, { tests: selected });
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
    const recorded = (0,config_options/* readSuiteOptions */.H4)((name) => (allowed.has(name) ? (test.options[name] ?? []) : []));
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

// EXTERNAL MODULE: ./build/config/bin.js
var config_bin = __webpack_require__(8538);
// EXTERNAL MODULE: ./build/config/environment.js
var environment = __webpack_require__(6642);
// EXTERNAL MODULE: ./build/util/variables.js
var variables = __webpack_require__(9332);
// EXTERNAL MODULE: ./build/cli/shell.js
var shell = __webpack_require__(2603);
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
    // The script may have changed a withheld value.
    const passed = (0,environment/* passedVariables */.a7)(given).filter(([name]) => !test.withheld?.includes(name) || env.get(name) === undefined);
    await (0,shell/* runShell */.E)(cwd, [...env.entries(), ...passed]);
    return subcommand/* EXIT */.dc.ok;
}
function folderWithin(work, wanted) {
    const real = external_node_fs_.existsSync(wanted) ? external_node_fs_.realpathSync(wanted) : '';
    if ((real + external_node_path_.sep).startsWith(work + external_node_path_.sep) && external_node_fs_.statSync(real).isDirectory())
        return real;
    (0,terminal/* warn */.R8)(`the command ran in ${wanted}, which is not in the restored work directory`);
    return work;
}

// EXTERNAL MODULE: ./build/cli/interactive/next-commands.js
var next_commands = __webpack_require__(4028);
;// CONCATENATED MODULE: ./build/cli/replay/show.js
// Shows a bundle's failures by group. It never offers `--update`, which would record this machine's output and not CI's.
















const show_MAX_NAMED = 5;
/** `workDirs` has the ids of the tests to show. One of each group has its log, or under `verbose` all have. */
async function showFailures(artifact, results, workDirs, { project, verbose, quiet }) {
    const isChosen = ({ id }) => workDirs.has(id);
    const groups = failedGroups(results).filter(({ members }) => members.some(isChosen));
    const print = (lines) => void process.stdout.write(`${lines.join('\n')}\n\n`);
    if (groups.length > 1)
        print(show_remark((0,report_groups/* groupsHeadline */.nz)(groups)));
    let checkout;
    for (const group of groups) {
        const logs = verbose ? Infinity : quiet && group.kind !== 'failure' ? 0 : 1;
        const shown = group.members.filter(isChosen).slice(0, logs);
        for (const test of shown)
            print(testLines({ ...test, workDir: workDirs.get(test.id) }, verbose));
        if (group.kind === 'failure') {
            const notes = failureNotes(group, shown);
            if (notes.length > 0)
                print(notes.flatMap(show_remark));
        }
        else if (group.objection)
            print(changeLines(group, []));
        else {
            const offer = await offerFor(group, results, await (checkout ??= LocalCheckout.search(project, [])), project);
            const words = ['replay', (0,util_paths/* asOperand */.s)(artifact), '--accept', group.id];
            print(offer.isPossible
                ? changeLines(group, [], (0,wording/* commandLine */.ay)((0,invocation/* invocation */.H)(), [...words, ...offer.paths]))
                : changeLines(group, [offer.note]));
        }
    }
}
function testLines(test, verbose) {
    const style = (0,terminal_style/* terminalStyle */.w)();
    const shown = { ...test, failures: test.failures.map((failure) => ({ ...failure, updatable: undefined })) };
    return (0,terminal/* isInteractive */.b4)()
        ? (0,test_report/* testReport */.PK)(shown, { ...style, verbose, commands: new next_commands/* NextCommands */._() })
        : [(0,log/* testText */.e5)(shown, style.paint)];
}
function failureNotes({ members }, shown) {
    const isShown = new Set(shown);
    const others = members
        .filter((test) => !isShown.has(test))
        .map((test) => (0,wording/* localPlace */.N$)(test, test.failures[0]?.line));
    return [
        ...(others.length > 0
            ? [`the same failure in ${(0,util_text/* plural */.LS)(others.length, 'more test')}: ${(0,util_text/* listSome */.XT)(others, show_MAX_NAMED)}`]
            : []),
        ...(members.some((test) => hasUnrecordedChange(test) && test.patch !== undefined)
            ? ["to accept this output, run git apply on the artifact's update.patch"]
            : []),
    ];
}
function show_remark(text) {
    return (0,terminal/* isInteractive */.b4)() ? (0,layout/* paragraph */.FY)(' ', text, (0,terminal_style/* terminalStyle */.w)().columns) : [`# ${(0,util_text/* oneLine */.TN)(text)}`];
}
/** The command is tried without writing. If CI was given tests that a plain run here does not find, it names them. */
async function offerFor({ members }, results, checkout, project) {
    try {
        const files = [...new Set(members.map(({ file }) => file))];
        const paths = files.every((file) => checkout.hasTest(file)) ? [] : await pathsOf(files, checkout);
        const plan = await planAccept(members, results, paths.length > 0 ? await LocalCheckout.search(project, paths) : checkout);
        return plan.size > 0
            ? { isPossible: true, paths }
            : { isPossible: false, note: 'It is already accepted here.' };
    }
    catch (error) {
        return { isPossible: false, note: `It cannot be accepted here, because ${(0,util_text/* messageOf */.bD)(error)}.` };
    }
}
/** Of many files, each folder's are named by their extension. */
async function pathsOf(names, checkout) {
    const paths = new Set();
    for (const name of names) {
        const { file, content } = await checkout.read(name);
        if (!content)
            throw new Error(`${name} does not exist`);
        const { dir, ext } = external_node_path_.parse(file);
        const local = (0,util_paths/* relativePath */.iZ)('', names.length > show_MAX_NAMED && ext ? external_node_path_.join(dir, `*${ext}`) : file);
        paths.add(local.replace(/^[-!]/, './$&'));
    }
    return [...paths];
}

;// CONCATENATED MODULE: ./build/cli/replay/index.js
// `txtest replay`: brings a failure from CI to this machine. Nothing from the bundle runs unless a flag says so.















async function replay(options) {
    if (options.accept.length > 0)
        return acceptFrom(options);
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
    if (!options.run) {
        const workDirs = tests.map(({ id, folder, workDir }) => [id, workDir && external_node_path_.join(root, folder, 'work')]);
        await showFailures(file, bundle.results, new Map(workDirs), options);
    }
    for (const { leftOut } of tests)
        if (leftOut.length > 0)
            (0,terminal/* warn */.R8)(`the bundle lacks ${(0,util_text/* listSome */.XT)(leftOut)}`);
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

/***/ 2603:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runShell)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8474);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6760);
/* harmony import */ var _util_cancel_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4431);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5298);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3506);
// Starts the shell of `--shell`, for a run and for a replay.








/** These can be told to read no start-up file, which could be the test's if HOME is. */
const QUIET_FLAGS = { bash: ['--norc', '--noprofile'], zsh: ['-f'] };
/** A terminal sends these for a key, so they are the shell's. */
const KEY_SIGNALS = ['SIGINT', 'SIGQUIT', 'SIGBREAK'];
/** This resolves to the shell's process id once it has ended. If `interrupt` aborts, the shell is hung up on. */
async function runShell(cwd, variables, interrupt) {
    const env = {
        TERM: process.env.TERM,
        HISTFILE: '',
        INPUTRC: node_os__WEBPACK_IMPORTED_MODULE_3__.devNull,
        ...Object.fromEntries(variables),
        PWD: cwd,
    };
    const restoreSignals = KEY_SIGNALS.map(ignore);
    try {
        // All that txtest has printed comes before the shell's output.
        await new Promise((resolve) => process.stdout.write(`# a shell in ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_7__/* .oneLine */ .TN)(cwd)}; leave it with exit\n`, resolve));
        if (interrupt?.aborted)
            return undefined;
        const shell = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(...chooseShell(), { cwd, env, stdio: 'inherit' });
        interrupt?.addEventListener('abort', () => {
            shell.kill('SIGHUP');
            setTimeout(() => shell.kill('SIGKILL'), _util_cancel_js__WEBPACK_IMPORTED_MODULE_5__/* .GRACE_MS */ .g3).unref();
        });
        await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(shell, 'exit');
        return shell.pid;
    }
    finally {
        for (const restore of restoreSignals)
            restore();
    }
}
/** The returned function gives the signal back to its listeners. */
function ignore(signal) {
    const listeners = process.listeners(signal);
    const nothing = () => undefined;
    process.on(signal, nothing);
    for (const listener of listeners)
        process.off(signal, listener);
    return () => {
        for (const listener of listeners)
            process.on(signal, listener);
        if (listeners.length > 0)
            process.off(signal, nothing);
    };
}
/** An absolute path, so that the test's PATH has no say. */
function chooseShell() {
    if (_util_platform_js__WEBPACK_IMPORTED_MODULE_6__/* .WINDOWS */ .C)
        return [process.env.COMSPEC ?? 'C:\\Windows\\System32\\cmd.exe', ['/d']];
    const known = [process.env.SHELL ?? '', '/bin/bash'].find((shell) => node_path__WEBPACK_IMPORTED_MODULE_4__.isAbsolute(shell) && Object.hasOwn(QUIET_FLAGS, node_path__WEBPACK_IMPORTED_MODULE_4__.basename(shell)) && node_fs__WEBPACK_IMPORTED_MODULE_2__.existsSync(shell));
    return known ? [known, QUIET_FLAGS[node_path__WEBPACK_IMPORTED_MODULE_4__.basename(known)] ?? []] : ['/bin/sh', []];
}


/***/ }),

/***/ 6777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ terminalStyle)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7336);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8565);
// The colours and the width to print with.


const MIN_COLUMNS = 40;
/** This is asked each time, because a window may be resized. */
function terminalStyle() {
    return { paint: (0,picocolors__WEBPACK_IMPORTED_MODULE_0__.createColors)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .wantsColour */ .Ml)()), columns: Math.max(MIN_COLUMNS, process.stdout.columns || 80) };
}


/***/ }),

/***/ 3290:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   II: () => (/* binding */ scriptAdder),
/* harmony export */   NS: () => (/* binding */ scriptReader),
/* harmony export */   Y1: () => (/* binding */ LinkedScripts)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
// Each failed case of a file has that file as its script. A bundle stores a large one once, and links to it after that.

/** A copy up to this size costs little more than a link. */
const SMALL_SCRIPT = 4 * 1024;
const SCRIPT_NAME = /^[^/]+\/script[^/]*$/;
/** The returned function adds a script to the tar, as a hard link if the last one of that test file was the same. */
function scriptAdder(writer) {
    const stored = new Map();
    return (name, file, script) => {
        const last = stored.get(file);
        if (script.length > SMALL_SCRIPT && last?.script.equals(script))
            return writer.addLink(name, last.name);
        stored.set(file, { name, script });
        return writer.addFile(name, script);
    };
}
/** This restores the links among a bundle's scripts. A link's target is never used as a path. */
class LinkedScripts {
    #scripts = new Map();
    /** It must see every entry, because a link may lead to the script of a test that is not restored. */
    async contentOf({ name, type, content }, isWanted) {
        const isScript = SCRIPT_NAME.test(name);
        if (type !== 'file' || !(isWanted || isScript))
            return undefined;
        const bytes = await content();
        if (isScript)
            this.#scripts.set(name, { content: bytes });
        return bytes;
    }
    has({ name, type, linkname }) {
        return type === 'link' && SCRIPT_NAME.test(name) && this.#scripts.has(linkname);
    }
    restore({ linkname }, file) {
        const script = this.#scripts.get(linkname);
        if (!script || (script.restored && tryLink(script.restored, file)))
            return;
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(file, script.content, { flag: 'wx' });
        script.restored = file;
    }
}
/** A file system may have no links, or a limit on them. */
function tryLink(target, file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.linkSync(target, file);
        return true;
    }
    catch {
        return false;
    }
}
/** The returned function reads restored scripts, and gives the cases of one file the same buffer. */
function scriptReader() {
    const known = new Map();
    return (file) => {
        const { ino, nlink } = node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file, { bigint: true });
        if (nlink < 2n)
            return node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file);
        const script = known.get(ino) ?? node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file);
        known.set(ino, script);
        return script;
    };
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


/***/ }),

/***/ 5693:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeUndone: () => (/* binding */ describeUndone),
/* harmony export */   repairInterrupted: () => (/* binding */ repairInterrupted),
/* harmony export */   undoLatest: () => (/* binding */ undoLatest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4478);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9689);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3506);
/* harmony import */ var _journal_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7789);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5032);
/* harmony import */ var _put_back_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7392);
/* harmony import */ var _replace_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(526);
// Takes back what an earlier process wrote: all of it for `txtest undo`, and the part that a kill left half done.









/** This undoes the project's latest update, and resolves to undefined if there is none. */
async function undoLatest(root) {
    for (const journal of (0,_journal_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .storedJournals */ .S9)(root)) {
        const { entries, unfinished } = await contentsOf(journal);
        const undone = undoEntries(entries, journal, unfinished?.entries ?? []);
        // What could not be written is tried again by the next undo.
        if (undone.every(({ outcome }) => outcome !== 'failed'))
            node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(journal.file);
        if (undone.length > 0)
            return undone;
    }
    return undefined;
}
/** This puts back the files of a write that a kill cut short, and resolves to a warning for each. */
async function repairInterrupted(root) {
    const warnings = [];
    // A journal that cannot be read, or that another process has just removed, must not stop this update.
    for (const journal of (0,_journal_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .storedJournals */ .S9)(root))
        warnings.push(...(await repair(journal).catch(() => [])));
    return warnings;
}
async function repair(journal) {
    if (isFinished(journal.file) || (0,_journal_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .isBeingWritten */ .Fr)(journal))
        return [];
    const { unfinished } = await contentsOf(journal);
    if (!unfinished)
        return [];
    const { entries, offset } = unfinished;
    if (entries.every((entry) => (0,_put_back_js__WEBPACK_IMPORTED_MODULE_6__/* .stateOf */ .L4)(entry) === 'written')) {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync(journal.file, _journal_js__WEBPACK_IMPORTED_MODULE_5__/* .WRITTEN */ .Sg);
        return [];
    }
    const undone = undoEntries(entries, journal, entries);
    if (undone.every(({ outcome }) => outcome !== 'failed'))
        node_fs__WEBPACK_IMPORTED_MODULE_0__.truncateSync(journal.file, offset);
    return undone
        .filter(({ outcome }) => outcome !== 'unchanged')
        .map((file) => `an earlier update was cut short: ${describeUndone(file)}`);
}
function describeUndone(undone) {
    const name = (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)('', undone.file);
    switch (undone.outcome) {
        case 'restored':
        case 'removed':
            return `${undone.outcome} ${name}`;
        case 'unchanged':
            return `${name} already has its old text`;
        case 'kept':
            return `kept ${name}, which was edited after the update${undone.copy ? `; its text before the update is in ${undone.copy}` : ''}`;
        case 'failed':
            return `${name}: ${undone.cause}`;
    }
}
async function contentsOf({ file }) {
    const { readJournal } = await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(8926)]).then(__webpack_require__.bind(__webpack_require__, 8926));
    try {
        return readJournal(file);
    }
    catch (error) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SetupError */ .w3(`cannot read the journal ${file}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}`);
    }
}
function isFinished(file) {
    const end = Buffer.alloc(_journal_js__WEBPACK_IMPORTED_MODULE_5__/* .WRITTEN */ .Sg.length);
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(file, 'r');
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(fd, end, 0, end.length, Math.max(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(fd).size - end.length));
        return end.toString() === _journal_js__WEBPACK_IMPORTED_MODULE_5__/* .WRITTEN */ .Sg;
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(fd);
    }
}
/** Only the files of `unfinished` can be half written. Any other that looks so was edited. */
function undoEntries(entries, journal, unfinished) {
    const byFile = new Map();
    for (const entry of entries) {
        const own = unfinished.includes(entry) ? entry : { ...entry, after: undefined };
        if (!byFile.get(entry.file)?.push(own))
            byFile.set(entry.file, [own]);
    }
    for (const { file } of unfinished)
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync((0,_replace_file_js__WEBPACK_IMPORTED_MODULE_7__/* .draftBeside */ .Ew)(file, journal.pid)))
            node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync((0,_replace_file_js__WEBPACK_IMPORTED_MODULE_7__/* .draftBeside */ .Ew)(file, journal.pid));
    // Backwards, so that a folder is empty by the time that the file for which it was made goes.
    return [...byFile.values()]
        .reverse()
        .map((writes, index) => undoFile(writes, `${journal.file}.${index}`))
        .reverse();
}
/** `writes` are all for one file, in order. `spare` is a private path that is free for its use. */
function undoFile(writes, spare) {
    const first = writes[0];
    const { file, before } = first;
    try {
        const isBack = () => (0,_put_back_js__WEBPACK_IMPORTED_MODULE_6__/* .stateOf */ .L4)(first) === 'unchanged';
        let hasChanged = false;
        for (const entry of writes.toReversed()) {
            if (hasChanged && isBack())
                break;
            hasChanged = ['written', 'half-written'].includes((0,_put_back_js__WEBPACK_IMPORTED_MODULE_6__/* .putBack */ .pK)(entry, `${spare}.tmp`)) || hasChanged;
        }
        if (isBack())
            return { file, outcome: !hasChanged ? 'unchanged' : before ? 'restored' : 'removed' };
        const copy = before && `${spare}${node_path__WEBPACK_IMPORTED_MODULE_1__.extname(file)}`;
        if (copy)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(copy, before, { mode: 0o600 });
        return { file, outcome: 'kept', copy };
    }
    catch (error) {
        return { file, outcome: 'failed', cause: (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error, 'cannot put it back') };
    }
}


/***/ })

};
;