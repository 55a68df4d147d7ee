package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.jsonschema.Dialect;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The named schemas of one conversion. Each is read once, from a queue, so that a chain of references needs no
 * recursion. A schema that is referred to but not declared gets a name when it is first met.
 */
public final class SchemaLibrary {
    private static final Set<String> NAMELESS_SEGMENTS = Set.of(
            "properties", "patternProperties", "components", "content", "schema", "paths", "allOf", "anyOf", "oneOf");

    /** A schema is one type for each way in which its dynamic references resolve. */
    private static final class Key {
        private final JsonValue schema;
        private final Map<String, String> dynamicAnchors;

        Key(JsonValue schema, Map<String, String> dynamicAnchors) {
            this.schema = schema;
            this.dynamicAnchors = dynamicAnchors;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && Identity.same(schema, that.schema)
                    && dynamicAnchors.equals(that.dynamicAnchors);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(schema) ^ dynamicAnchors.hashCode();
        }
    }

    private record Pending(String name, Supplier<Type> type, Span span) {}

    private final Options options;
    private final Job job;
    private final Scope scope;
    private final Resolver resolver;
    private final SchemaReader reader;
    private final UniqueNames names = new UniqueNames();
    private final Map<Key, String> nameByKey = new HashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();

    /** A library for the input's document, whose tree is {@code root}. */
    public SchemaLibrary(Input input, JsonValue root, Dialect fallback, Options options, Job job) {
        this.options = options;
        this.job = job;
        this.scope = Scope.ofDocument(input.document(), root, fallback);
        this.resolver = new Resolver(input, scope);
        this.reader = new SchemaReader(this, job);
        resolver.prepareDynamicAnchors(root);
    }

    /** The scope around the document's root. */
    public Scope scope() {
        return scope;
    }

    public Resolver resolver() {
        return resolver;
    }

    /** The scope inside a schema. */
    public Scope enter(JsonValue schema, Scope outer) {
        return resolver.bindDynamicAnchors(outer.inside(schema));
    }

    /** Reads a schema that is written in place. */
    public Type read(JsonValue schema, Scope outer) {
        return reader.read(schema, outer);
    }

    /** Declares each member of an object such as {@code definitions} under its key. */
    public void declareAll(JsonObject schemas, Scope outer) {
        for (JsonMember member : schemas.members()) {
            declare(member.key(), member.value(), outer, member.span());
        }
    }

    /** Declares a schema, and returns its name, which is numbered if another type has it. */
    public String declare(String wantedName, JsonValue schema, Scope outer, Span span) {
        String name = declare(wantedName, () -> reader.read(schema, outer), span);
        nameByKey.putIfAbsent(keyOf(schema, outer), name);
        return name;
    }

    /** Declares a type that no reference can lead to. */
    public String declare(String wantedName, Supplier<Type> type, Span span) {
        String name = names.claim(wantedName);
        if (!name.equals(wantedName)) {
            job.report(
                    Code.NAME_CHANGED, span, "Another type is named " + wantedName + ", so this one is " + name + ".");
        }
        pending.add(new Pending(name, type, span));
        return name;
    }

    /** Reads all that was declared, and all that it refers to. */
    public Graph toGraph(@Nullable String root) {
        List<Definition> definitions = new ArrayList<>(pending.size());
        while (!pending.isEmpty()) {
            Pending next = pending.remove();
            definitions.add(new Definition(next.name(), next.type().get(), next.span()));
        }
        return new Graph(definitions, root, List.of());
    }

    /** A reference to the target, or what stands in for it if there is none. */
    Type refer(Optional<Target> target, String reference, Scope from, Span span) {
        return target.isEmpty() ? missing(reference, span) : new Reference(nameOf(target.get(), from), Meta.at(span));
    }

    /** Reports or refuses a reference that leads nowhere, and returns what stands in for it. */
    public Type missing(String reference, Span span) {
        String hint = reference.startsWith("#") ? null : "Send the file that it names along with the document.";
        return MissingReferences.standIn(span, "The reference '" + reference + "' leads nowhere.", hint, options, job);
    }

    /** The name of a target as it is seen from a scope, declaring it if it is new. */
    String nameOf(Target target, Scope from) {
        Scope outer = target.scope().withDynamicAnchors(from.dynamicAnchors());
        String known = nameByKey.get(keyOf(target.schema(), outer));
        if (known != null) {
            return known;
        }
        Span span = target.schema().span();
        if (!outer.dynamicAnchors().isEmpty()) {
            job.expand((span.end() - span.start()) / 8, span, "Dynamic references");
        }
        return declare(inventName(target), target.schema(), outer, span);
    }

    private Key keyOf(JsonValue schema, Scope outer) {
        return new Key(schema, enter(schema, outer).dynamicAnchors());
    }

    /** A key under {@code definitions} is a name as it stands; other paths give names like {@code JobStepsItem}. */
    private String inventName(Target target) {
        List<String> path = target.path();
        int start = 0;
        for (int i = 0; i < path.size() - 1; i++) {
            start = Set.of("definitions", "$defs", "schemas").contains(path.get(i)) ? i + 1 : start;
        }
        String name =
                start > 0 && start == path.size() - 1 ? path.get(start) : joined(path.subList(start, path.size()));
        if (!names.isTaken(name)) {
            return name;
        }
        String file = Words.pascalCase(
                FilePaths.stem(FilePaths.of(target.schema().span().source())));
        boolean elsewhere =
                !target.schema().span().source().equals(scope.resource().span().source());
        return elsewhere && !name.startsWith(file) ? file + Words.capitalize(name) : name;
    }

    private static String joined(List<String> path) {
        String name = path.stream()
                .filter(segment -> !NAMELESS_SEGMENTS.contains(segment))
                .map(segment -> switch (segment) {
                    case "items", "prefixItems" -> "Item";
                    case "additionalProperties" -> "Value";
                    case "application/json" -> "";
                    default -> Words.pascalCase(segment);
                })
                .collect(Collectors.joining());
        return name.isEmpty() || Character.isDigit(name.charAt(0)) ? "Root" + name : name;
    }
}
