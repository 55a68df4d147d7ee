package dev.typeferry.format.openapi;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.pass.MemberAccess;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names the parameters and the bodies that operations describe in place. */
final class OperationTypes implements Slots {
    static final Code READ_ONLY_REQUIRED = Code.note("read-only-required", Severity.INFO);

    private final SchemaLibrary library;
    private final Job job;
    private final IdentityHashMap<JsonValue, String> sharedNames = new IdentityHashMap<>();
    private final Set<String> requests = new HashSet<>();
    private final Set<String> responses = new HashSet<>();
    private final List<Span> notConverted = new ArrayList<>();

    OperationTypes(SchemaLibrary library, Job job) {
        this.library = library;
        this.job = job;
    }

    @Override
    public void fields(Name name, List<Part> parameters, Span span) {
        if (!parameters.isEmpty()) {
            library.declare(
                    name.wanted(),
                    name.context(),
                    () -> ObjectType.of(new ParameterReader(library, job).properties(parameters), null, Meta.at(span)),
                    span);
        }
    }

    /** Declares a body's schema, and those of further media types under names that end in the media type's. */
    @Override
    public void body(@Nullable Name name, @Nullable String sharedName, Side side, Part body) {
        Set<JsonValue> seen = new HashSet<>();
        MediaSchema.schemasOf(body).forEach((mediaType, target) -> {
            String suffix = seen.isEmpty() ? "" : Words.pascalCase(mediaType.substring(mediaType.indexOf('/') + 1));
            if (!seen.add(target.schema())) {
                return;
            }
            if (target.isReference()) {
                library.declareTarget(target);
            } else if (sharedName == null) {
                declare(Objects.requireNonNull(name).plus(suffix), side, target);
            } else {
                declareShared(
                        name == null ? null : name.plus(suffix),
                        sharedName(sharedName, side, target).plus(suffix),
                        side,
                        target);
            }
        });
    }

    private static Name sharedName(String key, Side side, Target schema) {
        String stem = Words.pascalCase(key);
        return new Name(stem.endsWith(side.suffix) ? stem : stem + side.suffix, schema.folders());
    }

    /** A shared body is one type, of which each operation that uses it has an alias. */
    private void declareShared(@Nullable Name alias, Name own, Side side, Target target) {
        String shared = sharedNames.computeIfAbsent(target.schema(), unused -> declare(own, side, target));
        Span span = target.schema().span();
        if (alias != null && !shared.equals(alias.wanted())) {
            library.declare(alias.wanted(), alias.context(), () -> new Reference(shared, Meta.at(span)), span);
        }
    }

    private String declare(Name name, Side side, Target schema) {
        String declared = library.declare(
                name.wanted(), name.context(), schema, schema.schema().span());
        (side == Side.REQUEST ? requests : responses).add(declared);
        return declared;
    }

    /** Most are plain strings and numbers, whose types would crowd out the others; an object is worth a name. */
    @Override
    public void single(Name name, Part header) {
        Collection<Target> schemas = MediaSchema.schemasOf(header).values();
        Target object = schemas.stream()
                .filter(schema -> holdsProperties(schema.schema()))
                .findFirst()
                .orElse(null);
        if (object != null) {
            library.declare(
                    name.wanted(), name.context(), object, object.schema().span());
        } else if (!schemas.isEmpty() && schemas.stream().allMatch(Target::isReference)) {
            schemas.forEach(library::declareTarget);
        } else {
            notConverted.add(header.object().span());
        }
    }

    private static boolean holdsProperties(JsonValue value) {
        return value instanceof JsonArray list
                ? Lists.any(list.items(), OperationTypes::holdsProperties)
                : value instanceof JsonObject schema
                        && (schema.has("properties")
                                || Lists.any(schema.members(), member -> holdsProperties(member.value())));
    }

    /** Reads all that was declared. */
    Graph toGraph(Options options) {
        if (!notConverted.isEmpty()) {
            job.report(
                    Code.HEADERS_NOT_CONVERTED,
                    notConverted.get(0),
                    "Response headers and unused parameters get types only if they are objects, so "
                            + (notConverted.size() == 1 ? "this one has" : notConverted.size() + " have") + " none.");
        }
        boolean sided = library.scope().dialect() == Dialect.OPENAPI_3_0
                && options.get(CommonOptions.ACCESS) == CommonOptions.Access.ALL;
        return library.toGraph(null, graph -> sided ? withSides(graph) : graph);
    }

    /** In 3.0, {@code required} does not bind a request to a readOnly member, nor a response to a writeOnly one. */
    private Graph withSides(Graph graph) {
        Graph relaxed = MemberAccess.makeOptional(graph, requests, CommonOptions.Access.REQUEST, job);
        Set<String> usedInRequests = Dependencies.of(relaxed).usedBy(requests);
        relaxed.definitions().stream()
                .filter(definition -> usedInRequests.contains(definition.name()))
                .filter(definition -> Lists.any(
                        Types.ownProperties(definition.type()),
                        property -> property.required()
                                && property.type().annotations().readOnly()))
                .forEach(shared -> job.report(
                        READ_ONLY_REQUIRED,
                        shared.span(),
                        shared.name() + " requires readOnly members, which the requests that use it need not send.",
                        "Set access to request for the types of requests."));
        return MemberAccess.makeOptional(relaxed, responses, CommonOptions.Access.RESPONSE, job);
    }
}
