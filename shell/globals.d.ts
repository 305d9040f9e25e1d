/** Emscripten's factory, which assets/site.mjs puts before the shell. */
declare function createRunut(settings: object): Promise<Record<string, (...numbers: number[]) => number>>;

/** For the service worker: the site's files, each with its hash, and a name for that set. */
declare const FILES: Record<string, string>;
declare const RELEASE: string;
