package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.resolver.Specifier;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the imports that make schemas which the reader cannot work out from those that make tables, routers and so on. */
final class OtherLibraries {

    private static final Set<String> VALIDATORS = Set.of(
            "valibot",
            "@valibot/valibot",
            "yup",
            "joi",
            "@hapi/joi",
            "arktype",
            "superstruct",
            "io-ts",
            "runtypes",
            "myzod",
            "suretype",
            "typebox",
            "@sinclair/typebox",
            "@effect/schema",
            "@vinejs/vine",
            "@badrap/valita");

    /** A package such as drizzle-zod makes Zod schemas, unless its name says that it only uses them. */
    private static final Pattern USES_ZOD =
            Pattern.compile("openapi|validat|error|resolver|provider|adapter|zodios|mock|zod-to-|zod2");

    /** {@code createInsertSchema}, {@code UserSchema} and {@code toZod}, but not drizzle's {@code pgSchema}. */
    private static final Pattern MAKES_SCHEMA =
            Pattern.compile("(?!(?:pg|mysql|singlestore|gel|mssql)Schema).*(?<!(?i:json))Schema|.*[tT]oZod|zodFrom.*");

    private OtherLibraries() {}

    /** Whether a package has schemas of its own kind, so that reading its code is of no use. */
    static boolean isValidator(String packageName) {
        return VALIDATORS.contains(packageName);
    }

    static boolean makesSchemas(String module, List<String> path) {
        boolean buildsOnZod =
                module.contains("zod") && !USES_ZOD.matcher(module).find();
        return buildsOnZod
                || isValidator(Specifier.of(module).packageName())
                || path.stream().anyMatch(MAKES_SCHEMA.asMatchPredicate());
    }
}
