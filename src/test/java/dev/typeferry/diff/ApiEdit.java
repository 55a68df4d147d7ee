package dev.typeferry.diff;

import static dev.typeferry.diff.RandomApi.yaml;
import static dev.typeferry.text.Severity.ERROR;
import static dev.typeferry.text.Severity.INFO;
import static dev.typeferry.text.Severity.WARNING;

import dev.typeferry.text.Severity;
import java.util.List;
import java.util.function.Consumer;
import tools.jackson.databind.node.ObjectNode;

/** An edit of a {@link RandomApi}, and the severity and the code of the gravest change that it makes. */
record ApiEdit(String name, Severity severity, String code, Consumer<RandomApi> action) {
    static final List<ApiEdit> ALL = List.of(
            input("tighter bound", ERROR, "constraint-changed", "{ code: { type: string, maxLength: 9 } }"),
            output("tighter bound", INFO, "constraint-changed", "{ code: { type: string, maxLength: 9 } }"),
            input("null", INFO, "type-changed", "{ code: { type: string, maxLength: 20, nullable: true } }"),
            output("null", ERROR, "type-changed", "{ code: { type: string, maxLength: 20, nullable: true } }"),
            input("value gone", ERROR, "value-removed", "{ state: { type: string, enum: [open] } }"),
            output("new value", WARNING, "value-added", "{ state: { type: string, enum: [open, shut, ajar] } }"),
            input("new member", INFO, "property-added", "{ note: { type: string } }"),
            output("new member", INFO, "property-added", "{ note: { type: string } }"),
            input("default", WARNING, "default-changed", "{ count: { type: integer, default: 2 } }"),
            output("default", INFO, "default-changed", "{ count: { type: integer, default: 2 } }"),
            input("readOnly cleared", ERROR, "required-added", "{ stamp: { type: string } }"),
            output("writeOnly cleared", INFO, "property-added", "{ stamp: { type: string } }"),
            input(
                    "readOnly set",
                    WARNING,
                    "property-removed",
                    "{ code: { type: string, maxLength: 20, readOnly: true } }"),
            output(
                    "writeOnly set",
                    ERROR,
                    "property-removed",
                    "{ code: { type: string, maxLength: 20, writeOnly: true } }"),
            input("member that is not sent", INFO, "type-changed", "{ stamp: { type: integer, readOnly: true } }"),
            output("deprecated", INFO, "deprecated", "{ code: { type: string, maxLength: 20, deprecated: true } }"),
            new ApiEdit(
                    "newly required",
                    ERROR,
                    "required-added",
                    api -> api.input().withArray("required").add("state")),
            new ApiEdit(
                    "no longer required",
                    ERROR,
                    "required-removed",
                    api -> api.output().withArray("required").remove(0)),
            new ApiEdit(
                    "closed", WARNING, "constraint-changed", api -> api.input().put("additionalProperties", false)),
            parameter("id", INFO, "type-changed", "{ schema: { type: string } }"),
            parameter("id", WARNING, "type-changed", "{ schema: { type: string, format: uuid } }"),
            parameter("id", ERROR, "type-changed", "{ schema: { type: string, pattern: '^[a-z]+$' } }"),
            parameter("id", ERROR, "style-changed", "{ style: label }"),
            parameter("tags", ERROR, "style-changed", "{ explode: false }"),
            parameter("tags", ERROR, "type-changed", "{ schema: { type: integer } }"),
            parameter("tags", INFO, "type-changed", "{ schema: { type: array, items: { type: string } } }"),
            parameter("sort", INFO, "type-changed", "{ schema: { type: array, items: { type: string } } }"),
            parameter("sort", ERROR, "type-changed", "{ schema: { type: integer } }"),
            parameter("sort", ERROR, "required-added", "{ required: true }"),
            parameter("sort", WARNING, "type-changed", "{ in: cookie }"),
            parameter("sort", INFO, "deprecated", "{ deprecated: true, explode: false }"),
            parameter("limit", WARNING, "default-changed", "{ schema: { type: integer, default: 5, maximum: 100 } }"),
            parameter("limit", ERROR, "constraint-changed", "{ schema: { type: integer, default: 20, maximum: 50 } }"),
            new ApiEdit(
                    "header with a query's name",
                    ERROR,
                    "required-added",
                    api -> api.parameters()
                            .add(yaml("{ name: sort, in: header, required: true, schema: { type: string } }"))),
            new ApiEdit(
                    "parameter gone",
                    WARNING,
                    "property-removed",
                    api -> api.parameters().remove(3)),
            operation("", ERROR, "security-changed", "{ security: [{ key: [] }] }"),
            operation("", ERROR, "security-changed", "{ security: [{ login: [read, write] }, { key: [] }] }"),
            operation("", ERROR, "security-changed", "{ security: [{ login: [read], key: [] }] }"),
            operation("", INFO, "security-changed", "{ security: [] }"),
            operation("", WARNING, "server-removed", "{ servers: [{ url: 'https://example.com/v1' }] }"),
            operation("", WARNING, "operation-id-changed", "{ operationId: dock }"),
            operation("", INFO, "deprecated", "{ deprecated: true }"),
            operation("/requestBody", ERROR, "type-removed", "{ content: { image/*: {} } }"),
            operation(
                    "/responses",
                    ERROR,
                    "type-changed",
                    "{ '404': { description: Gone, content: { application/json: { schema: { type: string } } } } }"),
            operation("/responses", WARNING, "type-removed", "{ '404': { description: Gone } }"),
            operation("/responses", INFO, "type-added", "{ '503': { description: Later } }"),
            operation("/responses/200", ERROR, "property-removed", "{ headers: {} }"),
            operation(
                    "/responses/200",
                    ERROR,
                    "type-changed",
                    "{ headers: { x-total: { required: true, schema: { type: string } } } }"),
            operation("/responses/200", ERROR, "type-removed", "{ content: {} }"),
            new ApiEdit(
                    "narrower range",
                    ERROR,
                    "type-removed",
                    api -> rename(api.at("/requestBody/content"), "image/*", "image/png")),
            new ApiEdit(
                    "wider range", INFO, "type-added", api -> rename(api.at("/requestBody/content"), "image/*", "*/*")),
            new ApiEdit("status to range", INFO, "type-added", api -> rename(api.at("/responses"), "200", "2XX")),
            new ApiEdit("another success", ERROR, "type-removed", api -> rename(api.at("/responses"), "200", "201")),
            new ApiEdit(
                    "key moved",
                    ERROR,
                    "security-changed",
                    api -> api.document
                            .withObject("/components/securitySchemes/key")
                            .put("in", "query")),
            new ApiEdit(
                    "another method",
                    ERROR,
                    "operation-removed",
                    api -> rename(api.document.withObject("paths").withObjectProperty(api.path()), "put", "post")));

    private static ApiEdit input(String name, Severity severity, String code, String members) {
        return new ApiEdit(
                name + " in an input",
                severity,
                code,
                api -> api.input().withObject("properties").setAll(yaml(members)));
    }

    private static ApiEdit output(String name, Severity severity, String code, String members) {
        return new ApiEdit(
                name + " in an output",
                severity,
                code,
                api -> api.output().withObject("properties").setAll(yaml(members)));
    }

    private static ApiEdit parameter(String name, Severity severity, String code, String fields) {
        return new ApiEdit(
                name + " " + fields, severity, code, api -> api.parameter(name).setAll(yaml(fields)));
    }

    private static ApiEdit operation(String pointer, Severity severity, String code, String fields) {
        return new ApiEdit(
                pointer + " " + fields, severity, code, api -> api.at(pointer).setAll(yaml(fields)));
    }

    static void rename(ObjectNode object, String from, String to) {
        object.set(to, object.remove(from));
    }

    @Override
    public String toString() {
        return name;
    }
}
