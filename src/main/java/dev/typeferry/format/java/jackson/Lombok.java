package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The getters, setters and constructors that Lombok adds to a class. */
final class Lombok {
    /** A method that Lombok makes for a field. */
    record Made(String name, String access, AnnotationSet annotations) {}

    private final JavaClass owner;
    private final AnnotationSet onClass;
    private final Set<String> written = new HashSet<>();

    Lombok(JavaClass owner, AnnotationSet onClass) {
        this.owner = owner;
        this.onClass = onClass;
        owner.contents()
                .methods()
                .forEach(method ->
                        written.add(signature(method.name(), method.parameters().size())));
    }

    @Nullable
    Made getter(Variable field, AnnotationSet onField) {
        boolean all = onClass.has("Data") || onClass.has("Value");
        return made("Getter", all, field, onField, field.type().name().equals("boolean") ? "is" : "get", 0);
    }

    @Nullable
    Made setter(Variable field, AnnotationSet onField) {
        return isFinal(field) ? null : made("Setter", onClass.has("Data"), field, onField, "set", 1);
    }

    /** A field without a modifier gets one from {@code @FieldDefaults} or {@code @Value}. */
    String accessOf(Variable field) {
        String written = Visibility.accessOf(field.modifiers());
        String level = onClass.choice("FieldDefaults", "level").toLowerCase(Locale.ROOT);
        if (!written.equals("package") || hasAnnotation(field, "PackagePrivate")) {
            return written;
        }
        return !level.isEmpty() && !level.equals("none") ? level : onClass.has("Value") ? "private" : written;
    }

    private boolean isFinal(Variable field) {
        AnnotationUse defaults = onClass.find("FieldDefaults");
        return field.modifiers().has("final")
                || ((onClass.has("Value") || (defaults != null && defaults.flag("makeFinal", false)))
                        && !hasAnnotation(field, "NonFinal"));
    }

    private static boolean hasAnnotation(Variable field, String name) {
        return Lists.any(field.modifiers().annotations(), annotation -> ("." + annotation.name()).endsWith("." + name));
    }

    /** For fluent accessors, which Jackson would not see, {@code @Jacksonized} puts {@code @JsonProperty} on the field. */
    boolean exposesFields() {
        return onClass.has("Jacksonized") && isFluent(AnnotationSet.NONE);
    }

    /** The fields that the parameters of a constructor are assigned to, if Lombok makes one that has so many. */
    @Nullable
    List<Variable> constructor(int parameters) {
        return constructors().stream()
                .map(Creators.Creator::parameters)
                .filter(fields -> fields.size() == parameters)
                .findFirst()
                .orElse(null);
    }

    /** The constructors that are asked for, or else the one that {@code @Builder}, {@code @Value} or {@code @Data} implies. */
    List<Creators.Creator> constructors() {
        List<Variable> all = Lists.filter(
                owner.contents().fields(),
                field -> !field.modifiers().has("static")
                        && !(isFinal(field) && field.initializer() != null && !hasAnnotation(field, "Default")));
        List<Variable> required = Lists.filter(
                all, field -> field.initializer() == null && (isFinal(field) || hasAnnotation(field, "NonNull")));
        List<Creators.Creator> made = new ArrayList<>();
        addConstructor("AllArgsConstructor", all, made);
        addConstructor("RequiredArgsConstructor", required, made);
        addConstructor("NoArgsConstructor", List.of(), made);
        if (!made.isEmpty() || !owner.contents().constructors().isEmpty() || onClass.has("SuperBuilder")) {
            return made;
        } else if (onClass.has("Builder")) {
            return List.of(new Creators.Creator(all, "package", AnnotationSet.NONE, null));
        }
        addConstructor(onClass.has("Value") ? "Value" : "Data", onClass.has("Value") ? all : required, made);
        return made;
    }

    private void addConstructor(String annotation, List<Variable> fields, List<Creators.Creator> made) {
        AnnotationUse asked = onClass.find(annotation);
        if (asked != null) {
            String access = asked.has("staticName") || asked.has("staticConstructor")
                    ? "private"
                    : asked.has("access") ? asked.choice("access").toLowerCase(Locale.ROOT) : "public";
            made.add(new Creators.Creator(fields, access, handedOn(asked, "onConstructor"), null));
        }
    }

    private @Nullable Made made(
            String annotation, boolean implied, Variable field, AnnotationSet onField, String prefix, int parameters) {
        AnnotationUse asked = onField.and(onClass).find(annotation);
        String access = asked == null ? "" : asked.choice("value");
        if ((asked == null && !implied) || access.equals("NONE") || field.name().startsWith("$")) {
            return null;
        }
        String base = withoutPrefix(field.name(), onField);
        if (base == null) {
            return null;
        }
        boolean flag = field.type().name().equals("boolean");
        String stem = flag && startsWithWord(base, "is") ? base.substring(2) : Words.capitalize(base);
        String name = isFluent(onField) ? base : prefix + stem;
        if (written.contains(signature(name, parameters))
                || (prefix.equals("is") && written.contains(signature("get" + stem, 0)))) {
            return null;
        }
        return new Made(
                name, access.isEmpty() ? "public" : access.toLowerCase(Locale.ROOT), handedOn(asked, "onMethod"));
    }

    /** The annotations in {@code onMethod_ = @JsonIgnore}, or in the older {@code onMethod = @__(@JsonIgnore)}. */
    private static AnnotationSet handedOn(@Nullable AnnotationUse asked, String element) {
        if (asked == null) {
            return AnnotationSet.NONE;
        }
        List<AnnotationUse> all = new ArrayList<>(asked.annotations(element + "_"));
        asked.annotations(element).forEach(holder -> all.addAll(holder.annotations("value")));
        return new AnnotationSet(all);
    }

    private boolean isFluent(AnnotationSet onField) {
        AnnotationUse accessors = accessors("fluent", onField);
        return accessors != null && accessors.flag("fluent", false);
    }

    /** Null if {@code @Accessors} lists prefixes and the field has none of them, for then it gets no accessors. */
    private @Nullable String withoutPrefix(String name, AnnotationSet onField) {
        AnnotationUse accessors = accessors("prefix", onField);
        if (accessors == null) {
            return name;
        }
        for (String prefix : accessors.texts("prefix")) {
            if (prefix.isEmpty()) {
                return name;
            } else if (startsWithWord(name, prefix)) {
                return Character.toLowerCase(name.charAt(prefix.length())) + name.substring(prefix.length() + 1);
            }
        }
        return null;
    }

    private @Nullable AnnotationUse accessors(String element, AnnotationSet onField) {
        return Lists.find(onField.and(onClass).all(), use -> use.is("Accessors") && use.has(element));
    }

    private static boolean startsWithWord(String name, String prefix) {
        return name.length() > prefix.length()
                && name.startsWith(prefix)
                && (prefix.endsWith("_") || !Character.isLowerCase(name.charAt(prefix.length())));
    }

    /** Lombok leaves out a method that the class has under any case. */
    private static String signature(String name, int parameters) {
        return name.toLowerCase(Locale.ROOT) + "/" + parameters;
    }
}
