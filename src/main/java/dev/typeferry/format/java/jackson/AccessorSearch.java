package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.Member.Modifiers;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.text.Lists;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the accessors of a class and its ancestors. What is overridden hands its annotations down. */
final class AccessorSearch {
    private static final List<String> ACCESS = List.of("private", "package", "protected", "public");
    private static final List<String> SPECIAL = List.of("JsonValue", "JsonAnyGetter", "JsonAnySetter");

    private final Symbols symbols;
    private final JacksonVersion version;
    private final AnnotationSet onClass;
    private final Map<String, Accessor> bySignature = new LinkedHashMap<>();

    private AccessorSearch(Symbols symbols, JacksonVersion version, AnnotationSet onClass) {
        this.symbols = symbols;
        this.version = version;
        this.onClass = onClass;
    }

    /** The accessors in the order of their declarations, those of ancestors first. */
    static List<Accessor> of(
            List<Symbols.Ancestor> ancestors, AnnotationSet onClass, JacksonVersion version, Symbols symbols) {
        AccessorSearch search = new AccessorSearch(symbols, version, onClass);
        for (int i = ancestors.size() - 1; i >= 0; i--) {
            search.addMembers(ancestors.get(i));
        }
        search.addCreators(ancestors.get(0));
        symbols.job()
                .expand(
                        search.bySignature.size(),
                        ancestors.get(0).declared().declaration().nameSpan(),
                        "Inheritance");
        return List.copyOf(search.bySignature.values());
    }

    private void addMembers(Symbols.Ancestor ancestor) {
        JavaClass owner = ancestor.declared();
        Set<String> components = new HashSet<>();
        for (Variable component : owner.declaration().components()) {
            components.add(component.name());
            add(component.name() + "()", accessor(Accessor.Role.GETTER, component.name(), true, component, ancestor));
        }
        Lombok lombok = new Lombok(owner, symbols.own(owner));
        for (Variable field : owner.contents().fields()) {
            if (!field.modifiers().has("static")) {
                addField(field, lombok, ancestor);
            }
        }
        for (Method method : owner.contents().methods()) {
            TypeName result = method.result();
            List<Variable> parameters = method.parameters();
            if (result == null || method.modifiers().has("static") || parameters.size() > 2) {
                continue;
            }
            AnnotationSet annotations = symbols.annotations(method.modifiers().annotations(), owner);
            Map<String, JavaType> variables =
                    symbols.bind(method.typeParameters(), List.of(), owner, ancestor.variables());
            String access = accessOf(method.modifiers());
            if (parameters.isEmpty() && !result.name().equals("void")) {
                JavaType type = symbols.type(result, owner, variables);
                Accessor getter =
                        new Accessor(Accessor.Role.GETTER, method.name(), true, type, annotations, method, owner);
                if (components.contains(method.name())) {
                    add(method.name() + "()", getter);
                } else {
                    addGetter(getter, access);
                }
            } else if (parameters.size() == (annotations.has("JsonAnySetter") ? 2 : 1)) {
                JavaType type =
                        symbols.type(parameters.get(parameters.size() - 1).type(), owner, variables);
                addSetter(
                        new Accessor(Accessor.Role.SETTER, method.name(), true, type, annotations, method, owner),
                        access);
            }
        }
    }

    private void addField(Variable field, Lombok lombok, Symbols.Ancestor ancestor) {
        String access = accessOf(field.modifiers());
        boolean visible = !field.modifiers().has("transient")
                && isVisible(
                        "fieldVisibility",
                        access.equals("package") && lombok.makesFieldsPublic() ? "public" : access,
                        "public");
        Accessor own = accessor(Accessor.Role.FIELD, field.name(), visible, field, ancestor);
        add(field.name(), lombok.exposes(own.annotations()) ? renamed(own, own.name(), true) : own);
        Lombok.Made getter = lombok.getter(field, own.annotations());
        if (getter != null) {
            addGetter(made(Accessor.Role.GETTER, getter, own), getter.access());
        }
        Lombok.Made setter = lombok.setter(field, own.annotations());
        if (setter != null) {
            addSetter(made(Accessor.Role.SETTER, setter, own), setter.access());
        }
    }

    /** Takes an accessor that has its method's name, and gives it the name that this implies. */
    private void addGetter(Accessor method, String access) {
        String signature = method.name() + "()";
        boolean flag = method.type().simpleName().equalsIgnoreCase("boolean")
                || method.type().simpleName().equals("AtomicBoolean");
        String asFlag = flag ? version.impliedName(method.name(), "is") : null;
        String name = asFlag != null ? asFlag : version.impliedName(method.name(), "get");
        boolean visible =
                name != null && isVisible(asFlag != null ? "isGetterVisibility" : "getterVisibility", access, "public");
        if (name != null || isMarked(method) || bySignature.containsKey(signature)) {
            add(signature, renamed(method, name != null ? name : method.name(), visible));
        }
    }

    private void addSetter(Accessor method, String access) {
        String name = version.impliedName(method.name(), "set");
        if (name != null || isMarked(method)) {
            boolean visible = name != null && isVisible("setterVisibility", access, "private");
            add(
                    method.name() + "(" + method.type().name() + ")",
                    renamed(method, name != null ? name : method.name(), visible));
        }
    }

    private void addCreators(Symbols.Ancestor own) {
        JavaClass owner = own.declared();
        List<Method> factories = Lists.filter(
                owner.contents().methods(), method -> method.modifiers().has("static"));
        for (Method creator : Lists.concat(owner.contents().constructors(), factories)) {
            boolean marked = symbols.annotations(creator.modifiers().annotations(), owner)
                    .has("JsonCreator");
            if (!marked && creator.result() != null) {
                continue;
            }
            Symbols.Ancestor scope = new Symbols.Ancestor(
                    owner, symbols.bind(creator.typeParameters(), List.of(), owner, own.variables()));
            for (Variable parameter : creator.parameters()) {
                Accessor accessor = accessor(Accessor.Role.PARAMETER, parameter.name(), true, parameter, scope);
                if (accessor.annotations().has("JsonProperty")
                        || isMarked(accessor)
                        || (marked && creator.parameters().size() > 1)) {
                    add("new " + parameter.name(), accessor);
                }
            }
        }
    }

    private void add(String signature, Accessor accessor) {
        Accessor overridden = bySignature.get(signature);
        if (overridden == null) {
            bySignature.put(signature, accessor);
            return;
        } else if (overridden.owner().is(Kind.INTERFACE)) {
            // The class's own order reads better than that of its interfaces.
            bySignature.remove(signature);
        }
        // A record's component has more to tell than the method that is written for it.
        Accessor kept = accessor.owner().equals(overridden.owner()) ? overridden : accessor;
        bySignature.put(signature, kept.withAnnotations(accessor.annotations().and(overridden.annotations())));
    }

    private Accessor accessor(Accessor.Role role, String name, boolean visible, Variable source, Symbols.Ancestor in) {
        JavaType type = symbols.type(source.type(), in.declared(), in.variables());
        AnnotationSet annotations = symbols.annotations(source.modifiers().annotations(), in.declared());
        return new Accessor(role, name, visible, type, annotations, source, in.declared());
    }

    private static Accessor made(Accessor.Role role, Lombok.Made made, Accessor field) {
        return new Accessor(role, made.name(), true, field.type(), made.annotations(), field.source(), field.owner());
    }

    private static Accessor renamed(Accessor of, String name, boolean visible) {
        return new Accessor(of.role(), name, visible, of.type(), of.annotations(), of.source(), of.owner());
    }

    private static boolean isMarked(Accessor accessor) {
        return Accessor.includes(accessor.annotations()) || Lists.any(SPECIAL, accessor.annotations()::has);
    }

    private boolean isVisible(String element, String access, String byDefault) {
        String least = switch (onClass.choice("JsonAutoDetect", element)) {
            case "ANY" -> "private";
            case "NON_PRIVATE" -> "package";
            case "PROTECTED_AND_PUBLIC" -> "protected";
            case "PUBLIC_ONLY" -> "public";
            case "NONE" -> null;
            default -> byDefault;
        };
        return least != null && Math.max(0, ACCESS.indexOf(access)) >= ACCESS.indexOf(least);
    }

    private static String accessOf(Modifiers modifiers) {
        return ACCESS.stream().filter(modifiers::has).findFirst().orElse("package");
    }
}
