// Prints the functions and methods of the Zod package that is named, as a JSON array of "z.name" and ".name".
const [name] = process.argv.slice(2);
const { z } = await import(name);
const mini = z.core ? await import(`${name}/mini`) : {};
const found = new Set();

for (const [prefix, holder] of [["z.", z], ["z.", mini], ["z.iso.", z.iso], ["z.coerce.", z.coerce], ["z.late.", z.late]]) {
  for (const [key, value] of Object.entries(holder ?? {})) {
    if (typeof value === "function") found.add(prefix + key);
  }
}

const text = z.string();
const schemas = [
  text, z.number(), z.bigint(), z.date(), z.file?.(), z.enum(["a"]), z.array(text), z.set(text), z.map(text, text),
  z.tuple([text]), z.object({}), z.record(text, text), z.function(), z.instanceof(Date), z.lazy(() => text),
  text.optional(), text.default(""), text.catch(""), text.transform(String), text.pipe(text), text.or(text),
];
for (const schema of schemas) {
  for (let owner = schema; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (/^[a-z]/.test(key) && key !== "constructor" && typeof schema[key] === "function") found.add(`.${key}`);
    }
  }
}
console.log(JSON.stringify([...found]));
