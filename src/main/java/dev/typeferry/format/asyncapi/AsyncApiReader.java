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
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the named schemas of an AsyncAPI document, and those in its messages, parameters and bindings. */
final class AsyncApiReader {
    private static final Pattern KNOWN_VERSION = Pattern.compile("[23](?:\\..*)?");
    /** The fields of a protocol's binding that describe what is sent. */
    private static final List<String> BINDING_SCHEMAS = List.of("key", "query", "headers");

    private final SchemaLibrary library;
    private final Job job;
    /** What has been read, since a shared part gives its types once. */
    private final Set<JsonValue> met = Collections.newSetFromMap(new IdentityHashMap<>());

    private AsyncApiReader(SchemaLibrary library, Job job) {
        this.library = library;
        this.job = job;
    }

    static Graph read(Input input, Options options, Job job) {
        JsonValue root = input.tree(input.document());
        JsonValue version = root instanceof JsonObject document ? document.get("asyncapi") : null;
        if (version == null) {
            throw job.refusal(
                    Code.INVALID_DOCUMENT, root.span(), "This is no AsyncAPI document: it has no 'asyncapi'.");
        }
        if (!KNOWN_VERSION
                .matcher(version instanceof JsonString text ? text.value() : version.toString())
                .matches()) {
            throw job.refusal(
                    Code.INVALID_DOCUMENT, version.span(), "This version cannot be read. Those that can are 2 and 3.");
        }
        // Its schemas are draft-07 with OpenAPI's additions, all of which count in this dialect.
        SchemaLibrary library = new SchemaLibrary(input, root, Dialect.OPENAPI_3_1, options, job);
        new AsyncApiReader(library, job).document(library.document());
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
        for (Part part : Lists.concat(List.of(operation, reply), operation.items("traits"))) {
            met.add(part.object());
            Part channel = part.part("channel");
            channel(nameOf(channel, name), channel);
            Part message = part.part("message");
            List<Part> messages = Lists.concat(part.items("messages"), message.items("oneOf"));
            for (int i = 0; i < messages.size(); i++) {
                message(nameOf(messages.get(i), name + (i + 1), "messageId", "name"), messages.get(i));
            }
            message(nameOf(message, name, "messageId", "name"), message);
            bindings(name, part.part("bindings"));
        }
    }

    /** A message, or a trait of one. */
    private void message(String name, Part message) {
        if (!isNew(message)) {
            return;
        }
        List<Part> traits = message.items("traits");
        String format = Lists.concat(List.of(message), traits).stream()
                .map(part -> part.string("schemaFormat"))
                .filter(stated -> !stated.isEmpty())
                .findFirst()
                .orElse("");
        Target payload = message.value("payload");
        if (payload != null && !(format.isEmpty() || MultiFormatSchemas.isJsonSchema(format))) {
            MultiFormatSchemas.reportForeign(format, payload.schema().span(), job);
        } else {
            declare(name.endsWith("Payload") ? name : name + "Payload", payload);
        }
        for (Part part : Lists.concat(List.of(message), traits)) {
            String owner = Identity.same(part, message) ? name : nameOf(part, name + "Trait");
            declare(owner.endsWith("Headers") ? owner : owner + "Headers", part.value("headers"));
            bindings(owner, part.part("bindings"));
        }
    }

    private void parameters(String channel, Part parameters) {
        List<Part.Entry> entries = parameters.entries();
        if (entries.isEmpty()) {
            return;
        }
        List<Part> parts = entries.stream().map(parameters::part).toList();
        parts.forEach(part -> met.add(part.object()));
        Span span = parameters.object().span();
        Supplier<Type> type = () -> {
            List<Property> properties = new ArrayList<>();
            for (int i = 0; i < entries.size(); i++) {
                properties.add(new Property(
                        entries.get(i).key(),
                        typeOf(parts.get(i)),
                        true,
                        entries.get(i).span()));
            }
            return ObjectType.of(properties, null, Meta.at(span));
        };
        library.declare(channel + "Parameters", List.of(), type, span);
    }

    /** A parameter has a schema in version 2. In version 3 it is a string, and has a few keywords itself. */
    private Type typeOf(Part parameter) {
        Target schema = parameter.value("schema");
        JsonObject own = parameter.object().without(Set.of("schema", "location", "$ref"));
        Type described = library.read(own, library.scope());
        Type type = schema != null
                ? library.read(schema.schema(), schema.scope()).under(described.meta())
                : described instanceof AnyType ? new StringType(List.of(), described.meta()) : described;
        Types.traverse(type, node -> job.expand(1, own.span(), "Shared parameters"));
        return type;
    }

    private void bindings(String owner, Part bindings) {
        if (isNew(bindings)) {
            forEach(
                    bindings,
                    (protocol, binding) -> BINDING_SCHEMAS.forEach(field -> {
                        Target schema = binding.value(field);
                        if (schema != null && schema.schema() instanceof JsonObject) {
                            declare(owner + protocol + Words.capitalize(field), schema);
                        }
                    }));
        }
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
