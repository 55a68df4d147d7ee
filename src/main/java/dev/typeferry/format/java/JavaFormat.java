package dev.typeferry.format.java;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileNaming;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.java.reader.JavaReader;
import dev.typeferry.format.java.spring.SpringReader;
import dev.typeferry.format.java.writer.JavaWriter;
import dev.typeferry.format.java.writer.code.JavaIdentifiers;
import dev.typeferry.format.java.writer.code.JavaStyle;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.CommonOptions.InventedNames;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Simplifier.OpenEnums;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonString;
import java.util.List;
import java.util.Set;

/** Java as Jackson and Bean Validation see it, and its options. */
@PublicApi
public final class JavaFormat {
    /** The records that have a builder. */
    public enum Builders {
        AUTO,
        ALL,
        NONE
    }

    /** What becomes of a union of objects that no tag tells apart. */
    public enum Unions {
        JOINED,
        MEMBERS
    }

    public static final Option<String> PACKAGE = Option.text(
                    "javaPackage",
                    JavaIdentifiers.PACKAGE,
                    "a package name such as com.example.api",
                    "The package of the types.")
            .withDefault(JsonString.of("types"));
    public static final Option<String> CLASS = Option.text(
                    "javaClass",
                    JavaIdentifiers.OUTER_CLASS,
                    "a class name that the output does not use itself, such as Api",
                    "The class in which the types are nested, unless they are split into files.")
            .withDefault(JsonString.of("Types"));
    public static final Option<Boolean> OPEN_OBJECTS = Option.flag(
            "javaOpenObjects",
            false,
            "Give every open record a map for further members, not only those that state additionalProperties or"
                    + " patternProperties.");

    public static final Option<Builders> BUILDERS = Option.choice(
            "javaBuilders",
            Builders.AUTO,
            "The records that have builder() and toBuilder(): those with more than four optional members (auto), all, or none.");
    public static final Option<Unions> UNIONS = Option.choice(
            "javaUnions",
            Unions.JOINED,
            "A union of objects without a tag is one record (joined), or an interface that its members implement. With"
                    + " operations or gqlSchema, members is the default.");
    public static final Option<Boolean> EXACT_NULL = Option.flag(
            "javaExactNull",
            false,
            "Tell absent from null in a member that may be either, as a PATCH needs. It is then an Optional.");
    public static final Option<Boolean> TOLERANT = Option.flag(
            "javaTolerant",
            false,
            "Keep unknown members, enum values and tags, and write them back, for a client of a newer server.");
    public static final Option<Boolean> NULLNESS =
            Option.flag("javaNullness", false, "Write JSpecify's annotations, which Kotlin and NullAway read.");
    public static final Option<Boolean> RESPONSE_ENTITIES = Option.flag(
            "javaResponseEntities",
            false,
            "With operations, let every method return a ResponseEntity, not only those with several statuses or with headers.");

    /** javac demands that a file is named after its class, and stands in the folders of its package. */
    private static final FileNaming FILE_NAMING = new FileNaming() {
        @Override
        public Options optionsFor(String fileName) {
            return fileName.endsWith(".java")
                    ? Options.DEFAULTS.withJson(CLASS, JsonString.of(SplitLayout.withoutExtension(fileName)))
                    : Options.DEFAULTS;
        }

        @Override
        public String stem(String inputStem, Options options) {
            return options.get(CLASS);
        }

        @Override
        public String folders(Options options) {
            return options.get(PACKAGE).replace('.', '/');
        }
    };

    public static final Format FORMAT = new Format(
            "java",
            "Java",
            List.of(),
            Lists.concat(
                    List.of(
                            PACKAGE,
                            CLASS,
                            OPEN_OBJECTS,
                            BUILDERS,
                            UNIONS,
                            EXACT_NULL,
                            TOLERANT,
                            NULLNESS,
                            RESPONSE_ENTITIES),
                    JavaReader.OPTIONS),
            new FormatReader(
                    (input, options, job) -> options.get(CommonOptions.OPERATIONS)
                            ? SpringReader.read(input, options, job)
                            : JavaReader.read(input, options, job),
                    List.of("java"),
                    FormatReader.Inputs.TOGETHER,
                    FormatReader.Types.DECLARED,
                    Set.of(FormatReader.Gap.CONSTRAINTS, FormatReader.Gap.WHOLE_API),
                    FormatReader.Use.SENT_AND_RECEIVED),
            new FormatWriter(
                    (graph, options, job) -> JavaWriter.write(graph, settings(options), job),
                    InventedNames.DESCRIPTIVE,
                    OpenEnums.DESCRIBE,
                    FormatWriter.ClosedParts.OPEN_UP,
                    FormatWriter.VendorKeywords.TRANSLATED,
                    FormatWriter.Operations.TYPED,
                    FILE_NAMING),
            options -> FileType.JAVA,
            null);

    private JavaFormat() {}

    private static JavaWriter.Settings settings(Options options) {
        return new JavaWriter.Settings(
                options.get(PACKAGE),
                options.get(CommonOptions.SPLIT) ? null : options.get(CLASS),
                style(options),
                options.get(OPEN_OBJECTS),
                options.get(CommonOptions.ACCESS),
                options.get(CommonOptions.SOURCE_MAP));
    }

    private static JavaStyle style(Options options) {
        int builderFrom = switch (options.get(BUILDERS)) {
            case AUTO -> 5;
            case ALL -> 0;
            case NONE -> Integer.MAX_VALUE;
        };
        boolean isApi = options.get(CommonOptions.OPERATIONS) || options.get(CommonOptions.READS_QUERIES);
        return new JavaStyle(
                builderFrom,
                options.get(EXACT_NULL),
                options.get(TOLERANT),
                options.get(NULLNESS),
                options.isSet(UNIONS) ? options.get(UNIONS) == Unions.MEMBERS : isApi,
                options.get(JavaReader.JACKSON) == JavaReader.Jackson.TWO,
                options.get(RESPONSE_ENTITIES));
    }
}
