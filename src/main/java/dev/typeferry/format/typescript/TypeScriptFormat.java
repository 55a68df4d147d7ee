package dev.typeferry.format.typescript;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.format.Output;
import dev.typeferry.format.javascript.declarations.DeclarationWriter;
import dev.typeferry.format.javascript.declarations.EnumStyle;
import dev.typeferry.format.javascript.printing.Header;
import dev.typeferry.format.javascript.printing.ModuleSplitter;
import dev.typeferry.format.typescript.writer.EnumNames;
import dev.typeferry.format.typescript.writer.QueryStyles;
import dev.typeferry.format.typescript.writer.TypeScriptWriter;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.CommonOptions.InventedNames;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Simplifier.OpenEnums;
import dev.typeferry.text.Job;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** TypeScript, and its options. */
@PublicApi
public final class TypeScriptFormat {

    /** What the reader does with a type that its file does not export. */
    public enum NonExported {
        INCLUDE_IF_REFERENCED,
        INCLUDE,
        INLINE,
        IGNORE,
        FAIL
    }

    /** How a type in a namespace is named, and which names the writer puts back into namespaces. */
    public enum Namespaces {
        IGNORE,
        HOIST,
        DOT,
        UNDERSCORE,
        RECONSTRUCT_ALL
    }

    /** How the writer declares a named enum. */
    public enum Enums {
        UNION,
        ENUM,
        CONST,
        ARRAY
    }

    /** What a member of a declared enum is called where the source gives it no name. */
    public enum EnumMembers {
        PASCAL,
        VALUE
    }

    /** Whether an object type admits members that it does not declare, when it is read. */
    public enum SourceObjects {
        CLOSED,
        OPEN
    }

    /** What a bare {@code number} means when it is read. */
    public enum SourceNumbers {
        NUMBER,
        INTEGER
    }

    public static final Option<Boolean> DECLARATION =
            Option.flag("tsDeclaration", false, "Write 'export declare', as in a .d.ts file.");
    public static final Option<Boolean> DISABLE_LINT_HEADER =
            Option.flag("tsDisableLintHeader", true, "Begin with comments that switch ESLint and TSLint off.");
    public static final Option<Boolean> DESCRIPTIVE_HEADER =
            Option.flag("tsDescriptiveHeader", true, "Begin with a comment that says the file is generated.");
    public static final Option<Boolean> USE_UNKNOWN =
            Option.flag("tsUseUnknown", true, "Write 'unknown' instead of 'any'.");
    public static final Option<Boolean> OPEN_OBJECTS = Option.flag(
            "tsOpenObjects",
            false,
            "Give every open object an index signature, not only those that state additionalProperties or"
                    + " patternProperties or have no properties.");
    public static final Option<Boolean> INTERFACES = Option.flag(
            "tsInterfaces",
            true,
            "Write a named object as an interface. With false it is a type alias, which fits Record<string, unknown>.");
    public static final Option<Enums> ENUMS = Option.choice(
            "tsEnums",
            Enums.UNION,
            "Write a named enum as a union of literals, as an enum, as an 'as const' object with its type, or as a union"
                    + " beside an array of its values.");
    public static final Option<EnumMembers> ENUM_MEMBERS = Option.choice(
            "tsEnumMembers",
            EnumMembers.PASCAL,
            "With tsEnums, the member for the value \"port-side\" is PortSide (pascal) or port_side (value).");

    public static final Option<Boolean> NAME_ENUMS = Option.flag(
            "tsNameEnums",
            false,
            "Declare an enum that stands in place under the name of its place, such as LockerSize. It then follows"
                    + " tsEnums.");

    public static final Option<Boolean> REQUIRE_DEFAULTS = Option.flag(
            "tsRequireDefaults",
            false,
            "Make a member with a default required in named types and in responses, for a server that always sends it.");

    public static final Option<Map<String, String>> FORMATS =
            Option.map("tsFormats", "TypeScript types by format, such as binary=Blob or date-time=Date.");
    public static final Option<Boolean> CONSTRAINT_TAGS =
            Option.flag("tsConstraintTags", true, "Write constraints as JSDoc tags, such as @minimum.");
    public static final Option<NonExported> NON_EXPORTED = Option.choice(
            "tsNonExported",
            NonExported.INCLUDE_IF_REFERENCED,
            "Reading: a type that is not exported is converted if it is used (include-if-referenced) or always"
                    + " (include), written in place (inline), taken as any value (ignore), or refused (fail).");
    public static final Option<Namespaces> NAMESPACES = Option.choice(
            "tsNamespaces",
            Namespaces.IGNORE,
            "Reading N.T: only when used (ignore), or as T (hoist), N.T (dot) or N_T (underscore). Writing: dot,"
                    + " underscore and reconstruct-all split such names into namespaces.");
    public static final Option<SourceObjects> SOURCE_OBJECTS = Option.choice(
            "tsSourceObjects",
            SourceObjects.CLOSED,
            "Reading: an object type refuses or admits members that it does not declare. '@additionalProperties'"
                    + " decides for one type.");
    public static final Option<SourceNumbers> SOURCE_NUMBERS = Option.choice(
            "tsSourceNumbers",
            SourceNumbers.NUMBER,
            "Reading: a bare 'number' is any number, or an integer. '@asType number' and '@integer' decide for one"
                    + " member.");

    public static final Format FORMAT = new Format(
            "ts",
            "TypeScript",
            List.of("typescript"),
            List.of(
                    DECLARATION,
                    DISABLE_LINT_HEADER,
                    DESCRIPTIVE_HEADER,
                    USE_UNKNOWN,
                    OPEN_OBJECTS,
                    INTERFACES,
                    ENUMS,
                    ENUM_MEMBERS,
                    NAME_ENUMS,
                    REQUIRE_DEFAULTS,
                    FORMATS,
                    CONSTRAINT_TAGS,
                    NON_EXPORTED,
                    NAMESPACES,
                    SOURCE_OBJECTS,
                    SOURCE_NUMBERS),
            new FormatReader(
                    TypeScriptReader::read,
                    FormatReader.MODULES,
                    FormatReader.Inputs.TOGETHER,
                    FormatReader.Types.COMPUTED,
                    Set.of(FormatReader.Gap.CONSTRAINTS, FormatReader.Gap.INTEGERS, FormatReader.Gap.ANY_OBJECT),
                    FormatReader.Use.SENT_AND_RECEIVED),
            new FormatWriter(
                    new Writer(),
                    InventedNames.NUMBERED,
                    OpenEnums.KEEP,
                    FormatWriter.ClosedParts.OPEN_UP,
                    FormatWriter.VendorKeywords.TRANSLATED,
                    FormatWriter.Operations.TYPED,
                    name -> Options.DEFAULTS.with(DECLARATION, name.endsWith(".d.ts"))),
            options -> FileType.TYPESCRIPT,
            null);

    private TypeScriptFormat() {}

    private static final class Writer implements FormatWriter.Function {
        @Override
        public Graph addTypes(Graph graph, UnaryOperator<String> renamed, Options options, Job job) {
            return options.get(NAME_ENUMS) ? EnumNames.declare(graph, renamed, job) : graph;
        }

        @Override
        public Output write(Graph graph, Options options, Job job) {
            QueryStyles.report(graph, job);
            return TypeScriptWriter.write(graph, settings(options), job);
        }
    }

    private static TypeScriptWriter.Settings settings(Options options) {
        String separators = switch (options.get(NAMESPACES)) {
            case IGNORE, HOIST -> "";
            case DOT -> ".";
            case UNDERSCORE -> "_";
            case RECONSTRUCT_ALL -> "._";
        };
        return new TypeScriptWriter.Settings(
                new DeclarationWriter.Style(
                        options.get(USE_UNKNOWN),
                        options.get(CONSTRAINT_TAGS),
                        options.get(INTERFACES),
                        EnumStyle.valueOf(options.get(ENUMS).name()),
                        options.get(ENUM_MEMBERS) == EnumMembers.VALUE,
                        options.get(DECLARATION)),
                new Header(options.get(DISABLE_LINT_HEADER), options.get(DESCRIPTIVE_HEADER)),
                options.get(FORMATS),
                options.get(OPEN_OBJECTS),
                options.get(REQUIRE_DEFAULTS),
                separators,
                options.get(CommonOptions.SOURCE_MAP),
                ModuleSplitter.Settings.of(options));
    }
}
