package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Severity;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the changes to what is said of a member beside its values: who sends it, its default, and its future. */
record MemberMarks(ComparisonContext context, Findings findings, PairPlace place, Both<Annotations> marks) {
    /** Keywords that bear on the wire, and that the graph only carries along. */
    private static final List<String> UNCOMPARED =
            List.of("xml", "contentEncoding", "contentMediaType", "contentSchema", "x-extensible-enum");

    /** What the types of a member say, and those that they refer to or are made of. */
    static Annotations of(List<Type> types, Graph graph) {
        return types.stream()
                .flatMap(type -> Stream.concat(Stream.of(type), Types.partsOf(type).stream()))
                .flatMap(part -> Stream.of(part, graph.resolve(part)))
                .map(Type::annotations)
                .filter(annotations -> !facts(annotations).isEmpty())
                .reduce(Annotations.NONE, Annotations::over);
    }

    /** All that is compared of some annotations. It is empty for most. */
    static List<Object> facts(Annotations marks) {
        List<Object> facts = new ArrayList<>(0);
        if (marks.readOnly() || marks.writeOnly() || marks.deprecation() != null || marks.defaultValue() != null) {
            Collections.addAll(facts, marks.readOnly(), marks.writeOnly(), marks.deprecation() != null);
            facts.add(Optional.ofNullable(marks.defaultValue()));
        }
        if (!marks.extensions().isEmpty()) {
            UNCOMPARED.forEach(
                    key -> Stream.ofNullable(marks.extensions().get(key)).forEach(facts::add));
        }
        return facts;
    }

    /** Writers do not send a {@code readOnly} member, and readers do not get a {@code writeOnly} one. */
    static boolean hides(Annotations marks, Party party) {
        return party == Party.WRITERS ? marks.readOnly() : marks.writeOnly();
    }

    static boolean isNewlyDeprecated(Both<Annotations> marks) {
        return marks.old().deprecation() == null && marks.next().deprecation() != null;
    }

    /** @param isClosed whether the new object refuses the members that it does not take */
    void find(Both<Boolean> required, boolean isClosed) {
        for (Party party : Party.values()) {
            Both<Boolean> hidden = marks.map(each -> hides(each, party));
            if (!hidden.areEqual() && !context.isAcrossFormats()) {
                comesOrGoes(party, hidden.old() ? Side.NEW : Side.OLD, required, isClosed);
            }
        }
        if (!required.any(Boolean::booleanValue) && !marks.any(Annotations::readOnly)) {
            compareDefaults();
        }
        if (isNewlyDeprecated(marks)) {
            add(Finding.of("deprecated", Impact.HARMLESS, Wording.deprecated()));
        }
    }

    private void comesOrGoes(Party party, Side having, Both<Boolean> required, boolean isClosed) {
        String mark = party == Party.WRITERS ? "readOnly" : "writeOnly";
        String where = party == Party.WRITERS ? "what clients send" : "what clients get";
        boolean isDemanded = having == Side.NEW && party == Party.WRITERS && required.next();
        boolean isMissed = having == Side.OLD && (party == Party.WRITERS ? isClosed : required.old());
        Severity severity =
                isDemanded || isMissed ? Severity.ERROR : having == Side.OLD ? Severity.WARNING : Severity.INFO;
        Wording wording = new Wording(
                mark,
                old -> having == Side.OLD
                        ? "is " + mark + ", which it is not in " + old + ", so it is gone from " + where
                        : "is not " + mark + ", as it is in " + old + ", so it is "
                                + (isDemanded ? "required in " : "part of ") + where);
        add(Finding.of(
                Finding.code(isDemanded ? "required" : "property", having), Impact.only(party, severity), wording));
    }

    /** Code does not show each default, and a parameter's {@code "10"} is its {@code 10}. */
    void compareDefaults() {
        Both<Optional<JsonValue>> defaults = marks.map(each -> Optional.ofNullable(each.defaultValue()));
        boolean areSame = defaults.areEqual()
                || defaults.map(value -> value.map(JsonValue::asText)).areEqual();
        if (!areSame && (defaults.all(Optional::isPresent) || !context.isAcrossFormats())) {
            add(defaultChanged(defaults));
        }
    }

    static Finding defaultChanged(Both<Optional<JsonValue>> defaults) {
        Both<String> described =
                defaults.map(value -> value.map(each -> "the default " + each).orElse("no default"));
        return Finding.of(
                "default-changed", Impact.only(Party.WRITERS, Severity.WARNING), Wording.instead("has", described));
    }

    void reportUncompared() {
        for (String key : UNCOMPARED) {
            Both<JsonValue> values = marks.map(
                    each -> Objects.requireNonNullElse(each.extensions().get(key), JsonNull.NULL));
            if (!values.areEqual() && !context.isAcrossFormats() && findings.roles.isUsed(place.pair())) {
                String owner = Wording.subject(place.pair().name(), place.path(), null);
                findings.addUncompared("'" + key + "'", owner, values.map(JsonValue::span));
            }
        }
    }

    private void add(Finding finding) {
        findings.add(
                place, finding.at(place.slices().map(PairPlace.Slice::span)).certainIf(place.exact()));
    }
}
