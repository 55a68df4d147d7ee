package dev.typeferry.option;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The options that belong to no single format. */
@PublicApi
public final class CommonOptions {

    /** What becomes of the names of types. */
    public enum NameCase {
        KEEP,
        PASCAL
    }

    /** The side of an exchange that types describe. */
    public enum Access {
        ALL,
        REQUEST,
        RESPONSE
    }

    /** How a type is named that has no name in the source, or whose name another type has. */
    public enum InventedNames {
        NUMBERED,
        DESCRIPTIVE
    }

    /** Whose use of the types a comparison judges by. */
    public enum DiffRole {
        AUTO,
        INPUT,
        OUTPUT,
        BOTH
    }

    /** How the modules of a split output name each other: {@code ./a.js}, {@code ./a} or {@code ./a.ts}. */
    public enum ImportExtension {
        JS,
        NONE,
        TS
    }

    /** What a reference or an import that leads nowhere does. */
    public enum MissingRef {
        WARN,
        IGNORE,
        ERROR
    }

    public static final Option<String> ROOT_NAME = Option.text(
            "rootName",
            Pattern.compile(".*\\S.*"),
            "a name",
            "The name of the root schema. Without it: the schema's short title, its $id, the file name, or Root.");
    public static final Option<String> ROOT_TYPE = Option.text(
            "rootType", "The type that becomes the root, which is what a JSON Schema checks a whole file against.");
    public static final Option<Boolean> SIMPLIFY = Option.flag(
            "simplify",
            true,
            "Flatten nested unions and intersections and join enums, never changing the accepted values.");
    public static final Option<Boolean> SHORTCUT = Option.flag(
            "shortcut", true, "Keep what plain core-types cannot say, such as constraints and 'not'. False erases it.");
    public static final Option<Boolean> STRIP_ANNOTATIONS = Option.flag(
            "stripAnnotations", false, "Leave out titles, descriptions, examples, defaults, comments and links.");
    public static final Option<Boolean> MERGE_OBJECTS = Option.flag(
            "mergeObjects",
            "Write an intersection of open objects as one object, copying the members of referenced types. Java,"
                    + " GraphQL and Decap always merge; other targets keep the references unless asked.");
    public static final Option<List<String>> INCLUDE =
            Option.list("include", "Convert only the types whose names match these globs, and what they refer to.");
    public static final Option<List<String>> EXCLUDE = Option.list(
            "exclude", "Leave out the types whose names match these globs, unless a kept type refers to them.");
    public static final Option<Map<String, String>> RENAME =
            Option.map("rename", "New names for types, by their old names. References follow.");
    public static final Option<String> NAME_SUFFIX = Option.text(
            "nameSuffix",
            Pattern.compile("\\w{0,40}"),
            "a word such as Dto",
            "A word to put after each type's name, unless 'rename' or 'rootName' gives that name.");
    public static final Option<NameCase> NAME_CASE = Option.choice(
            "nameCase",
            NameCase.KEEP,
            "The case of type names. With keep, only a name that the target forbids changes.");
    public static final Option<InventedNames> INVENTED_NAMES = Option.choice(
            "inventedNames",
            InventedNames.NUMBERED,
            "Tell apart the types that need a name of their own by numbers (Key2), or by titles, tags, parents and"
                    + " folders (BillingKey). Zod, Java and Python output, and several inputs, are always descriptive.");
    /** Set by the converter where names are descriptive although nobody asked for that. No request can name it. */
    @Internal
    public static final Option<Boolean> INVENTED_NAMES_IMPLIED =
            Option.flag("inventedNamesImplied", false, "The target or the number of inputs chose inventedNames.");

    /** Set by the converter for a target that carries vendors' keywords along, and would otherwise say all twice. */
    @Internal
    public static final Option<Boolean> VENDOR_DOCS_AS_WRITTEN =
            Option.flag("vendorDocsAsWritten", false, "Leave documentation in the vendors' keywords that hold it.");

    /** Set by the converter for a target that keeps all of an API's description, not only what its operations send. */
    @Internal
    public static final Option<Boolean> WHOLE_DESCRIPTION =
            Option.flag("wholeDescription", false, "With operations, read the description as a whole.");

    /** Set by the converter where the sources are queries against a schema, whose replies a target may shape for calling. */
    @Internal
    public static final Option<Boolean> READS_QUERIES = Option.flag("readsQueries", false, "The sources are queries.");

    public static final Option<Boolean> OPERATIONS = Option.flag(
            "operations",
            false,
            "Also convert the operations: the paths and webhooks of an API, or the documents of GraphQL queries.");

    /** Set by {@code diff}, which takes operations as they are stated: it has no use for components, or for defaults. */
    @Internal
    public static final Option<Boolean> COMPARING = Option.flag("comparing", false, "Read operations to compare them.");

    /** Offered by OpenAPI's reader, and declared here because a pass follows it when there are operations. */
    @Internal
    public static final Option<Boolean> NAME_OPERATION_TYPES = Option.flag(
            "oapiOperations",
            "Reading: also name the bodies and parameters that operations describe in place. Without it, only when the"
                    + " document has no named schemas.");

    public static final Option<List<String>> TAGS =
            Option.list("tags", "With operations, convert only those that have one of these tags, and what they use.");

    public static final Option<Access> ACCESS = Option.choice(
            "access", Access.ALL, "Leave out the readOnly members (request) or the writeOnly ones (response).");
    public static final Option<MissingRef> MISSING_REF = Option.choice(
                    "missingRef",
                    MissingRef.WARN,
                    "A reference or import that leads nowhere accepts any value, with a warning (warn) or a mere note"
                            + " (ignore), or is refused (error).")
            .alsoNamed("stMissingRef");
    public static final Option<Boolean> STRICT =
            Option.flag("strict", false, "Refuse a conversion that is not lossless.");
    public static final Option<List<String>> ALLOW = Option.list(
            "allow",
            "The codes of diagnostics that you accept: strict lets them pass, and the command does not print them.");
    public static final Option<Boolean> SPLIT = Option.flag(
            "split",
            false,
            "Write files instead of one text: for Java one for each type, and for TypeScript, Zod, Python, JSON Schema and"
                    + " GraphQL one for each source file.");
    public static final Option<String> SPLIT_ROOT = Option.text(
            "splitRoot",
            "With split, the folder of sources that the files mirror. Without it: the inputs' common folder.");
    public static final Option<ImportExtension> IMPORT_EXTENSION = Option.choice(
            "importExtension",
            ImportExtension.JS,
            "With split, the extension in the imports of TypeScript and Zod modules.");
    public static final Option<Boolean> SOURCE_MAP = Option.flag(
            "sourceMap", false, "Add to the reply where each type and property stands in the source and the output.");

    public static final Option<DiffRole> DIFF_ROLE = Option.choice(
            "diffRole",
            DiffRole.AUTO,
            "Comparing: whether clients send the values (input), get them (output), or both. With auto, the formats decide.");

    public static final Option<Map<String, String>> DIFF_ACCEPTED = Option.map(
            "diffAccepted",
            "Comparing: the ids of changes that count as infos, each with the reason for accepting it.");

    public static final List<Option<?>> ALL = List.of(
            ROOT_NAME,
            ROOT_TYPE,
            SIMPLIFY,
            SHORTCUT,
            STRIP_ANNOTATIONS,
            MERGE_OBJECTS,
            INCLUDE,
            EXCLUDE,
            OPERATIONS,
            TAGS,
            RENAME,
            NAME_CASE,
            NAME_SUFFIX,
            INVENTED_NAMES,
            ACCESS,
            MISSING_REF,
            STRICT,
            ALLOW,
            SPLIT,
            SPLIT_ROOT,
            IMPORT_EXTENSION,
            SOURCE_MAP,
            DIFF_ROLE,
            DIFF_ACCEPTED);

    private CommonOptions() {}
}
