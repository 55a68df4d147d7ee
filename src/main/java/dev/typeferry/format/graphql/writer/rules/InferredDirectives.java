package dev.typeferry.format.graphql.writer.rules;

import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.DirectiveDeclaration;
import dev.typeferry.format.graphql.syntax.DirectiveUse;
import dev.typeferry.format.graphql.syntax.Federation;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Literal;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Declares the directives that are used without a declaration, from the places and the arguments of their uses. */
public final class InferredDirectives {
    private static final class Uses {
        final Set<String> locations = new LinkedHashSet<>();
        final Map<String, List<Literal>> arguments = new LinkedHashMap<>();
        boolean repeated;
        int count;
    }

    private InferredDirectives() {}

    /** {@code anyValue} names the scalar for arguments that no built-in one holds, and is asked only if there are any. */
    public static List<DirectiveDeclaration> of(Schema schema, Supplier<String> anyValue) {
        Map<String, Uses> byName = new LinkedHashMap<>();
        DirectiveSites.forEach(schema, (site, directives) -> {
            Set<String> here = new HashSet<>();
            for (DirectiveUse use : directives) {
                if (!schema.directives().containsKey(use.name()) && !BuiltIns.DIRECTIVES.contains(use.name())) {
                    Uses uses = byName.computeIfAbsent(use.name(), name -> new Uses());
                    uses.count++;
                    uses.locations.add(site.location());
                    uses.repeated |= !here.add(use.name());
                    use.arguments()
                            .forEach((name, value) -> uses.arguments
                                    .computeIfAbsent(name, unused -> new ArrayList<>())
                                    .add(value));
                }
            }
        });
        // Federation's composition takes @key(fields: String!) for its own @key, but not @key(fields: String).
        boolean strict = Federation.isLinked(schema);
        List<DirectiveDeclaration> declarations = new ArrayList<>();
        byName.forEach((name, uses) -> {
            List<Field> arguments = new ArrayList<>();
            uses.arguments.forEach((argument, values) -> {
                TypeRef type = typeOf(values, strict, anyValue);
                arguments.add(
                        Field.of(argument, type.withNonNull(type.nonNull() && values.size() == uses.count), Span.NONE));
            });
            if (strict) {
                arguments.replaceAll(Federation::withOwnDefault);
            }
            declarations.add(new DirectiveDeclaration(
                    name, null, arguments, uses.repeated, List.copyOf(uses.locations), Span.NONE));
        });
        return declarations;
    }

    /** @param strict whether a type is non-null if no value is null */
    private static TypeRef typeOf(List<Literal> all, boolean strict, Supplier<String> anyValue) {
        List<Literal> values = all.stream().filter(value -> !value.isNull()).toList();
        return nullableTypeOf(values, strict, anyValue).withNonNull(strict && values.size() == all.size());
    }

    private static TypeRef nullableTypeOf(List<Literal> values, boolean strict, Supplier<String> anyValue) {
        if (!values.isEmpty() && values.stream().allMatch(Literal.Items.class::isInstance)) {
            return typeOf(
                            values.stream()
                                    .flatMap(list -> ((Literal.Items) list).items().stream())
                                    .toList(),
                            strict,
                            anyValue)
                    .inList();
        }
        for (String builtIn : List.of("String", "Boolean", "Int", "Float")) {
            if (values.stream().allMatch(value -> isSpelledAs(builtIn, value))) {
                return TypeRef.named(builtIn, Span.NONE);
            }
        }
        return TypeRef.named(anyValue.get(), Span.NONE);
    }

    private static boolean isSpelledAs(String builtIn, Literal value) {
        Literal fitted = Coercion.fitBuiltIn(value, builtIn);
        return fitted != null && fitted.text().equals(value.text());
    }
}
