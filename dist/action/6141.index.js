export const id = 6141;
export const ids = [6141,8857];
export const modules = {

/***/ 15848:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ne: () => (/* binding */ changedFile),
  ZM: () => (/* binding */ splicedFile)
});

// UNUSED EXPORTS: CONTEXT, fileDigest

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/util/bytes.js
var util_bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/line-index.js
var line_index = __webpack_require__(63742);
// EXTERNAL MODULE: ./build/util/once-per.js
var once_per = __webpack_require__(69454);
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

/***/ 46141:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runForRate: () => (/* binding */ runForRate)
});

// EXTERNAL MODULE: ./build/util/event-loop.js
var event_loop = __webpack_require__(55892);
// EXTERNAL MODULE: ./build/runner/execution.js + 6 modules
var runner_execution = __webpack_require__(74566);
// EXTERNAL MODULE: ./build/results/builder.js
var results_builder = __webpack_require__(56570);
// EXTERNAL MODULE: ./build/results/same-failure.js + 1 modules
var same_failure = __webpack_require__(98766);
// EXTERNAL MODULE: ./build/results/sanitize.js
var sanitize = __webpack_require__(50186);
// EXTERNAL MODULE: ./build/util/diagnostic.js
var diagnostic = __webpack_require__(72958);
// EXTERNAL MODULE: ./build/runner/record-events.js
var record_events = __webpack_require__(30870);
;// CONCATENATED MODULE: ./build/runner/tally.js
// Counts how the repetitions of a test have ended, in bounded space: it keeps one example of each distinct failure.






const MAX_DISTINCT = 10;
class Tally {
    planned;
    isCancelled = false;
    /** This is the sum over the executions, which may have overlapped. */
    durationMs = 0;
    #settings;
    #counts = { passed: 0, failed: 0, skipped: 0 };
    #distinct = new Map();
    #warnings = new Map();
    /** It gives the test its status: the first of those that went worst. */
    #example;
    #isOneChange = true;
    constructor(settings) {
        this.#settings = settings;
        this.planned = settings.planned;
    }
    get progress() {
        const { passed, failed, skipped } = this.#counts;
        return { planned: this.planned, ended: passed + failed + skipped, failed };
    }
    /** This returns the execution whose work directory is no longer needed, if there is one. */
    add(execution, nth) {
        const status = (0,runner_execution/* executionStatus */.Fn)(execution);
        this.durationMs += execution.durationMs;
        for (const warning of execution.warnings)
            this.#warnings.set(`${warning.line} ${warning.code}`, warning);
        if (status === 'not-run')
            this.isCancelled = true;
        else
            this.#counts[status]++;
        if (status === 'failed')
            this.#addFailure(execution, nth);
        const before = this.#example;
        const change = status === 'failed' && this.#isOneChange ? this.#settings.changeOf(execution) : undefined;
        if (before && gravity(before.execution) >= gravity(execution)) {
            if (status === 'failed' && change !== before.change)
                this.#isOneChange = false;
            return execution;
        }
        this.#example = { execution, nth, change };
        return before?.execution;
    }
    /** This says why the output of the failures must not be accepted, if it must not. */
    get refusal() {
        const { ended, failed } = this.progress;
        if (failed < ended)
            return 'only some repetitions gave it';
        if (!this.#isOneChange || this.#distinct.size > 1)
            return 'the repetitions failed in different ways';
        return ended < this.planned ? 'not every repetition ran' : undefined;
    }
    /** `stopReason` is why the repetitions that did not start were left. */
    result(stopReason) {
        if (!this.#example)
            throw new Error('no repetition has run');
        const { execution, nth } = this.#example;
        const { planned, ended, failed } = this.progress;
        const [own, ...others] = this.#distinct.values();
        const distinct = own ? [{ ...own, log: undefined }, ...others.sort((a, b) => a.count - b.count)] : [];
        const share = own && own.count < failed ? `; ${own.count} of them` : '';
        const failures = execution.failures.map((failure, at) => ({
            ...failure,
            ...(0,diagnostic/* reworded */.Fg)(failure, (text) => (at === 0 ? `${failed} of ${ended} failed${share}: ${text}` : text)),
            fields: { ...failure.fields, repetition: nth },
        }));
        const earlier = [...this.#warnings.values()].filter(({ line, code }) => !execution.warnings.some((warning) => warning.line === line && warning.code === code));
        const stopped = ended < planned && {
            cancelled: true,
            cancelReason: execution.cancelReason ?? stopReason,
        };
        return {
            last: { ...execution, failures, warnings: [...earlier, ...execution.warnings], ...stopped },
            repeated: { planned, ...this.#counts, notRun: planned - ended, distinct },
        };
    }
    #addFailure(execution, repetition) {
        const shown = this.#shown(execution);
        const { failures, log } = shown;
        // The id stands for a diff that was cut.
        const id = JSON.stringify(failures.map(({ evidence }) => evidence));
        const key = `${failures.map(({ line }) => line).join()} ${(0,same_failure/* failureKey */.W)({ ...shown, id })}`;
        const known = this.#distinct.get(key);
        const workDir = this.#settings.keepsWork ? execution.workDir : undefined;
        if (known)
            known.count++;
        else if (this.#distinct.size < MAX_DISTINCT)
            this.#distinct.set(key, {
                count: 1,
                repetition,
                durationMs: execution.durationMs,
                failures,
                log,
                workDir,
            });
    }
    /** This is the failed execution as a report would have it: redacted, and cut to size. */
    #shown(execution) {
        const { redactor, text } = this.#settings;
        const builder = new results_builder/* ResultsBuilder */.i();
        let result;
        const emit = (event) => void (result = builder.apply((0,sanitize/* sanitize */.aj)(event, redactor)));
        const failures = execution.failures.map((failure) => ({ ...failure, updatable: undefined }));
        emit({ type: 'run-started', startedAt: '', tests: [{ id: '', file: '' }] });
        emit({ type: 'test-started', id: '', startMs: 0 });
        (0,record_events/* emitRecord */.H)(emit, '', { ...execution, failures, warnings: [] }, text);
        emit({ type: 'test-finished', id: '', outcome: { status: 'failed', durationMs: 0 } });
        if (!result)
            throw new Error('the repetition has no result');
        return result;
    }
}
function gravity(execution) {
    return (0,runner_execution/* isAsExpected */.$1)(execution)
        ? 0
        : ['skipped', 'not-run', 'failed'].indexOf((0,runner_execution/* executionStatus */.Fn)(execution)) + 1;
}

// EXTERNAL MODULE: ./build/runner/update/index.js + 6 modules
var update = __webpack_require__(68857);
;// CONCATENATED MODULE: ./build/runner/rate.js




/** The first repetition to fail is the result's `last`, and keeps its work directory. */
async function runForRate(run, options, test, { source, text, execute }) {
    const { source: file } = test;
    const changeOf = (failed) => {
        if (typeof file !== 'string' || !failed.failures.some(({ updatable }) => updatable))
            return undefined;
        const proposed = (0,update.proposeChange)(run, { test, file, source, failed, earlier: [], repetitions: 1 });
        return proposed.kind === 'proposed' ? proposed.fields.change?.id : undefined;
    };
    const { redactor } = run;
    const tally = new Tally({
        planned: options.repeat,
        redactor,
        text,
        keepsWork: options['keep-work'],
        changeOf,
    });
    await runEveryRepetition(run, test, tally, execute);
    const { last, repeated } = tally.result(run.stopReason());
    return { last, earlier: [], rate: { repeated, durationMs: tally.durationMs }, refusal: tally.refusal };
}
/** This resolves once all the repetitions have ended, or the run has stopped and those that had started have. */
async function runEveryRepetition(run, test, tally, execute) {
    let started = 0;
    const hasMore = () => started < tally.planned && !tally.isCancelled && !run.stopReason();
    const lanes = [];
    // Each lane asks for one more, which may get its slot only after all the work is done.
    const work = async (lane, laneCount) => {
        if (started + 1 < tally.planned && laneCount < run.jobs)
            void run.inAnotherSlot(async (other) => {
                if (!hasMore())
                    return;
                const working = work(other, laneCount + 1);
                lanes.push(working);
                await Promise.allSettled([working]);
            });
        do {
            const nth = ++started;
            const execution = await execute(lane).catch(runner_execution/* failedExecution */.QQ);
            if ((0,runner_execution/* executionStatus */.Fn)(execution) === 'failed' && !test.quarantined)
                run.noteFailure(test.id);
            const unwanted = tally.add(execution, nth);
            run.emit({ type: 'repeated', id: test.id, ...tally.progress });
            await run.workDirs.discard(unwanted?.workDir);
            await (0,event_loop/* yieldIfDue */.H)();
        } while (hasMore());
    };
    await work(run, 1);
    // Another lane may be waiting for a lock, and then needs a slot to go on in.
    if (lanes.length > 0)
        await run.slot.freeUntil(Promise.all(lanes), true);
}


/***/ }),

/***/ 68857:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  proposeChange: () => (/* binding */ proposeChange),
  updateTest: () => (/* binding */ updateTest),
  verifyChange: () => (/* binding */ verifyChange)
});

// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/runner/execution.js + 6 modules
var runner_execution = __webpack_require__(74566);
// EXTERNAL MODULE: ./build/runner/repeat.js
var repeat = __webpack_require__(61344);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(85834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/runner/write/journal.js
var write_journal = __webpack_require__(35032);
// EXTERNAL MODULE: ./build/runner/write/put-back.js
var put_back = __webpack_require__(77392);
// EXTERNAL MODULE: ./build/runner/write/replace-file.js
var replace_file = __webpack_require__(20526);
;// CONCATENATED MODULE: ./build/runner/write/index.js
// The one writer of users' tests. It writes all the files of a change or none, never over an edit that someone made
// meanwhile, and only once its journal has what they contained.








const journals = new Map();
/** A new file gets the owner of `testFile`, as root must give it in someone else's checkout. */
function writeChanges(wanted, testFile, history) {
    try {
        // Another test that shares the file may have wanted the same text.
        const changes = wanted.filter(({ file, after }) => !(history.written.has(file) && (0,bytes/* isSame */.Ft)((0,put_back/* contentOf */.$E)(file), after)));
        const edited = changes.find((change) => wasEdited(change, history));
        if (edited)
            return { isWritten: false, refusal: `${external_node_path_.basename(edited.file)} was changed during the run` };
        if (changes.length > 0)
            writeAll(changes, testFile, history.root);
    }
    catch (error) {
        return { isWritten: false, refusal: (0,errors/* causeOf */.rl)(error, 'the file cannot be written') };
    }
    for (const { file, after } of wanted)
        history.written.set(file, after);
    return { isWritten: true };
}
function writeAll(changes, testFile, root) {
    const journal = journals.get(root) ?? new write_journal/* Journal */.CQ(root);
    const entries = changes.map((change) => entryFor(change, testFile));
    const draft = (0,files/* withCause */.wD)('the journal for txtest undo cannot be written', () => journal.begin(entries));
    // If the files cannot be put back, this journal must end with their entries, for the next run to find.
    journals.delete(root);
    try {
        for (const [index, entry] of entries.entries())
            write(entry, changes[index]?.after, draft);
        journal.commit(entries);
    }
    catch (error) {
        (0,files/* withCause */.wD)('a file is half updated, and txtest undo will put it back', () => {
            for (const entry of entries.toReversed())
                (0,put_back/* putBack */.pK)(entry, draft);
        });
        journal.abandon();
        journals.set(root, journal);
        throw error;
    }
    journals.set(root, journal);
}
function entryFor({ file, before, after }, testFile) {
    const old = before && external_node_fs_.statSync(file);
    const { uid, gid } = old ?? external_node_fs_.statSync(testFile);
    const isLink = !(before && after) && isSymbolicLink(file);
    return {
        file: before && after ? external_node_fs_.realpathSync(file) : file,
        before,
        link: isLink ? external_node_fs_.readlinkSync(file) : undefined,
        afterDigest: (0,write_journal/* contentDigest */.eZ)(after),
        after: old && (0,replace_file/* mustOverwrite */.xO)(old) ? after : undefined,
        folders: after ? (0,replace_file/* missingFolders */.KY)(file) : [],
        uid,
        gid,
        mode: old?.mode,
    };
}
function isSymbolicLink(file) {
    const hasFolder = (0,files/* statFile */.T1)(external_node_path_.dirname(file))?.isDirectory() ?? false;
    return hasFolder && external_node_fs_.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() === true;
}
function write(entry, content, draft) {
    if (!content)
        external_node_fs_.rmSync(entry.file);
    else if (entry.after) {
        (0,replace_file/* checkRoom */.kX)(entry.file, content);
        (0,replace_file/* overwriteFile */.KS)(entry.file, content);
    }
    else {
        (0,replace_file/* makeFoldersFor */.zQ)(entry.file, entry);
        (0,replace_file/* replaceFile */.fR)(entry.file, content, entry, draft);
    }
}
/** An edit may have come even before the test read the file, and then only its time shows it. */
function wasEdited({ file, before }, { since, written }) {
    const content = (0,put_back/* contentOf */.$E)(file);
    if (!(0,bytes/* isSame */.Ft)(content, before))
        return true;
    if (written.has(file))
        return !(0,bytes/* isSame */.Ft)(content, written.get(file));
    const changedAt = content ? external_node_fs_.statSync(file).mtimeMs : 0;
    // A time in the future is from another machine's clock.
    return changedAt > since && changedAt < Date.now() + 1;
}

// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(63506);
// EXTERNAL MODULE: ./build/results/sanitize.js
var sanitize = __webpack_require__(50186);
;// CONCATENATED MODULE: ./build/runner/update/converge.js
// Finds the expected text with which a test passes. No file is changed.

/** A section can be the input of a later command, so one change may cause another. */
const MAX_ROUNDS = 5;
const INTERRUPTED = 'the run was interrupted';
const UNSTEADY = 'the output changes from run to run, or two checks want different text in one place; use a wildcard for the part that changes, as with match and [..], or a normalize rule';
/** Starting from what `failed` proposed, this runs the test and accepts output until there is none to accept. */
async function converge(run, test, pending, failed, maxBytes) {
    for (let [execution, round] = [failed, 0];; round++) {
        const { changes = [], read = new Map(), largest = 0, soundness } = execution.updates ?? {};
        const refusal = refusalFor(run, execution) ?? soundness?.refusal();
        if (changes.length === 0 && largest <= maxBytes && !refusal)
            return { kind: 'settled', execution };
        if (execution !== failed)
            await run.workDirs.discard(execution.workDir);
        if (largest > maxBytes)
            return { kind: 'too-large' };
        // A failure may only come of a section that this round has corrected, so it counts once nothing changes.
        if (changes.length === 0 || execution.cancelled)
            return { kind: 'refused', refusal: refusal ?? INTERRUPTED };
        pending.add(changes, read);
        if (pending.changes.length === 0)
            return { kind: 'unchanged' };
        if (pending.changes.some(({ after }) => after && after.length > maxBytes))
            return { kind: 'too-large' };
        if (round === MAX_ROUNDS)
            return { kind: 'refused', refusal: UNSTEADY };
        execution = await run.execute(test, pending.content, { accept: true, maxBytes });
    }
}
function refusalFor({ redactor }, { failures: [failure], cancelled }) {
    if (!failure)
        return cancelled ? INTERRUPTED : undefined;
    const { source = 'its start', message } = (0,sanitize/* cleanFailure */.A7)({ ...failure, evidence: undefined }, redactor);
    return `the test would still fail at \`${source}\`: ${message}`;
}

// EXTERNAL MODULE: ./build/select/select.js + 3 modules
var select_select = __webpack_require__(55533);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(49689);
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
        if ((0,runner_execution/* executionStatus */.Fn)(updated) === 'not-run' && !run.interrupt.aborted)
            return `${other.id} may share the file, and cannot be run: ${updated.cancelReason ?? ''}`;
        const isAffected = own ?? changes.some((change) => updated.updates?.read.has(change.file));
        if (isAffected &&
            (0,runner_execution/* executionStatus */.Fn)(updated) === 'failed' &&
            (0,runner_execution/* executionStatus */.Fn)(await execute('before')) !== 'failed')
            return `${other.id} would then fail`;
    }
    return run.interrupt.aborted ? INTERRUPTED : undefined;
}

// EXTERNAL MODULE: ./build/runner/update/limits.js
var limits = __webpack_require__(57021);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(14311);
;// CONCATENATED MODULE: ./build/runner/update/pending.js


class PendingUpdate {
    #file;
    #original;
    /** By absolute path. `before` is what the test first read. */
    #companions = new Map();
    /** These are the edits of each round. They are applied only on demand, since one case may be a small part of its file. */
    #rounds = [];
    #applied;
    #isIndivisible = false;
    constructor(file, source) {
        this.#file = file;
        this.#original = source;
        this.#applied = { rounds: 0, source };
    }
    get content() {
        const companions = new Map([...this.#companions].map(([file, { after }]) => [file, after]));
        return { source: this.#source, original: this.#original, companions };
    }
    get changes() {
        const own = { file: this.#file, before: this.#original, after: this.#source };
        return [own, ...this.#companions.values()].filter(({ before, after }) => !(0,bytes/* isSame */.Ft)(before, after));
    }
    /** This is the length of the longest text that changes, or takes the place of one. */
    get size() {
        return this.#texts.flat().reduce((most, { length }) => Math.max(most, length), 0);
    }
    /** At least so many lines change, since the texts gain or lose them. */
    get gainedLines() {
        return this.#texts.reduce((sum, [old, text]) => sum + Math.abs((0,bytes/* countNewlines */.Dn)(text) - (0,bytes/* countNewlines */.Dn)(old)), 0);
    }
    get #texts() {
        return (this.splices?.map(({ start, end, text }) => [this.#original.subarray(start, end), text]) ??
            this.changes.map(({ before = bytes/* EMPTY */.wg, after = bytes/* EMPTY */.wg }) => [before, after]));
    }
    /** These are the whole update, in order and apart, if it is one round of edits to the file's own bytes. */
    get splices() {
        const [edits, more] = this.#rounds;
        const source = this.#original;
        if (!edits || more || this.#companions.size > 0)
            return undefined;
        const { clean } = (0,encoding/* decode */.D)(source);
        if (clean.buffer !== source.buffer || clean.length !== source.length)
            return undefined;
        const isApart = ({ start }, at) => start > (edits[at - 1]?.end ?? -1) && (start === 0 || source[start - 1] === bytes.LF);
        return edits.every(isApart) ? edits : undefined;
    }
    /** Some of the edits are wrong without the others. */
    get isIndivisible() {
        return this.#isIndivisible;
    }
    /** `changes` were proposed by an execution of `content`, which found its companions as in `read`. */
    add(changes, read) {
        const edits = changes.flatMap((change) => ('edits' in change ? change.edits : []));
        if (edits.length > 0)
            this.#rounds.push(edits.sort((a, b) => a.start - b.start));
        for (const change of changes) {
            if ('edits' in change)
                this.#isIndivisible ||= change.isIndivisible ?? false;
            else
                this.#set(change.file, read.get(change.file), encodedLike(read.get(change.file), change.content));
        }
    }
    get #source() {
        for (const edits of this.#rounds.slice(this.#applied.rounds)) {
            const { clean, restore } = (0,encoding/* decode */.D)(this.#applied.source);
            this.#applied = { rounds: this.#applied.rounds + 1, source: restore(applyEdits(clean, edits)) };
        }
        return this.#applied.source;
    }
    #set(file, before, after) {
        this.#companions.set(file, { file, before, ...this.#companions.get(file), after });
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

// EXTERNAL MODULE: ./build/results/changes/patch.js
var patch = __webpack_require__(17861);
// EXTERNAL MODULE: ./build/results/changes/record.js + 1 modules
var record = __webpack_require__(15848);
// EXTERNAL MODULE: ./build/results/changes/words.js
var words = __webpack_require__(45998);
;// CONCATENATED MODULE: ./build/runner/update/record.js
// Puts what an update would do into the form that results have.








/** The change is redacted, and its id is that of the redacted text. Only a verified one gets a patch. */
function changeFields({ redactor, options }, request, pending, status) {
    if (pending.size > limits/* MAX_PATCHED */.l)
        return {};
    const wantsPatch = status === 'verified' && Boolean(options.patch);
    // Dividing a huge text into lines takes many times its size.
    if (!wantsPatch && pending.gainedLines > limits/* MAX_CHANGED_LINES */.U)
        return {};
    const exact = changedFiles(request, pending);
    const lines = exact
        .flatMap(({ hunks }) => hunks)
        .reduce((sum, hunk) => sum + hunk.removed.length + hunk.added.length, 0);
    const indivisible = pending.isIndivisible || undefined;
    const patch = wantsPatch ? patchFields(exact, request, pending) : {};
    if (lines > limits/* MAX_CHANGED_LINES */.U || exact.length === 0)
        return patch;
    const { files, redacted } = (0,sanitize/* redactFiles */.vO)(exact, redactor);
    const partial = (status === 'proposed' && request.failed.updates?.rest === 'unknown') || undefined;
    return { change: { id: (0,words/* changeId */.Ux)(files), status, partial, indivisible, redacted, files }, ...patch };
}
function changedFiles({ test, file, source, failed }, pending) {
    const settings = { format: failed.format };
    const { splices } = pending;
    if (splices)
        return [(0,record/* splicedFile */.ZM)(test.file, source, splices, settings)].filter(({ hunks }) => hunks.length > 0);
    return pending.changes.map(({ file: other, before, after }) => {
        const name = external_node_path_.posix.join(external_node_path_.posix.dirname(test.file), (0,paths/* relativePath */.iZ)(external_node_path_.dirname(file), other));
        return (0,record/* changedFile */.Ne)(name, before, after, other === file ? settings : {});
    });
}
/** Git would refuse the whole patch for one file that is a link or is outside the repository. */
function patchFields(files, { test }, pending) {
    const isLink = ({ file }) => external_node_fs_.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
    if (files.some(({ file }) => file.startsWith('../')) || pending.changes.some(isLink))
        return {};
    const own = files.every(({ file }) => file === test.file) ? files[0] : undefined;
    return {
        patch: files.map(patch/* gitPatch */.n).join(''),
        patchedFiles: own ? undefined : files.map(({ file }) => file),
        suggestion: own && { edits: (0,patch/* suggestedEdits */.D)(own), indivisible: pending.isIndivisible || undefined },
    };
}

;// CONCATENATED MODULE: ./build/runner/update/index.js
// The update pipeline. A format proposes changes (runtime/updates.ts), the test converges on them, other tests may
// object, and only then are they written, or made into a patch and a suggestion.









/** This records what the failed execution proposed, and runs nothing. */
function proposeChange(run, request) {
    const { failed, earlier } = request;
    const rest = failed.updates?.rest;
    const other = failed.failures.find(({ updatable }) => !updatable) ?? (rest === 'unknown' ? undefined : rest);
    if (other) {
        const place = `on line ${other.line}${other.source ? `, at \`${other.source}\`` : ''}`;
        return { kind: 'refused', refusal: `the test would still fail ${place}` };
    }
    const [fields = {}, ...others] = [failed, ...earlier].map(({ updates }) => {
        const pending = new PendingUpdate(request.file, request.source);
        if (!updates || updates.largest > limits/* MAX_PATCHED */.l)
            return {};
        pending.add(updates.changes, updates.read);
        return changeFields(run, request, pending, 'proposed');
    });
    return others.every(({ change }) => change?.id === fields.change?.id)
        ? { kind: 'proposed', fields }
        : { kind: 'refused', refusal: 'the test failed in different ways on its tries' };
}
/** This works out what `updateTest` would do, and changes nothing. */
async function verifyChange(run, request) {
    const pending = new PendingUpdate(request.file, request.source);
    const planned = await planUpdate(run, request, pending, limits/* MAX_PATCHED */.l);
    // Too large for a patch is no reason for `update` to refuse.
    if (planned.kind === 'too-large')
        return { kind: 'proposed', fields: {} };
    if (planned.kind !== 'settled')
        return planned.kind === 'refused' ? planned : { kind: 'refused', refusal: UNSTEADY };
    await run.workDirs.discard(planned.execution.workDir);
    return { kind: 'proposed', fields: changeFields(run, request, pending, 'verified') };
}
/** With `ids`, the test is written only if its whole change has one of them. */
async function updateTest(run, request, ids) {
    const { test, file, source } = request;
    const pending = new PendingUpdate(file, source);
    const planned = await planUpdate(run, request, pending, files/* MAX_FILE */.SG);
    if (planned.kind === 'refused')
        return planned;
    if (planned.kind === 'too-large')
        return { kind: 'refused', refusal: 'the file would be larger than txtest reads' };
    if (planned.kind === 'unchanged') {
        const execution = await repeated(run, request, { source }, await run.execute(test, { source }));
        if ((0,runner_execution/* isAsExpected */.$1)(execution))
            return { kind: 'flaky', execution };
        await run.workDirs.discard(execution.workDir);
        return { kind: 'refused', refusal: UNSTEADY };
    }
    const fields = changeFields(run, request, pending, 'verified');
    const { change } = fields;
    const isWanted = ids.length === 0 || ids.includes(change?.id ?? '');
    const result = isWanted ? writeChanges(pending.changes, file, run.history) : undefined;
    if (result?.isWritten)
        return {
            kind: 'written',
            execution: planned.execution,
            source: pending.content.source,
            fields: { change: change && { ...change, status: 'written' } },
        };
    await run.workDirs.discard(planned.execution.workDir);
    return result ? { kind: 'refused', refusal: result.refusal } : { kind: 'proposed', fields };
}
async function planUpdate(run, request, pending, maxBytes) {
    const { test, file, failed, earlier } = request;
    const tries = earlier.length > 0 ? proposeChange(run, request) : undefined;
    if (tries?.kind === 'refused')
        return tries;
    const converged = await converge(run, test, pending, failed, maxBytes);
    if (converged.kind !== 'settled')
        return converged;
    const execution = await repeated(run, request, pending.content, converged.execution);
    const refusal = refusalFor(run, execution) ??
        execution.updates?.soundness.refusal() ??
        (await variantConflict(run, test, file, pending));
    if (!refusal)
        return { kind: 'settled', execution };
    await run.workDirs.discard(execution.workDir);
    return { kind: 'refused', refusal };
}
function repeated(run, { test, repetitions }, content, first) {
    return (0,repeat/* repeat */.u)(repetitions, run.workDirs, first, () => run.execute(test, content));
}


/***/ }),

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


/***/ })

};
