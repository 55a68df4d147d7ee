package dev.typeferry.format.openapi;

import static dev.typeferry.testing.Conversions.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.yaml.YamlPrinter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a description is spread over files, it gives the types of the single file. */
class ScatteredDescriptionTest {
    private static final int TRIALS = Integer.getInteger("trials", 12);
    private static final String ENTRY = "api/openapi.yaml";

    /** Which values move to files of their own, as a pattern for their keys joined by spaces. */
    enum Layout {
        SCHEMA_PER_FILE("components schemas \\S+"),
        /** As the one before, and the components do not list the files. */
        UNLISTED_SCHEMAS("components schemas \\S+"),
        SCHEMA_MAP("components schemas"),
        INDEX_OF_SCHEMA_FILES("components schemas( \\S+)?"),
        PROPERTY_MAPS("components schemas \\S+ properties"),
        COMPONENTS("components"),
        SHARED_PARTS("components (parameters|requestBodies|responses)( \\S+)?"),
        PATHS("paths"),
        PATH_ITEMS("paths \\S+"),
        OPERATIONS("paths .* (get|post)"),
        LISTS_AND_MAPS("paths .* (parameters|responses|content|callbacks)"),
        /** Each place of the other layouts, by the toss of a coin. */
        MIXED("");

        private final String places;

        Layout(String places) {
            this.places = places;
        }

        boolean moves(List<String> path, Random random) {
            return this == MIXED
                    ? random.nextBoolean()
                            && Lists.any(List.of(values()), other -> other != MIXED && other.moves(path, random))
                    : String.join(" ", path).matches(places);
        }
    }

    @ParameterizedTest
    @EnumSource
    void givesTheTypesOfTheSingleFile(Layout layout) {
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random =
                    new Random(seed * 0x9E3779B97F4A7C15L + layout.name().hashCode());
            JsonObject description = RandomDescription.of(random);
            List<Source> files = new Scattering(description, layout, random).files();
            Source single = Source.of(ENTRY, JsonPrinter.document(description));
            assertThat(files).hasSizeGreaterThan(1);

            for (boolean operations : List.of(false, true)) {
                Conversion scattered = convert(files, operations);

                assertThat(scattered.lossless())
                        .as("seed %d: %s", seed, scattered.diagnostics())
                        .isTrue();
                assertThat(tree(scattered.data()))
                        .as("seed %d, operations %s", seed, operations)
                        .isEqualTo(tree(convert(List.of(single), operations).data()));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void isBundledIntoTheSingleFile(Layout layout) {
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random =
                    new Random(seed * 0x9E3779B97F4A7C15L + layout.name().hashCode());
            JsonObject description = RandomDescription.of(random);
            Conversion bundle = bundle(new Scattering(description, layout, random).files());
            Conversion single = bundle(List.of(Source.of(ENTRY, JsonPrinter.document(description))));

            assertThat(bundle.lossless())
                    .as("seed %d: %s", seed, bundle.diagnostics())
                    .isTrue();
            assertThat(tree(bundle.data())).as("seed %d", seed).isEqualTo(tree(single.data()));
        }
    }

    private static Conversion bundle(List<Source> files) {
        Document document = new Document(files.get(0), null, RelatedFiles.of(files.subList(1, files.size())));
        return new Converter(Limits.DEFAULT)
                .convert(document, OpenApiFormat.FORMAT, Options.DEFAULTS.with(CommonOptions.OPERATIONS, true));
    }

    private static Conversion convert(List<Source> files, boolean operations) {
        Document document = new Document(files.get(0), null, RelatedFiles.of(files.subList(1, files.size())));
        return new Converter(Limits.DEFAULT)
                .convert(document, Formats.named("jsc"), Options.DEFAULTS.with(OpenApiFormat.OPERATIONS, operations));
    }

    /** A description cut into files, with its references made to fit. */
    private static final class Scattering {
        private final JsonObject description;
        private final Layout layout;
        private final Random random;
        private final Map<List<String>, String> fileByPath = new HashMap<>(Map.of(List.of(), ENTRY));
        private final List<Source> files = new ArrayList<>();

        Scattering(JsonObject description, Layout layout, Random random) {
            this.description = description;
            this.layout = layout;
            this.random = random;
        }

        /** The files, the entry first. */
        List<Source> files() {
            choose(description, List.of());
            write(description, List.of());
            return files;
        }

        private void choose(JsonValue value, List<String> path) {
            if (!path.isEmpty() && layout.moves(path, random)) {
                String name = path.get(path.size() - 1).replace("/", "");
                String extension = random.nextBoolean() ? ".json" : ".yaml";
                fileByPath.put(path, "parts/f" + fileByPath.size() + "/" + name + extension);
            }
            if (value instanceof JsonObject object) {
                object.members().forEach(member -> choose(member.value(), Lists.concat(path, List.of(member.key()))));
            }
        }

        private void write(JsonValue value, List<String> path) {
            String file = fileByPath.get(path);
            JsonValue content = rewrite(value, path, file);
            files.add(
                    0,
                    Source.of(
                            file,
                            file.endsWith(".json")
                                    ? JsonPrinter.document(content)
                                    : YamlPrinter.document(content, new Job(Limits.DEFAULT))));
        }

        private JsonValue rewrite(JsonValue value, List<String> path, String file) {
            if (value instanceof JsonString text && text.value().startsWith("#/")) {
                return linkTo(JsonPointers.parse(text.value().substring(1)).orElseThrow(), file);
            } else if (value instanceof JsonArray list) {
                return JsonArray.of(IntStream.range(0, list.items().size())
                        .mapToObj(i -> rewrite(list.items().get(i), Lists.concat(path, List.of("" + i)), file))
                        .toList());
            } else if (!(value instanceof JsonObject)) {
                return value;
            }
            JsonObject.Builder object = JsonObject.builder();
            ((JsonObject) value).members().forEach(member -> {
                List<String> below = Lists.concat(path, List.of(member.key()));
                if (!fileByPath.containsKey(below)) {
                    object.put(member.key(), rewrite(member.value(), below, file));
                    return;
                }
                write(member.value(), below);
                if (layout != Layout.UNLISTED_SCHEMAS) {
                    object.put(member.key(), JsonObject.of("$ref", link(fileByPath.get(below), List.of(), file)));
                }
            });
            return object.build();
        }

        /** A link to the file that holds a place, or at times one that goes by way of the entry. */
        private JsonString linkTo(List<String> path, String from) {
            int inFile = layout != Layout.UNLISTED_SCHEMAS && random.nextInt(4) == 0 ? 0 : path.size();
            while (!fileByPath.containsKey(path.subList(0, inFile))) {
                inFile--;
            }
            return link(fileByPath.get(path.subList(0, inFile)), path.subList(inFile, path.size()), from);
        }

        private static JsonString link(String file, List<String> pointer, String from) {
            String address = (from.equals(ENTRY) ? "../" : "../../") + file;
            return JsonString.of(
                    pointer.isEmpty() ? address : (file.equals(from) ? "" : address) + JsonPointers.fragment(pointer));
        }
    }
}
