package dev.typeferry.format.java.symbols;

import dev.typeferry.format.java.syntax.ClassDeclaration;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.CompilationUnit;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.text.Lists;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A class whose source is at hand. Two are the same only if they are the same object. */
public final class JavaClass {
    private final CompilationUnit unit;
    private final @Nullable JavaClass outer;
    private final ClassDeclaration declaration;
    private final Map<String, JavaClass> nested = new LinkedHashMap<>();
    private final Map<String, Variable> fields = new HashMap<>();
    private final Map<String, Method> parameterless = new HashMap<>();

    JavaClass(CompilationUnit unit, @Nullable JavaClass outer, ClassDeclaration declaration) {
        this.unit = unit;
        this.outer = outer;
        this.declaration = declaration;
        contents().classes().forEach(inner -> nested.putIfAbsent(inner.name(), new JavaClass(unit, this, inner)));
        contents().fields().forEach(field -> fields.put(field.name(), field));
        for (Method method : contents().methods()) {
            if (method.parameters().isEmpty()) {
                parameterless.put(method.name(), method);
            }
        }
    }

    public CompilationUnit unit() {
        return unit;
    }

    public @Nullable JavaClass outer() {
        return outer;
    }

    public ClassDeclaration declaration() {
        return declaration;
    }

    public ClassDeclaration.Contents contents() {
        return declaration.contents();
    }

    public String name() {
        return declaration.name();
    }

    /** Its name after those of the classes around it, such as {@code Step$Walk}. */
    public String nestedName(String separator) {
        return outer == null ? name() : outer.nestedName(separator) + separator + name();
    }

    public String qualifiedName() {
        return unit.qualify(nestedName("."));
    }

    public boolean is(Kind kind) {
        return declaration.kind() == kind;
    }

    public boolean has(String modifier) {
        return declaration.modifiers().has(modifier);
    }

    public boolean isAbstract() {
        return is(Kind.INTERFACE) || has("abstract");
    }

    public Collection<JavaClass> nested() {
        return nested.values();
    }

    @Nullable
    JavaClass nested(String name) {
        return nested.get(name);
    }

    public @Nullable Variable field(String name) {
        return fields.get(name);
    }

    /** The method with this name and no parameters. */
    public @Nullable Method method(String name) {
        return parameterless.get(name);
    }

    /** What it extends and implements, as written, the superclass first. */
    public List<TypeName> supertypes() {
        TypeName superclass = declaration.superclass();
        return superclass == null
                ? declaration.interfaces()
                : Lists.concat(List.of(superclass), declaration.interfaces());
    }
}
