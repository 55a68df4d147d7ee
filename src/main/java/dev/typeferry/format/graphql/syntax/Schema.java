package dev.typeferry.format.graphql.syntax;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The declarations of a schema, in their order: what is parsed, and what is printed. */
public final class Schema {
    private final Map<String, Declaration> types = new LinkedHashMap<>();
    private final Map<String, DirectiveDeclaration> directives = new LinkedHashMap<>();
    private final Map<Operation, TypeRef> roots = new EnumMap<>(Operation.class);

    public Map<String, Declaration> types() {
        return types;
    }

    public Map<String, DirectiveDeclaration> directives() {
        return directives;
    }

    public Map<Operation, TypeRef> roots() {
        return roots;
    }

    /** The type with a name that is known to be declared. */
    public Declaration get(String name) {
        return Objects.requireNonNull(types.get(name), name);
    }

    public void put(Declaration type) {
        types.put(type.name(), type);
    }

    /** Whether a type is declared, and of this kind. */
    public boolean is(String name, Declaration.Kind kind) {
        Declaration type = types.get(name);
        return type != null && type.kind() == kind;
    }

    public void replaceTypes(UnaryOperator<Declaration> change) {
        types.replaceAll((name, type) -> change.apply(type));
    }
}
