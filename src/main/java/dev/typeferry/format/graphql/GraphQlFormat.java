package dev.typeferry.format.graphql;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileNaming;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.format.Input;
import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.graphql.documents.DocumentReader;
import dev.typeferry.format.graphql.reader.GraphQlReader;
import dev.typeferry.format.graphql.reader.ReaderSettings;
import dev.typeferry.format.graphql.syntax.Conventions;
import dev.typeferry.format.graphql.writer.GraphQlWriter;
import dev.typeferry.format.graphql.writer.SdlSettings;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.CommonOptions.InventedNames;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Simplifier.OpenEnums;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** GraphQL, and its options. */
@PublicApi
public final class GraphQlFormat {
    /** What becomes of a type that GraphQL cannot say. */
    public enum Unsupported {
        JSON,
        IGNORE,
        WARN,
        ERROR
    }

    /** Whether objects become output types, input types, or one of each. */
    public enum Direction {
        OUTPUT,
        INPUT,
        BOTH
    }

    /** How types that are written in place get their names. */
    public enum NamingStyle {
        PLAIN,
        INDEXED
    }

    /** The JSON values that an {@code ID} stands for. */
    public enum IdType {
        STRING,
        NUMBER,
        BOTH
    }

    /** How the values of an enum are called, in a target that gives them names. */
    public enum EnumKeys {
        KEEP,
        PASCAL
    }

    /** Whether objects have the member {@code __typename}. */
    public enum Typename {
        NONE,
        OPTIONAL,
        REQUIRED
    }

    @Internal
    public static final Code INTERFACE_DROPPED = Conventions.INTERFACE_DROPPED;

    /** The extension that holds the {@code +name(value)} lines of a description. */
    public static final String DESCRIPTION_DECORATORS = Conventions.DESCRIPTION_DECORATORS;

    public static final Option<Unsupported> UNSUPPORTED = Option.choice(
            "gqlUnsupported",
            Unsupported.JSON,
            "What GraphQL cannot say becomes the scalar JSON (json), is left out with a note (ignore) or a warning"
                    + " (warn), or is refused (error).");
    public static final Option<String> NULL_TYPENAME = Option.text(
            "gqlNullTypename",
            Pattern.compile("(?!__)[A-Za-z_]\\w*"),
            "a GraphQL name",
            "The scalar to write for a type whose only value is null.");
    public static final Option<Direction> DIRECTION = Option.choice(
            "gqlDirection",
            Direction.OUTPUT,
            "Write objects as output types, as input types, or as both, with XInput beside each X.");
    public static final Option<Boolean> QUERY =
            Option.flag("gqlQuery", false, "Add a Query type that has a plural field for each named type.");
    public static final Option<String> ENTRY_POINTS = Option.document(
            "gqlEntryPoints", "SDL for the root types, such as Query. Types that they do not reach are left out.");
    public static final Option<NamingStyle> NAMING = Option.choice(
            "gqlNaming",
            NamingStyle.PLAIN,
            "Name types that are written in place like OrderDepot (plain), or like OrderT0DepotT0 (indexed).");
    public static final Option<Map<String, String>> SCALARS = Option.map(
            "gqlScalars",
            "Scalars by format. Unless set here, date is Date, date-time is DateTime, int64 is BigInt and json is JSON.");
    public static final Option<JsonObject> DECORATORS = Option.object(
            "gqlDecorators",
            "Directives to add, by type, then optionally by field, then by name, with their arguments.");
    public static final Option<Boolean> DECLARE_DIRECTIVES = Option.flag(
            "gqlDeclareDirectives",
            true,
            "Declare the directives that are used. False is for a server that has its own.");
    public static final Option<Boolean> ARGUMENTS = Option.flag(
            "gqlArguments", false, "Reading: describe each field as an object of its 'arguments' and its 'return'.");
    public static final Option<String> SCHEMA = Option.text(
            "gqlSchema",
            "Reading: the path of a schema. The inputs are then queries and fragments, in GraphQL files or in the"
                    + " templates of scripts.");
    public static final Option<Boolean> DEDUPE_SUFFIX = Option.flag(
            "gqlDedupeSuffix",
            false,
            "Reading: the type of the fragment DoorFragment is DoorFragment, and not DoorFragmentFragment. The same"
                    + " goes for operations.");
    public static final Option<Boolean> OPTIONAL_NULLS =
            Option.flag("gqlOptionalNulls", false, "Reading: a selected field that may be null may also be left out.");
    public static final Option<Boolean> ARGUMENT_TYPES = Option.flag(
            "gqlArgumentTypes", false, "Reading: add a type such as QueryLockerArgs for each field with arguments.");
    public static final Option<EnumKeys> ENUM_KEYS = Option.choice(
            "gqlEnumKeys",
            EnumKeys.KEEP,
            "Reading: in a TypeScript enum, the value IN_STOCK is called IN_STOCK (keep) or InStock (pascal).");
    public static final Option<IdType> ID_TYPE =
            Option.choice("gqlIdType", IdType.STRING, "Reading: whether an ID is a string, a number, or either.");
    public static final Option<Typename> TYPENAME = Option.choice(
            "gqlTypename",
            Typename.NONE,
            "Reading: give each object type the member __typename, whose value is its name.");
    public static final Option<Map<String, String>> SCALAR_TYPES = Option.map(
            "gqlScalarTypes",
            "Reading: the types of scalars, each a JSON type or a string's format, such as Cents=integer or Day=date.");

    public static final Format FORMAT = new Format(
            "gql",
            "GraphQL",
            List.of("graphql"),
            List.of(
                    UNSUPPORTED,
                    NULL_TYPENAME,
                    DIRECTION,
                    QUERY,
                    ENTRY_POINTS,
                    NAMING,
                    SCALARS,
                    DECORATORS,
                    DECLARE_DIRECTIVES,
                    SCHEMA,
                    DEDUPE_SUFFIX,
                    OPTIONAL_NULLS,
                    ARGUMENTS,
                    ARGUMENT_TYPES,
                    ENUM_KEYS,
                    ID_TYPE,
                    TYPENAME,
                    SCALAR_TYPES),
            new FormatReader(
                    GraphQlFormat::read,
                    List.of("graphql", "graphqls", "gql"),
                    FormatReader.Inputs.TOGETHER,
                    FormatReader.Types.DECLARED,
                    Set.of(FormatReader.Gap.CONSTRAINTS, FormatReader.Gap.SCALAR_VALUES),
                    FormatReader.Use.QUERIED),
            new FormatWriter(
                    GraphQlFormat::write,
                    InventedNames.NUMBERED,
                    OpenEnums.DESCRIBE,
                    FormatWriter.ClosedParts.OPEN_UP,
                    FormatWriter.VendorKeywords.TRANSLATED,
                    FormatWriter.Operations.NAMED,
                    FileNaming.FREE),
            options -> FileType.GRAPHQL,
            new Format.Check(GraphQlCheck::problems, true));

    private GraphQlFormat() {}

    private static Graph read(Input input, Options options, Job job) {
        ReaderSettings settings = new ReaderSettings(
                options.get(ARGUMENTS),
                options.get(ARGUMENT_TYPES),
                options.get(DEDUPE_SUFFIX),
                options.get(OPTIONAL_NULLS),
                options.get(ENUM_KEYS) == EnumKeys.PASCAL,
                options.get(ID_TYPE) != IdType.NUMBER,
                options.get(ID_TYPE) != IdType.STRING,
                options.get(TYPENAME) != Typename.NONE,
                options.get(TYPENAME) == Typename.REQUIRED,
                options.get(SCALAR_TYPES));
        return options.find(SCHEMA)
                .map(schema -> DocumentReader.read(input, schema, settings, options, job))
                .orElseGet(() -> GraphQlReader.read(input, settings, options, job));
    }

    private static Output write(Graph graph, Options options, Job job) {
        SdlSettings settings = new SdlSettings(
                SdlSettings.OnUnsupported.valueOf(options.get(UNSUPPORTED).name()),
                options.find(NULL_TYPENAME).orElse(null),
                options.get(DIRECTION) == Direction.INPUT,
                options.get(DIRECTION) == Direction.BOTH,
                options.get(QUERY),
                options.find(ENTRY_POINTS).orElse(""),
                options.get(NAMING) == NamingStyle.INDEXED,
                options.get(CommonOptions.INVENTED_NAMES) == CommonOptions.InventedNames.DESCRIPTIVE,
                options.get(SCALARS),
                options.get(DECORATORS),
                options.get(DECLARE_DIRECTIVES),
                SplitLayout.of(options, FileType.GRAPHQL),
                GraphQlCheck::problems);
        return GraphQlWriter.write(graph, settings, job);
    }
}
