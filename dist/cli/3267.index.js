"use strict";
exports.id = 3267;
exports.ids = [3267];
exports.modules = {

/***/ 3267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  typescript: () => (/* binding */ typescript)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/script/files.js
var files = __webpack_require__(1993);
// EXTERNAL MODULE: ./build/txtar/bytes.js
var bytes = __webpack_require__(2187);
// EXTERNAL MODULE: ./build/formats/command.js
var command = __webpack_require__(2518);
// EXTERNAL MODULE: ./build/formats/ending.js
var ending = __webpack_require__(6436);
// EXTERNAL MODULE: ./build/formats/harness.js
var harness = __webpack_require__(1959);
// EXTERNAL MODULE: ./build/formats/lines.js
var lines = __webpack_require__(4148);
// EXTERNAL MODULE: ./build/formats/normalize.js
var normalize = __webpack_require__(2260);
// EXTERNAL MODULE: ./build/formats/spelling.js
var spelling = __webpack_require__(4149);
// EXTERNAL MODULE: ./build/formats/sources/messages.js
var messages = __webpack_require__(9872);
// EXTERNAL MODULE: ./build/formats/sources/new-files.js
var new_files = __webpack_require__(4654);
// EXTERNAL MODULE: ./build/formats/expected.js
var formats_expected = __webpack_require__(547);
;// CONCATENATED MODULE: ./build/formats/sources/typescript-baselines.js
// Compares what a compiler emitted and printed with a TypeScript case's .js and .errors.txt baselines.




const TITLE = /^\/\/\/\/ \[.*\] \/\/\/\/\n+/;
const DECLARATION = /\.d\.[cm]?ts$/;
/** In TypeScript's own layout the cases are below tests/cases, and their baselines are all in one folder. */
function baselinePath(harness, ending) {
    const tests = /^(.*[\\/]tests)[\\/]cases[\\/]/s.exec(harness.task.path)?.[1];
    return (0,formats_expected/* expectedPath */.MO)(harness, tests ? `${tests}/baselines/reference/{}` : 'baselines/{}', ending);
}
/** `locate` gives the line of the test that a line of output is about. */
async function checkErrors(harness, suffix, output, locate) {
    const file = baselinePath(harness, `${suffix}.errors.txt`);
    const stored = await (0,formats_expected/* readExpected */.vX)(harness, file);
    // What follows the list repeats it in the source, with spans that only the compiler knows.
    const [list = ''] = (0,bytes/* toText */.fE)(stored ?? bytes/* EMPTY */.wg).split(/\n\n(?:==== |!!! )/);
    const [wanted, got] = [list.trimEnd().split('\n'), output.trimEnd().split('\n')];
    const [inWanted, inGot] = [new Set(wanted), new Set(got)];
    const odd = wanted.find((text) => text && !inGot.has(text)) ?? got.find((text) => !inWanted.has(text));
    await (0,formats_expected/* compare */.UD)(harness, {
        name: 'the list of errors',
        file,
        expected: stored && (0,bytes/* toBytes */.ZJ)(`${wanted.join('\n')}\n`),
        actual: output.trim() ? (0,bytes/* toBytes */.ZJ)(`${got.join('\n')}\n`) : undefined,
        line: odd ? await locate(odd) : undefined,
    });
}
async function expectsFiles(harness, suffix) {
    return (await (0,formats_expected/* readExpected */.vX)(harness, baselinePath(harness, `${suffix}.js`))) !== undefined;
}
async function checkEmitted(harness, suffix, sources, emitted) {
    const file = baselinePath(harness, `${suffix}.js`);
    const expected = await (0,formats_expected/* readExpected */.vX)(harness, file);
    const stored = (0,bytes/* toText */.fE)(expected ?? bytes/* EMPTY */.wg);
    const test = (0,spelling/* relativePath */.iZ)(harness.settings.root, harness.task.path);
    const title = TITLE.exec(stored)?.[0] ?? (expected ? '' : `//// [${test}] ////\n\n`);
    const actual = emitted.length > 0 ? title + render(sources, emitted, stored) : '';
    // The order of the files is the compiler's, which cannot be seen from outside.
    const [wanted, got] = [sectionsOf(stored), sectionsOf(actual)];
    if (expected && wanted.length === got.length && wanted.every((text, at) => text === got[at]))
        return;
    const odd = wanted.find((text) => !got.includes(text)) ?? got.find((text) => !wanted.includes(text));
    const stem = (name) => external_node_path_.posix.basename(name).replace(/\..*/, '');
    await (0,formats_expected/* compare */.UD)(harness, {
        name: 'what was emitted',
        file,
        expected,
        actual: actual ? (0,bytes/* toBytes */.ZJ)(actual) : undefined,
        line: sources.find(({ name }) => odd?.startsWith(`//// [${stem(name)}.`))?.line,
    });
}
/** Files keep the order that they have in the stored baseline, so that a diff shows only changes. */
function render(sources, emitted, stored) {
    const heading = ({ name }) => `//// [${external_node_path_.posix.basename(name)}]\n`;
    const rank = (section) => stored.indexOf(heading(section)) + 1 || stored.length + 1;
    const texts = (sections) => sections.toSorted((a, b) => rank(a) - rank(b)).map((section) => heading(section) + section.content);
    const outputs = [false, true].map((isDeclaration) => texts(emitted.filter(({ name }) => DECLARATION.test(name) === isDeclaration))
        .map((text) => (text.endsWith('\n') ? text : `${text}\n`))
        .join(''));
    return [texts(sources).join('\n'), ...outputs].filter(Boolean).join('\n\n');
}
function sectionsOf(baseline) {
    return baseline
        .replace(TITLE, '')
        .split(/^(?=\/\/\/\/ \[)/m)
        .map((section) => section.trimEnd())
        .filter(Boolean)
        .sort();
}

;// CONCATENATED MODULE: ./build/formats/sources/typescript-case.js
// Splits a TypeScript test case into its files and its options.


const OPTION = /^\/\/\s*@(\w+)\s*:(.*)/s;
const MARKER = /\/\*[\w$]*\*\/|\[\||\|\]|\{\|(?:(?!\{\|).)*?\|\}/g;
function parseCase(harness) {
    // The empty text after a final newline belongs to the last file.
    const lines = (0,bytes/* toText */.fE)(harness.source).split('\n');
    const isFourslash = usesFourSlashes(lines);
    const files = [{ name: external_node_path_.basename(harness.task.path), line: 1, origins: [] }];
    const options = [];
    for (const [index, text] of lines.entries()) {
        const line = index + 1;
        const [, name, value = ''] = OPTION.exec(text) ?? [];
        const origins = files.at(-1)?.origins ?? [];
        if (name?.toLowerCase() === 'filename') {
            files.push({ name: insideWork(value.trim()), line, origins: [] });
        }
        else if (name) {
            options.push({ line, name, value: value.trim() });
        }
        else if (isFourslash ? text.startsWith('////') : text !== '' || origins.length > 0) {
            origins.push(line);
        }
        else if (isCode(text)) {
            const hint = 'only the //// lines, comments and options of such a case can be run';
            throw harness.refusal(line, "fourslash assertions need the compiler's internals", hint);
        }
    }
    const units = files.map((file) => {
        const own = file.origins.map((line) => lines[line - 1] ?? '');
        return { ...file, content: isFourslash ? fourslashContent(own) : own.join('\n') };
    });
    if (units.length > 1 && !(isFourslash && units[0]?.origins.length)) {
        const { content = '', origins = [] } = units.shift() ?? {};
        const bare = content.replace(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g, (comment) => comment.replace(/[^\n]/g, ''));
        const stray = origins[bare.split('\n').findIndex(isCode)];
        if (stray)
            throw harness.refusal(stray, 'this comes before the first @filename, so it is in no file');
    }
    const names = new Set();
    for (const { name, line } of units) {
        if (names.has(name))
            throw harness.refusal(line, `there is already a file called ${name}`);
        names.add(name);
    }
    return { units, options };
}
/** Cases are written for a file system of their own, whose root the work directory stands for. */
function insideWork(name) {
    return external_node_path_.posix.normalize(name.replaceAll('\\', '/').replace(/^(?:[a-z]:)?\/+/i, ''));
}
/** In an ordinary case, a line that starts with four slashes is a comment among code. */
function usesFourSlashes(lines) {
    if (!lines.some((line) => /^\/{4}(?!\/)/.test(line)))
        return false;
    const sign = /^\/\/\/ *<reference .*fourslash\.ts|^\s*(?:verify|goTo|edit|format)\./;
    return !lines.some(isCode) || lines.some((line) => sign.test(line));
}
function isCode(line) {
    return line.trim() !== '' && !line.trimStart().startsWith('//');
}
function fourslashContent(lines) {
    const bare = lines.map((line) => line.slice('////'.length));
    const indent = bare.every((line) => line === '' || line.startsWith(' ')) ? 1 : 0;
    return bare.map((line) => line.slice(indent).replace(MARKER, '')).join('\n');
}

;// CONCATENATED MODULE: ./build/formats/sources/typescript-variations.js
const MAX_VARIATIONS = 25;
/** These, and the switches, take one value, so that a list asks for several runs. */
const CHOICES = /^(?:target|module|moduleresolution|moduledetection|jsx|newline|importsnotusedasvalues)$/;
/** These speak to the test runner, and no compiler knows them. */
const NOT_FLAGS = ['link', 'noimplicitreferences', 'notypesandsymbols'];
function variationsOf(harness, options) {
    const latest = new Map(options.map((option) => [option.name.toLowerCase(), option]));
    let variations = [{ labels: [], args: [] }];
    for (const [key, option] of [...latest].sort(([a], [b]) => (a < b ? -1 : 1))) {
        if (NOT_FLAGS.includes(key))
            continue;
        const values = valuesOf(harness, key, option);
        variations = variations.flatMap(({ labels, args }) => values.map((value) => ({
            labels: values.length > 1 ? [...labels, `${key}=${value}`] : labels,
            args: [...args, `--${option.name}`, value],
        })));
        if (variations.length > MAX_VARIATIONS)
            throw harness.refusal(option.line, `the options make more than ${MAX_VARIATIONS} variations`);
    }
    return variations.map(({ labels, args }) => ({ suffix: labels.length ? `(${labels.join()})` : '', args }));
}
function valuesOf(harness, key, { line, name, value }) {
    const written = value.split(',').map((item) => item.trim());
    const items = written.filter(Boolean).map((item) => item.toLowerCase());
    const isChoice = CHOICES.test(key);
    const isSwitch = key !== 'types' && items.every((item) => /^(?:[-!]?(?:true|false)|\*)$/.test(item));
    if (!isChoice && !isSwitch)
        return [written.join()];
    if (isChoice && items.includes('*'))
        throw harness.refusal(line, `only the compiler knows every value of ${name}`, 'list them in place of *');
    const values = items
        .flatMap((item) => (item === '*' ? ['true', 'false'] : item))
        .filter((item) => !/^[-!]/.test(item) && !items.includes(`-${item}`) && !items.includes(`!${item}`));
    if (values.length === 0)
        throw harness.refusal(line, `${name} has no value`);
    // A name becomes part of a baseline's path.
    if (values.some((item) => /[\\/]/.test(item)))
        throw harness.refusal(line, `${name} cannot hold a slash`);
    return [...new Set(values)];
}

;// CONCATENATED MODULE: ./build/formats/sources/typescript.js
// TypeScript's compiler cases: several files and options in one source, with baselines for errors and output.















const TSC_DIAGNOSTICS = String.raw `^(?:(?P<file>.+)\((?P<line>\d+),\d+\): )?error (?P<code>TS\d+): (?P<message>.*)`;
/** TypeScript keeps these out of the .js baseline. */
const NOT_IN_BASELINE = /\.(?:map|tsbuildinfo)$/;
/** As a flag, or as a key of tsconfig.json. */
const NO_EMIT = /\bnoEmit\b(?!\W+false)/i;
const typescript = (0,harness/* harnessed */.i)(async (harness) => {
    const { units, options } = parseCase(harness);
    const variations = variationsOf(harness, options);
    await unpack(harness, units, options);
    const sources = units.filter(({ name }) => external_node_path_.posix.basename(name) !== 'tsconfig.json');
    const config = units.find((unit) => !sources.includes(unit));
    const roots = config ? [] : rootsOf(sources, options);
    if (roots.length !== 1 && !config && harness.options.command?.includes('{}') === false)
        throw harness.refusal(1, 'the case has several files, so the command needs {} to stand for them');
    const input = {
        files: roots.map(({ name }) => name),
        data: (0,bytes/* toBytes */.ZJ)(roots[0]?.content ?? ''),
    };
    const project = config ? ['--project', (0,spelling/* asOperand */.s)(config.name)] : [];
    const locate = async (text) => {
        const [{ file = '', line = 0 } = {}] = await diagnosticsIn(harness, text);
        return units.find(({ name }) => name === insideWork(file))?.origins[line - 1];
    };
    const hasCode = sources.some(({ name }) => !DECLARATION.test(name) && !name.endsWith('.json'));
    const made = (0,new_files/* watchFiles */.N)(harness.state);
    let wasIdle = false;
    for (const { suffix, args } of variations) {
        if (suffix)
            harness.state.log.phase(`variation ${suffix}`);
        harness.step(1);
        made.remove();
        const ran = await (0,command/* runCommand */.d)(harness, { ...input, args: [...project, ...args] });
        const printed = (0,lines/* withoutCr */.G7)(Buffer.concat([ran.stdout, ran.stderr]));
        await checkExit(harness, ran, (0,bytes/* toText */.fE)(printed));
        const emitted = await emittedFiles(harness, made);
        const mustEmit = hasCode && !NO_EMIT.test([harness.options.command, config?.content, ...args].join(' '));
        if (mustEmit && emitted.length === 0 && !(0,lines/* hasText */.I3)((0,bytes/* toText */.fE)(printed))) {
            // `update` would take that for a reason to remove the baselines.
            if (await expectsFiles(harness, suffix))
                throw (0,ending/* wrongEnd */.Rv)(harness, ran, ', but printed nothing and made none of the files in the baseline');
            wasIdle = true;
        }
        await checkErrors(harness, suffix, (0,bytes/* toText */.fE)(await (0,normalize/* normalize */.S)(harness, printed)), locate);
        await checkEmitted(harness, suffix, sources, emitted);
    }
    if (wasIdle && harness.state.log.failures.length === 0)
        harness.state.warn('the command printed nothing and made no file, so the case tests nothing; if that is meant, set noEmit', 1);
});
/** tsc reports errors with 1 or 2, but 1 is also how Node ends after an exception. */
async function checkExit(harness, ran, printed) {
    const { code } = ran.exit;
    if (code === 0)
        return;
    if (code !== 1 && code !== 2)
        throw (0,ending/* wrongEnd */.Rv)(harness, ran);
    if ((await diagnosticsIn(harness, printed)).some(({ level }) => level.includes('error')))
        return;
    const hints = ['if it did, give the diagnostics option a pattern that reads it'];
    throw (0,ending/* wrongEnd */.Rv)(harness, ran, ', but reported no error in the case', { hints });
}
async function unpack(harness, units, options) {
    for (const { name, line, content } of units)
        await harness.write(harness.reading(line, () => harness.place(name)), (0,bytes/* toBytes */.ZJ)(content));
    for (const { line, value } of options.filter(({ name }) => name.toLowerCase() === 'link')) {
        const [target, link, extra] = value.split('->').map((name) => insideWork(name.trim()));
        if (!target || !link || extra)
            throw harness.refusal(line, 'a link is written as target -> name');
        harness.reading(line, () => (0,files/* withCause */.wD)('cannot make the link', () => external_node_fs_.symlinkSync(harness.place(target), harness.place(link))));
    }
}
/** A last file that refers to others is left to bring them in. */
function rootsOf(sources, options) {
    const isAlone = /require\(|reference\spath/.test(sources.at(-1)?.content ?? '') ||
        options.some(({ name }) => name.toLowerCase() === 'noimplicitreferences');
    return (isAlone ? sources.slice(-1) : sources).filter(({ name }) => !name.endsWith('.json'));
}
async function diagnosticsIn(harness, text) {
    const { diagnostics } = harness.options;
    const patterns = diagnostics ? [diagnostics] : [TSC_DIAGNOSTICS, messages/* GNU_DIAGNOSTICS */.c];
    return (await Promise.all(patterns.map((pattern) => (0,messages/* readMessages */.N)(harness, text, pattern)))).flat();
}
async function emittedFiles(harness, made) {
    const sections = [];
    for (const file of made.list().filter((name) => !NOT_IN_BASELINE.test(name))) {
        const name = external_node_path_.basename(file);
        sections.push({ name, content: (0,bytes/* toText */.fE)(await (0,normalize/* normalize */.S)(harness, (0,lines/* withoutCr */.G7)(await (0,files/* readFile */.TA)(file, name)))) });
    }
    return sections;
}


/***/ })

};
;