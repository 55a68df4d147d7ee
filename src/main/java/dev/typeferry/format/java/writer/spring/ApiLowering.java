package dev.typeferry.format.java.writer.spring;

import dev.typeferry.format.java.writer.code.JavaIdentifiers;
import dev.typeferry.format.java.writer.code.JavaTypes;
import dev.typeferry.format.java.writer.spring.ApiInterface.Argument;
import dev.typeferry.format.java.writer.spring.ApiInterface.Binding;
import dev.typeferry.format.java.writer.spring.ApiInterface.Method;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Property;
import dev.typeferry.nominal.OperationParts;
import dev.typeferry.nominal.Place;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns operations into an interface for each tag, and reports what Spring cannot do as the description says. */
public final class ApiLowering {
    private static final Set<String> VERBS =
            Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE");
    /** A method takes 255 values, of which one is the object itself. */
    private static final int MOST_ARGUMENTS = 254;

    private final OperationParts parts;
    private final JavaIdentifiers identifiers;
    private final Job job;
    private final TextArguments parameters;
    private final BodyLowering bodies;
    private final ResultLowering results;
    /** One controller may implement several interfaces, so their methods differ too. */
    private final UniqueNames methodNames = new UniqueNames();

    private final Set<String> routes = new HashSet<>();

    public ApiLowering(OperationParts parts, JavaIdentifiers identifiers, JavaTypes types, Job job) {
        this.parts = parts;
        this.identifiers = identifiers;
        this.job = job;
        this.parameters = new TextArguments(parts, types, job);
        this.bodies = new BodyLowering(parts, parameters, types, job);
        this.results = new ResultLowering(bodies, types.style().responseEntities(), job);
        methodNames.reserve("equals");
    }

    public List<ApiInterface> lower() {
        Map<String, List<Method>> byTag = new LinkedHashMap<>();
        for (Operation operation : parts.graph().api().operations()) {
            job.tick();
            String tag = operation.tags().isEmpty()
                    ? "Default"
                    : Words.quietPascalCase(operation.tags().get(0));
            pathOf(operation)
                    .ifPresent(path -> byTag.computeIfAbsent(tag, unused -> new ArrayList<>())
                            .add(method(operation, path)));
            declareBodies(operation);
        }
        parts.graph()
                .api()
                .firstResponseHeader()
                .ifPresent(
                        header -> job.report(
                                Code.HEADERS_NOT_CONVERTED,
                                header,
                                "The headers of responses, here and elsewhere, get no types. A ResponseEntity holds them as texts."));
        List<ApiInterface> interfaces = new ArrayList<>();
        byTag.forEach((tag, methods) ->
                interfaces.add(new ApiInterface(parts.claimName(tag.endsWith("Api") ? tag : tag + "Api"), methods)));
        return interfaces;
    }

    /** Errors and webhooks are in no signature, but a program needs their types to read and write them. */
    private void declareBodies(Operation operation) {
        Stream.concat(
                        Stream.ofNullable(operation.request()),
                        operation.responses().stream().map(Operation.Response::body))
                .flatMap(body -> bodies.choose(body, false).stream())
                .filter(chosen -> chosen.payload() == Payload.JSON)
                .forEach(bodies::typeOf);
    }

    /** Empty for an operation that gets no method, which is reported. */
    private Optional<UrlTemplate> pathOf(Operation operation) {
        Operation.Route route = operation.route();
        if (route.origin() != Operation.Origin.PATH) {
            job.reportOnce(
                    Code.NOT_CONVERTED,
                    operation.meta().span(),
                    "Webhooks and callbacks have no path of their own, so they get types, but no methods.",
                    null);
            return Optional.empty();
        }
        UrlTemplate path = UrlTemplate.of(route.address()).orElse(null);
        if (path == null) {
            return leaveOut(operation, "Spring would not take its path as it is written");
        } else if (!VERBS.contains(route.method())) {
            return leaveOut(operation, "Spring has no such method");
        } else if (!routes.add(route.label())) {
            return leaveOut(operation, "another has its method and path");
        } else if (!path.isServed()) {
            job.report(
                    SpringText.NOT_SPELT,
                    operation.meta().span(),
                    "The path of " + route.label()
                            + " has a query or a fragment. A client can call it, but no request reaches a controller by it.");
        }
        return Optional.of(path);
    }

    private Optional<UrlTemplate> leaveOut(Operation operation, String reason) {
        job.report(
                SpringText.NOT_SPELT,
                operation.meta().span(),
                operation.route().label() + " is left out, because " + reason + ".");
        return Optional.empty();
    }

    private Method method(Operation operation, UrlTemplate path) {
        List<Argument> arguments = new ArrayList<>();
        operation.parameters().forEach(parameter -> arguments.addAll(argumentsOf(parameter, path)));
        Body request = operation.request();
        BodyLowering.Chosen body =
                request == null ? null : bodies.choose(request, true).orElse(null);
        String contentType = null;
        if (request != null && body != null) {
            bodies.reportOthers(request, body);
            if (body.isUrlEncoded() && Lists.any(arguments, each -> each.binding() == Binding.QUERY)) {
                arguments.add(bodies.formBesideQuery(request, body));
                contentType = BodyLowering.FORM_BESIDE_QUERY;
            } else {
                arguments.addAll(bodies.argumentsOf(request, body));
                contentType = body.contentType();
            }
        }
        arguments.sort(Comparator.comparing(argument -> !argument.required()));
        if (arguments.size() > MOST_ARGUMENTS) {
            job.report(
                    SpringText.NOT_SPELT,
                    operation.meta().span(),
                    "A method takes " + MOST_ARGUMENTS + " arguments, so the others of " + operation.name()
                            + " are left out.");
        }
        return new Method(
                methodNames.claim(identifiers.methodName(operation.name())),
                operation.route().method(),
                path.url(),
                contentType,
                arguments.stream().limit(MOST_ARGUMENTS).toList(),
                results.of(operation),
                new Meta(operation.meta().span(), Operation.documentation(operation.meta())));
    }

    private List<Argument> argumentsOf(Parameter parameter, UrlTemplate path) {
        Property value = parameter.value();
        Place place = parts.placeOf(value.type());
        return switch (parameter.place()) {
            case QUERY -> parameters.of(Binding.QUERY, value, parameter.style(), place);
            case QUERYSTRING -> parameters.wholeQuery(value, place);
            case HEADER -> parameters.of(Binding.HEADER, value, parameter.style(), place);
            case COOKIE -> parameters.of(Binding.COOKIE, value, parameter.style(), place);
            case PATH -> {
                String variable = path.variables().get(value.name());
                if (variable == null) {
                    job.report(
                            Code.MEMBER_SKIPPED,
                            value.span(),
                            place.path() + " is left out, because the path has no place for it.");
                    yield List.of();
                }
                yield parameters.of(
                        Binding.PATH,
                        new Property(variable, value.type(), true, value.span()),
                        parameter.style(),
                        place);
            }
        };
    }
}
