package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.jackson.EnumValues;
import dev.typeferry.format.java.jackson.JacksonVersion;
import dev.typeferry.format.java.reader.LibraryEnums;
import dev.typeferry.format.java.reader.LibraryTypes;
import dev.typeferry.format.java.reader.LibraryTypes.Form;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Operation.Place;
import dev.typeferry.model.Operation.Style;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values of a type in a path, a query, a header or a form. Spring converts those itself, without Jackson. */
record TextTypes(Handler handler, Application application) {
    private static final Set<String> FACTORIES = Set.of("of", "valueOf", "from");

    /** Whether Spring takes a type for one value, or a list of such, rather than for an object with members. */
    boolean isSimple(JavaType type) {
        JavaType item = SpringTypes.isList(type) ? type.argument(0) : type;
        Form form = LibraryTypes.formOf(item);
        JavaClass declared = item.declared();
        return declared != null ? declared.is(Kind.ENUM) : form != null && !form.isContainer();
    }

    /** Whether Spring can make a value of a class from one text. */
    boolean isConvertible(JavaType type) {
        JavaClass declared = type.declared();
        return application.binding().converterOf(type) != null || (declared != null && hasFactory(declared));
    }

    Type of(JavaType type) {
        JavaClass declared = type.declared();
        if (SpringTypes.isList(type)) {
            return application.graph().constrain(ArrayType.of(of(type.argument(0)), Meta.at(type.span())), type);
        }
        return application.graph().constrain(declared == null ? ofLibrary(type) : ofClass(type, declared), type);
    }

    private Type ofLibrary(JavaType type) {
        Form form = LibraryTypes.formOf(type);
        String converter = application.binding().converterOf(type);
        if (converter != null && form != Form.STRING) {
            return unknown(type, converter);
        } else if (form == null) {
            return SpringTypes.isBinary(type)
                    ? Payloads.binary(type.span())
                    : application.graph().json(type, handler.owner());
        } else if (form == Form.ENUM) {
            return listOf(LibraryEnums.texts(type, JacksonVersion.TWO), type);
        }
        Type scalar = LibraryTypes.scalar(form.isTime() ? timeForm(type, form) : form, type.span());
        return scalar instanceof AnyType || form == Form.BASE64 ? anyText(type) : scalar;
    }

    private static Form timeForm(JavaType type, Form own) {
        AnnotationUse format = type.annotations().findAny(Set.of("DateTimeFormat"));
        if (format == null) {
            return own;
        }
        String pattern = format.text("pattern");
        return pattern.equals("yyyy-MM-dd") || format.choice("iso").equals("DATE")
                ? Form.DATE
                : pattern.isEmpty() ? own : Form.STRING;
    }

    private Type ofClass(JavaType type, JavaClass declared) {
        String converter = application.binding().converterOf(type);
        boolean edited = application.binding().hasEditor(type, handler.controller());
        if (declared.is(Kind.ENUM) && travelsByText(declared) && (edited || converter != null)) {
            return ofEnum(type, declared, application.graph().valuesOf(type)::textOf);
        } else if (converter != null || edited) {
            return unknown(type, Objects.toString(converter, "an @InitBinder method"));
        } else if (declared.is(Kind.ENUM)) {
            return ofEnum(
                    type, declared, i -> declared.contents().constants().get(i).name());
        }
        return hasFactory(declared) ? ofWrapper(type, declared) : unknown(type, "a converter");
    }

    /** A client sends such an enum's {@code toString()}, which is then what the server's editor must read. */
    private boolean travelsByText(JavaClass enumeration) {
        return application.symbols().classes().lineage(enumeration).stream()
                .skip(1)
                .anyMatch(TextTypes::hasFactory);
    }

    /** The enum itself where its texts are its JSON, and else a list of its own. */
    private Type ofEnum(JavaType type, JavaClass declared, Function<Integer, @Nullable String> textOf) {
        EnumValues json = application.graph().valuesOf(type);
        List<String> texts = new ArrayList<>();
        boolean same = true;
        for (int i = 0; i < declared.contents().constants().size(); i++) {
            String text = textOf.apply(i);
            if (text == null) {
                return unknown(type, "its own code");
            }
            texts.add(text);
            JsonValue value = json.of(i);
            same &= value != null && text.equals(value.asText());
        }
        application.job().expand(texts.size(), type.span(), "Enums in parameters");
        return same ? application.graph().json(bare(type), handler.owner()) : listOf(texts, type);
    }

    /** A class that is made from one text is taken to hold that text, or the items between its commas. */
    private Type ofWrapper(JavaType type, JavaClass declared) {
        if (application.graph().introspect(type).value() != null) {
            return application.graph().json(bare(type), handler.owner());
        }
        List<Argument> members = BoundMembers.of(type, application);
        JavaType only =
                declared.is(Kind.RECORD) && members.size() == 1 ? members.get(0).type() : null;
        return only != null && isSimple(only) ? of(only) : anyText(type);
    }

    /** How a value travels. A class around a list is one text, with commas unless its {@code toString()} has another separator. */
    Style styleOf(JavaType type, Place place) {
        JavaClass declared = type.declared();
        Style usual = usualStyle(place);
        if (declared == null
                || !usual.explode()
                || !hasFactory(declared)
                || !Lists.any(BoundMembers.of(type, application), member -> SpringTypes.isList(member.type()))) {
            return usual;
        }
        Method spelling = declared.method("toString");
        String code = spelling == null ? "" : spelling.block().text();
        return new Style(
                code.contains("\"|\"") ? "pipeDelimited" : code.contains("\" \"") ? "spaceDelimited" : "form", false);
    }

    static Style usualStyle(Place place) {
        return place == Place.QUERY || place == Place.COOKIE ? Style.FORM : new Style("simple", false);
    }

    private static boolean hasFactory(JavaClass declared) {
        List<Method> factories = Lists.filter(
                declared.contents().methods(),
                method -> method.modifiers().has("static") && FACTORIES.contains(method.name()));
        return isOneText(declared.declaration().components())
                || Lists.any(
                        Lists.concat(factories, declared.contents().constructors()),
                        method -> isOneText(method.parameters()));
    }

    private static boolean isOneText(List<Variable> parameters) {
        return parameters.size() == 1 && parameters.get(0).type().name().matches("(?:java\\.lang\\.)?String");
    }

    private Type unknown(JavaType type, String reader) {
        application
                .job()
                .reportOnce(
                        Code.NOT_STATIC,
                        type.name(),
                        type.span(),
                        "In a parameter, " + type.simpleName() + " is read by " + reader + ", so any text is accepted.",
                        null);
        return anyText(type);
    }

    private static JavaType bare(JavaType type) {
        return new JavaType(
                type.name(), type.declared(), type.arguments(), AnnotationSet.NONE, type.span(), type.size());
    }

    private static Type anyText(JavaType type) {
        return LibraryTypes.scalar(Form.STRING, type.span());
    }

    private static Type listOf(List<String> texts, JavaType type) {
        return EnumType.of(
                texts.stream()
                        .map(text -> EnumType.Member.of(JsonString.of(text)))
                        .toList(),
                Meta.at(type.span()));
    }
}
