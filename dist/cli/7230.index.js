"use strict";
exports.id = 7230;
exports.ids = [7230];
exports.modules = {

/***/ 7230:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runDune: () => (/* binding */ runDune)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/runtime/remove.js
var remove = __webpack_require__(2059);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/files.js
var files = __webpack_require__(9118);
// EXTERNAL MODULE: ./build/util/paths.js
var paths = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/util/shell-quote.js
var shell_quote = __webpack_require__(9054);
// EXTERNAL MODULE: ./build/formats/kit/session.js
var kit_session = __webpack_require__(6428);
// EXTERNAL MODULE: ./build/formats/kit/line-list.js
var line_list = __webpack_require__(1325);
;// CONCATENATED MODULE: ./build/formats/cram/dune-output.js
// How dune writes a command's output: as it is, but for colours and the paths that change from run to run.


const ESCAPES = { '%': '%#', '=': '%+', ':': '%.' };
const UNESCAPES = { '%#': '%', '%+': '=', '%.': ':' };
const ESC = 0x1b;
/** One item of `BUILD_PATH_PREFIX_MAP`. */
function mapItem(target, source) {
    return [target, source].map((text) => text.replace(/[%=:]/g, (char) => ESCAPES[char] ?? char)).join('=');
}
/** `map` is `BUILD_PATH_PREFIX_MAP` after the command, and `place` matches what the shell puts before its messages. */
function renderDune(output, map, place) {
    const text = withoutColours(output).toString('latin1').replace(place, '');
    const lines = mapPaths(text, map.toString('latin1')).replace(/\r(?=\n|$)/g, '');
    return (0,line_list/* textLines */.Fy)(Buffer.from(lines, 'latin1'));
}
/** Matches the start of each line in which dash or bash names the scripts in `folder`. */
function placePattern(folder) {
    const script = String.raw `${quote((0,bytes/* toBytes */.ZJ)(folder).toString('latin1'))}/\w+\.sh: `;
    return new RegExp(String.raw `^${script}(?:\d+: ${script}|line \d+: )`, 'gm');
}
/** dune has no escapes, so it cannot expect a line that reads as shell text. */
function spellDune(line, first) {
    return line.startsWith('$ ') || (line === first && /^>(?: |$)/.test(line)) ? undefined : line;
}
/** As in dune, a sequence of any kind lasts to the next `m`. */
function withoutColours(output) {
    if (!output.includes(ESC))
        return output;
    const result = Buffer.allocUnsafe(output.length);
    let [size, isInside] = [0, false];
    for (let at = 0; at < output.length; at++) {
        const byte = output[at] ?? 0;
        if (isInside)
            isInside = byte !== 0x6d;
        else if (byte === ESC)
            isInside = true;
        else
            result[size++] = byte;
    }
    return result.subarray(0, size);
}
/** Of the items that fit a path, the last one counts. */
function mapPaths(text, map) {
    const targets = new Map();
    for (const item of map.split(':').reverse()) {
        const [target = '', source] = item
            .split('=')
            .map((part) => part.replace(/%[#+.]/g, (code) => UNESCAPES[code] ?? code));
        if (source && !targets.has(source))
            targets.set(source, target);
    }
    if (targets.size === 0)
        return text;
    const sources = new RegExp([...targets.keys()].map(quote).join('|'), 'g');
    return text.replace(sources, (source) => targets.get(source) ?? source);
}
function quote(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

// EXTERNAL MODULE: ./build/formats/cram/shell.js
var shell = __webpack_require__(6545);
;// CONCATENATED MODULE: ./build/formats/cram/dune-shell.js
// Runs the commands of a test as dune does: among the test's files, with each command a file that one shell reads.











const MAP = 'BUILD_PATH_PREFIX_MAP';
/** Call it in cram's directory. Like `runShell`, it leaves nothing in the log. */
async function runDune(harness, project, commands) {
    const { test } = harness;
    await prepare(harness, project);
    const folder = external_node_path_.join(test.env.get('CRAMTMP') ?? test.workDir, '.commands');
    const marker = (0,shell/* newMarker */.XS)();
    const main = await writeScripts(folder, marker, commands, (0,kit_session/* placeRecorder */.U)(harness, commands));
    const forget = test.log.checkpoint({ hasSteps: true });
    (0,shell/* followMarked */.w7)(harness, commands, marker);
    harness.step(test.line, 'the shell');
    const argv = [shell/* SHELL */.jN, '-c', 'exec "$TESTSHELL" "$0" 2>&1', main];
    const { stdout, exit, stopped } = await harness.runCatching(argv, { killAtOnce: true });
    forget();
    const mapFile = external_node_path_.join(folder, 'maps');
    const maps = ((0,files/* statFile */.T1)(mapFile) ? await (0,files/* readFile */.TA)(mapFile, MAP) : bytes/* EMPTY */.wg).toString('latin1').split('\0');
    await (0,remove/* removeTree */.d)(folder);
    const session = (0,shell/* divide */.Qr)(stdout, marker, commands.length);
    const place = placePattern(folder);
    return {
        ...session,
        exit,
        stopped,
        viewOf(index) {
            // A command that ends the shell leaves no map of its own.
            const map = Buffer.from(maps[Math.min(index + 1, maps.length - 2)] ?? '', 'latin1');
            let first;
            return {
                render(output) {
                    const lines = renderDune(output, map, place);
                    first = lines.at(0) ?? first;
                    return lines;
                },
                spell: (line) => spellDune(line, first),
            };
        },
        refusalOf: (index, command) => unexpectedComplaint(harness, command, session.replies[index]?.output ?? bytes/* EMPTY */.wg, folder),
    };
}
async function prepare(harness, { root, version, testFolder }) {
    const { test, task } = harness;
    const { env } = test;
    // Without it, a dune that the test starts would look for its workspace above the test's folder.
    env.set('INSIDE_DUNE', env.get('INSIDE_DUNE') ?? '1');
    env.set('DUNE_SOURCEROOT', env.get('DUNE_SOURCEROOT') ?? root);
    const own = [mapItem('$TMPDIR', env.get('TMPDIR') ?? ''), mapItem('$TESTCASE_ROOT', test.dir)];
    env.set(MAP, [env.get(MAP), ...own].filter(Boolean).join(':'));
    const rules = external_node_path_.join(external_node_path_.dirname(testFolder ?? task.path), 'dune');
    if ((0,files/* statFile */.T1)(rules)?.isFile() && /\(cram\s/.test((await (0,files/* readFile */.TA)(rules, 'dune')).toString('latin1')))
        harness.hint(`txtest does not read the cram stanzas of ${(0,paths/* relativePath */.iZ)(root, rules)}, such as their deps`);
    const showsScript = version < 3;
    if (!testFolder) {
        const name = external_node_path_.basename(task.path);
        // A file of the set-up is kept.
        if (showsScript && !(0,files/* statFile */.T1)(test.resolve(name)))
            await harness.write(name, harness.source);
        return;
    }
    // Links are followed, so that a test cannot write through one to the original.
    const filter = (file) => showsScript || file !== task.path;
    await external_node_fs_.promises
        .cp(testFolder, test.dir, { recursive: true, dereference: true, filter })
        .catch((error) => {
        throw (0,errors/* fromSystem */.iY)(error, `cannot copy the folder ${external_node_path_.basename(testFolder)}`);
    });
}
/** Resolves to the main script. A command's redirections, and what it leaves open, end with its own file. */
async function writeScripts(folder, marker, commands, notePlace) {
    const write = async (name, text) => {
        await (0,files/* writeFile */._h)(external_node_path_.join(folder, name), name, (0,bytes/* toBytes */.ZJ)(text));
        return external_node_path_.join(folder, name);
    };
    const maps = (0,shell_quote/* singleQuote */.nI)(external_node_path_.join(folder, 'maps'));
    const mark = (index) => `echo ${marker} ${index} $? >&8; printf '%s\\0' "\${${MAP}-}" >>${maps}${notePlace(index)}\n`;
    (0,files/* withCause */.wD)("cannot make dune's directory", () => (0,files/* makeFolders */.wZ)(folder));
    let main = 'exec 8>&1 >/dev/null 2>&1\n';
    for (const [index, { script: text }] of commands.entries())
        main += `${mark(index)}. ${(0,shell_quote/* singleQuote */.nI)(await write(`${index + 1}.sh`, text))} >&8 2>&8 8>&-\n`;
    return write('main.sh', main + mark(commands.length));
}
function unexpectedComplaint({ test }, { expected }, output, folder) {
    if (!output.includes(folder))
        return undefined;
    const text = output.toString('latin1');
    const old = (0,bytes/* toBytes */.ZJ)(Array.from({ length: expected.length }, (_, at) => expected.at(at)?.text).join('\n'));
    for (const { 0: place, index } of text.matchAll(placePattern(folder))) {
        const [line = ''] = text.slice(index + place.length, index + place.length + 1000).split('\n', 1);
        const refusal = test.updates.soundness.refusalOf(Buffer.from(`sh: line 1: ${line}`, 'latin1'), old);
        if (refusal)
            return refusal;
    }
    return undefined;
}


/***/ })

};
;