package dev.typeferry.format.graphql.syntax;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Gathers the declarations of any number of documents, and joins each type with its extensions. */
public final class SchemaBuilder {
    private final Job job;
    private final Schema schema = new Schema();
    private final Map<String, List<Declaration>> parts = new LinkedHashMap<>();
    private final Set<String> declared = new HashSet<>();
    private boolean defaultRoots = true;

    public SchemaBuilder(Job job) {
        this.job = job;
    }

    /** An extension needs no base, because in a federated schema the base is in another service. */
    public void add(Declaration type, boolean extension) {
        if (BuiltIns.SCALARS.contains(type.name())) {
            if (type.kind() != Declaration.Kind.SCALAR) {
                throw job.refusal(
                        Code.INVALID_DOCUMENT,
                        type.span(),
                        type.name() + " is a built-in scalar, so no type can have its name.");
            }
            return;
        }
        List<Declaration> earlier = parts.computeIfAbsent(type.name(), name -> new ArrayList<>(1));
        if (!earlier.isEmpty() && earlier.get(0).kind() != type.kind()) {
            throw job.refusal(
                    Code.INVALID_DOCUMENT,
                    type.span(),
                    "%s is declared both with '%s' and with '%s'."
                            .formatted(
                                    type.name(),
                                    earlier.get(0).kind().keyword(),
                                    type.kind().keyword()),
                    "Rename one of them.");
        }
        boolean isBase = !extension && declared.add(type.name());
        if (!isBase && !extension && type.kind() != Declaration.Kind.SCALAR) {
            job.report(
                    Code.DUPLICATE_KEY,
                    type.span(),
                    type.name() + " is declared again, which is read as extending it.",
                    "Write 'extend' before it.");
        }
        if (extension && type.isOneOf()) {
            schema.oneOfExtensions().add(type);
        }
        earlier.add(isBase ? 0 : earlier.size(), type);
    }

    public void add(DirectiveDeclaration directive) {
        if (!BuiltIns.DIRECTIVES.contains(directive.name())) {
            schema.directives().put(directive.name(), directive.withArguments(distinctFields(directive.arguments())));
        }
    }

    /** Whether a type has been added, other than by an extension. */
    public boolean declares(String name) {
        return declared.contains(name);
    }

    /** Every type that the declarations so far name. */
    public List<TypeRef> references() {
        List<TypeRef> references = new ArrayList<>(schema.roots().values());
        parts.values().forEach(declarations -> declarations.forEach(type -> references.addAll(type.references())));
        return references;
    }

    /** Adds directives to the schema itself. */
    public void apply(List<DirectiveUse> directives) {
        schema.ownDirectives().addAll(directives);
    }

    public void root(Operation operation, TypeRef type) {
        schema.roots().put(operation, type);
    }

    /** Notes a {@code schema} block, beside which a type is no root merely by its name. */
    public void withoutDefaultRoots() {
        defaultRoots = false;
    }

    /** Notes a description of the whole schema, for which a graph has no place. */
    public void skipDescription(Span span) {
        job.report(
                Code.ANNOTATION_DROPPED,
                span,
                "This description is of the schema rather than of a type, so it is not carried over.");
    }

    public Schema build() {
        parts.values().forEach(declarations -> schema.put(distinctMembers(join(declarations))));
        for (Operation operation : Operation.values()) {
            String name = operation.defaultTypeName();
            if (defaultRoots && schema.is(name, Declaration.Kind.OBJECT)) {
                schema.roots()
                        .putIfAbsent(
                                operation, TypeRef.named(name, schema.get(name).span()));
            }
        }
        return schema;
    }

    private static Declaration join(List<Declaration> parts) {
        Declaration base = parts.get(0);
        return parts.size() == 1
                ? base
                : base.withRelated(all(parts, Declaration::related))
                        .withDirectives(all(parts, Declaration::directives))
                        .withFields(all(parts, Declaration::fields))
                        .withValues(all(parts, Declaration::values));
    }

    private static <T> List<T> all(List<Declaration> parts, Function<Declaration, List<T>> members) {
        return parts.stream().flatMap(part -> members.apply(part).stream()).toList();
    }

    private Declaration distinctMembers(Declaration type) {
        return type.withRelated(distinct(type.related(), TypeRef::name, TypeRef::span))
                .withFields(distinctFields(type.fields()))
                .withValues(distinct(type.values(), EnumValue::name, EnumValue::span));
    }

    private List<Field> distinctFields(List<Field> fields) {
        return Lists.map(
                distinct(fields, Field::name, Field::span),
                field -> field.arguments().size() < 2 ? field : field.withArguments(distinctFields(field.arguments())));
    }

    private <T> List<T> distinct(List<T> members, Function<T, String> name, Function<T, Span> span) {
        if (members.size() < 2) {
            return members;
        }
        Map<String, T> byName = new LinkedHashMap<>(members.size() * 2);
        for (T member : members) {
            if (byName.put(name.apply(member), member) != null) {
                job.report(
                        Code.DUPLICATE_KEY,
                        span.apply(member),
                        "'" + name.apply(member) + "' is declared more than once here; the last one is used.");
            }
        }
        return byName.size() == members.size() ? members : List.copyOf(byName.values());
    }
}
