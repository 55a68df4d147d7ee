package dev.typeferry.format.asyncapi;

import dev.typeferry.format.Input;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.reader.MultiFormatSchemas;
import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the named schemas of an AsyncAPI document, and those in its messages, parameters and bindings. */
final class AsyncApiReader {
    private static final Pattern KNOWN_VERSION = Pattern.compile("[23](?:\\..*)?");
    /** The fields of a message, a parameter or an operation that lead to types. */
    private static final Set<String> TYPED_FIELDS =
            Set.of("payload", "headers", "traits", "bindings", "schemaFormat", "schema", "enum");

    private final SchemaLibrary library;
    private final Traits traits;
    private final Job job;
    /** What has been read, since a shared part gives its types once. */
    private final Set<JsonValue> met = Identity.newSet();

    /** Declarations that wait for all others, so that they take no name that a plainer type wants. */
    private final Deque<Runnable> last = new ArrayDeque<>();

    private AsyncApiReader(SchemaLibrary library, Traits traits, Job job) {
        this.library = library;
        this.traits = traits;
        this.job = job;
    }

    static Graph read(Input input, Options options, Job job) {
        JsonValue root = input.tree(input.document());
        JsonValue version = root instanceof JsonObject document ? document.get("asyncapi") : null;
        if (version == null) {
            throw job.refusal(
                    Code.INVALID_DOCUMENT, root.span(), "This is no AsyncAPI document: it has no 'asyncapi'.");
        }
        String number = version.asText();
        if (!KNOWN_VERSION.matcher(number).matches()) {
            throw job.refusal(
                    Code.INVALID_DOCUMENT, version.span(), "This version cannot be read. Those that can are 2 and 3.");
        }
        // Its schemas are draft-07 with OpenAPI's additions, all of which count in this dialect.
        SchemaLibrary library = new SchemaLibrary(input, root, Dialect.OPENAPI_3_1, options, job);
        boolean isVersion2 = number.startsWith("2");
        Traits traits = new Traits(isVersion2, library, job);
        new AsyncApiReader(library, traits, job).document(library.document());
        if (options.get(CommonOptions.COMPARING)) {
            new ChannelOperations(library, traits, new ChannelTerms(library, traits, isVersion2))
                    .readAll()
                    .forEach(library::add);
        }
        return library.toGraph(null);
    }

    private void document(Part document) {
        Part components = document.part("components");
        library.declareAll(components.part("schemas").entries());
        forEach(components.part("messages"), this::message);
        for (Part holder : List.of(document, components)) {
            forEach(holder.part("channels"), this::channel);
            forEach(holder.part("operations"), this::operation);
        }
        forEach(components.part("messageTraits"), this::message);
        forEach(components.part("operationTraits"), this::operation);
        forEach(components.part("replies"), this::operation);
        forEach(components.part("parameters"), (name, parameter) -> {
            if (isNew(parameter)) {
                declare(name + "Parameter", parameter.value("schema"));
            }
        });
        for (String bindings : List.of("messageBindings", "channelBindings", "operationBindings")) {
            forEach(components.part(bindings), this::bindings);
        }
        while (!last.isEmpty()) {
            last.remove().run();
        }
    }

    private void channel(String name, Part channel) {
        if (!isNew(channel)) {
            return;
        }
        parameters(name, channel.part("parameters"));
        bindings(name, channel.part("bindings"));
        Part messages = channel.part("messages");
        for (Part.Entry entry : messages.entries()) {
            // Version 2's converter names the messages of a channel "publish.message" and the like.
            String key = Words.pascalCase(entry.key());
            message(entry.key().matches("(?:publish|subscribe)\\.message.*") ? name + key : key, messages.part(entry));
        }
        for (String action : List.of("publish", "subscribe")) {
            Part operation = channel.part(action);
            operation(nameOf(operation, name + Words.capitalize(action), "operationId"), operation);
        }
    }

    /** An operation, or a trait or the reply of one, which have the same fields. */
    private void operation(String name, Part operation) {
        if (!isNew(operation)) {
            return;
        }
        Part reply = operation.part("reply");
        List<Part> ownTraits = traitsOf(operation);
        for (Part part : Lists.concat(List.of(operation, reply), ownTraits)) {
            met.add(part.object());
            Part channel = part.part("channel");
            channel(nameOf(channel, name), channel);
            Part message = part.part("message");
            messages(name, Lists.concat(part.items("messages"), message.items("oneOf")));
            message(nameOf(message, name, "messageId", "name"), message);
            bindings(name, part, Identity.same(part, operation) ? traits.inOrder(operation, ownTraits) : List.of(part));
        }
    }

    /** A message, or a trait of one. */
    private void message(String name, Part written) {
        Part message = written.withoutSiblings(TYPED_FIELDS);
        if (!isNew(message)) {
            return;
        }
        List<Part> ownTraits = traitsOf(message);
        List<Part> layers = traits.inOrder(message, ownTraits);
        payload(withEnding(name, "Payload"), message, layers);
        declareMerged(withEnding(name, "Headers"), message, layers, part -> part.value("headers"));
        bindings(name, message, layers);
        for (Part trait : ownTraits) {
            String owner = nameOf(trait, name + "Trait");
            declare(withEnding(owner, "Headers"), trait.value("headers"));
            bindings(owner, trait.part("bindings"));
        }
        // An operation names the alternatives of its message. These are the ones that none reaches.
        last.add(() -> messages(name, message.items("oneOf")));
    }

    /** Those that have no name of their own are numbered. */
    private void messages(String name, List<Part> messages) {
        for (int i = 0; i < messages.size(); i++) {
            message(nameOf(messages.get(i), name + (i + 1), "messageId", "name"), messages.get(i));
        }
    }

    private void payload(String name, Part message, List<Part> layers) {
        String format = Traits.string("schemaFormat", layers);
        Target payload = message.value("payload");
        if (payload != null && !MultiFormatSchemas.isJsonSchema(format)) {
            MultiFormatSchemas.reportForeign(format, payload.schema().span(), job);
            return;
        }
        declareMerged(name, message, layers, part -> {
            Target schema = part.value("payload");
            return schema == null ? null : MultiFormatSchemas.inFormat(format, schema);
        });
    }

    static List<Part> traitsOf(Part owner) {
        return Lists.map(owner.items("traits"), trait -> trait.withoutSiblings(TYPED_FIELDS));
    }

    private static String withEnding(String name, String ending) {
        return name.endsWith(ending) ? name : name + ending;
    }

    private void parameters(String channel, Part parameters) {
        List<Part> parts = parameters.parts();
        if (parts.isEmpty()) {
            return;
        }
        parts.forEach(part -> met.add(part.object()));
        Span span = parameters.object().span();
        library.declare(
                channel + "Parameters",
                List.of(),
                () -> ObjectType.of(propertiesOf(parameters, library), null, Meta.at(span)),
                span);
    }

    /** The parameters of a channel's address, all of which are required. */
    static List<Property> propertiesOf(Part parameters, SchemaLibrary library) {
        return parameters.entries().stream()
                .map(entry -> new Property(
                        entry.key(),
                        typeOf(parameters.part(entry).withoutSiblings(TYPED_FIELDS), library),
                        true,
                        entry.span()))
                .toList();
    }

    /** A parameter has a schema in version 2. In version 3 it is a string, and has a few keywords itself. */
    private static Type typeOf(Part parameter, SchemaLibrary library) {
        Target schema = parameter.value("schema");
        JsonObject own = parameter.object().without(Set.of("schema", "location", "$ref"));
        Type described = library.read(own, library.scope());
        Type type = schema != null
                ? library.read(schema.schema(), schema.scope()).under(described.meta())
                : described instanceof AnyType ? new StringType(List.of(), described.meta()) : described;
        Types.traverse(type, node -> library.job().expand(1, own.span(), "Shared parameters"));
        return type;
    }

    private void bindings(String owner, Part bindings) {
        if (isNew(bindings)) {
            Bindings.forEachSchema(bindings, (words, field) -> declare(owner + words, field.apply(bindings)));
        }
    }

    /** The bindings of a message or an operation, with what its traits add to their schemas. */
    private void bindings(String name, Part owner, List<Part> layers) {
        Part bindings = owner.part("bindings");
        met.add(bindings.object());
        Bindings.forEachSchema(
                bindings,
                (words, field) ->
                        declareMerged(name + words, owner, layers, layer -> field.apply(layer.part("bindings"))));
    }

    /** Declares the schema that a field has once the traits are applied. */
    private void declareMerged(String name, Part owner, List<Part> layers, Function<Part, @Nullable Target> field) {
        Target own = field.apply(owner);
        List<Target> schemas = layers.stream()
                .flatMap(part -> Stream.ofNullable(field.apply(part)))
                .toList();
        if (schemas.size() == (own == null ? 0 : 1)) {
            declare(name, own);
            return;
        }
        Target merged = traits.merge(schemas);
        Span span = (own == null ? owner.object() : own.schema()).span();
        if (own != null && !own.isReference()) {
            library.declare(name, own.folders(), merged, span);
            return;
        }
        declare(name, own);
        Supplier<Type> type =
                () -> schemas.size() == 1 ? library.referTo(merged) : library.read(merged.schema(), merged.scope());
        boolean namesake = Lists.any(schemas, schema -> name.equals(nameOf(Part.at(schema, library), "")));
        last.add(() -> library.declare(namesake ? name + "WithTraits" : name, List.of(), type, span));
    }

    private void declare(String name, @Nullable Target schema) {
        if (schema == null || !met.add(schema.schema())) {
            return;
        }
        if (schema.isReference()) {
            library.declareTarget(schema);
        } else {
            library.declare(name, schema.folders(), schema, schema.schema().span());
        }
    }

    private boolean isNew(Part part) {
        job.tick();
        return !part.isAbsent() && met.add(part.object());
    }

    private static void forEach(Part map, BiConsumer<String, Part> visitor) {
        for (Part.Entry entry : map.entriesWithoutExtensions()) {
            visitor.accept(Words.pascalCase(entry.key().replace("{", " by ")), map.part(entry));
        }
    }

    /** The name under which a part is shared, or else the first that these fields give it. */
    private static String nameOf(Part part, String fallback, String... fields) {
        return Stream.concat(
                        Stream.ofNullable(part.sharedName()), Stream.of(fields).map(part::string))
                .map(Words::pascalCase)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(fallback);
    }
}
