package dev.typeferry.analysis;

import dev.typeferry.model.Graph;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a word for each inline member of a union, by which a target that must name them can tell them apart. */
public final class MemberNames {
    /** A longer title is a sentence. */
    private static final int LONGEST_TITLE = 40;

    private final Members members;
    private final Tags tags;

    public MemberNames(Graph graph) {
        this.members = new Members(graph);
        this.tags = new Tags(graph);
    }

    /**
     * For each member its title, or else its tag, or else a property that no other member has, required ones first.
     * The word is empty where there is none of these.
     */
    public List<String> of(List<Type> union) {
        Optional<Tags.Tag> tag = tags.find(union, "type", tags::listed);
        List<List<Property>> properties = union.stream()
                .map(member -> members.of(member).properties().values().stream()
                        .map(all -> all.get(0))
                        .toList())
                .toList();
        Map<String, Long> owners =
                count(properties.stream().flatMap(List::stream).map(Property::name));
        Map<String, Long> titles = count(union.stream().map(MemberNames::titleOf));
        List<String> words = new ArrayList<>();
        for (int i = 0; i < union.size(); i++) {
            String title = titleOf(union.get(i));
            if (!title.isEmpty() && titles.getOrDefault(title, 0L) == 1) {
                words.add(title);
            } else if (tag.isPresent()) {
                JsonValue value = tag.get().values().get(i).get(0);
                words.add(
                        value instanceof JsonString text
                                ? text.value()
                                : tag.get().name() + " " + value);
            } else {
                words.add(properties.get(i).stream()
                        .filter(property -> owners.getOrDefault(property.name(), 0L) == 1)
                        .min(Comparator.comparing(property -> !property.required()))
                        .map(Property::name)
                        .orElse(""));
            }
        }
        return words;
    }

    private static String titleOf(Type member) {
        String title = member.annotations().title();
        return title == null || title.length() > LONGEST_TITLE ? "" : title;
    }

    private static Map<String, Long> count(Stream<String> words) {
        return words.collect(Collectors.groupingBy(word -> word, Collectors.counting()));
    }
}
