package dev.typeferry.format.javascript.binding;

import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of a module, of a namespace with all its blocks, or of the global scope. */
final class Namespace {
    /** An import or export. It leads to a name in another module or, if the module is null, in its own scope. */
    record Link(@Nullable String module, List<String> path, Scope scope, Span span) {}

    final Symbol owner;
    final Map<String, Symbol> locals = new LinkedHashMap<>();
    final Map<String, Link> imports = new HashMap<>();
    final Map<String, Link> exports = new HashMap<>();
    final List<Link> starExports = new ArrayList<>();

    /** The names of exported declarations and of export links, in the order of the source. */
    final Set<String> exportedNames = new LinkedHashSet<>();

    /** The file whose top level this is, if it is a module's. */
    @Nullable
    Source file;

    Namespace(Symbol owner) {
        this.owner = owner;
    }

    /** The namespace of a module, or the global one. */
    static Namespace outermost(String name) {
        return new Symbol(name, null, Span.NONE).openNamespace();
    }

    Symbol local(String name, Span span) {
        return locals.computeIfAbsent(name, unused -> new Symbol(name, owner, span));
    }
}
