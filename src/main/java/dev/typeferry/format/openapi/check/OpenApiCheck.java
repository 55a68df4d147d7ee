package dev.typeferry.format.openapi.check;

import dev.typeferry.format.Input;
import dev.typeferry.schemacheck.Phrases;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks an OpenAPI description, in all of its files that are at hand, against {@link OpenApiObjects}. */
public final class OpenApiCheck {
    private static final Pattern VERSION = Pattern.compile("3\\.[012]\\.\\d+(?:-.+)?");

    /** The object that each place for reusable ones holds. */
    private static final Map<String, String> SECTIONS = Map.of(
            "schemas", "Schema",
            "responses", "Response",
            "parameters", "Parameter",
            "examples", "Example",
            "requestBodies", "RequestBody",
            "headers", "Header",
            "securitySchemes", "SecurityScheme",
            "links", "Link",
            "callbacks", "Callback",
            "pathItems", "PathItem");

    /** A value, with the words and the place by which messages name it. */
    private record Node(JsonValue value, String name, Span place) {
        static Node of(JsonMember member) {
            return new Node(member.value(), Phrases.quoted(member.key()), member.keySpan());
        }
    }

    private final OpenApiDescription description;
    private final OpenApiObjects objects;
    private final OpenApiRules rules;
    private final Job job;
    private final Deque<Runnable> referenced = new ArrayDeque<>();
    private final Set<Map.Entry<Span, String>> checked = new HashSet<>();
    private final Set<Map.Entry<Span, String>> followed = new HashSet<>();

    private OpenApiCheck(OpenApiDescription description, Job job) {
        this.description = description;
        this.objects = new OpenApiObjects(description.version());
        this.rules = new OpenApiRules(description);
        this.job = job;
    }

    public static List<Diagnostic> problems(Input input, Job job) {
        JsonValue document = input.tree(input.document());
        JsonObject root = document instanceof JsonObject object ? object : JsonObject.EMPTY;
        String stated = Objects.toString(root.string("openapi"), "");
        boolean known = VERSION.matcher(stated).matches();
        OpenApiDescription description = new OpenApiDescription(
                known ? stated.substring(0, 3) : root.has("swagger") ? "2.0" : "3.0", input, job);
        JsonValue version = root.get("openapi");
        if (version != null && !known) {
            String message = "'openapi' must be a version such as \"3.0.3\" or \"3.1.0\", not ";
            description.error("pattern", version.span(), message + Phrases.value(version) + ".");
        } else {
            OpenApiCheck check = new OpenApiCheck(description, job);
            check.value(new Node(document, "The document", startOf(document)), "Document");
            while (!check.referenced.isEmpty()) {
                check.referenced.remove().run();
            }
        }
        return description.errors();
    }

    private static Span startOf(JsonValue value) {
        return value.span().source().span(value.span().start(), value.span().start() + 1);
    }

    /** @param types a type in the table's notation, or two with a slash between them */
    private void value(Node node, String types) {
        job.tick();
        JsonValue value = node.value();
        if (types.equals("any") || (types.equals("Schema") && isUncheckedSchema(value))) {
            return;
        }
        if (value instanceof JsonObject object
                && object.get("$ref") instanceof JsonString reference
                && description.isForBundlers(reference)
                && !takesReference(types)) {
            if (kindOf(types) == JsonKind.OBJECT || kindOf(types) == JsonKind.ARRAY || types.endsWith("Schema")) {
                follow(reference, types);
            }
            return;
        }
        List<String> choices = List.of(types.split("/"));
        String type = Lists.find(choices, each -> kindOf(each) == value.kind());
        if (type == null) {
            String kinds =
                    Phrases.list(choices.stream().map(each -> kindOf(each).phrase()), choices.size(), "or");
            boolean quotesHelp = kindOf(types) == JsonKind.STRING && value instanceof JsonNumber;
            description.error("type", value.span(), mustBe(node, kinds), quotesHelp ? "Put it in quotes." : null);
        } else if (value instanceof JsonArray list) {
            String name = "Each item of " + node.name();
            list.items().forEach(item -> value(new Node(item, name, startOf(item)), inside(type)));
        } else if (value instanceof JsonObject object && type.startsWith("{")) {
            String[] keyAndValue = inside(type).split(":", 2);
            object.members()
                    .forEach(member -> named(
                            member,
                            keyAndValue.length > 1 ? keyAndValue[0] : "any",
                            keyAndValue[keyAndValue.length - 1]));
        } else if (value instanceof JsonObject object) {
            objectOrReference(node, object, type);
        } else {
            scalar(node, type);
        }
    }

    /** From 3.1 on, a schema may be true or false, or be written in another dialect, whose keywords are not known here. */
    private boolean isUncheckedSchema(JsonValue value) {
        return description.isSince("3.1")
                && (value instanceof JsonBoolean
                        || (value instanceof JsonObject schema && description.isInOtherDialect(schema)));
    }

    private static boolean takesReference(String type) {
        return type.startsWith("&") || type.equals("Schema") || type.equals("PathItem");
    }

    private static JsonKind kindOf(String type) {
        return switch (type.charAt(0)) {
            case '[' -> JsonKind.ARRAY;
            case '(', 's', 'u' -> JsonKind.STRING;
            case 'n', 'c' -> JsonKind.NUMBER;
            case 'b' -> JsonKind.BOOLEAN;
            default -> JsonKind.OBJECT;
        };
    }

    private static String inside(String brackets) {
        return brackets.substring(1, brackets.length() - 1);
    }

    private static String mustBe(Node node, String expectation) {
        return node.name() + " must be " + expectation + ", not " + Phrases.value(node.value()) + ".";
    }

    private void scalar(Node node, String type) {
        Span span = node.value().span();
        if (node.value() instanceof JsonNumber number) {
            if (type.equals("count") && (!number.isInteger() || number.value().signum() < 0)) {
                description.error("type", span, mustBe(node, "a whole number of 0 or more"));
            }
        } else if (node.value() instanceof JsonString text) {
            List<String> allowed = type.startsWith("(") ? List.of(inside(type).split("\\|")) : List.of(text.value());
            if (!allowed.contains(text.value())) {
                String words = Phrases.list(allowed.stream().map(word -> '"' + word + '"'), allowed.size(), "or");
                description.error(
                        "enum",
                        span,
                        mustBe(node, words),
                        Spelling.didYouMean(text.value(), allowed).orElse(null));
            } else if (type.equals("url") && text.value().strip().chars().anyMatch(Character::isWhitespace)) {
                description.error("format", span, mustBe(node, "a URL"));
            }
        }
    }

    /** A member whose name the author chooses. */
    private void named(JsonMember member, String kindOfName, String type) {
        if (rules.checkName(kindOfName, member.key(), member.keySpan())) {
            value(Node.of(member), type);
        }
    }

    private void objectOrReference(Node node, JsonObject object, String type) {
        String name = type.replace("&", "");
        JsonMember reference = object.member("$ref");
        if (reference != null && takesReference(type)) {
            if (reference.value() instanceof JsonString text) {
                follow(text, type);
            } else {
                value(Node.of(reference), "string");
            }
            if (!name.equals("PathItem") && !(name.equals("Schema") && description.isSince("3.1"))) {
                return;
            }
        }
        if (checked.add(Map.entry(object.span(), name))) {
            fields(node, object, name);
            rules.check(name, object, node.place());
        }
    }

    private void follow(JsonString reference, String expected) {
        String type = expected.replace("&", "");
        List<String> path = OpenApiDescription.pathOf(reference).orElse(List.of());
        boolean toComponent = path.size() == 3 && path.get(0).equals("components");
        String held = toComponent && SECTIONS.containsValue(type) ? SECTIONS.getOrDefault(path.get(1), type) : type;
        JsonValue target = description.target(reference).orElse(null);
        String subject = "The reference " + Phrases.quoted(reference.value());
        if (target == null) {
            // In a schema, an $id may change what a pointer means. Our reader knows, and reports the rest.
            boolean isSure =
                    !type.contains("Schema") || (!path.isEmpty() && path.get(0).matches("components|definitions"));
            if (isSure && description.fileOf(reference).isPresent()) {
                description.error(Code.MISSING_REFERENCE.id(), reference.span(), subject + " leads nowhere.");
            }
        } else if (!held.equals(type)) {
            description.error(
                    "$ref",
                    reference.span(),
                    subject + " leads to " + objectNamed(held) + ", not to " + objectNamed(type) + ".");
        } else if (followed.add(Map.entry(target.span(), expected))) {
            // This waits, so that what has a name is checked where it stands, and no chain recurses.
            referenced.add(() -> value(new Node(target, "This value", startOf(target)), expected));
        }
    }

    private static String objectNamed(String type) {
        return ("AEIOU".indexOf(type.charAt(0)) >= 0 ? "an " : "a ") + type + " object";
    }

    private void fields(Node node, JsonObject object, String type) {
        OpenApiObjects.Layout layout = objects.layoutOf(type, object);
        for (JsonMember member : object.members()) {
            OpenApiObjects.Field field = layout.fields.get(member.key());
            boolean isExtension = member.key().startsWith("x-");
            if (field != null) {
                value(Node.of(member), field.type());
            } else if (layout.others != null && !isExtension) {
                named(member, layout.others.getKey(), layout.others.getValue());
            } else if (!isExtension) {
                description.error(
                        "additionalProperties",
                        member.keySpan(),
                        "OpenAPI %s does not allow %s in this %s object."
                                .formatted(description.version(), Phrases.quoted(member.key()), type),
                        Spelling.didYouMean(member.key(), layout.fields.keySet())
                                .orElse(null));
            }
        }
        layout.fields.forEach((name, field) -> {
            if (field.required() && !object.has(name)) {
                lacks(node, List.of(name));
            }
        });
        layout.atLeastOne.stream()
                .filter(names -> names.stream().noneMatch(object::has))
                .forEach(names -> lacks(node, names));
        for (List<String> pair : layout.notBoth) {
            JsonMember second = object.member(pair.get(1));
            if (second != null && object.has(pair.get(0))) {
                description.error(
                        "not",
                        second.keySpan(),
                        "'%s' and '%s' cannot stand together.".formatted(pair.get(0), pair.get(1)));
            }
        }
    }

    private void lacks(Node node, List<String> names) {
        String missing = Phrases.list(names.stream().map(Phrases::quoted), names.size(), "or");
        description.error(
                "required",
                node.place(),
                node.name().replace("Each item", "This item") + " must have " + missing + ".");
    }
}
