package dev.typeferry.format.zod.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.javascript.constants.Interpreter;
import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.ValidatorLibrary;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.Method;
import dev.typeferry.format.javascript.constants.Value.Native;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.javascript.resolver.Specifier;
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Zod, as the interpreter of constants sees it. Its functions have names such as {@code zod@3-25.z.coerce.number}. */
final class ZodLibrary implements ValidatorLibrary {
    static final String PACKAGE = "zod";

    private static final String VERSIONED = "zod@";

    /** The name that a pasted snippet uses without an import. */
    static final String BARE = "z";

    /** The ways to the functions: {@code import { z }}, a default import, and {@code z.core}. */
    private static final Pattern PREFIX = Pattern.compile("^[^.]++\\.?(?:(?:z|default|core)\\.)*+");

    /** Methods that show a value which is not known to be a schema. Those of other things seldom have these names. */
    private static final Set<String> TELLING_METHODS = Set.of(
            "pick", "omit", "partial", "optional", "nullable", "nullish", "refine", "superRefine", "passthrough");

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
    final TypeAliases aliases;

    private final ZodReader.Version asked;
    private final Map<Source, ZodVersion> versions = new HashMap<>();
    private final Job job;

    /** Loads the document, ready to be evaluated. */
    ZodLibrary(Input input, Options options, Job job) {
        this.program = Program.forValues(input, PACKAGE, job);

        this.asked = options.get(ZodReader.VERSION);
        this.job = job;
        this.interpreter = new Interpreter(program, this, job);
        this.aliases = new TypeAliases(program);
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
        ZodVersion version = versionIn(importer);
        if (specifier.startsWith("zod/v3")) {
            version = version.isZod3() ? version : ZodVersion.NEWEST_3;
        } else if (specifier.startsWith("zod/") && version.isZod3()) {
            // Zod 3.25 holds the first Zod 4 under "zod/v4". A bare 3 says nothing about that path.
            version = asked == ZodReader.Version.THREE ? ZodVersion.NEWEST : ZodVersion.FIRST_4;
        }
        return new Native(nameOf(version));
    }

    static Native function(String name, ZodVersion version) {
        return new Native(nameOf(version)).member(name);
    }

    private static String nameOf(ZodVersion version) {
        return VERSIONED + version.toString().replace('.', '-');
    }

    /** The version of a plain {@code "zod"} in a file. Where only the major one is asked for, the project may tell the minor. */
    private ZodVersion versionIn(Source importer) {
        ZodVersion found = versions.computeIfAbsent(
                importer,
                file -> program.versionOf(PACKAGE, file).map(ZodVersion::of).orElse(ZodVersion.NEWEST));
        boolean fits = switch (asked) {
            case AUTO -> true;
            case THREE -> found.isZod3();
            case FOUR -> !found.isZod3();
            default -> false;
        };
        return fits ? found : ZodVersion.of(asked.text);
    }

    @Override
    public boolean provides(String name) {
        return name.startsWith(VERSIONED) || name.equals(BARE) || name.startsWith(BARE + ".");
    }

    @Override
    public boolean makesOtherValidators(String module, List<String> path) {
        return OtherLibraries.makesSchemas(module, path);
    }

    @Override
    public boolean isRival(String packageName) {
        return OtherLibraries.isValidator(packageName);
    }

    @Override
    public Value call(Invocation call, Interpreter interpreter) {
        String root = call.name().split("\\.", 2)[0];
        ZodVersion version =
                root.equals(BARE) ? versionIn(call.span().source()) : ZodVersion.of(root.replace('-', '.'));
        Invocation plain = new Invocation(PREFIX.matcher(call.name()).replaceFirst(""), call.arguments(), call.span());
        return ListedCall.function(plain, version, new Constructors(plain, version, interpreter, job)::call);
    }

    @Override
    public Value callMethod(Value receiver, Invocation call, Span whole, Interpreter interpreter) {
        if (receiver instanceof SchemaValue schema) {
            return ListedCall.method(schema, call, whole, new Methods(schema, call, whole, interpreter, job)::call);
        }
        if (!(receiver instanceof Unknown unknown)) {
            return Unknown.dynamic(whole);
        }
        if (TELLING_METHODS.contains(call.name())) {
            // The pick(object, keys) of a utility library has two arguments.
            return call.arguments().size() < 2 || call.argument(0) instanceof Closure ? unknown.asValidator() : unknown;
        }
        Optional<ZodVersion> version =
                call.name().equals("array") && call.arguments().isEmpty()
                        ? Optional.of(versionIn(whole.source()))
                        : versionOfShape(call);
        return version.isEmpty()
                ? unknown
                : callMethod(new SchemaValue(new Opaque(unknown), version.get(), whole), call, whole, interpreter);
    }

    /** The version of the schemas in the one argument of a call, if that is an object with some. */
    private static Optional<ZodVersion> versionOfShape(Invocation call) {
        return call.arguments().size() == 1 && call.argument(0) instanceof RecordValue shape
                ? shape.slots().values().stream()
                        .flatMap(slot ->
                                slot.held() instanceof SchemaValue schema ? Stream.of(schema.version) : Stream.empty())
                        .findFirst()
                : Optional.empty();
    }

    /** Something is known of the array or the extension of a schema that is not. */
    @Override
    public @Nullable Value member(Value owner, String key, Span span) {
        if (owner instanceof SchemaValue schema) {
            return Parts.of(schema, key, span);
        }
        return key.equals("array") || key.equals("extend") || TELLING_METHODS.contains(key)
                ? new Method(owner, key, span)
                : null;
    }

    @Override
    public boolean isValidator(Value value) {
        return value instanceof SchemaValue || (value instanceof Unknown unknown && unknown.mayBeValidator());
    }

    @Override
    public String recursionHint() {
        return "Refer to the constant in a getter, or with z.lazy(() => ...).";
    }
}
