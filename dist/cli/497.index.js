"use strict";
exports.id = 497;
exports.ids = [497];
exports.modules = {

/***/ 497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diff: () => (/* binding */ diff)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(7336);
// EXTERNAL MODULE: ./build/results/changes/record.js + 1 modules
var record = __webpack_require__(5848);
;// CONCATENATED MODULE: ./build/diff/companions.js
// Finds the tests of which a file may be the expected text, by name, so that few tests need to be read.

/** The returned function gives the files whose name, without its extension, is a part of a path. The longest come first. */
function namesakeFinder(files) {
    const byName = new Map();
    for (const file of files) {
        const { name } = external_node_path_.posix.parse(file);
        if (!byName.get(name)?.push(file))
            byName.set(name, [file]);
    }
    return (file) => [...new Set(file.split('/').flatMap(piecesOf))]
        .sort((a, b) => b.length - a.length)
        .flatMap((piece) => byName.get(piece) ?? [])
        .filter((other) => other !== file);
}
/** This is what tells a test's files of expected text apart, and stays when the test is renamed. */
function companionKey(test, file) {
    return external_node_path_.posix.basename(file).replace(external_node_path_.posix.parse(test).name, '');
}
/** A piece starts and ends where a word does. */
function piecesOf(name) {
    const marks = [...name.matchAll(/[^\p{L}\p{N}]/gu)].flatMap(({ index, 0: mark }) => [
        index,
        index + mark.length,
    ]);
    const edges = [...new Set([0, ...marks, name.length])];
    return edges.flatMap((start, at) => edges.slice(at + 1).map((end) => name.slice(start, end)));
}

// EXTERNAL MODULE: ./build/formats/kit/lines.js
var kit_lines = __webpack_require__(5179);
// EXTERNAL MODULE: ./build/util/line-index.js
var line_index = __webpack_require__(3742);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(1318);
;// CONCATENATED MODULE: ./build/diff/renames.js
// Pairs tests that are gone with new ones that have most of their lines. Git would not, for an untracked file.

/** A line that more new files have than this tells none of them apart, and would make the search quadratic. */
const MAX_SHARERS = 20;
const LEAST_LIKENESS = 0.5;
/** Each file is in one pair at most, and the most alike are paired first. */
function findRenames(gone, fresh) {
    const keysOf = ({ file, lines }) => [
        `whole ${lines.join('\n')}`,
        `name ${external_node_path_.posix.basename(file)}`,
        ...new Set(lines.map((line) => `line ${line}`)),
    ];
    const byKey = new Map();
    for (const test of gone.length > 0 ? fresh : [])
        for (const key of keysOf(test))
            if (!byKey.get(key)?.push(test))
                byKey.set(key, [test]);
    const candidates = gone.flatMap((from) => {
        const votes = new Map();
        for (const sharers of keysOf(from).map((key) => byKey.get(key) ?? []))
            for (const to of sharers.length > MAX_SHARERS ? [] : sharers)
                votes.set(to, (votes.get(to) ?? 0) + 1);
        const likeliest = [...votes].sort(([, a], [, b]) => b - a).slice(0, MAX_SHARERS);
        return likeliest
            .map(([to, count]) => ({ from, to, count, likeness: likeness(from.lines, to.lines) }))
            .filter((pair) => pair.likeness >= LEAST_LIKENESS);
    });
    const taken = new Set();
    return candidates
        .sort((a, b) => b.likeness - a.likeness || b.count - a.count)
        .flatMap(({ from, to }) => {
        if (taken.has(from) || taken.has(to))
            return [];
        taken.add(from).add(to);
        return [[from, to]];
    });
}
/** This is the share of the longer list's characters that are in items of both. */
function likeness(a, b) {
    const size = (items) => [...items].reduce((sum, item) => sum + item.length + 1, 0);
    const [left, right] = [new Set(a), new Set(b)];
    const whole = Math.max(size(left), size(right));
    return whole === 0 ? 1 : size([...left].filter((item) => right.has(item))) / whole;
}

;// CONCATENATED MODULE: ./build/diff/align.js
// Finds, for each line of a test that is not expected text, what has become of it.


const [MAX_EDITS, MAX_PAIRS, align_LEAST_LIKENESS] = [4000, 250_000, 0.5];
/** A rule for each round of pairing, the surest first. */
const SAME_CHECK = [
    (a, b) => a.form === b.form && likeness(words(a.pattern), words(b.pattern)) >= align_LEAST_LIKENESS,
    (a, b) => a.subject === b.subject && a.pattern !== undefined && a.pattern === b.pattern,
    (a, b) => a.form === b.form,
    (a, b) => a.subject === b.subject,
    (a, b) => likeness(words(a.form), words(b.form)) >= align_LEAST_LIKENESS,
];
/** Expected text is left out, so that a change in it cannot be mixed up with one in the lines around it. */
function align(old, fresh) {
    const first = alignRows(old, fresh, new Set());
    // Text that only one version compares with is ordinary lines in both.
    const oneSided = first.old.flatMap(({ expected, partner }) => partner && !expected !== !partner.expected ? (expected ?? partner.expected ?? []) : []);
    return oneSided.length === 0 ? first : alignRows(old, fresh, new Set(oneSided));
}
function alignRows(before, after, plain) {
    const [old, fresh] = [rowsOf(before, plain), rowsOf(after, plain)];
    const texts = (rows) => rows.map(({ text }) => text);
    const runs = (0,array/* diffArrays */.E)(texts(old), texts(fresh), { maxEditLength: MAX_EDITS }) ?? [
        { removed: true, added: false, count: old.length },
        { removed: false, added: true, count: fresh.length },
    ];
    const gaps = [];
    let [o, n] = [0, 0];
    let gap;
    for (const { added, removed, count } of runs) {
        if (!added && !removed) {
            for (let left = count; left > 0; left--)
                join(old[o++], fresh[n++]);
            gap = undefined;
            continue;
        }
        if (!gap)
            gaps.push((gap = { line: old[o]?.line ?? before.lines.length + 1, removed: [], added: [] }));
        if (removed)
            gap.removed = gap.removed.concat(old.slice(o, (o += count)));
        else
            gap.added = gap.added.concat(fresh.slice(n, (n += count)));
    }
    pairMoved(gaps);
    gaps.forEach(pairEdited);
    return { old, gaps };
}
function rowsOf({ lines, outline }, plain) {
    const checks = new Map(outline.checks.map((check) => [check.line, check]));
    const owned = new Map(outline.expected.filter((text) => !plain.has(text)).map((text) => [text.owner, text]));
    const lengths = new Map([...owned.values()].map(({ line, count }) => [line, count]));
    const rows = [];
    for (let line = 1 + (lengths.get(1) ?? 0); line <= lines.length; line += 1 + (lengths.get(line + 1) ?? 0))
        rows.push({ line, text: lines[line - 1] ?? '', check: checks.get(line), expected: owned.get(line) });
    return rows;
}
function pairMoved(gaps) {
    const matters = ({ check, expected }) => Boolean(check ?? expected);
    const byText = new Map();
    for (const row of gaps.flatMap(({ added }) => added.filter(matters)).reverse())
        if (!byText.get(row.text.trim())?.push(row))
            byText.set(row.text.trim(), [row]);
    for (const row of gaps.flatMap(({ removed }) => removed.filter(matters)))
        join(row, byText.get(row.text.trim())?.pop());
}
function pairEdited({ removed, added }) {
    if (removed.length * added.length > MAX_PAIRS)
        return;
    for (const isSame of SAME_CHECK)
        for (const row of removed) {
            const { check, partner } = row;
            if (check && !partner)
                join(row, added.find((other) => !other.partner && other.check && isSame(check, other.check)));
        }
}
function join(old, fresh) {
    if (old && fresh)
        [old.partner, fresh.partner] = [fresh, old];
}
function words(text = '') {
    return text.match(/[\p{L}\p{N}_]+/gu) ?? [];
}

// EXTERNAL MODULE: ./build/results/changes/line-words.js
var line_words = __webpack_require__(2489);
// EXTERNAL MODULE: ./build/results/changes/words.js
var changes_words = __webpack_require__(5998);
;// CONCATENATED MODULE: ./build/diff/weakening.js


const ANY_LINES = /^[\s>]*\.\.\.\s*$/;
const [WILDCARD_START, WILDCARD_END] = [/^\s*(?:\[\.\.\]|\.?\*|\.\+)/, /(?:\[\.\.\]|\*|\.\+)\s*$/];
/** An inverted check counts as weakened, because what it asked for is no longer asked for. */
function lossOfCheck(old, fresh, outlines) {
    if (fresh.conditions?.some((condition) => !old.conditions?.includes(condition)))
        return 'skipped';
    if (fresh.strictness < old.strictness || Boolean(fresh.isNegated) !== Boolean(old.isNegated))
        return 'weakened';
    const [before, after] = [old.pattern, fresh.pattern];
    if (before === undefined || after === undefined || before === after)
        return undefined;
    // What must be absent is the more easily so, the more it says.
    const isLooser = old.isNegated
        ? after.includes(before) || before === '.'
        : before.includes(after) ||
            after === '.' ||
            anchorsOf(after) < anchorsOf(before) ||
            (outlines.fresh.wildcardsIn(after, 'pattern') > 0 && isSwallowing(before, after)) ||
            outlines.fresh.wildcardsIn(after, 'pattern') > outlines.old.wildcardsIn(before, 'pattern');
    return isLooser ? 'weakened' : undefined;
}
/** This gives the lines that have gained a wildcard or lost text to one, each with its index among those that the hunk adds. */
function newWildcards(hunk, outlines) {
    return (0,changes_words/* changedLines */.MA)(hunk).flatMap(({ removed, added }) => {
        if (added === undefined) {
            // Lines that go from beside a wildcard for any lines may still be printed, unchecked.
            const beside = [hunk.before.at(-1), hunk.after[0]].find((text = '') => ANY_LINES.test(text))?.trimEnd();
            const isSwallowed = beside &&
                removed === 0 &&
                hunk.added.length === 0 &&
                outlines.fresh.wildcardsIn(beside, 'expected') > 0;
            return isSwallowed ? { at: 0, old: hunk.removed[0] ?? '', fresh: beside } : [];
        }
        const [old = '', fresh = ''] = [hunk.removed[removed ?? -1], hunk.added[added]].map((text) => text?.trimEnd());
        // A new line with a wildcard asks for more output, unless it stands for any lines.
        if (removed === undefined && !ANY_LINES.test(fresh))
            return [];
        const count = outlines.fresh.wildcardsIn(fresh, 'expected');
        const isLooser = count > outlines.old.wildcardsIn(old, 'expected') || (count > 0 && isSwallowing(old, fresh));
        return isLooser ? { at: added, old, fresh } : [];
    });
}
/** One piece of the line has gone, and a wildcard that was next to it now stands for it too. */
function isSwallowing(old, fresh) {
    const [first, ...others] = (0,line_words/* replacedWords */.M)(old, fresh);
    if (!first || first[1] !== '' || others.length > 0 || first[0].trim() === '')
        return false;
    const at = old.indexOf(first[0]);
    return WILDCARD_END.test(old.slice(0, at)) || WILDCARD_START.test(old.slice(at + first[0].length));
}
function anchorsOf(pattern) {
    return Number(/^(?:\(\?\w+\))?(?:\^|\\A)/.test(pattern)) + Number(/(?:(?<!\\)\$|\\z|\\n)$/.test(pattern));
}

;// CONCATENATED MODULE: ./build/diff/compare-test.js






const DECODER = /^un(?:quote|escape) /;
function compareTest(old, fresh) {
    const { old: rows, gaps } = align(old, fresh);
    const { file } = fresh;
    const outlines = { old: old.outline, fresh: fresh.outline };
    const [changes, losses] = [[], []];
    /** These rows need no place among the other edits. */
    const told = new Set();
    for (const row of rows) {
        const { check, expected, partner } = row;
        if (!partner)
            continue;
        if (check && partner.check) {
            const kind = lossOfCheck(check, partner.check, outlines);
            if (kind)
                losses.push({ kind, file, line: partner.line, detail: fromTo(row.text, partner.text) });
            const isNewPattern = check.form === partner.check.form && check.pattern !== partner.check.pattern;
            if (isNewPattern)
                changes.push(...hunksOf(old, { line: row.line, count: 1 }, [partner.text]));
            if (kind ?? isNewPattern)
                told.add(row).add(partner);
        }
        if (!expected || !partner.expected)
            continue;
        let shift = partner.expected.line - expected.line;
        for (const hunk of hunksOf(old, expected, linesIn(fresh, partner.expected))) {
            changes.push(hunk);
            for (const { at, ...texts } of newWildcards(hunk, outlines))
                losses.push({
                    kind: 'weakened',
                    file,
                    line: hunk.line + shift + at,
                    detail: fromTo(texts.old, texts.fresh),
                });
            shift += hunk.added.length - hunk.removed.length;
        }
    }
    // An update adds these lines with the text that needs them, so they are part of its change and of that one's id.
    if (fresh.outline.format === 'txtar' && changes.length > 0)
        for (const { line, added } of gaps)
            for (const row of added.filter(({ text }) => DECODER.test(text))) {
                changes.push(...hunksOf(old, { line, count: 0 }, [row.text]));
                told.add(row);
            }
    const skips = new Set(fresh.outline.skips);
    for (const row of gaps.flatMap(({ added }) => added).filter(({ line }) => skips.has(line))) {
        losses.push({ kind: 'skipped', file, line: row.line, detail: row.text.trim() });
        if (!row.partner && !row.expected?.count)
            told.add(row);
    }
    for (const { line, text, partner } of rows) {
        if (!partner || !skips.has(partner.line) || gaps.some(({ added }) => added.includes(partner)))
            continue;
        const isOvertaken = (row) => Boolean(row.check && row.partner && row.line < line && row.partner.line > partner.line);
        if (rows.some(isOvertaken))
            losses.push({ kind: 'skipped', file, line: partner.line, detail: text.trim() });
    }
    const idle = rows.filter(({ check, partner }) => check && partner && !partner.check);
    if (idle[0]) {
        const more = idle.length > 1 ? `, and ${(0,util_text/* plural */.LS)(idle.length - 1, 'more check')}` : '';
        const detail = `no longer run: ${idle[0].text.trim()}${more}`;
        losses.push({ kind: 'skipped', file, line: idle[0].partner?.line, detail });
    }
    const removed = removedChecks(old, rows, told).map((loss) => ({ ...loss, file }));
    return {
        changes: changes.sort((a, b) => a.line - b.line),
        losses: [...losses, ...removed],
        edits: gaps.flatMap((gap) => editOf(gap, old, fresh, told)),
    };
}
/** A check takes with it, into `told`, its further lines and the section that only it named. */
function removedChecks({ outline }, rows, told) {
    const cases = new Set(outline.cases.map(({ line }) => line));
    const named = new Set();
    const losses = rows.flatMap(({ check, partner, line, text }, at) => {
        if (!check || partner)
            return [];
        for (const part of rows.slice(at, at + check.form.trimEnd().split('\n').length))
            told.add(part);
        named.add(check.form.split(/\s+/).at(-1) ?? '');
        return [{ kind: cases.has(line) ? 'removed-test' : 'removed-check', line, detail: text.trim() }];
    });
    for (const row of rows)
        if (!row.partner && row.expected && named.has(row.expected.name))
            told.add(row);
    return losses;
}
function editOf({ line, removed, added }, old, fresh, told) {
    const rest = (rows, version) => rows
        .filter((row) => !told.has(row))
        .flatMap(({ text, expected, partner }) => [
        text,
        ...(expected && !partner?.expected ? linesIn(version, expected) : []),
    ])
        .map((text) => `${text}\n`);
    const hunk = { line, removed: rest(removed, old), added: rest(added, fresh), before: [], after: [] };
    const isSpace = [...hunk.removed, ...hunk.added].every((text) => text === '\n');
    return isSpace && [...removed, ...added].some((row) => told.has(row)) ? [] : [hunk];
}
function hunksOf({ source, outline }, { line, count }, lines) {
    const index = (0,line_index/* lineIndexOf */.c)(source);
    const splice = { start: index.start(line), end: index.start(line + count), text: (0,kit_lines/* joinLines */.cT)(lines) };
    if (source.subarray(splice.start, splice.end).equals(splice.text))
        return [];
    return (0,record/* splicedFile */.ZM)('', source, [splice], { format: outline.format }).hunks;
}
function linesIn({ lines }, { line, count }) {
    return lines.slice(line - 1, line - 1 + count);
}
function fromTo(old, fresh) {
    return old.trim() === '' || old === fresh ? fresh.trim() : `${old.trim()} → ${fresh.trim()}`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/formats/detectors.js
var detectors = __webpack_require__(5696);
// EXTERNAL MODULE: ./build/select/glob.js
var glob = __webpack_require__(843);
// EXTERNAL MODULE: ./build/select/path-list.js
var path_list = __webpack_require__(4991);
// EXTERNAL MODULE: ./build/select/preset-tests.js
var preset_tests = __webpack_require__(2102);
// EXTERNAL MODULE: ./build/select/walk.js
var walk = __webpack_require__(3436);
// EXTERNAL MODULE: ./build/txtar/encoding.js
var encoding = __webpack_require__(4311);
// EXTERNAL MODULE: ./build/util/paths.js
var util_paths = __webpack_require__(9689);
;// CONCATENATED MODULE: ./build/diff/membership.js
// Tells whether a configuration takes a file for a test. Discovery cannot, because the file or the configuration may be gone.










const LIST = dist/* fallback */.NpB(dist/* union */.KCZ([
    dist/* array */.YOg(dist/* string */.YjP()),
    dist/* pipe */.FsL(dist/* string */.YjP(), dist/* transform */.pdi((one) => (one ? [one] : []))),
]), []);
const SUITE = dist/* object */.Ikc({ paths: LIST, preset: dist/* fallback */.NpB(dist/* optional */.lqM(dist/* string */.YjP()), undefined) });
const CONFIG = dist/* object */.Ikc({
    ...SUITE.entries,
    quarantine: LIST,
    suites: dist/* fallback */.NpB(dist/* record */.g1P(dist/* string */.YjP(), SUITE), {}),
});
/** `given` are flags or inputs. An old configuration may be wrong by today's rules, so only these keys are read. */
async function membershipOf(config, given) {
    const top = keysOf(config.content);
    const prefix = (0,util_paths/* slashed */.df)(external_node_path_.relative('', config.folder));
    const located = (entries) => entries.map((entry) => entry.replace(/^(!?)(.*)$/s, (_, not, target) => prefix === '' || external_node_path_.isAbsolute(target) ? entry : `${not}${prefix}/${target}`));
    const suites = [];
    for (const [name, { paths, preset }] of [...Object.entries(top.suites), ['', top]])
        if (paths.length > 0)
            suites.push({ name, takes: await compileSearch(located(paths), given.preset ?? preset ?? top.preset) });
    const ownSuite = (file) => suites.find(({ takes }) => takes(file))?.name;
    const isKnown = (file) => ownSuite(file) !== undefined;
    const namesPaths = !given.paths.every(glob/* isExclusion */.VB);
    const isGiven = await compileSearch(given.paths, given.preset ?? top.preset, isKnown);
    const isExcluded = await (0,path_list/* compileExclusions */.h)(given.paths);
    const isTest = namesPaths || suites.length === 0 ? isGiven : (file) => isKnown(file) && !isExcluded(file);
    const quarantine = located(top.quarantine);
    const quarantining = await (0,path_list/* compilePathList */.x)(quarantine.filter((entry) => !(0,glob/* isExclusion */.VB)(entry)));
    const isExempt = await (0,path_list/* compileExclusions */.h)(quarantine);
    return {
        suiteOf: (file) => (isTest(file) ? (ownSuite(file) ?? '') : undefined),
        isQuarantined: (file) => quarantining(file).length > 0 && !isExempt(file),
        isDefault: !namesPaths && suites.length === 0,
    };
}
function keysOf(content) {
    try {
        const text = content ? (0,encoding/* decodeIfText */.r)(content).clean.toString() : '';
        return dist/* parse */.qgA(CONFIG, (0,yaml_dist.parse)(text, { schema: 'failsafe', logLevel: 'error' }));
    }
    catch {
        return { paths: [], preset: undefined, quarantine: [], suites: {} };
    }
}
/** As in discovery, a path takes the file that it names, and in a folder that it names the files that look like tests. */
async function compileSearch(paths, preset, isKnown) {
    const included = paths.filter((given) => !(0,glob/* isExclusion */.VB)(given));
    const naming = await (0,path_list/* compilePathList */.x)(included);
    const isExcluded = await (0,path_list/* compileExclusions */.h)(paths);
    const own = included.length > 0 ? (0,preset_tests/* presetTests */.p)(preset) : undefined;
    const cwd = process.cwd();
    return (file) => {
        const entries = included.length > 0 ? naming(file).length : Number((0,walk/* isWithin */.UO)(cwd, file));
        if (entries === 0 || isExcluded(file) || own?.isSupport(file, cwd))
            return false;
        if (included.length > 0 && entries > naming(external_node_path_.dirname(file)).length)
            return true;
        const isFolderTest = included.length > 0 && /\.t[\\/]run\.t$/.test(file);
        return (0,detectors/* isScriptByName */.cP)(file) || isFolderTest || Boolean(own?.takes(file)) || Boolean(isKnown?.(file));
    };
}

// EXTERNAL MODULE: ./build/config/config-file.js
var config_file = __webpack_require__(9772);
// EXTERNAL MODULE: ./build/config/option-table.js + 1 modules
var option_table = __webpack_require__(7266);
// EXTERNAL MODULE: ./build/config/resolve.js
var resolve = __webpack_require__(2635);
// EXTERNAL MODULE: ./build/formats/outline/index.js + 7 modules
var formats_outline = __webpack_require__(7513);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
;// CONCATENATED MODULE: ./build/diff/side.js
// One state of the repository, with its tests and their outlines.










/** Without any path, a file with such a name is taken for a test if its format understands it. */
const TELLING_NAME = /\.(?:t|cram|test|snap|md|markdown|ll|mlir)$/i;
/** Files are relative to the root of the repository. */
class ComparedTree {
    context;
    membership;
    stored;
    #versions = new Map();
    /** `stored` gives the bytes of a file that was read. */
    constructor(context, membership, stored) {
        this.context = context;
        this.membership = membership;
        this.stored = stored;
    }
    /** Secrets go before anything is compared, so that no piece of one can be shown. */
    text(file) {
        const bytes = this.stored(file);
        return bytes && this.context.redactor.bytes((0,encoding/* decodeIfText */.r)(bytes).clean);
    }
    isTest(file) {
        return this.membership.suiteOf(external_node_path_.join(this.context.root, file)) !== undefined;
    }
    isQuarantined(file) {
        return this.membership.isQuarantined(external_node_path_.join(this.context.root, file));
    }
    /** There is none for a file that is no test, or that was not read. */
    version(file) {
        const version = this.#versions.get(file) ?? this.#read(file);
        this.#versions.set(file, version);
        return version;
    }
    async ownerOf(file, candidates) {
        for (const test of candidates)
            if ((await this.version(test))?.outline.isCompanion(external_node_path_.join(this.context.root, file)))
                return test;
        return undefined;
    }
    async #read(file) {
        const { root, options, guesses } = this.context;
        const name = this.membership.suiteOf(external_node_path_.join(root, file));
        const isGuess = name === undefined && guesses && this.membership.isDefault && mayBeGuessed(file);
        const text = name !== undefined || isGuess ? this.text(file) : undefined;
        if (!text)
            return undefined;
        const source = text.length === 0 || text.at(-1) === bytes.LF ? text : Buffer.concat([text, Buffer.of(bytes.LF)]);
        const suite = suiteNamed(options, name);
        const own = isGuess ? {} : { ...(0,resolve/* optionsFor */.A)(options, { suite }), commands: suite?.commands };
        const outline = await (0,formats_outline/* outlineOf */.W)(external_node_path_.join(root, file), source, own);
        if (isGuess && (outline.error !== undefined || outline.format === 'txtar'))
            return undefined;
        return { file, source, lines: (0,kit_lines/* linesOf */.Dx)((0,bytes/* toText */.fE)(source)), outline };
    }
}
function mayBeGuessed(file) {
    return TELLING_NAME.test(file);
}
/** Only a format that gives its cases to a command has files of expected text. */
function mayHaveCompanions(options) {
    const all = [options, ...(options.project?.suites.map((suite) => suite.options) ?? [])];
    const anyHas = all.some(({ command, preset, format }) => command ?? preset ?? format);
    return (file) => anyHas && !(0,detectors/* isScriptByName */.cP)(file);
}
/** These are the files that may be the configuration, the nearest first. One that was deleted is among them. */
function configFiles(root, { project }) {
    const usual = (0,config_file/* configFolders */.kj)(process.cwd()).flatMap((folder) => option_table/* CONFIG_NAMES */.We.map((name) => external_node_path_.join(folder, name)));
    return (project?.isChosen ? [project.file] : usual).map((file) => (0,util_paths/* relativePath */.iZ)(root, file));
}
/** These are the archives and the plugins, an edit of which may change what any test does. */
function setupFiles(root, { project }) {
    return (project ? [project.base, ...project.suites] : [])
        .flatMap(({ setup, setupOnce, plugins }) => [...setup, ...setupOnce, ...plugins])
        .map(({ file }) => (0,util_paths/* relativePath */.iZ)(root, file));
}
function suiteNamed({ project }, name) {
    return project?.suites.find((suite) => suite.name === name) ?? project?.base;
}

;// CONCATENATED MODULE: ./build/diff/read-sides.js
// Decides which files a comparison needs, and reads them all at once.





async function readSides(revisions, settings) {
    const { root, files } = revisions;
    const { options, guesses } = settings;
    const differing = new Map(revisions.differing.map((entry) => [entry.file, entry]));
    const present = new Set(files);
    const configs = configFiles(root, options);
    const support = new Set([...configs, ...setupFiles(root, options)]);
    const membership = (file, content) => membershipOf({ folder: file === undefined ? process.cwd() : external_node_path_.dirname(external_node_path_.join(root, file)), content }, { paths: options.paths, preset: options.given?.('preset').at(-1) });
    const { project } = options;
    const current = await membership(project && external_node_path_.relative(root, project.file), project && external_node_fs_.readFileSync(project.file));
    const hasNewConfig = configs.some((file) => differing.has(file));
    // The old configuration is not read yet, so under a new one any file that is gone may have been a test.
    const mayBeTest = (file) => current.suiteOf(external_node_path_.join(root, file)) !== undefined ||
        (hasNewConfig && Boolean(differing.get(file)?.isDeleted)) ||
        (guesses && (current.isDefault || hasNewConfig) && mayBeGuessed(file));
    const findNamesakes = namesakeFinder([...new Set([...files, ...differing.keys()])].filter(mayHaveCompanions(options)).filter(mayBeTest));
    const wanted = new Set();
    for (const { file } of revisions.differing.filter(({ isSubmodule }) => !isSubmodule)) {
        const namesakes = findNamesakes(file);
        if (support.has(file) || namesakes.length > 0 || mayBeTest(file))
            wanted.add(file);
        for (const test of namesakes)
            wanted.add(test);
    }
    const contents = await revisions.read([...wanted].flatMap((file) => differing.get(file)?.oldId ?? []), [...wanted].filter((file) => present.has(file)));
    const freshBytes = (file) => contents.fresh.get(file);
    const oldBytes = (file) => differing.has(file) ? contents.old.get(differing.get(file)?.oldId ?? '') : freshBytes(file);
    const oldConfig = configs.find((file) => differing.has(file) ? differing.get(file)?.oldId : present.has(file));
    const earlier = oldConfig === undefined
        ? hasNewConfig && (await membership(undefined, undefined))
        : differing.has(oldConfig) && oldBytes(oldConfig) && (await membership(oldConfig, oldBytes(oldConfig)));
    const context = { ...settings, root };
    return {
        old: new ComparedTree(context, earlier || current, oldBytes),
        fresh: new ComparedTree(context, current, freshBytes),
        support,
        hasNewConfig,
        namesakesOf: findNamesakes,
    };
}

;// CONCATENATED MODULE: ./build/diff/index.js
// Compares the tests of two states of a repository. It runs nothing, and loads no plugin.





async function diffTests(revisions, settings) {
    const sides = await readSides(revisions, settings);
    const diff = {
        changes: [],
        losses: [],
        edits: [],
        added: [],
        renamed: [],
        unread: [],
        otherFiles: [],
    };
    const { pairs, gone, added, companions } = await sortFiles(revisions, sides, diff);
    const renames = findRenames(gone, added);
    const renamed = new Set(renames.flat());
    diff.renamed = renames.map(([from, to]) => ({ from: from.file, to: to.file }));
    diff.added = added.filter((test) => !renamed.has(test)).map(({ file }) => file);
    for (const { file } of gone.filter((test) => !renamed.has(test)))
        diff.losses.push({ kind: 'removed-test', file });
    for (const [old, fresh] of [...pairs, ...renames])
        addTest(diff, old, fresh, sides, companions);
    const stayed = sides.hasNewConfig ? stayingFiles(revisions).filter((file) => !sides.support.has(file)) : [];
    for (const { from, to } of [...stayed.map((file) => ({ from: file, to: file })), ...diff.renamed]) {
        if (!sides.old.isTest(from))
            continue;
        if (!sides.fresh.isTest(to) && from === to)
            diff.losses.push({ kind: 'excluded', file: to });
        else if (sides.fresh.isQuarantined(to) && !sides.old.isQuarantined(from))
            diff.losses.push({ kind: 'quarantined', file: to });
    }
    // The contents were redacted before they were compared, and this is for the names.
    return JSON.parse(JSON.stringify(diff), (key, value) => typeof value === 'string' && key !== 'kind' ? settings.redactor.text(value) : value);
}
/** What is neither a test nor expected text goes straight into `diff`. */
async function sortFiles({ differing }, sides, diff) {
    const sorted = { pairs: [], gone: [], added: [], companions: { old: new Map(), fresh: new Map() } };
    const owners = new Set();
    for (const { file, oldId, isDeleted, isSubmodule } of differing.toSorted((a, b) => a.file < b.file ? -1 : 1)) {
        const present = [...(oldId ? ['old'] : []), ...(isDeleted ? [] : ['fresh'])];
        const isRead = present.every((side) => sides[side].stored(file));
        const [before, after] = [sides.old.stored(file), sides.fresh.stored(file)];
        const namesakes = sides.namesakesOf(file);
        const owner = {
            old: await sides.old.ownerOf(file, namesakes),
            fresh: await sides.fresh.ownerOf(file, namesakes),
        };
        const [old, fresh] = [await sides.old.version(file), await sides.fresh.version(file)];
        const isOurs = owner.old ?? owner.fresh ?? old ?? fresh ?? (sides.support.has(file) || sides.fresh.isTest(file));
        if (isSubmodule || (isOurs && !isRead))
            diff.unread.push(file);
        else if (!isOurs || (before && after?.equals(before)))
            diff.otherFiles.push(file);
        else if (sides.support.has(file))
            diff.edits.push({
                test: file,
                files: [(0,record/* changedFile */.Ne)(file, sides.old.text(file), sides.fresh.text(file))],
            });
        else if (owner.old ?? owner.fresh)
            for (const side of present) {
                const test = owner[side] ?? owner.old ?? owner.fresh ?? '';
                const own = sorted.companions[side].get(test) ?? new Map();
                sorted.companions[side].set(test, own.set(companionKey(test, file), file));
                owners.add(test);
            }
        else if (old && fresh)
            sorted.pairs.push([old, fresh]);
        else if (fresh)
            sorted.added.push(fresh);
        // One that the configuration has dropped is listed as excluded.
        else if (old && (isDeleted || !sides.old.isTest(file)))
            sorted.gone.push(old);
        else
            diff.otherFiles.push(file);
    }
    const seen = new Set([...sorted.pairs.flat(), ...sorted.gone, ...sorted.added].map(({ file }) => file));
    for (const test of [...owners].filter((file) => !seen.has(file))) {
        const version = (await sides.fresh.version(test)) ?? (await sides.old.version(test));
        if (version)
            sorted.pairs.push([version, version]);
    }
    return sorted;
}
function addTest(diff, old, fresh, sides, companions) {
    const test = fresh.file;
    const inTest = (hunks) => hunks.length > 0 ? [{ file: test, kind: 'changed', hunks }] : [];
    const { changes, losses, edits } = old === fresh ? { changes: [], losses: [], edits: [] } : compareTest(old, fresh);
    const files = inTest(changes);
    // An edit with no hunk is one of what a comparison does not see: line endings, the encoding or a secret.
    const unseen = [];
    const isSame = (from, to) => Boolean(sides.old.stored(from)?.equals(sides.fresh.stored(to) ?? Buffer.of()));
    if (old !== fresh && changes.length + losses.length + edits.length === 0 && !isSame(old.file, test))
        unseen.push({ file: test, kind: 'changed', hunks: [] });
    const [before, after] = [companions.old.get(old.file), companions.fresh.get(test)];
    for (const key of new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])) {
        const [from, to] = [before?.get(key), after?.get(key)];
        if (from && to && isSame(from, to))
            continue;
        const changed = (0,record/* changedFile */.Ne)(to ?? from ?? '', from ? sides.old.text(from) : undefined, to ? sides.fresh.text(to) : undefined);
        (changed.kind === 'changed' && changed.hunks.length === 0 ? unseen : files).push(changed);
    }
    if (files.length > 0)
        diff.changes.push({ test, files });
    if (edits.length + unseen.length > 0)
        diff.edits.push({ test, files: edits.length > 0 ? inTest(edits) : unseen });
    for (const loss of losses)
        diff.losses.push(loss);
}
function stayingFiles({ files, differing }) {
    const added = new Set(differing.filter(({ oldId }) => !oldId).map(({ file }) => file));
    return files.filter((file) => !added.has(file));
}

// EXTERNAL MODULE: ./build/config/secrets/job-tokens.js
var job_tokens = __webpack_require__(6657);
// EXTERNAL MODULE: ./build/config/secrets/values.js
var values = __webpack_require__(2299);
// EXTERNAL MODULE: ./build/results/redact.js + 3 modules
var redact = __webpack_require__(470);
;// CONCATENATED MODULE: ./build/diff/redactor.js




/** It knows the secrets of every suite and variant. A reviewer need not have them, so one that is not set is no error. */
function redactorFor(options) {
    const profiles = (options.project?.suites ?? []).flatMap((suite) => [undefined, ...suite.variants.keys()].map((variant) => (0,resolve/* optionsFor */.A)(options, { suite, variant })));
    const secrets = [options, ...profiles].flatMap((own) => (0,values/* secretValues */.VX)({ ...own, secrets: own.secrets.filter((name) => (0,values/* valueOfSecret */.vQ)(own, name) !== undefined) }));
    return new redact/* Redactor */.p([...secrets, ...(0,job_tokens/* jobTokens */.I)(options.token)]);
}

// EXTERNAL MODULE: ./build/config/git.js
var git = __webpack_require__(6191);
// EXTERNAL MODULE: ./build/config/repository.js
var repository = __webpack_require__(5091);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
;// CONCATENATED MODULE: ./build/diff/blobs.js
// Reads many of Git's objects with one process.


const SUBMODULE_MODE = '160000';
/** The result lacks those that the repository lacks, as a shallow or a partial clone may. */
function readBlobs(root, ids) {
    const blobs = new Map();
    if (ids.length === 0)
        return blobs;
    const { stdout } = (0,git/* runGit */.EO)(root, ['cat-file', '--batch'], `${[...new Set(ids)].join('\n')}\n`);
    for (let at = 0, end; (end = stdout.indexOf(bytes.LF, at)) >= 0;) {
        const [id = '', type, size] = stdout.toString('latin1', at, end).split(' ');
        at = end + 1;
        if (size === undefined)
            continue;
        if (type === 'blob' && at + Number(size) <= stdout.length)
            blobs.set(id, stdout.subarray(at, at + Number(size)));
        at += Number(size) + 1;
    }
    return blobs;
}

;// CONCATENATED MODULE: ./build/diff/working-tree.js
// Compares the working tree, with its untracked files, to a commit.






const RAW_DIFF = ['diff', '--raw', '-z', '--no-abbrev', '--no-renames', '--no-ext-diff'];
const RAW_ENTRY = /:(\d+) (\d+) (\w+) \w+ (\w)\0([^\0]*)\0/g;
/** The commit is where HEAD left `ref`, so that what a branch has gained since does not read as removed. */
function workingTreeSince(ref) {
    const root = (0,repository/* repositoryRoot */.Hn)(process.cwd());
    if (!root)
        throw new errors/* SetupError */.w3(`diff: ${process.cwd()} is not in a Git repository`);
    if (!(0,repository/* findGit */.Ct)())
        throw new errors/* SetupError */.w3('diff: it needs Git, and there is no git on PATH');
    const differing = new Map();
    for (const [, oldMode, newMode, id = '', status, file = ''] of rawDiff(root, ref).matchAll(RAW_ENTRY)) {
        const isSubmodule = oldMode === SUBMODULE_MODE || newMode === SUBMODULE_MODE;
        differing.set(file, {
            file,
            oldId: /^0+$/.test(id) ? undefined : id,
            isDeleted: status === 'D',
            isSubmodule,
        });
    }
    const files = new Set();
    for (const entry of ask(root, ['ls-files', '-z', '-t', '--cached', '--others', '--exclude-standard']).split('\0')) {
        const file = entry.slice(2);
        // An untracked file may be one that the commit has, after `git rm --cached`.
        if (entry.startsWith('?'))
            differing.set(file, { ...differing.get(file), file, isDeleted: false });
        if (file && !differing.get(file)?.isDeleted)
            files.add(file);
    }
    return {
        root,
        differing: [...differing.values()],
        files: [...files],
        read: (oldIds, wanted) => Promise.resolve({
            old: readBlobs(root, oldIds),
            fresh: new Map(wanted.flatMap((file) => stored(external_node_path_.join(root, file)).map((bytes) => [file, bytes]))),
        }),
    };
}
function rawDiff(root, ref) {
    // Git would take the first for an option, and the others for two commits.
    if (/^[-^]|\.\.|\^[!@-]/.test(ref) || ref === '')
        throw new errors/* SetupError */.w3(`diff: invalid commit "${ref}"; want one branch, tag or commit, such as main`);
    const direct = (0,git/* runGit */.EO)(root, [...RAW_DIFF, '--merge-base', ref, '--']);
    if (direct.isDone)
        return direct.stdout.toString();
    // The rest finds the cause, and serves a Git before 2.30 and a history with several merge bases.
    if (!(0,git/* git */.$Y)(root, 'rev-parse', '--verify', 'HEAD')) {
        ask(root, ['rev-parse', '--git-dir']);
        throw new errors/* SetupError */.w3('diff: the repository has no commit yet to compare with');
    }
    const commit = (0,git/* gitText */.q_)(root, 'rev-parse', '--verify', '--quiet', `${ref}^{commit}`);
    if (!commit) {
        const way = external_node_fs_.existsSync(ref)
            ? `paths come after the commit: txtest diff HEAD ${ref}`
            : 'check its name, or fetch it';
        throw new errors/* SetupError */.w3(`diff: the repository has no commit ${ref}; ${way}`);
    }
    const base = (0,git/* gitText */.q_)(root, 'merge-base', commit, 'HEAD');
    if (!base)
        throw new errors/* SetupError */.w3(`diff: ${ref} and HEAD share no commit; in a shallow clone, run git fetch --unshallow`);
    return ask(root, [...RAW_DIFF, base, '--']);
}
function ask(root, args) {
    const { isDone, stdout, complaint } = (0,git/* runGit */.EO)(root, args);
    if (!isDone)
        throw new errors/* SetupError */.w3(`diff: git ${args[0] ?? ''} failed: ${complaint}`);
    return stdout.toString();
}
/** As in Git, the content of a link is its target. The list is empty if the file cannot be read. */
function stored(file) {
    try {
        const stats = external_node_fs_.lstatSync(file);
        if (stats.isSymbolicLink())
            return [external_node_fs_.readlinkSync(file, 'buffer')];
        return stats.isFile() ? [external_node_fs_.readFileSync(file)] : [];
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./build/results/changes/test-diff.js
/** These are the ways in which a suite comes to test less, the gravest first. */
const LOSS_KINDS = [
    'removed-test',
    'excluded',
    'quarantined',
    'skipped',
    'removed-check',
    'weakened',
];

// EXTERNAL MODULE: ./build/report/groups/changes.js
var changes = __webpack_require__(5825);
;// CONCATENATED MODULE: ./build/report/groups/test-diff.js
// What the reports of a comparison with a commit say, as plain data that a shard can hand to a merge.



const MAX_DETAIL = 240;
const LOSSES = {
    'removed-test': (count) => `${(0,util_text/* plural */.LS)(count, 'test')} removed`,
    excluded: (count) => `${(0,util_text/* plural */.LS)(count, 'test')} excluded`,
    quarantined: (count) => `${(0,util_text/* plural */.LS)(count, 'test')} quarantined`,
    skipped: (count) => (0,util_text/* plural */.LS)(count, 'new skip'),
    'removed-check': (count) => `${(0,util_text/* plural */.LS)(count, 'check')} removed`,
    weakened: (count) => `${(0,util_text/* plural */.LS)(count, 'check')} weakened`,
};
function diffReport(diff) {
    const list = (title, items) => items.length > 0 ? [{ title: title(items.length), items }] : [];
    const named = (files) => files.map((file) => ({ file }));
    const warnings = [
        ...LOSS_KINDS.flatMap((kind) => list(LOSSES[kind], diff.losses
            .filter((loss) => loss.kind === kind)
            .map(({ file, line, detail }) => ({ file, line, detail: detail && (0,util_text/* shorten */.ml)(detail, MAX_DETAIL) })))),
        ...list((count) => `${(0,util_text/* plural */.LS)(count, 'changed file or submodule', 'changed files or submodules')} not read`, named(diff.unread)),
    ];
    const ofTests = [
        ...list((count) => `${(0,util_text/* plural */.LS)(count, 'test')} added`, named(diff.added)),
        ...list((count) => `${(0,util_text/* plural */.LS)(count, 'test')} renamed`, diff.renamed.map(({ from, to }) => ({ file: to, detail: `was ${from}` }))),
    ];
    const [changes, edits] = [groupsOf(diff.changes), groupsOf(diff.edits)];
    const parts = [
        ...(changes.length > 0 ? [changesTitle(changes)] : []),
        ...warnings.map(({ title }) => title),
        ...(edits.length > 0 ? [editsTitle(edits)] : []),
        ...ofTests.map(({ title }) => title),
    ];
    const others = list((count) => `${(0,util_text/* plural */.LS)(count, 'other file')} changed`, named(diff.otherFiles));
    return { headline: parts.join(', '), warnings, changes, edits, background: [...ofTests, ...others] };
}
function changesTitle(groups) {
    return `${(0,util_text/* plural */.LS)(groups.length, 'change')} to expected text in ${(0,util_text/* plural */.LS)(testsIn(groups), 'test')}`;
}
function editsTitle(groups) {
    return `${(0,util_text/* plural */.LS)(groups.length, 'other edit')} in ${(0,util_text/* plural */.LS)(testsIn(groups), 'file')}`;
}
function testsIn(groups) {
    return groups.reduce((sum, { tests }) => sum + tests.length, 0);
}
function groupsOf(edited) {
    const isUnseen = ({ files }) => files.every(({ kind, hunks }) => kind === 'changed' && hunks.length === 0);
    return (0,changes/* groupChanges */.tw)(edited, ({ files }) => files).map((group) => ({
        id: group.id,
        title: isUnseen(group.members[0]) ? 'changes only line endings, the encoding or a secret' : group.title,
        tests: group.members.map(({ test }) => test),
        notes: group.includes.map(({ id, title }) => `It also has ${id}: ${title}.`),
        example: group.example(),
    }));
}

// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(6945);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(2867);
;// CONCATENATED MODULE: ./build/report/diff-text.js
// A comparison with a commit, as text for a terminal or a pipe.




const MAX_NAMED = 5;
const NO_KNOWN_TEST = 'only other files have changed; if any are tests, give their paths after the commit';
/** `local` spells a file of the repository for the reader. The last line counts everything. */
function diffLines({ headline, warnings, changes, edits, background }, base, paint, local) {
    const heading = (title) => `# ${paint.bold(title)}`;
    const groupLines = (noun, { id, title, tests, notes, example }) => [
        `${heading(`${noun} ${id} in ${(0,util_text/* plural */.LS)(tests.length, noun === 'edit' ? 'file' : 'test')}:`)} ${title}`,
        ...(example.diff
            ? (0,log/* boxLines */.du)({ kind: 'diff', title: (0,wording/* place */.ik)(local(example.file), example.line), text: example.diff }, paint)
            : []),
        ...(tests.length > 1 || tests[0] !== example.file || !example.diff
            ? [`# in ${(0,util_text/* oneLine */.TN)((0,util_text/* listSome */.XT)(tests.map(local), MAX_NAMED))}`]
            : []),
        ...notes.map((note) => `# ${(0,util_text/* oneLine */.TN)(note)}`),
        '',
    ];
    const section = (title, noun, groups) => groups.length === 0
        ? []
        : [
            heading(title + (groups.length > 1 ? ', the rarest first' : '')),
            ...groups.flatMap((group) => groupLines(noun, group)),
        ];
    return [
        ...warnings.flatMap(({ title, items }) => [
            heading(paint.yellow(title)),
            ...items.map(({ file, line, detail }) => (0,util_text/* oneLine */.TN)(local(file) + (line ? `:${line}` : '') + (detail ? `: ${detail}` : ''))),
            '',
        ]),
        ...section(changesTitle(changes), 'change', changes),
        ...section(editsTitle(edits), 'edit', edits),
        ...background.map(({ title, items }) => {
            const names = items.map(({ file, detail }) => local(file) + (detail ? ` (${detail})` : ''));
            return `# ${title}: ${(0,util_text/* oneLine */.TN)((0,util_text/* listSome */.XT)(names, MAX_NAMED))}`;
        }),
        heading((0,util_text/* oneLine */.TN)(`since ${base}: ${headline || (background.length > 0 ? NO_KNOWN_TEST : 'no test has changed')}`)),
    ];
}

// EXTERNAL MODULE: ./build/cli/subcommand.js + 1 modules
var subcommand = __webpack_require__(2138);
// EXTERNAL MODULE: ./build/cli/terminal.js
var terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/diff.js
// `txtest diff`: how the tests differ from those of a commit.













async function diff(options) {
    const [ref = 'HEAD', ...paths] = options.paths;
    const revisions = workingTreeSince(ref);
    await refuseIdlePaths(paths, revisions);
    const settings = { options: { ...options, paths }, redactor: redactorFor(options), guesses: true };
    const report = diffReport(await diffTests(revisions, settings));
    const local = (file) => (0,util_paths/* relativePath */.iZ)('', external_node_path_.join(revisions.root, file));
    process.stdout.write(`${diffLines(report, ref, picocolors.createColors((0,terminal/* wantsColour */.Ml)()), local).join('\n')}\n`);
    return subcommand/* EXIT */.dc.ok;
}
/** A misspelt path would read as a suite that has not changed. */
async function refuseIdlePaths(paths, { root, files, differing }) {
    const idle = new Set(paths.filter((given) => !(0,glob/* isExclusion */.VB)(given)));
    const naming = await (0,path_list/* compilePathList */.x)([...idle]);
    for (const file of idle.size > 0 ? [...differing.map((entry) => entry.file), ...files] : []) {
        for (const given of naming(external_node_path_.join(root, file)))
            idle.delete(given);
        if (idle.size === 0)
            return;
    }
    const [first] = idle;
    if (first !== undefined)
        throw new errors/* SetupError */.w3(`diff: ${first} names no file of the repository, now or in the commit`);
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

/***/ 5825:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   tw: () => (/* binding */ groupChanges),
/* harmony export */   wP: () => (/* binding */ countUses)
/* harmony export */ });
/* harmony import */ var _results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5998);
/* harmony import */ var _util_once_per_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9454);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3506);
/* harmony import */ var _example_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6862);
/* harmony import */ var _rarity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(625);





const [MAX_NAMED, MAX_QUOTED] = [3, 40];
/** The stored id is not trusted, and may be that of a release which divided words otherwise. */
const idOf = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)((files) => (0,_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .changeId */ .Ux)(files));
const wordsOf = (0,_util_once_per_js__WEBPACK_IMPORTED_MODULE_2__/* .oncePer */ .P)(_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .replacementsOf */ .P1);
/** The result says, by its key, how many of the changes have each replacement. */
function countUses(changes) {
    const byId = new Map();
    for (const files of changes) {
        const known = byId.get(idOf(files)) ?? { files, count: 0 };
        byId.set(idOf(files), { ...known, count: known.count + 1 });
    }
    const uses = new Map();
    for (const { files, count } of byId.values())
        for (const key of wordsOf(files).keys())
            uses.set(key, (uses.get(key) ?? 0) + count);
    return uses;
}
/**
 * This is pure, and linear in the size of the changes. Groups of one size keep the order of their first members.
 * A title and an example lead with the replacements that have the fewest `uses`, because that is where a fault is.
 */
function groupChanges(items, filesOf, uses = countUses(items.map(filesOf))) {
    const usesOf = (key) => uses.get(key) ?? 0;
    const byId = new Map();
    for (const item of items) {
        const files = filesOf(item);
        const id = idOf(files);
        if (byId.get(id)?.members.push(item))
            continue;
        const words = new Map((0,_rarity_js__WEBPACK_IMPORTED_MODULE_3__/* .byRarity */ .b)(wordsOf(files), ([key]) => usesOf(key)).flat());
        byId.set(id, { id, members: [item], files, words });
    }
    const drafts = [...byId.values()];
    const partsOf = partFinder(drafts);
    return drafts
        .map((draft) => {
        const parts = partsOf(draft);
        const beyond = new Map([...draft.words].filter(([key]) => !parts.some(({ words }) => words.has(key))));
        const shown = beyond.size > 0 ? beyond : draft.words;
        return {
            id: draft.id,
            members: draft.members,
            title: titleOf(shown),
            includes: beyond.size > 0 ? parts.map(({ id, words }) => ({ id, title: titleOf(words) })) : [],
            example: () => (0,_example_js__WEBPACK_IMPORTED_MODULE_1__/* .exampleOf */ .Q)(draft.files, new Set(shown.keys()), usesOf),
        };
    })
        .sort((a, b) => a.members.length - b.members.length);
}
/** A change is a part of another if it has more members, and the other has all its words. */
function partFinder(drafts) {
    const uses = new Map();
    for (const { words } of drafts)
        for (const key of words.keys())
            uses.set(key, (uses.get(key) ?? 0) + 1);
    // Each is filed under its rarest word, so that thousands which share a word are not compared with each other.
    const byRarest = new Map();
    for (const draft of drafts.filter(({ members, words }) => members.length > 1 && words.size > 0)) {
        const rarest = [...draft.words.keys()].reduce((a, b) => (uses.get(b) ?? 0) < (uses.get(a) ?? 0) ? b : a);
        if (!byRarest.get(rarest)?.push(draft))
            byRarest.set(rarest, [draft]);
    }
    return (whole) => [...whole.words.keys()]
        .flatMap((key) => byRarest.get(key) ?? [])
        .filter(({ members, words }) => members.length > whole.members.length && [...words.keys()].every((key) => whole.words.has(key)))
        .sort((a, b) => b.members.length - a.members.length)
        .slice(0, MAX_NAMED);
}
function titleOf(words) {
    const quoted = (text) => `"${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)((0,_util_text_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(text.slice(0, 200).replace(/\n$/, '')), MAX_QUOTED)}"`;
    const alone = (text) => (text.endsWith('\n') ? `the line ${quoted(text)}` : quoted(text));
    const named = [];
    for (const [removed, added] of words.values()) {
        if (named.length === MAX_NAMED)
            break;
        named.push(!removed
            ? `adds ${alone(added)}`
            : !added
                ? `drops ${alone(removed)}`
                : `${quoted(removed)} → ${quoted(added)}`);
    }
    return named.join(', ') + (words.size > named.length ? ` and ${words.size - named.length} more` : '');
}


/***/ }),

/***/ 6862:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ exampleOf)
/* harmony export */ });
/* harmony import */ var _results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5998);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3506);
/* harmony import */ var _rarity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(625);



const [MAX_ROWS, MAX_COLUMNS, CONTEXT] = [40, 200, 2];
/** `wanted` has the keys of the replacements to show. Those with the fewest uses come first. */
function exampleOf(files, wanted, usesOf = () => 0) {
    const rows = [];
    let first;
    let leftOut = 0;
    /** `end` is the line of the old file after the last that is shown. */
    let last;
    for (const { file, hunks, index, hunk, all, telling } of piecesOf(files, wanted, usesOf)) {
        const shown = telling.slice(0, Math.max(0, Math.floor((MAX_ROWS - rows.length) / 2)));
        leftOut += telling.length - shown.length;
        if (shown.length === 0)
            continue;
        const reached = last?.file === file && last.index < index ? last.end : 0;
        const line = hunk.line + (shown[0]?.removed ?? 0);
        // Context is of the old file, so it stops short of another hunk's lines.
        const [previous, next] = [hunks[index - 1], hunks[index + 1]];
        const free = Math.max(reached, previous ? previous.line + previous.removed.length : 0);
        const end = hunk.line + hunk.removed.length;
        const above = shown[0] === all[0] ? Math.min(CONTEXT, hunk.before.length, hunk.line - free) : 0;
        const below = shown.at(-1) === all.at(-1) ? Math.min(CONTEXT, (next?.line ?? Infinity) - end) : 0;
        if (first && line - above !== reached)
            rows.push(`@@ ${file === first.file ? 'line ' : `${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(file)}:`}${line} @@`);
        first ??= { file, line };
        rows.push(...hunk.before.slice(hunk.before.length - above).map((text) => row(' ', text)), ...changedRows(hunk, shown), ...hunk.after.slice(0, below).map((text) => row(' ', text)));
        last = { file, index, end: end + below };
    }
    if (leftOut > 0)
        rows.push(`… ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(leftOut, 'more changed line')} …`);
    return { file: files[0]?.file ?? '', line: 1, ...first, diff: rows.join('\n') };
}
function piecesOf(files, wanted, usesOf) {
    const unseen = new Set(wanted);
    const pieces = files.flatMap(({ file, hunks }) => hunks.map(_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .readable */ .HD).flatMap((hunk, index) => {
        const all = (0,_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .changedLines */ .MA)(hunk);
        const lines = all.flatMap((line) => {
            const keys = line.replacements.map(_results_changes_words_js__WEBPACK_IMPORTED_MODULE_0__/* .replacementKey */ .id).filter((key) => unseen.delete(key));
            return keys.length > 0
                ? { line, uses: keys.reduce((least, key) => Math.min(least, usesOf(key)), Infinity) }
                : [];
        });
        return (0,_rarity_js__WEBPACK_IMPORTED_MODULE_2__/* .byRarity */ .b)(lines, ({ uses }) => uses).map((same) => ({
            file,
            hunks,
            index,
            hunk,
            all,
            telling: same.map(({ line }) => line),
            uses: same[0]?.uses ?? 0,
        }));
    }));
    return (0,_rarity_js__WEBPACK_IMPORTED_MODULE_2__/* .byRarity */ .b)(pieces, ({ uses }) => uses).flat();
}
function changedRows({ removed, added }, lines) {
    const sides = lines.map((line) => [removed[line.removed ?? -1], added[line.added ?? -1]]);
    const starts = sides.map(([old = '', fresh = '']) => {
        let same = 0;
        while (same < old.length && old[same] === fresh[same])
            same++;
        return same > MAX_COLUMNS / 2 ? same - MAX_COLUMNS / 4 : 0;
    });
    return ['-', '+'].flatMap((sign, side) => sides.flatMap((texts, at) => (texts[side] === undefined ? [] : row(sign, texts[side], starts[at]))));
}
/** A long line is shown from a little before its first difference. */
function row(sign, text, start = 0) {
    const shown = text.slice(start, start + 2 * MAX_COLUMNS).replace(/\r?\n$/, '');
    return (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(sign + (start > 0 ? '…' : '') + (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(shown), MAX_COLUMNS);
}


/***/ }),

/***/ 625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ byRarity)
/* harmony export */ });
// Puts what is rare before what is common.
/** The result has one list for each count, the lowest first. Only the distinct counts are sorted, so items keep their order. */
function byRarity(items, countOf) {
    const byCount = new Map();
    for (const item of items) {
        const count = countOf(item);
        if (!byCount.get(count)?.push(item))
            byCount.set(count, [item]);
    }
    return [...byCount].sort(([a], [b]) => a - b).map(([, same]) => same);
}


/***/ }),

/***/ 6858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ alignItems)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1318);
// Aligns two lists of lines or words. Of alignments that are equally short, it takes one that replaces in place.

/**
 * A plain diff reads `old new` → `new new` as a word dropped and another added, which would make a rename depend on
 * its neighbours. The result is undefined beyond `maxEdits`.
 */
function alignItems(old, fresh, maxEdits) {
    const most = Math.min(old.length, fresh.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === fresh[head])
        head++;
    while (tail < most - head && old.at(-1 - tail) === fresh.at(-1 - tail))
        tail++;
    const [left, right] = [old.slice(head, old.length - tail), fresh.slice(head, fresh.length - tail)];
    const runs = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)(left, right, { maxEditLength: maxEdits });
    if (!runs)
        return undefined;
    const inPlace = left.length === right.length
        ? left.flatMap((item, at) => item === right[at]
            ? [kept(1)]
            : [
                { added: false, removed: true, count: 1 },
                { added: true, removed: false, count: 1 },
            ])
        : runs;
    return [kept(head), ...(editsOf(inPlace) <= editsOf(runs) ? inPlace : runs), kept(tail)];
}
function kept(count) {
    return { added: false, removed: false, count };
}
function editsOf(runs) {
    return runs.reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0);
}


/***/ }),

/***/ 2489:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ replacedWords)
/* harmony export */ });
/* harmony import */ var _align_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6858);
// Finds the words by which one line becomes another, so that the result does not depend on what surrounds them.

const [MAX_EDITS, MAX_LINE] = [100, 20_000];
/** These scripts put no space between words, so each character counts as one. */
const UNSPACED = String.raw `[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]`;
/** A dot between digits is part of the word, or a total that goes from 3 to 4 would hide behind version 1.2.4. */
const LETTERS = String.raw `(?:(?!${UNSPACED})[\p{L}\p{M}\p{N}_]|(?<=\d)\.(?=\d))+`;
/** The last letter of a colour code, raw or escaped, is no part of the word after it. */
const CODE = String.raw `(?:\x1b|\\x1b|\\u001b)\[[\d;]*[A-Za-z]|\\x[\da-f]{2}`;
const ESCAPE = /\\[nrt]/g;
/** The last match is the space at the end of the line. */
const wordPattern = (codes) => new RegExp(String.raw `(\s*)(${codes}|${LETTERS}|\S|$)`, 'gu');
const [WORD, WORD_OR_ESCAPE] = [wordPattern(CODE), wordPattern(`${CODE}|${ESCAPE.source}`)];
function replacedWords(oldLine, newLine) {
    if (oldLine.length + newLine.length > MAX_LINE)
        return [[oldLine, newLine]];
    // A `\t` that only one line has may be the start of a name in a Windows path.
    const hasEscapes = String(oldLine.match(ESCAPE)) === String(newLine.match(ESCAPE));
    const pattern = hasEscapes ? WORD_OR_ESCAPE : WORD;
    const [old, fresh] = [split(oldLine, pattern), split(newLine, pattern)];
    const texts = (words) => words.map(({ text }) => text);
    const runs = (0,_align_js__WEBPACK_IMPORTED_MODULE_0__/* .alignItems */ .m)(texts(old), texts(fresh), MAX_EDITS);
    if (!runs)
        return [[oldLine, newLine]];
    const found = [];
    let [o, n, keptO, keptN] = [0, 0, 0, 0];
    for (const { added, removed, count } of runs) {
        if (removed)
            o += count;
        else if (added)
            n += count;
        else
            for (let left = count; left > 0; left--) {
                found.push(...between(old.slice(keptO, ++o), fresh.slice(keptN, ++n)));
                [keptO, keptN] = [o, n];
            }
    }
    return found;
}
function split(line, pattern) {
    const words = [...line.matchAll(pattern)].map(({ 1: space = '', 2: text = '', index }) => ({
        space,
        text,
        column: index + space.length,
    }));
    return words.slice(0, words.findIndex(({ text }) => text === '') + 1);
}
/** Both lists end in a word that has stayed, whose space may have changed. */
function between(old, fresh) {
    if (old.length === fresh.length)
        return old.flatMap((word, at) => {
            const other = fresh[at] ?? word;
            const spaces = respaced(word, other);
            return word.text === other.text ? spaces : [...spaces, [word.text, other.text]];
        });
    const inner = (words) => words
        .slice(0, -1)
        .map(({ space, text }, at) => (at === 0 ? text : space + text))
        .join('');
    const [first, last] = [0, -1].map((at) => [old.at(at), fresh.at(at)]);
    const words = [inner(old), inner(fresh)];
    const edges = [first, last].filter(([a, b]) => a.space !== b.space && !isPadding(a, b));
    // Words that come or go have the line's old space on one side, and on the other one space or none.
    const own = edges.length === 1 ? edges[0]?.[old.length === 1 ? 1 : 0].space : undefined;
    if ((old.length === 1 || fresh.length === 1) && (own === '' || own === ' '))
        return [words];
    return [words, ...edges.map(([a, b]) => [a.space, b.space])];
}
/** A gap between words that grows or shrinks by the same amount is the same change, however wide it was. */
function respaced(old, fresh) {
    if (old.space === fresh.space || isPadding(old, fresh))
        return [];
    const isGap = isSpaces(old) && isSpaces(fresh) && old.column > old.space.length;
    const shared = isGap ? Math.min(old.space.length, fresh.space.length) - 1 : 0;
    return [[old.space.slice(shared), fresh.space.slice(shared)]];
}
/** Spaces that keep a word's start or end in its column only make up for another word's new length. */
function isPadding(old, fresh) {
    const end = ({ column, text }) => column + text.length;
    return isSpaces(old) && isSpaces(fresh) && (old.column === fresh.column || end(old) === end(fresh));
}
function isSpaces({ space }) {
    return /^ +$/.test(space);
}


/***/ }),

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

/***/ 5998:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ readable),
/* harmony export */   MA: () => (/* binding */ changedLines),
/* harmony export */   P1: () => (/* binding */ replacementsOf),
/* harmony export */   Ux: () => (/* binding */ changeId),
/* harmony export */   id: () => (/* binding */ replacementKey)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5834);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5073);
/* harmony import */ var _line_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2489);
// What a change is, whatever surrounds it: the words that it replaces. Its id is the digest of those.



/** Few enough to type, and too many for anyone to find other output with the same id. */
const ID_LENGTH = 12;
const MAX_PAIRS = 2500;
function changeId(files) {
    return (0,_digest_js__WEBPACK_IMPORTED_MODULE_1__.digest)([...replacementsOf(files).keys()].sort()).slice(0, ID_LENGTH);
}
function replacementKey(replacement) {
    return JSON.stringify(replacement);
}
/** The result has each once, by its key, in the order of the files. */
function replacementsOf(files) {
    const all = new Map();
    for (const { kind, hunks } of files) {
        const own = hunks.flatMap(changedLines).flatMap(({ replacements }) => replacements);
        const ofEmptyFile = kind === 'new' ? ['', '(an empty file)'] : ['(an empty file)', ''];
        for (const replacement of hunks.length > 0 ? own : [ofEmptyFile])
            all.set(replacementKey(replacement), replacement);
    }
    return all;
}
/** This gives a hunk of a UTF-16 file as the text that it is, and any other as it is. */
function readable(hunk) {
    const { encoding } = hunk;
    if (!encoding)
        return hunk;
    const decode = (lines) => lines.map((line) => {
        const bytes = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(line);
        // In little-endian text, the second half of each newline starts the next line.
        const start = encoding === 'utf-16le' && bytes[0] === 0 ? 1 : 0;
        const whole = Buffer.concat([bytes.subarray(start), Buffer.alloc((bytes.length - start) % 2)]);
        return (encoding === 'utf-16be' ? whole.swap16() : whole).toString('utf16le');
    });
    const { line, removed, added, before, after } = hunk;
    return {
        line,
        removed: decode(removed),
        added: decode(added),
        before: decode(before),
        after: decode(after),
    };
}
function changedLines(hunk) {
    const { removed, added, margin = '' } = readable(hunk);
    const bare = (line) => {
        const text = line.replace(/\r?\n$/, '');
        return text.startsWith(margin) ? text.slice(margin.length) : text === margin.trimEnd() ? '' : text;
    };
    const [old, fresh] = [removed.map(bare), added.map(bare)];
    return pairLines(old, fresh).map(([r, a]) => {
        if (r === undefined)
            return { added: a, replacements: [['', `${fresh[a ?? 0] ?? ''}\n`]] };
        if (a === undefined)
            return { removed: r, replacements: [[`${old[r] ?? ''}\n`, '']] };
        const words = (0,_line_words_js__WEBPACK_IMPORTED_MODULE_2__/* .replacedWords */ .M)(old[r] ?? '', fresh[a] ?? '');
        const ending = (line = '') => /\r?\n$/.exec(line)?.[0].replace('\r', 'CR').replace('\n', 'LF') ?? 'nothing';
        // Inside a test's own file, a last line stands for the same text with or without its newline.
        if (hunk.margin !== undefined && ending(removed[r]) === 'nothing')
            return { removed: r, added: a, replacements: words };
        const endings = [`(ends in ${ending(removed[r])})`, `(ends in ${ending(added[a])})`];
        const others = endings[0] === endings[1] ? [] : [endings];
        const all = [...words, ...others];
        return {
            removed: r,
            added: a,
            replacements: all.length > 0 ? all : [[removed[r] ?? '', added[a] ?? '']],
        };
    });
}
/** Lines are paired in order, so that the pairs share as many letters of words as they can. */
function pairLines(old, fresh) {
    if (old.length === fresh.length || old.length * fresh.length > MAX_PAIRS)
        return Array.from({ length: Math.max(old.length, fresh.length) }, (_, at) => [
            at < old.length ? at : undefined,
            at < fresh.length ? at : undefined,
        ]);
    const wordsOf = (line) => new Set(line.slice(0, 1000).match(/[\p{L}\p{N}]+/gu));
    const [left, right] = old.length * fresh.length === 0 ? [[], []] : [old.map(wordsOf), fresh.map(wordsOf)];
    // Any pair counts for something, so that a line of one word is paired too.
    const score = (r, a) => [...(left[r] ?? [])].reduce((sum, word) => sum + (right[a]?.has(word) ? 2 * word.length : 0), 1);
    const width = fresh.length + 1;
    const table = new Uint32Array((old.length + 1) * width);
    const best = (r, a) => table[r * width + a] ?? 0;
    for (let r = old.length - 1; r >= 0; r--)
        for (let a = fresh.length - 1; a >= 0; a--)
            table[r * width + a] = Math.max(score(r, a) + best(r + 1, a + 1), best(r + 1, a), best(r, a + 1));
    const pairs = [];
    for (let [r, a] = [0, 0]; r < old.length || a < fresh.length;) {
        if (r < old.length && a < fresh.length && best(r, a) === score(r, a) + best(r + 1, a + 1))
            pairs.push([r++, a++]);
        else if (r < old.length && best(r, a) === best(r + 1, a))
            pairs.push([r++, undefined]);
        else
            pairs.push([undefined, a++]);
    }
    return pairs;
}


/***/ })

};
;