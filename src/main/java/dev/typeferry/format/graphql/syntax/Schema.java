package dev.typeferry.format.graphql.syntax;

import java.util.Arrays;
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

    /** Whether its SDL has to name its roots, because the names of the types would tell of others. */
    public boolean hasSchemaBlock() {
        return !roots.isEmpty()
                && Arrays.stream(Operation.values()).anyMatch(operation -> {
                    TypeRef root = roots.get(operation);
                    String name = operation.defaultTypeName();
                    return root == null
                            ? is(name, Declaration.Kind.OBJECT)
                            : !root.name().equals(name);
                });
    }

    public void replaceTypes(UnaryOperator<Declaration> change) {
        types.replaceAll((name, type) -> change.apply(type));
    }
}
