package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.Classes;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The subtypes of polymorphic classes, and the type ids by which Jackson tells them apart. */
public final class JacksonSubtypes {
    /** Where a type id stands. */
    public enum Place {
        PROPERTY,
        EXISTING_PROPERTY,
        WRAPPER_OBJECT,
        WRAPPER_ARRAY
    }

    /**
     * A class's type id.
     *
     * @param tags empty if the class does not tell them
     * @param optional whether this is the class that Jackson takes when there is no id
     */
    public record TypeId(Place place, String property, List<String> tags, boolean optional, Span span) {
        public boolean isMember() {
            return place == Place.PROPERTY || place == Place.EXISTING_PROPERTY;
        }
    }

    private final Symbols symbols;
    private final Classes classes;
    private final Map<JavaClass, List<JavaClass>> descendants = new HashMap<>();
    private final Set<JavaClass> indexed = new HashSet<>();
    private final Set<JavaClass> grown = new HashSet<>();
    private final Set<Source> indexedFiles = new HashSet<>();
    private final Map<AnnotationUse, Map<JavaClass, List<String>>> listedTags = new HashMap<>();

    public JacksonSubtypes(Symbols symbols) {
        this.symbols = symbols;
        this.classes = symbols.classes();
        classes.given().forEach(this::index);
    }

    /** Whether a value of this class may be of any of its subtypes, and they can be listed. */
    public boolean isPolymorphic(JavaClass declared) {
        return !declared.is(Kind.RECORD)
                && !declared.has("final")
                && (declared.has("sealed") || typeInfo(declared) != null);
    }

    /**
     * The topmost concrete classes below a type, with its type arguments handed down. Those that are named but not at
     * hand are among them.
     */
    public List<JavaType> of(JavaType base, JavaClass declared) {
        List<JavaType> found = new ArrayList<>();
        Set<JavaClass> seen = new HashSet<>(Set.of(declared));
        for (Deque<JavaClass> next = new ArrayDeque<>(List.of(declared)); !next.isEmpty(); ) {
            for (JavaType named : namedBy(next.remove())) {
                JavaClass subtype = named.declared();
                if (subtype == null) {
                    found.add(named);
                } else if (classes.lineage(subtype).contains(declared) && seen.add(subtype)) {
                    index(subtype);
                    next.add(subtype);
                }
            }
        }
        for (JavaClass subtype : descendants.getOrDefault(declared, List.of())) {
            if (!subtype.isAbstract() && !isCovered(subtype, declared)) {
                found.add(JavaType.raw(subtype).withArguments(argumentsOf(subtype, base)));
            }
        }
        return found;
    }

    /** Whether a concrete class between the two already stands for the subtype. */
    private boolean isCovered(JavaClass subtype, JavaClass base) {
        return classes.lineage(subtype).stream()
                .skip(1)
                .anyMatch(parent -> !parent.equals(base)
                        && !parent.isAbstract()
                        && isPolymorphic(parent)
                        && classes.lineage(parent).contains(base));
    }

    private List<JavaType> namedBy(JavaClass declared) {
        List<JavaType> named = new ArrayList<>();
        declared.declaration().permitted().forEach(name -> named.add(symbols.type(name, declared, Map.of())));
        for (AnnotationUse listing : symbols.inherited(declared).all()) {
            // A class with no subtypes of its own would only read its parent's list again.
            if (listing.is("JsonSubTypes") && (listing.scope().equals(declared) || declared.isAbstract())) {
                listing.annotations("value")
                        .forEach(entry ->
                                Optional.ofNullable(entry.type("value")).ifPresent(named::add));
            }
        }
        if (declared.has("sealed") && declared.declaration().permitted().isEmpty()) {
            indexFile(declared);
        }
        return named;
    }

    private void indexFile(JavaClass declared) {
        if (indexedFiles.add(declared.unit().source())) {
            classes.ofFile(declared).forEach(this::index);
        }
    }

    /** Takes note of further classes, and gives the bases that have gained a subtype. */
    public Set<JavaClass> discover(List<JavaClass> found) {
        grown.clear();
        found.forEach(this::index);
        return Set.copyOf(Lists.filter(List.copyOf(grown), this::isPolymorphic));
    }

    private void index(JavaClass declared) {
        if (indexed.add(declared)) {
            classes.lineage(declared).stream().skip(1).forEach(ancestor -> {
                descendants
                        .computeIfAbsent(ancestor, unused -> new ArrayList<>())
                        .add(declared);
                grown.add(ancestor);
            });
            declared.nested().forEach(this::index);
        }
    }

    /** For {@code Ok<V> implements Result<V>} and {@code Result<User>}, this is {@code User}. */
    private static List<JavaType> argumentsOf(JavaClass subtype, JavaType base) {
        List<String> handedUp = subtype.supertypes().stream()
                .filter(supertype -> ("." + supertype.name()).endsWith("." + base.simpleName()))
                .flatMap(supertype -> supertype.arguments().stream().map(TypeName::name))
                .toList();
        return base.arguments().isEmpty()
                ? List.of()
                : subtype.declaration().typeParameters().stream()
                        .map(parameter -> handedUp.indexOf(parameter.name()))
                        .map(index -> base.argument(index < 0 ? Integer.MAX_VALUE : index))
                        .toList();
    }

    private @Nullable AnnotationUse typeInfo(JavaClass declared) {
        AnnotationUse info = symbols.inherited(declared).find("JsonTypeInfo");
        return info == null || info.choice("use").equals("NONE") ? null : info;
    }

    public @Nullable TypeId typeId(JavaClass declared) {
        return typeId(declared, typeInfo(declared));
    }

    /** The id that a class has only as a value of a base, because it has switched off the base's {@code @JsonTypeInfo}. */
    public @Nullable TypeId typeIdUnder(JavaClass base, JavaClass declared) {
        return typeInfo(declared) == null ? typeId(declared, typeInfo(base)) : null;
    }

    private @Nullable TypeId typeId(JavaClass declared, @Nullable AnnotationUse info) {
        if (info == null || info.choice("use").equals("DEDUCTION")) {
            return null;
        }
        String use = info.choice("use");
        Place place = Arrays.stream(Place.values())
                .filter(known -> known.name().equals(info.choice("include")))
                .findFirst()
                .orElse(Place.PROPERTY);
        String property = info.text("property");
        if (property.isEmpty()) {
            property = use.equals("CLASS") ? "@class" : use.equals("MINIMAL_CLASS") ? "@c" : "@type";
        }
        JavaType fallback = info.type("defaultImpl");
        List<String> tags = declared.isAbstract() ? List.of() : tags(declared, info, place);
        return new TypeId(place, property, tags, fallback != null && declared.equals(fallback.declared()), info.span());
    }

    private List<String> tags(JavaClass declared, AnnotationUse info, Place place) {
        String use = info.choice("use");
        AnnotationSet annotations = symbols.inherited(declared);
        String binaryName = declared.unit().qualify(declared.nestedName("$"));
        if (use.equals("CUSTOM") || annotations.has("JsonTypeIdResolver")) {
            symbols.job()
                    .report(
                            Mapper.NOT_APPLIED,
                            info.span(),
                            "These type ids are made by code, so any string is accepted as one.");
            return List.of();
        } else if (use.equals("CLASS")) {
            return List.of(binaryName);
        } else if (use.equals("MINIMAL_CLASS")) {
            String common = info.scope().unit().packageName();
            return List.of(binaryName.startsWith(common + ".") ? binaryName.substring(common.length()) : binaryName);
        }
        Set<String> tags = new LinkedHashSet<>();
        // Jackson 3 lists the subtypes of a sealed class by itself.
        boolean listed =
                Lists.any(classes.lineage(declared), ancestor -> ancestor.has("sealed") && !ancestor.equals(declared));
        for (AnnotationUse listing : annotations.all()) {
            List<String> named = listing.is("JsonSubTypes")
                    ? listedTags
                            .computeIfAbsent(listing, JacksonSubtypes::tagsIn)
                            .get(declared)
                    : null;
            listed |= named != null;
            tags.addAll(named == null ? List.of() : named);
        }
        // Jackson looks at a listed class without its ancestors.
        String own = (listed ? symbols.own(declared) : annotations).text("JsonTypeName", "value");
        AnnotationUse inherited = annotations.find("JsonTypeName");
        if (tags.isEmpty() && own.isEmpty() && inherited != null && inherited.has("value")) {
            symbols.job()
                    .report(
                            Code.TYPE_ASSUMED,
                            declared.declaration().nameSpan(),
                            declared.name()
                                    + " has the type id that it has as a value of its base. By itself, it is written with that of "
                                    + inherited.scope().name() + ".",
                            "Give it a @JsonTypeName of its own.");
        }
        if (tags.isEmpty() && !own.isEmpty()) {
            tags.add(own);
        } else if (tags.isEmpty() && place != Place.EXISTING_PROPERTY) {
            tags.add(use.equals("SIMPLE_NAME") ? declared.name() : declared.nestedName("$"));
        }
        return List.copyOf(tags);
    }

    private static Map<JavaClass, List<String>> tagsIn(AnnotationUse listing) {
        Map<JavaClass, List<String>> tags = new HashMap<>();
        for (AnnotationUse entry : listing.annotations("value")) {
            JavaType type = entry.type("value");
            if (type != null && type.declared() != null) {
                tags.computeIfAbsent(type.declared(), unused -> new ArrayList<>())
                        .addAll(Lists.filter(
                                Lists.concat(entry.texts("name"), entry.texts("names")), tag -> !tag.isEmpty()));
            }
        }
        return tags;
    }
}
