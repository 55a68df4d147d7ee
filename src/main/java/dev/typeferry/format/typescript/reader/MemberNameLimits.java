package dev.typeferry.format.typescript.reader;

import dev.typeferry.format.typescript.jsdoc.Constrainer;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Rule;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the tags on the key of an index signature for strings say about the names of members. */
record MemberNameLimits(@Nullable String pattern, List<ConstraintTag> others) {
    static final MemberNameLimits NONE = new MemberNameLimits(null, List.of());

    static MemberNameLimits of(List<ConstraintTag> tags) {
        String pattern = null;
        List<ConstraintTag> others = new ArrayList<>(0);
        for (ConstraintTag tag : Lists.filter(tags, each -> each.appliesTo(JsonKind.STRING))) {
            Constraint constraint = tag.constraint();
            if (pattern == null
                    && constraint != null
                    && constraint.keyword() == Keyword.PATTERN
                    && constraint.value() instanceof JsonString text) {
                pattern = text.value();
            } else {
                others.add(tag);
            }
        }
        // A format alone only documents the names.
        return new MemberNameLimits(pattern, Lists.all(others, ConstraintTag::isFormat) ? List.of() : others);
    }

    /** Adds the limits other than the pattern. The names that the object declares otherwise stay valid. */
    Type addTo(ObjectType object, Constrainer constrainer) {
        if (others.isEmpty()) {
            return object;
        }
        Meta meta = Meta.at(object.span());
        List<Type> names = new ArrayList<>(List.of(constrainer.apply(new StringType(List.of(), meta), others)));
        object.properties().forEach(member -> names.add(EnumType.constant(JsonString.of(member.name()), meta)));
        object.patterns().stream()
                .filter(other -> !other.pattern().equals(pattern))
                .map(other -> new Constraint(Keyword.PATTERN, JsonString.of(other.pattern()), other.span()))
                .forEach(other -> names.add(new StringType(List.of(other), meta)));
        return new Intersection(List.of(object, new Rule.PropertyNames(Union.of(names, meta), meta)), meta);
    }
}
