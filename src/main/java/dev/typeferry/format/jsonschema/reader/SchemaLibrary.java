package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.model.Api;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.pass.NameClaims;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The named schemas of one conversion. Each is read once, from a queue, so that a chain of references needs no
 * recursion. A schema that is referred to but not declared gets a name when it is first met.
 */
public final class SchemaLibrary {

    /** A schema is one type for each way in which its dynamic references resolve. */
    private record Key(JsonValue schema, Map<String, String> dynamicAnchors) {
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

    private record Pending(Supplier<Type> type, Span span) {}

    private final Input input;
    private final Options options;
    private final Job job;
    private final SchemaScope scope;
    private final boolean isAsyncApi;
    private final Resolver resolver;
    private final SchemaReader reader;
    private final NameClaims names;
    private final Inheritance inheritance;
    private final Map<Key, String> nameByKey = new HashMap<>();
    private final Map<String, Target> schemaByName = new HashMap<>();
    private final Map<String, String> keysOfInventedNames = new HashMap<>();
    private final Set<String> invented = new HashSet<>();
    private final Map<String, Pending> pending = new LinkedHashMap<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();
    /** The name of the definition that is being read. */
    private List<String> parent = List.of();

    /** A library for the input's document, whose tree is {@code root}. */
    public SchemaLibrary(Input input, JsonValue root, Dialect fallback, Options options, Job job) {
        this.input = input;
        this.options = options;
        this.job = job;
        this.scope = SchemaScope.ofDocument(input.document(), root, fallback);
        this.isAsyncApi = fallback.isOpenApi() && root instanceof JsonObject document && document.has("asyncapi");
        this.resolver = new Resolver(input, scope, job);
        this.reader = new SchemaReader(this, !options.get(CommonOptions.VENDOR_DOCS_AS_WRITTEN), job);
        this.names = new NameClaims(options, job);
        this.inheritance = new Inheritance(this, job);
        resolver.prepareDynamicAnchors(root);
    }

    /** The scope around the document's root. */
    public SchemaScope scope() {
        return scope;
    }

    /** The document's root. */
    public Part document() {
        return Part.at(new Target(scope.resource(), scope, List.of()), this);
    }

    public Job job() {
        return job;
    }

    Resolver resolver() {
        return resolver;
    }

    Inheritance inheritance() {
        return inheritance;
    }

    /** The scope inside a schema. */
    SchemaScope enter(JsonValue schema, SchemaScope outer) {
        return resolver.bindDynamicAnchors(outer.inside(schema));
    }

    /** Reads a schema that is written in place. */
    public Type read(JsonValue schema, SchemaScope outer) {
        if (!isAsyncApi) {
            return reader.read(schema, outer);
        }
        Target plain = MultiFormatSchemas.unwrap(new Target(schema, outer, List.of()), job);
        return reader.read(plain.schema(), plain.scope());
    }

    /** The scope for a value's references. Traits bring together the parts of several files, and each keeps its own. */
    public SchemaScope scopeOfFile(JsonValue value, SchemaScope around) {
        if (!isAsyncApi || value.span().source().equals(around.resource().span().source())) {
            return around;
        }
        Target file = resolver.fileOf(new Target(value, around, List.of()));
        return file.scope().inside(file.schema());
    }

    /** The scope of the file in which a value stands. */
    public SchemaScope scopeAt(JsonValue value) {
        return value.span().source().equals(input.document())
                ? scope
                : resolver.fileOf(new Target(value, scope, List.of())).scope();
    }

    /** What the {@code $ref} of an object leads to. */
    public @Nullable Target behind(Target reference) {
        return resolver.behind(reference).orElse(null);
    }

    /** The file that a reference names, if it is at hand. It is not parsed, so it may hold any text. */
    public @Nullable Source fileNamedBy(JsonString reference, SchemaScope from) {
        return resolver.fileNamedBy(reference.value(), from).orElse(null);
    }

    /** Whether a value is a schema that has a name. */
    public boolean isDeclared(Target schema) {
        return nameByKey.containsKey(keyOf(schema.schema(), schema.scope()));
    }

    /** Whether the schemas in a scope follow AsyncAPI's rules. */
    boolean isAsyncApi(SchemaScope inner) {
        return isAsyncApi && !MultiFormatSchemas.isLaterDraft(inner.dialect());
    }

    /** Declares the entries of a map such as {@code definitions} under their keys. */
    public void declareAll(List<Part.Entry> schemas) {
        declareAll(schemas, List.of());
    }

    /** The same, with the words that tell them from other types of those names. */
    void declareAll(List<Part.Entry> schemas, List<String> context) {
        Map<String, Target> aliases = new LinkedHashMap<>();
        for (Part.Entry entry : schemas) {
            String name = declare(entry.key(), context, entry.value(), entry.span());
            if (!name.equals(entry.key())) {
                invented.add(name);
            }
            if (isAlias(entry.value().schema())) {
                aliases.put(name, entry.value());
            }
        }
        // Where two aliases lead to one file, the one with the file's name has the better right to it.
        aliases.forEach((name, alias) -> adopt(name, alias, false));
        if (scope.dialect().isOpenApi()) {
            aliases.forEach((name, alias) -> adopt(name, alias, true));
        }
    }

    /** Makes {@code Pet: {$ref: Pet.yaml}} the file's schema itself, if that has no other name yet. */
    private void adopt(String name, Target alias, boolean underAnyName) {
        Predicate<Target> fits = target -> !target.source().equals(alias.source())
                && ((underAnyName && resolver.isFile(target)) || target.isNamed(name));
        Target current = Objects.requireNonNull(schemaByName.get(name));
        // Only the first link may have annotations, which are kept.
        while (Identity.same(current, alias) || current.isReference()) {
            Target next = resolver.behind(current).filter(fits).orElse(null);
            if (next == null || nameByKey.putIfAbsent(keyOf(next.schema(), next.scope()), name) != null) {
                return;
            }
            JsonObject annotations = ((JsonObject) alias.schema()).without(Set.of("$ref"));
            Supplier<Type> type = () -> read(next.schema(), next.scope())
                    .under(read(annotations, alias.scope()).meta());
            pending.put(name, new Pending(type, next.schema().span()));
            schemaByName.put(name, next);
            current = next;
        }
    }

    /** Whether a schema is a reference with at most annotations beside it. */
    private static boolean isAlias(JsonValue value) {
        return value instanceof JsonObject schema
                && schema.has("$ref")
                && Lists.all(
                        schema.members(),
                        member -> member.key().equals("$ref")
                                || !(Vocabulary.asserts(member.key()) || Vocabulary.isCore(member.key())));
    }

    /**
     * Declares a schema, and returns its name, which is numbered if another type has it.
     *
     * @param context words that tell it from another type of that name, nearest first
     */
    public String declare(String wantedName, List<String> context, Target schema, Span span) {
        return enqueue(names.claim(wantedName, context, span), schema, span);
    }

    /** Declares a type that no reference can lead to. */
    public String declare(String wantedName, List<String> context, Supplier<Type> type, Span span) {
        String name = names.claim(wantedName, context, span);
        pending.put(name, new Pending(type, span));
        return name;
    }

    /** Adds an operation whose types this library has read. */
    public void add(Operation operation) {
        operations.add(operation);
    }

    /** Declares what a mere reference leads to, which has a name of its own and needs no other. */
    public void declareTarget(Target reference) {
        read(reference.schema(), reference.scope());
    }

    /** A reference to a schema, or to what it leads to if it is a mere reference. */
    public Type referTo(Target schema) {
        return schema.isReference()
                ? read(schema.schema(), schema.scope())
                : new Reference(
                        nameOf(schema, schema.scope()), Meta.at(schema.schema().span()));
    }

    private String enqueue(String name, Target schema, Span span) {
        pending.put(name, new Pending(() -> read(schema.schema(), schema.scope()), span));
        nameByKey.putIfAbsent(keyOf(schema.schema(), schema.scope()), name);
        schemaByName.put(name, schema);
        return name;
    }

    /** Reads all that was declared so far, and all that it refers to. Those types then have their names. */
    public void readDeclared() {
        while (!pending.isEmpty()) {
            String name = pending.keySet().iterator().next();
            Pending next = Objects.requireNonNull(pending.remove(name));
            parent = List.of(name);
            Definition read = new Definition(name, next.type().get(), next.span());
            definitions.add(invented.contains(name) ? read.withVisibility(Definition.Visibility.INVENTED) : read);
            Target schema = schemaByName.get(name);
            if (schema != null && scope.dialect().isOpenApi()) {
                inheritance.note(name, schema);
            }
        }
        parent = List.of();
    }

    /** The graph of all that was declared, and all that it refers to. */
    public Graph toGraph(@Nullable String root) {
        return toGraph(root, UnaryOperator.identity());
    }

    /** The same, with a last change to the graph while its types have the names that {@code declare} returned. */
    public Graph toGraph(@Nullable String root, UnaryOperator<Graph> change) {
        readDeclared();
        Graph graph = new Graph(definitions, root, List.of()).withApi(Api.NONE.withOperations(operations));
        UnreadTags.forgive(graph, input, job);
        if (!keysOfInventedNames.isEmpty() && scope.dialect().isOpenApi()) {
            graph = Naming.stateImplicitTags(graph, keysOfInventedNames::get);
        }
        return names.settle(change.apply(inheritance.apply(graph, keysOfInventedNames)));
    }

    /** A reference to the target, or what stands in for it if there is none. */
    Type refer(Optional<Target> target, String reference, SchemaScope from, Span span) {
        return target.isEmpty() ? missing(reference, span) : new Reference(nameOf(target.get(), from), Meta.at(span));
    }

    /** The schema that is being read means another type wherever it is used, so its name stands for none of them. */
    void noteDynamicReference() {
        invented.addAll(parent);
    }

    /** Reports or refuses a reference that leads nowhere, and returns what stands in for it. */
    Type missing(String reference, Span span) {
        return MissingReferences.standIn(span, leadsNowhere(reference), hintFor(reference), options, job);
    }

    /** The same for a part that is no schema. A whole description is written without it. */
    public void missingPart(String reference, Span span) {
        if (options.get(CommonOptions.OPERATIONS) && options.get(CommonOptions.WHOLE_DESCRIPTION)) {
            MissingReferences.leaveOut(span, leadsNowhere(reference), hintFor(reference), options, job);
        } else {
            missing(reference, span);
        }
    }

    private static String leadsNowhere(String reference) {
        return "The reference '" + reference + "' leads nowhere.";
    }

    private static @Nullable String hintFor(String reference) {
        return reference.startsWith("#") ? null : "Send the file that it names along with the document.";
    }

    /** The name of a target as it is seen from a scope, declaring it if it is new. */
    String nameOf(Target referred, SchemaScope from) {
        Target target = referred.isReference() ? behindIndexEntries(referred) : referred;
        SchemaScope outer = target.scope().withDynamicAnchors(from.dynamicAnchors());
        String known = nameByKey.get(keyOf(target.schema(), outer));
        if (known != null) {
            return known;
        }
        Span span = target.schema().span();
        if (!outer.dynamicAnchors().isEmpty()) {
            job.expand((span.end() - span.start()) / 8, span, "Dynamic references");
        }
        String name = SchemaNames.invent(target, isInside(span) ? parent : List.of(), input.document(), names);
        if (!name.equals(target.key()) && !target.key().isEmpty()) {
            keysOfInventedNames.put(name, target.key());
        }
        // The payloads of an AsyncAPI document are what generated code knows by name, wherever they stand.
        boolean hasOwnName = isAsyncApi || SchemaNames.fileOf(target).equalsIgnoreCase(Words.pascalCase(name));
        if (!hasOwnName || SchemaNames.isInsideSchema(target)) {
            invented.add(name);
        }
        return enqueue(name, new Target(target.schema(), outer, target.path()), span);
    }

    /** An entry {@code Pet: {$ref: Pet.yaml}} that was not declared is only the way to its namesake. */
    private Target behindIndexEntries(Target start) {
        Set<JsonValue> seen = Identity.newSet();
        Target entry = start;
        while (entry.isReference()
                && seen.add(entry.schema())
                && !nameByKey.containsKey(keyOf(entry.schema(), entry.scope()))) {
            job.tick();
            Target next = resolver.behind(entry).orElse(null);
            if (next == null || next.source().equals(entry.source()) || !next.isNamed(entry.key())) {
                break;
            }
            entry = next;
        }
        return entry;
    }

    /** Whether a span lies in the definition that is being read. */
    private boolean isInside(Span span) {
        Target around = parent.isEmpty() ? null : schemaByName.get(parent.get(0));
        Span outer = around == null ? Span.NONE : around.schema().span();
        return outer.source().equals(span.source()) && outer.start() <= span.start() && span.end() <= outer.end();
    }

    /** The schema that was declared under a name. */
    @Nullable
    Target schemaNamed(String name) {
        return schemaByName.get(name);
    }

    private Key keyOf(JsonValue schema, SchemaScope outer) {
        return new Key(schema, enter(schema, outer).dynamicAnchors());
    }
}
