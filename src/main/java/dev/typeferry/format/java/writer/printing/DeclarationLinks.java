package dev.typeferry.format.java.writer.printing;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.java.writer.code.Declaration;
import dev.typeferry.format.java.writer.code.Declaration.ByKind;
import dev.typeferry.format.java.writer.code.Declaration.Component;
import dev.typeferry.format.java.writer.code.Declaration.Components;
import dev.typeferry.format.java.writer.code.Declaration.Implementation;
import dev.typeferry.format.java.writer.code.Declaration.Implementations;
import dev.typeferry.format.java.writer.code.TypeUse;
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
    private final Map<String, Declaration> byName = new HashMap<>();
    private final Map<String, List<String>> interfaces = new HashMap<>();
    private final Set<String> inUnionsOfKinds = new HashSet<>();
    private final Set<String> withVisibleTag;
    private final Set<String> withChecks;

    DeclarationLinks(List<Declaration> declarations) {
        for (Declaration declaration : declarations) {
            byName.put(declaration.name(), declaration);
            if (declaration.body() instanceof Implementations union) {
                union.records()
                        .forEach(record -> interfaces
                                .computeIfAbsent(record.name(), name -> new ArrayList<>())
                                .add(declaration.name()));
            } else if (declaration.body() instanceof ByKind union) {
                union.uses().forEach(type -> inUnionsOfKinds.add(type.name()));
            }
        }
        this.withVisibleTag = findVisibleTags(declarations);
        this.withChecks = findChecks(declarations);
    }

    Declaration.Body bodyOf(String name) {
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
    List<Component> componentsOf(String record) {
        List<Component> all = ((Components) bodyOf(record)).components();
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

    boolean isInUnionOfKinds(String name) {
        return inUnionsOfKinds.contains(name);
    }

    private @Nullable String tagOf(String union) {
        return ((Implementations) bodyOf(union)).tag();
    }

    /** A record that needs a component for its tag has it in all its interfaces, and so must their other records. */
    private Set<String> findVisibleTags(List<Declaration> declarations) {
        List<String> needed = new ArrayList<>();
        for (Declaration declaration : declarations) {
            if (declaration.body() instanceof Implementations union
                    && !Lists.all(union.records(), record -> canHideTag(record, union))) {
                needed.add(declaration.name());
            }
        }
        return Dependencies.reach(
                needed,
                name -> bodyOf(name) instanceof Implementations union
                        ? union.records().stream().map(Implementation::name).toList()
                        : interfacesOf(name));
    }

    private boolean canHideTag(Implementation record, Implementations union) {
        return record.tagIsConstant()
                && Objects.equals(union.tag(), tagOf(interfacesOf(record.name()).get(0)));
    }

    private Set<String> findChecks(List<Declaration> declarations) {
        Map<String, List<String>> users = new HashMap<>();
        Set<String> checked = new HashSet<>();
        for (Declaration declaration : declarations) {
            Stream<TypeUse> uses = declaration.body() instanceof Components record
                    ? new Components(componentsOf(declaration.name()), record.others(), record.closed()).uses()
                    : declaration.body().uses();
            uses.forEach(used -> used.traverse(type -> {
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
}
