package dev.typeferry.format.zod.reader;

import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Interpreter;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.NamespaceValue;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.zod.reader.SchemaForm.Shape;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lists the schemas that a module offers, each of which becomes a type. */
final class ExportedSchemas {
    /** A value under the name that it is offered by. {@code declaration} is null for a member of an object. */
    private record Offer(String name, Value value, Resolution.@Nullable Found declaration) {}

    /** The start of {@code const seat: z.ZodType<Seat> = ...}. */
    private static final Pattern ZOD_TYPE =
            Pattern.compile("[\\w$\\s]++:\\s*+(?:\\w++\\.)?Zod(?:Mini)?(?:Type|Schema|Object)");

    private final Program program;
    private final Interpreter interpreter;
    private final TypeAliases aliases;
    private final NamedSchemas names;
    private final Options options;
    private final Job job;
    private final List<Offer> offers = new ArrayList<>();

    /** Schemas inside exported objects and namespaces, which get the names that the others leave. */
    private final List<Offer> held = new ArrayList<>();

    private final Set<Symbol> namespaces = new HashSet<>();

    ExportedSchemas(ZodLibrary zod, NamedSchemas names, Options options, Job job) {
        this.program = zod.program;
        this.interpreter = zod.interpreter;
        this.aliases = zod.aliases;
        this.names = names;
        this.options = options;
        this.job = job;
    }

    /** Hands them to the {@link NamedSchemas}. A module that exports none offers those that it declares. */
    void list() {
        program.entryExports(Meaning.VALUE).forEach(this::offerExport);
        program.entryExports(Meaning.TYPE).forEach(this::offerAlias);
        if (held.isEmpty() && !Lists.any(offers, offer -> offer.value() instanceof SchemaValue)) {
            for (Symbol symbol : Lists.filter(program.entrySymbols(), symbol -> symbol.has(Meaning.VALUE))) {
                Resolution.Found declaration = new Resolution.Found(symbol, List.of());
                if (interpreter.valueOf(declaration, symbol.span()) instanceof SchemaValue schema) {
                    held.add(new Offer(symbol.name(), schema, declaration));
                }
            }
        }
        interpreter.files().forEach(aliases::search);
        // The constant that declares a schema keeps its type, and "const b = a" refers to it.
        Set<List<Object>> listed = new HashSet<>();
        for (Offer offer : Lists.concat(
                Lists.filter(offers, offer -> !isSecondName(offer)), Lists.filter(offers, this::isSecondName))) {
            if (offer.value() instanceof SchemaValue schema && listed.add(List.of(schema, nameOf(offer)))) {
                add(offer, schema);
            }
        }
        for (Offer offer : held) {
            if (offer.value() instanceof SchemaValue schema && names.given(schema) == null) {
                add(offer, schema);
            }
        }
    }

    private void offerExport(Program.Exported exported) {
        Value value = interpreter.valueOf(exported.target(), Span.NONE);
        if (!(exported.target() instanceof Resolution.Found found)) {
            if (value instanceof Unknown missing) {
                MissingReferences.standIn(missing.span(), missing.message(), missing.hint(), options, job);
            }
            return;
        }
        String name = exported.name();
        boolean isModule = name.equals(Statement.ASSIGNED_EXPORT);
        if (isModule || name.equals(Statement.DEFAULT_EXPORT)) {
            name = found.symbol().name().equals(name)
                    ? Words.pascalCase(
                            FilePaths.stem(FilePaths.of(found.symbol().source())))
                    : found.symbol().name();
        }
        if (value instanceof RecordValue object && isModule) {
            object.slots().forEach((key, slot) -> offer(key, slot.value(), null));
            object.gaps().forEach(gap -> skip(gap, "Schemas that it adds to the exports are left out."));
        } else {
            offer(name, value, found);
        }
    }

    private void offer(String name, Value value, Resolution.@Nullable Found declaration) {
        if (value instanceof SchemaValue) {
            offers.add(new Offer(name, value, declaration));
        } else if (value instanceof RecordValue || value instanceof NamespaceValue) {
            hold(name, value);
        } else if (value instanceof Unknown unknown
                && (unknown.mayBeValidator() || name.endsWith("Schema") || isDeclaredAsSchema(declaration))) {
            skipExport(
                    name,
                    unknown,
                    declaration == null ? unknown.span() : declaration.symbol().span());
        }
    }

    private static boolean isDeclaredAsSchema(Resolution.@Nullable Found declaration) {
        return declaration != null
                && declaration.symbol().span().isKnown()
                && ZOD_TYPE.matcher(declaration.symbol().span().text()).lookingAt();
    }

    /** The cause may lie in an import or another file, and then the export is the place that its author looks at. */
    private void skipExport(String name, Unknown why, Span export) {
        boolean near = export.isKnown()
                && why.span().source().equals(export.source())
                && why.span().start() >= export.start();
        job.report(
                Code.TYPE_SKIPPED,
                near || !export.isKnown() ? why.span() : export,
                why.message() + " If " + name + " is a schema, it is left out.",
                why.hint());
    }

    /** A plain object of strings and numbers is a shape for {@code z.object}, whose members are no types. */
    private void hold(String holder, Value value) {
        if (value instanceof RecordValue object) {
            object.slots().forEach((key, slot) -> {
                if (slot.held() instanceof Unknown unknown && unknown.role() == Unknown.Role.OTHER_VALIDATOR) {
                    skipExport(holder + "." + key, unknown, slot.span());
                } else if (slot.held() instanceof SchemaValue schema) {
                    Symbol constant = interpreter.declarationOf(schema);
                    if (constant != null && !NamedSchemas.isScalar(schema)) {
                        held.add(new Offer(constant.name(), schema, new Resolution.Found(constant, List.of())));
                    } else if (schema.form instanceof Shape) {
                        held.add(new Offer(
                                NamedSchemas.ofConstant(holder.replaceFirst("[Ss]chemas$", "_"))
                                                .replaceFirst("^Root$", "")
                                        + Words.pascalCase(key),
                                schema,
                                null));
                    }
                }
            });
        } else if (value instanceof NamespaceValue namespace && namespaces.add(namespace.symbol())) {
            for (Program.Exported inner : program.exportsOf(namespace.symbol(), Meaning.VALUE)) {
                if (inner.target() instanceof Resolution.Found found) {
                    Value member = interpreter.valueOf(found, Span.NONE);
                    held.add(new Offer(holder + Words.capitalize(inner.name()), member, found));
                    if (member instanceof Unknown unknown && unknown.role() == Unknown.Role.OTHER_VALIDATOR) {
                        skipExport(
                                holder + "." + inner.name(),
                                unknown,
                                found.symbol().span());
                    }
                    job.checkDepth(namespaces.size(), found.symbol().span());
                    hold(holder + Words.capitalize(inner.name()), member);
                }
            }
            namespaces.remove(namespace.symbol());
        }
    }

    /** {@code export type Seat = z.infer<typeof seat>} offers the schema too. */
    private void offerAlias(Program.Exported exported) {
        if (exported.target() instanceof Resolution.Found found
                && !found.symbol().types().isEmpty()) {
            Symbol.Site site = found.symbol().types().get(0);
            TypeAliases.Alias alias = aliases.read(site.declaration(), site.scope());
            Value value = alias == null ? Undefined.UNDEFINED : interpreter.valueOf(alias.constant(), Span.NONE);
            if (alias != null && (value instanceof SchemaValue || value instanceof Unknown)) {
                held.add(new Offer(
                        exported.name(), SchemaValue.of(value, found.symbol().span()), alias.constant()));
            }
        }
    }

    private boolean isSecondName(Offer offer) {
        return offer.declaration() != null
                && offer.value() instanceof SchemaValue schema
                && !offer.declaration().symbol().equals(interpreter.declarationOf(schema));
    }

    private String nameOf(Offer offer) {
        String alias = offer.declaration() == null ? null : aliases.nameOf(offer.declaration());
        String id = offer.value() instanceof SchemaValue schema && !isSecondName(offer) ? names.idOf(schema) : null;
        return alias != null ? alias : id != null ? id : NamedSchemas.ofConstant(offer.name());
    }

    private void add(Offer offer, SchemaValue schema) {
        Resolution.Found declaration = offer.declaration();
        names.add(
                schema,
                nameOf(offer),
                declaration != null && declaration.members().isEmpty() ? declaration.symbol() : null);
    }

    private void skip(Unknown why, String consequence) {
        job.report(Code.TYPE_SKIPPED, why.span(), why.message() + " " + consequence, why.hint());
    }
}
