package dev.typeferry.format.openapi;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.format.openapi.check.OpenApiCheck;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.CommonOptions.InventedNames;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Simplifier.OpenEnums;
import dev.typeferry.tree.JsonString;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** OpenAPI and Swagger, and their options. */
@PublicApi
public final class OpenApiFormat {

    /** The syntax of a written document. */
    public enum Syntax {
        YAML,
        YML,
        JSON
    }

    static final Pattern WRITTEN_VERSIONS = Pattern.compile("3\\.[01]\\.\\d{1,3}");

    public static final Option<Syntax> SYNTAX = Option.choice(
            "oapiFormat", Syntax.YAML, "Write YAML or JSON. It is also the extension of the output file.");
    public static final Option<String> TITLE = Option.text(
            "oapiTitle",
            "The document's info.title. Without it: the description's own, the root type's name, API or Types.");
    public static final Option<String> VERSION = Option.text(
                    "oapiVersion",
                    "The document's info.version. With operations, a description keeps its own unless this is given.")
            .withDefault(JsonString.of("1"));
    public static final Option<String> SCHEMA_VERSION = Option.text(
                    "oapiSchemaVersion",
                    WRITTEN_VERSIONS,
                    "a version such as 3.0.3 or 3.1.0",
                    "The version of OpenAPI to write: any 3.0.x or 3.1.x. The schemas follow it. With operations, a description of 3.0 or 3.1 keeps its own unless this is given.")
            .withDefault(JsonString.of("3.0.3"));
    public static final Option<Boolean> OPERATIONS = CommonOptions.NAME_OPERATION_TYPES;

    public static final Format FORMAT = new Format(
            "oapi",
            "OpenAPI",
            List.of("openapi", "swagger"),
            List.of(SYNTAX, TITLE, VERSION, SCHEMA_VERSION, OPERATIONS),
            new FormatReader(
                    OpenApiReader::read,
                    FormatReader.JSON_OR_YAML,
                    FormatReader.Inputs.ONE_BY_ONE,
                    FormatReader.Types.DECLARED,
                    Set.of(),
                    FormatReader.Use.SENT_AND_RECEIVED),
            new FormatWriter(
                    OpenApiWriter::write,
                    InventedNames.NUMBERED,
                    OpenEnums.KEEP,
                    FormatWriter.ClosedParts.STAY_CLOSED,
                    FormatWriter.VendorKeywords.TRANSLATED,
                    FormatWriter.Operations.DESCRIBED,
                    name -> name.endsWith(".json") ? Options.DEFAULTS.with(SYNTAX, Syntax.JSON) : Options.DEFAULTS),
            options -> FileType.valueOf(options.get(SYNTAX).name()),
            new Format.Check(OpenApiCheck::problems, false));

    private OpenApiFormat() {}
}
