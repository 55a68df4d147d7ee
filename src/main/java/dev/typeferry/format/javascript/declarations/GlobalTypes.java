package dev.typeferry.format.javascript.declarations;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The global types that the output names, as {@code tsFormats} asks. Each is added to the graph as a definition that is never written,
 * so that the rules for interfaces and index signatures see that {@code Date} is not {@code string}.
 */
public final class GlobalTypes {
    private static final Code FORMAT_MAPPED = Code.loss("format-mapped", Severity.INFO);

    /** No source gives a type a name that starts like this. */
    private static final String MARK = "\0format ";

    /** Stands for the format {@code binary} where the bytes travel as they are, outside JSON. */
    public static final String RAW_BYTES = MARK + "raw bytes";

    private static final String NAME = "[A-Za-z_$][\\w$]*+(?:\\.[A-Za-z_$][\\w$]*+)*+";
    private static final String MEMBER = NAME + "(?:<" + NAME + "(?:, ?" + NAME + ")*+>)?(?:\\[])*+";
    private static final Pattern TYPE = Pattern.compile(MEMBER + "(?: ?\\| ?" + MEMBER + ")*+");
    private static final Pattern FIRST_NAME = Pattern.compile("(?<![\\w$.])[\\w$]++");

    private final Map<String, String> byFormat;
    private final Job job;
    private final Map<String, Definition> used = new LinkedHashMap<>();

    /** What the current module calls {@code Blob}, once it has named it. */
    private @Nullable String blobName;

    public GlobalTypes(Map<String, String> byFormat, Job job) {
        this.byFormat = byFormat;
        this.job = job;
        byFormat.forEach((format, type) -> {
            if (!TYPE.matcher(type).matches()) {
                throw Refusal.badRequest(
                        Code.INVALID_OPTION,
                        "The option tsFormats maps " + format + " to '" + type + "', which is not a type's name.",
                        "Write it like Date, Temporal.Instant or Blob | string.");
            }
        });
    }

    /** A reference to the type for a string's or a number's format, if there is one; else the type itself. */
    Type replace(Type scalar) {
        String format = Constraint.format(scalar.constraints());
        if (RAW_BYTES.equals(format)) {
            return bytes(scalar.meta());
        }
        String text = format == null ? null : byFormat.get(format);
        if (text == null || text.equals(scalar instanceof StringType ? "string" : "number")) {
            return scalar;
        }
        if (!used.containsKey(MARK + text)) {
            job.report(
                    FORMAT_MAPPED,
                    scalar.span(),
                    "The format " + format + " is written as " + text
                            + ", here and elsewhere, which is not what JSON holds.");
        }
        return referenceTo(text, scalar.meta());
    }

    public Reference bytes(Meta meta) {
        return referenceTo(byFormat.getOrDefault("binary", RAW_BYTES), meta);
    }

    /** Ends a module that names {@code Blob}, so that it also compiles in a project that has only ECMAScript's types. */
    public void declareBlobIfUsed(CodeWriter out) {
        if (blobName != null) {
            out.blankLine()
                    .line("/** The platform's Blob, where the types of the DOM or of Node are loaded. */")
                    .line("type " + blobName + " = typeof globalThis extends { Blob: { prototype: infer T } }")
                    .line("  ? T")
                    .line("  : { readonly size: number; readonly type: string };");
            blobName = null;
        }
    }

    public Reference referenceTo(String text, Meta meta) {
        used.computeIfAbsent(MARK + text, name -> new Definition(name, new AnyType(Meta.NONE), Span.NONE));
        return new Reference(MARK + text, meta);
    }

    /** The graph with the definitions that have been referred to. */
    public Graph addTo(Graph graph) {
        return used.isEmpty()
                ? graph
                : graph.withDefinitions(Lists.concat(graph.definitions(), List.copyOf(used.values())));
    }

    /** Spells the references to these types, and leaves others to {@code otherwise}. A declared name may hide a global. */
    public UnaryOperator<String> spelling(Predicate<String> isDeclared, UnaryOperator<String> otherwise) {
        return name -> {
            if (!used.containsKey(name)) {
                return otherwise.apply(name);
            } else if (name.equals(MARK + RAW_BYTES)) {
                String free = "Blob";
                while (isDeclared.test(free)) {
                    free = "Global" + free;
                }
                blobName = free;
                return free;
            }
            String text = FIRST_NAME
                    .matcher(name.substring(MARK.length()))
                    .replaceAll(word -> isDeclared.test(word.group()) ? "globalThis.$0" : "$0");
            return text.contains("|") ? "(" + text + ")" : text;
        };
    }
}
