package dev.typeferry.format.java.writer.spring;

import dev.typeferry.analysis.Bytes;
import dev.typeferry.format.java.writer.code.JavaTypes;
import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.spring.ApiInterface.Argument;
import dev.typeferry.format.java.writer.spring.ApiInterface.Binding;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.nominal.OperationParts;
import dev.typeferry.nominal.Place;
import dev.typeferry.nominal.Review;
import dev.typeferry.nominal.Use;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses the media type of a body, and what a method has for it. */
final class BodyLowering {
    /** For the bare media type of a form, Spring's client would move the query into the form. */
    static final String FORM_BESIDE_QUERY = "application/x-www-form-urlencoded;charset=UTF-8";

    private static final Code MEDIA_TYPE_SKIPPED = Code.loss("media-type-skipped", Severity.INFO);
    private static final TypeUse RESOURCE = TypeUse.library("Resource");

    /** The contents of a body that one Java type serves. */
    record Chosen(Payload payload, List<Content> contents) {
        Content first() {
            return contents.get(0);
        }

        boolean isUrlEncoded() {
            return first().mediaType().toLowerCase(Locale.ROOT).contains("urlencoded");
        }

        /** None if any is a range, which Spring can neither send nor answer with. */
        List<String> mediaTypes() {
            List<String> all = contents.stream().map(Content::mediaType).toList();
            return Lists.all(all, SpringText::isMediaType) ? all : List.of();
        }

        /** That of a request. The server takes any where Spring is told none, and the client picks one. */
        @Nullable
        String contentType() {
            return mediaTypes().size() == 1 ? mediaTypes().get(0) : null;
        }
    }

    private final OperationParts parts;
    private final TextArguments parameters;
    private final JavaTypes types;
    private final Job job;
    /** A shared body is lowered once, so that it has one wrapper. */
    private final IdentityHashMap<Type, TypeUse> json = new IdentityHashMap<>();

    BodyLowering(OperationParts parts, TextArguments parameters, JavaTypes types, Job job) {
        this.parts = parts;
        this.parameters = parameters;
        this.types = types;
        this.job = job;
    }

    /** Empty for a body without contents. */
    Optional<Chosen> choose(Body body, boolean isRequest) {
        Map<Payload, List<Content>> byPayload = body.contents().stream()
                .collect(Collectors.groupingBy(
                        content -> Payload.of(content, isRequest, parts), TreeMap::new, Collectors.toList()));
        return byPayload.entrySet().stream().findFirst().map(best -> {
            boolean isRaw = best.getKey() == Payload.TEXT || best.getKey() == Payload.BYTES;
            return new Chosen(
                    best.getKey(), isRaw ? best.getValue() : best.getValue().subList(0, 1));
        });
    }

    void reportOthers(Body body, Chosen chosen) {
        for (Content other : body.contents()) {
            if (!chosen.contents().contains(other)) {
                job.report(
                        MEDIA_TYPE_SKIPPED,
                        other.span(),
                        () -> "The method has this body as " + chosen.first().mediaType() + ", and not as "
                                + other.mediaType() + ".");
            }
        }
    }

    /** The type of a body that is no form. */
    TypeUse typeOf(Chosen body) {
        Type type = body.first().type();
        if (body.payload() == Payload.JSON) {
            return type == null ? TypeUse.library("Object") : json.computeIfAbsent(type, this::asJson);
        }
        TypeUse raw = body.payload() == Payload.TEXT ? TypeUse.library("String") : RESOURCE;
        if (type != null && (body.first().perItem() || !Payload.saysNoMoreThanText(parts.core(type)))) {
            job.report(
                    Code.TYPE_WIDENED,
                    body.first().span(),
                    "Jackson does not read " + body.first().mediaType() + " as this type, so the body is a "
                            + raw.name() + ".");
        } else if (type != null) {
            parameters.reportUnchecked(type, parts.placeOf(type));
        }
        return raw;
    }

    /** Spring sends a String as it is, without JSON's quotes. */
    private TypeUse asJson(Type type) {
        Place place = parts.placeOf(type);
        TypeUse use = types.of(parts.use(type, place));
        return use.is("String") ? types.of(parts.wrapped(type, place)) : use;
    }

    Argument formBesideQuery(Body body, Chosen chosen) {
        job.report(
                Code.TYPE_WIDENED,
                chosen.first().span(),
                "Spring's client cannot send both a query and the fields of a form, so this form is a MultiValueMap.");
        TypeUse text = TypeUse.library("String");
        return Argument.of(
                Binding.FORM,
                "",
                TypeUse.library("MultiValueMap", text, text),
                body.required(),
                Operation.documentation(body.meta()));
    }

    List<Argument> argumentsOf(Body body, Chosen chosen) {
        if (chosen.payload() != Payload.FORM && chosen.payload() != Payload.MULTIPART) {
            return List.of(Argument.of(
                    Binding.BODY, "", typeOf(chosen), body.required(), Operation.documentation(body.meta())));
        }
        Type form = Objects.requireNonNull(chosen.first().type());
        ObjectType object = parts.asObject(form).orElseThrow();
        List<Property> fields = object.properties();
        job.expand(fields.size(), form.span(), "Form fields");
        Place owner = Place.of(parts.placeOf(form).home(), parts.placeOf(form).typeName());
        parameters.reportTakenApart(object, body.required(), owner);
        List<Argument> arguments = new ArrayList<>();
        for (Property declared : fields) {
            Property field = declared.withRequired(declared.required() && body.required());
            Place place = owner.member(field.name());
            if (chosen.payload() == Payload.FORM) {
                reportEncoding(field);
                arguments.addAll(parameters.of(Binding.QUERY, field, TextArguments.REPEATED, place));
            } else if (parameters.isSpelt(field, place)) {
                arguments.add(part(field, place));
            }
        }
        return arguments;
    }

    /** Operations do not hold a form's {@code encoding}, or its fields' {@code collectionFormat}. */
    private void reportEncoding(Property field) {
        Type core = parts.core(field.type());
        if (core instanceof ArrayType || core instanceof ObjectType) {
            job.reportOnce(
                    Code.TYPE_ASSUMED,
                    field.span(),
                    "In a form, a list is sent as a repeated field and an object as its members, whatever the description says of their encoding.",
                    Review.ONCE);
        }
    }

    private Argument part(Property field, Place place) {
        Annotations annotations = parts.annotationsOf(field.type());
        Type core = parts.core(field.type());
        if (Bytes.isBinary(core)) {
            parameters.reportUnchecked(core, place);
            return Argument.of(Binding.PART, field.name(), RESOURCE, field.required(), annotations);
        } else if (core instanceof ArrayType list && Bytes.isBinary(parts.core(list.restOrAny()))) {
            parameters.reportUnchecked(list, place);
            parameters.reportUnchecked(list.restOrAny(), place);
            TypeUse files = TypeUse.library("List", TypeUse.library("MultipartFile"));
            return Argument.of(Binding.PART, field.name(), files, field.required(), annotations);
        }
        Optional<Use> flat = parts.asText(field.type(), place);
        TypeUse type = types.of(flat.orElseGet(() -> parts.use(field.type(), place)));
        if (type.is("List")) {
            job.report(
                    SpringText.NOT_SPELT,
                    field.span(),
                    "Spring's client and server disagree on a list of parts. " + place.path()
                            + (flat.isPresent()
                                    ? " is taken from the parts, but sent in the query."
                                    : " is taken from one part, but sent as several."));
            return Argument.of(
                    flat.isPresent() ? Binding.QUERY : Binding.PART, field.name(), type, field.required(), annotations);
        }
        // A part without a media type, as a browser sends it, is refused for anything but a String.
        return flat.isPresent() && !type.is("String")
                ? parameters.asRawText(Binding.PART, field, place)
                : Argument.of(Binding.PART, field.name(), type, field.required(), annotations);
    }
}
