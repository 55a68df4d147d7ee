package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins a class's accessors into members and names them, step by step as Jackson does. */
public final class Introspector {
    private final Symbols symbols;
    private final Mapper mapper;
    private final Job job;
    private final Map<String, Bean> beans = new HashMap<>();

    public Introspector(Symbols symbols, Mapper mapper) {
        this.symbols = symbols;
        this.mapper = mapper;
        this.job = symbols.job();
    }

    /** Looks into a class whose source is at hand. */
    public Bean introspect(JavaType type) {
        return beans.computeIfAbsent(type.key(), unused -> beanOf(type));
    }

    private Bean beanOf(JavaType type) {
        Symbols.Ancestry ancestry = symbols.ancestry(type);
        JavaClass declared = ancestry.ancestors().get(0).declared();
        AnnotationSet annotations = symbols.inherited(declared);
        JacksonVersion version = mapper.versionFor(declared);
        Map<String, List<Accessor>> groups = new LinkedHashMap<>();
        Map<Span, Accessor> fields = new HashMap<>();
        Accessor value = null;
        Accessor others = null;
        AccessorSearch.Found found = AccessorSearch.of(ancestry.ancestors(), annotations, mapper, symbols);
        for (Accessor accessor : found.accessors()) {
            if (accessor.role() == Accessor.Role.FIELD) {
                fields.put(accessor.source().span(), accessor);
            }
            value = accessor.annotations().isOn("JsonValue") ? accessor : value;
            if (accessor.annotations().isOn("JsonAnyGetter") || (others == null && holdsOthers(accessor))) {
                others = accessor;
            }
            groups.computeIfAbsent(groupOf(accessor, groups), unused -> new ArrayList<>(3))
                    .add(accessor);
        }
        BeanProperty whole = value == null
                ? null
                : withField(BeanProperty.ofValue(value, groups.getOrDefault(value.name(), List.of())), fields);
        if (version == JacksonVersion.THREE) {
            joinByCase(groups);
        }
        return new Bean(
                declared,
                version,
                ancestry,
                annotations,
                whole == null ? properties(groups, fields, declared, annotations) : List.of(),
                whole,
                whole == null ? others : null,
                found.accessors(),
                found.delegates());
    }

    /**
     * Lombok's {@code getXShift} goes with its field {@code @JsonProperty("x_shift") xShift}. Some versions of Lombok
     * copy the annotation, and with the others Jackson writes {@code XShift} too, which an open object allows.
     */
    private static String groupOf(Accessor accessor, Map<String, List<Accessor>> groups) {
        String field = accessor.source().name();
        boolean joins = accessor.role() != Accessor.Role.PARAMETER
                && accessor.source() instanceof Variable
                && field.equalsIgnoreCase(accessor.name())
                && Lists.any(
                        groups.getOrDefault(field, List.of()),
                        other -> !other.explicitName().isEmpty());
        return joins ? field : accessor.name();
    }

    private static boolean holdsOthers(Accessor accessor) {
        return accessor.annotations().isOn("JsonAnyGetter")
                || accessor.annotations().isOn("JsonAnySetter");
    }

    /** The getter {@code getXPos} implies {@code XPos}, but goes with a field {@code xPos} that has no other name. */
    private static void joinByCase(Map<String, List<Accessor>> groups) {
        Map<String, List<Accessor>> fields = new HashMap<>();
        groups.forEach((name, group) -> {
            boolean beginsInCapitals = name.chars().limit(2).anyMatch(Character::isUpperCase);
            if (beginsInCapitals
                    && Lists.all(
                            group,
                            accessor -> !isMethod(accessor)
                                    && accessor.explicitName().isEmpty())) {
                fields.put(name.toLowerCase(Locale.ROOT), group);
            }
        });
        groups.entrySet().removeIf(group -> {
            List<Accessor> field = fields.get(group.getKey().toLowerCase(Locale.ROOT));
            return field != null
                    && Lists.all(group.getValue(), Introspector::isMethod)
                    && field.addAll(group.getValue());
        });
    }

    private static boolean isMethod(Accessor accessor) {
        return accessor.role() == Accessor.Role.GETTER || accessor.role() == Accessor.Role.SETTER;
    }

    private List<BeanProperty> properties(
            Map<String, List<Accessor>> groups, Map<Span, Accessor> fields, JavaClass declared, AnnotationSet onClass) {
        NamingStrategy naming = naming(onClass);
        Map<String, List<Accessor>> byJsonName = new LinkedHashMap<>();
        groups.forEach((implied, group) -> {
            List<Accessor> kept = withoutIgnored(group);
            if (!Lists.any(kept, Accessor::isUsed)) {
                return;
            }
            String common = kept.stream()
                    .sorted(Comparator.comparing(Accessor::role))
                    .map(Accessor::explicitName)
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElseGet(() -> implicitName(implied, kept, naming, declared));
            for (Accessor accessor : kept) {
                String own = accessor.explicitName();
                byJsonName
                        .computeIfAbsent(own.isEmpty() ? common : own, unused -> new ArrayList<>(3))
                        .add(accessor);
            }
        });
        List<BeanProperty> properties = new ArrayList<>();
        byJsonName.forEach((name, accessors) -> properties.add(withField(BeanProperty.of(name, accessors), fields)));
        properties.removeIf(property -> property.annotations().has("JsonBackReference") || hasIgnoredType(property));
        return ordered(select(properties, onClass), onClass.find("JsonPropertyOrder"));
    }

    /**
     * The validator checks a field such as {@code isOn}, though Jackson does not join it to the getter of {@code on}.
     *
     * @param fields all of the class's, by their places
     */
    private static BeanProperty withField(BeanProperty property, Map<Span, Accessor> fields) {
        Accessor getter = property.accessors().get(0);
        Variable returned = getter.role() == Accessor.Role.GETTER ? getter.backingField() : null;
        Accessor field = returned == null ? null : fields.get(returned.span());
        return field == null
                        || !field.type().name().equals(getter.type().name())
                        || property.accessors().contains(field)
                ? property
                : property.checkedAs(field);
    }

    private String implicitName(String implied, List<Accessor> group, NamingStrategy naming, JavaClass declared) {
        String name = naming.apply(implied);
        for (Accessor getter : group) {
            if (getter.role() == Accessor.Role.GETTER
                    && getter.visible()
                    && !getter.owner().is(Kind.RECORD)) {
                String inTwo =
                        naming.apply(Objects.toString(JacksonVersion.TWO.impliedName(Words.capitalize(implied), "")));
                if (!inTwo.equals(name)) {
                    mapper.noteDifference(
                            declared, getter.source().span(), "writes '" + name + "' as '" + inTwo + "'", job);
                }
            }
        }
        return name;
    }

    /** One {@code @JsonIgnore} hides all of a member's accessors, unless another of them is expressly included. */
    private static List<Accessor> withoutIgnored(List<Accessor> group) {
        List<Accessor> kept = Lists.filter(group, accessor -> !accessor.isIgnored() && !holdsOthers(accessor));
        return kept.size() == group.size() || Lists.any(kept, accessor -> Accessor.includes(accessor.annotations()))
                ? kept
                : List.of();
    }

    private boolean hasIgnoredType(BeanProperty property) {
        JavaClass type = property.type().declared();
        return type != null && symbols.inherited(type).isOn("JsonIgnoreType");
    }

    private NamingStrategy naming(AnnotationSet onClass) {
        AnnotationUse naming = onClass.find("JsonNaming");
        if (naming == null) {
            return mapper.naming();
        }
        Optional<NamingStrategy> known = NamingStrategy.ofClass(naming.choice("value"));
        if (known.isEmpty() && naming.has("value")) {
            job.report(
                    Mapper.NOT_APPLIED,
                    naming.span(),
                    "The naming strategy " + naming.choice("value")
                            + " is code, so the members keep their Java names.");
        }
        return known.orElse(NamingStrategy.LOWER_CAMEL_CASE);
    }

    /** The members that {@code @JsonIgnoreProperties} and {@code @JsonIncludeProperties} leave. */
    public static List<BeanProperty> select(List<BeanProperty> properties, AnnotationSet annotations) {
        AnnotationUse ignoring = annotations.find("JsonIgnoreProperties");
        AnnotationUse including = annotations.find("JsonIncludeProperties");
        Set<String> ignored = ignoring == null ? Set.of() : new HashSet<>(ignoring.texts("value"));
        Set<String> included = including == null ? null : new HashSet<>(including.texts("value"));
        List<BeanProperty> selected = new ArrayList<>();
        for (BeanProperty property : properties) {
            boolean kept = ignoring == null || !ignored.contains(property.name());
            boolean written =
                    property.written() && (kept || (ignoring != null && ignoring.flag("allowGetters", false)));
            boolean read = property.read() && (kept || (ignoring != null && ignoring.flag("allowSetters", false)));
            if ((written || read) && (included == null || included.contains(property.name()))) {
                selected.add(
                        new BeanProperty(property.name(), property.accessors(), property.annotations(), written, read));
            }
        }
        return selected;
    }

    private static List<BeanProperty> ordered(List<BeanProperty> properties, @Nullable AnnotationUse order) {
        if (order != null) {
            Map<String, Integer> places = new HashMap<>();
            order.texts("value").forEach(name -> places.putIfAbsent(name, places.size()));
            boolean alphabetic = order.flag("alphabetic", false);
            properties.sort(Comparator.comparing((BeanProperty property) -> places.getOrDefault(
                            property.name(),
                            places.getOrDefault(property.accessors().get(0).name(), places.size())))
                    .thenComparing(property -> alphabetic ? property.name() : ""));
        }
        return properties;
    }
}
