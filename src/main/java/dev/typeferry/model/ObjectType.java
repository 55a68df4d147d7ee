package dev.typeferry.model;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Objects, with JSON Schema's meaning: a member must fit its property and every pattern that matches its name, and
 * {@code additional} only if there is neither.
 *
 * @param additional never for a closed object; null where the source is silent, which leaves it open
 * @param alsoRequired names that must be present although no property declares them
 */
@PublicApi
public record ObjectType(
        List<Property> properties,
        List<PatternProperty> patterns,
        @Nullable Type additional,
        List<String> alsoRequired,
        List<Constraint> constraints,
        Meta meta)
        implements Type {

    /** The type of the members whose names match a regular expression. */
    public record PatternProperty(String pattern, Type type, Span span) {
        PatternProperty mapType(UnaryOperator<Type> change) {
            Type newType = change.apply(type);
            return Identity.same(newType, type) ? this : new PatternProperty(pattern, newType, span);
        }
    }

    public ObjectType {
        properties = Properties.copyOf(properties);
        patterns = List.copyOf(patterns);
        alsoRequired = List.copyOf(alsoRequired);
        constraints = List.copyOf(constraints);
    }

    public static ObjectType of(List<Property> properties, @Nullable Type additional, Meta meta) {
        return new ObjectType(properties, List.of(), additional, List.of(), List.of(), meta);
    }

    public static ObjectType closed(List<Property> properties, Meta meta) {
        return of(properties, new NeverType(Meta.at(meta.span())), meta);
    }

    /** The objects that have these members, whatever their values. */
    public static ObjectType requiring(List<String> names, Meta meta) {
        return of(List.of(), null, meta).withAlsoRequired(names);
    }

    /** Whether members that no property or pattern names are refused. */
    public boolean isClosed() {
        return additional instanceof NeverType;
    }

    /** Whether members that no property names may have any value. */
    public boolean isOpen() {
        return patterns.isEmpty() && (additional == null || additional instanceof AnyType);
    }

    /** Whether members that no property names have types of their own, rather than being all free or all refused. */
    public boolean typesUnnamedMembers() {
        return !isOpen() && !(isClosed() && patterns.isEmpty());
    }

    /** Every name that must be present. */
    public List<String> requiredNames() {
        List<String> names = new ArrayList<>();
        for (Property property : properties) {
            if (property.required()) {
                names.add(property.name());
            }
        }
        names.addAll(alsoRequired);
        return names;
    }

    public ObjectType withProperties(List<Property> properties) {
        return new ObjectType(properties, patterns, additional, alsoRequired, constraints, meta);
    }

    public ObjectType withPatterns(List<PatternProperty> patterns) {
        return new ObjectType(properties, patterns, additional, alsoRequired, constraints, meta);
    }

    public ObjectType withAdditional(@Nullable Type additional) {
        return new ObjectType(properties, patterns, additional, alsoRequired, constraints, meta);
    }

    public ObjectType withAlsoRequired(List<String> alsoRequired) {
        return new ObjectType(properties, patterns, additional, alsoRequired, constraints, meta);
    }

    /** This object with a required property of one type for each name that it only requires. */
    @Internal
    public ObjectType withRequiredDeclared(Type type, Span span) {
        List<Property> declared = alsoRequired.stream()
                .map(name -> new Property(name, type, true, span))
                .toList();
        return withProperties(Lists.concat(properties, declared)).withAlsoRequired(List.of());
    }

    public ObjectType withConstraints(List<Constraint> constraints) {
        return new ObjectType(properties, patterns, additional, alsoRequired, constraints, meta);
    }

    @Override
    public JsonKind kind() {
        return JsonKind.OBJECT;
    }

    @Override
    public ObjectType withMeta(Meta meta) {
        return new ObjectType(properties, patterns, additional, alsoRequired, constraints, meta);
    }

    @Override
    public ObjectType mapChildren(UnaryOperator<Type> change) {
        return mapChildren(Property.mapTypes(properties, change), change);
    }

    /** Replaces the other children, where the properties have been dealt with. */
    ObjectType mapChildren(List<Property> newProperties, UnaryOperator<Type> change) {
        List<PatternProperty> newPatterns =
                patterns.isEmpty() ? patterns : Lists.map(patterns, pattern -> pattern.mapType(change));
        Type newAdditional = additional == null ? null : change.apply(additional);
        return Identity.same(newProperties, properties)
                        && Identity.same(newPatterns, patterns)
                        && Identity.same(newAdditional, additional)
                ? this
                : new ObjectType(newProperties, newPatterns, newAdditional, alsoRequired, constraints, meta);
    }

    @Override
    public void forEachChild(Consumer<Type> action) {
        for (Property property : properties) {
            property.forEachType(action);
        }
        for (PatternProperty pattern : patterns) {
            action.accept(pattern.type());
        }
        if (additional != null) {
            action.accept(additional);
        }
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.object(this);
    }
}
