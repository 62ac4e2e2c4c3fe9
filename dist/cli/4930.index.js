"use strict";
exports.id = 4930;
exports.ids = [4930];
exports.modules = {

/***/ 4930:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  showHelp: () => (/* binding */ showHelp)
});

// EXTERNAL MODULE: ./build/config/options.js
var options = __webpack_require__(6441);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/cli/subcommands.js
var subcommands = __webpack_require__(2385);
// EXTERNAL MODULE: ./build/script/help.js
var help = __webpack_require__(8731);
// EXTERNAL MODULE: ./build/script/manual/index.js + 7 modules
var manual = __webpack_require__(2203);
// EXTERNAL MODULE: ./build/script/vocabulary.js + 11 modules
var script_vocabulary = __webpack_require__(7063);
// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(7336);
// EXTERNAL MODULE: ./build/cli/layout.js
var layout = __webpack_require__(2435);
// EXTERNAL MODULE: ./build/cli/terminal.js
var terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/help/layout.js
// Lays help out for the width of the terminal.



/** Longer lines are hard to read, and narrower ones leave no room for two columns. */
const [NARROWEST, USUAL, WIDEST] = [40, 80, 100];
const INDENT = '  ';
const GAP = 2;
/** Each method returns lines, without a final newline. */
class HelpLayout {
    #width = Math.max(NARROWEST, Math.min(process.stdout.columns || USUAL, WIDEST));
    #paint = (0,picocolors.createColors)((0,terminal/* wantsColour */.Ml)());
    heading(title) {
        return this.#paint.bold(title);
    }
    section(title, body) {
        return `${this.heading(`${title}:`)}\n${body}`;
    }
    paragraph(text, indent = '') {
        return (0,layout/* paragraph */.FY)(indent, text, this.#width).join('\n');
    }
    /** Never wrapped, so that it can be copied. */
    code(text) {
        return text.trimEnd().replace(/^.+/gm, (line) => INDENT + this.#paint.cyan(line));
    }
    /** Each description starts in the column after `alignWith`'s terms, or below a term that takes a third of the line. */
    rows(rows, alignWith = rows) {
        const lengths = alignWith.map(([term]) => term.length).filter((length) => length <= this.#width / 3);
        const column = INDENT.length + Math.max(GAP, ...lengths) + GAP;
        const margin = ' '.repeat(column);
        return rows
            .map(([term, description]) => {
            const room = column - INDENT.length - term.length;
            const between = room >= GAP ? ' '.repeat(room) : `\n${margin}`;
            return this.code(term) + between + this.paragraph(description, margin).trimStart();
        })
            .join('\n');
    }
}
/** A command's summary is a phrase. */
function asSentence(phrase) {
    return `${phrase.charAt(0).toUpperCase()}${phrase.slice(1)}.`;
}

;// CONCATENATED MODULE: ./build/cli/help/commands.js
// `txtest help commands` and `txtest help NAME`.




function commandsHelp(layout) {
    const vocabulary = (0,script_vocabulary/* createVocabulary */.R8)();
    const groups = Object.entries(manual/* COMMAND_GROUPS */.R).map(([title, entries]) => ({
        title,
        rows: Object.keys(entries).map((name) => {
            const { synopsis, summary } = (0,help/* entryFor */.cy)(vocabulary, script_vocabulary/* BUILT_IN_COMMANDS */.GX, name);
            return [synopsis, asSentence(summary)];
        }),
    }));
    const all = groups.flatMap(({ rows }) => rows);
    const conditions = (0,help/* conditionEntries */.uz)(vocabulary).map(({ synopsis, summary }) => [
        synopsis,
        `True if ${summary}.`,
    ]);
    return [
        layout.paragraph('Each line of a script is one command. Start a line with `!` if it must fail, with `?` if it may fail, or with `[condition]` to run it only if the condition is true.'),
        ...groups.map(({ title, rows }) => layout.section(title, layout.rows(rows, all))),
        layout.section('Conditions', layout.rows(conditions, all)),
        layout.paragraph('`txtest help NAME` explains one command, with an example.'),
    ];
}
/** Throws unless `topic` is a command, or a condition in brackets. */
function topicHelp(layout, topic) {
    const { synopsis, summary, detail = [], example } = (0,help/* entryFor */.cy)((0,script_vocabulary/* createVocabulary */.R8)(), script_vocabulary/* BUILT_IN_COMMANDS */.GX, topic);
    const sentence = topic.startsWith('[') ? `True if ${summary}.` : asSentence(summary);
    return [
        layout.heading(synopsis),
        ...[sentence, ...detail].map((text) => layout.paragraph(text)),
        ...(example ? [layout.section('Example', layout.code(example))] : []),
    ];
}

;// CONCATENATED MODULE: ./build/cli/help/groups.js
/** In the order in which they are listed. */
const OPTION_GROUPS = {
    configuration: 'Configuration',
    selection: 'Choosing tests',
    running: 'Running tests',
    environment: 'Programs and environment',
    verdict: 'Passing and failing',
    reports: 'Logs and reports',
    sharding: 'Sharding',
    replay: 'Replaying a failure',
    formats: 'Other formats',
    action: 'Inputs of the action only',
};
function optionsIn(group, options) {
    return new Map([...options].filter(([, option]) => option.group === group));
}

;// CONCATENATED MODULE: ./build/cli/help/flags.js

/** A section for each group. The formats' flags are left to `help formats`. */
function flagSections(layout, options, { brief, first }) {
    const groups = Object.entries(OPTION_GROUPS)
        .filter(([group]) => group !== 'formats')
        .sort(([a], [b]) => Number(b === first) - Number(a === first))
        .map(([group, title]) => ({ title, rows: flagRows(optionsIn(group, options), brief) }))
        .filter(({ rows }) => rows.length > 0);
    const all = groups.flatMap(({ rows }) => rows);
    return groups.map(({ title, rows }) => layout.section(title, layout.rows(rows, all)));
}
function flagRows(options, brief = false) {
    return [...options]
        .filter(([name]) => name !== 'paths')
        .map(([name, option]) => [
        synopsis(name, option),
        brief ? option.summary.replace(/(?<=\.) .*/, '') : describe(option),
    ]);
}
function synopsis(name, { alias, type: { placeholder } }) {
    return `${alias ? `-${alias}, ` : ''}--${name}${placeholder ? ` ${placeholder}` : ''}`;
}
function describe({ summary, kind, fallback }) {
    if (kind === 'list')
        return `${summary} [may be repeated]`;
    return kind === 'value' && fallback ? `${summary} [default: ${fallback.replaceAll('`', '')}]` : summary;
}

;// CONCATENATED MODULE: ./build/cli/help/formats.js
// `txtest help formats`.



const FORMAT_SUMMARIES = {
    txtar: "A script and its files, as in Go's testscript.",
    markdown: 'The `console` blocks of a README or another Markdown page.',
    cram: 'Shell sessions in `.t` files, as in cram and dune.',
    atr: 'Transcripts of one program in `.t` files.',
    'llvm-lit': "LLVM's shell tests, with `RUN:` lines.",
    'rust-lit': "Tests for Rust's lit crate, with `RUN:` and `CHECK:` lines.",
    ui: 'Source files with `.stderr` files and `//~ ERROR` comments.',
    typescript: "Cases of several files with baselines, as in TypeScript's suite.",
    insta: 'The `.snap` snapshots of insta and insta-cmd.',
    txtartesting: 'Archives with an `input`, and an `output` or an `error`.',
    jq: "jq's `.test` files, in which each case is a test.",
    whiley: "Whiley's `.test` files, with source files and expected errors.",
    paired: 'Inputs in `testcases/`, with their outputs in `solutions/`.',
    agreement: 'Inputs for which two commands must print the same output.',
};
function formatsHelp(layout) {
    return [
        layout.paragraph("txtest also runs other tools' test files. It does not look for them by default, so name them in the arguments, or under `paths` in `txtest.yaml`."),
        layout.section('Examples', layout.rows([
            ["txtest 'tests/*.t'", 'Run cram tests.'],
            ['txtest README.md', 'Check the `console` blocks of a README.'],
            ["txtest 'ui/*.c' --command 'cc -fsyntax-only {}'", "Check a compiler's messages for each file."],
        ])),
        layout.section('Formats', layout.rows(Object.entries(FORMAT_SUMMARIES))),
        layout.section('Flags of run, list, check and plan', layout.rows(flagRows(optionsIn('formats', options/* ALL_OPTIONS */.Pd)))),
    ];
}

;// CONCATENATED MODULE: ./build/cli/help/subcommands.js
const PATHS = 'A path is a file, a folder or a glob, and one that starts with `!` excludes what it matches. Without a path, txtest takes the `paths` of `txtest.yaml`, or else every `*.txtar`, and every `*.txt` under `testdata/script` or `testdata/scripts`.';
const SUBCOMMAND_HELP = {
    run: {
        usage: '[PATH...]',
        summary: 'Run tests. This is the default.',
        detail: `${PATHS} The path \`-\` reads a test from standard input.`,
        examples: [
            ['txtest', 'Run every test.'],
            ['txtest test/add.txtar -v', 'Run one test, and show its whole log.'],
            ['txtest --update', 'Accept new output as the expected text.'],
            ['txtest --watch', 'Run the tests again whenever a file changes.'],
        ],
    },
    list: {
        usage: '[PATH...]',
        summary: 'Print the test files that `run` would run.',
        detail: `It takes the same paths and flags as \`run\`, and prints one file on each line. ${PATHS}`,
        examples: [['txtest list --filter add', 'List the tests that have "add" in their id.']],
    },
    check: {
        usage: '[PATH...]',
        summary: 'Find mistakes in tests without running them.',
        detail: `It reads every line, even those that a run would skip, and exits with status 1 if it finds an error. ${PATHS}`,
        examples: [['txtest check --strict', 'Check every test, and treat warnings as errors.']],
    },
    init: {
        usage: '',
        summary: 'Write a first test, `txtest.yaml` and a GitHub workflow.',
        detail: 'It finds your programs, and how to build them, from the `Cargo.toml`, `go.mod`, `pyproject.toml` or `package.json` in the current folder. It never replaces a file.',
        examples: [['txtest init', 'Set up the project in this folder.']],
    },
    review: {
        usage: '[PATH...]',
        summary: 'Run tests, and accept or skip each distinct change.',
        detail: 'It needs a terminal, and takes the same paths and flags as `run`. It shows the rarest change first, and exits with status 0 only if every test then passes. One `txtest undo` takes back the whole review.',
        examples: [['txtest review --failed', 'Step through the changes of the tests that failed last time.']],
    },
    undo: {
        usage: '',
        summary: 'Put back the files that the last update changed.',
        detail: 'It needs no Git. It keeps a file that was edited after the update, and then exits with status 1. Run it again to take back the update before.',
        examples: [['txtest undo', 'Take back the last `txtest --update` in this project.']],
    },
    diff: {
        usage: '[REF [PATH...]]',
        summary: 'Show how the tests have changed since a commit, each change once.',
        detail: 'It groups the changes to expected text, and lists the tests and checks that were removed, skipped or weakened. It runs nothing. REF is `HEAD` by default, and a branch stands for the commit at which yours left it. The paths are those of `run`.',
        examples: [
            ['txtest diff', 'Review what an update has written.'],
            ['txtest diff main', 'Review all that this branch does to the tests.'],
        ],
    },
    replay: {
        usage: 'BUNDLE [TEST]',
        summary: 'Restore a failure from CI on this machine, and show it.',
        detail: "BUNDLE is the artifact of a CI run, or the file that `--bundle` wrote. TEST is a part of a test's id. Without it, every failed test is restored. With `--accept`, BUNDLE may also be a results file, and paths of tests take the place of TEST.",
        examples: [
            ['txtest replay artifact.zip', 'Restore every failed test, and show its log.'],
            ['txtest replay artifact.zip --accept ID', "Write CI's change with that id into the tests."],
            ['txtest replay artifact.zip greet --shell', 'Open a shell where the test "greet" failed.'],
        ],
        group: 'replay',
    },
    plan: {
        usage: '[PATH...]',
        summary: 'Split the tests into shards for parallel CI jobs.',
        detail: `It writes the plan to a file, and prints the shards' values as JSON. ${PATHS}`,
        examples: [
            ['txtest plan --shards 3', 'Plan three shards.'],
            ['txtest --plan txtest-plan.json --shard 1/3 --json shards/1.json', 'Run the first of them.'],
        ],
        group: 'sharding',
    },
    merge: {
        usage: 'FILE...',
        summary: "Join the shards' results, and check that every test ran once.",
        detail: "Give it the plan, and the shards' results files or a folder that contains them.",
        examples: [
            [
                'txtest merge txtest-plan.json shards --junit junit.xml',
                'Write one JUnit report for all the shards.',
            ],
        ],
        group: 'sharding',
    },
    pack: {
        usage: '[FOLDER]',
        summary: 'Print a folder as a txtar archive.',
        detail: "The archive's script restores binary files, links, executable bits and empty folders.",
        examples: [['txtest pack demo > a.txtar', 'Start a test from the files in demo.']],
    },
    unpack: {
        usage: 'ARCHIVE [FOLDER]',
        summary: "Write a txtar archive's files into a folder.",
        detail: 'It runs no program, and never replaces a file.',
        examples: [['txtest unpack a.txtar demo', "Write the test's files into demo."]],
    },
};

;// CONCATENATED MODULE: ./build/cli/help/index.js
// `txtest help`, from the definitions of the subcommands, the options and the script's commands.










const EXIT_STATUS = 'The exit status is 0 if all is well, 1 if a test failed or did not run, and 2 if the usage is wrong or no tests were found.';
function showHelp(topics) {
    process.stdout.write(`${blocksOf(new HelpLayout(), topics).join('\n\n')}\n`);
}
function blocksOf(layout, topics) {
    const [topic] = topics;
    if (topic === undefined)
        return overview(layout);
    if (topic === 'commands')
        return commandsHelp(layout);
    if (topic === 'formats')
        return formatsHelp(layout);
    const named = subcommands/* SUBCOMMANDS */.V.get(topic);
    if (named)
        return subcommandHelp(layout, topic, (0,options/* optionsOf */.cz)(named.entryPoint));
    try {
        return topics.flatMap((one) => topicHelp(layout, one));
    }
    catch (error) {
        throw new errors/* SetupError */.w3(`help: ${(0,util_text/* messageOf */.bD)(error)}; see txtest help commands`);
    }
}
function overview(layout) {
    const examples = [...SUBCOMMAND_HELP.init.examples, ...SUBCOMMAND_HELP.run.examples];
    const subcommands = Object.entries(SUBCOMMAND_HELP).map(([name, { summary }]) => [name, summary]);
    const more = [
        ['txtest help run', 'Explain these flags in full, with their defaults.'],
        ['txtest help SUBCOMMAND', 'Explain another subcommand and its flags.'],
        ['txtest help commands', 'List the commands and conditions of a script.'],
        ['txtest help NAME', 'Explain one of those commands, with an example.'],
        ['txtest help formats', 'List the other test formats, and their flags.'],
        ['txtest --version', "Print txtest's version."],
    ];
    return [
        layout.paragraph('txtest runs plain-text tests of command-line programs.'),
        `${layout.heading('Usage:')} txtest [SUBCOMMAND] [flags] [PATH...]`,
        layout.section('Examples', layout.rows(examples)),
        layout.section('Subcommands', layout.rows(subcommands)),
        ...flagSections(layout, (0,options/* optionsOf */.cz)('run'), { brief: true }),
        layout.section('More help', layout.rows(more)),
        layout.paragraph(EXIT_STATUS),
    ];
}
function subcommandHelp(layout, name, options) {
    const { usage, summary, detail, examples, group } = SUBCOMMAND_HELP[name];
    const flags = flagSections(layout, options, { first: group });
    const notes = [
        ...(optionsIn('formats', options).size > 0
            ? ['`txtest help formats` lists the flags for other test formats.']
            : []),
        ...(name === 'run' ? [EXIT_STATUS] : []),
    ];
    return [
        layout.heading(['txtest', name, flags.length > 0 && '[flags]', usage].filter(Boolean).join(' ')),
        layout.paragraph(summary),
        layout.paragraph(detail),
        layout.section(examples.length > 1 ? 'Examples' : 'Example', layout.rows(examples)),
        ...flags,
        ...notes.map((note) => layout.paragraph(note)),
    ];
}


/***/ }),

/***/ 2435:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C$: () => (/* binding */ painted),
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   fl: () => (/* binding */ truncateStart),
/* harmony export */   go: () => (/* binding */ intoRows),
/* harmony export */   qz: () => (/* reexport safe */ fast_string_width__WEBPACK_IMPORTED_MODULE_0__.A),
/* harmony export */   xv: () => (/* binding */ truncate)
/* harmony export */ });
/* harmony import */ var fast_string_width__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3223);
// Fits text to the terminal's width.

const TAB_STOP = 4;

function painted(spans) {
    return spans.map(({ text, colour }) => (colour && text ? colour(text) : text)).join('');
}
/** Breaks a line of output wherever a row is full, and expands its tabs. There is always a row. */
function intoRows(spans, columns) {
    const rows = [[]];
    let used = 0;
    for (const span of spans) {
        let current;
        for (const char of span.text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []) {
            const shown = char === '\t' ? (span.isMarked ? '→' : '').padEnd(TAB_STOP - (used % TAB_STOP)) : char;
            const width = /^[ -~]*$/.test(shown) ? shown.length : (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(shown);
            if (used > 0 && used + width > columns) {
                rows.push([]);
                [used, current] = [0, undefined];
            }
            if (!current) {
                current = { ...span, text: '' };
                rows.at(-1)?.push(current);
            }
            current.text += shown;
            used += width;
        }
    }
    return rows;
}
function truncate(text, columns) {
    const fit = (width) => intoRows([{ text }], width).map(painted);
    const [whole = '', more] = fit(columns);
    return more === undefined ? whole : `${fit(columns - 1)[0] ?? ''}…`;
}
/** For a path, whose end tells most. */
function truncateStart(text, columns) {
    const reversed = (given) => Array.from(given).reverse().join('');
    return reversed(truncate(reversed(text), columns));
}
/**
 * A sentence after a label. No word is broken, so that a path can still be copied or clicked,
 * and `code` and a [note] stay on one row if they fit.
 */
function paragraph(label, text, columns, indent = (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(label)) {
    const rows = [label];
    let used = (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(label);
    const words = (text.match(/ *(?:`[^`]*`|\[[^\]]*\]|[^ ])+/g) ?? []).flatMap((unit) => (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(unit.trimStart()) > columns - indent ? (unit.match(/ *[^ ]+/g) ?? []) : unit);
    for (const word of words) {
        if (used > indent && used + (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(word) > columns) {
            rows.push(' '.repeat(indent) + word.trimStart());
            used = indent + (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(word.trimStart());
        }
        else {
            rows.push((rows.pop() ?? '') + word);
            used += (0,fast_string_width__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(word);
        }
    }
    return rows;
}


/***/ }),

/***/ 3223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ fast_string_width_dist)
});

;// CONCATENATED MODULE: ./node_modules/fast-string-truncated-width/dist/utils.js
/* MAIN */
const getCodePointsLength = (() => {
    const SURROGATE_PAIR_RE = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
    return (input) => {
        let surrogatePairsNr = 0;
        SURROGATE_PAIR_RE.lastIndex = 0;
        while (SURROGATE_PAIR_RE.test(input)) {
            surrogatePairsNr += 1;
        }
        return input.length - surrogatePairsNr;
    };
})();
const isFullWidth = (x) => {
    return x === 0x3000 || x >= 0xFF01 && x <= 0xFF60 || x >= 0xFFE0 && x <= 0xFFE6;
};
const isWideNotCJKTNotEmoji = (x) => {
    return x === 0x231B || x === 0x2329 || x >= 0x2FF0 && x <= 0x2FFF || x >= 0x3001 && x <= 0x303E || x >= 0x3099 && x <= 0x30FF || x >= 0x3105 && x <= 0x312F || x >= 0x3131 && x <= 0x318E || x >= 0x3190 && x <= 0x31E3 || x >= 0x31EF && x <= 0x321E || x >= 0x3220 && x <= 0x3247 || x >= 0x3250 && x <= 0x4DBF || x >= 0xFE10 && x <= 0xFE19 || x >= 0xFE30 && x <= 0xFE52 || x >= 0xFE54 && x <= 0xFE66 || x >= 0xFE68 && x <= 0xFE6B || x >= 0x1F200 && x <= 0x1F202 || x >= 0x1F210 && x <= 0x1F23B || x >= 0x1F240 && x <= 0x1F248 || x >= 0x20000 && x <= 0x2FFFD || x >= 0x30000 && x <= 0x3FFFD;
};
/* EXPORT */


;// CONCATENATED MODULE: ./node_modules/fast-string-truncated-width/dist/index.js
/* IMPORT */

/* HELPERS */
const ANSI_RE = /[\u001b\u009b][[()#;?]*(?:[0-9]{1,4}(?:;[0-9]{0,4})*)?[0-9A-ORZcf-nqry=><]|\u001b\]8;[^;]*;.*?(?:\u0007|\u001b\u005c)/y;
const CONTROL_RE = /[\x00-\x08\x0A-\x1F\x7F-\x9F]{1,1000}/y;
const CJKT_WIDE_RE = /(?:(?![\uFF61-\uFF9F\uFF00-\uFFEF])[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Tangut}]){1,1000}/yu;
const TAB_RE = /\t{1,1000}/y;
const EMOJI_RE = /[\u{1F1E6}-\u{1F1FF}]{2}|\u{1F3F4}[\u{E0061}-\u{E007A}]{2}[\u{E0030}-\u{E0039}\u{E0061}-\u{E007A}]{1,3}\u{E007F}|(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|\p{Emoji_Presentation})(?:\u200D(?:\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|\p{Emoji_Presentation}|\p{Emoji}\uFE0F\u20E3?))*/yu;
const LATIN_RE = /(?:[\x20-\x7E\xA0-\xFF](?!\uFE0F)){1,1000}/y;
const MODIFIER_RE = /\p{M}+/gu;
const NO_TRUNCATION = { limit: Infinity, ellipsis: '' };
/* MAIN */
const getStringTruncatedWidth = (input, truncationOptions = {}, widthOptions = {}) => {
    /* CONSTANTS */
    const LIMIT = truncationOptions.limit ?? Infinity;
    const ELLIPSIS = truncationOptions.ellipsis ?? '';
    const ELLIPSIS_WIDTH = truncationOptions?.ellipsisWidth ?? (ELLIPSIS ? getStringTruncatedWidth(ELLIPSIS, NO_TRUNCATION, widthOptions).width : 0);
    const ANSI_WIDTH = 0;
    const CONTROL_WIDTH = widthOptions.controlWidth ?? 0;
    const TAB_WIDTH = widthOptions.tabWidth ?? 8;
    const EMOJI_WIDTH = widthOptions.emojiWidth ?? 2;
    const FULL_WIDTH_WIDTH = 2;
    const REGULAR_WIDTH = widthOptions.regularWidth ?? 1;
    const WIDE_WIDTH = widthOptions.wideWidth ?? FULL_WIDTH_WIDTH;
    const PARSE_BLOCKS = [
        [LATIN_RE, REGULAR_WIDTH],
        [ANSI_RE, ANSI_WIDTH],
        [CONTROL_RE, CONTROL_WIDTH],
        [TAB_RE, TAB_WIDTH],
        [EMOJI_RE, EMOJI_WIDTH],
        [CJKT_WIDE_RE, WIDE_WIDTH],
    ];
    /* STATE */
    let indexPrev = 0;
    let index = 0;
    let length = input.length;
    let lengthExtra = 0;
    let truncationEnabled = false;
    let truncationIndex = length;
    let truncationLimit = Math.max(0, LIMIT - ELLIPSIS_WIDTH);
    let unmatchedStart = 0;
    let unmatchedEnd = 0;
    let width = 0;
    let widthExtra = 0;
    /* PARSE LOOP */
    outer: while (true) {
        /* UNMATCHED */
        if ((unmatchedEnd > unmatchedStart) || (index >= length && index > indexPrev)) {
            const unmatched = input.slice(unmatchedStart, unmatchedEnd) || input.slice(indexPrev, index);
            lengthExtra = 0;
            for (const char of unmatched.replaceAll(MODIFIER_RE, '')) {
                const codePoint = char.codePointAt(0) || 0;
                if (isFullWidth(codePoint)) {
                    widthExtra = FULL_WIDTH_WIDTH;
                }
                else if (isWideNotCJKTNotEmoji(codePoint)) {
                    widthExtra = WIDE_WIDTH;
                }
                else {
                    widthExtra = REGULAR_WIDTH;
                }
                if ((width + widthExtra) > truncationLimit) {
                    truncationIndex = Math.min(truncationIndex, Math.max(unmatchedStart, indexPrev) + lengthExtra);
                }
                if ((width + widthExtra) > LIMIT) {
                    truncationEnabled = true;
                    break outer;
                }
                lengthExtra += char.length;
                width += widthExtra;
            }
            unmatchedStart = unmatchedEnd = 0;
        }
        /* EXITING */
        if (index >= length) {
            break outer;
        }
        /* PARSE BLOCKS */
        for (let i = 0, l = PARSE_BLOCKS.length; i < l; i++) {
            const [BLOCK_RE, BLOCK_WIDTH] = PARSE_BLOCKS[i];
            BLOCK_RE.lastIndex = index;
            if (BLOCK_RE.test(input)) {
                lengthExtra = BLOCK_RE === CJKT_WIDE_RE ? getCodePointsLength(input.slice(index, BLOCK_RE.lastIndex)) : BLOCK_RE === EMOJI_RE ? 1 : BLOCK_RE.lastIndex - index;
                widthExtra = lengthExtra * BLOCK_WIDTH;
                if ((width + widthExtra) > truncationLimit) {
                    truncationIndex = Math.min(truncationIndex, index + Math.floor((truncationLimit - width) / BLOCK_WIDTH));
                }
                if ((width + widthExtra) > LIMIT) {
                    truncationEnabled = true;
                    break outer;
                }
                width += widthExtra;
                unmatchedStart = indexPrev;
                unmatchedEnd = index;
                index = indexPrev = BLOCK_RE.lastIndex;
                continue outer;
            }
        }
        /* UNMATCHED INDEX */
        index += 1;
    }
    /* RETURN */
    return {
        width: truncationEnabled ? truncationLimit : width,
        index: truncationEnabled ? truncationIndex : length,
        truncated: truncationEnabled,
        ellipsed: truncationEnabled && LIMIT >= ELLIPSIS_WIDTH
    };
};
/* EXPORT */
/* harmony default export */ const dist = (getStringTruncatedWidth);

;// CONCATENATED MODULE: ./node_modules/fast-string-width/dist/index.js
/* IMPORT */

/* HELPERS */
const dist_NO_TRUNCATION = {
    limit: Infinity,
    ellipsis: '',
    ellipsisWidth: 0,
};
/* MAIN */
const fastStringWidth = (input, options = {}) => {
    return dist(input, dist_NO_TRUNCATION, options).width;
};
/* EXPORT */
/* harmony default export */ const fast_string_width_dist = (fastStringWidth);


/***/ })

};
;