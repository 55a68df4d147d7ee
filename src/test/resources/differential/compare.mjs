// Prints, for each type of cases.ts that tsc accepts, whether its schema in schemas.json has the same JSON values.
import fs from "node:fs";
import ts from "typescript";

const DEPTH = 4;
const F = ts.TypeFlags;
const program = ts.createProgram(["cases.ts"], { strict: true, lib: ["lib.es2023.d.ts", "lib.esnext.collection.d.ts"], types: [], target: ts.ScriptTarget.ES2022 });
const checker = program.getTypeChecker();
const file = program.getSourceFile("cases.ts");
const schemas = JSON.parse(fs.readFileSync("schemas.json", "utf8"));

/** Thrown for a type whose form in JSON is a convention, which the golden files pin. */
class NoPlainJson extends Error {}

// Both sides are brought into one form: a sorted list of alternatives, each a text.
function union(lists) {
  const all = new Set(lists.flat());
  const covered = (each) => (/^["~]/.test(each) && all.has("string")) || (/^-?\d/.test(each) && all.has("number"));
  return all.has("any") ? ["any"] : [...all].filter((each) => !covered(each)).sort();
}

function list(places, required, rest) {
  const end = places.findIndex((place) => !place.length);
  if (end >= 0) return end < required ? [] : list(places.slice(0, end), required, []);
  return [`[${required}: ${places.map((place) => place.join("|")).join(", ")} ...${rest.join("|")}]`];
}

function object(members, others) {
  if (members.some(([, required, type]) => required && !type.length)) return [];
  const kept = members.filter(([, , type]) => type.length || others.length);
  return [`{${kept.map(([name, required, type]) => `${name}${required ? "" : "?"}: ${type.join("|")}`).sort().join(", ")} ...${others.join("|")}}`];
}

function ofType(type, depth) {
  if (type.isUnion()) return union(type.types.map((member) => ofType(member, depth)));
  if (type.flags & (F.Any | F.Unknown)) return ["any"];
  if (type.flags & (F.Never | F.VoidLike | F.ESSymbolLike) || (!type.isIntersection() && type.getCallSignatures().length)) return [];
  if (type.isStringLiteral() || type.isNumberLiteral()) return [JSON.stringify(type.value)];
  if (type.flags & (F.String | F.Number | F.Null | F.BooleanLiteral)) return [type.intrinsicName];
  if (type.flags & (F.TemplateLiteral | F.StringMapping)) return ["~"];
  if (type.symbol?.name === "Date") return ["string"];
  const parts = type.isIntersection() ? type.types : [type];
  const primitives = parts.filter((part) => !(part.flags & (F.Object | F.NonPrimitive)));
  if (primitives.length === 1 && parts.length > 1 && !parts.some((part) => checker.isArrayLikeType(part) || part.symbol?.members?.has("valueOf") || part.getCallSignatures().length)) {
    return ofType(primitives[0], depth);
  }
  const inner = (part) => (depth < DEPTH ? ofType(part, depth + 1) : ["deep"]);
  if (checker.isArrayType(type)) return list([], 0, inner(checker.getTypeArguments(type)[0]));
  if (checker.isTupleType(type)) {
    const items = checker.getTypeArguments(type).map(inner);
    return list(items.slice(0, type.target.fixedLength), type.target.minLength, union(items.slice(type.target.fixedLength)));
  }
  const members = type.getProperties();
  const indexes = checker.getIndexInfosOfType(type);
  if (!(members.length || indexes.length) || type.getCallSignatures().length || type.flags & F.NonPrimitive || primitives.length || indexes.some((index) => !(index.keyType.flags & F.String))
      || members.some((member) => /^(__@|toString|valueOf)/.test(member.escapedName))) {
    throw new NoPlainJson();
  }
  const visible = members.filter((member) => !(ts.getDeclarationModifierFlagsFromSymbol(member) & ts.ModifierFlags.Private));
  return object(visible.map((member) => {
    const declared = checker.getTypeOfSymbol(member);
    const mayLack = member.flags & ts.SymbolFlags.Optional || (declared.types ?? [declared]).some((part) => part.flags & F.VoidLike);
    const values = inner(declared);
    return [member.name, !mayLack && values[0] !== "deep", values];
  }), indexes.length ? inner(indexes[0].type) : []);
}

function ofSchema(schema, definitions, depth) {
  if (schema === false || schema.not) return [];
  if (schema.$ref) return ofSchema(definitions[decodeURIComponent(schema.$ref.split("/").pop())], definitions, depth);
  if (schema.anyOf) return union(schema.anyOf.map((member) => ofSchema(member, definitions, depth)));
  if (schema.enum || "const" in Object(schema)) return union((schema.enum ?? [schema.const]).map((value) => JSON.stringify(value)));
  if (!schema.type) return ["any"];
  const inner = (part) => (depth < DEPTH ? ofSchema(part, definitions, depth + 1) : ["deep"]);
  return union([schema.type].flat().map((kind) => {
    if (kind === "array") {
      const places = Array.isArray(schema.items) ? schema.items : [];
      const rest = (places.length ? schema.additionalItems : schema.items) ?? true;
      return list(places.map(inner), schema.minItems ?? 0, rest === false || schema.maxItems === places.length ? [] : inner(rest));
    } else if (kind === "object") {
      const members = Object.entries(schema.properties ?? {}).map(([name, member]) => [name, depth < DEPTH && schema.required?.includes(name), inner(member)]);
      return object(members, schema.additionalProperties === false ? [] : inner(schema.additionalProperties ?? true));
    }
    return kind === "boolean" ? ["false", "true"] : [kind === "string" && schema.pattern !== undefined ? "~" : kind];
  }));
}

const errors = program.getSemanticDiagnostics(file).map((error) => error.start);
for (const statement of file.statements.filter((each) => schemas[each.name?.text])) {
  if (errors.some((at) => at >= statement.pos && at < statement.end)) continue;
  try {
    const expected = ofType(checker.getTypeAtLocation(statement.name), 0).join("|");
    const { definitions } = schemas[statement.name.text];
    const actual = ofSchema(definitions[statement.name.text], definitions, 0).join("|");
    console.log(expected === actual ? "equal" : `differs: ${statement.type.getText()}  tsc: ${expected}  Typeferry: ${actual}`);
  } catch (error) {
    if (!(error instanceof NoPlainJson)) throw error;
  }
}
