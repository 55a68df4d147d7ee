package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Origin;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.text.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Tells what may be null. In Java every reference may, until an annotation or the user says otherwise. */
public final class Nullness {
    /** What is taken not to be null. */
    public enum NonNull {
        MARKED,
        ITEMS,
        ALL
    }

    static final Set<String> OF_JSPECIFY =
            Set.of("org.jspecify.annotations.Nullable", "org.jspecify.annotations.NonNull");

    private static final Set<String> NULLABLE = Set.of("Nullable", "CheckForNull");
    private static final Set<String> NOT_NULL = Set.of("NonNull", "Nonnull", "NotNull", "NotBlank", "NotEmpty");
    private static final Set<String> DEFAULTS =
            Set.of("NullMarked", "NullUnmarked", "NonNullFields", "NonNullApi", "NonNullByDefault");

    private final Symbols symbols;
    private final NonNull assumed;
    private final Map<JavaClass, Boolean> marked = new HashMap<>();

    Nullness(Symbols symbols, NonNull assumed) {
        this.symbols = symbols;
        this.assumed = assumed;
    }

    /** Whether a member may be null, with its annotations on its type. */
    boolean ofMember(JavaType type, JavaClass owner) {
        return mayBeNull(type, owner, assumed == NonNull.ALL);
    }

    /** Whether an item of a list or a value of a map may be null. */
    boolean ofItem(JavaType type, JavaClass owner) {
        return mayBeNull(type, owner, assumed != NonNull.MARKED);
    }

    private boolean mayBeNull(JavaType type, JavaClass owner, boolean assumeNot) {
        if (LibraryTypes.isOptional(type)) {
            return !refusesNull(
                    type.argument(0).annotations().and(type.annotations().filter(use -> checksContent(use, type))));
        } else if (type.isPrimitive() || refusesNull(type.annotations())) {
            return false;
        } else if (isDeclaredNullable(type.annotations()) || Swagger.isOptional(type.annotations())) {
            return true;
        }
        return !assumeNot && !Swagger.isRequired(type.annotations()) && !isNullMarked(owner);
    }

    public static boolean isDeclaredNullable(AnnotationSet annotations) {
        return annotations.findAny(NULLABLE) != null || Swagger.isNullable(annotations);
    }

    /** A constraint on a {@code JsonNullable} or an {@code OptionalInt} checks what it holds, and one on an {@code Optional} does if it is told to. */
    private static boolean checksContent(AnnotationUse use, JavaType holder) {
        List<String> payload = use.choices("payload");
        boolean byDefault =
                LibraryTypes.isJsonNullable(holder) || LibraryTypes.formOf(holder) != LibraryTypes.Form.OPTIONAL;
        return use.origin() == Origin.CONSTRAINT
                && (byDefault ? !payload.contains("Skip") : payload.contains("Unwrap"));
    }

    public static boolean refusesNull(AnnotationSet annotations) {
        return Lists.any(
                annotations.all(),
                use -> BeanValidation.alwaysApplies(use) && (NOT_NULL.contains(use.name()) || allPartsRefuseNull(use)));
    }

    private static boolean allPartsRefuseNull(AnnotationUse composed) {
        List<AnnotationSet> alternatives = composed.alternatives();
        return !alternatives.isEmpty() && Lists.all(alternatives, parts -> parts.findAny(NOT_NULL) != null);
    }

    /** A member's type with its annotations. JSpecify's, in {@code @Nullable String[]}, are those of the items. */
    public static JavaType annotate(JavaType type, AnnotationSet onMember) {
        Predicate<AnnotationUse> ofItems = use -> type.isArray() && OF_JSPECIFY.contains(use.qualifiedName());
        List<AnnotationUse> moved = Lists.filter(onMember.all(), ofItems);
        return moved.isEmpty() || type.argument(0).isPrimitive()
                ? type.annotated(onMember)
                : type.withArguments(List.of(annotate(type.argument(0), new AnnotationSet(moved))))
                        .annotated(new AnnotationSet(Lists.filter(onMember.all(), ofItems.negate())));
    }

    private boolean isNullMarked(JavaClass owner) {
        return marked.computeIfAbsent(owner, unused -> {
            AnnotationUse nearest = symbols.enclosing(owner).findAny(DEFAULTS);
            return nearest != null && !nearest.name().equals("NullUnmarked");
        });
    }
}
