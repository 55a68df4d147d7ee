// Makes seeded schemas from forms.txt and runs them with the Zod package that is named. Prints a line of JSON for each:
// its source, values that it takes, values that it refuses, and what it returns for the former.
import fs from "node:fs";

const [name, count] = process.argv.slice(2);
const { z } = await import(name);
const mini = z.core ? await import(`${name}/mini`) : undefined;

const sorts = {};
for (const [, sort, choices] of fs.readFileSync(new URL("forms.txt", import.meta.url), "utf8").matchAll(/^(\w+) (.*)$/gm)) {
  (sorts[sort] ??= []).push(...choices.split(" ¦ "));
}

let state = 1;
const below = (bound) => (state = (state * 48271) % 2147483647) % bound;
const pick = (choices) => choices[below(choices.length)];
const expand = (sort, depth) =>
  pick(sorts[depth > 6 && (sort === "any" || sort === "member") ? "leaf" : sort]).replace(/<(\w+)>/g, (_, inner) => expand(inner, depth + 1));

const SCALARS = ["a", "a", "b", "ab", "", " a", "A", "1", "1a", 0, 1, 1, 2, -1, 1.5, true, null];
const FORMATTED = [
  "c123456", "cABCDEFGH", "81ARZ3NDEKTSV4RRFFQ69G5FAV", "01arz3ndektsv4rrffq69g5fav", "abcdefghijklmnopqrst", "abcdefghijklmnopqrstu",
  "+0123456789", "+1234567", "YQ==", "09:15", "09:15:00", "09:15:00.123", "2031-05-06T07:30", "2031-05-06T07:30Z", "2031-05-06T07:30:00Z",
  "2031-05-06T07:30+02:00",
];

function value(depth) {
  switch (depth === 0 ? 0 : below(5)) {
    case 0: case 1: return pick(below(8) === 0 ? FORMATTED : SCALARS);
    case 2: return Array.from({ length: below(4) }, () => value(depth - 1));
    default: return Object.fromEntries(["a", "b", "1"].filter((key) => below(key === "1" ? 6 : 2) === 0).map((key) => [key, value(depth - 1)]));
  }
}

/** A copy with one part left out, added or replaced. */
function damaged(good) {
  if (typeof good !== "object" || good === null) return value(1);
  const copy = structuredClone(good);
  const key = Array.isArray(copy) ? below(copy.length + 1) : pick(["a", "b", "1"]);
  if (below(3) > 0) copy[key] = damaged(copy[key]);
  else if (Array.isArray(copy)) copy.pop();
  else delete copy[key];
  return copy;
}

const isJson = (result) =>
  Array.isArray(result) ? [...result].every(isJson)
  : result?.constructor === Object ? Object.values(result).every((member) => member === undefined || isJson(member))
  : result === null || ["string", "boolean"].includes(typeof result) || Number.isFinite(result);

const COMMON = [{}, [], ...SCALARS, ...FORMATTED, ...Array.from({ length: 80 }, () => value(2))];

function trial(source) {
  const schema = new Function("z", "mini", `return ${source}`)(z, mini);
  const takes = (input) => schema.safeParse(structuredClone(input)).success;
  const first = COMMON.filter(takes);
  const near = first.length === 0 ? [] : Array.from({ length: 20 }, () => damaged(pick(first)));
  const tried = [...new Map([...near, ...COMMON].map((input) => [JSON.stringify(input), input])).values()];
  const good = tried.filter(takes);
  const results = good.map((input) => schema.safeParse(structuredClone(input)).data).filter(isJson);
  return { source, good, bad: tried.filter((input) => !good.includes(input)), results };
}

for (let made = 0; made < count; ) {
  const source = expand(pick(["any", "object", "holder", "joined", "other", "format"]), 0);
  try {
    console.log(JSON.stringify(trial(source)));
    made++;
  } catch {
    // This version lacks a call in it, or throws on a schema that makes no sense.
  }
}
