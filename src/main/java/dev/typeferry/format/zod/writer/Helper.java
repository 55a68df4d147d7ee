package dev.typeferry.format.zod.writer;

import dev.typeferry.text.CodeWriter;
import java.util.Set;

/** The functions that a module declares for what Zod has no method for. Each is written only where it is used. */
enum Helper {
    ALSO("""
            /** The value must fit this schema too. */
            function also(schema: z.ZodType) {
              return z.superRefine((value: unknown, context) => addIssues(context, schema, value));
            }"""),
    NOT("""
            /** The value must not fit the schema. */
            function not(schema: z.ZodType) {
              return z.refine((value: unknown) => !schema.safeParse(value).success, "This value is not allowed");
            }"""),
    WHEN("""
            /** A value that fits the condition must fit `then`, and any other `otherwise`. */
            function when(condition: z.ZodType, then: z.ZodType, otherwise: z.ZodType = z.unknown()) {
              return z.superRefine((value: unknown, context) => {
                addIssues(context, condition.safeParse(value).success ? then : otherwise, value);
              });
            }"""),
    WHEN_PRESENT("""
            /** An object that has the key must fit the schema. */
            function whenPresent(key: string, schema: z.ZodType) {
              return z.superRefine((value: unknown, context) => {
                if (entriesOf(value).some(([name]) => name === key)) addIssues(context, schema, value);
              });
            }"""),
    UNIQUE_ITEMS("""
            /** No two items may be equal, whatever the order of their keys. */
            function uniqueItems() {
              const sortKeys = (_key: string, value: unknown) =>
                typeof value === "object" && value !== null && !Array.isArray(value)
                  ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
                  : value;
              return z.refine(
                (items: unknown) =>
                  !Array.isArray(items) ||
                  new Set(items.map((item) => JSON.stringify(item, sortKeys))).size === items.length,
                "Items must be unique",
              );
            }"""),
    CONTAINS("""
            /** From `min` to `max` items must fit the schema. */
            function contains(schema: z.ZodType, min = 1, max = Infinity) {
              return z.refine((items: unknown) => {
                if (!Array.isArray(items)) return true;
                const count = items.filter((item) => schema.safeParse(item).success).length;
                return count >= min && count <= max;
              }, `Expected ${max === Infinity ? `at least ${min}` : `${min} to ${max}`} matching items`);
            }"""),
    MIN_PROPERTIES("""
            function minProperties(min: number) {
              return z.refine((value: unknown) => entriesOf(value).length >= min, `Expected at least ${min} keys`);
            }"""),
    MAX_PROPERTIES("""
            function maxProperties(max: number) {
              return z.refine((value: unknown) => entriesOf(value).length <= max, `Expected at most ${max} keys`);
            }"""),
    PROPERTY_NAMES("""
            /** Every key must fit the schema. */
            function propertyNames(schema: z.ZodType) {
              return z.superRefine((value: unknown, context) => {
                for (const [key] of entriesOf(value)) addIssues(context, schema, key, key);
              });
            }"""),
    OWN_PROPERTY("""
            /** Checks a key of the object itself, never one that all objects inherit. */
            function ownProperty(key: string, presence: "required" | "optional", schema?: z.ZodType) {
              return z.superRefine((value: unknown, context) => {
                const entry = entriesOf(value).find(([name]) => name === key);
                if (entry && schema) addIssues(context, schema, entry[1], key);
                if (!entry && presence === "required") {
                  context.addIssue({ code: "custom", message: "Required", path: [key] });
                }
              });
            }"""),
    WITH_PATTERNS("""
            /** An undeclared key's value must fit the schema of each pattern that it matches, or else `others`. */
            function withPatterns<T extends z.ZodObject>(
              object: T,
              patterns: [globalThis.RegExp, z.ZodType][],
              others: z.ZodType = z.unknown(),
            ): T {
              const declared = new Set(Object.keys(object.shape));
              return object.superRefine((value, context) => {
                for (const [key, member] of entriesOf(value).filter(([name]) => !declared.has(name))) {
                  const schemas = patterns.filter(([pattern]) => pattern.test(key)).map(([, schema]) => schema);
                  for (const schema of schemas.length > 0 ? schemas : [others]) addIssues(context, schema, member, key);
                }
              });
            }"""),
    NON_OBJECT("""
            /** The values that a schema with an object's keywords but no `type` leaves unchecked. */
            function nonObject() {
              return z.union([z.array(z.unknown()), z.string(), z.number(), z.boolean(), z.null()]);
            }"""),
    NON_ARRAY("""
            /** The values that a schema with an array's keywords but no `type` leaves unchecked. */
            function nonArray() {
              return z.union([z.looseObject({}), z.string(), z.number(), z.boolean(), z.null()]);
            }"""),
    NON_STRING("""
            /** The values that a schema with a string's keywords but no `type` leaves unchecked. */
            function nonString() {
              return z.union([z.looseObject({}), z.array(z.unknown()), z.number(), z.boolean(), z.null()]);
            }"""),
    NON_NUMBER("""
            /** The values that a schema with a number's keywords but no `type` leaves unchecked. */
            function nonNumber() {
              return z.union([z.looseObject({}), z.array(z.unknown()), z.string(), z.boolean(), z.null()]);
            }"""),
    ADD_ISSUES("""
            function addIssues(context: z.RefinementCtx, schema: z.ZodType, value: unknown, ...path: string[]) {
              for (const issue of schema.safeParse(value).error?.issues ?? []) {
                context.addIssue({ code: "custom", message: issue.message, path: [...path, ...issue.path] });
              }
            }"""),
    ENTRIES_OF("""
            function entriesOf(value: unknown): [string, unknown][] {
              return typeof value === "object" && value !== null && !Array.isArray(value) ? Object.entries(value) : [];
            }""");

    private final String source;
    private final String function;

    Helper(String source) {
        this.source = source;
        this.function = source.replaceFirst("(?ms).*?^function (\\w+).*", "$1");
    }

    String function() {
        return function;
    }

    /** Writes some helpers, and those that they call. */
    static void write(Set<Helper> used, CodeWriter out) {
        for (Helper helper : values()) {
            if (used.contains(helper) || used.stream().anyMatch(user -> user.source.contains(helper.function + "("))) {
                out.blankLine();
                helper.source.lines().forEach(out::line);
            }
        }
    }
}
