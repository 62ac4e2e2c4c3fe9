"use strict";
exports.id = 6994;
exports.ids = [6994];
exports.modules = {

/***/ 3290:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   II: () => (/* binding */ scriptAdder),
/* harmony export */   NS: () => (/* binding */ scriptReader),
/* harmony export */   Y1: () => (/* binding */ LinkedScripts)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
// Each failed case of a file has that file as its script. A bundle stores a large one once, and links to it after that.

/** A copy up to this size costs little more than a link. */
const SMALL_SCRIPT = 4 * 1024;
const SCRIPT_NAME = /^[^/]+\/script[^/]*$/;
/** The returned function adds a script to the tar, as a hard link if the last one of that test file was the same. */
function scriptAdder(writer) {
    const stored = new Map();
    return (name, file, script) => {
        const last = stored.get(file);
        if (script.length > SMALL_SCRIPT && last?.script.equals(script))
            return writer.addLink(name, last.name);
        stored.set(file, { name, script });
        return writer.addFile(name, script);
    };
}
/** This restores the links among a bundle's scripts. A link's target is never used as a path. */
class LinkedScripts {
    #scripts = new Map();
    /** It must see every entry, because a link may lead to the script of a test that is not restored. */
    async contentOf({ name, type, content }, isWanted) {
        const isScript = SCRIPT_NAME.test(name);
        if (type !== 'file' || !(isWanted || isScript))
            return undefined;
        const bytes = await content();
        if (isScript)
            this.#scripts.set(name, { content: bytes });
        return bytes;
    }
    has({ name, type, linkname }) {
        return type === 'link' && SCRIPT_NAME.test(name) && this.#scripts.has(linkname);
    }
    restore({ linkname }, file) {
        const script = this.#scripts.get(linkname);
        if (!script || (script.restored && tryLink(script.restored, file)))
            return;
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(file, script.content, { flag: 'wx' });
        script.restored = file;
    }
}
/** A file system may have no links, or a limit on them. */
function tryLink(target, file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.linkSync(target, file);
        return true;
    }
    catch {
        return false;
    }
}
/** The returned function reads restored scripts, and gives the cases of one file the same buffer. */
function scriptReader() {
    const known = new Map();
    return (file) => {
        const { ino, nlink } = node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file, { bigint: true });
        if (nlink < 2n)
            return node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file);
        const script = known.get(ino) ?? node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file);
        known.set(ino, script);
        return script;
    };
}


/***/ }),

/***/ 6994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  write: () => (/* binding */ write)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/tar-stream/index.js
var tar_stream = __webpack_require__(6118);
// EXTERNAL MODULE: ./build/util/shell-quote.js
var shell_quote = __webpack_require__(9054);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/util/variables.js
var variables = __webpack_require__(9332);
// EXTERNAL MODULE: ./build/report/bundle/shared-scripts.js
var shared_scripts = __webpack_require__(3290);
// EXTERNAL MODULE: ./build/util/bytes.js
var bytes = __webpack_require__(5834);
;// CONCATENATED MODULE: ./build/report/bundle/tar-writer.js
// Puts files and whole trees into a tar: redacted, within an allowance, and without following links.




/** A file is read whole, to be redacted. */
const MAX_FILE = 64 * 1024 * 1024;
const SEPARATOR = Buffer.from(external_node_path_.sep);
class TarWriter {
    tar;
    redactor;
    constructor(tar, redactor) {
        this.tar = tar;
        this.redactor = redactor;
    }
    /** For what txtest generates from redacted parts. Redacting it whole could break its syntax. */
    addFile(name, content) {
        return this.add({ name, mode: 0o644 }, Buffer.from(content));
    }
    /** `target` is the name of an earlier file of the tar. */
    addLink(name, target) {
        return this.add({ name, mode: 0o644, type: 'link', linkname: target }, Buffer.alloc(0));
    }
    /** Draws on `allowance`, and returns a line for each path that was left out or renamed. */
    async addTree(name, root, allowance, hurry) {
        const notes = [];
        const visit = async (file, entry) => {
            const note = (why) => void notes.push((0,util_text/* oneLine */.TN)(`${entry}: ${this.redactor.text(why)}`));
            let found;
            try {
                found = await inspect(file, allowance);
            }
            catch (error) {
                note((0,util_text/* messageOf */.bD)(error));
                return;
            }
            if (!entry.isWellFormed())
                note('stored under this spelling, because its name is not UTF-8');
            const linkname = found.header.linkname && this.redactor.text(found.header.linkname);
            await this.add({ ...found.header, name: entry, linkname }, this.redactor.bytes(found.content));
            for (const [index, child] of found.children.entries()) {
                if (allowance.entries <= 0 || hurry?.aborted) {
                    note(`${found.children.length - index} entries; ${hurry?.aborted ? 'no time was left' : 'too many files'}`);
                    break;
                }
                await visit(Buffer.concat([file, SEPARATOR, child]), `${entry}/${this.redactor.text((0,bytes/* toText */.fE)(child))}`);
            }
            found.relock?.();
        };
        await visit(Buffer.from(root), name);
        return notes;
    }
    add(header, content) {
        const spell = (text) => text.replace(/\p{Cs}/gu, util_text/* oneLine */.TN);
        const clean = {
            ...header,
            name: spell(header.name),
            linkname: header.linkname && spell(header.linkname),
        };
        return new Promise((resolve, reject) => {
            this.tar.entry(clean, content, (error) => {
                if (error)
                    reject(error);
                else
                    resolve();
            });
        });
    }
}
/** Throws, with the reason, for what cannot go into the tar. */
async function inspect(file, allowance) {
    const stats = external_node_fs_.lstatSync(file);
    const mode = stats.mode & 0o7777;
    // The whole mode, with its type bits: tar-stream takes a mode of 0 for none.
    const found = {
        header: { mode: stats.mode, mtime: stats.mtime },
        content: Buffer.alloc(0),
        children: [],
    };
    const unlock = (needed) => {
        if ((mode & needed) === needed)
            return undefined;
        external_node_fs_.chmodSync(file, mode | needed);
        return () => external_node_fs_.chmodSync(file, mode);
    };
    allowance.entries--;
    if (stats.isDirectory()) {
        found.header.type = 'directory';
        found.relock = unlock(0o500);
        found.children = external_node_fs_.readdirSync(file, { encoding: 'buffer' });
    }
    else if (stats.isSymbolicLink()) {
        found.header.type = 'symlink';
        found.header.linkname = (0,bytes/* toText */.fE)(external_node_fs_.readlinkSync(file, 'buffer'));
    }
    else if (stats.isFIFO()) {
        found.header.type = 'fifo';
    }
    else if (!stats.isFile()) {
        throw new Error('a socket or a device');
    }
    else if (stats.size > Math.min(MAX_FILE, allowance.bytes)) {
        throw new Error(`${stats.size} bytes; ${stats.size > MAX_FILE ? 'a file may have 64 MiB' : 'no room was left'}`);
    }
    else {
        allowance.bytes -= stats.size;
        const relock = unlock(0o400);
        found.content = await external_node_fs_.promises.readFile(file);
        relock?.();
    }
    return found;
}

// EXTERNAL MODULE: ./build/report/log.js
var log = __webpack_require__(6945);
;// CONCATENATED MODULE: ./build/report/writers/bundle.js
// The bundle: a gzipped tar of each failed test's script, log, environment and work directory.











const MIB = 1024 * 1024;
const MAX_BYTES = 256 * MIB;
const MAX_ENTRIES = 50_000;
/** Warns if anything was left out. Work directories are, once `hurry` aborts. */
const write = async (file, run, settings) => {
    const tar = (0,tar_stream.pack)();
    const writer = new TarWriter(tar, run.redactor);
    // An earlier bundle has been removed, so only a redirected stream has anything to append to.
    const [, omitted] = await Promise.all([
        (0,promises_.pipeline)(tar, (0,external_node_zlib_.createGzip)({ level: 3 }), external_node_fs_.createWriteStream(file, { flags: 'a' })),
        addTests(writer, run, settings).then((count) => {
            tar.finalize();
            return count;
        }, (error) => {
            tar.destroy(error);
            return 0;
        }),
    ]);
    const warning = `${(0,util_text/* plural */.LS)(omitted, 'path')} left out of the bundle, which contains at most 256 MiB; see left-out.txt in it`;
    return { isEmpty: run.snapshots.size === 0, warning: omitted > 0 ? warning : undefined };
};
async function addTests(writer, { results, snapshots }, { root, hurry }) {
    const failed = results.tests.filter((test) => test.status === 'failed');
    const left = { bytes: MAX_BYTES, entries: MAX_ENTRIES };
    const manifest = [];
    const addScript = (0,shared_scripts/* scriptAdder */.II)(writer);
    let omitted = 0;
    for (const [index, test] of failed.entries()) {
        const folder = folderFor(test, index);
        const snapshot = snapshots.get(test.id);
        await writer.addFile(`${folder}/log.txt`, `${(0,log/* testText */.e5)(test)}\n`);
        if (!snapshot) {
            manifest.push({ id: test.id, file: test.file, folder });
            continue;
        }
        const { workDir, dir, env } = snapshot;
        const script = `script${external_node_path_.posix.extname(test.file).replace(/[^\w.]/g, '')}`;
        await addScript(`${folder}/${script}`, test.file, snapshot.script);
        await writer.addFile(`${folder}/env.sh`, environmentScript(snapshot));
        // One huge directory must leave room for those after it.
        const share = (amount) => Math.ceil(index === failed.length - 1 ? amount : amount / 2);
        const allowance = { bytes: share(left.bytes), entries: share(left.entries) };
        const granted = { ...allowance };
        const leftOut = await writer.addTree(`${folder}/work`, snapshot.workDir, allowance, hurry);
        left.bytes -= granted.bytes - allowance.bytes;
        left.entries -= granted.entries - allowance.entries;
        omitted += leftOut.length;
        if (leftOut.length > 0)
            await writer.addFile(`${folder}/left-out.txt`, `${leftOut.join('\n')}\n`);
        manifest.push({
            id: test.id,
            file: test.file,
            folder,
            script,
            workDir,
            dir,
            env: Object.fromEntries(env),
            withheld: snapshot.withheld,
            options: snapshot.options,
            caseIndex: snapshot.caseIndex,
            leftOut,
        });
    }
    await writer.addFile('manifest.json', `${JSON.stringify({ version: 1, root, tests: manifest }, null, 2)}\n`);
    await writer.addFile('results.json', `${JSON.stringify({ ...results, tests: failed })}\n`);
    return omitted;
}
function folderFor(test, index) {
    return `${index + 1}-${external_node_path_.posix
        .parse(test.file)
        .name.replace(/[^\p{L}\p{N}_]+/gu, '-')
        .slice(0, 60)}`;
}
function environmentScript({ workDir, dir, env, withheld }) {
    const quote = (value, names = []) => {
        const references = names.filter(shell_quote/* isShellName */.Uq).map((name) => [name, (0,variables/* referenceTo */.Po)(name)]);
        return (0,variables/* spellByName */.Hi)(value, [['WORK', workDir], ...references], (name) => `"$${name}"`, shell_quote/* singleQuote */.nI);
    };
    const exported = env.filter(([name]) => name !== 'WORK' && name !== 'PWD');
    // A format's layout may have it further in.
    const [, work = ''] = env.find(([name]) => name === 'WORK') ?? [];
    const inner = work.startsWith(workDir + external_node_path_.sep) ? [`WORK=${quote(work)}`] : [];
    // Others may be made from a withheld value, so its own variable changes last.
    exported.sort(([a], [b]) => Number(withheld.includes(a)) - Number(withheld.includes(b)));
    const lines = exported.map(([name, value]) => {
        if (!(0,shell_quote/* isShellName */.Uq)(name))
            return `# ${(0,util_text/* oneLine */.TN)(`${name}=${value}`)}`;
        return value === (0,variables/* referenceTo */.Po)(name)
            ? `export ${name}`
            : `export ${name}=${quote(value, [name, ...withheld])}`;
    });
    const head = [
        '# The directory and variables of the failing command. From this folder: . ./env.sh',
        ...withheld
            .filter(shell_quote/* isShellName */.Uq)
            .map((name) => `[ -n "\${${name}+set}" ] || echo '${name} was redacted; set it before env.sh' >&2`),
        'export WORK="$PWD/work"',
    ];
    return `${[...head, ...lines, `cd ${quote(dir)}`, ...inner].join('\n')}\n`;
}


/***/ })

};
;