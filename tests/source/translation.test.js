// Reads every say() and fail() in src/, the only places where words for players are written.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

const LITERALS = String.raw`(?:"(?:[^"\\]|\\.)*"\s*)+`;
const CALL = new RegExp(String.raw`(?<![\w.>])(?:say|sayOf\w+|fail)\(\s*(?:(${LITERALS}),\s*(${LITERALS})?)?`, "g");
const OUTSIDE_THE_FONT = /[^\n -~\xa0-\xff–—‘’“”…•×→←↑↓≤≥≠−·]/u;
/** Words that are the same in both languages. */
const SHARED_WORDS = /\b(Akari|Sudoku|Menu|Level|Runut|Warnsdorff|Memo|Wiegleb|XYZ?|Wing|Swordfish|Jellyfish|Skyscraper|ID|JSON|SVG|Tatham|puzz|link|Exchange)\b/gi;

const valueOf = (literals) => [...literals.matchAll(/"((?:[^"\\]|\\.)*)"/g)].map((match) => match[1]).join("");
const placeholders = (text) => [...new Set(text.match(/\{\d\}/g))].sort().join();

function faultOf(english, indonesian) {
  if (!english || !indonesian) return "lacks a language";
  if (english === indonesian && /[a-z]{3}/i.test(english.replace(SHARED_WORDS, ""))) return "is not translated";
  if (placeholders(english) !== placeholders(indonesian)) return "has different placeholders";
  return OUTSIDE_THE_FONT.test(english + indonesian) ? "has a character that the font lacks" : null;
}

const faultsIn = (code) =>
  [...code.replace(/^\s*\/\/.*/gm, "").matchAll(CALL)]
    .filter((call) => !/^(const char\* )?english,/.test(call.input.substr(call.index + call[0].length, 20)))
    .map(([call, english = "", indonesian = ""]) => [call, faultOf(valueOf(english), valueOf(indonesian))])
    .filter(([, fault]) => fault)
    .map(([call, fault]) => `${call} ${fault}`);

function* filesUnder(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) yield* filesUnder(new URL(`${entry.name}/`, folder));
    else if (entry.name.endsWith("pp")) yield new URL(entry.name, folder);
  }
}

test("the scan catches each kind of fault", () => {
  for (const code of ['say("Undo", "")', 'fail("Undo", "Undo")', 'say("{0} left", "sisa")', 'say("✓", "✓")', "say(a, b)"]) {
    assert.equal(faultsIn(code).length, 1, code);
  }
  assert.deepEqual(faultsIn('say("{0} " "{0|peg|pegs}", "{0} pasak", n)'), []);
});

test("every phrase is in English and Indonesian", () => {
  const files = [...filesUnder(new URL("../../src/", import.meta.url))];
  const sources = files.map((file) => readFileSync(file, "utf8"));
  assert.ok(sources.join().match(CALL).length > 1000);
  assert.deepEqual(sources.flatMap((code, i) => faultsIn(code).map((fault) => `${files[i].pathname}: ${fault}`)), []);
});
