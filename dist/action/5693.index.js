export const id = 5693;
export const ids = [5693];
export const modules = {

/***/ 63749:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Fr: () => (/* binding */ isBeingWritten),
  JU: () => (/* binding */ journalFolders),
  Wf: () => (/* binding */ newJournalFile),
  S9: () => (/* binding */ storedJournals)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./build/config/cache-folder.js
// Where txtest keeps what it remembers between runs. It is the user's, and never in the project.


function cacheFolder() {
    const cache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || external_node_path_.join(external_node_os_.homedir(), '.cache');
    return external_node_path_.resolve(cache, 'txtest');
}

// EXTERNAL MODULE: ./build/results/digest.js
var digest = __webpack_require__(15073);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(49689);
;// CONCATENATED MODULE: ./build/runner/write/journal-folder.js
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
    const inTemp = external_node_path_.join(external_node_os_.tmpdir(), `txtest-undo-${process.geteuid?.() ?? 0}`);
    // A relative cache would be in the checkout.
    if (process.env.XDG_CACHE_HOME && !external_node_path_.isAbsolute(process.env.XDG_CACHE_HOME))
        return [inTemp];
    try {
        return [external_node_path_.join(cacheFolder(), IN_CACHE), inTemp];
    }
    catch {
        // A user of a container may have no home at all.
        return [inTemp];
    }
}
/** This makes the folder and room in it, and names a new journal there for the project at `root`. */
function newJournalFile(folder, root) {
    // These are the cache, txtest's folder and this one. A home that does not exist is not ours to make.
    for (const each of (0,paths/* ancestors */.T1)(folder).slice(0, 3).reverse()) {
        if (external_node_fs_.existsSync(each))
            continue;
        // Under sudo, a folder of root's in the user's cache would keep the user's own journals out.
        if (external_node_path_.basename(folder) === IN_CACHE && !mayMakeIn(external_node_fs_.statSync(external_node_path_.dirname(each))))
            break;
        external_node_fs_.mkdirSync(each, { mode: 0o700, recursive: true });
    }
    if (!isPrivate(folder))
        throw new Error(`${folder} is not a folder of this user's alone`);
    removeOld(folder);
    return external_node_path_.join(folder, `${Date.now()}-${process.pid}-${(0,digest.digest)(root)}.jsonl`);
}
/** These are the journals of the project at `root`, the latest first. */
function storedJournals(root) {
    const key = (0,digest.digest)(root);
    return journalFolders()
        .filter(isPrivate)
        .flatMap((folder) => external_node_fs_.readdirSync(folder).flatMap((name) => {
        const [, time, pid, project] = JOURNAL_NAME.exec(name) ?? [];
        return project === key ? { file: external_node_path_.join(folder, name), pid: Number(pid), time: Number(time) } : [];
    }))
        .sort((a, b) => b.time - a.time);
}
/** A journal says which files to write, so nobody else may have been able to make it. */
function isPrivate(folder) {
    try {
        const stats = external_node_fs_.lstatSync(folder);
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
    const files = external_node_fs_.readdirSync(folder).flatMap((name) => {
        const stats = external_node_fs_.lstatSync(external_node_path_.join(folder, name), { throwIfNoEntry: false });
        return stats?.isFile() ? { name, size: stats.size, ageMs: Date.now() - stats.mtimeMs } : [];
    });
    let bytes = 0;
    for (const [index, { name, size, ageMs }] of files.sort((a, b) => a.ageMs - b.ageMs).entries()) {
        bytes += size;
        const isOver = index + 1 >= LIMITS.files || bytes > LIMITS.bytes || ageMs > LIMITS.ageMs;
        if (isOver && !isAtWork(Number(name.split('-')[1]), ageMs, MAX_PAUSE_MS.inRun))
            external_node_fs_.rmSync(external_node_path_.join(folder, name), { force: true });
    }
}
/** This tells whether the process of an unfinished journal may still be writing its files. */
function isBeingWritten({ file, pid }) {
    return isAtWork(pid, Date.now() - external_node_fs_.statSync(file).mtimeMs, MAX_PAUSE_MS.inWrite);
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

/***/ 35032:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CQ: () => (/* binding */ Journal),
/* harmony export */   Sg: () => (/* binding */ WRITTEN),
/* harmony export */   eZ: () => (/* binding */ contentDigest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _journal_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63749);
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

/***/ 77392:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   L4: () => (/* binding */ stateOf),
/* harmony export */   pK: () => (/* binding */ putBack)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85834);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34478);
/* harmony import */ var _util_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9118);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35032);
/* harmony import */ var _replace_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20526);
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

/***/ 20526:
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
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34478);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49689);
/* harmony import */ var _util_platform_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15298);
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


/***/ }),

/***/ 35693:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeUndone: () => (/* binding */ describeUndone),
/* harmony export */   repairInterrupted: () => (/* binding */ repairInterrupted),
/* harmony export */   undoLatest: () => (/* binding */ undoLatest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34478);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49689);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(63506);
/* harmony import */ var _journal_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63749);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35032);
/* harmony import */ var _put_back_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77392);
/* harmony import */ var _replace_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20526);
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
    const { readJournal } = await Promise.all(/* import() */[__webpack_require__.e(7934), __webpack_require__.e(8926)]).then(__webpack_require__.bind(__webpack_require__, 18926));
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
