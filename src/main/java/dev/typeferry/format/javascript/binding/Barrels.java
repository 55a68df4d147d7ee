package dev.typeferry.format.javascript.binding;

import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.text.Job;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of the modules behind an {@code export *} have a name. Each barrel is walked once, and only as far as
 * the names that were asked for need, since walking it for each of its names would take quadratic time.
 */
final class Barrels {
    /** Each link of a chain of barrels has all the later ones behind it, so not all walks can be kept. */
    private static final int MOST_KEPT_NAMES = 1_000_000;

    private final Modules modules;
    private final Job job;
    private Map<Namespace, Walk> walks = new HashMap<>();
    private int keptNames;

    Barrels(Modules modules, Job job) {
        this.modules = modules;
        this.job = job;
    }

    /**
     * What stands at one place among the modules that may have a name.
     *
     * @param module null past the last of them
     * @param notFound an {@code export *} that leads nowhere, and so may have any name
     */
    record Answer(@Nullable Namespace module, Namespace.@Nullable Link notFound) {}

    Answer find(Namespace barrel, String name, int place) {
        if (keptNames > MOST_KEPT_NAMES) {
            forget();
        }
        // Loading a file may start another search of this barrel, which must not meet a step that is half done.
        Map<Namespace, Walk> kept = walks;
        Walk walk = Objects.requireNonNullElseGet(kept.remove(barrel), () -> new Walk(barrel));
        Answer answer = walk.find(name, place);
        kept.put(barrel, walk);
        return answer;
    }

    /** To be called when a module gets further exports. */
    void forget() {
        walks = new HashMap<>();
        keptNames = 0;
    }

    private final class Walk {
        private final Deque<Namespace> pending = new ArrayDeque<>();
        private final Set<Namespace> seen = new HashSet<>();
        private final Map<String, List<Namespace>> byName = new HashMap<>();

        /** The modules with {@code export =}, whose names are not listed. */
        private final List<Namespace> assigning = new ArrayList<>(0);

        private Namespace.@Nullable Link notFound;

        Walk(Namespace barrel) {
            seen.add(barrel);
            queueStars(barrel);
        }

        Answer find(String name, int place) {
            List<Namespace> listing = listing(name);
            while (listing.size() <= place && !pending.isEmpty()) {
                visit(pending.pop());
            }
            if (place < listing.size()) {
                return new Answer(listing.get(place), null);
            }
            int further = place - listing.size();
            return new Answer(further < assigning.size() ? assigning.get(further) : null, notFound);
        }

        private List<Namespace> listing(String name) {
            return byName.computeIfAbsent(name, unused -> new ArrayList<>(1));
        }

        private void visit(Namespace module) {
            job.tick();
            if (!seen.add(module)) {
                return;
            } else if (module.exports.containsKey(Statement.ASSIGNED_EXPORT)) {
                assigning.add(module);
                return;
            }
            keptNames += 1 + module.exportedNames.size();
            module.exportedNames.forEach(name -> listing(name).add(module));
            queueStars(module);
        }

        private void queueStars(Namespace module) {
            for (int i = module.starExports.size() - 1; i >= 0; i--) {
                Namespace.Link star = module.starExports.get(i);
                Optional<Namespace> target = modules.find(Objects.requireNonNull(star.module()), star.span());
                target.ifPresent(pending::push);
                notFound = target.isEmpty() ? star : notFound;
            }
        }
    }
}
