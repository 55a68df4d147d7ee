package dev.typeferry.format.jsonschema;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileNaming;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.format.jsonschema.reader.JsonSchemaReader;
import dev.typeferry.format.jsonschema.writer.JsonSchemaWriter;
import dev.typeferry.option.CommonOptions.InventedNames;
import dev.typeferry.option.Option;
import dev.typeferry.pass.Simplifier.OpenEnums;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON Schema, and its options. */
@PublicApi
public final class JsonSchemaFormat {

    /** The drafts that can be written. */
    public enum Draft {
        AUTO("auto"),
        DRAFT_07("07"),
        DRAFT_2019_09("2019-09"),
        DRAFT_2020_12("2020-12");

        private final String id;

        Draft(String id) {
            this.id = id;
        }
    }

    public static final Option<Draft> DRAFT = Option.choice(
            "jscDraft",
            Draft.AUTO,
            draft -> draft.id,
            "The draft to write. With auto, draft-07 unless that would lose something.");

    public static final Option<String> ID = Option.text(
            "jscId",
            Pattern.compile("[^#\\s\\p{Cntrl}\"<>\\\\^`{|}]+#?"),
            "a URI without a fragment",
            "The $id of the output, by which editors and other schemas find it.");

    public static final Format FORMAT = new Format(
            "jsc",
            "JSON Schema",
            List.of("json-schema"),
            List.of(DRAFT, ID),
            new FormatReader(
                    JsonSchemaReader::read,
                    FormatReader.JSON_OR_YAML,
                    FormatReader.Inputs.TOGETHER,
                    FormatReader.Types.DECLARED,
                    Set.of(),
                    FormatReader.Use.SENT),
            new FormatWriter(
                    (graph, options, job) -> JsonSchemaWriter.write(
                            graph,
                            dialectOf(options.get(DRAFT)),
                            options.find(ID).orElse(null),
                            options,
                            job),
                    InventedNames.NUMBERED,
                    OpenEnums.KEEP,
                    FormatWriter.ClosedParts.STAY_CLOSED,
                    FormatWriter.VendorKeywords.CARRIED_ALONG,
                    FormatWriter.Operations.NAMED,
                    FileNaming.FREE),
            options -> FileType.JSON,
            new Format.Check((input, job) -> MetaSchemas.problems(input.tree(input.document()), job), false));

    private JsonSchemaFormat() {}

    private static @Nullable Dialect dialectOf(Draft draft) {
        return switch (draft) {
            case AUTO -> null;
            case DRAFT_07 -> Dialect.DRAFT_7;
            case DRAFT_2019_09 -> Dialect.DRAFT_2019;
            case DRAFT_2020_12 -> Dialect.DRAFT_2020;
        };
    }

    /** Whether a tree has the marks of a schema, or of a list of schemas. */
    public static boolean resembles(JsonValue root) {
        if (root instanceof JsonArray list) {
            return !list.items().isEmpty()
                    && list.items().stream().allMatch(item -> item instanceof JsonObject && resembles(item));
        }
        return root instanceof JsonObject object
                ? object.isEmpty()
                        || Vocabulary.isMapOfSchemas(object)
                        || object.members().stream().anyMatch(member -> isTelling(member.key()))
                : root instanceof JsonBoolean;
    }

    private static boolean isTelling(String keyword) {
        return Vocabulary.asserts(keyword) || (Vocabulary.isCore(keyword) && !keyword.equals("id"));
    }
}
