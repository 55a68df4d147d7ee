package dev.typeferry.format.java.writer.printing;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.java.writer.code.JavaTypes;
import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.nominal.TypeDeclaration;
import dev.typeferry.nominal.TypeDeclaration.Enumeration;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.nominal.TypeDeclaration.KindUnion;
import dev.typeferry.nominal.TypeDeclaration.ObjectUnion;
import dev.typeferry.nominal.TypeDeclaration.Struct;
import dev.typeferry.nominal.TypeDeclaration.Variant;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the text of one declaration depends on in the others. */
final class DeclarationLinks {
    private final JavaTypes types;
    private final Set<String> otherTypes;
    private final Map<String, TypeDeclaration> byName = new HashMap<>();
    private final Map<String, List<String>> interfaces = new HashMap<>();
    private final Set<String> withVisibleTag;
    private final Set<String> withChecks;

    /** @param otherTypes the names of the types that the output has beside the declarations */
    DeclarationLinks(List<TypeDeclaration> declarations, Set<String> otherTypes, JavaTypes types) {
        this.types = types;
        this.otherTypes = otherTypes;
        for (TypeDeclaration declaration : declarations) {
            byName.put(declaration.name(), declaration);
            if (declaration.body() instanceof ObjectUnion union) {
                union.variants()
                        .forEach(record -> interfaces
                                .computeIfAbsent(record.name(), name -> new ArrayList<>())
                                .add(declaration.name()));
            }
        }
        this.withVisibleTag = findVisibleTags(declarations);
        this.withChecks = findChecks(declarations);
    }

    JavaTypes types() {
        return types;
    }

    boolean declares(String name) {
        return byName.containsKey(name) || isOtherType(name);
    }

    boolean isOtherType(String name) {
        return otherTypes.contains(name);
    }

    /** The enum that a type is; null for any other type. */
    @Nullable
    Enumeration enumOf(TypeUse type) {
        TypeDeclaration declaration = type.declared() ? byName.get(type.name()) : null;
        return declaration != null && declaration.body() instanceof Enumeration listed ? listed : null;
    }

    /** Whether Jackson reads a record through its builder, which alone tells absent from null. */
    boolean isReadByBuilder(String record) {
        return Lists.any(componentsOf(record), types::isExact);
    }

    boolean hasBuilder(String name) {
        return bodyOf(name) instanceof Struct struct
                && JavaTypes.fitsRecord(struct)
                && (isReadByBuilder(name)
                        || Lists.filter(struct.fields(), field -> !field.required())
                                        .size()
                                >= types.style().builderFrom());
    }

    boolean inheritsTypeInfo(String name) {
        return Lists.any(interfacesOf(name), union -> !isReadByTrial(union) || inheritsTypeInfo(union));
    }

    boolean isReadByTrial(String name) {
        return bodyOf(name) instanceof ObjectUnion union && union.byTrial();
    }

    TypeDeclaration.Body bodyOf(String name) {
        return Objects.requireNonNull(byName.get(name)).body();
    }

    List<String> interfacesOf(String record) {
        return interfaces.getOrDefault(record, List.of());
    }

    /** Whether an interface's records hold their tag themselves. Otherwise Jackson reads and writes it for them. */
    boolean hasVisibleTag(String interfaceOrRecord) {
        return withVisibleTag.contains(interfaceOrRecord);
    }

    /** The components of a record, without a tag that Jackson takes care of. */
    List<Field> componentsOf(String record) {
        List<Field> all = ((Struct) bodyOf(record)).fields();
        if (interfacesOf(record).isEmpty() || hasVisibleTag(record)) {
            return all;
        }
        String tag = tagOf(interfacesOf(record).get(0));
        return Lists.filter(all, component -> !component.jsonName().equals(tag));
    }

    /** Whether the validator has anything to check inside a value of a declared type. */
    boolean hasChecks(String name) {
        return withChecks.contains(name);
    }

    /** The same for any type. */
    boolean isChecked(TypeUse type) {
        return !type.checks().isEmpty()
                || (type.declared() && hasChecks(type.name()))
                || Lists.any(type.arguments(), this::isChecked);
    }

    private @Nullable String tagOf(String union) {
        return ((ObjectUnion) bodyOf(union)).tag();
    }

    /** A record that needs a component for its tag has it in all its interfaces, and so must their other records. */
    private Set<String> findVisibleTags(List<TypeDeclaration> declarations) {
        List<String> needed = new ArrayList<>();
        for (TypeDeclaration declaration : declarations) {
            if (declaration.body() instanceof ObjectUnion union
                    && !Lists.all(union.variants(), record -> canHideTag(record, union))) {
                needed.add(declaration.name());
            }
        }
        return Dependencies.reach(
                needed,
                name -> bodyOf(name) instanceof ObjectUnion union
                        ? union.variants().stream().map(Variant::name).toList()
                        : interfacesOf(name));
    }

    private boolean canHideTag(Variant record, ObjectUnion union) {
        return record.role() == Variant.Role.CONSTANT_TAG
                && Objects.equals(union.tag(), tagOf(interfacesOf(record.name()).get(0)));
    }

    private Set<String> findChecks(List<TypeDeclaration> declarations) {
        Map<String, List<String>> users = new HashMap<>();
        Set<String> checked = new HashSet<>();
        for (TypeDeclaration declaration : declarations) {
            typesIn(declaration)
                    .forEach(used -> used.traverse(type -> {
                        if (!type.checks().isEmpty()) {
                            checked.add(declaration.name());
                        } else if (type.declared()) {
                            users.computeIfAbsent(type.name(), name -> new ArrayList<>())
                                    .add(declaration.name());
                        }
                    }));
        }
        return Dependencies.reach(checked, name -> users.getOrDefault(name, List.of()));
    }

    /** The types that the values of a declaration hold, or may be. */
    private Stream<TypeUse> typesIn(TypeDeclaration declaration) {
        TypeDeclaration.Body body = declaration.body();
        if (body instanceof Struct struct) {
            return Stream.concat(componentsOf(declaration.name()).stream(), Stream.ofNullable(struct.others()))
                    .map(types::of);
        } else if (body instanceof ObjectUnion union) {
            return union.variants().stream().map(variant -> TypeUse.declared(variant.name()));
        } else if (body instanceof KindUnion union) {
            return union.values().values().stream().map(types::of);
        }
        return body instanceof TypeDeclaration.Wrapper wrapper ? Stream.of(types.of(wrapper.value())) : Stream.empty();
    }
}
