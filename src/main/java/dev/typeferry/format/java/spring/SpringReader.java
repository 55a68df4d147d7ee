package dev.typeferry.format.java.spring;

import dev.typeferry.format.Input;
import dev.typeferry.format.java.reader.GraphBuilder;
import dev.typeferry.format.java.reader.JavaReader;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.Classes;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.model.Api;
import dev.typeferry.model.Components;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Response;
import dev.typeferry.model.Operation.Route;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Terms;
import dev.typeferry.model.Type;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads Spring's controllers and {@code @HttpExchange} interfaces as operations, with the types that those use. */
public final class SpringReader {
    private static final Set<String> GUARDS = Set.of(
            "PreAuthorize",
            "PostAuthorize",
            "Secured",
            "RolesAllowed",
            "PermitAll",
            "DenyAll",
            "SecurityRequirement",
            "SecurityRequirements");

    private SpringReader() {}

    /** Sources that have neither give their classes, as they do without operations. */
    public static Graph read(Input input, Options options, Job job) {
        Classes classes = JavaReader.parse(input, job);
        Symbols symbols = new Symbols(classes, SpringConstants::valueOf, job);
        List<Controller> controllers = Controller.findAll(symbols);
        if (controllers.isEmpty()) {
            return JavaReader.read(classes, input, options.with(CommonOptions.OPERATIONS, false), job);
        }
        UnseenCode.report(symbols);
        GraphBuilder graph = new GraphBuilder(symbols, input, options);
        Application application =
                new Application(symbols, graph, new CustomBinding(symbols), input.facts(), options, job);
        Responses responses = new Responses(application);
        List<Endpoint> endpoints = new ArrayList<>();
        for (Controller controller : controllers) {
            controller.reportAbsentAncestors(options, job);
            for (Handler handler : controller.handlers()) {
                if (!OperationDocs.isHidden(handler)) {
                    endpoints.addAll(endpointsOf(handler, responses, application));
                }
            }
        }
        responses.reportStatusesInCode();
        Api api = Api.NONE.withOperations(OperationNames.settle(SharedRoutes.join(endpoints, job)));
        return withComponents(
                graph.build(api), controllers.get(0).declared().declaration().nameSpan());
    }

    /** Each type is a component, as it would be in the application's description. */
    private static Graph withComponents(Graph graph, Span start) {
        Map<String, Type> schemas = new LinkedHashMap<>();
        graph.definitions().forEach(each -> schemas.put(each.name(), new Reference(each.name(), Meta.at(each.span()))));
        return graph.withApi(
                graph.api().withComponents(new Components(start, schemas, Map.of(), Map.of(), Map.of(), Map.of())));
    }

    private static List<Endpoint> endpointsOf(Handler handler, Responses responses, Application application) {
        Mapping mapping = Mapping.of(handler, application);
        if (mapping.paths().isEmpty()) {
            return List.of();
        }
        Request request = new Request(handler, mapping, application);
        Body body = request.body();
        List<Response> answers = responses.of(handler, mapping);
        List<String> tags = OperationDocs.tagsOf(handler);
        Meta meta = OperationDocs.ofOperation(handler);
        Terms terms = application.isCompared() ? termsOf(handler) : Terms.NONE;
        List<Endpoint> endpoints = new ArrayList<>();
        for (PathTemplate path : mapping.paths()) {
            List<Parameter> parameters = request.parameters(path);
            for (String method : mapping.methods()) {
                application.job().expand(1 + parameters.size() + answers.size(), meta.span(), "Mappings");
                Route route = new Route(Operation.Origin.PATH, method, path.address(), null);
                endpoints.add(new Endpoint(
                        handler,
                        mapping,
                        new Operation(
                                route, OperationDocs.idOf(handler), tags, parameters, body, answers, terms, meta)));
            }
        }
        return endpoints;
    }

    /** Who may call a method is decided by code that runs, so a comparison can only tell that its annotations differ. */
    private static Terms termsOf(Handler handler) {
        Map<String, JsonValue> guards = new LinkedHashMap<>();
        for (AnnotationUse use :
                handler.marks().and(handler.controller().marks()).all()) {
            if (GUARDS.contains(use.name())) {
                String text = use.span().text().replaceAll("\\s", "");
                guards.putIfAbsent("@" + use.name(), Located.at(use.span(), JsonString.of(text)));
            }
        }
        return new Terms(Terms.Security.NONE, List.of(), null, guards);
    }
}
