package dev.typeferry.format.graphql.documents;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Words;
import graphql.language.AstPrinter;
import graphql.language.Definition;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.OperationDefinition;
import graphql.language.Selection;
import graphql.language.SelectionSet;
import graphql.language.SelectionSetContainer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The operations and fragments to convert: those of the inputs, and the fragments that they need. Their names are distinct,
 * no fragment contains itself, and none stands for more than the limits allow, so that later walks may follow every spread.
 */
final class Executables {
    private static final Code ANONYMOUS = Code.note("anonymous-operation", Severity.INFO);

    /** How many fields a selection stands for, and how deep it nests, with its fragments in place. */
    private record Size(long fields, int depth) {}

    private final Map<String, List<FragmentDefinition>> available;
    private final boolean dedupesSuffix;
    private final DocumentParser parser;
    private final Job job;
    private final Set<Executable> all = new LinkedHashSet<>();
    private final Map<String, Executable> operations = new HashMap<>();
    private final Map<String, Executable> fragments = new HashMap<>();
    private final Map<Executable, Size> sizes = new HashMap<>();
    private final Map<Executable, Set<Executable>> spreads = new HashMap<>();
    private final List<Executable> path = new ArrayList<>();
    private int anonymous;

    Executables(DocumentFiles files, boolean dedupesSuffix, DocumentParser parser, Job job) {
        this.available = files.fragments;
        this.dedupesSuffix = dedupesSuffix;
        this.parser = parser;
        this.job = job;
        for (Definition<?> definition : files.wanted) {
            if (definition instanceof OperationDefinition operation) {
                add(operation);
            } else {
                fragment(((FragmentDefinition) definition).getName());
            }
        }
        long largest = 0;
        for (Executable each : List.copyOf(all)) {
            long fields = size(each, 0).fields();
            // They are checked one at a time, so only the largest counts.
            job.expand(Math.max(0, fields - largest), each.span(), "The fragments in " + each.label());
            largest = Math.max(largest, fields);
        }
    }

    List<Executable> all() {
        return List.copyOf(all);
    }

    /** The fragment with a name, if any file has one. */
    @Nullable
    Executable fragment(String name) {
        List<FragmentDefinition> namesakes = available.get(name);
        if (namesakes == null || fragments.containsKey(name)) {
            return fragments.get(name);
        }
        FragmentDefinition first = namesakes.get(0);
        Executable fragment = executable(Executable.FRAGMENT, name, first);
        for (FragmentDefinition other : namesakes.subList(1, namesakes.size())) {
            if (!AstPrinter.printAstCompact(other).equals(AstPrinter.printAstCompact(first))) {
                throw repeated(fragment, other);
            }
        }
        fragments.put(name, fragment);
        all.add(fragment);
        return fragment;
    }

    Set<String> fragmentNames() {
        return available.keySet();
    }

    /** It, and then each fragment that it needs. */
    Set<Executable> withFragments(Executable first) {
        Set<Executable> found = new LinkedHashSet<>();
        addWithFragments(first, found);
        return found;
    }

    private void addWithFragments(Executable next, Set<Executable> found) {
        job.tick();
        if (found.add(next)) {
            spreads.getOrDefault(next, Set.of()).forEach(fragment -> addWithFragments(fragment, found));
        }
    }

    private void add(OperationDefinition node) {
        Executable operation = executable(
                node.getOperation().name().toLowerCase(Locale.ROOT),
                node.getName() == null ? "Unnamed_" + ++anonymous + "_" : node.getName(),
                node);
        Executable namesake = operations.putIfAbsent(operation.name(), operation);
        if (namesake != null) {
            throw repeated(namesake, node);
        } else if (node.getName() == null) {
            job.report(
                    ANONYMOUS,
                    parser.span(node),
                    "This " + operation.keyword() + " has no name, so its type is " + operation.typeName() + ".",
                    "Name it, or the number may change when another is added.");
        }
        all.add(operation);
    }

    private Executable executable(String keyword, String name, Definition<?> node) {
        boolean hasSuffix = dedupesSuffix && name.toLowerCase(Locale.ROOT).endsWith(keyword);
        return new Executable(keyword, name, hasSuffix ? "" : Words.capitalize(keyword), node, parser.extent(node));
    }

    private Refusal repeated(Executable first, Definition<?> second) {
        return job.refusal(
                DocumentRules.INVALID_QUERY,
                parser.span(second),
                "There is already a %s, on line %d of %s."
                        .formatted(
                                first.label(),
                                first.span().startPosition().line(),
                                first.span().source()),
                "Rename one of them.");
    }

    private Size size(Executable definition, int depth) {
        Size size = sizes.get(definition);
        if (size == null) {
            path.add(definition);
            size = size(definition.selections(), depth);
            path.remove(path.size() - 1);
            sizes.put(definition, size);
        }
        job.checkDepth(depth + size.depth(), definition.span());
        return size;
    }

    private Size size(SelectionSet set, int depth) {
        job.checkDepth(depth, parser.span(set));
        Set<Executable> spread = new HashSet<>();
        long fields = 0;
        int deepest = 0;
        for (Selection<?> selection : set.getSelections()) {
            job.tick();
            Size inner = new Size(0, 0);
            if (selection instanceof FragmentSpread use) {
                Executable fragment = follow(use);
                inner = fragment != null && spread.add(fragment) ? size(fragment, depth + 1) : inner;
            } else if (selection instanceof SelectionSetContainer<?> parent && parent.getSelectionSet() != null) {
                inner = size(parent.getSelectionSet(), depth + 1);
            }
            fields = Math.min(fields + inner.fields() + 1, Long.MAX_VALUE / 4);
            deepest = Math.max(deepest, inner.depth());
        }
        return new Size(fields, deepest + 1);
    }

    private @Nullable Executable follow(FragmentSpread use) {
        Executable fragment = fragment(use.getName());
        if (fragment != null && path.contains(fragment)) {
            List<String> through = path.stream()
                    .skip(path.indexOf(fragment) + 1L)
                    .map(Executable::name)
                    .toList();
            throw job.refusal(
                    DocumentRules.INVALID_QUERY,
                    parser.span(use),
                    "The " + fragment.label() + " contains itself"
                            + (through.isEmpty() ? "." : ", through " + String.join(" and ", through) + "."),
                    "Fragments cannot form a cycle. Write out the levels that you need.");
        } else if (fragment != null) {
            spreads.computeIfAbsent(path.get(path.size() - 1), unused -> new LinkedHashSet<>())
                    .add(fragment);
        }
        return fragment;
    }
}
