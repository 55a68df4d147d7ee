package dev.typeferry.format.java.symbols;

import dev.typeferry.format.java.syntax.Member.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens the annotations that stand for others: {@code @Size.List}, a bundle of Jackson's, a composed constraint. */
final class Bundles {
    /** An annotation, and the one that it was found in. */
    private record Held(AnnotationUse use, @Nullable Held holder) {
        boolean isInside(JavaClass bundle) {
            return Stream.iterate(holder, Objects::nonNull, Held::holder)
                    .anyMatch(around -> bundle.equals(around.use.declared()));
        }
    }

    private Bundles() {}

    /** The annotations, followed by all that they hold. */
    static AnnotationSet open(List<AnnotationUse> uses, Symbols symbols) {
        List<Held> all = new ArrayList<>(uses.size());
        uses.forEach(use -> all.add(new Held(use, null)));
        List<AnnotationUse> opened = new ArrayList<>(uses.size());
        for (int i = 0; i < all.size(); i++) {
            symbols.job().tick();
            Held held = all.get(i);
            AnnotationUse use = held.use;
            JavaClass declared = use.declared();
            List<AnnotationUse> inside = List.of();
            if (isContainer(use)) {
                inside = use.annotations("value");
            } else {
                opened.add(use);
                if (use.is("ArraySchema")) {
                    inside = use.annotations("arraySchema");
                } else if (declared != null && !held.isInside(declared)) {
                    inside = parts(use, declared, "AND", symbols);
                    symbols.job().expand(inside.size(), use.span(), "Bundles of annotations");
                }
            }
            inside.forEach(part -> all.add(new Held(part, held)));
        }
        return new AnnotationSet(opened);
    }

    /** The parts of a constraint that is composed with {@code OR}, and has no validator of its own. */
    static List<AnnotationSet> alternatives(AnnotationUse use, Symbols symbols) {
        JavaClass declared = use.declared();
        AnnotationUse constraint = use.own().find("Constraint");
        if (declared == null || constraint == null || constraint.has("validatedBy")) {
            return List.of();
        }
        return parts(use, declared, "OR", symbols).stream()
                .filter(part -> part.origin() == Origin.CONSTRAINT || part.known() == null)
                .map(part -> open(List.of(part), symbols))
                .toList();
    }

    private static boolean isContainer(AnnotationUse use) {
        return use.name().equals("List") && !use.annotations("value").isEmpty();
    }

    /** The annotations, with each container such as {@code @Size.List} replaced by those in it. */
    private static List<AnnotationUse> unpacked(List<AnnotationUse> uses) {
        return uses.stream()
                .flatMap(use -> isContainer(use) ? use.annotations("value").stream() : Stream.of(use))
                .toList();
    }

    /** The annotations on a bundle's declaration, if it joins them in this way. */
    private static List<AnnotationUse> parts(
            AnnotationUse use, JavaClass declared, String composition, Symbols symbols) {
        AnnotationSet inside = new AnnotationSet(
                symbols.uses(declared.declaration().modifiers().annotations(), declared));
        String stated = inside.choice("ConstraintComposition", "value");
        if (!(inside.has("JacksonAnnotationsInside") || inside.has("Constraint"))
                || !composition.equals(stated.isEmpty() ? "AND" : stated)) {
            return List.of();
        }
        List<AnnotationUse> parts = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (AnnotationUse part : unpacked(inside.all())) {
            int index = counts.merge(part.name(), 1, Integer::sum) - 1;
            parts.add(part.overriddenBy(overrides(use, declared, part.name(), index, symbols)));
        }
        return parts;
    }

    /** What a composed constraint hands to a part: its groups, and the elements with {@code @OverridesAttribute}. */
    private static Map<String, AnnotationUse.Element> overrides(
            AnnotationUse use, JavaClass declared, String part, int index, Symbols symbols) {
        Map<String, AnnotationUse.Element> overrides = new HashMap<>();
        for (Method method : declared.contents().methods()) {
            AnnotationUse.Element value = use.elementOrDefault(method, declared);
            if (value == null) {
                continue;
            } else if (method.name().equals("groups")) {
                overrides.put("groups", value);
            }
            for (AnnotationUse rule : unpacked(symbols.uses(method.modifiers().annotations(), declared))) {
                if (rule.is("OverridesAttribute")
                        && rule.choice("constraint").equals(part)
                        && !(rule.value("constraintIndex") instanceof Integer wanted
                                && wanted >= 0
                                && wanted != index)) {
                    overrides.put(rule.text("name").isEmpty() ? method.name() : rule.text("name"), value);
                }
            }
        }
        return overrides;
    }
}
