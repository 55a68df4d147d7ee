package dev.typeferry.format.typescript.writer;

import dev.typeferry.format.TextMarks;
import dev.typeferry.format.javascript.declarations.DeclarationWriter;
import dev.typeferry.format.javascript.printing.Identifiers;
import dev.typeferry.model.Api;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Origin;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.tree.JsonPrinter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes an API as the four interfaces that openapi-fetch and its kin take, laid out as openapi-typescript 7 does. */
final class ApiDeclarations {
    static final Set<String> NAMES = Set.of("paths", "webhooks", "components", "operations");

    private static final Code ROUTE_REPEATED = Code.loss("route-repeated", Severity.WARNING);

    private static final List<String> METHODS =
            List.of("get", "put", "post", "delete", "options", "head", "patch", "trace");

    private final Api api;
    private final Type blob;
    private final CodeWriter out;
    private final TextMarks marks;
    private final Job job;

    ApiDeclarations(Api api, Type blob, CodeWriter out, TextMarks marks, Job job) {
        this.api = api;
        this.blob = blob;
        this.out = out;
        this.marks = marks;
        this.job = job;
    }

    void write(String modifiers, DeclarationWriter types) {
        OperationMembers members = new OperationMembers(api.components(), types, blob, out, job);
        declare(modifiers, "paths", routes(Origin.PATH), route -> pathItem("paths", route, members));
        declare(modifiers, "webhooks", routes(Origin.WEBHOOK), route -> pathItem("webhooks", route, members));
        declare(modifiers, "components", List.of(api.components()), members::components);
        declare(modifiers, "operations", api.operations(), each -> operation(each, members));
    }

    private <T> void declare(String modifiers, String name, List<T> entries, Consumer<T> entry) {
        int start = out.blankLine().offset();
        String head = modifiers + "interface " + name + " {";
        if (entries.isEmpty()) {
            out.write(head + "}");
        } else {
            out.block(head, "}", () -> entries.forEach(entry));
        }
        marks.mark(name, null, api.components().span(), start);
        out.endLine();
    }

    /** The operations of each path, or of each webhook. */
    private List<List<Operation>> routes(Origin origin) {
        Map<String, List<Operation>> byAddress = new LinkedHashMap<>();
        Lists.filter(api.operations(), each -> each.route().origin() == origin)
                .forEach(each -> byAddress
                        .computeIfAbsent(each.route().address(), unused -> new ArrayList<>())
                        .add(each));
        return List.copyOf(byAddress.values());
    }

    /** Every method is a member, so that {@code paths[P]["get"]} is a type for any path. */
    private void pathItem(String owner, List<Operation> operations, OperationMembers members) {
        Operation first = operations.get(0);
        int start = out.offset();
        out.block(JsonPrinter.quote(first.route().address()) + ": {", "};", () -> {
            members.parameters(parametersOfPath(operations));
            Set<String> written = new HashSet<>(Set.of("parameters"));
            for (Operation operation : operations) {
                String method = operation.route().method().toLowerCase(Locale.ROOT);
                if (written.add(method)) {
                    out.line(Identifiers.propertyKey(method) + ": operations[" + JsonPrinter.quote(operation.name())
                            + "];");
                } else {
                    job.report(
                            ROUTE_REPEATED,
                            operation.meta().span(),
                            operation.route().label() + " is declared before, so " + operation.name()
                                    + " is found under operations, but not under " + owner + ".");
                }
            }
            members.absent(Lists.filter(METHODS, method -> !written.contains(method)));
        });
        marks.mark(owner, first.route().address(), first.meta().span(), start);
        out.endLine();
    }

    private static List<Parameter> parametersOfPath(List<Operation> operations) {
        return List.copyOf(operations.stream()
                .flatMap(operation -> operation.parameters().stream())
                .filter(Parameter::ofPath)
                .collect(Collectors.toMap(
                        each -> List.of(each.place(), each.name()),
                        each -> each,
                        (first, other) -> first,
                        LinkedHashMap::new))
                .values());
    }

    private void operation(Operation operation, OperationMembers members) {
        members.comment(operation.meta());
        int start = out.offset();
        out.block(Identifiers.propertyKey(operation.name()) + ": {", "};", () -> members.operation(operation));
        marks.mark("operations", operation.name(), operation.meta().span(), start);
        out.endLine();
    }
}
