package dev.typeferry.format.java.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.java.jackson.Introspector;
import dev.typeferry.format.java.jackson.JacksonSubtypes;
import dev.typeferry.format.java.jackson.JacksonVersion;
import dev.typeferry.format.java.jackson.Mapper;
import dev.typeferry.format.java.jackson.NamingStrategy;
import dev.typeferry.format.java.jackson.Visibility;
import dev.typeferry.format.java.symbols.Classes;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.model.Graph;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import java.util.List;
import java.util.Set;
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
        private final @Nullable JacksonVersion version;

        Jackson(String id, @Nullable JacksonVersion version) {
            this.id = id;
            this.version = version;
        }
    }

    public static final Option<Jackson> JACKSON = Option.choice(
            "javaJackson",
            Jackson.AUTO,
            jackson -> jackson.id,
            "Reading: the Jackson that names members and writes enums. With auto, the one that a file imports, or else 3.");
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
        Symbols symbols = new Symbols(new Classes(input, JavaReader::isKnown, job), job);
        LombokConfig.report(symbols.classes().given(), input, job);
        Mapper mapper = new Mapper(options.get(JACKSON).version, options.get(NAMING), options.get(VISIBILITY));
        Markers markers = new Markers(options.get(ANNOTATED));
        ReadingContext context = new ReadingContext(
                symbols,
                mapper,
                new Introspector(symbols, mapper),
                new JacksonSubtypes(symbols),
                new Nullness(symbols, options.get(NON_NULL)),
                new Definitions(job),
                new UnappliedAnnotations(symbols, markers),
                options,
                job);
        ClassLowering lowering = new ClassLowering(context);
        Roots roots = new Roots(context, input.document());
        if (markers.names().isEmpty()) {
            roots.addPlain();
        } else {
            roots.addMarked(markers);
        }
        defineAll(lowering, context);
        roots.addUnusedGenerics();
        defineAll(lowering, context);
        lowering.reportUnknownSubtypes();
        return context.definitions().toGraph();
    }

    /** A class that is found on the way may be a subtype of one whose union has been made without it. */
    private static void defineAll(ClassLowering lowering, ReadingContext context) {
        Definitions definitions = context.definitions();
        Set<JavaClass> outdated;
        do {
            definitions.defineAll(lowering::define);
            outdated = context.subtypes().discover(definitions.classes());
            definitions.reopen(outdated);
        } while (!outdated.isEmpty());
    }

    /** Whether a wildcard import can be told to bring in a class that is not among the sources. */
    private static boolean isKnown(String qualifiedName) {
        return LibraryTypes.has(qualifiedName) || Nullness.OF_JSPECIFY.contains(qualifiedName);
    }
}
