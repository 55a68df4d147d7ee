package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Definition.Role;
import dev.typeferry.model.Directive;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares two GraphQL schemas by names, as queries use them. Its errors are graphql-js's breaking changes. */
final class GraphQlChanges {
    private final ComparisonContext context;
    private final Findings findings;
    private final Set<Pair> changed;

    GraphQlChanges(ComparisonContext context, Findings findings) {
        this.context = context;
        this.findings = findings;
        this.changed = new HashSet<>(context.changed);
    }

    void find() {
        context.pairing.pairs().forEach(this::compare);
        new GraphQlSchemaChanges(context, findings).find();
    }

    private void compare(Pair pair) {
        context.job.tick();
        PairPlace place = changed.contains(pair) ? PairPlace.of(pair, context) : PairPlace.withoutValues(pair);
        Both<Definition> types = Both.of(pair::get);
        Both<String> kinds = types.map(type -> kindOf(type.role()));
        if (!kinds.areEqual()) {
            add(
                    place,
                    null,
                    Finding.of("type-changed", Impact.BREAKING, Wording.instead("is", kinds))
                            .shownBy(Both.of(side -> ValueSet.ALL)));
            return;
        }
        if (pair.next().role() == Role.INPUT) {
            compareOneOf(place, types.map(type -> type.type() instanceof Union));
        }
        compareMarks(
                place, null, types.map(type -> new Meta(type.span(), type.type().annotations())));
        Both<Map<String, Span>> bases = types.map(type -> type.bases().stream()
                .collect(Collectors.toMap(name -> name, name -> type.span(), (a, b) -> a, LinkedHashMap::new)));
        compareNames(
                place,
                "member",
                bases,
                (side, name) -> Finding.of(
                        "", Impact.HARMLESS, Wording.instead("implements", Both.of(side, name, "no " + name))));
        switch (pair.next().role()) {
            case ENUM -> compareValues(place, types.map(GraphQlChanges::valuesOf));
            case UNION ->
                compareNames(
                        place,
                        "member",
                        types.map(GraphQlChanges::membersOf),
                        (side, name) -> Finding.of("", Impact.CHOICES, Wording.accepted(side, name))
                                .shownBy(
                                        side,
                                        changed.contains(pair)
                                                ? context.values(side, new Reference(name, Meta.NONE))
                                                : ValueSet.NONE));
            default ->
                compareFields(
                        place,
                        null,
                        types.map(GraphQlChanges::fieldsOf),
                        pair.next().role() == Role.INPUT);
        }
    }

    private void compareValues(PairPlace place, Both<Map<String, Meta>> values) {
        compareNames(
                place,
                "value",
                values.map(all -> all.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, each -> each.getValue().span(), (a, b) -> a, LinkedHashMap::new))),
                (side, name) -> Finding.of("", Impact.CHOICES, Wording.accepted(side, name))
                        .shownBy(side, context.sets.of(List.of(JsonString.of(name)))));
        values.next()
                .forEach((name, next) -> compareMarks(
                        place.named(name), null, new Both<>(values.old().getOrDefault(name, next), next)));
    }

    /** graphql-js does not count it as breaking, though calls that give two fields are now refused. */
    private void compareOneOf(PairPlace place, Both<Boolean> isOneOf) {
        if (!isOneOf.areEqual()) {
            Side wider = isOneOf.old() ? Side.NEW : Side.OLD;
            Wording wording = Wording.instead(
                    Both.of(side -> "takes"),
                    isOneOf.map(one -> one ? "exactly one field (@oneOf)" : "any of its fields"));
            add(
                    place,
                    null,
                    Finding.of("constraint-changed", wider == Side.OLD ? Impact.CLOSING : Impact.HARMLESS, wording)
                            .shownBy(wider, ValueSet.ALL));
        }
    }

    private void compareMarks(PairPlace place, @Nullable String argument, Both<Meta> metas) {
        Both<Annotations> marks = metas.map(Meta::annotations);
        Both<Span> spans = metas.map(Meta::span);
        if (MemberMarks.isNewlyDeprecated(marks)) {
            add(
                    place,
                    argument,
                    Finding.of("deprecated", Impact.HARMLESS, Wording.deprecated())
                            .at(spans));
        }
        if (!marks.map(GraphQlChanges::directivesOf).areEqual()) {
            findings.addUncompared("a directive", Wording.subject(place.pair().name(), place.path(), argument), spans);
        }
    }

    private static Set<Directive> directivesOf(Annotations marks) {
        return Set.copyOf(Lists.filter(marks.directives(), each -> !each.name().equals("oneOf")));
    }

    private void compareNames(
            PairPlace place,
            String subject,
            Both<Map<String, Span>> names,
            BiFunction<Side, String, Finding> describe) {
        for (Side side : Side.values()) {
            names.get(side).forEach((name, span) -> {
                if (!names.get(side.other()).containsKey(name)) {
                    Finding about = describe.apply(side, name);
                    Impact added = about.impact().byValues()
                            ? new Impact(Severity.INFO, Severity.WARNING, false)
                            : Impact.HARMLESS;
                    add(
                            place,
                            null,
                            Finding.of(
                                            Finding.code(subject, side),
                                            side == Side.OLD ? Impact.BREAKING : added,
                                            about.wording())
                                    .shownBy(about.focus())
                                    .at(side, span));
                }
            });
        }
    }

    /** Compares the fields of a type, or the arguments of {@code field}. */
    private void compareFields(PairPlace place, @Nullable String field, Both<List<Property>> lists, boolean areInputs) {
        Both<Map<String, Property>> byName =
                lists.map(list -> list.stream().collect(Collectors.toMap(Property::name, each -> each, (a, b) -> a)));
        for (Side side : Side.values()) {
            for (Property property : lists.get(side)) {
                String name = property.name();
                Property other = byName.get(side.other()).get(name);
                PairPlace at = place.named(field != null ? field : name);
                String argument = field != null ? name : null;
                if (other == null) {
                    add(
                            at,
                            argument,
                            lone(property, side, field != null, areInputs).at(side, property.span()));
                } else if (side == Side.NEW) {
                    Both<Property> both = new Both<>(other, property);
                    compareTypes(at, argument, both, areInputs);
                    compareMarks(
                            at,
                            argument,
                            both.map(each -> new Meta(each.span(), each.type().annotations())));
                    compareFields(place, name, both.map(Property::arguments), true);
                }
            }
        }
    }

    private Finding lone(Property property, Side side, boolean isArgument, boolean isInput) {
        boolean demanded = side == Side.NEW && isInput && property.required();
        Finding finding = demanded
                ? Finding.of(isArgument ? "argument-added" : "required-added", Impact.BREAKING, Wording.required(side))
                : Finding.of(
                        Finding.code(isArgument ? "argument" : "property", side),
                        side == Side.OLD ? Impact.BREAKING : Impact.HARMLESS,
                        Wording.declared(side, ""));
        ValueSet present = context.sets.withMember(property.name(), ValueSet.ALL);
        return isArgument
                ? finding
                : finding.shownBy(Both.of(
                        side, present, property.required() ? context.sets.withoutMember(property.name()) : present));
    }

    private void compareTypes(PairPlace place, @Nullable String argument, Both<Property> fields, boolean isInput) {
        Both<String> written = Both.of(side -> spelling(fields.get(side).type(), side, context.pairing));
        String name = fields.next().name();
        if (!written.areEqual()) {
            boolean safe =
                    isInput ? isStricter(written.old(), written.next()) : isStricter(written.next(), written.old());
            Finding finding = Finding.of(
                    "type-changed", safe ? Impact.HARMLESS : Impact.BREAKING, Wording.instead("is", written));
            if (argument == null && changed.contains(place.pair())) {
                Both<ValueSet> values =
                        Both.of(side -> context.values(side, fields.get(side).type()));
                finding = finding.shownBy(Both.of(side -> context.sets.withMember(name, context.only(side, values))));
            }
            add(place, argument, finding.at(fields.map(Property::span)));
        } else if (isInput && !fields.map(Property::required).areEqual()) {
            // A default came or went, which graphql-js does not count as breaking.
            Side side = fields.old().required() ? Side.OLD : Side.NEW;
            add(
                    place,
                    argument,
                    Finding.of(
                                    Finding.code("required", side),
                                    side == Side.NEW ? Impact.DOUBTFUL : Impact.HARMLESS,
                                    Wording.required(side))
                            .shownBy(side.other(), argument == null ? context.sets.withoutMember(name) : ValueSet.NONE)
                            .at(fields.map(Property::span)));
        }
        Both<Optional<JsonValue>> defaults =
                fields.map(each -> Optional.ofNullable(each.type().annotations().defaultValue()));
        if (!defaults.areEqual() && !fields.any(Property::required)) {
            add(place, argument, MemberMarks.defaultChanged(defaults).at(fields.map(Property::span)));
        }
    }

    private void add(PairPlace place, @Nullable String argument, Finding finding) {
        Pair pair = place.pair();
        Set<Party> users = Arrays.stream(Party.values())
                .filter(party -> argument != null ? party == Party.WRITERS : findings.roles.isUsed(pair, party))
                .collect(Collectors.toSet());
        boolean concernsAll = users.isEmpty() && finding.impact().equals(Impact.BREAKING);
        findings.add(
                place,
                argument,
                finding.certainIf(true),
                party -> concernsAll || users.contains(party) ? Set.of(pair.name()) : Set.of());
    }

    /** Whether a type such as {@code [ID!]!} is another with marks added, such as {@code [ID]!}. */
    private static boolean isStricter(String strict, String loose) {
        int at = 0;
        for (int i = 0; i < strict.length(); i++) {
            char character = strict.charAt(i);
            if (at < loose.length() && loose.charAt(at) == character) {
                at++;
            } else if (character != '!') {
                return false;
            }
        }
        return at == loose.length();
    }

    /** A type as SDL has it, under the names of the new side. */
    static String spelling(Type type, Side side, Pairing pairing) {
        if (type instanceof Union union && union.members().get(1) instanceof NullType) {
            String inner = spelling(union.members().get(0), side, pairing);
            return inner.substring(0, inner.length() - 1);
        } else if (type instanceof ArrayType list) {
            return "[" + spelling(list.restOrAny(), side, pairing) + "]!";
        } else if (type instanceof Reference reference) {
            Pair pair = pairing.of(side, reference.name());
            return (pair == null ? reference.name() : pair.name()) + "!";
        } else if (type instanceof NumberType number && type.annotations().graphQlScalar() == null) {
            return number.integer() ? "Int!" : "Float!";
        }
        return Objects.toString(type.annotations().graphQlScalar(), type instanceof BooleanType ? "Boolean" : "String")
                + "!";
    }

    private static String kindOf(Role role) {
        return switch (role) {
            case INPUT -> "an input type";
            case INTERFACE -> "an interface";
            case UNION -> "a union";
            case ENUM -> "an enum";
            case SCALAR, NONE -> "a scalar";
            case OBJECT, QUERY, MUTATION, SUBSCRIPTION -> "an object type";
        };
    }

    /** An input with {@code @oneOf} is a union, in which each field is the first of one member. */
    private static List<Property> fieldsOf(Definition type) {
        return !(type.type() instanceof Union choices)
                ? Types.ownProperties(type.type())
                : choices.members().stream()
                        .map(choice -> Types.ownProperties(choice).get(0))
                        .map(field -> field.withType(Union.nullable(field.type())
                                        .withMeta(field.type().meta()))
                                .withRequired(false))
                        .toList();
    }

    private static Map<String, Meta> valuesOf(Definition type) {
        Map<String, Meta> values = new LinkedHashMap<>();
        if (type.type() instanceof EnumType listed) {
            listed.members().forEach(member -> values.put(((JsonString) member.value()).value(), member.meta()));
        }
        return values;
    }

    private static Map<String, Span> membersOf(Definition type) {
        Map<String, Span> members = new LinkedHashMap<>();
        Types.traverse(type.type(), node -> {
            if (node instanceof Reference reference) {
                members.put(reference.name(), reference.span());
            }
        });
        return members;
    }
}
