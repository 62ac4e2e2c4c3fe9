"use strict";
exports.id = 8040;
exports.ids = [8040];
exports.modules = {

/***/ 8040:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withDebugging: () => (/* binding */ withDebugging)
});

// EXTERNAL MODULE: ./build/runner/repeat.js
var repeat = __webpack_require__(1344);
// EXTERNAL MODULE: ./build/util/once-per.js
var once_per = __webpack_require__(9454);
// EXTERNAL MODULE: ./build/process/strays.js
var strays = __webpack_require__(4502);
// EXTERNAL MODULE: ./build/results/reporter.js
var reporter = __webpack_require__(1688);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/cli/shell.js
var shell = __webpack_require__(2603);
// EXTERNAL MODULE: ./build/cli/terminal.js
var terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/failure-shell.js
// `txtest --shell`: once the run has been reported, a shell where its first failure happened.







class FailureShell {
    /** It must be the last, because it ends only when the shell does. */
    reporter = (0,reporter/* onceAtEnd */.C)(({ results, redactor }) => this.#open(results, (text) => redactor.text(text)).catch((error) => (0,terminal/* complain */.cc)(`shell: ${redactor.text((0,errors/* causeOf */.rl)(error, 'cannot start it'))}`)));
    #quarantined;
    #interrupt;
    #first;
    constructor(tests, interrupt) {
        this.#quarantined = new Set(tests.filter(({ quarantined }) => quarantined).map(({ id }) => id));
        this.#interrupt = interrupt;
    }
    /** A quarantined test does not stop the run, so it gets the shell only if no other test fails. */
    onFailure = (id, place) => {
        const isFirst = !this.#first || (this.#quarantined.has(this.#first.id) && !this.#quarantined.has(id));
        if (isFirst)
            this.#first = { id, place };
        return isFirst;
    };
    async #open({ tests }, redact) {
        const refuse = (why) => new Error(`none is opened, because ${why}`);
        if (this.#interrupt.aborted)
            throw refuse(`the run was ${redact(String(this.#interrupt.reason))}`);
        if (!this.#first)
            throw refuse('no test failed');
        const { id, place } = this.#first;
        if (!place)
            throw refuse(`${id} failed before it had a work directory`);
        const { workDir, dir, env } = place;
        if (!isFolder(workDir))
            throw refuse(`${id} removed its work directory`);
        if (!isFolder(dir))
            (0,terminal/* warn */.R8)(redact(`the command ran in ${dir}, which is gone`));
        const line = tests.find((test) => test.id === id)?.failures[0]?.line ?? 1;
        process.stdout.write(`# the shell has the variables of ${(0,util_text/* oneLine */.TN)(id)} at line ${line}\n`);
        const pid = await (0,shell/* runShell */.E)(isFolder(dir) ? dir : workDir, env, this.#interrupt);
        if (pid !== undefined)
            (0,strays/* killStrays */.T)(workDir, new Set([pid]));
    }
}
function isFolder(name) {
    return (0,files/* statFile */.T1)(name)?.isDirectory() ?? false;
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(7336);
// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(6945);
// EXTERNAL MODULE: ./build/results/sanitize.js
var sanitize = __webpack_require__(186);
;// CONCATENATED MODULE: ./build/results/live.js

class LiveLog {
    redactor;
    opening;
    filter;
    #show;
    #opened = new Set();
    #title = '';
    #source = '';
    /** What the log may yet forget waits here. */
    #held;
    constructor(redactor, show) {
        this.redactor = redactor;
        this.#show = show;
    }
    get isHolding() {
        return this.#held !== undefined;
    }
    /** Entries wait until the next step, or with `hasSteps` until `release`. The returned function drops them. */
    hold(hasSteps) {
        if (hasSteps)
            this.release();
        const outer = this.#held;
        const held = (this.#held = outer ?? { entries: [], hasSteps });
        const count = held.entries.length;
        return () => {
            held.entries.splice(count);
            if (this.#held === held)
                this.#held = outer;
        };
    }
    release() {
        const entries = this.#held?.entries ?? [];
        this.#held = undefined;
        for (const entry of entries)
            entry();
    }
    phase(title) {
        this.#title = title;
    }
    step(line, source) {
        if (!this.#held?.hasSteps)
            this.release();
        this.#enter(() => {
            if (this.filter?.step(line) ?? true)
                this.showStep(line, source);
        });
    }
    shell(command) {
        this.#enter(() => {
            if (!this.filter?.isStepShown)
                this.showShell(command);
        });
    }
    box(box) {
        this.#enter(() => {
            if (this.filter?.box(box) ?? true)
                this.showBox(box);
        });
    }
    showStep(line, raw) {
        if (this.#title) {
            const phase = { title: this.#title, durationMs: 0 };
            const event = (0,sanitize/* sanitize */.aj)({ type: 'phase', id: '', phase }, this.redactor);
            if (event.type === 'phase')
                this.#show({ kind: 'phase', title: event.phase.title });
        }
        this.#title = '';
        this.#source = raw;
        this.#show({ kind: 'step', line, source: this.#clean({}).source });
    }
    showShell(raw) {
        const text = typeof raw === 'string' ? raw : raw.texts.join('\n');
        for (const shell of this.opening?.(text) ?? []) {
            const command = this.#clean({ shell, source: '' }).shell ?? '';
            if (!this.#opened.has(command))
                this.#show({ kind: 'shell', command });
            this.#opened.add(command);
        }
        this.#show({ kind: 'shell', command: this.#clean({ shell: raw }).shell ?? '' });
    }
    showBox(raw, place = {}) {
        for (const box of this.#clean({ boxes: [raw] }).boxes)
            this.#show({ kind: 'box', box, ...place });
    }
    #enter(entry) {
        if (this.#held)
            this.#held.entries.push(entry);
        else
            entry();
    }
    #clean(parts) {
        const step = { line: 0, source: this.#source, boxes: [], ...parts };
        const event = (0,sanitize/* sanitize */.aj)({ type: 'step', id: '', step }, this.redactor);
        if (event.type !== 'step')
            throw new Error('a step has become another event');
        return event.step;
    }
}

;// CONCATENATED MODULE: ./build/cli/stream.js
// `--verbose` with one test: prints each command and its output while the test runs.





class StreamPrinter {
    #paint = (0,picocolors.createColors)((0,terminal/* wantsColour */.Ml)());
    #redactor;
    /** By id, how many executions have been shown. A setup-once and an update run more than the one test. */
    #counts = new Map();
    /** The execution that was shown last. */
    #current;
    #isBoxOpen = false;
    constructor(redactor) {
        this.#redactor = redactor;
    }
    liveLog = ({ id }) => {
        let name;
        let hasWork = false;
        const live = new LiveLog(this.#redactor, (part) => {
            const lines = this.#current === live && part.kind === 'box' && part.isContinued ? [] : this.#closeBox();
            if (this.#current !== live) {
                const title = name ? `back in ${name}` : `running ${(name = this.#nameOfNext(id))}`;
                lines.push(`# ${this.#paint.dim(title)}`);
            }
            this.#current = live;
            if (!hasWork && part.kind === 'shell' && part.command.includes('"$WORK"')) {
                hasWork = true;
                lines.push('WORK=$PWD');
            }
            print([...lines, ...this.#linesOf(part)]);
        });
        return live;
    };
    /** This gives `printer` each test without what has been shown of it. */
    before(printer) {
        return {
            onEvent: (event) => printer.onEvent?.(event),
            onTestResult: (test) => {
                print(this.#closeBox());
                printer.onTestResult?.(this.#counts.has(test.id) ? withoutLogs(test) : test);
            },
            onRunEnd: (...args) => printer.onRunEnd?.(...args),
            onAbort: () => printer.onAbort?.(),
        };
    }
    #nameOfNext(id) {
        const count = (this.#counts.get(id) ?? 0) + 1;
        this.#counts.set(id, count);
        return (0,util_text/* oneLine */.TN)(id) + (count > 1 ? `, time ${count}` : '');
    }
    #linesOf(part) {
        const paint = this.#paint;
        switch (part.kind) {
            case 'phase':
                return part.title.split('\n').map((line) => `# ${paint.bold(line)}`);
            case 'step':
                return [`# ${paint.cyan(`line ${part.line}:`)} ${part.source}`];
            case 'shell':
                return [part.command];
            case 'box': {
                const lines = (0,log/* boxLines */.du)(part.box, paint);
                const wasOpen = this.#isBoxOpen;
                this.#isBoxOpen = part.isOpen ?? false;
                if (!part.hasNoText)
                    return lines.slice(wasOpen ? 1 : 0, part.isOpen ? -1 : undefined);
                if (wasOpen)
                    return lines.slice(-1);
                return part.box.footer ? [`# ${paint.dim((0,util_text/* oneLine */.TN)(part.box.footer))}`] : [];
            }
        }
    }
    #closeBox() {
        const lines = this.#isBoxOpen ? [`# ${this.#paint.dim('└')}`] : [];
        this.#isBoxOpen = false;
        return lines;
    }
}
/** Nothing is gathered, because a plugin that hangs would keep it from being written. */
function print(lines) {
    if (lines.length > 0)
        process.stdout.write(`${lines.join('\n')}\n`);
}
function withoutLogs(test) {
    return { ...withoutLog(test), earlierTries: test.earlierTries?.map(withoutLog) };
}
/** The evidence of a failure is often output that the log has too. */
function withoutLog(tried) {
    const logged = (tried.log ?? []).flatMap(({ steps }) => steps.flatMap(({ boxes }) => boxes));
    const failures = tried.failures.map((failure) => ({
        ...failure,
        evidence: failure.evidence?.filter((box) => !logged.some(({ title, text }) => title === box.title && text === box.text)),
    }));
    return { ...tried, failures, log: [] };
}

;// CONCATENATED MODULE: ./build/cli/debugging.js




/** `printers` take the place of `printer`, and must be the last of the reporters. */
async function withDebugging(prepared, tests, printer) {
    const { options, redactor, interrupt } = prepared;
    const [only] = tests.length === 1 && options.verbose && !options.quiet ? tests : [];
    // Repetitions that run at once would mix their lines.
    const isStreamed = only && !(0,repeat/* countsFailures */.g)((await prepared.profileOf(only)).options);
    const stream = isStreamed ? new StreamPrinter(redactor) : undefined;
    const shell = options.shell ? new FailureShell(tests, interrupt) : undefined;
    const observer = { liveLog: stream?.liveLog, onFailure: shell?.onFailure };
    const observed = (0,once_per/* oncePer */.P)((profile) => ({ ...profile, observer }));
    return {
        prepared: { ...prepared, profileOf: async (test) => observed(await prepared.profileOf(test)) },
        printers: [stream?.before(printer) ?? printer, ...(shell ? [shell.reporter] : [])],
    };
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


/***/ })

};
;