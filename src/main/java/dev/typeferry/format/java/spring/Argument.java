package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.reader.LibraryTypes;
import dev.typeferry.format.java.reader.Nullness;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Origin;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a handler, or a member of an object that is bound from the request.
 *
 * @param type with the annotations that stand on the argument
 * @param comment what the Javadoc says about it
 */
record Argument(String name, JavaType type, Marks marks, String comment, Span span) {
    /** Constraints may stand only on the first declaration, and so may those on type arguments. */
    Argument overriding(Argument other) {
        JavaType fuller = other.type.key().length() > type.key().length()
                ? other.type.annotated(type.annotations())
                : type.annotated(other.type.annotations());
        return new Argument(name, fuller, marks.and(other.marks), comment.isEmpty() ? other.comment : comment, span);
    }

    /** The name that an annotation such as {@code @RequestParam} gives it, or else its own. */
    String nameIn(@Nullable AnnotationUse binding) {
        String stated = binding == null ? "" : binding.text(binding.has("name") ? "name" : "value");
        return stated.isEmpty() ? name : stated;
    }

    /** Its type without an {@code Optional} around it. */
    JavaType value() {
        JavaType content = LibraryTypes.content(type);
        return Identity.same(content, type) ? type : content.annotated(type.annotations());
    }

    /** Whether a request without it is refused, under an annotation such as {@code @RequestParam} or under none. */
    boolean isRequired(@Nullable AnnotationUse binding) {
        if (binding != null && binding.has("defaultValue")) {
            return false;
        }
        boolean demanded = binding != null
                && binding.flag("required", true)
                && !LibraryTypes.isOptional(type)
                && !Nullness.isDeclaredNullable(type.annotations());
        // Spring has false for an absent boolean, but nothing for an absent int.
        return demanded
                || (type.isPrimitive() && !type.name().equals("boolean"))
                || (Nullness.refusesNull(type.annotations().filter(use -> use.origin() == Origin.CONSTRAINT))
                        && !LibraryTypes.isOptional(type)
                        && !type.isPrimitive())
                || ParameterDocs.isRequired(marks);
    }

    boolean isValidated() {
        return marks.has("Valid") || marks.has("Validated");
    }
}
