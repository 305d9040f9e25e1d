// Runs before runut-cli.js starts, and makes Emscripten's view of the process true to Node's.
/* global Module, ENV, FS */

Module.preRun = [
  () => {
    for (const name of ['LANG', 'LC_MESSAGES', 'LC_ALL']) ENV[name] = process.env[name] || '';
  },
];

Module.onRuntimeInitialized = () => {
  // Emscripten takes the standard streams for terminals, and every file for one that can seek, which a pipe
  // such as /dev/stdin cannot.
  for (const descriptor of [0, 1, 2]) FS.streams[descriptor].tty = require('tty').isatty(descriptor);
  const open = FS.open;
  /** @param {unknown[]} args */
  FS.open = (...args) => Object.assign(open(...args), { seekable: false });
};
