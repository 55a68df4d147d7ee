package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.regex.Regex;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The member that holds the tag, as a subtype and the types that it extends declare it. */
final class TagMember {
    private final String name;
    private final Graph graph;
    private final Job job;
    private final List<Type> declaredTypes = new ArrayList<>();
    private boolean required;

    TagMember(String name, List<Type> line, Graph graph, Job job) {
        this.job = job;
        this.name = name;
        this.graph = graph;
        for (Type type : line) {
            Property declared = declaredBy(type, name);
            if (declared != null) {
                declaredTypes.add(declared.type());
            }
            required |= Lists.any(
                    Types.partsOf(type),
                    part -> Implied.unwrap(part) instanceof ObjectType object
                            && object.requiredNames().contains(name));
        }
    }

    /** The property of that name which a type declares itself, rather than inherits. */
    static @Nullable Property declaredBy(Type type, String name) {
        for (Type part : Types.partsOf(type)) {
            if (Implied.unwrap(part) instanceof ObjectType object) {
                for (Property property : object.properties()) {
                    if (property.name().equals(name)) {
                        return property;
                    }
                }
            }
        }
        return null;
    }

    /**
     * The value that a type's name stands for, which the member's values, default or examples may spell otherwise:
     * {@code GUIDE_DOG} for GuideDog. Null where the member shows that the tag is something else.
     */
    @Nullable
    JsonValue valueLike(String typeName) {
        List<Type> nodes = declaredTypes.stream()
                .flatMap(this::withMembers)
                .flatMap(this::withMembers)
                .toList();
        List<JsonValue> shown = nodes.stream().flatMap(TagMember::valuesShownBy).toList();
        // Generators write "string" as the example of any string.
        boolean byNames = Lists.all(
                shown,
                value -> graph.find(value.asText()) != null || value.asText().equals("string"));
        JsonValue exact = valueOf(typeName);
        if (exact != null && (shown.contains(exact) || (byNames && !Lists.any(nodes, TagMember::hasFormat)))) {
            return exact;
        }
        String wanted = Words.pascalCase(typeName);
        return Lists.find(
                shown,
                value -> Words.pascalCase(value.asText()).equalsIgnoreCase(wanted) && valueOf(value.asText()) != null);
    }

    /** A type, what it refers to, and the members of that if it is a union or an intersection. */
    private Stream<Type> withMembers(Type type) {
        Type resolved = graph.resolve(type);
        List<Type> members = resolved instanceof Union union ? union.members() : Types.partsOf(resolved);
        return Stream.concat(Stream.of(type, resolved), members.stream());
    }

    private static Stream<JsonValue> valuesShownBy(Type type) {
        Annotations about = type.annotations();
        return Stream.of(
                        type instanceof EnumType listed ? listed.values().stream() : Stream.<JsonValue>empty(),
                        about.extensions().items("x-extensible-enum").stream(),
                        Stream.ofNullable(about.defaultValue()),
                        about.examples().stream())
                .flatMap(values -> values);
    }

    private static boolean hasFormat(Type type) {
        return Constraint.format(type.constraints()) != null;
    }

    /** The value that a tag stands for, or null if the member cannot have it. */
    private @Nullable JsonValue valueOf(String tag) {
        return Stream.concat(Stream.of(JsonString.of(tag)), JsonParser.tryParse(tag).stream())
                .filter(value -> Lists.all(declaredTypes, type -> mayAccept(graph.resolve(type), value)))
                .findFirst()
                .orElse(null);
    }

    private boolean mayAccept(Type type, JsonValue value) {
        if (type instanceof EnumType listed) {
            return listed.values().contains(value);
        } else if (type instanceof Union union) {
            return Lists.any(union.members(), member -> mayAcceptMember(member, value));
        } else if (type instanceof Intersection all) {
            return Lists.all(all.members(), member -> mayAcceptMember(member, value));
        }
        boolean meetsConstraints = !(value instanceof JsonString text)
                || Lists.all(type.constraints(), limit -> meets(text.value(), limit));
        return type.kind() == null || (type.kind() == value.kind() && meetsConstraints);
    }

    private boolean meets(String tag, Constraint constraint) {
        int length = tag.codePointCount(0, tag.length());
        List<Constraint> only = List.of(constraint);
        return switch (constraint.keyword()) {
            case MIN_LENGTH -> length >= Constraint.count(only, constraint.keyword(), 0);
            case MAX_LENGTH -> length <= Constraint.count(only, constraint.keyword(), length);
            case PATTERN -> matches(tag, constraint.value().asText());
            default -> true;
        };
    }

    private boolean matches(String tag, String pattern) {
        try {
            return Regex.compile(pattern, job.limits().maxDepth()).isFoundIn(tag, new Regex.Meter() {
                @Override
                public void step() {
                    job.tick();
                }

                @Override
                public void hold(int entries) {
                    job.expand(entries, Span.NONE, "Matching tags");
                }
            });
        } catch (PatternSyntaxException tooDeep) {
            return false;
        }
    }

    /** Steps into a named member only if it is of one kind, so as not to recurse along references. */
    private boolean mayAcceptMember(Type member, JsonValue value) {
        Type resolved = graph.resolve(member);
        return mayAccept(resolved.kind() == null ? member : resolved, value);
    }

    /** A subtype with the member limited to these tags. It stays as it is if it can have none of them. */
    Type limit(Type subtype, Set<String> tags, Span span) {
        List<EnumType.Member> values = tags.stream()
                .map(this::valueOf)
                .filter(Objects::nonNull)
                .map(value -> new EnumType.Member(value, null, Meta.at(span)))
                .toList();
        Property own = declaredBy(subtype, name);
        if (values.isEmpty()
                || (own != null
                        && graph.resolve(own.type()) instanceof EnumType listed
                        && listed.members().size() <= values.size())) {
            return subtype;
        }
        Property tag = own == null
                ? new Property(name, new EnumType(values, Meta.at(span)), required, span)
                : own.withType(new EnumType(values, own.type().meta())).withRequired(required);
        List<Type> parts = new ArrayList<>(
                subtype instanceof Intersection all ? all.members() : List.of(subtype.withoutAnnotations()));
        for (int i = 0; i < parts.size(); i++) {
            Type part = parts.get(i);
            if (Implied.unwrap(part) instanceof ObjectType object
                    && (own == null ? !object.typesUnnamedMembers() : declaredBy(part, name) != null)) {
                ObjectType tagged = with(tag, object);
                parts.set(i, part instanceof Implied ? new Implied(tagged, part.meta()) : tagged);
                return new Intersection(parts, subtype.meta());
            }
        }
        parts.add(ObjectType.of(List.of(tag), null, Meta.at(span)));
        return new Intersection(parts, subtype.meta());
    }

    private ObjectType with(Property tag, ObjectType object) {
        List<Property> properties = declaredBy(object, name) == null
                ? Lists.concat(List.of(tag), object.properties())
                : Lists.map(object.properties(), property -> property.name().equals(name) ? tag : property);
        List<String> alsoRequired = Lists.filter(object.alsoRequired(), other -> !other.equals(name));
        return object.withProperties(properties).withAlsoRequired(alsoRequired);
    }
}
