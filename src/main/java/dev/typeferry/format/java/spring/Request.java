package dev.typeferry.format.java.spring;

import dev.typeferry.analysis.Bytes;
import dev.typeferry.format.java.reader.LibraryTypes;
import dev.typeferry.format.java.reader.LibraryTypes.Form;
import dev.typeferry.format.java.reader.TextValues;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Origin;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Place;
import dev.typeferry.model.Operation.Style;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a client sends to a handler: each argument sorted into parameters, the fields of a form, or the body. */
final class Request {
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final Map<String, Place> PLACES = Map.of(
            "PathVariable", Place.PATH,
            "RequestParam", Place.QUERY,
            "RequestHeader", Place.HEADER,
            "CookieValue", Place.COOKIE);
    private static final Set<String> SUPPLYING = Set.of(
            "RequestAttribute",
            "SessionAttribute",
            "AuthenticationPrincipal",
            "CurrentSecurityContext",
            "RegisteredOAuth2AuthorizedClient",
            "Value");
    private static final Pattern CONDITION = Pattern.compile("([^!=]++)(?:=(.*))?");

    private final Handler handler;
    private final Mapping mapping;
    private final Application application;
    private final TextTypes texts;
    private final Payloads payloads;
    private final List<Parameter> parameters = new ArrayList<>();
    private final Map<String, Property> fields = new LinkedHashMap<>();

    /** The members of bound objects, which Spring also fills from the path. */
    private final Set<String> members = new HashSet<>();

    private final boolean isForm;
    private boolean isMultipart;
    private @Nullable Body body;

    Request(Handler handler, Mapping mapping, Application application) {
        this.handler = handler;
        this.mapping = mapping;
        this.application = application;
        this.texts = new TextTypes(handler, application);
        this.payloads = new Payloads(handler, application);
        boolean mayHaveFields = !mapping.methods().equals(List.of("GET"))
                && !Lists.any(handler.arguments(), argument -> argument.marks().has("RequestBody"));
        this.isForm = mayHaveFields && mapping.consumes(FORM);
        this.isMultipart = mayHaveFields && mapping.consumes("multipart/");
        handler.arguments().stream()
                .map(argument -> ParameterDocs.withParameter(argument, handler, PLACES.keySet()))
                .filter(argument ->
                        !ParameterDocs.isHidden(argument) && argument.marks().spring(SUPPLYING) == null)
                .forEach(this::add);
        mapping.params().forEach(condition -> addCondition(Place.QUERY, condition));
        mapping.headers().forEach(condition -> addCondition(Place.HEADER, condition));
        ParameterDocs.forEachParameter(handler, texts, this::addParameter);
    }

    private void add(Argument argument) {
        JavaType type = argument.value();
        AnnotationUse named = argument.marks().spring(PLACES.keySet());
        AnnotationUse part = argument.marks().spring("RequestPart");
        AnnotationUse whole = argument.marks().spring("RequestBody");
        if (part != null || SpringTypes.isUpload(type)) {
            addPart(argument, part != null ? part : named != null ? named : whole);
        } else if (named != null && whole == null) {
            addNamed(argument, Objects.requireNonNull(PLACES.get(named.name())), named);
        } else if (whole != null || SpringTypes.isEntity(type) || SpringTypes.isBinary(type)) {
            boolean isFields = mapping.consumes().isEmpty() && type.simpleName().equals("MultiValueMap");
            body = new Body(
                    argument.isRequired(whole),
                    payloads.of(SpringTypes.unwrap(type), isFields ? List.of(FORM) : mapping.consumes()),
                    OperationDocs.ofBody(argument, handler));
        } else if (Paging.isFor(type)) {
            Paging.parametersOf(argument).forEach(value -> addParameter(Place.QUERY, value));
        } else if (!SpringTypes.isSupplied(type)) {
            addUnmarked(argument);
        }
    }

    private void addPart(Argument argument, @Nullable AnnotationUse binding) {
        isMultipart = true;
        Type type = ParameterDocs.describe(payloads.ofPart(SpringTypes.unwrap(argument.value())), argument, null);
        String name = argument.nameIn(binding);
        fields.putIfAbsent(name, new Property(name, type, argument.isRequired(binding), argument.span()));
    }

    private void addNamed(Argument argument, Place place, @Nullable AnnotationUse binding) {
        JavaType type = argument.value();
        String name = argument.nameIn(binding);
        if (binding != null && (!binding.isConstant("value") || !binding.isConstant("name"))) {
            return;
        } else if (Placeholders.standIn(name)) {
            leaveOut(argument, "its name comes from the application's properties");
        } else if (!SpringTypes.isMap(type) && !SpringTypes.is(type, "HttpHeaders")) {
            Type values = SpringTypes.is(type, "Cookie") || SpringTypes.is(type, "HttpCookie")
                    ? LibraryTypes.scalar(Form.STRING, type.span())
                    : texts.of(type);
            Property value = new Property(
                    name,
                    ParameterDocs.describe(values, argument, defaultIn(binding)),
                    argument.isRequired(binding),
                    argument.span());
            if (place == Place.QUERY && isForm) {
                fields.putIfAbsent(name, value);
            } else {
                addParameter(place, value, texts.styleOf(type, place));
            }
        } else if (place == Place.QUERY) {
            // OpenAPI sends the members of such an object as parameters of their own, and so says "any others".
            Type any = ObjectType.of(List.of(), LibraryTypes.scalar(Form.STRING, type.span()), Meta.at(type.span()));
            addParameter(
                    place, new Property(name, ParameterDocs.describe(any, argument, null), false, argument.span()));
        }
    }

    private @Nullable String defaultIn(@Nullable AnnotationUse binding) {
        return binding != null && binding.peek("defaultValue") instanceof String text && !Placeholders.standIn(text)
                ? text
                : null;
    }

    private void addUnmarked(Argument argument) {
        JavaType type = argument.value();
        String resolver = application.binding().resolverOf(argument);
        AnnotationUse foreign = Lists.find(argument.marks().all(), Request::mayNameResolver);
        if (argument.marks().has("MatrixVariable")) {
            leaveOut(argument, "matrix variables are not read");
        } else if (resolver != null || (foreign != null && !argument.marks().has("ModelAttribute"))) {
            String cause = resolver != null
                    ? resolver
                    : "the resolver of @" + Objects.requireNonNull(foreign).name();
            application
                    .job()
                    .reportOnce(
                            Code.NOT_STATIC,
                            cause,
                            argument.span(),
                            "'" + argument.name() + "' is filled in by " + cause
                                    + ", so it was left out, here and elsewhere.",
                            "If the client sends something for it, state that with @Parameter on the method.");
        } else if (SpringTypes.isList(type) && !type.isArray()) {
            leaveOut(argument, "Spring cannot bind a collection without @RequestParam");
        } else if (texts.isSimple(type)) {
            addNamed(argument, Place.QUERY, null);
        } else if (type.declared() == null) {
            leaveOut(argument, "its class " + type.name() + " is not among the sources");
        } else {
            addMembers(new BoundMembers(texts, application).flatten(argument));
        }
    }

    /** An annotation that is neither a library's that is known, nor a constraint. */
    private static boolean mayNameResolver(AnnotationUse use) {
        return use.known() == null
                && (use.origin() == Origin.OTHER || use.origin() == Origin.DECLARED)
                && !use.own().has("Constraint")
                && !use.name().matches("ModelAttribute|ParameterObject|.*Format|Validated");
    }

    private void addMembers(List<Property> bound) {
        isMultipart |= Lists.any(bound, member -> Types.any(member.type(), Bytes::isBinary));
        for (Property member : bound) {
            members.add(member.name());
            if (isMultipart || isForm) {
                fields.putIfAbsent(member.name(), member);
            } else {
                addParameter(Place.QUERY, member);
            }
        }
    }

    /** {@code kind=ferry} and {@code kind} demand a parameter, whatever its argument says. {@code !kind} does not. */
    private void addCondition(Place place, String condition) {
        Matcher parts = CONDITION.matcher(condition);
        if (!parts.matches() || (place == Place.HEADER && Operation.isReservedHeader(parts.group(1)))) {
            return;
        }
        Parameter bound = find(place, parts.group(1));
        Type type = bound != null ? bound.type() : LibraryTypes.scalar(Form.STRING, mapping.span());
        if (parts.group(2) != null) {
            type = EnumType.constant(TextValues.parse(parts.group(2), TextValues.kindOf(type)), type.meta());
        }
        parameters.removeIf(each -> Identity.same(each, bound));
        addParameter(place, new Property(parts.group(1), type, true, mapping.span()));
    }

    private void addParameter(Place place, Property value) {
        addParameter(place, value, TextTypes.usualStyle(place));
    }

    /** Clients set the reserved headers for all their calls, and a comparison passes over them as OpenAPI does. */
    private void addParameter(Place place, Property value, Style style) {
        boolean reserved = place == Place.HEADER && Operation.isReservedHeader(value.name());
        if (find(place, value.name()) == null
                && !fields.containsKey(value.name())
                && !(reserved && application.isCompared())) {
            boolean optional = reserved && !application.options().get(CommonOptions.WHOLE_DESCRIPTION);
            parameters.add(new Parameter(place, optional ? value.withRequired(false) : value, style, false));
        }
    }

    static Parameter parameter(Place place, Property value) {
        return new Parameter(place, value, TextTypes.usualStyle(place), false);
    }

    private @Nullable Parameter find(Place place, String name) {
        application.job().checkTime();
        return Lists.find(
                parameters, each -> each.place() == place && each.name().equals(name));
    }

    private void leaveOut(Argument argument, String reason) {
        application
                .job()
                .report(
                        Code.MEMBER_SKIPPED,
                        argument.span(),
                        "'" + argument.name() + "' was left out: " + reason + ".");
    }

    /** Those under one of the mapping's paths. Each of its variables is one, whether or not the method takes it. */
    List<Parameter> parameters(PathTemplate path) {
        List<Parameter> all = new ArrayList<>();
        List<Parameter> others = new ArrayList<>(Lists.filter(parameters, each -> each.place() != Place.PATH));
        for (String name : path.variables().keySet()) {
            Parameter member = members.contains(name) ? find(Place.QUERY, name) : null;
            Parameter bound =
                    Objects.requireNonNullElse(find(Place.PATH, name), member != null ? member : anyText(name));
            others.removeIf(each -> Identity.same(each, member));
            Property value = bound.value()
                    .withType(path.restrict(name, bound.type(), application.job()))
                    .withRequired(true);
            all.add(parameter(Place.PATH, value));
        }
        return Lists.concat(all, others);
    }

    private Parameter anyText(String name) {
        Span span = mapping.span();
        return parameter(Place.PATH, new Property(name, LibraryTypes.scalar(Form.STRING, span), true, span));
    }

    @Nullable
    Body body() {
        if (fields.isEmpty()) {
            return body;
        }
        Meta meta = Meta.at(handler.span());
        List<Property> all = List.copyOf(fields.values());
        String kind = isMultipart ? "multipart/" : FORM;
        List<String> mediaTypes = mapping.consumes(kind)
                ? Lists.filter(mapping.consumes(), type -> type.startsWith(kind) || type.equals(Mapping.ANY_MEDIA))
                : List.of("multipart/form-data");
        Type form = ObjectType.of(all, null, meta);
        return new Body(
                Lists.any(all, Property::required),
                mediaTypes.stream()
                        .map(mediaType -> new Content(mediaType, form, false, meta.span()))
                        .toList(),
                meta);
    }
}
