package dev.typeferry.format.java.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.java.jackson.JacksonVersion;
import dev.typeferry.format.java.jackson.NamingStrategy;
import dev.typeferry.format.java.jackson.Visibility;
import dev.typeferry.format.java.symbols.Classes;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.model.Api;
import dev.typeferry.model.Graph;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Java sources as the JSON that Jackson makes of their classes. Nothing is compiled or run. */
public final class JavaReader {
    /** The Jackson whose rules hold. */
    public enum Jackson {
        AUTO("auto", null),
        TWO("2", JacksonVersion.TWO),
        THREE("3", JacksonVersion.THREE);

        private final String id;
        final @Nullable JacksonVersion version;

        Jackson(String id, @Nullable JacksonVersion version) {
            this.id = id;
            this.version = version;
        }
    }

    public static final Option<Jackson> JACKSON = Option.choice(
            "javaJackson",
            Jackson.AUTO,
            jackson -> jackson.id,
            "Reading: the Jackson that names members and writes enums. With auto, the one that a file imports, or else 3."
                    + " Writing: the one for which unions without a tag get their deserializer.");
    public static final Option<NamingStrategy> NAMING = Option.choice(
            "javaNaming",
            NamingStrategy.LOWER_CAMEL_CASE,
            "Reading: the mapper's naming strategy, for classes without @JsonNaming.");
    public static final Option<Nullness.NonNull> NON_NULL = Option.choice(
            "javaNonNull",
            Nullness.NonNull.MARKED,
            "Reading: what is never null: only what annotations say (marked), also the items of lists and maps (items),"
                    + " or all that is not @Nullable (all).");
    public static final Option<Visibility> VISIBILITY = Option.choice(
            "javaVisibility",
            Visibility.JACKSON,
            "Reading: what the mapper sees: public fields, getters and setters (jackson), or all fields and no methods (fields).");
    public static final Option<List<String>> ANNOTATED = Option.list(
            "javaAnnotated", "Reading: convert only the classes with one of these annotations, and what they use.");
    public static final List<Option<?>> OPTIONS = List.of(JACKSON, NAMING, NON_NULL, VISIBILITY, ANNOTATED);

    /** What may stand before the first declaration, and then one as only Java has it. */
    private static final Pattern START = Pattern.compile(
            "(?:\\s++|//.*+|/\\*(?s:.*?)\\*/){0,200}+(?:"
                    + "(?:package|import(?:\\s++(?:static|module)(?=\\s))?+)\\s++[\\p{L}\\d_$.*]++\\s*+;"
                    + "|(?:@[\\w.]++(?:\\(.{0,500}\\))?\\s++){0,20}+(?:(?:abstract\\s++)?+(?:public|final|sealed)\\s++(?:[a-z-]++\\s++){0,3}(?:class|interface|enum|record)\\s"
                    + "|record\\s++[\\w$]++\\s*+[(<]"
                    + "|class\\s++[\\w$]++\\s*+\\{\\s*+(?:private|public)\\s++(?:final\\s++)?+(?:[A-Z][\\w<>, ]*|int|long|double|boolean)\\s\\w++\\s*+[;=]))");

    private JavaReader() {}

    /** Whether a text begins as a Java file does. */
    public static boolean resembles(String text) {
        return START.matcher(text).lookingAt();
    }

    public static Graph read(Input input, Options options, Job job) {
        return read(parse(input, job), input, options, job);
    }

    public static Classes parse(Input input, Job job) {
        return new Classes(input, JavaReader::isKnown, job);
    }

    public static Graph read(Classes classes, Input input, Options options, Job job) {
        GraphBuilder graph = new GraphBuilder(new Symbols(classes, name -> null, job), input, options);
        graph.addRoots(input.document());
        return graph.build(Api.NONE);
    }

    /** Whether a wildcard import can be told to bring in a class that is not among the sources. */
    private static boolean isKnown(String qualifiedName) {
        return LibraryTypes.has(qualifiedName) || Nullness.OF_JSPECIFY.contains(qualifiedName);
    }
}
