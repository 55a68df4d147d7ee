package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An object of a document that is no schema, such as an operation or a map of schemas. Any of these may be a
 * {@code $ref}, as bundlers allow. Readers step through a document by this class alone, so whatever they cannot follow
 * is reported, and then reads as an empty object.
 */
public final class Part {

    /** A member of the object; {@code span} runs from its key to the end of its value. */
    public record Entry(String key, Target value, Span keySpan, Span span) {}

    private final SchemaLibrary library;
    /** The object as it is written, then what its {@code $ref} leads to, and so on. Earlier ones win. */
    private final List<Target> layers;

    private Part(SchemaLibrary library, List<Target> layers) {
        this.library = library;
        this.layers = layers;
    }

    public static Part at(@Nullable Target place, SchemaLibrary library) {
        List<Target> layers = new ArrayList<>(2);
        for (Target layer : chainFrom(place, library)) {
            if (layer.schema() instanceof JsonObject) {
                layers.add(layer);
            } else {
                reportMisfit(layer, "an object", library);
            }
        }
        return new Part(library, layers);
    }

    /** A place and all that its references lead to. Where they break off, only the links with other members stay. */
    public static List<Target> chainFrom(@Nullable Target place, SchemaLibrary library) {
        List<Target> chain = new ArrayList<>(2);
        Set<JsonValue> seen = Identity.newSet();
        for (Target link = place;
                link != null;
                link = library.resolver().behind(link).orElse(null)) {
            library.job().tick();
            if (!seen.add(link.schema())) {
                library.job()
                        .report(
                                Code.CIRCULAR_REFERENCE,
                                link.schema().span(),
                                "This reference leads back to itself, so what it stands for is left out.");
                return List.of();
            }
            chain.add(link);
        }
        if (!chain.isEmpty()
                && chain.get(chain.size() - 1).schema() instanceof JsonObject last
                && last.get("$ref") instanceof JsonString reference) {
            library.missingPart(
                    reference.value(),
                    Objects.requireNonNull(last.member("$ref")).span());
            chain.removeIf(Target::isReference);
        }
        return chain;
    }

    private static void reportMisfit(Target found, String expected, SchemaLibrary library) {
        if (!(found.schema() instanceof JsonNull)) {
            library.job()
                    .report(
                            Code.MALFORMED_KEYWORD,
                            found.schema().span(),
                            "This should be " + expected + ", not "
                                    + found.schema().kind().phrase() + ", so it is skipped.");
        }
    }

    /** Reports that this is a schema where an object around one belongs. It must not be absent. */
    public void reportMisplacedSchema() {
        library.job()
                .report(
                        Code.MALFORMED_KEYWORD,
                        layers.get(0).schema().span(),
                        "A schema belongs under the key 'schema', so this one is skipped.");
    }

    /**
     * Only what its references lead to, as AsyncAPI has it.
     *
     * @param telling the keys that are worth a warning where they stand beside a reference
     */
    public Part withoutSiblings(Set<String> telling) {
        List<Target> bare = new ArrayList<>(layers);
        for (int i = 0; i < layers.size() - 1; i++) {
            Target layer = layers.get(i);
            for (JsonMember sibling : ((JsonObject) layer.schema()).members()) {
                if (telling.contains(sibling.key())) {
                    RefSiblings.reportIgnoredByAsyncApi(
                            sibling.key(), sibling.span(), "Move it to the object that is referred to.", library.job());
                }
            }
            bare.set(i, new Target(JsonObject.EMPTY, layer.scope(), layer.path()));
        }
        return new Part(library, bare);
    }

    /** Whether there is no such object, or its references lead nowhere. */
    public boolean isAbsent() {
        return layers.isEmpty() || object().get("$ref") instanceof JsonString;
    }

    /** The object at the end of the references, which is the same one for all that refer to it. */
    public JsonObject object() {
        return layers.isEmpty() ? JsonObject.EMPTY : (JsonObject) place().schema();
    }

    /** The object as it is written, and each that its references lead through. */
    public List<Target> layers() {
        return layers;
    }

    /** Where {@link #object} stands. The part must not be absent. */
    public Target place() {
        return layers.get(layers.size() - 1);
    }

    /** The key or the file's name under which it is shared, if a reference led to it. */
    public @Nullable String sharedName() {
        return layers.size() < 2 || place().key().isEmpty() ? null : place().key();
    }

    public @Nullable Target value(String key) {
        for (Target layer : layers) {
            JsonValue value = ((JsonObject) layer.schema()).get(key);
            if (value != null) {
                return layer.child(key, value);
            }
        }
        return null;
    }

    /** The value of a key if it is a string, and else an empty one. */
    public String string(String key) {
        Target value = value(key);
        return value != null && value.schema() instanceof JsonString text ? text.value() : "";
    }

    /** Whether a key is {@code true}, which some put in quotes. */
    public boolean isTrue(String key) {
        Target value = value(key);
        return value != null
                && (JsonBoolean.TRUE.equals(value.schema()) || string(key).equals("true"));
    }

    public Part part(String key) {
        return at(value(key), library);
    }

    public Part part(Entry entry) {
        return at(entry.value(), library);
    }

    /** The objects that are the values of this map. */
    public List<Part> parts() {
        return entries().stream().map(this::part).toList();
    }

    /** The objects in the list under a key. */
    public List<Part> items(String key) {
        List<Target> chain = chainFrom(value(key), library);
        if (chain.isEmpty()) {
            return List.of();
        }
        Target end = chain.get(chain.size() - 1);
        if (!(end.schema() instanceof JsonArray list)) {
            reportMisfit(end, "a list", library);
            return List.of();
        }
        return list.items().stream()
                .map(item -> at(new Target(item, end.scope(), List.of()), library))
                .filter(item -> !item.isAbsent())
                .toList();
    }

    public List<Entry> entries() {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Target layer : layers) {
            for (JsonMember member : ((JsonObject) layer.schema()).members()) {
                if (!(member.key().equals("$ref") && member.value() instanceof JsonString)) {
                    Target value = layer.child(member.key(), member.value());
                    entries.putIfAbsent(member.key(), new Entry(member.key(), value, member.keySpan(), member.span()));
                }
            }
        }
        return List.copyOf(entries.values());
    }

    /** The entries of a map that may have extensions among them, without those. */
    public List<Entry> entriesWithoutExtensions() {
        return Lists.filter(entries(), entry -> !entry.key().startsWith("x-"));
    }
}
