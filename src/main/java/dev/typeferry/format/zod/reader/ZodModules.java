package dev.typeferry.format.zod.reader;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a module of Zod schemas from other TypeScript by a look at its text. */
public final class ZodModules {
    private static final Pattern IMPORT =
            Pattern.compile("(?:\\bfrom|\\brequire\\s*+\\()\\s*+['\"](?:zod(?:/[\\w/-]++)?|@hono/zod-openapi)['\"]");
    private static final Pattern CONSTANT =
            Pattern.compile("\\b(?:const|var|let)\\s++[\\w$]++\\s*+[=:]|\\bexport\\s++default\\b");

    /** A pasted snippet, or a module that gets {@code z} by way of another. */
    private static final Pattern SCHEMA =
            Pattern.compile("=\\s*+z\\s*+\\.(?:object|strictObject|looseObject|enum|union|discriminatedUnion)\\(");

    private static final Pattern WRITTEN_TYPE = Pattern.compile(
            "(?m)^export\\s++(?:interface|type|class)\\s++([\\w$]++)(?!\\s*+=\\s*+(?:[\\w$]++\\.)?(?:infer|input|output|TypeOf)\\s*+<)");
    private static final Pattern ANNOTATION = Pattern.compile("\\bZod(?:Mini)?(?:Type|Schema)\\s*+<\\s*+([\\w$]++)");

    private ZodModules() {}

    /** One that also exports types of its own is TypeScript, which keeps both those and its {@code z.infer} aliases. */
    public static boolean resembles(String text) {
        boolean hasSchemas = (text.contains("zod")
                        && IMPORT.matcher(text).find()
                        && CONSTANT.matcher(text).find())
                || (text.contains("z.") && SCHEMA.matcher(text).find());
        return hasSchemas && names(ANNOTATION, text).containsAll(names(WRITTEN_TYPE, text));
    }

    private static Set<String> names(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }
}
