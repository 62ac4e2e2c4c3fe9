#!/usr/bin/env node
'use strict';
globalThis.TXTEST_BUNDLE_FOLDER = __dirname;
globalThis.TXTEST_VERSION = "0.1.0";
"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
const node_fs_1 = __importDefault(require("node:fs"));
const node_os_1 = __importDefault(require("node:os"));
const node_path_1 = __importDefault(require("node:path"));
const node_vm_1 = __importDefault(require("node:vm"));
const MAX_AGE_MS = 30 * 24 * 60 * 60 * 1000;
const OTHERS_MAY_WRITE = 0o022;
const user = process.geteuid?.();
const folder = codeFolder();
const unsaved = [];
Object.assign(globalThis, { TXTEST_SAVE_CODE: save });
load('./main.js');
function codeFolder() {
    const { NODE_DISABLE_COMPILE_CACHE, NODE_COMPILE_CACHE, XDG_CACHE_HOME, CI } = process.env;
    if (NODE_DISABLE_COMPILE_CACHE || user === undefined)
        return undefined;
    if (CI && !NODE_COMPILE_CACHE)
        return undefined;
    const cache = attempt(() => [NODE_COMPILE_CACHE, XDG_CACHE_HOME].find(Boolean) ?? node_path_1.default.join(node_os_1.default.homedir(), '.cache'));
    return cache && node_path_1.default.isAbsolute(cache) ? node_path_1.default.join(cache, 'txtest', 'code') : undefined;
}
function load(name) {
    if (!folder || !name.startsWith('./'))
        return module.require(name);
    const filename = node_path_1.default.join(__dirname, name);
    const source = node_fs_1.default.readFileSync(filename);
    if (source.includes('webpackIgnore'))
        return module.require(name);
    const entry = node_path_1.default.join(folder, `${TXTEST_VERSION}-${process.version}-${process.arch}-${name.slice(2)}.bin`);
    const cachedData = attempt(() => readCode(entry, source));
    const text = `(function (module, exports, require, __dirname) {${source.toString()}\n})`;
    const script = new node_vm_1.default.Script(text, { filename, cachedData });
    if (!cachedData || script.cachedDataRejected)
        unsaved.push({ entry, source, script });
    const loaded = { exports: {} };
    script.runInThisContext()(loaded, loaded.exports, load, __dirname);
    return loaded.exports;
}
function readCode(entry, source) {
    if (!isPrivate(node_fs_1.default.lstatSync(node_path_1.default.dirname(entry))))
        return undefined;
    const fd = node_fs_1.default.openSync(entry, 'r');
    try {
        if (!isPrivate(node_fs_1.default.fstatSync(fd)))
            return undefined;
        const bytes = node_fs_1.default.readFileSync(fd);
        return bytes.subarray(-source.length).equals(source) ? bytes.subarray(0, -source.length) : undefined;
    }
    finally {
        node_fs_1.default.closeSync(fd);
    }
}
function save() {
    if (!folder || unsaved.length === 0)
        return;
    attempt(() => {
        if (!makeOwnFolder(folder, 3) || !isPrivate(node_fs_1.default.lstatSync(folder)))
            return;
        for (const file of node_fs_1.default.readdirSync(folder).map((name) => node_path_1.default.join(folder, name)))
            attempt(() => Date.now() - node_fs_1.default.statSync(file).mtimeMs > MAX_AGE_MS && node_fs_1.default.unlinkSync(file));
        for (const { entry, source, script } of unsaved.splice(0)) {
            const partial = `${entry}.${Math.random().toString(36).slice(2)}`;
            const fd = node_fs_1.default.openSync(partial, 'wx', 0o600);
            try {
                for (const part of [script.createCachedData(), source])
                    node_fs_1.default.writeFileSync(fd, part);
                node_fs_1.default.renameSync(partial, entry);
            }
            catch {
                node_fs_1.default.unlinkSync(partial);
            }
            finally {
                node_fs_1.default.closeSync(fd);
            }
        }
    });
}
function makeOwnFolder(target, levels) {
    if (!node_fs_1.default.existsSync(target)) {
        if (levels === 0 || !makeOwnFolder(node_path_1.default.dirname(target), levels - 1))
            return false;
        node_fs_1.default.mkdirSync(target, { mode: 0o700 });
    }
    return node_fs_1.default.statSync(target).uid === user;
}
function isPrivate({ uid, mode }) {
    return uid === user && (mode & OTHERS_MAY_WRITE) === 0;
}
function attempt(action) {
    try {
        return action();
    }
    catch {
        return undefined;
    }
}
