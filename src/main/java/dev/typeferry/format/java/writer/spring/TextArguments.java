package dev.typeferry.format.java.writer.spring;

import dev.typeferry.analysis.KnownValues;
import dev.typeferry.format.java.writer.code.JavaTypes;
import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.spring.ApiInterface.Argument;
import dev.typeferry.format.java.writer.spring.ApiInterface.Binding;
import dev.typeferry.format.java.writer.spring.ApiInterface.JoinedList;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Operation.Style;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.nominal.OperationParts;
import dev.typeferry.nominal.Place;
import dev.typeferry.nominal.Review;
import dev.typeferry.nominal.Use;
import dev.typeferry.pass.Unenforced;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes arguments of the values that travel as text: parameters, and the fields of a form. */
final class TextArguments {
    static final Style REPEATED = new Style("form", true);

    private static final TypeUse STRING = TypeUse.library("String");
    private static final Map<String, String> SEPARATORS =
            Map.of("form", ",", "cookie", ",", "simple", ",", "spaceDelimited", " ", "pipeDelimited", "|", "tsv", "\t");
    /** Their lists Spring joins with commas or sends as several headers, which means the same. */
    private static final Set<Binding> JOINED_BY_SPRING = Set.of(Binding.PATH, Binding.HEADER);

    private final OperationParts parts;
    private final JavaTypes types;
    private final KnownValues known;
    private final Unenforced unenforced;
    private final Job job;

    TextArguments(OperationParts parts, JavaTypes types, Job job) {
        this.parts = parts;
        this.types = types;
        this.known = new KnownValues(parts.graph()::resolve, job);
        this.unenforced = new Unenforced("Spring", job);
        this.job = job;
    }

    /** An object in a query gives an argument for each of its members. */
    List<Argument> of(Binding binding, Property value, Style style, Place place) {
        if (!isSpelt(value, place)) {
            return List.of();
        }
        boolean isPlain = SEPARATORS.containsKey(style.name()) || style.name().equals("deepObject");
        Optional<Use> flat = isPlain ? parts.asText(value.type(), place) : Optional.empty();
        if (flat.isPresent()) {
            return List.of(flat(binding, value, flat.get(), style, place));
        }
        boolean isSpread = binding == Binding.QUERY && (style.name().equals("deepObject") || style.equals(REPEATED));
        return parts.asObject(value.type())
                .filter(object -> isSpread)
                .map(object -> spread(value, object, style, place))
                .orElseGet(() -> List.of(asRawText(binding, value, place)));
    }

    List<Argument> wholeQuery(Property value, Place place) {
        return parts.asObject(value.type())
                .map(object -> spread(value, object, REPEATED, place))
                .orElseGet(() -> asMap(value, place));
    }

    /** Whether Spring can be told a parameter's name. Otherwise that is reported. */
    boolean isSpelt(Property value, Place place) {
        if (SpringText.isLiteral(value.name()) && !value.name().isEmpty()) {
            return true;
        }
        job.report(
                SpringText.NOT_SPELT,
                value.span(),
                place.path() + " is left out, because Spring would not take its name as it is written.");
        return false;
    }

    /** Reports the rules of an object that its members no longer have once each is an argument. */
    void reportTakenApart(ObjectType object, boolean required, Place place) {
        unenforced.report(object, place::path);
        if (!required && !object.requiredNames().isEmpty()) {
            unenforced.report("required members of an optional object", object.span(), place::path);
        }
        if (object.typesUnnamedMembers()) {
            job.report(Code.MEMBER_SKIPPED, object.span(), place.path() + " gets no argument for its further members.");
        }
    }

    /** Reports the constraints of a type whose argument takes no checks, as a file does. */
    void reportUnchecked(Type type, Place place) {
        unenforced.report(parts.core(type), place::path);
    }

    Argument asRawText(Binding binding, Property value, Place place) {
        job.report(
                Code.TYPE_WIDENED,
                value.span(),
                "Spring cannot spell " + place.path()
                        + " as the description does, so it is a String that is sent as it is.");
        return Argument.of(binding, value.name(), STRING, value.required(), parts.annotationsOf(value.type()));
    }

    private Argument flat(Binding binding, Property value, Use use, Style style, Place place) {
        TypeUse type = textual(use);
        Annotations annotations = parts.annotationsOf(value.type());
        String separator = SEPARATORS.getOrDefault(style.name(), ",");
        boolean isJoined = binding == Binding.QUERY
                ? !style.explode()
                : !JOINED_BY_SPRING.contains(binding) || !separator.equals(",");
        if (!type.is("List") || !isJoined) {
            if (type.is("List") && binding == Binding.QUERY && type.innermost().is("String")) {
                job.reportOnce(
                        Code.TYPE_ASSUMED,
                        value.span(),
                        "Spring's server splits the only item of a list at its commas.",
                        Review.ONCE);
            }
            return new Argument(
                    binding,
                    value.name(),
                    type,
                    value.required(),
                    defaultOf(value, type, annotations),
                    null,
                    annotations);
        }
        if (!value.required()
                && !(type.checks().isEmpty() && type.innermost().checks().isEmpty())) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    value.span(),
                    "Spring checks the constraints of " + place.path() + " only if another argument has one too.");
        }
        JoinedList joined = new JoinedList(parts.claimName(place.typeName() + "List"), type, separator);
        return new Argument(
                binding, value.name(), TypeUse.declared(joined.name()), value.required(), null, joined, annotations);
    }

    /** In a text no item is null, and any value is some text. */
    private TypeUse textual(Use use) {
        TypeUse type = types.of(use);
        if (use.form() instanceof Use.ListOf list) {
            return TypeUse.of("List", type.checks(), textual(list.item()));
        }
        return type.is("Object") ? STRING : type;
    }

    /** A default that breaks its own constraints would fail each call that leaves it out. */
    private @Nullable String defaultOf(Property value, TypeUse type, Annotations annotations) {
        JsonValue stated = annotations.defaultValue();
        if (stated == null
                || value.required()
                || !Set.of(JsonKind.STRING, JsonKind.NUMBER, JsonKind.BOOLEAN).contains(stated.kind())
                || known.fits(stated, value.type()) != KnownValues.Fit.YES) {
            return null;
        }
        // Nothing has checked the text of a date, and Spring takes 1.0 for no whole number.
        String text = stated.asText();
        boolean isSafe = stated.kind() == JsonKind.STRING
                ? type.is("String") || type.declared()
                : type.is("BigDecimal") || type.is("Double") || text.matches("-?\\d{1,9}|true|false");
        return isSafe && !text.isEmpty() && SpringText.isLiteral(text) ? text : null;
    }

    private List<Argument> spread(Property value, ObjectType object, Style style, Place place) {
        if (object.properties().isEmpty() || object.typesUnnamedMembers()) {
            return asMap(value, place);
        }
        job.expand(object.properties().size(), value.span(), "Objects in queries");
        reportTakenApart(object, value.required(), place);
        Place own = Place.of(place.home(), place.typeName());
        List<Argument> members = new ArrayList<>();
        for (Property member : object.properties()) {
            String name = style.equals(REPEATED) ? member.name() : value.name() + "[" + member.name() + "]";
            Property named = new Property(name, member.type(), value.required() && member.required(), member.span());
            Place at = own.member(member.name());
            if (isSpelt(named, at)) {
                members.add(parts.asText(member.type(), at)
                        .map(use -> flat(Binding.QUERY, named, use, REPEATED, at))
                        .orElseGet(() -> asRawText(Binding.QUERY, named, at)));
            }
        }
        return members;
    }

    private List<Argument> asMap(Property value, Place place) {
        job.report(
                Code.TYPE_WIDENED,
                value.span(),
                place.path() + " has no fixed members, so it is a Map of the query's own names and texts.");
        TypeUse map = TypeUse.library("Map", STRING, STRING);
        return List.of(Argument.of(Binding.QUERY, "", map, true, parts.annotationsOf(value.type())));
    }
}
