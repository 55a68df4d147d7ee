package dev.typeferry.format.java.symbols;

import dev.typeferry.format.java.syntax.ClassDeclaration.TypeParameter;
import dev.typeferry.format.java.syntax.Expression;
import dev.typeferry.format.java.syntax.Member;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.text.Job;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives the types and annotations in classes their meaning. */
public final class Symbols {
    /** A class or an ancestor of it, with what its type parameters stand for there. */
    public record Ancestor(JavaClass declared, Map<String, JavaType> variables) {}

    /**
     * A class and all that it extends.
     *
     * @param ancestors the class first, then its superclasses, then the interfaces
     * @param superclass the superclass at which the sources end, if one is named
     * @param interfaces those whose source is not at hand
     */
    public record Ancestry(
            List<Ancestor> ancestors, @Nullable JavaType superclass, List<JavaType> interfaces) {}

    private final Classes classes;
    private final Constants constants;
    private final Job job;
    private final Map<JavaClass, AnnotationSet> ownAnnotations = new HashMap<>();
    private final IdentityHashMap<Member, AnnotationSet> memberAnnotations = new IdentityHashMap<>();

    /** The function gives the value of a library's constant by a name such as {@code MediaType.ALL_VALUE}. */
    public Symbols(Classes classes, Function<String, @Nullable String> libraryConstants, Job job) {
        this.classes = classes;
        this.constants = new Constants(classes, libraryConstants, job);
        this.job = job;
    }

    public Classes classes() {
        return classes;
    }

    public Constants constants() {
        return constants;
    }

    public Job job() {
        return job;
    }

    public JavaType type(TypeName written, JavaClass scope, Map<String, JavaType> variables) {
        JavaType given = variables.get(written.name());
        if (given != null) {
            job.expand(given.size(), written.span(), "Type arguments");
            return given.annotated(annotations(written.annotations(), scope));
        }
        boolean builtIn = JavaType.isPrimitive(written.name()) || written.name().equals(TypeName.ARRAY);
        Classes.Found found =
                builtIn ? new Classes.Found(written.name(), null) : classes.resolve(written.name(), scope);
        return type(found, written, scope, variables);
    }

    private JavaType type(Classes.Found found, TypeName written, JavaClass scope, Map<String, JavaType> variables) {
        List<JavaType> arguments = new ArrayList<>(written.arguments().size());
        written.arguments().forEach(argument -> arguments.add(type(argument, scope, variables)));
        AnnotationSet annotations = annotations(written.annotations(), scope);
        return new JavaType(found.name(), found.declared(), List.of(), annotations, written.span(), 1)
                .withArguments(arguments);
    }

    /** Adds type parameters to those in scope. One that is given no argument, or {@code ?}, stands for its bound. */
    public Map<String, JavaType> bind(
            List<TypeParameter> parameters, List<JavaType> arguments, JavaClass scope, Map<String, JavaType> around) {
        if (parameters.isEmpty()) {
            return around;
        }
        Map<String, JavaType> variables = new HashMap<>(around);
        parameters.forEach(parameter -> variables.put(
                parameter.name(), JavaType.object(scope.declaration().nameSpan())));
        for (int i = 0; i < parameters.size(); i++) {
            TypeName bound = parameters.get(i).bound();
            if (i < arguments.size() && !arguments.get(i).name().equals(TypeName.OBJECT)) {
                variables.put(parameters.get(i).name(), arguments.get(i));
            } else if (bound != null) {
                variables.put(parameters.get(i).name(), type(bound, scope, variables));
            }
        }
        return variables;
    }

    public Ancestry ancestry(JavaType type) {
        List<Ancestor> ancestors = new ArrayList<>();
        List<JavaType> absent = new ArrayList<>();
        JavaType absentSuperclass = null;
        Set<JavaClass> seen = new HashSet<>();
        for (Deque<JavaType> next = new ArrayDeque<>(List.of(type)); !next.isEmpty(); ) {
            JavaType current = next.remove();
            JavaClass declared = current.declared();
            if (declared == null) {
                absent.add(current);
            } else if (seen.add(declared)) {
                job.checkDepth(current.size(), current.span());
                Ancestor ancestor = ancestor(declared, current.arguments());
                ancestors.add(ancestor);
                declared.declaration().interfaces().forEach(written -> next.add(supertype(written, ancestor)));
                TypeName superclass = declared.declaration().superclass();
                JavaType parent = superclass == null ? null : supertype(superclass, ancestor);
                if (parent != null && parent.declared() == null) {
                    absentSuperclass = parent;
                } else if (parent != null) {
                    next.addFirst(parent);
                }
            }
        }
        return new Ancestry(ancestors, absentSuperclass, absent);
    }

    private Ancestor ancestor(JavaClass declared, List<JavaType> arguments) {
        return new Ancestor(declared, bind(declared.declaration().typeParameters(), arguments, declared, Map.of()));
    }

    private JavaType supertype(TypeName written, Ancestor heir) {
        JavaClass scope = heir.declared();
        return type(classes.resolveSupertype(written.name(), scope), written, scope, heir.variables());
    }

    /** The annotations that a class itself carries. */
    public AnnotationSet own(JavaClass declared) {
        AnnotationSet known = ownAnnotations.get(declared);
        if (known == null) {
            known = annotations(declared.declaration().modifiers().annotations(), declared);
            ownAnnotations.put(declared, known);
        }
        return known;
    }

    /** The annotations of a class and then of its ancestors, as Jackson inherits them. */
    public AnnotationSet inherited(JavaClass declared) {
        List<AnnotationUse> all = new ArrayList<>();
        classes.lineage(declared).forEach(ancestor -> all.addAll(own(ancestor).all()));
        return new AnnotationSet(all);
    }

    /** The annotations of a class, of the classes around it and of its package. */
    public AnnotationSet enclosing(JavaClass declared) {
        JavaClass outer = declared.outer();
        return own(declared)
                .and(
                        outer != null
                                ? enclosing(outer)
                                : annotations(
                                        classes.packageAnnotations(
                                                declared.unit().packageName()),
                                        declared));
    }

    /** The annotations, with those that are held by a container such as {@code @Size.List} or by a bundle. */
    public AnnotationSet annotations(List<Expression.Annotation> written, JavaClass scope) {
        return written.isEmpty() ? AnnotationSet.NONE : Bundles.open(uses(written, scope), this);
    }

    /** The annotations of a member. They are asked for again by each subclass, and to report those that are not applied. */
    public AnnotationSet annotations(Member member, JavaClass owner) {
        List<Expression.Annotation> written = member.modifiers().annotations();
        return written.isEmpty()
                ? AnnotationSet.NONE
                : memberAnnotations.computeIfAbsent(member, unused -> annotations(written, owner));
    }

    List<AnnotationUse> uses(List<Expression.Annotation> written, JavaClass scope) {
        List<AnnotationUse> uses = new ArrayList<>(written.size());
        written.forEach(annotation -> uses.add(new AnnotationUse(annotation, scope, this)));
        return uses;
    }
}
