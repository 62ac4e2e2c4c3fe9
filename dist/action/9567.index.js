export const id = 9567;
export const ids = [9567];
export const modules = {

/***/ 59567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ui: () => (/* binding */ ui)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/script/excerpt.js
var excerpt = __webpack_require__(85307);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(42187);
// EXTERNAL MODULE: ./build/formats/command.js
var command = __webpack_require__(12518);
// EXTERNAL MODULE: ./build/formats/ending.js
var ending = __webpack_require__(56436);
// EXTERNAL MODULE: ./build/formats/expected.js
var formats_expected = __webpack_require__(10547);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(41959);
// EXTERNAL MODULE: ./build/formats/lines.js
var formats_lines = __webpack_require__(84148);
// EXTERNAL MODULE: ./build/formats/normalize.js
var normalize = __webpack_require__(52260);
// EXTERNAL MODULE: ./build/formats/sources/messages.js
var messages = __webpack_require__(39872);
// EXTERNAL MODULE: ./build/formats/sources/new-files.js
var new_files = __webpack_require__(14654);
;// CONCATENATED MODULE: ./build/formats/sources/ui-comments.js
// Another language's comment marker may come first.
const DIRECTIVE = /^[\s#;%-]*\/\/@(.*)/s;
const ANNOTATION = /\/\/(?:\[([\w\-, ]{0,200})\])?~/;
const AFTER_MARK = /^(\^+|v+|[|?])?\s*(ERROR|WARNING|WARN|NOTE|HELP|SUGGESTION)\b:?(.*)/is;
const MISTYPED = /\/\/ +~[\^v|?]* *(?:ERROR|WARN|NOTE|HELP)/;
function parseComments(harness) {
    const directives = [];
    const annotations = [];
    for (const [index, text] of harness.lines.entries()) {
        const line = index + 1;
        const mark = ANNOTATION.exec(text);
        const rest = mark ? text.slice(mark.index + mark[0].length) : '';
        // A directive's value may hold the mark, as in a rule that removes it.
        const isAnnotated = mark && (!DIRECTIVE.test(text) || AFTER_MARK.test(rest));
        const directive = DIRECTIVE.exec(isAnnotated ? text.slice(0, mark.index) : text)?.[1]?.trim();
        if (directive !== undefined) {
            const [, only, name, value = ''] = /^(?:\[([^\]]*)\]\s*)?([\w.-]+)(?:[: ](.*))?$/s.exec(directive) ?? [];
            if (!name)
                throw harness.refusal(line, 'a directive is //@ name, or //@ name: value');
            directives.push({ line, revisions: namesIn(only), name, value: value.trim() });
        }
        if (isAnnotated) {
            const annotation = parseAnnotation(harness, line, rest, annotations.at(-1));
            annotations.push({ ...annotation, revisions: namesIn(mark[1]) });
        }
        else if (MISTYPED.test(text)) {
            harness.state.warn('this annotation is ignored, because a space comes between // and ~', line);
        }
    }
    const revisions = [];
    for (const { line, name, value } of directives) {
        if (name !== 'revisions')
            continue;
        if (!/^[\w\s-]+$/.test(value))
            throw harness.refusal(line, 'revisions needs names, with spaces between');
        revisions.push(...value.split(/\s+/));
    }
    for (const comment of [...directives, ...annotations]) {
        const unknown = comment.revisions?.find((name) => !revisions.includes(name));
        if (unknown !== undefined)
            throw harness.refusal(comment.line, `there is no revision [${unknown}]`);
    }
    return { revisions: [...new Set(revisions)], directives, annotations };
}
function parseAnnotation(harness, line, rest, previous) {
    const [, arrow = '', kind, text = ''] = AFTER_MARK.exec(rest) ?? [];
    if (!kind)
        throw harness.refusal(line, 'an annotation needs a kind: ERROR, WARN, NOTE, HELP or SUGGESTION');
    if (arrow === '|' && !previous)
        throw harness.refusal(line, 'no annotation comes before this //~|');
    const pointed = line + (arrow.startsWith('^') ? -arrow.length : arrow.length);
    const target = arrow === '|' ? previous?.target : arrow === '?' ? undefined : pointed;
    if (target !== undefined && (target < 1 || target > harness.lines.length))
        throw harness.refusal(line, 'the annotation points outside the file');
    return { line, target, kind: kindOf(kind.toLowerCase()), text: text.trim() };
}
/** A level that is not known counts as an error, so that it cannot go unnoticed. */
function kindOf(level) {
    if (level.startsWith('warn'))
        return 'warning';
    if (level === 'info' || level === 'remark')
        return 'note';
    return ['note', 'help', 'suggestion'].includes(level) ? level : 'error';
}
function namesIn(list) {
    return list?.split(',').map((name) => name.trim());
}

;// CONCATENATED MODULE: ./build/formats/sources/ui-match.js
// Pairs a UI test's annotations with the compiler's diagnostics, and fails whatever is left of either.



/** rustc's closing counts, which have no place. */
const SUMMARY = /^(?:aborting due to|\d+ warnings? emitted)/;
const MAX_UNEXPECTED = 20;
/** A diagnostic's `line` must be undefined unless it is in the test's file. `prefix` starts each message. */
function matchAnnotations(harness, annotations, diagnostics, prefix) {
    const all = diagnostics
        .filter(({ line, message }) => line !== undefined || !SUMMARY.test(message))
        .map(({ line, level, code, message }) => ({
        line,
        kind: kindOf(level),
        text: code ? `${message} [${code}]` : message,
    }));
    const left = new Set(all);
    const unmet = annotations.filter(({ target, kind, text }) => {
        const found = all.find((one) => left.has(one) && one.line === target && one.kind === kind && one.text.includes(text));
        return !(found && left.delete(found));
    });
    const listed = [...left].map(({ line, kind, text }) => `${line ?? '?'}: ${kind}: ${text}\n`).join('');
    const evidence = listed
        ? [(0,excerpt/* outputBox */.hG)(harness.state, 'diagnostics without an annotation', (0,bytes/* toBytes */.ZJ)(listed))]
        : [];
    const hints = all.length === 0 ? ['no diagnostic was read from the output; see the diagnostics option'] : [];
    for (const { line, target, kind, text } of unmet) {
        const place = target === undefined ? 'without a line' : `on line ${target}`;
        harness.fail(line, {
            message: `${prefix}no ${kind} ${place}${text && ` says: ${text}`}`,
            evidence,
            hints,
        });
    }
    const complete = new Set(['error', 'warning', ...annotations.map(({ kind }) => kind)]);
    const unexpected = [...left].filter(({ kind }) => complete.has(kind));
    for (const { line, kind, text } of unexpected.slice(0, MAX_UNEXPECTED)) {
        const at = Math.max(1, Math.min(line ?? 1, harness.lines.length));
        harness.fail(at, {
            message: `${prefix}unexpected ${kind}: ${text}`,
            hints: line === undefined
                ? [`it has no line in this file; //~? ${kind.toUpperCase()} expects one such`]
                : [],
        });
    }
}

// EXTERNAL MODULE: ./build/script/pattern.js + 1 modules
var script_pattern = __webpack_require__(76333);
;// CONCATENATED MODULE: ./build/formats/sources/ui-plan.js
// Turns the directives of one revision of a UI test into what to run and what to expect.


const STREAMS = ['stderr', 'stdout'];
/** A string is the reason to skip. */
async function planFor(harness, directives) {
    const excuse = directives.find(({ name }) => isExcused(name, harness.options.features));
    if (excuse)
        return `${excuse.name} ${excuse.value}`.trim();
    const plan = { args: [], status: 1, patterns: [], streams: { stderr: [], stdout: [] } };
    for (const directive of directives) {
        const { line, name, value } = directive;
        const refuse = (message, ...hints) => harness.refusal(line, message, ...hints);
        const stream = name.includes('stdout') ? 'stdout' : 'stderr';
        if (/^(?:check|build)-(?:pass|fail)$/.test(name)) {
            if (plan.mode)
                throw refuse(`${name} comes after ${plan.mode.name} on line ${plan.mode.line}`);
            plan.mode = directive;
        }
        else if (name === 'failure-status') {
            if (!/^[1-9]\d*$/.test(value))
                throw refuse('failure-status needs a number above 0');
            plan.status = Number(value);
        }
        else if (name === 'compile-flags') {
            if (value.split("'").length % 2 === 0)
                throw refuse("the quote ' is not closed");
            plan.args.push(...(value.match(/(?:'[^']*'|[^\s'])+/g) ?? []).map((word) => word.replaceAll("'", '')));
        }
        else if (name === 'edition') {
            if (!value)
                throw refuse('edition needs a year');
            plan.args.push(`--edition=${value}`);
        }
        else if (name === 'error-pattern') {
            if (!value)
                throw refuse('error-pattern needs a text');
            plan.patterns.push(directive);
        }
        else if (/^normalize-std(?:err|out)(?:-test)?$/.test(name)) {
            const [, pattern, replacement = ''] = /^"(.+?)" *-> *"(.*)"$/.exec(value.endsWith('"') ? value : '') ?? [];
            if (!pattern)
                throw refuse(`${name} needs "pattern" -> "replacement"`);
            // A fault in the pattern belongs on this line.
            harness.step(line);
            await (0,script_pattern/* findMatches */.Np)(pattern, bytes/* EMPTY */.wg, 'any', harness.state.signal);
            plan.streams[stream]?.push({ pattern, replacement: replacement.replaceAll('\\n', '\n') });
        }
        else if (/^dont-check-compiler-std(?:err|out)$/.test(name)) {
            plan.streams[stream] = undefined;
        }
        else if (!/^(?:revisions$|ignore-|only-)/.test(name)) {
            const hint = 'txtest runs only the command; if that runs the program too, use check-pass or check-fail';
            throw refuse(`the directive ${name} is not supported`, ...(/^run-(?:pass|fail)/.test(name) ? [hint] : []));
        }
    }
    if (!plan.mode?.name.endsWith('pass'))
        return plan;
    const idle = directives.find(({ name }) => name === 'failure-status');
    if (idle)
        throw harness.refusal(idle.line, `failure-status contradicts ${plan.mode.name} on line ${plan.mode.line}`);
    return { ...plan, status: 0 };
}
function isExcused(name, features) {
    const [, word, feature = ''] = /^(ignore|only)-(.+)/.exec(name) ?? [];
    if (word === 'only')
        return !features.includes(feature);
    return word === 'ignore' && (['test', 'auxiliary'].includes(feature) || features.includes(feature));
}

;// CONCATENATED MODULE: ./build/formats/sources/ui.js
// UI tests, as Rust's compiler has them: diagnostics annotated in the source, and output in files beside it.














const ui = (0,harness/* harnessed */.i)(async (harness) => {
    const { revisions, directives, annotations } = parseComments(harness);
    const file = await harness.testFile();
    const made = (0,new_files/* watchFiles */.N)(harness.state);
    let excuse = '';
    for (const name of revisions.length > 0 ? revisions : ['']) {
        const applies = (comment) => comment.revisions?.includes(name) ?? true;
        if (name)
            harness.state.log.phase(`revision ${name}`);
        const plan = await planFor(harness, directives.filter(applies));
        if (typeof plan === 'string') {
            excuse = plan;
            continue;
        }
        made.remove();
        await runRevision(harness, file, { ...plan, name, annotations: annotations.filter(applies) });
    }
    if (!harness.hasRun)
        harness.state.skip(excuse);
});
async function runRevision(harness, file, revision) {
    const { state, options } = harness;
    const { name } = revision;
    const prefix = name && `revision ${name}: `;
    const start = revision.mode?.line ?? 1;
    harness.step(start);
    const args = [...(name ? ['--cfg', name] : []), ...revision.args];
    const ran = await (0,command/* runCommand */.d)(harness, { files: [file], data: harness.source, args });
    const output = (0,bytes/* toText */.fE)((0,formats_lines/* withoutCr */.G7)(Buffer.concat([ran.stderr, Buffer.from('\n'), ran.stdout])));
    const diagnostics = (await (0,messages/* readMessages */.N)(harness, output, options.diagnostics ?? messages/* GNU_DIAGNOSTICS */.c)).map((one) => (isTheTest(harness, one.file, file) ? one : { ...one, line: undefined }));
    // With 0 for 1 or the reverse, the annotations tell best what went wrong.
    const fault = endingFault(harness, ran, revision);
    if (fault && ran.exit.code !== 0 && ran.exit.code !== 1)
        throw fault;
    if (fault)
        harness.fail(start, fault.explain());
    matchAnnotations(harness, revision.annotations, diagnostics, prefix);
    for (const { line, value } of revision.patterns.filter((pattern) => !output.includes(pattern.value))) {
        harness.fail(line, { message: `${prefix}the output lacks: ${value}`, evidence: (0,excerpt/* outputBoxes */.Xt)(state, ran) });
    }
    if (fault)
        return;
    const checks = revision.annotations.length + revision.patterns.length;
    const isCompared = STREAMS.some((stream) => revision.streams[stream] && ran[stream].length > 0);
    if (revision.status !== 0 && checks === 0 && !isCompared)
        state.warn(`${prefix}nothing checks why the command failed: add an annotation or an error-pattern`, start);
    for (const stream of STREAMS) {
        const rules = revision.streams[stream];
        if (!rules)
            continue;
        const actual = await (0,normalize/* normalize */.S)(harness, tidy(harness, ran[stream], file), [
            ...options.normalize,
            ...rules,
        ]);
        const side = (0,formats_expected/* expectedPath */.MO)(harness, '{}', `${name && `.${name}`}.${stream}`);
        const expected = await (0,formats_expected/* readExpected */.vX)(harness, side);
        if (actual.length > 0 || expected?.length)
            await (0,formats_expected/* compare */.UD)(harness, {
                name: stream,
                file: side,
                expected,
                actual: actual.length ? actual : undefined,
            });
    }
}
function endingFault(harness, ran, revision) {
    const { name, status, mode } = revision;
    if (ran.exit.code === status) {
        const isSilent = status !== 0 && ran.stdout.length + ran.stderr.length === 0;
        return isSilent ? (0,ending/* wrongEnd */.Rv)(harness, ran, ', but printed no error') : undefined;
    }
    const hints = [];
    if (ran.exit.code === 0 && !mode)
        hints.push('a UI test must fail unless it says //@ check-pass');
    if (ran.exit.code && status)
        hints.push('if that is no crash, expect it with //@ failure-status');
    return (0,ending/* wrongEnd */.Rv)(harness, ran, `, but ${name ? `revision ${name}` : 'the test'} expects ${status}`, {
        hints,
    });
}
/** A program that reads standard input has names of its own for it. */
function isTheTest({ state }, named, file) {
    if (named === undefined || /^(?:-|<\w+>|(?:\/dev\/)?stdin)$/.test(named))
        return true;
    return named === external_node_path_.basename(file) || state.tidyPath(named) === file;
}
/** Output quotes the source, and must not change when an annotation does or the test moves. */
function tidy({ state }, output, file) {
    const folder = state.abbreviate(external_node_path_.dirname(file) + external_node_path_.sep);
    const lines = state.abbreviate((0,bytes/* toText */.fE)((0,formats_lines/* withoutCr */.G7)(output))).split('\n');
    const bare = lines.map((line) => {
        const at = line.search(ANNOTATION);
        return at < 0 ? line : line.slice(0, at).trimEnd();
    });
    return (0,bytes/* toBytes */.ZJ)(bare.join('\n').split(folder).join('$DIR/').replaceAll('\t', '\\t'));
}


/***/ })

};
