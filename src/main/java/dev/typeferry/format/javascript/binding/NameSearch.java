package dev.typeferry.format.javascript.binding;

import dev.typeferry.format.javascript.syntax.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One search for a name through imports and re-exports. Their chains may be long or circular, so it works from a stack
 * and does not recurse.
 */
final class NameSearch {
    private sealed interface Step {}

    private record InScope(Scope scope, String name) implements Step {}

    private record InExports(Namespace namespace, String name) implements Step {}

    /** The module at a place among those behind a barrel that have the name. */
    private record BehindBarrel(Namespace barrel, String name, int place) implements Step {}

    private record Through(Namespace.Link link) implements Step {}

    private final Program program;
    private final Meaning meaning;
    private final Deque<Step> steps = new ArrayDeque<>();
    private final Set<Step> tried = new HashSet<>();
    private Resolution.@Nullable Missing failure;

    /** The last resort for a named import from JSON or CommonJS: a member of the module's one value. */
    private @Nullable Resolution memberOfAssigned;

    NameSearch(Program program, Meaning meaning) {
        this.program = program;
        this.meaning = meaning;
    }

    /** Null if no declaration or import has the name. */
    @Nullable
    Resolution inScope(Scope scope, String name) {
        return run(new InScope(scope, name));
    }

    /** Null if the namespace does not export the name. */
    @Nullable
    Resolution inExports(Namespace namespace, String name) {
        return run(new InExports(namespace, name));
    }

    @Nullable
    Resolution through(Namespace.Link link) {
        return run(new Through(link));
    }

    private @Nullable Resolution run(Step first) {
        steps.push(first);
        while (!steps.isEmpty()) {
            Step step = steps.pop();
            Symbol found = tried.add(step) ? take(step) : null;
            if (found != null && found.has(meaning)) {
                return new Resolution.Found(found, List.of());
            }
        }
        return memberOfAssigned != null ? memberOfAssigned : failure;
    }

    private @Nullable Symbol take(Step step) {
        program.job.tick();
        if (step instanceof InScope lookup) {
            return lookUp(lookup.scope(), lookup.name());
        } else if (step instanceof BehindBarrel lookup) {
            lookBehind(lookup);
            return null;
        }
        return step instanceof InExports lookup
                ? export(lookup.namespace(), lookup.name())
                : follow(((Through) step).link());
    }

    private @Nullable Symbol lookUp(Scope scope, String name) {
        Namespace.Link imported = scope.namespace.imports.get(name);
        if (imported != null) {
            steps.push(new Through(imported));
        } else if (scope.parent != null) {
            steps.push(new InScope(scope.parent, name));
        }
        return scope.namespace.locals.get(name);
    }

    /** Pushes the places where an export may come from, so that the best one is tried first. */
    private @Nullable Symbol export(Namespace namespace, String name) {
        Namespace.Link link = namespace.exports.get(name);
        Namespace.Link assigned = namespace.exports.get(Statement.ASSIGNED_EXPORT);
        if (link != null) {
            steps.push(new Through(link));
        } else if (assigned != null && name.equals(Statement.DEFAULT_EXPORT)) {
            steps.push(new Through(assigned));
        } else if (assigned != null) {
            Symbol whole = namespace.locals.get(Statement.ASSIGNED_EXPORT);
            if (whole != null && meaning == Meaning.VALUE && memberOfAssigned == null) {
                memberOfAssigned = new Resolution.Found(whole, List.of(name));
            }
            program.namespaceAt(assigned).ifPresent(target -> steps.push(new InExports(target, name)));
        } else if (!name.equals(Statement.DEFAULT_EXPORT) && !namespace.starExports.isEmpty()) {
            steps.push(new BehindBarrel(namespace, name, 0));
        }
        return link == null && namespace.exportedNames.contains(name) ? namespace.locals.get(name) : null;
    }

    private void lookBehind(BehindBarrel step) {
        if (step.place() > 0 && failure != null && failure.module() != null) {
            // The first module has the name from one that is not found, and a later namesake is another thing.
            return;
        }
        Barrels.Answer answer = program.modules.barrels.find(step.barrel(), step.name(), step.place());
        if (answer.module() != null) {
            steps.push(new BehindBarrel(step.barrel(), step.name(), step.place() + 1));
            steps.push(new InExports(answer.module(), step.name()));
        } else if (answer.notFound() != null) {
            module(answer.notFound(), List.of(step.name()));
        }
    }

    private @Nullable Symbol follow(Namespace.Link link) {
        String name = link.path().get(0);
        if (link.module() == null) {
            return followWithinFile(link);
        }
        boolean whole = name.equals(Statement.WHOLE_MODULE);
        Namespace module = module(link, whole ? List.of() : link.path()).orElse(null);
        if (module == null) {
            return null;
        } else if (!whole) {
            failure = Program.notExported("The module '" + link.module() + "'", name, link.span());
            steps.push(new InExports(module, name));
            return null;
        }
        Namespace.Link assigned = module.exports.get(Statement.ASSIGNED_EXPORT);
        if (assigned != null) {
            steps.push(new Through(assigned));
        }
        return assigned == null ? module.owner : null;
    }

    private @Nullable Symbol followWithinFile(Namespace.Link link) {
        if (link.path().size() == 1) {
            steps.push(new InScope(link.scope(), link.path().get(0)));
            return null;
        }
        Resolution target = program.resolveAlias(link, meaning);
        if (target instanceof Resolution.Missing missing) {
            failure = missing;
        }
        return target instanceof Resolution.Found found && found.members().isEmpty() ? found.symbol() : null;
    }

    private Optional<Namespace> module(Namespace.Link link, List<String> wanted) {
        String specifier = Objects.requireNonNull(link.module());
        Optional<Namespace> module = program.modules.find(specifier, link.span());
        if (module.isEmpty()) {
            failure = program.modules.missing(specifier, wanted, link.span());
        }
        return module;
    }
}
