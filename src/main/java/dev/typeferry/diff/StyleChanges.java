package dev.typeferry.diff;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.analysis.Kinds;
import dev.typeferry.analysis.Members;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Operation.Place;
import dev.typeferry.model.Operation.Style;
import dev.typeferry.model.Property;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.tree.JsonKind;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the parameters, headers and fields of a form whose values are written as another text, or in another place. */
record StyleChanges(ComparisonContext context, Findings findings, Pair pair, Both<OperationPart> parts) {
    private static final Map<String, String> DELIMITERS =
            Map.of("spaceDelimited", "%20", "pipeDelimited", "|", "tabDelimited", "%09");

    void find() {
        Both<Map<String, List<Property>>> members = Both.of(side ->
                new Members(context.graph(side)).of(pair.get(side).type()).properties());
        members.next().forEach((name, next) -> {
            List<Property> old = members.old().get(name);
            if (old != null) {
                compare(new Both<>(old.get(0), next.get(0)));
            }
        });
    }

    private void compare(Both<Property> member) {
        String name = member.next().name();
        Both<Place> places = parts.map(part -> part.isBody()
                ? Place.QUERY
                : Objects.requireNonNull(part.members().get(name)).place());
        Both<Style> styles = parts.map(part -> part.styleOf(name));
        if (!places.areEqual()) {
            // The old one is gone, which a server can ignore, and the new one has come.
            Severity severity = member.next().required() ? Severity.ERROR : Severity.WARNING;
            add(
                    member,
                    "type-changed",
                    severity,
                    Wording.instead("is", places.map(each -> "a " + each.id() + " parameter")));
        } else if (styles.areEqual() || parts.next().exchange().meetsItsCode()) {
            return;
        } else if (parts.next().isBody() && styles.any(Style::isMediaType)) {
            compareMediaTypes(member, styles);
        } else {
            boolean hasName = places.next() == Place.QUERY || places.next() == Place.COOKIE;
            sharedKinds(member).stream()
                    .map(kind -> styles.map(style -> sample(style, hasName ? name + "=" : "", name, kind)))
                    .filter(samples -> !samples.areEqual())
                    .findFirst()
                    .ifPresent(samples ->
                            add(member, "style-changed", Severity.ERROR, Wording.instead("is written as", samples)));
        }
    }

    /** A field's {@code contentType} lists the media types that it may have. Without one, its type suggests one. */
    private void compareMediaTypes(Both<Property> field, Both<Style> styles) {
        Both<List<String>> listed =
                styles.map(style -> List.of(MediaTypes.key(style.name()).split(",", -1)));
        if (styles.any(Style.FORM::equals)) {
            findings.addUncompared(
                    "'contentType' of the field " + field.next().name(), pair.name(), field.map(Property::span));
        } else if (!Lists.all(
                listed.old(), sent -> Lists.any(listed.next(), range -> MediaTypes.covers(range, sent)))) {
            add(field, "style-changed", Severity.ERROR, Wording.instead("is written as", styles.map(Style::name)));
        }
    }

    /** The kinds of value that both sides have. A type that says nothing is taken for a single value. */
    private List<JsonKind> sharedKinds(Both<Property> member) {
        Both<KindSet> kinds = Both.of(side -> {
            Graph graph = context.graph(side);
            List<Type> cases = new Members(graph)
                    .possible(List.of(member.get(side).type()))
                    .types();
            Kinds plain = new Kinds(graph);
            return KindSet.inAny(
                    Lists.filter(cases, type -> !(type instanceof Rule)),
                    type -> type instanceof AnyType ? KindSet.of(JsonKind.STRING) : plain.meant(type));
        });
        Side sender = Impact.sideOf(parts.next().party());
        return Lists.filter(
                List.of(JsonKind.ARRAY, JsonKind.OBJECT, JsonKind.STRING, JsonKind.NUMBER, JsonKind.BOOLEAN),
                kind -> kinds.get(sender).contains(kind)
                        && (kinds.get(sender.other()).contains(kind)
                                || !(kind == JsonKind.ARRAY || kind == JsonKind.OBJECT)));
    }

    /** How a style writes {@code [1, 2]}, {@code {"a": 1, "b": 2}} or a single value, after the prefix that its place has. */
    private static String sample(Style style, String prefix, String name, JsonKind kind) {
        if (style.isMediaType()) {
            boolean isJson = MediaTypes.isJson(style.name());
            return prefix
                    + switch (kind) {
                        case ARRAY -> isJson ? "[1,2]" : style.name();
                        case OBJECT -> isJson ? "{\"a\":1,\"b\":2}" : style.name();
                        default -> isJson && kind == JsonKind.STRING ? "\"1\"" : "1";
                    };
        }
        String start = switch (style.name()) {
            case "label" -> ".";
            case "matrix" -> ";" + name + "=";
            default -> prefix;
        };
        if (kind != JsonKind.ARRAY && kind != JsonKind.OBJECT) {
            return start + "1";
        }
        boolean isList = kind == JsonKind.ARRAY;
        if (style.name().equals("deepObject")) {
            return (isList ? "%1$s[0]=1&%1$s[1]=2" : "%1$s[a]=1&%1$s[b]=2").formatted(name);
        } else if (!style.explode()) {
            return start + (isList ? "1,2" : "a,1,b,2").replace(",", DELIMITERS.getOrDefault(style.name(), ","));
        }
        return switch (style.name()) {
            case "simple" -> isList ? "1,2" : "a=1,b=2";
            case "label" -> isList ? ".1.2" : ".a=1.b=2";
            case "matrix" -> isList ? start + "1" + start + "2" : ";a=1;b=2";
            default -> isList ? start + "1&" + start + "2" : "a=1&b=2";
        };
    }

    private void add(Both<Property> member, String code, Severity severity, Wording wording) {
        findings.add(
                PairPlace.withoutValues(pair).named(member.next().name()),
                Finding.of(code, Impact.always(severity), wording)
                        .at(member.map(Property::span))
                        .certainIf(true));
    }
}
