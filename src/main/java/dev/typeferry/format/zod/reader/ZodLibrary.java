package dev.typeferry.format.zod.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.javascript.constants.Interpreter;
import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.ValidatorLibrary;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Method;
import dev.typeferry.format.javascript.constants.Value.Native;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.javascript.resolver.Specifier;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Zod, as the interpreter of constants sees it. Its functions have names such as {@code zod@3.z.coerce.number}. */
final class ZodLibrary implements ValidatorLibrary {
    static final String PACKAGE = "zod";

    private static final String ZOD_3 = "zod@3";
    private static final String ZOD_4 = "zod@4";

    /** The name that a pasted snippet uses without an import. */
    static final String BARE = "z";

    /** The ways to the functions: {@code import { z }}, a default import, and {@code z.core}. */
    private static final Pattern PREFIX = Pattern.compile("^[^.]++\\.?(?:(?:z|default|core)\\.)*+");

    private static final Pattern ONLY_ZOD_3 = Pattern.compile("\\D*+3(?!\\d)[^|]*+(?:\\|\\|\\D*+3[^|]*+)*+");

    /** Modules that pass on Zod's {@code z}. They are taken for Zod if they are not installed. */
    private static final Set<String> RE_EXPORTERS = Set.of(
            "@hono/zod-openapi",
            "astro:content",
            "astro:schema",
            "astro/zod",
            "@nuxt/content",
            "nestjs-zod/z",
            "genkit");

    final Program program;
    final Interpreter interpreter;

    private final Source document;
    private final ZodReader.Version version;
    private final Map<Source, Boolean> importsZod3 = new HashMap<>();
    private final Job job;

    /** Loads the document, ready to be evaluated. */
    ZodLibrary(Input input, Options options, Job job) {
        this.program = Program.forValues(input, PACKAGE, job);
        this.document = input.document();
        this.version = options.get(ZodReader.VERSION);
        this.job = job;
        this.interpreter = new Interpreter(program, this, job);
    }

    @Override
    public String packageName() {
        return PACKAGE;
    }

    @Override
    public boolean isIn(String module, List<String> path) {
        return isZods(module, path);
    }

    static boolean isZods(String module, List<String> path) {
        return Specifier.of(module).packageName().equals(PACKAGE)
                || (RE_EXPORTERS.contains(module) && path.indexOf(BARE) == 0);
    }

    @Override
    public Native module(String specifier, Source importer) {
        boolean zod3 = specifier.startsWith("zod/") ? specifier.startsWith("zod/v3") : importsZod3(importer);
        return new Native(zod3 ? ZOD_3 : ZOD_4);
    }

    /** Whether a plain {@code "zod"} is Zod 3 in a file. */
    private boolean importsZod3(Source importer) {
        return version == ZodReader.Version.AUTO
                ? importsZod3.computeIfAbsent(
                        importer,
                        file -> program.versionOf(PACKAGE, file)
                                .filter(ONLY_ZOD_3.asMatchPredicate())
                                .isPresent())
                : version == ZodReader.Version.THREE;
    }

    @Override
    public boolean provides(String name) {
        return name.startsWith("zod@") || name.equals(BARE) || name.startsWith(BARE + ".");
    }

    @Override
    public Value call(Invocation call, Interpreter interpreter) {
        boolean zod3 = call.name().startsWith(BARE + ".")
                ? importsZod3(document)
                : call.name().startsWith(ZOD_3);
        Invocation plain = new Invocation(PREFIX.matcher(call.name()).replaceFirst(""), call.arguments(), call.span());
        return new Constructors(plain, zod3, interpreter, job).call();
    }

    @Override
    public Value callMethod(Value receiver, Invocation call, Span whole, Interpreter interpreter) {
        if (receiver instanceof SchemaValue schema) {
            return new Methods(schema, call, whole, interpreter, job).call();
        } else if (!(receiver instanceof Unknown)) {
            return Unknown.dynamic(whole);
        }
        boolean asOnSchema = call.name().equals("array")
                ? call.arguments().isEmpty()
                : call.arguments().size() == 1
                        && call.argument(0) instanceof RecordValue shape
                        && shape.slots().values().stream().anyMatch(slot -> slot.held() instanceof SchemaValue);
        return asOnSchema ? callMethod(SchemaValue.of(receiver, whole), call, whole, interpreter) : receiver;
    }

    /** Something is known of the array or the extension of a schema that is not. */
    @Override
    public @Nullable Value member(Value owner, String key, Span span) {
        if (owner instanceof SchemaValue schema) {
            return Parts.of(schema, key, span);
        }
        return key.equals("array") || key.equals("extend") ? new Method(owner, key, span) : null;
    }

    @Override
    public boolean isValidator(Value value) {
        return value instanceof SchemaValue || (value instanceof Unknown unknown && unknown.mayBeValidator());
    }

    @Override
    public String recursionHint() {
        return "Use a getter, or z.lazy(() => ...).";
    }
}
