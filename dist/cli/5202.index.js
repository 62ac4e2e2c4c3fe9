"use strict";
exports.id = 5202;
exports.ids = [5202];
exports.modules = {

/***/ 5848:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ne: () => (/* binding */ changedFile),
  hd: () => (/* binding */ fileDigest),
  ZM: () => (/* binding */ splicedFile)
});

// UNUSED EXPORTS: CONTEXT

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/line-index.js
var line_index = __webpack_require__(3742);
// EXTERNAL MODULE: ./build/util/once-per.js
var once_per = __webpack_require__(9454);
// EXTERNAL MODULE: ./build/results/changes/align.js
var align = __webpack_require__(6858);
;// CONCATENATED MODULE: ./build/results/changes/margins.js
// Finds what a format puts before each line of expected text, which is no part of that text.


const PROMPT = /^([ \t>]*)\$\s/;
const MARKER = /^-- (.+) --\r?\n$/;
const MAX_READ = 300;
/** In a transcript, output has the indent of the `$` above it. In a script, a quoted section has `>`. */
function marginRule(format, source) {
    if (format === 'cram' || format === 'markdown')
        return (line) => PROMPT.exec(line)?.[1];
    if (format !== 'txtar')
        return undefined;
    return (line) => {
        const name = MARKER.exec(line)?.[1]?.trim();
        return name === undefined ? undefined : quotedNames(source).has(name) ? '>' : '';
    };
}
function marginBefore(source, offset, rule) {
    for (let end = offset; end > 0;) {
        const start = (0,util_bytes/* lineStart */.PT)(source, end - 1);
        const margin = rule(source.toString('utf8', start, Math.min(end, start + MAX_READ)));
        if (margin !== undefined)
            return margin;
        end = start;
    }
    return undefined;
}
const quotedNames = (0,once_per/* oncePer */.P)((source) => {
    const lines = source.toString().match(/(?<=^[ \t]*unquote ).*/gm) ?? [];
    return new Set(lines.flatMap((line) => line.replaceAll('$WORK/', '').trim().split(/\s+/)));
});

;// CONCATENATED MODULE: ./build/results/changes/record.js
// Works out the hunks by which one content of a file becomes another.






const CONTEXT = 3;
/** Beyond this the texts are too different to be worth aligning. */
const MAX_EDITS = 1000;
/** A checkout on Windows may have other line endings, and the same digest. */
const fileDigest = (0,once_per/* oncePer */.P)((content) => (0,external_node_crypto_.createHash)('sha256')
    .update((0,util_bytes/* replaceBytes */.kS)(content, '\r\n', '\n'))
    .digest('hex')
    .slice(0, 32));
/** `file` is the name to record, and undefined stands for no file. */
function changedFile(file, before, after, settings = {}) {
    const old = before ?? util_bytes/* EMPTY */.wg;
    return {
        ...splicedFile(file, old, [{ start: 0, end: old.length, text: after ?? util_bytes/* EMPTY */.wg }], settings),
        kind: before && after ? 'changed' : after ? 'new' : 'deleted',
        digest: before && fileDigest(before),
    };
}
/** This takes time for the splices alone, which are in order, however large the rest of the file is. */
function splicedFile(file, old, splices, { format } = {}) {
    const rule = marginRule(format, old);
    const hunks = splices.flatMap((splice) => hunksOf(old, narrowed(old, splice), rule));
    return { file, kind: 'changed', digest: fileDigest(old), hunks };
}
/** Without the lines at either end that stay the same. */
function narrowed(old, { start, end, text }) {
    const most = Math.min(end - start, text.length);
    let [head, tail] = [0, 0];
    while (head < most && old[start + head] === text[head])
        head++;
    head = (0,util_bytes/* lineStart */.PT)(text, head);
    while (tail < most - head && old[end - tail - 1] === text[text.length - tail - 1])
        tail++;
    const startsLine = (bytes, at, first) => at === first || bytes[at - 1] === util_bytes.LF;
    while (tail > 0 &&
        !(startsLine(old, end - tail, start + head) && startsLine(text, text.length - tail, head)))
        tail--;
    return { start: start + head, end: end - tail, text: text.subarray(head, text.length - tail) };
}
function hunksOf(old, { start, end, text }, rule) {
    let [from, to] = [start, end];
    for (let count = 0; count < CONTEXT; count++)
        [from, to] = [from && (0,util_bytes/* lineStart */.PT)(old, from - 1), (0,util_bytes/* lineEnd */.kd)(old, to)];
    const lines = (0,util_bytes/* splitLines */.uz)(old.subarray(from, to));
    const first = (0,util_bytes/* countNewlines */.Dn)(old, from, start);
    const oldLines = lines.slice(first, lines.length - (0,util_bytes/* splitLines */.uz)(old.subarray(end, to)).length);
    const firstLine = (0,line_index/* lineAt */.m)(old, from);
    let margin = rule && marginBefore(old, start, rule);
    let searched = 0;
    return replacements(oldLines, (0,util_bytes/* splitLines */.uz)(text)).map(({ at, count, added }) => {
        for (; rule && searched < at; searched++)
            margin = rule(oldLines[searched] ?? '') ?? margin;
        const place = first + at;
        const removed = lines.slice(place, place + count);
        const isUnended = removed.at(-1)?.endsWith('\n') === false;
        return {
            line: firstLine + place,
            removed,
            added,
            before: lines.slice(Math.max(0, place - CONTEXT), place),
            after: lines.slice(place + count, place + count + CONTEXT),
            margin: isUnended ? margin : margin || undefined,
            encoding: ENCODINGS[old.toString('hex', 0, 2)],
        };
    });
}
const ENCODINGS = { fffe: 'utf-16le', feff: 'utf-16be' };
function replacements(oldLines, newLines) {
    if (oldLines.length + newLines.length === 0)
        return [];
    const mayAlign = Math.abs(oldLines.length - newLines.length) <= MAX_EDITS;
    const runs = mayAlign ? (0,align/* alignItems */.m)(oldLines, newLines, MAX_EDITS) : undefined;
    if (!runs)
        return [{ at: 0, count: oldLines.length, added: newLines }];
    const found = [];
    let [at, taken] = [0, 0];
    for (const { added, removed, count } of runs) {
        if (added || removed) {
            let last = found.at(-1);
            if (!last || last.at + last.count !== at)
                found.push((last = { at, count: 0, added: [] }));
            if (added)
                for (const line of newLines.slice(taken, taken + count))
                    last.added.push(line);
            else
                last.count += count;
        }
        if (!added)
            at += count;
        if (!removed)
            taken += count;
    }
    return found;
}


/***/ }),

/***/ 7351:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ writeChanges)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9118);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5032);
/* harmony import */ var _put_back_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7392);
/* harmony import */ var _replace_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(526);
// The one writer of users' tests. It writes all the files of a change or none, never over an edit that someone made
// meanwhile, and only once its journal has what they contained.








const journals = new Map();
/** A new file gets the owner of `testFile`, as root must give it in someone else's checkout. */
function writeChanges(wanted, testFile, history) {
    try {
        // Another test that shares the file may have wanted the same text.
        const changes = wanted.filter(({ file, after }) => !(history.written.has(file) && (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .isSame */ .Ft)((0,_put_back_js__WEBPACK_IMPORTED_MODULE_6__/* .contentOf */ .$E)(file), after)));
        const edited = changes.find((change) => wasEdited(change, history));
        if (edited)
            return { isWritten: false, refusal: `${node_path__WEBPACK_IMPORTED_MODULE_1__.basename(edited.file)} was changed during the run` };
        if (changes.length > 0)
            writeAll(changes, testFile, history.root);
    }
    catch (error) {
        return { isWritten: false, refusal: (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error, 'the file cannot be written') };
    }
    for (const { file, after } of wanted)
        history.written.set(file, after);
    return { isWritten: true };
}
function writeAll(changes, testFile, root) {
    const journal = journals.get(root) ?? new _journal_js__WEBPACK_IMPORTED_MODULE_5__/* .Journal */ .CQ(root);
    const entries = changes.map((change) => entryFor(change, testFile));
    const draft = (0,_util_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withCause */ .wD)('the journal for txtest undo cannot be written', () => journal.begin(entries));
    // If the files cannot be put back, this journal must end with their entries, for the next run to find.
    journals.delete(root);
    try {
        for (const [index, entry] of entries.entries())
            write(entry, changes[index]?.after, draft);
        journal.commit(entries);
    }
    catch (error) {
        (0,_util_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withCause */ .wD)('a file is half updated, and txtest undo will put it back', () => {
            for (const entry of entries.toReversed())
                (0,_put_back_js__WEBPACK_IMPORTED_MODULE_6__/* .putBack */ .pK)(entry, draft);
        });
        journal.abandon();
        journals.set(root, journal);
        throw error;
    }
    journals.set(root, journal);
}
function entryFor({ file, before, after }, testFile) {
    const old = before && node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file);
    const { uid, gid } = old ?? node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(testFile);
    const isLink = !(before && after) && isSymbolicLink(file);
    return {
        file: before && after ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(file) : file,
        before,
        link: isLink ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync(file) : undefined,
        afterDigest: (0,_journal_js__WEBPACK_IMPORTED_MODULE_5__/* .contentDigest */ .eZ)(after),
        after: old && (0,_replace_file_js__WEBPACK_IMPORTED_MODULE_7__/* .mustOverwrite */ .xO)(old) ? after : undefined,
        folders: after ? (0,_replace_file_js__WEBPACK_IMPORTED_MODULE_7__/* .missingFolders */ .KY)(file) : [],
        uid,
        gid,
        mode: old?.mode,
    };
}
function isSymbolicLink(file) {
    const hasFolder = (0,_util_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statFile */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file))?.isDirectory() ?? false;
    return hasFolder && node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() === true;
}
function write(entry, content, draft) {
    if (!content)
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(entry.file);
    else if (entry.after) {
        (0,_replace_file_js__WEBPACK_IMPORTED_MODULE_7__/* .checkRoom */ .kX)(entry.file, content);
        (0,_replace_file_js__WEBPACK_IMPORTED_MODULE_7__/* .overwriteFile */ .KS)(entry.file, content);
    }
    else {
        (0,_replace_file_js__WEBPACK_IMPORTED_MODULE_7__/* .makeFoldersFor */ .zQ)(entry.file, entry);
        (0,_replace_file_js__WEBPACK_IMPORTED_MODULE_7__/* .replaceFile */ .fR)(entry.file, content, entry, draft);
    }
}
/** An edit may have come even before the test read the file, and then only its time shows it. */
function wasEdited({ file, before }, { since, written }) {
    const content = (0,_put_back_js__WEBPACK_IMPORTED_MODULE_6__/* .contentOf */ .$E)(file);
    if (!(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .isSame */ .Ft)(content, before))
        return true;
    if (written.has(file))
        return !(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .isSame */ .Ft)(content, written.get(file));
    const changedAt = content ? node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file).mtimeMs : 0;
    // A time in the future is from another machine's clock.
    return changedAt > since && changedAt < Date.now() + 1;
}


/***/ }),

/***/ 7789:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fr: () => (/* binding */ isBeingWritten),
/* harmony export */   JU: () => (/* binding */ journalFolders),
/* harmony export */   S9: () => (/* binding */ storedJournals),
/* harmony export */   Wf: () => (/* binding */ newJournalFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _config_cache_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6494);
/* harmony import */ var _results_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5073);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9689);
// Where the journals of updates are kept: for this user alone, outside the checkout, and only the latest.






const LIMITS = { files: 50, bytes: 256 * 1024 * 1024, ageMs: 30 * 24 * 60 * 60 * 1000 };
/** A write takes milliseconds, and a run hours at most. */
const MAX_PAUSE_MS = { inWrite: 60 * 1000, inRun: 24 * 60 * 60 * 1000 };
const OTHERS_MAY_ENTER = 0o077;
const OTHERS_MAY_WRITE = 0o002;
const IN_CACHE = 'undo';
const JOURNAL_NAME = /^(\d+)-(\d+)-(\w+)\.jsonl$/;
/** The first is in the user's cache. The second is for a user who has none, or whose cache is full. */
function journalFolders() {
    const inTemp = node_path__WEBPACK_IMPORTED_MODULE_2__.join(node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir(), `txtest-undo-${process.geteuid?.() ?? 0}`);
    // A relative cache would be in the checkout.
    if (process.env.XDG_CACHE_HOME && !node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute(process.env.XDG_CACHE_HOME))
        return [inTemp];
    try {
        return [node_path__WEBPACK_IMPORTED_MODULE_2__.join((0,_config_cache_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheFolder */ .n)(), IN_CACHE), inTemp];
    }
    catch {
        // A user of a container may have no home at all.
        return [inTemp];
    }
}
/** This makes the folder and room in it, and names a new journal there for the project at `root`. */
function newJournalFile(folder, root) {
    // These are the cache, txtest's folder and this one. A home that does not exist is not ours to make.
    for (const each of (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestors */ .T1)(folder).slice(0, 3).reverse()) {
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(each))
            continue;
        // Under sudo, a folder of root's in the user's cache would keep the user's own journals out.
        if (node_path__WEBPACK_IMPORTED_MODULE_2__.basename(folder) === IN_CACHE && !mayMakeIn(node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(node_path__WEBPACK_IMPORTED_MODULE_2__.dirname(each))))
            break;
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(each, { mode: 0o700, recursive: true });
    }
    if (!isPrivate(folder))
        throw new Error(`${folder} is not a folder of this user's alone`);
    removeOld(folder);
    return node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, `${Date.now()}-${process.pid}-${(0,_results_digest_js__WEBPACK_IMPORTED_MODULE_4__.digest)(root)}.jsonl`);
}
/** These are the journals of the project at `root`, the latest first. */
function storedJournals(root) {
    const key = (0,_results_digest_js__WEBPACK_IMPORTED_MODULE_4__.digest)(root);
    return journalFolders()
        .filter(isPrivate)
        .flatMap((folder) => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder).flatMap((name) => {
        const [, time, pid, project] = JOURNAL_NAME.exec(name) ?? [];
        return project === key ? { file: node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name), pid: Number(pid), time: Number(time) } : [];
    }))
        .sort((a, b) => b.time - a.time);
}
/** A journal says which files to write, so nobody else may have been able to make it. */
function isPrivate(folder) {
    try {
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(folder);
        return stats.isDirectory() && isOwn(stats) && (!process.geteuid || (stats.mode & OTHERS_MAY_ENTER) === 0);
    }
    catch {
        return false;
    }
}
function mayMakeIn(stats) {
    return isOwn(stats) || (stats.mode & OTHERS_MAY_WRITE) !== 0;
}
function isOwn({ uid }) {
    return uid === (process.geteuid?.() ?? uid);
}
/** The journal of an update that is still going on stays. */
function removeOld(folder) {
    const files = node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder).flatMap((name) => {
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name), { throwIfNoEntry: false });
        return stats?.isFile() ? { name, size: stats.size, ageMs: Date.now() - stats.mtimeMs } : [];
    });
    let bytes = 0;
    for (const [index, { name, size, ageMs }] of files.sort((a, b) => a.ageMs - b.ageMs).entries()) {
        bytes += size;
        const isOver = index + 1 >= LIMITS.files || bytes > LIMITS.bytes || ageMs > LIMITS.ageMs;
        if (isOver && !isAtWork(Number(name.split('-')[1]), ageMs, MAX_PAUSE_MS.inRun))
            node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name), { force: true });
    }
}
/** This tells whether the process of an unfinished journal may still be writing its files. */
function isBeingWritten({ file, pid }) {
    return isAtWork(pid, Date.now() - node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file).mtimeMs, MAX_PAUSE_MS.inWrite);
}
/** The id alone does not tell: ids are used again, and in a container every run has the same. */
function isAtWork(pid, idleMs, maxIdleMs) {
    if (idleMs > (pid === process.pid ? Math.min(maxIdleMs, process.uptime() * 1000) : maxIdleMs))
        return false;
    try {
        return pid > 0 && process.kill(pid, 0);
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 5032:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CQ: () => (/* binding */ Journal),
/* harmony export */   Sg: () => (/* binding */ WRITTEN),
/* harmony export */   eZ: () => (/* binding */ contentDigest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var _journal_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7789);
// The record of what an update is about to write, from which it can be put back. It is a line of JSON for each set of
// files that change together, and after each a line that says that they were all written.



const WRITTEN = '"written"\n';
function contentDigest(content) {
    return content && (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(content).digest('hex');
}
/** One process has one journal, so `undo` takes back the whole of a run, a review, or a test file of the library. */
class Journal {
    #root;
    /** The journal has the first content of these, which is all that `undo` needs, however many cases then change it. */
    #known = new Map();
    #file;
    #size = 0;
    constructor(root) {
        this.#root = root;
    }
    /** This records the entries, and returns a path for drafts. It throws if there is nowhere to record them. */
    begin(entries) {
        const isKnown = ({ file, before, after }) => !after && this.#known.has(file) && this.#known.get(file) === contentDigest(before);
        const files = entries.map((entry) => ({
            ...entry,
            before: isKnown(entry) ? true : entry.before?.toString('base64'),
            after: entry.after?.toString('base64'),
        }));
        const line = `${JSON.stringify({ version: 1, files })}\n`;
        if (this.#file && node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(this.#file))
            this.#append(this.#file, line);
        else
            this.#start(entries, line);
        return `${this.#file ?? ''}.tmp`;
    }
    commit(entries) {
        if (!this.#file)
            return;
        node_fs__WEBPACK_IMPORTED_MODULE_1__.appendFileSync(this.#file, WRITTEN);
        this.#size = node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(this.#file).size;
        for (const { file, afterDigest } of entries)
            this.#known.set(file, afterDigest);
    }
    /** This forgets the entries since the last commit, whose files are as they were. */
    abandon() {
        if (this.#file && this.#size > 0)
            node_fs__WEBPACK_IMPORTED_MODULE_1__.truncateSync(this.#file, this.#size);
        else if (this.#file)
            node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(this.#file, { force: true });
    }
    #start(entries, line) {
        if (this.#known.size > 0) {
            // An undo has taken the journal away while this process ran.
            this.#known.clear();
            this.begin(entries);
            return;
        }
        this.#size = 0;
        const errors = [];
        for (const folder of (0,_journal_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .journalFolders */ .JU)()) {
            try {
                this.#append((this.#file = (0,_journal_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .newJournalFile */ .Wf)(folder, this.#root)), line);
                return;
            }
            catch (error) {
                errors.push(error);
            }
        }
        throw errors.at(-1);
    }
    #append(file, line) {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1__.appendFileSync(file, line, { mode: 0o600 });
        }
        catch (error) {
            this.abandon();
            throw error;
        }
    }
}


/***/ }),

/***/ 7392:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   L4: () => (/* binding */ stateOf),
/* harmony export */   pK: () => (/* binding */ putBack)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9118);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5032);
/* harmony import */ var _replace_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(526);
// Gives a file the content that it had before a write, unless someone has edited it since.






/** Undefined stands for no file. */
function contentOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file);
    }
    catch (error) {
        if (['ENOENT', 'ENOTDIR'].includes((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errnoName */ .gh)(error) ?? ''))
            return undefined;
        throw error;
    }
}
function stateOf({ file, before, after, afterDigest }) {
    if ((0,_util_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(file)?.isDirectory())
        return 'edited';
    const content = contentOf(file);
    if ((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .isSame */ .Ft)(content, before))
        return 'unchanged';
    if ((0,_journal_js__WEBPACK_IMPORTED_MODULE_4__/* .contentDigest */ .eZ)(content) === afterDigest)
        return 'written';
    // Overwriting only lengthens a file, until its last step.
    const isMixed = content &&
        before &&
        after &&
        content.length >= before.length &&
        content.every((byte, at) => byte === before[at] || byte === after[at]);
    return isMixed ? 'half-written' : 'edited';
}
/** It returns the state in which it found the file. The folders that were made for the file go too, if they are empty. */
function putBack(entry, draft) {
    const state = stateOf(entry);
    if (state === 'written' || state === 'half-written')
        restore(entry, draft);
    for (const folder of entry.folders.toReversed())
        if ((0,_util_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statFile */ .T1)(folder)?.isDirectory() && node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder).length === 0)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync(folder);
    return state;
}
function restore(entry, draft) {
    const { file, before, link } = entry;
    const now = node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file, { throwIfNoEntry: false });
    if (link !== undefined || !before) {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(file, { force: true });
        if (link !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync(link, file);
    }
    else if (now && (0,_replace_file_js__WEBPACK_IMPORTED_MODULE_5__/* .mustOverwrite */ .xO)(now))
        (0,_replace_file_js__WEBPACK_IMPORTED_MODULE_5__/* .overwriteFile */ .KS)(file, before);
    else {
        try {
            (0,_replace_file_js__WEBPACK_IMPORTED_MODULE_5__/* .makeFoldersFor */ .zQ)(file, entry);
            (0,_replace_file_js__WEBPACK_IMPORTED_MODULE_5__/* .replaceFile */ .fR)(now ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(file) : file, before, now ?? entry, draft);
        }
        catch (error) {
            // A disk that has no room for a draft may have enough for the file itself.
            if (!now || !['ENOSPC', 'EDQUOT'].includes((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errnoName */ .gh)(error) ?? ''))
                throw error;
            (0,_replace_file_js__WEBPACK_IMPORTED_MODULE_5__/* .overwriteFile */ .KS)(file, before);
        }
    }
}


/***/ }),

/***/ 526:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ew: () => (/* binding */ draftBeside),
/* harmony export */   KS: () => (/* binding */ overwriteFile),
/* harmony export */   KY: () => (/* binding */ missingFolders),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   kX: () => (/* binding */ checkRoom),
/* harmony export */   xO: () => (/* binding */ mustOverwrite),
/* harmony export */   zQ: () => (/* binding */ makeFoldersFor)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4478);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9689);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5298);
// Gives one file new content, so that neither a full disk nor a kill leaves it cut short.





/** The draft that the process `pid` writes beside a file when it has nowhere else. */
function draftBeside(file, pid = process.pid) {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.join(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), `.txtest-${pid}.tmp`);
}
/** Whether another file in its place would lose its hard links or its owner. */
function mustOverwrite({ nlink, uid, gid }) {
    const user = process.geteuid?.() ?? 0;
    const mayGive = user === 0 || (uid === user && [process.getegid?.(), ...(process.getgroups?.() ?? [])].includes(gid));
    return nlink > 1 || !mayGive;
}
/**
 * The file is replaced in one step. Its draft is at `privateDraft` if that is on the same file system, so that a kill
 * leaves nothing in the checkout.
 */
function replaceFile(file, content, owner, privateDraft) {
    // On Windows a file keeps the access rights of the folder in which it was made.
    const isNear = !_util_platform_js__WEBPACK_IMPORTED_MODULE_4__/* .WINDOWS */ .C && deviceOf(privateDraft) === deviceOf(file);
    try {
        moveIn(isNear ? privateDraft : draftBeside(file), file, content, owner);
    }
    catch (error) {
        // Two mounts of one file system have the same device.
        if ((0,_util_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errnoName */ .gh)(error) !== 'EXDEV')
            throw error;
        moveIn(draftBeside(file), file, content, owner);
    }
}
/** A file system that copies on write needs new room to overwrite a file, and as much again to put it back. */
function checkRoom(file, content) {
    const { blocks, bavail, bfree, bsize } = node_fs__WEBPACK_IMPORTED_MODULE_0__.statfsSync(file);
    const free = bsize * (process.geteuid?.() === 0 ? bfree : bavail);
    // Some network file systems report no size.
    if (blocks > 0 && free < 2 * Math.max(content.length, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file).size))
        throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
}
/** The file grows first, and so has all the room that it needs before any of its text is changed. */
function overwriteFile(file, content) {
    const fd = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(file, 'r+');
    const writeRange = (start, end) => {
        for (let at = start; at < end;)
            at += node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync(fd, content, at, end - at, at);
    };
    try {
        const { size } = node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(fd);
        try {
            writeRange(size, content.length);
        }
        catch (error) {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.ftruncateSync(fd, size);
            throw error;
        }
        writeRange(0, Math.min(size, content.length));
        node_fs__WEBPACK_IMPORTED_MODULE_0__.ftruncateSync(fd, content.length);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(fd);
    }
}
/** The folders that a new file lacks, the outermost first. */
function missingFolders(file) {
    return (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file))
        .filter((folder) => !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(folder))
        .reverse();
}
function makeFoldersFor(file, owner) {
    for (const folder of missingFolders(file)) {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(folder);
        giveTo(owner, folder);
    }
}
function moveIn(draft, file, content, owner) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(draft, { force: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(draft, content, { mode: owner.mode, flag: 'wx' });
        giveTo(owner, draft);
        if (owner.mode !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync(draft, owner.mode);
        node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync(draft, file);
    }
    finally {
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(draft))
            node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(draft);
    }
}
function deviceOf(file) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file)).dev;
}
function giveTo({ uid, gid }, file) {
    const now = node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file);
    try {
        if (now.uid !== uid || now.gid !== gid)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.chownSync(file, uid, gid);
    }
    catch {
        // Only root may give a new file away, and some file systems have no owners.
    }
}


/***/ })

};
;