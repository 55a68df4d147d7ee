package dev.typeferry.format.javascript.declarations;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Patterns;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Simplifier;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides an object's index signatures. tsc demands that one admits the type of every named member that it covers. */
record IndexSignatures(boolean openObjects, Job job) {
    private static final Pattern PREFIX = Pattern.compile("\\^([\\w:@/ -]+)(?:\\.\\*\\$?)?");
    private static final int MOST_PREFIXES = 16;

    /** The text that a pattern demands at the start of a name, if that is all that it demands. */
    static Optional<String> prefixOf(String pattern) {
        Matcher prefix = PREFIX.matcher(pattern);
        return prefix.matches() ? Optional.of(prefix.group(1)) : Optional.empty();
    }

    /** The object with {@code additional} set to its string index signature, if any, and only patterns that are prefixes. */
    ObjectType apply(ObjectType object, Supplier<String> owner) {
        Type additional = object.additional();
        boolean bare = object.properties().isEmpty() && object.patterns().isEmpty();
        if (additional == null && (openObjects || bare)) {
            additional = new AnyType(Meta.at(object.span()));
        }
        boolean othersAreUntyped =
                additional == null || additional instanceof NeverType || additional instanceof AnyType;
        if (othersAreUntyped && (object.patterns().isEmpty() || fitTemplates(object))) {
            return with(object, object.patterns(), object.isClosed() && !bare ? null : additional);
        }
        List<Type> values = new ArrayList<>();
        object.patterns().forEach(pattern -> values.add(pattern.type()));
        boolean coversAll = object.patterns().stream().anyMatch(pattern -> Patterns.meansEveryName(pattern.pattern()));
        if (additional != null && !coversAll) {
            values.add(additional);
        }
        if (!object.patterns().isEmpty()) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    object.patterns().get(0).span(),
                    "TypeScript cannot tell by patternProperties which names have which type on " + owner.get() + ".");
        }
        Type value = Simplifier.union(values, Meta.at(object.span()));
        return with(object, List.of(), admitNamed(value, object, owner));
    }

    private static boolean fitTemplates(ObjectType object) {
        List<String> prefixes = object.patterns().stream()
                .flatMap(pattern -> prefixOf(pattern.pattern()).stream())
                .toList();
        return prefixes.size() == object.patterns().size()
                && prefixes.size() <= MOST_PREFIXES
                && prefixes.stream()
                        .allMatch(prefix -> prefixes.stream()
                                                .filter(other -> other.startsWith(prefix))
                                                .count()
                                        == 1
                                && object.properties().stream()
                                        .noneMatch(property -> property.name().startsWith(prefix)));
    }

    private Type admitNamed(Type value, ObjectType object, Supplier<String> owner) {
        List<Type> further = new ArrayList<>();
        for (Property property : object.properties()) {
            if (BuiltInMembers.needsFunction(property)) {
                further.add(new AnyType(Meta.NONE));
            } else if (!Subtyping.isAssignable(property.type(), value)) {
                further.add(outline(property.type()));
            }
        }
        if (further.isEmpty()) {
            return value;
        }
        job.report(
                Code.CONSTRAINT_NOT_ENFORCED,
                value.span(),
                "TypeScript's index signature on " + owner.get() + " must also admit the types of the named members.");
        return Simplifier.union(Lists.concat(List.of(value.withoutAnnotations()), further), value.meta());
    }

    /** A short type that admits a member's type. Repeating the whole of it would double the text at each level. */
    private static Type outline(Type type) {
        if (type instanceof Union union) {
            return Simplifier.union(Lists.map(union.members(), IndexSignatures::outline), Meta.NONE);
        } else if (type instanceof Intersection all) {
            return outline(all.members().get(0));
        } else if (type instanceof ArrayType array) {
            boolean simple = array.prefix().isEmpty()
                    && !(array.rest() instanceof Union || array.rest() instanceof Intersection);
            return ArrayType.of(simple ? outline(array.restOrAny()) : new AnyType(Meta.NONE), Meta.NONE);
        } else if (type instanceof ObjectType) {
            return ObjectType.of(List.of(), new AnyType(Meta.NONE), Meta.NONE);
        } else if (type instanceof EnumType listed) {
            return Simplifier.union(
                    listed.values().stream()
                            .map(JsonValue::kind)
                            .distinct()
                            .map(kind -> Types.allOfKind(kind, Meta.NONE))
                            .toList(),
                    Meta.NONE);
        }
        JsonKind kind = type.kind();
        return kind == null ? type.withoutAnnotations() : Types.allOfKind(kind, Meta.NONE);
    }

    private static ObjectType with(
            ObjectType object, List<ObjectType.PatternProperty> patterns, @Nullable Type additional) {
        if (Identity.same(patterns, object.patterns()) && Identity.same(additional, object.additional())) {
            return object;
        }
        return object.withPatterns(patterns).withAdditional(additional).withAlsoRequired(List.of());
    }
}
