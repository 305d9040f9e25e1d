/** The parts of Emscripten's runtime that node.js uses. */
declare const Module: { preRun: (() => void)[]; onRuntimeInitialized: () => void };
declare const ENV: Record<string, string>;
declare const FS: { streams: { tty: boolean }[]; open: (...args: unknown[]) => object };
