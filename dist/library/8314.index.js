export const id = 8314;
export const ids = [8314];
export const modules = {

/***/ 8314:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runForRate: () => (/* binding */ runForRate)
});

// EXTERNAL MODULE: ./build/util/event-loop.js
var event_loop = __webpack_require__(5892);
// EXTERNAL MODULE: ./build/runner/execution.js + 6 modules
var runner_execution = __webpack_require__(4566);
// EXTERNAL MODULE: ./build/results/builder.js
var results_builder = __webpack_require__(6570);
;// CONCATENATED MODULE: ./build/results/failure-context.js
function contextOf({ log = [], failures }, failure) {
    const index = failures.indexOf(failure);
    const steps = log.flatMap((phase) => phase.steps);
    const at = steps.findIndex((step) => step.failures?.includes(index));
    const upToFailure = at < 0 ? steps : steps.slice(0, at + 1);
    const last = upToFailure.at(-1);
    const program = upToFailure.findLast((step) => step.shell !== undefined && ownBoxes(step).length > 0);
    // It may be a built-in command, such as `cat`, whose output has then replaced the program's stdout.
    const printer = upToFailure.findLast((step) => ownBoxes(step).some(isOutput));
    const isAfterProgram = printer && (!program || upToFailure.indexOf(printer) > upToFailure.indexOf(program));
    const latest = isAfterProgram ? printer : program;
    const evidence = failure.evidence ?? [];
    const boxes = [...new Set([program, latest, last])].flatMap((step) => {
        if (!step)
            return [];
        const origin = step.line === failure.line ? '' : ` of line ${step.line}`;
        return ownBoxes(step)
            .filter((box) => (isOutput(box) || step === last) && !(step === latest && isCompared(box, evidence)))
            .map((box) => ({ origin, box }));
    });
    return {
        program,
        boxes: [...boxes, ...steps.flatMap(jobOutput)].filter(({ box }) => !isCopy(box, evidence)),
    };
}
function isOutput({ kind }) {
    return kind !== 'note';
}
function ownBoxes({ boxes }) {
    const end = boxes.findIndex(({ jobLine }) => jobLine !== undefined);
    return end < 0 ? boxes : boxes.slice(0, end);
}
function jobOutput({ boxes }) {
    let line;
    return boxes.flatMap((box) => {
        line = box.jobLine ?? line;
        return line !== undefined && isOutput(box)
            ? { origin: ` of the background job of line ${line}`, box }
            : [];
    });
}
/** A diff stands for the stream that it compares. Other formats than txtar call that the output. */
function isCompared({ title }, evidence) {
    return evidence.some(({ sides }) => title === (sides?.actual.name === 'output' ? 'stdout' : sides?.actual.name));
}
function isCopy(box, evidence) {
    return evidence.some(({ kind, title, text }) => text === box.text && (kind !== 'note' || title === box.title));
}

;// CONCATENATED MODULE: ./build/results/same-failure.js

/** A work directory, as runner/work-dirs.ts and cram name it. */
const WORK_DIR = /\b(?:txtest-\w{6}[\\/]\d+-[\w-]*|cramtests-\w+[\\/][^\\/\s]*)/g;
/** What differs between two crashes at one place: addresses, and the thread or process in Rust's and sanitizers' reports. */
const OF_THE_PROCESS = /\b0x[\da-f]{10,}|(?<=^thread '.*' )\(\d+\)|^==\d+==/gm;
/** Their message says it all, whatever the rest of the line is. */
const SELF_CONTAINED = new Set(['cannot-start', 'crash', 'unknown-command', 'unknown-condition']);
/** Two tests have the same key if one's report says all that the other's would: the same message and output. */
function failureKey(test) {
    return JSON.stringify([
        test.quarantined,
        test.repeated &&
            (test.repeated.distinct.length > 1 ? test.id : [test.repeated.failed, test.repeated.passed]),
        ...new Set(test.failures.map((failure) => describe(test, failure))),
    ]);
}
function describe(test, failure) {
    const { code = '', message, hints = [], evidence = [], source = '', updatable } = failure;
    const { boxes: more } = contextOf(test, failure);
    const diffs = evidence.filter(({ kind }) => kind === 'diff');
    // What was cut from a diff may differ.
    if (diffs.some(({ text }) => /^…|…$|^@@ [^-]/m.test(text)))
        return test.id;
    const all = [...evidence, ...more.map(({ box }) => box)];
    // What a program printed before it went wrong depends on its input, and says less than its last words do.
    const lastWords = all.filter(({ title }) => title === 'stderr');
    const isAboutExit = code === 'crash' || (code === 'exit-status' && lastWords.length > 0);
    const boxes = (isAboutExit ? lastWords : all).map((box) => essence(box, updatable));
    // A command of a transcript that prints nothing, or only its status, may fail for any reason.
    const isSilent = failure.command === undefined && !diffs.some(({ text }) => /^\+(?!\[\d+\]$)/m.test(text));
    const isExplained = SELF_CONTAINED.has(code) || (boxes.some((text) => text !== '') && !(isSilent && diffs.length > 0));
    // The message of a mismatch names the test's own expected file.
    const texts = [
        code === 'mismatch' && diffs.length > 0 ? '' : message,
        isExplained ? '' : source,
        ...hints,
        ...boxes,
    ];
    return JSON.stringify([code, updatable, texts.map((text) => text.replace(WORK_DIR, ''))]);
}
/** Tests that expect different texts and get the same output, as from a crash, have failed alike. */
function essence({ kind, text }, updatable = false) {
    const changed = (!updatable && text.match(/^\+.*/gm)) || text.match(/^[-+\\].*/gm);
    return (kind === 'diff' ? [...new Set(changed)].join('\n') : text).replace(OF_THE_PROCESS, '');
}

// EXTERNAL MODULE: ./build/results/sanitize.js
var sanitize = __webpack_require__(186);
// EXTERNAL MODULE: ./build/util/diagnostic.js
var diagnostic = __webpack_require__(2958);
// EXTERNAL MODULE: ./build/runner/record-events.js
var record_events = __webpack_require__(870);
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
        const key = `${failures.map(({ line }) => line).join()} ${failureKey({ ...shown, id })}`;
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

// EXTERNAL MODULE: ./build/runner/update/index.js + 12 modules
var update = __webpack_require__(1307);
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


/***/ })

};
