export const id = 8504;
export const ids = [8504];
export const modules = {

/***/ 8504:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  patchTest: () => (/* binding */ patchTest),
  updateTest: () => (/* binding */ updateTest)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/runner/execution.js + 3 modules
var execution = __webpack_require__(5264);
// EXTERNAL MODULE: ./build/results/sanitize.js
var sanitize = __webpack_require__(186);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(4311);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
;// CONCATENATED MODULE: ./build/runner/update/pending.js


class PendingUpdate {
    #file;
    /** By absolute path. `before` is what the test first read. */
    #files = new Map();
    #source;
    #isIndivisible = false;
    constructor(file, source) {
        this.#file = file;
        this.#source = source;
        this.#files.set(file, { file, before: source, after: source });
    }
    get content() {
        const others = [...this.#files.values()].filter(({ file }) => file !== this.#file);
        return {
            source: this.#source,
            companions: new Map(others.map(({ file, after }) => [file, after])),
            originals: [...this.#files.values()].flatMap(({ before }) => before ?? []),
        };
    }
    get changes() {
        return [...this.#files.values()].filter(({ before, after }) => !isSame(before, after));
    }
    /** Some of the edits are wrong without the others. */
    get isIndivisible() {
        return this.#isIndivisible;
    }
    /** `changes` were proposed by an execution of `content`, which found its companions as in `read`. */
    add(changes, read) {
        const edits = changes.flatMap((change) => ('edits' in change ? change.edits : []));
        if (edits.length > 0) {
            const { clean, restore } = (0,encoding/* decode */.D)(this.#source);
            this.#set(this.#file, this.#source, (this.#source = restore(applyEdits(clean, edits))));
        }
        for (const change of changes) {
            if ('edits' in change)
                this.#isIndivisible ||= change.isIndivisible ?? false;
            else
                this.#set(change.file, read.get(change.file), encodedLike(read.get(change.file), change.content));
        }
    }
    #set(file, before, after) {
        this.#files.set(file, { file, before, ...this.#files.get(file), after });
    }
}
/** Every byte outside the edits is kept. */
function applyEdits(source, edits) {
    const parts = [];
    let kept = 0;
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
        const between = source.subarray(kept, start);
        // Every edit starts a line, which after a last line without a newline takes one.
        parts.push(between, between.length > 0 && between.at(-1) !== bytes.LF ? Buffer.of(bytes.LF) : bytes/* EMPTY */.wg, text);
        kept = Math.max(kept, end);
    }
    return Buffer.concat([...parts, source.subarray(kept)]);
}
/** A file keeps its encoding and line endings, unless the new text brings its own. */
function encodedLike(old, text) {
    return text && old && (0,encoding/* decodeIfText */.r)(text).clean.equals(text) ? (0,encoding/* decodeIfText */.r)(old).restore(text) : text;
}
function isSame(a, b) {
    return a && b ? a.equals(b) : a === b;
}

;// CONCATENATED MODULE: ./build/runner/update/converge.js
// Finds the expected text with which a test passes. No file is changed.



/** A section can be the input of a later command, so one change may cause another. */
const MAX_ROUNDS = 5;
const INTERRUPTED = 'the run was interrupted';
const TOO_LARGE = { refusal: 'the file would be larger than txtest reads', isTooLarge: true };
/** Runs the test, accepting output, until an execution has nothing to accept. */
async function converge(run, test, file, source, maxBytes = files/* MAX_FILE */.SG) {
    const pending = new PendingUpdate(file, source);
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const execution = await run.execute(test, pending.content, {
            accept: true,
            maxBytes,
        });
        const { accepted = [], read = new Map(), largest = 0 } = execution.updates ?? {};
        const refusal = refusalFor(run, execution) ?? execution.updates?.unsound;
        if (accepted.length === 0 && largest <= maxBytes && (round === 0 || !refusal))
            return { pending, execution };
        await run.workDirs.discard(execution.workDir);
        if (largest > maxBytes)
            return TOO_LARGE;
        // A failure may only come of a section that this round has corrected, so it counts once nothing changes.
        if (accepted.length === 0 || execution.cancelled)
            return { refusal: refusal ?? INTERRUPTED };
        pending.add(accepted, read);
        if (pending.changes.length === 0)
            break;
        if (pending.changes.some(({ after }) => after && after.length > maxBytes))
            return TOO_LARGE;
    }
    return {
        refusal: 'the output changes from run to run, or two checks want different text in one place; use a wildcard for the part that changes, as with match and [..], or a normalize rule',
    };
}
function refusalFor({ redactor }, { failures: [failure], cancelled }) {
    if (!failure)
        return cancelled ? INTERRUPTED : undefined;
    const { source = 'its start', message } = (0,sanitize/* cleanFailure */.A)({ ...failure, evidence: undefined }, redactor);
    return `the test would still fail at \`${source}\`: ${message}`;
}

// EXTERNAL MODULE: ./build/select/select.js + 3 modules
var select_select = __webpack_require__(5533);
;// CONCATENATED MODULE: ./build/runner/update/sharers.js
// Finds the other tests that may read a file which an update would change, whether they are selected or not.




const indexes = new WeakMap();
/** It errs towards too many: only running a test shows what it reads. */
async function possibleSharers(run, test, file, changes) {
    const found = [...(test.family ?? [])];
    const folder = external_node_path_.dirname(file);
    for (const { file: companion } of changes.filter((change) => change.file !== file)) {
        const index = await indexFor(run, test, file);
        const name = external_node_path_.basename(companion);
        // A companion's name is a test's, and then an extension, a revision or a variation.
        const stems = [...name.matchAll(/[.(]|$/g)].map(({ index: end }) => name.slice(0, end));
        // A namesake in another folder has its own companion, unless they are kept in a place apart.
        const top = (0,paths/* ancestors */.T1)(folder).find((above) => companion.startsWith(above + external_node_path_.sep)) ?? '';
        const isNear = ({ source }) => typeof source === 'string' &&
            (top === folder ? external_node_path_.dirname(source) === folder : source.startsWith(top + external_node_path_.sep));
        for (const stem of stems)
            found.push(...(index.get(stem) ?? []).filter(isNear), ...(index.get(external_node_path_.join(external_node_path_.dirname(companion), stem)) ?? []));
    }
    return [...new Map(found.map((other) => [other.id, other])).values()].filter(({ id }) => id !== test.id);
}
/** Without a configuration that lists them, the tests are taken to be the files like this one in its folder. */
function indexFor(run, test, file) {
    const isListed = Boolean(test.suite?.options.paths.length);
    const key = isListed ? '' : external_node_path_.join(external_node_path_.dirname(file), `*${external_node_path_.extname(file)}`);
    const known = indexes.get(run.selected) ?? new Map();
    const index = known.get(key) ?? buildIndex(run, isListed ? [] : siblingsOf(file));
    indexes.set(run.selected, known.set(key, index));
    return index;
}
function siblingsOf(file) {
    const entries = external_node_fs_.readdirSync(external_node_path_.dirname(file), { withFileTypes: true });
    return entries
        .filter((entry) => entry.isFile() && external_node_path_.extname(entry.name) === external_node_path_.extname(file))
        .map(({ name }) => external_node_path_.join(external_node_path_.dirname(file), name));
}
async function buildIndex({ options, selected }, paths) {
    // A suite that yields no test here, as in a sparse checkout, has nothing to break.
    const others = await (0,select_select/* selectTests */.M)({ ...options, paths, filter: undefined, quarantine: [] }, {}).then(({ tests }) => tests, () => []);
    const chosen = new Set(selected.map(({ source }) => source));
    const index = new Map();
    for (const test of [
        ...selected,
        ...others.filter(({ source }) => !chosen.has(source)),
        ...selected.flatMap(({ family = [] }) => family),
    ]) {
        if (typeof test.source !== 'string')
            continue;
        const { dir, name } = external_node_path_.parse(test.source);
        const { expected } = test.suite?.options ?? options;
        const keys = [
            test.source,
            name,
            ...(expected ? [external_node_path_.resolve(dir, expected.split('{}').join(name))] : []),
        ];
        for (const key of keys)
            if (!index.get(key)?.push(test))
                index.set(key, [test]);
    }
    return index;
}

;// CONCATENATED MODULE: ./build/runner/update/conflict.js





/** Why the update must not be made, if a test that passes now would then fail, whether it is selected or not. */
async function variantConflict(run, test, file, pending) {
    const { changes } = pending;
    for (const other of await possibleSharers(run, test, file, changes)) {
        if (typeof other.source !== 'string' || run.interrupt.aborted)
            continue;
        const profile = await run.profileOf(other).catch(util_text/* messageOf */.bD);
        if (typeof profile === 'string')
            return `${other.id} shares the file, and cannot be run: ${profile}`;
        const own = changes.find((change) => change.file === other.source);
        const source = own?.before ?? (await (0,files/* readFile */.TA)(other.source, other.path).catch(() => undefined));
        if (!source)
            continue;
        const execute = async (side) => {
            const companions = new Map(changes.map((change) => [change.file, change[side]]));
            const execution = await run.execute(other, {
                source: own?.[side] ?? source,
                companions,
            });
            await run.workDirs.discard(execution.workDir);
            return execution;
        };
        const updated = await execute('after');
        if ((0,execution/* executionStatus */.Fn)(updated) === 'not-run' && !run.interrupt.aborted)
            return `${other.id} may share the file, and cannot be run: ${updated.cancelReason ?? ''}`;
        const isAffected = own ?? changes.some((change) => updated.updates?.read.has(change.file));
        if (isAffected &&
            (0,execution/* executionStatus */.Fn)(updated) === 'failed' &&
            (0,execution/* executionStatus */.Fn)(await execute('before')) !== 'failed')
            return `${other.id} would then fail`;
    }
    return run.interrupt.aborted ? INTERRUPTED : undefined;
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(1318);
;// CONCATENATED MODULE: ./build/runner/update/file-diff.js
// The lines that an update changes in one file. Both the patch and the review suggestion are made from this.


/** Beyond this the files are too different to be worth aligning. */
const MAX_EDITS = 1000;
function diffFile(name, { before, after }) {
    const [oldLines, newLines] = [(0,bytes/* splitLines */.uz)(before), (0,bytes/* splitLines */.uz)(after)];
    const mayAlign = Math.abs(oldLines.length - newLines.length) <= MAX_EDITS;
    const runs = mayAlign ? (0,array/* diffArrays */.E)(oldLines, newLines, { maxEditLength: MAX_EDITS }) : undefined;
    const replacements = runs
        ? []
        : [{ at: 0, count: oldLines.length, added: newLines }];
    let at = 0;
    for (const { added, removed, count, value } of runs ?? []) {
        if (added || removed) {
            let last = replacements.at(-1);
            if (!last || last.at + last.count !== at)
                replacements.push((last = { at, count: 0, added: [] }));
            if (added)
                last.added = value;
            else
                last.count += count;
        }
        if (!added)
            at += count;
    }
    return { name, kind: before && after ? 'changed' : after ? 'new' : 'deleted', oldLines, replacements };
}
/** A suggestion must replace something, so an insertion takes in the line before it, or at the start the one after. */
function suggestedEdits({ oldLines, replacements }) {
    const bare = (lines) => lines.map((line) => line.replace(/\r?\n$/, ''));
    return replacements.map(({ at, count, added }) => {
        const start = count > 0 ? at : Math.max(0, at - 1);
        const removed = oldLines.slice(start, start + Math.max(1, count));
        const lines = count > 0 ? added : at > 0 ? [...removed, ...added] : [...added, ...removed];
        return { line: start + 1, removed: bare(removed), added: bare(lines) };
    });
}

;// CONCATENATED MODULE: ./build/runner/update/patch.js
// Writes the change to a file as `git apply` takes it.

const CONTEXT = 3;
function gitPatch(diff) {
    const { name, kind } = diff;
    const [a, b] = [gitPath(`a/${name}`), gitPath(`b/${name}`)];
    const body = hunks(diff);
    const mode = kind === 'changed' ? '' : `${kind} file mode 100644\n`;
    const names = `--- ${kind === 'new' ? '/dev/null' : a}\n+++ ${kind === 'deleted' ? '/dev/null' : b}\n`;
    return `diff --git ${a} ${b}\n${mode}${body && names}${body}`;
}
function hunks({ oldLines, replacements }) {
    // Only a file's last line can lack its newline.
    const rows = (sign, lines) => lines.length === 0
        ? ''
        : sign + lines.join(sign) + (lines.at(-1)?.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
    const range = (start, count) => `${count === 0 ? start : start + 1},${count}`;
    let text = '';
    let body = '';
    /** Where the hunk starts, how far it has come, and how many lines the file has gained before it and so far. */
    let [start, reached, gainedBefore, gained] = [0, 0, 0, 0];
    for (const [index, { at, count, added }] of replacements.entries()) {
        if (body === '')
            [start, reached, gainedBefore] = [Math.max(0, at - CONTEXT), Math.max(0, at - CONTEXT), gained];
        body +=
            rows(' ', oldLines.slice(reached, at)) + rows('-', oldLines.slice(at, at + count)) + rows('+', added);
        reached = at + count;
        gained += added.length - count;
        if ((replacements[index + 1]?.at ?? Infinity) - reached <= 2 * CONTEXT)
            continue;
        const after = oldLines.slice(reached, reached + CONTEXT);
        const length = reached + after.length - start;
        text += `@@ -${range(start, length)} +${range(start + gainedBefore, length + gained - gainedBefore)} @@\n${body}${rows(' ', after)}`;
        body = '';
    }
    return text;
}
function gitPath(name) {
    if (/^[!#-[\]-~]+$/.test(name))
        return name;
    const octal = (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
    return `"${(0,bytes/* toBytes */.ZJ)(name)
        .toString('latin1')
        .replace(/[^ !#-[\]-~]/g, octal)}"`;
}

// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
;// CONCATENATED MODULE: ./build/runner/update/write.js
// Writes an update to disk, all of it or none, and never over an edit that someone made meanwhile.





/** Returns why not. A new file gets the owner of `testFile`, as root must give it in someone else's checkout. */
function writeChanges(changes, testFile, history) {
    const staged = [];
    const madeFolders = [];
    try {
        // Each is written beside its place first, so that a crash or a full disk leaves the old one whole.
        for (const [index, change] of changes.entries()) {
            const { file, before, after } = change;
            const old = external_node_fs_.statSync(file, { throwIfNoEntry: false });
            const target = old && before && after ? external_node_fs_.realpathSync(file) : file;
            const entry = { ...change, target };
            staged.push(entry);
            if (!after)
                continue;
            const owner = old ?? external_node_fs_.statSync(testFile);
            for (const folder of (0,paths/* ancestors */.T1)(external_node_path_.dirname(target))
                .filter((above) => !external_node_fs_.existsSync(above))
                .reverse()) {
                external_node_fs_.mkdirSync(folder);
                madeFolders.push(folder);
                giveTo(owner, folder);
            }
            entry.temporary = external_node_path_.join(external_node_path_.dirname(target), `.txtest-${process.pid}-${index}.tmp`);
            external_node_fs_.writeFileSync(entry.temporary, after, { mode: old?.mode });
            const isGiven = giveTo(owner, entry.temporary);
            if (old)
                external_node_fs_.chmodSync(entry.temporary, old.mode);
            entry.inPlace = old && (!isGiven || old.nlink > 1);
            if (entry.inPlace)
                external_node_fs_.accessSync(target, external_node_fs_.constants.W_OK);
        }
        const edited = staged.find((entry) => wasEdited(entry, history));
        if (edited)
            return `${external_node_path_.basename(edited.file)} was changed during the run`;
        for (const { file, after, target, temporary, inPlace } of staged) {
            if (!temporary || !after)
                external_node_fs_.rmSync(target);
            else if (inPlace)
                external_node_fs_.writeFileSync(target, after);
            else
                external_node_fs_.renameSync(temporary, target);
            history.written.set(file, after);
        }
        madeFolders.length = 0;
        return undefined;
    }
    catch (error) {
        return (0,errors/* causeOf */.rl)(error, 'the file cannot be written');
    }
    finally {
        for (const { temporary } of staged)
            if (temporary && external_node_fs_.existsSync(temporary))
                external_node_fs_.rmSync(temporary);
        for (const folder of madeFolders.reverse())
            if (external_node_fs_.readdirSync(folder).length === 0)
                external_node_fs_.rmdirSync(folder);
    }
}
/** An edit may have come even before the test read the file, and then only its time shows it. */
function wasEdited({ file, before }, { since, written }) {
    const stats = external_node_fs_.statSync(file, { throwIfNoEntry: false });
    const content = stats && external_node_fs_.readFileSync(file);
    if (!isSame(content, before))
        return true;
    if (written.has(file))
        return !isSame(content, written.get(file));
    // A time in the future is from another machine's clock.
    return stats !== undefined && stats.mtimeMs > since && stats.mtimeMs < Date.now() + 1;
}
/** False if this user may not. */
function giveTo({ uid, gid }, file) {
    const now = external_node_fs_.statSync(file);
    try {
        if (now.uid !== uid || now.gid !== gid)
            external_node_fs_.chownSync(file, uid, gid);
        return true;
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./build/runner/update/index.js
// The update pipeline. A format proposes changes (runtime/updates.ts), the test converges on them, other tests may
// object, and only then are they written, or made into a patch and a suggestion.








/** A larger patch is of no use to a reviewer, and would weigh on every results file. */
const MAX_PATCHED = 4 * 1024 * 1024;
/** `file` is the test's absolute path, and `source` what it contains. */
async function updateTest(run, test, file, source) {
    const planned = await planUpdate(run, test, file, source);
    if ('refusal' in planned)
        return planned;
    const { pending, execution } = planned;
    if (pending.changes.length === 0)
        return { execution };
    const refusal = writeChanges(pending.changes, file, run.history);
    if (!refusal)
        return { execution, written: pending.content.source };
    await run.workDirs.discard(execution.workDir);
    return { refusal };
}
/** Works out what `updateTest` would do, and changes nothing. */
async function patchTest(run, test, file, source, failed) {
    if ((failed.updates?.largest ?? 0) > MAX_PATCHED)
        return {};
    const planned = await planUpdate(run, test, file, source, MAX_PATCHED);
    // Too large for a patch is no reason for `update` to refuse.
    if ('refusal' in planned)
        return planned.isTooLarge ? {} : planned;
    await run.workDirs.discard(planned.execution.workDir);
    const { changes, isIndivisible } = planned.pending;
    const nameOf = (change) => external_node_path_.posix.join(external_node_path_.posix.dirname(test.file), (0,paths/* relativePath */.iZ)(external_node_path_.dirname(file), change.file));
    if (changes.length === 0 || !changes.every((change) => canPatch(nameOf(change), change)))
        return {};
    const diffs = changes.map((change) => diffFile(nameOf(change), change));
    const own = changes.every((change) => change.file === file) ? diffs[0] : undefined;
    const suggestion = own && { edits: suggestedEdits(own), indivisible: isIndivisible || undefined };
    return {
        proposed: {
            patch: diffs.map(gitPatch).join(''),
            patchedFiles: own ? undefined : diffs.map(({ name }) => name),
            suggestion,
        },
    };
}
async function planUpdate(run, test, file, source, maxBytes) {
    const converged = await converge(run, test, file, source, maxBytes);
    if ('refusal' in converged || converged.pending.changes.length === 0)
        return converged;
    const refusal = await variantConflict(run, test, file, converged.pending);
    if (!refusal)
        return converged;
    await run.workDirs.discard(converged.execution.workDir);
    return { refusal };
}
/** Git would refuse the whole patch for one file that is a link or is outside the repository. */
function canPatch(name, { file, before, after }) {
    const isLink = external_node_fs_.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
    return (!name.startsWith('../') && !isLink && Math.max(before?.length ?? 0, after?.length ?? 0) <= MAX_PATCHED);
}


/***/ }),

/***/ 1318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3102);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ }),

/***/ 3102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
