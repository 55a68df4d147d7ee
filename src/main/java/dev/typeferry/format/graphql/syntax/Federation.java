package dev.typeferry.format.graphql.syntax;

import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import java.util.List;
import java.util.Set;

/** What Apollo Federation expects of a subgraph that declares the directives it uses. */
public final class Federation {
    private static final String LINK = "link";
    private static final String IMPORT = "link__Import";
    private static final String PURPOSE = "link__Purpose";
    private static final Set<String> TRUE_BY_DEFAULT = Set.of("resolvable", "requireOneSlicingArgument");

    private Federation() {}

    /** Whether the schema takes directives from specifications, with {@code extend schema @link(url: ...)}. */
    public static boolean isLinked(Schema schema) {
        return schema.ownDirectives().stream()
                .anyMatch(use -> use.name().equals(LINK) && use.arguments().containsKey("url"));
    }

    /** Adds the declaration of {@code @link} if it is missing. Composition accepts none that is inferred from its uses. */
    public static void declareLink(Schema schema) {
        if (!isLinked(schema) || schema.directives().containsKey(LINK)) {
            return;
        }
        TypeRef string = TypeRef.named("String", Span.NONE);
        List<Field> arguments = List.of(
                Field.of("url", string, Span.NONE),
                Field.of("as", string, Span.NONE),
                Field.of("import", TypeRef.named(IMPORT, Span.NONE).inList(), Span.NONE),
                Field.of("for", TypeRef.named(PURPOSE, Span.NONE), Span.NONE));
        schema.directives()
                .put(LINK, new DirectiveDeclaration(LINK, null, arguments, true, List.of("SCHEMA"), Span.NONE));
        schema.types().putIfAbsent(IMPORT, Declaration.of(Declaration.Kind.SCALAR, IMPORT, null, Span.NONE));
        List<EnumValue> purposes = List.of(
                new EnumValue("SECURITY", null, List.of(), Span.NONE),
                new EnumValue("EXECUTION", null, List.of(), Span.NONE));
        schema.types()
                .putIfAbsent(
                        PURPOSE,
                        Declaration.of(Declaration.Kind.ENUM, PURPOSE, null, Span.NONE)
                                .withValues(purposes));
    }

    /** An inferred argument with the default that Federation gives it, on which composition insists. */
    public static Field withOwnDefault(Field argument) {
        return TRUE_BY_DEFAULT.contains(argument.name())
                        && argument.type().name().equals("Boolean")
                ? argument.withType(argument.type().withNonNull(false))
                        .withDefault(new Literal.Scalar(JsonBoolean.TRUE))
                : argument;
    }
}
