package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the accessors of a class and its ancestors. What is overridden hands its annotations down. */
final class AccessorSearch {
    /**
     * What was found.
     *
     * @param accessors in the order of their declarations, those of ancestors first
     * @param delegates the parameters of the creators that take the whole value, with the annotations of those creators
     */
    record Found(List<Accessor> accessors, List<Accessor> delegates) {}

    private final Symbols symbols;
    private final JacksonVersion version;
    private final Visibility visibility;
    private final AnnotationSet onClass;
    private final Map<String, Accessor> bySignature = new LinkedHashMap<>();

    private AccessorSearch(Symbols symbols, JacksonVersion version, Visibility visibility, AnnotationSet onClass) {
        this.symbols = symbols;
        this.version = version;
        this.visibility = visibility;
        this.onClass = onClass;
    }

    static Found of(List<Symbols.Ancestor> ancestors, AnnotationSet onClass, Mapper mapper, Symbols symbols) {
        JavaClass declared = ancestors.get(0).declared();
        AccessorSearch search = new AccessorSearch(symbols, mapper.versionFor(declared), mapper.visibility(), onClass);
        for (int i = ancestors.size() - 1; i >= 0; i--) {
            search.addMembers(ancestors.get(i));
        }
        List<Accessor> delegates = search.addCreator(ancestors.get(0));
        symbols.job().expand(search.bySignature.size(), declared.declaration().nameSpan(), "Inheritance");
        return new Found(List.copyOf(search.bySignature.values()), delegates);
    }

    private void addMembers(Symbols.Ancestor ancestor) {
        JavaClass owner = ancestor.declared();
        Set<String> components = new HashSet<>();
        for (Variable component : owner.declaration().components()) {
            components.add(component.name());
            addComponent(component, ancestor);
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
            AnnotationSet annotations = symbols.annotations(method, owner);
            Map<String, JavaType> variables =
                    symbols.bind(method.typeParameters(), List.of(), owner, ancestor.variables());
            String access = Visibility.accessOf(method.modifiers());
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

    /** A component that Jackson does not see is still read, through the record's constructor. */
    private void addComponent(Variable component, Symbols.Ancestor ancestor) {
        boolean visible = isVisible("getterVisibility", "public") || isVisible("fieldVisibility", "private");
        Accessor getter = accessor(Accessor.Role.GETTER, component.name(), visible, component, ancestor);
        add(component.name() + "()", getter);
        if (!getter.isUsed()) {
            add("new " + component.name(), bareParameter(getter));
        }
    }

    private void addField(Variable field, Lombok lombok, Symbols.Ancestor ancestor) {
        boolean visible = !field.modifiers().has("transient") && isVisible("fieldVisibility", lombok.accessOf(field));
        Accessor own = accessor(Accessor.Role.FIELD, field.name(), visible, field, ancestor);
        add(field.name(), lombok.exposesFields() ? renamed(own, own.name(), true) : own);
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
        boolean visible = name != null && isVisible(asFlag != null ? "isGetterVisibility" : "getterVisibility", access);
        if (name != null || Accessor.isMarked(method.annotations()) || bySignature.containsKey(signature)) {
            add(signature, renamed(method, name != null ? name : method.name(), visible));
        }
    }

    private void addSetter(Accessor method, String access) {
        String name = version.impliedName(method.name(), "set");
        if (name != null || Accessor.isMarked(method.annotations())) {
            boolean visible = name != null && isVisible("setterVisibility", access);
            add(
                    method.name() + "(" + method.type().name() + ")",
                    renamed(method, name != null ? name : method.name(), visible));
        }
    }

    /** Adds the parameters that stand for members, and gives those that stand for the whole value. */
    private List<Accessor> addCreator(Symbols.Ancestor own) {
        Creators creators = new Creators(own.declared(), symbols, this::hasMember);
        List<Accessor> delegates = creators.delegating().stream()
                .map(creator -> parameters(creator, own).get(0).withAnnotations(creator.annotations()))
                .toList();
        Creators.Creator creator = creators.explicit();
        if (creator == null) {
            boolean seesAll = version == JacksonVersion.TWO
                    && visibility == Visibility.JACKSON
                    && onClass.choice("JsonAutoDetect", "creatorVisibility").isEmpty();
            creator = creators.implicit(version, access -> seesAll || isVisible("creatorVisibility", access));
        }
        if (creator != null) {
            parameters(creator, own).forEach(parameter -> add("new " + parameter.name(), parameter));
        }
        return delegates;
    }

    private boolean hasMember(String name) {
        symbols.job().checkTime();
        return !Lists.any(
                        List.copyOf(bySignature.values()),
                        accessor -> accessor.annotations().isOn("JsonValue"))
                && bySignature.values().stream()
                        .anyMatch(accessor -> accessor.isUsed()
                                && (accessor.name().equals(name)
                                        || accessor.explicitName().equals(name)));
    }

    private List<Accessor> parameters(Creators.Creator creator, Symbols.Ancestor own) {
        Method method = creator.method();
        Symbols.Ancestor scope = method == null
                ? own
                : new Symbols.Ancestor(
                        own.declared(),
                        symbols.bind(method.typeParameters(), List.of(), own.declared(), own.variables()));
        AnnotationUse naming = creator.annotations().find("ConstructorProperties");
        List<String> names = naming == null ? List.of() : naming.texts("value");
        List<Accessor> parameters = new ArrayList<>();
        for (Variable variable : creator.parameters()) {
            String name = parameters.size() < names.size() ? names.get(parameters.size()) : variable.name();
            Accessor written = accessor(Accessor.Role.PARAMETER, name, true, variable, scope);
            parameters.add(method == null ? bareParameter(written) : written);
        }
        return parameters;
    }

    /** The parameter that the compiler or Lombok makes for a component or a field, which keeps its annotations. */
    private static Accessor bareParameter(Accessor of) {
        return new Accessor(
                Accessor.Role.PARAMETER, of.name(), true, of.type(), AnnotationSet.NONE, of.source(), of.owner());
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
        AnnotationSet annotations = symbols.annotations(source, in.declared());
        return new Accessor(role, name, visible, type, annotations, source, in.declared());
    }

    private static Accessor made(Accessor.Role role, Lombok.Made made, Accessor field) {
        return new Accessor(role, made.name(), true, field.type(), made.annotations(), field.source(), field.owner());
    }

    private static Accessor renamed(Accessor of, String name, boolean visible) {
        return new Accessor(of.role(), name, visible, of.type(), of.annotations(), of.source(), of.owner());
    }

    private boolean isVisible(String element, String access) {
        return visibility.sees(element, access, onClass);
    }
}
