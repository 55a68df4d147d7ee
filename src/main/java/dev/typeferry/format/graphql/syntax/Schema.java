package dev.typeferry.format.graphql.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * The declarations of a schema, in their order: what is parsed, and what is printed. They are changed in place.
 *
 * @param ownDirectives those that are applied to the schema itself, such as Federation's {@code @link}
 * @param oneOfExtensions each {@code extend input X @oneOf} that was parsed. GraphQL forbids it, though its meaning is plain
 */
public record Schema(
        Map<String, Declaration> types,
        Map<String, DirectiveDeclaration> directives,
        Map<Operation, TypeRef> roots,
        List<DirectiveUse> ownDirectives,
        List<Declaration> oneOfExtensions) {
    public Schema() {
        this(
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new EnumMap<>(Operation.class),
                new ArrayList<>(),
                new ArrayList<>());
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

    /** The names that its types use, and that are neither declared nor built in. */
    public Set<String> undeclared() {
        Set<String> names = new TreeSet<>();
        for (Declaration type : types.values()) {
            for (TypeRef use : type.references()) {
                if (!types.containsKey(use.name()) && !BuiltIns.SCALARS.contains(use.name())) {
                    names.add(use.name());
                }
            }
        }
        return names;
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
