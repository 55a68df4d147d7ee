package dev.typeferry.format.java.symbols;

import dev.typeferry.format.java.syntax.Expression;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An annotation where it stands, with the values of its elements. One that cannot be worked out is reported. */
public final class AnnotationUse {
    /** The value of an element, with the class in which its names are looked up. */
    record Element(Expression value, JavaClass scope) {}

    private static final Pattern PACKAGE = Pattern.compile("(?:[^\\p{Lu}.][^.]*+\\.)*+");

    private final Expression.Annotation syntax;
    private final JavaClass scope;
    private final Symbols symbols;
    private final Classes.Found type;
    private final String name;
    private final KnownAnnotations.@Nullable Entry known;
    private final Origin origin;
    private final Map<String, Element> overrides;

    AnnotationUse(Expression.Annotation syntax, JavaClass scope, Symbols symbols) {
        this(syntax, scope, symbols, Map.of());
    }

    private AnnotationUse(
            Expression.Annotation syntax, JavaClass scope, Symbols symbols, Map<String, Element> overrides) {
        this.syntax = syntax;
        this.scope = scope;
        this.symbols = symbols;
        this.overrides = overrides;
        this.type = symbols.classes().resolve(syntax.name(), scope);
        this.name = type.name().substring(type.name().lastIndexOf('.') + 1);
        this.known = type.declared() == null || Origin.of(type.name()).isApplied() ? entry() : null;
        this.origin = known != null ? known.origin() : unlistedOrigin();
    }

    private KnownAnnotations.@Nullable Entry entry() {
        // In a pasted class, @URL has been taken for java.net.URL.
        boolean mistaken = type.name().startsWith("java.util.") || type.name().startsWith("java.net.");
        String qualified = mistaken ? syntax.name() : type.name();
        Matcher head = PACKAGE.matcher(qualified);
        int end = head.lookingAt() ? head.end() : 0;
        return end == 0
                ? KnownAnnotations.guess(qualified, scope.unit().wildcards())
                : KnownAnnotations.find(qualified.substring(0, end - 1), qualified.substring(end));
    }

    /** Behind wildcards, it is taken to be of a library that they import, since that makes the best report. */
    private Origin unlistedOrigin() {
        if (type.declared() != null) {
            return Origin.DECLARED;
        } else if (!Character.isUpperCase(type.name().charAt(0))) {
            return Origin.of(type.name());
        }
        List<Origin> imported =
                scope.unit().wildcards().stream().map(Origin::of).toList();
        if (imported.contains(Origin.BINDER)) {
            return Origin.BINDER;
        } else if (name.startsWith("Json")) {
            return Origin.JACKSON;
        }
        return imported.contains(Origin.CONSTRAINT) ? Origin.CONSTRAINT : Origin.OTHER;
    }

    /** The same annotation, with other values for some elements. */
    AnnotationUse overriddenBy(Map<String, Element> elements) {
        return elements.isEmpty() ? this : new AnnotationUse(syntax, scope, symbols, elements);
    }

    /** Its entry on the list of known annotations. */
    public KnownAnnotations.@Nullable Entry known() {
        return known;
    }

    /** The names of the elements that are written. */
    public Set<String> elements() {
        return syntax.elements().keySet();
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
        return origin.isApplied();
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

    /** If it is a constraint of which one part must hold, those parts, each with what it is composed of. */
    public List<AnnotationSet> alternatives() {
        return Bundles.alternatives(this, symbols);
    }

    public boolean has(String element) {
        return !items(element).isEmpty();
    }

    /** An element's value, or null. Nothing is reported, so this is for what only documents. */
    public @Nullable Object peek(String element) {
        List<Expression> items = items(element);
        return items.isEmpty() ? null : symbols.constants().evaluate(items.get(0), scopeOf(element));
    }

    /** Whether all the values of an element can be worked out. */
    public boolean isConstant(String element) {
        return Lists.all(items(element), item -> symbols.constants().evaluate(item, scopeOf(element)) != null);
    }

    /** An element's value; null if it is absent or cannot be worked out. */
    public @Nullable Object value(String element) {
        List<Object> values = values(element);
        return values.isEmpty() ? null : values.get(0);
    }

    private List<Object> values(String element) {
        List<Object> values = new ArrayList<>(1);
        for (Expression item : items(element)) {
            Object value = symbols.constants().evaluate(item, scopeOf(element));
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

    /** The value of an element that the annotation's own class declares. */
    @Nullable
    Element elementOrDefault(Method element, JavaClass declared) {
        Element given = element(element.name());
        Expression byDefault = element.body().returned();
        return given != null || byDefault == null ? given : new Element(byDefault, declared);
    }

    private @Nullable Element element(String element) {
        Expression written = syntax.elements().get(element);
        return overrides.getOrDefault(element, written == null ? null : new Element(written, scope));
    }

    private JavaClass scopeOf(String element) {
        Element overriding = overrides.get(element);
        return overriding == null ? scope : overriding.scope();
    }

    private List<Expression> items(String element) {
        Element found = element(element);
        Expression value = found == null ? null : found.value();
        return value == null ? List.of() : value instanceof Expression.Values values ? values.items() : List.of(value);
    }
}
