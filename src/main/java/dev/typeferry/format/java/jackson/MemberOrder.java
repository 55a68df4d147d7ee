package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.text.Lists;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The order in which Jackson writes members, which matters where a class is written as an array. */
public final class MemberOrder {
    private static final int LAST = Integer.MAX_VALUE;

    private MemberOrder() {}

    /** The members that are written, in order. Null if that depends on the order in which the JVM lists methods. */
    public static @Nullable List<BeanProperty> of(Bean bean, List<BeanProperty> members, JacksonVersion version) {
        AnnotationUse order = bean.annotations().find("JsonPropertyOrder");
        List<String> listed = order == null ? List.of() : order.texts("value");
        boolean alphabetic = version == JacksonVersion.THREE || (order != null && order.flag("alphabetic", false));
        Map<String, Integer> parameters = places(bean, accessor -> isParameter(accessor, bean));
        Map<String, Integer> fields = places(bean, accessor -> accessor.role() == Accessor.Role.FIELD);
        ToIntFunction<BeanProperty> asParameter = member -> {
            int place = placeOf(member, parameters);
            return place != LAST && alphabetic && version == JacksonVersion.TWO ? 0 : place;
        };
        Comparator<BeanProperty> comparator = Comparator.<BeanProperty>comparingInt(member -> placeIn(listed, member))
                .thenComparingInt(MemberOrder::index)
                .thenComparingInt(asParameter)
                .thenComparing(member -> alphabetic ? member.name() : "")
                // Jackson takes a member out to rename it, and puts it back at the end.
                .thenComparing(member -> Lists.any(
                        member.accessors(), accessor -> !accessor.explicitName().isEmpty()))
                .thenComparingInt(member -> placeOf(member, fields));
        List<BeanProperty> sorted = members.stream()
                .filter(BeanProperty::written)
                .sorted(comparator)
                .toList();
        boolean tied = IntStream.range(1, sorted.size())
                .anyMatch(i -> comparator.compare(sorted.get(i - 1), sorted.get(i)) == 0);
        return tied ? null : sorted;
    }

    private static boolean isParameter(Accessor accessor, Bean bean) {
        return accessor.role() == Accessor.Role.PARAMETER
                || (bean.declared().is(Kind.RECORD) && accessor.source() instanceof Variable);
    }

    private static Map<String, Integer> places(Bean bean, Predicate<Accessor> wanted) {
        Map<String, Integer> places = new HashMap<>();
        Lists.filter(bean.accessors(), wanted).forEach(accessor -> places.putIfAbsent(accessor.name(), places.size()));
        return places;
    }

    private static int placeOf(BeanProperty member, Map<String, Integer> places) {
        return member.accessors().stream()
                .mapToInt(accessor -> places.getOrDefault(accessor.name(), LAST))
                .min()
                .orElse(LAST);
    }

    private static int placeIn(List<String> listed, BeanProperty member) {
        int place = listed.contains(member.name())
                ? listed.indexOf(member.name())
                : listed.indexOf(member.accessors().get(0).name());
        return place < 0 ? LAST : place;
    }

    private static int index(BeanProperty member) {
        AnnotationUse property = member.annotations().find("JsonProperty");
        return property != null && property.value("index") instanceof Integer index && index >= 0 ? index : LAST;
    }
}
