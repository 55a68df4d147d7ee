package dev.typeferry.format.zod.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Scope;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Type;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the TypeScript reader the types of the schemas that it meets, as in {@code z.infer<typeof seat>}. */
public final class InferredTypes {
    /** The types of one side. */
    public final class Catalogue {
        private final ZodReader.Side side;
        private final Definitions definitions;
        private final Map<String, Definition> byName = new HashMap<>();
        private final Set<String> used = new LinkedHashSet<>();

        private Catalogue(ZodReader.Side side) {
            this.side = side;
            this.definitions = Definitions.of(zod, side, options, job);
        }

        /** The name of the type of a value that is a {@link #schemaAt schema}. */
        public String nameOf(Value.Foreign value) {
            SchemaValue schema = (SchemaValue) value;
            String name = definitions.names.invent(schema);
            definitions.lowerPending().forEach(definition -> byName.put(definition.name(), definition));
            return name;
        }

        /** The losses of a type are reported if it is ever looked at. */
        public Type get(String name) {
            used.add(name);
            return Objects.requireNonNull(byName.get(name)).type();
        }

        /** An exported declaration of just this type, such as {@code export type Seat = z.infer<typeof seat>}. */
        public Statement.@Nullable Heading aliasOf(String name) {
            Symbol constant = zod.interpreter.declarationOf(definitions.names.schemaOf(name));
            return Stream.ofNullable(constant)
                    .flatMap(symbol -> zod.aliases.of(new Resolution.Found(symbol, List.of())).stream())
                    .filter(alias -> alias.heading().exported() && TypeAliases.sideOf(alias.helper()) == side)
                    .map(TypeAliases.Alias::heading)
                    .findFirst()
                    .orElse(null);
        }
    }

    private final ZodLibrary zod;
    private final Options options;
    private final Job job;
    private final Map<ZodReader.Side, Catalogue> sides = new EnumMap<>(ZodReader.Side.class);

    public InferredTypes(Input input, Options options, Job job) {
        this.zod = new ZodLibrary(input, options, job);
        this.options = options;
        this.job = job;
    }

    /** The side that a name such as {@code z.infer} gives, whether or not Zod is installed; null for other names. */
    public static ZodReader.@Nullable Side sideOf(Resolution name) {
        if (name instanceof Resolution.Found found) {
            ZodReader.Side side = TypeAliases.sideOf(found.symbol().name());
            return side != null && ZodLibrary.PACKAGE.equals(found.symbol().packageName()) ? side : null;
        }
        Resolution.Missing missing = (Resolution.Missing) name;
        List<String> path = missing.path();
        boolean isZods = missing.module() == null
                ? path.indexOf(ZodLibrary.BARE) == 0
                : ZodLibrary.isZods(missing.module(), path);
        return isZods && !path.isEmpty() ? TypeAliases.sideOf(path.get(path.size() - 1)) : null;
    }

    /** The schema that a dotted name means at the top of a file, or in a module that it imports; null if it is none. */
    public Value.@Nullable Foreign schemaAt(@Nullable String module, List<String> path, Span place) {
        Scope file = zod.program.scopeOf(place.source());
        Resolution name = module == null
                ? zod.program.resolve(file, path, Meaning.VALUE, place)
                : zod.program.resolveIn(module, file, path, Meaning.VALUE, place);
        zod.aliases.search(place.source());
        return zod.interpreter.valueOf(name, place) instanceof SchemaValue schema ? schema : null;
    }

    public Catalogue of(ZodReader.Side side) {
        return sides.computeIfAbsent(side, Catalogue::new);
    }

    public void reportLosses() {
        sides.values().forEach(types -> types.definitions.losses.report(List.copyOf(types.used), options, job));
    }
}
