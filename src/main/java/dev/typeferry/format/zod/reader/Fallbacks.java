package dev.typeferry.format.zod.reader;

import dev.typeferry.analysis.KnownValues;
import dev.typeferry.analysis.KnownValues.Fit;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.format.zod.reader.SchemaForm.Wrap;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Holds the values of {@code default()} and {@code catch()} against their schemas. The types under way are not whole
 * yet, so it makes its own, whose losses are never reported.
 */
final class Fallbacks {

    private static final String HOST = "[A-Za-z\\d]+(?:[.-][A-Za-z\\d]+)*";

    /** The everyday strings of the formats that validators check, each of which they all take. */
    private static final Map<String, String> PLAIN_STRINGS = Map.of(
            "date",
            FormatChecks.DATE,
            "date-time",
            FormatChecks.DATE + "T" + FormatChecks.MINUTES + ":[0-5]\\d(?:\\.\\d+)?(?:Z|[+-]\\d\\d:\\d\\d)",
            "duration",
            "P(?:\\d+[YMWD])+|P(?:\\d+[YMD])*T(?:\\d+[HMS])+",
            "email",
            "[\\w+-]+(?:\\.[\\w+-]+)*@" + HOST + "\\.[a-z]+",
            "hostname",
            HOST,
            "ipv4",
            "(?:\\d{1,3}\\.){3}\\d{1,3}",
            "ipv6",
            "[\\dA-Fa-f]*(?::[\\dA-Fa-f]*){2,7}",
            "uri",
            "[a-z][a-z\\d+.-]*:[\\w.~:/?#@!$&'()*+,;=%-]+",
            "uuid",
            "[\\dA-Fa-f]{8}(?:-[\\dA-Fa-f]{4}){3}-[\\dA-Fa-f]{12}");

    /** The types of one side, after a change to each of their nodes. */
    private final class Catalogue {
        private final Definitions definitions;
        private final UnaryOperator<Type> change;
        private final Map<String, Type> types = new HashMap<>();
        private final KnownValues values = new KnownValues(this::resolve, job);

        Catalogue(Definitions definitions, UnaryOperator<Type> change) {
            this.definitions = definitions;
            this.change = change;
        }

        Type typeOf(SchemaValue schema) {
            Type reference = new Reference(definitions.names.invent(schema), Meta.NONE);
            definitions.lowerPending().forEach(each -> types.put(each.name(), Types.rewrite(each.type(), change)));
            return resolve(reference);
        }

        private Type resolve(Type type) {
            return type instanceof Reference reference ? Objects.requireNonNull(types.get(reference.name())) : type;
        }
    }

    private final Job job;
    private final Catalogue inputs;
    private final Catalogue outputs;

    Fallbacks(Function<ZodReader.Side, Definitions> definitions, Job job) {
        this.job = job;
        this.inputs = new Catalogue(definitions.apply(ZodReader.Side.INPUT), UnaryOperator.identity());
        this.outputs = new Catalogue(definitions.apply(ZodReader.Side.OUTPUT), Fallbacks::decidable);
    }

    /** Whether a fallback that is parsed surely fails, as that of Zod 3's {@code z.string().min(1).default("")} does. */
    boolean isRefused(Wrapper wrapper) {
        JsonValue value = Arguments.json(wrapper.fallbackValue(), job);
        return value != null && inputs.values.fits(value, inputs.typeOf(wrapper.inner())) == Fit.NO;
    }

    /** The output type of a schema whose fallback is returned unchecked, from that of the schema inside. */
    Type admit(Wrapper wrapper, Type inner, Losses losses) {
        Value fallback = wrapper.fallbackValue();
        JsonValue value = Arguments.json(fallback, job);
        if (value == null) {
            if (!(fallback instanceof Undefined) && mayBeMissed(wrapper)) {
                losses.addSlight(
                        Code.TYPE_ASSUMED,
                        wrapper.inner().span,
                        "Zod returns the fallback of this schema unchecked. It is not known, and is taken to fit.");
            }
            return inner;
        } else if (outputs.values.fits(value, outputs.typeOf(wrapper.inner())) == Fit.YES) {
            return inner;
        }
        boolean isEmpty = value.equals(JsonString.of(""))
                || (value instanceof JsonArray list && list.items().isEmpty());
        if (isEmpty
                && inner.kind() == value.kind()
                && inner.constraints().size() == 1
                && isNotEmpty(inner.constraints().get(0))) {
            return Types.withConstraints(inner, List.of());
        }
        return Union.of(List.of(inner.withoutAnnotations(), only(value, Meta.at(inner.span()))), inner.meta());
    }

    private static boolean isNotEmpty(Constraint constraint) {
        return (constraint.keyword() == Keyword.MIN_LENGTH || constraint.keyword() == Keyword.MIN_ITEMS)
                && constraint.value().equals(JsonNumber.of(1));
    }

    private static Type only(JsonValue value, Meta place) {
        return Types.rewrite(
                Types.spelledOut(value, place), type -> type.kind() == JsonKind.NULL ? new NullType(place) : type);
    }

    /** TypeScript sees to the kind of a default, but not to its constraints, nor to what a catch makes of bad input. */
    private boolean mayBeMissed(Wrapper wrapper) {
        return wrapper.wrap() == Wrap.CATCH
                || (!wrapper.inner().is(Kind.DATE)
                        && Types.any(
                                outputs.typeOf(wrapper.inner()),
                                type -> !type.constraints().isEmpty()));
    }

    /** A type that takes no more than a given one, and of which it can be told whether a value fits. */
    private static Type decidable(Type type) {
        if (type instanceof Rule.PropertyNames) {
            return ObjectType.closed(List.of(), type.meta());
        }
        String format = Constraint.format(type.constraints());
        if (format == null) {
            return type;
        }
        List<Constraint> constraints =
                new ArrayList<>(Lists.filter(type.constraints(), each -> each.keyword() != Keyword.FORMAT));
        if (type instanceof StringType && PLAIN_STRINGS.containsKey(format)) {
            constraints.add(new Constraint(
                    Keyword.PATTERN, JsonString.of("^(?:" + PLAIN_STRINGS.get(format) + ")$"), type.span()));
        }
        return Types.withConstraints(type, constraints);
    }
}
