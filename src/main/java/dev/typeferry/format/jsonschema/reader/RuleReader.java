package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the keywords that state side conditions. */
final class RuleReader {
    private final SchemaReader schemas;
    private final Malformed malformed;
    private final Map<Source, Boolean> usesUnevaluatedItems = new HashMap<>();

    RuleReader(SchemaReader schemas, Malformed malformed) {
        this.schemas = schemas;
        this.malformed = malformed;
    }

    void add(Keywords keywords, SchemaScope scope, List<Type> parts) {
        JsonMember names = keywords.get("propertyNames");
        if (names != null) {
            parts.add(new Rule.PropertyNames(schemas.read(names.value(), scope), Meta.at(names.span())));
        }
        addDependents(keywords, "dependencies", scope, parts);
        addDependents(keywords, "dependentRequired", scope, parts);
        addDependents(keywords, "dependentSchemas", scope, parts);
        JsonMember contains = keywords.get("contains");
        if (contains != null) {
            parts.add(contains(contains, keywords, scope));
        }
        JsonMember not = keywords.get("not");
        Type refused = exactly(not, scope);
        if (not != null && refused != null) {
            parts.add(new Rule.Not(refused, Meta.at(not.span())));
        }
        JsonMember test = keywords.get("if");
        Type condition = exactly(test, scope);
        if (test != null && condition != null) {
            parts.add(new Rule.Conditional(
                    condition,
                    schemas.read(keywords, "then", scope),
                    schemas.read(keywords, "else", scope),
                    Meta.at(test.span())));
        }
    }

    /** The schema under a keyword, unless it has a hole. */
    private @Nullable Type exactly(@Nullable JsonMember keyword, SchemaScope scope) {
        int holes = malformed.holes();
        Type type = keyword == null ? null : schemas.read(keyword.value(), scope);
        return malformed.holes() == holes ? type : null;
    }

    private void addDependents(Keywords keywords, String keyword, SchemaScope scope, List<Type> parts) {
        for (JsonMember entry : keywords.entries(keyword)) {
            Meta meta = Meta.at(entry.span());
            Type then = entry.value() instanceof JsonArray
                    ? new Implied(ObjectType.requiring(List.copyOf(ShapeReader.names(entry, malformed)), meta), meta)
                    : schemas.read(entry.value(), scope);
            parts.add(new Rule.Dependent(entry.key(), then, meta));
        }
    }

    private Type contains(JsonMember keyword, Keywords keywords, SchemaScope scope) {
        Meta meta = Meta.at(keyword.span());
        int min = Objects.requireNonNullElse(count(keywords.get("minContains")), 1);
        Type rule =
                new Rule.Contains(schemas.read(keyword.value(), scope), min, count(keywords.get("maxContains")), meta);
        // In the graph, as in 2020-12, the matching items count as evaluated. In 2019-09 they do not, nor under "not".
        boolean mustNotEvaluate = scope.dialect() == Dialect.DRAFT_2019
                && usesUnevaluatedItems.computeIfAbsent(
                        meta.span().source(), source -> source.text().contains("unevaluatedItems"));
        return mustNotEvaluate ? new Rule.Not(new Rule.Not(rule, meta), meta) : rule;
    }

    private @Nullable Integer count(@Nullable JsonMember keyword) {
        if (keyword == null) {
            return null;
        } else if (keyword.value() instanceof JsonNumber count && Constraint.Keyword.MIN_ITEMS.takes(count)) {
            return count.clampedInt();
        }
        malformed.report(keyword, "a whole number from zero up");
        return null;
    }
}
