package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Interpreter;
import dev.typeferry.format.zod.reader.SchemaForm.Basic;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides which schemas are types of their own, and what they are called. The others are written in place. */
final class NamedSchemas {
    /** A type that is yet to be made. It is an alias if its schema has another name already. */
    record Named(
            String name,
            SchemaValue schema,
            Span span,
            @Nullable Span doc) {}

    private static final Pattern SUFFIX = Pattern.compile("(?<=.)[Ss]chema$");

    private final TypeAliases aliases;
    private final Interpreter interpreter;

    private final boolean byIds;
    private final UniqueNames taken = new UniqueNames();
    private final Map<SchemaValue, String> names = new HashMap<>();
    private final Map<String, SchemaValue> schemas = new HashMap<>();
    private final Deque<Named> pending = new ArrayDeque<>();

    /** The types that did not get the name that they wanted, by the one that they got. */
    private final Map<String, Named> clashes = new HashMap<>();

    private String current = "Root";

    /** With {@code byIds}, the id in a schema's metadata names it unless an alias does. */
    NamedSchemas(ZodLibrary zod, boolean byIds) {
        this.byIds = byIds;
        this.aliases = zod.aliases;
        this.interpreter = zod.interpreter;
    }

    /** {@code seatSchema} and {@code seat_schema} give {@code Seat}. */
    static String ofConstant(String constant) {
        String name = Arrays.stream(SUFFIX.matcher(constant).replaceFirst("").split("_"))
                .map(word -> word.length() > 1
                                && constant.contains("_")
                                && constant.equals(constant.toUpperCase(Locale.ROOT))
                        ? word.toLowerCase(Locale.ROOT)
                        : word)
                .map(Words::capitalize)
                .collect(Collectors.joining());
        return name.isEmpty() ? "Root" : name;
    }

    /** Makes a schema a type, and returns its name. */
    String add(SchemaValue schema, String wanted, @Nullable Symbol constant) {
        String name = taken.claim(wanted);
        Span span = constant == null ? schema.span : constant.span();
        if (!name.equals(wanted)) {
            clashes.put(name, new Named(wanted, schema, span, null));
        }
        names.putIfAbsent(schema, name);
        schemas.put(name, schema);
        Symbol.Site site = constant == null ? null : constant.value();
        pending.add(new Named(
                name,
                schema,
                span,
                site == null ? null : site.declaration().heading().doc()));
        return name;
    }

    /** The name that a schema has so far. */
    @Nullable
    String given(SchemaValue schema) {
        return names.get(schema);
    }

    /** The name of a schema that is used. A constant gets one, unless it is a mere string or number kept to its file. */
    @Nullable
    String of(SchemaValue schema) {
        String name = names.get(schema);
        if (name != null) {
            return name;
        }
        Symbol constant = interpreter.declarationOf(schema);
        String alias = constant == null ? null : aliases.nameOf(new Resolution.Found(constant, List.of()));
        String stated = alias != null ? alias : idOf(schema);
        if (stated != null) {
            return add(schema, stated, constant);
        }
        return constant == null || (!constant.isExported() && isScalar(schema))
                ? null
                : add(schema, ofConstant(constant.name()), constant);
    }

    /** The id among the annotations that end a schema. That of a constant which it only annotates is not its own. */
    @Nullable
    String idOf(SchemaValue schema) {
        for (SchemaValue at = schema;
                byIds && at.previous != null && at.step != null && Notes.isNote(at.step);
                at = at.previous) {
            String id = Notes.idOf(at.step);
            if (id != null || interpreter.declarationOf(at.previous) != null) {
                return id;
            }
        }
        return null;
    }

    SchemaValue schemaOf(String name) {
        return Objects.requireNonNull(schemas.get(name));
    }

    /** The name of a schema that needs one, as it does if it contains itself. */
    String invent(SchemaValue schema) {
        String name = of(schema);
        if (name == null) {
            name = add(schema, current + "Node", null);
            clashes.remove(name);
        }
        return name;
    }

    /** The next type to make. */
    @Nullable
    Named next() {
        Named named = pending.poll();
        current = named == null ? current : named.name();
        return named;
    }

    void reportChanges(List<String> types, Job job) {
        for (String name : Lists.filter(types, clashes::containsKey)) {
            Named wanted = Objects.requireNonNull(clashes.get(name));
            job.report(
                    Code.NAME_CHANGED,
                    wanted.span(),
                    "Another schema is called " + wanted.name() + ", so this one is " + name + ".",
                    "Name it with a z.infer alias.");
        }
    }

    static boolean isScalar(SchemaValue schema) {
        SchemaForm form = schema.form;
        while (form instanceof Wrapper wrapper) {
            form = wrapper.inner().form;
        }
        return form instanceof Basic
                || (form instanceof Literals literals && literals.members().size() < 2);
    }
}
