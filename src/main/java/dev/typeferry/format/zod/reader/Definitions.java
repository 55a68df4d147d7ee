package dev.typeferry.format.zod.reader;

import dev.typeferry.format.zod.reader.SchemaForm.Shape;
import dev.typeferry.model.Definition;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Type;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the named types of one side, one after another, so that no chain of references recurses. */
final class Definitions {
    final Losses losses = new Losses();
    final NamedSchemas names;

    private final Lowering lowering;

    private Definitions(NamedSchemas names, ZodReader.Side side, @Nullable Fallbacks fallbacks, Job job) {
        this.names = names;
        this.lowering = new Lowering(names, side == ZodReader.Side.OUTPUT, losses, fallbacks, job);
    }

    static Definitions of(ZodLibrary zod, ZodReader.Side side, Options options, Job job) {
        Fallbacks fallbacks =
                new Fallbacks(each -> new Definitions(new NamedSchemas(zod, false), each, null, job), job);
        boolean byIds = options.get(CommonOptions.INVENTED_NAMES) == CommonOptions.InventedNames.DESCRIPTIVE
                && !options.get(CommonOptions.INVENTED_NAMES_IMPLIED);
        return new Definitions(new NamedSchemas(zod, byIds), side, fallbacks, job);
    }

    /** The types that got a name since the last call, and those that they refer to. */
    List<Definition> lowerPending() {
        List<Definition> definitions = new ArrayList<>();
        for (NamedSchemas.Named named = names.next(); named != null; named = names.next()) {
            losses.begin(named.name());
            definitions.add(define(named));
        }
        return definitions;
    }

    private Definition define(NamedSchemas.Named named) {
        SchemaValue schema = named.schema();
        if (!schema.version.isKnown()) {
            losses.addSlight(
                    Code.TYPE_ASSUMED,
                    named.span(),
                    "Typeferry knows the rules of Zod 3 to " + ZodVersion.NEWEST + ", and takes Zod " + schema.version
                            + " to have those of the nearest.");
        }
        boolean isAlias = !named.name().equals(names.given(schema));
        Type type = Notes.withComment(isAlias ? lowering.use(schema) : lowering.define(schema), named.doc());
        String base = type instanceof ObjectType && schema.form instanceof Shape shape && shape.base() != null
                ? names.given(shape.base())
                : null;
        return new Definition(
                named.name(), type, Definition.Role.NONE, base == null ? List.of() : List.of(base), named.span());
    }
}
