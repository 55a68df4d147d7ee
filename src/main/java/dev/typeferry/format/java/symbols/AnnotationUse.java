package dev.typeferry.format.java.symbols;

import dev.typeferry.format.java.syntax.Expression;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.text.Code;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An annotation where it stands, with the values of its elements. One that cannot be worked out is reported. */
public final class AnnotationUse {

    /** Where an annotation comes from. */
    public enum Origin {
        JACKSON,
        LOMBOK,
        VALIDATION,
        SWAGGER,
        /** It is imported by a wildcard, or needs no import. */
        UNSTATED,
        /** Its source is at hand. */
        DECLARED,
        OTHER
    }

    private static final Map<String, Origin> PACKAGES = Map.of(
            "com.fasterxml.jackson.", Origin.JACKSON,
            "tools.jackson.", Origin.JACKSON,
            "lombok.", Origin.LOMBOK,
            "jakarta.validation.", Origin.VALIDATION,
            "javax.validation.", Origin.VALIDATION,
            "org.hibernate.validator.", Origin.VALIDATION,
            "io.swagger.", Origin.SWAGGER,
            "org.eclipse.microprofile.openapi.", Origin.SWAGGER);

    private final Expression.Annotation syntax;
    private final JavaClass scope;
    private final Symbols symbols;
    private final Classes.Found type;
    private final String name;
    private final Origin origin;

    AnnotationUse(Expression.Annotation syntax, JavaClass scope, Symbols symbols) {
        this.syntax = syntax;
        this.scope = scope;
        this.symbols = symbols;
        this.type = symbols.classes().resolve(syntax.name(), scope);
        this.name = type.name().substring(type.name().lastIndexOf('.') + 1);
        this.origin = originOf(type);
    }

    private static Origin originOf(Classes.Found type) {
        for (Map.Entry<String, Origin> library : PACKAGES.entrySet()) {
            if (type.name().startsWith(library.getKey())) {
                return library.getValue();
            }
        }
        if (type.declared() != null) {
            return Origin.DECLARED;
        }
        return Character.isUpperCase(type.name().charAt(0)) ? Origin.UNSTATED : Origin.OTHER;
    }

    public String name() {
        return name;
    }

    public String qualifiedName() {
        return type.name();
    }

    public Origin origin() {
        return origin;
    }

    public JavaClass scope() {
        return scope;
    }

    public Span span() {
        return syntax.span();
    }

    /** Whether it may be a known library's annotation, rather than another of the same name. */
    public boolean isOfLibrary() {
        return origin != Origin.DECLARED && origin != Origin.OTHER;
    }

    public boolean is(String simpleName) {
        return name.equals(simpleName) && isOfLibrary();
    }

    @Nullable
    JavaClass declared() {
        return type.declared();
    }

    /** The annotations on its own declaration, if that is at hand. */
    public AnnotationSet own() {
        JavaClass declared = type.declared();
        return declared == null ? AnnotationSet.NONE : symbols.own(declared);
    }

    public boolean has(String element) {
        return !items(element).isEmpty();
    }

    /** An element's value, or null. Nothing is reported, so this is for what only documents. */
    public @Nullable Object peek(String element) {
        List<Expression> items = items(element);
        return items.isEmpty() ? null : symbols.constants().evaluate(items.get(0), scope);
    }

    /** An element's value; null if it is absent or cannot be worked out. */
    public @Nullable Object value(String element) {
        List<Object> values = values(element);
        return values.isEmpty() ? null : values.get(0);
    }

    private List<Object> values(String element) {
        List<Object> values = new ArrayList<>(1);
        for (Expression item : items(element)) {
            Object value = symbols.constants().evaluate(item, scope);
            if (value != null) {
                values.add(value);
            } else {
                symbols.job()
                        .report(
                                Code.NOT_STATIC,
                                span(),
                                "'" + element + "' of @" + name + " cannot be worked out, and was ignored.",
                                "Add the source of the class that declares the constant.");
            }
        }
        return values;
    }

    public List<String> texts(String element) {
        return values(element).stream().map(Object::toString).toList();
    }

    /** A string; empty if it is absent. */
    public String text(String element) {
        return has(element) ? String.join("", texts(element)) : "";
    }

    public boolean flag(String element, boolean byDefault) {
        return has(element) ? values(element).contains(true) : byDefault;
    }

    /** The simple name of an enum's constant or of a class; empty if it is absent. */
    public String choice(String element) {
        List<String> choices = choices(element);
        return choices.isEmpty() ? "" : choices.get(0);
    }

    public List<String> choices(String element) {
        return items(element).stream()
                .map(item -> item instanceof Expression.Name constant
                        ? constant.text()
                        : item instanceof Expression.ClassLiteral literal ? literal.name() : "?")
                .map(text -> text.substring(text.lastIndexOf('.') + 1))
                .toList();
    }

    /** The class that an element names. */
    public @Nullable JavaType type(String element) {
        return syntax.elements().get(element) instanceof Expression.ClassLiteral literal
                ? symbols.type(new TypeName(literal.name(), List.of(), List.of(), literal.span()), scope, Map.of())
                : null;
    }

    public List<AnnotationUse> annotations(String element) {
        List<AnnotationUse> nested = new ArrayList<>();
        for (Expression item : items(element)) {
            if (item instanceof Expression.Annotation annotation) {
                nested.add(new AnnotationUse(annotation, scope, symbols));
            }
        }
        return nested;
    }

    private List<Expression> items(String element) {
        Expression value = syntax.elements().get(element);
        return value == null ? List.of() : value instanceof Expression.Values values ? values.items() : List.of(value);
    }
}
