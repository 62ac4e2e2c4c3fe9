#!/usr/bin/env node
globalThis.TXTEST_BUNDLE_FOLDER = import.meta.dirname; globalThis.TXTEST_VERSION = "0.1.0";
await import("../../build/action/main.js");
