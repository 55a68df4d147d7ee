package dev.typeferry.format.javascript.binding;

import dev.typeferry.format.javascript.resolver.Specifier;
import dev.typeferry.format.javascript.syntax.Statement.Declaration;
import dev.typeferry.format.javascript.syntax.Statement.EnumDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.InterfaceDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.VariableDeclaration;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that is declared under one name in one namespace, merged. A module is a symbol too. */
public final class Symbol {
    /** A declaration, with the scope in which the names inside it are looked up. */
    public record Site(Declaration declaration, Scope scope) {}

    private final String name;
    private final @Nullable Symbol parent;
    private final Span span;
    private final List<Site> types = new ArrayList<>(1);
    private @Nullable Site value;
    private @Nullable Namespace members;
    private boolean exported;

    Symbol(String name, @Nullable Symbol parent, Span span) {
        this.span = span;
        this.name = name;
        this.parent = parent;
    }

    public String name() {
        return name;
    }

    /** The file that first declares it. */
    public Source source() {
        return span.source();
    }

    /** The installed package that declares it, such as {@code @nestjs/swagger}; null if the project does. */
    public @Nullable String packageName() {
        return Specifier.packageOf(source());
    }

    /** The file of a module, or the one that first declares the symbol. */
    public Source home() {
        return members != null && members.file != null ? members.file : source();
    }

    /** Its first declaration; unknown for a module. */
    public Span span() {
        return span;
    }

    /** The namespaces around it, from the outermost. The module is not one of them. */
    public List<String> namespaces() {
        List<String> names = new ArrayList<>();
        for (Symbol outer = parent; outer != null && outer.parent != null; outer = outer.parent) {
            names.add(outer.name);
        }
        Collections.reverse(names);
        return names;
    }

    /** Its aliases, interfaces, classes and enums. */
    public List<Site> types() {
        return types;
    }

    /** The first of its declarations as a type. */
    public Declaration type() {
        return types.get(0).declaration();
    }

    /** Its declaration as a variable, a function, a class or an enum. */
    public @Nullable Site value() {
        return value;
    }

    /** Whether the file or namespace that declares it also exports it. */
    public boolean isExported() {
        return exported;
    }

    public boolean has(Meaning meaning) {
        return switch (meaning) {
            case TYPE -> !types.isEmpty();
            case VALUE -> value != null || members != null;
            case NAMESPACE -> members != null || (!types.isEmpty() && type() instanceof EnumDeclaration);
        };
    }

    @Nullable
    Namespace members() {
        return members;
    }

    Namespace openNamespace() {
        if (members == null) {
            members = new Namespace(this);
        }
        return members;
    }

    void export() {
        exported = true;
    }

    void declare(Site site) {
        Declaration declaration = site.declaration();
        if (!(declaration instanceof VariableDeclaration)) {
            types.add(site);
        }
        boolean isValue = declaration instanceof VariableDeclaration
                || declaration instanceof EnumDeclaration
                || (declaration instanceof InterfaceDeclaration candidate && candidate.isClass());
        if (isValue && value == null) {
            value = site;
        }
    }
}
