package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Accessor;
import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.Mapper;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.KnownAnnotations;
import dev.typeferry.format.java.symbols.Origin;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.ClassDeclaration;
import dev.typeferry.format.java.syntax.Member;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reports the annotations, elements and values that are not among the {@link KnownAnnotations}, and those that name code. */
final class UnappliedAnnotations {
    private static final Code ALIAS = Code.loss("alias-not-accepted", Severity.INFO);

    /** The libraries whose annotations may change the JSON from any place in a class, and not only on its members. */
    private static final Set<Origin> FAR_REACHING = Set.of(Origin.JACKSON, Origin.LOMBOK, Origin.BINDER);

    private final Symbols symbols;
    private final Markers markers;
    private final Job job;

    /** Each subtype inherits its base's {@code @JsonSubTypes}, which is as long as they are many. */
    private final Set<AnnotationUse> checked = Identity.newSet();

    UnappliedAnnotations(Symbols symbols, Markers markers) {
        this.symbols = symbols;
        this.markers = markers;
        this.job = symbols.job();
    }

    void reportOnClass(Bean bean) {
        report(bean.annotations());
        BeanValidation.reportAll(bean.annotations(), "on a class", job);
        Set<Span> applied = new HashSet<>();
        Stream.concat(bean.properties().stream(), Stream.ofNullable(bean.value()))
                .forEach(member -> member.annotations().all().forEach(use -> applied.add(use.span())));
        for (Symbols.Ancestor ancestor : bean.ancestry().ancestors()) {
            JavaClass owner = ancestor.declared();
            for (Member member : membersOf(owner)) {
                AnnotationSet annotations = symbols.annotations(member, owner);
                annotations
                        .filter(use -> FAR_REACHING.contains(use.origin()))
                        .all()
                        .forEach(this::reportUnlisted);
                reportChecks(member, annotations.filter(use -> !applied.contains(use.span())), bean);
            }
        }
        reportImportedBinder(bean.declared());
    }

    /** Whether a class has annotations for another binder, which may see members that Jackson does not. */
    boolean isForOtherBinder(JavaClass declared) {
        return Stream.concat(
                        Stream.of(symbols.own(declared)),
                        membersOf(declared).stream().map(member -> symbols.annotations(member, declared)))
                .anyMatch(annotations -> Lists.any(annotations.all(), use -> use.origin() == Origin.BINDER));
    }

    private static List<Member> membersOf(JavaClass owner) {
        ClassDeclaration.Contents contents = owner.contents();
        List<Member> members = new ArrayList<>(owner.declaration().components());
        members.addAll(contents.constants());
        members.addAll(contents.fields());
        members.addAll(contents.constructors());
        contents.constructors().forEach(constructor -> members.addAll(constructor.parameters()));
        members.addAll(contents.methods());
        return members;
    }

    /** The validator also checks what is no member of the JSON, but may be made of its members. */
    private void reportChecks(Member member, AnnotationSet annotations, Bean bean) {
        if (member instanceof Method method && method.parameters().isEmpty()) {
            annotations
                    .filter(use -> (use.origin() == Origin.CONSTRAINT && !use.is("NotNull"))
                            || use.own().has("Constraint"))
                    .all()
                    .forEach(check -> job.report(
                            Code.CONSTRAINT_NOT_ENFORCED,
                            check.span(),
                            "The check in " + method.name() + "() is code, and was left out."));
        } else if (Lists.any(annotations.all(), BeanValidation::isConstraint) && isUnseenField(member, bean)) {
            BeanValidation.reportAll(annotations, "on a field that is no member", job);
        }
    }

    /** One that Jackson is told to ignore is not meant: the application fills it in. */
    private boolean isUnseenField(Member member, Bean bean) {
        job.checkTime();
        List<Accessor> named =
                Lists.filter(bean.accessors(), accessor -> accessor.name().equals(member.name()));
        return Lists.any(named, accessor -> accessor.source().span().equals(member.span()))
                && !Lists.any(named, accessor -> accessor.isUsed() || accessor.isIgnored());
    }

    /** An import of its annotations is passed over here, since they are reported where they stand. */
    private void reportImportedBinder(JavaClass declared) {
        List<String> imported = declared.unit().imported();
        Optional<String> binder = imported.stream()
                .filter(name -> Origin.of(name) == Origin.BINDER && !name.contains(".annotation"))
                .min(Comparator.naturalOrder());
        if (binder.isPresent()
                && !Lists.any(imported, name -> Origin.of(name) == Origin.JACKSON)
                && !isForOtherBinder(declared)) {
            job.report(
                    Mapper.NOT_APPLIED,
                    declared.declaration().nameSpan(),
                    declared.name() + " was read as Jackson sees it, though its file imports " + binder.get() + ".");
        }
    }

    void report(AnnotationSet annotations) {
        for (AnnotationUse use : annotations.all()) {
            reportUnlisted(use);
            if (use.is("JsonAlias")) {
                job.report(
                        ALIAS,
                        use.span(),
                        "Jackson also reads this under " + String.join(", ", use.texts("value"))
                                + ". Only the name that it writes was kept.");
            } else if (use.is("JsonDeserialize")) {
                reportClasses(use, List.of("using", "contentUsing", "keyUsing", "converter", "contentConverter"));
                reportClasses(use, List.of("as", "contentAs", "keyAs"));
            } else if (use.is("JsonSerialize")) {
                reportClasses(use, List.of("as", "contentAs", "keyUsing"));
            } else if (use.own().has("Constraint")) {
                reportComposed(use);
                for (AnnotationSet parts : use.alternatives()) {
                    parts.all().forEach(this::reportUnlisted);
                    parts.all().forEach(this::reportComposed);
                }
            }
        }
    }

    private void reportClasses(AnnotationUse use, List<String> elements) {
        for (String element : elements) {
            JavaType named = use.type(element);
            // The deserializers of java.time read what is written without them, and a HashSet is read as any set.
            if (named != null
                    && !named.simpleName().equals("None")
                    && !LibraryTypes.isTimeCode(named)
                    && !(use.is("JsonDeserialize")
                            && (LibraryTypes.has(named.name()) || use.scope().equals(named.declared())))) {
                job.report(
                        Mapper.NOT_APPLIED,
                        use.span(),
                        "'" + element + " = " + named.simpleName()
                                + "' was not applied, so Jackson may take or make other JSON than the class shows.");
            }
        }
    }

    private void reportComposed(AnnotationUse use) {
        String composition = use.own().choice("ConstraintComposition", "value");
        AnnotationUse constraint = use.own().find("Constraint");
        if (constraint != null && constraint.has("validatedBy")) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    use.span(),
                    "The check of @" + use.name() + " is code, and was left out.");
        } else if (composition.equals("ALL_FALSE")) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    use.span(),
                    "@" + use.name() + " negates its parts, and was left out.");
        }
    }

    private void reportUnlisted(AnnotationUse use) {
        if (!checked.add(use)) {
            return;
        }
        KnownAnnotations.Entry known = use.known();
        if (known != null) {
            use.elements().forEach(element -> reportElement(use, element, known));
        } else if (use.origin() == Origin.BINDER
                || Lists.any(use.own().all(), meta -> meta.origin() == Origin.BINDER)) {
            reportOnce(use, "@" + use.name() + " is for another library than Jackson, so the real JSON may differ.");
        } else if (use.origin() == Origin.CONSTRAINT) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    use.span(),
                    "This @" + use.name() + " has no counterpart in JSON Schema, and was left out.");
        } else if (use.origin() == Origin.DECLARED ? use.own().has("JacksonAnnotation") : !markers.includes(use)) {
            reportOnce(use, "@" + use.name() + " is not understood. It may change the JSON.");
        }
    }

    private void reportElement(AnnotationUse use, String element, KnownAnnotations.Entry known) {
        if (!known.hasElement(element)) {
            reportPart(use, element);
        } else {
            use.choices(element).stream()
                    .filter(value -> !known.hasValue(element, value))
                    .forEach(value -> reportPart(use, element + " = " + value));
        }
    }

    private void reportPart(AnnotationUse use, String part) {
        boolean constrains = use.origin() == Origin.SWAGGER || use.origin() == Origin.CONSTRAINT;
        job.report(
                constrains ? Code.CONSTRAINT_NOT_ENFORCED : Mapper.NOT_APPLIED,
                use.span(),
                "'" + part + "' of @" + use.name() + " is not understood, and was not applied.");
    }

    /** One that is on every member is told of once for each class. */
    private void reportOnce(AnnotationUse use, String message) {
        job.reportOnce(Mapper.NOT_APPLIED, List.of(use.scope(), use.name()), use.span(), message, null);
    }
}
