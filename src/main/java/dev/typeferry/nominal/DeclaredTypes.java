package dev.typeferry.nominal;

import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonNull;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Answers a printer's questions about what stands behind the names of a model. */
public final class DeclaredTypes {
    private final Map<String, TypeDeclaration> byName = new HashMap<>();
    private final Job job;

    public DeclaredTypes(NominalModel model, Job job) {
        this.job = job;
        model.declarations().forEach(declaration -> byName.put(declaration.name(), declaration));
    }

    /** The declaration that a use names, if it names one. */
    public Optional<TypeDeclaration> of(Use use) {
        return Optional.ofNullable(use.form() instanceof Use.Named named ? byName.get(named.name()) : null);
    }

    /** The body of that declaration, if it is of this kind. */
    public <T extends TypeDeclaration.Body> Optional<T> bodyOf(Use use, Class<T> kind) {
        return of(use).map(TypeDeclaration::body).filter(kind::isInstance).map(kind::cast);
    }

    /** A use, and all that it stands for through wrappers and unions in place. */
    public List<Use> alternativesOf(Use use) {
        List<Use> found = new ArrayList<>(List.of(use));
        Set<Use.Form> followed = new HashSet<>(0);
        for (int i = 0; i < found.size(); i++) {
            job.tick();
            Use next = found.get(i);
            if (next.form() instanceof Use.UnionOf union) {
                found.addAll(union.members());
            } else {
                bodyOf(next, TypeDeclaration.Wrapper.class)
                        .filter(wrapper -> followed.add(next.form()))
                        .ifPresent(wrapper -> found.add(wrapper.value()));
            }
        }
        return found;
    }

    /** Whether null is among the values of a use, conditions aside. */
    public boolean admitsNull(Use use) {
        return Lists.any(
                alternativesOf(use), type -> type.nullable() || type.is(Use.Kind.ANY) || type.lists(JsonNull.NULL));
    }
}
