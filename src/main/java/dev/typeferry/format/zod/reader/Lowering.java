package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value.Deferred;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.zod.reader.SchemaForm.Basic;
import dev.typeferry.format.zod.reader.SchemaForm.Both;
import dev.typeferry.format.zod.reader.SchemaForm.Choice;
import dev.typeferry.format.zod.reader.SchemaForm.Dictionary;
import dev.typeferry.format.zod.reader.SchemaForm.Lazy;
import dev.typeferry.format.zod.reader.SchemaForm.ListOf;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.format.zod.reader.SchemaForm.Pipe;
import dev.typeferry.format.zod.reader.SchemaForm.Shape;
import dev.typeferry.format.zod.reader.SchemaForm.Template;
import dev.typeferry.format.zod.reader.SchemaForm.Transform;
import dev.typeferry.format.zod.reader.SchemaForm.Tuple;
import dev.typeferry.format.zod.reader.SchemaForm.Wrap;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the type of the JSON values that a schema takes, or of those that it returns. */
final class Lowering {
    private static final String ANY_VALUE = "Any value is accepted in its place.";
    static final String OTHER_SIDE = "With zodSide 'output', the type is that of the result.";

    /** How often one {@code z.lazy} may make a new schema inside its own, before it is taken to go on for ever. */
    private static final int LAZY_REPEATS = 3;

    /** How many levels of nesting make a copy count once more against the limit. */
    private static final int LEVELS_PER_NODE = 2;

    final boolean output;
    final Losses losses;
    final Absence absence;
    final Job job;

    private final NamedSchemas names;
    private final @Nullable Fallbacks fallbacks;
    private final Notes notes;
    private final BasicTypes basics;
    private final ObjectLowering objects;
    private final Set<SchemaValue> underWay = new HashSet<>();
    private final Set<Span> lowered = new HashSet<>();
    private final Map<Span, Set<Deferred>> laziesUnderWay = new HashMap<>();
    private final Set<Span> endlessLazies = new HashSet<>();

    Lowering(NamedSchemas names, boolean output, Losses losses, @Nullable Fallbacks fallbacks, Job job) {
        this.fallbacks = fallbacks;
        this.names = names;
        this.output = output;
        this.losses = losses;
        this.job = job;
        this.absence = new Absence(output, fallbacks, job);
        this.notes = new Notes(losses, job);
        this.basics = new BasicTypes(losses);
        this.objects = new ObjectLowering(this);
    }

    /** The type of a schema where it is used: a reference, if it has a name. */
    Type use(SchemaValue schema) {
        String name = underWay.contains(schema) ? names.invent(schema) : names.of(schema);
        if (name == null) {
            Type type = define(schema, false);
            name = names.of(schema);
            if (name == null) {
                return type;
            }
        }
        return new Reference(name, Meta.at(schema.span));
    }

    /** The body of a definition. */
    Type define(SchemaValue schema) {
        return define(schema, true);
    }

    /** Annotations and refinements of a named schema leave a reference to it, unless that would only add a name. */
    private Type define(SchemaValue schema, boolean isBody) {
        underWay.add(schema);
        job.checkDepth(underWay.size(), schema.span);
        String base = null;
        List<Invocation> steps = new ArrayList<>();
        boolean sameType = true;
        for (SchemaValue at = schema; base == null && at.step != null && at.previous != null; at = at.previous) {
            job.tick();
            steps.add(at.step);
            sameType &= Steps.keepsType(at.step);
            base = !sameType ? null : isBody ? names.given(at.previous) : names.of(at.previous);
        }
        Collections.reverse(steps);
        Type type = base != null ? new Reference(base, Meta.at(schema.span)) : typeOf(schema);
        if (!steps.isEmpty()) {
            type = new CheckLowering(schema, type, output, losses).apply(steps);
        }
        if (base == null && !output && schema.form instanceof Basic basic && basic.coerced()) {
            type = basics.coerced(type, basic.kind(), !Lists.all(steps, Notes::isNote));
        }
        underWay.remove(schema);
        return notes.apply(type, steps);
    }

    private Type typeOf(SchemaValue schema) {
        SchemaForm form = schema.form;
        Meta meta = Meta.at(schema.span);
        if (form instanceof Basic basic) {
            return basics.of(basic, meta);
        } else if (!lowered.add(schema.span)) {
            // Code that gave a schema before gives a copy. That is printed with its indentation, so a deep one is
            // larger.
            job.expand(size(form) * (1L + underWay.size() / LEVELS_PER_NODE), schema.span, "Copying schemas");
        }
        if (form instanceof Wrapper wrapper) {
            return wrapper(wrapper, meta);
        } else if (form instanceof Literals literals) {
            return EnumType.of(literals.members(), meta);
        } else if (form instanceof Shape shape) {
            return objects.object(shape, schema.version, meta);
        } else if (form instanceof Dictionary dictionary) {
            return objects.record(dictionary, schema.version, meta);
        } else if (form instanceof Both) {
            return new Intersections(this).lower(schema);
        } else if (form instanceof ListOf list) {
            return list(list, meta);
        } else if (form instanceof Tuple tuple) {
            return tuple(tuple, schema.version, meta);
        } else if (form instanceof Choice choice) {
            return choice(choice, schema.version, meta);
        } else if (form instanceof Pipe pipe) {
            return output ? use(pipe.out()) : pipe(pipe, meta);
        } else if (form instanceof Lazy lazy) {
            return lazy(lazy.target(), meta);
        } else if (form instanceof Template template) {
            return new TemplatePattern(losses, job).type(template, meta);
        } else if (form instanceof Opaque opaque && opaque.isEnum()) {
            losses.add(opaque.why(), "Any string or number is accepted in its place.");
            return Union.of(
                    List.of(Types.allOfKind(JsonKind.STRING, meta), Types.allOfKind(JsonKind.NUMBER, meta)), meta);
        } else if (form instanceof Opaque opaque) {
            losses.add(opaque.why(), ANY_VALUE);
        } else {
            String unknown = output ? "what it returns" : "what it takes";
            losses.add(
                    Code.TYPE_WIDENED,
                    schema.span,
                    "This function is never run, so " + unknown + " is not known. " + ANY_VALUE,
                    output ? "Name the result with .pipe()." : OTHER_SIDE);
        }
        return new AnyType(meta);
    }

    private static int size(SchemaForm form) {
        if (form instanceof Shape shape) {
            return shape.members().slots().size();
        } else if (form instanceof Choice choice) {
            return choice.options().size();
        }
        return form instanceof Literals literals
                ? literals.members().size()
                : form instanceof Tuple tuple ? tuple.items().size() : 1;
    }

    private Type wrapper(Wrapper wrapper, Meta meta) {
        if (wrapper.wrap() == Wrap.CATCH && !output) {
            return new AnyType(meta);
        }
        if (wrapper.wrap() == Wrap.SUCCESS && output) {
            return new BooleanType(meta);
        }
        if (wrapper.wrap() == Wrap.NONOPTIONAL
                && !output
                && Parts.any(wrapper.inner(), Parts::alongside, Lowering::catchesWithNothing, job)) {
            losses.add(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    meta.span(),
                    "A value that catch() turns into undefined is refused here, which the type does not say.",
                    null);
        }
        Type inner = use(wrapper.inner());
        return switch (wrapper.wrap()) {
            case NULLABLE -> Union.nullable(inner);
            case DEFAULT -> notes.withDefault(withFallback(wrapper, inner), wrapper.fallbackValue());
            case PREFAULT -> notes.withDefault(inner, wrapper.fallbackValue());
            case CATCH -> withFallback(wrapper, inner);
            case OPTIONAL, EXACT_OPTIONAL, NONOPTIONAL, SUCCESS -> inner;
        };
    }

    private static boolean catchesWithNothing(SchemaValue schema) {
        return schema.form instanceof Wrapper wrapper
                && wrapper.wrap() == Wrap.CATCH
                && wrapper.fallbackValue() instanceof Undefined;
    }

    private Type withFallback(Wrapper wrapper, Type inner) {
        return output && fallbacks != null ? fallbacks.admit(wrapper, inner, losses) : inner;
    }

    private Type list(ListOf list, Meta meta) {
        ArrayType array = ArrayType.of(use(list.item()), meta);
        Constraint unique = new Constraint(Keyword.UNIQUE_ITEMS, JsonBoolean.TRUE, meta.span());
        return list.isSet() ? basics.assumed(array.withConstraints(List.of(unique)), "a Set", "an array") : array;
    }

    private Type tuple(Tuple tuple, ZodVersion version, Meta meta) {
        int required = absence.leastItems(tuple, version);
        return ArrayType.tuple(
                tuple.items().stream().map(this::use).toList(),
                tuple.rest() == null ? new NeverType(meta) : use(tuple.rest()),
                required,
                meta);
    }

    private Type choice(Choice choice, ZodVersion version, Meta meta) {
        List<Type> options = choice.discriminator() != null && !output
                ? new TaggedOptions(this, choice.discriminator(), version).lower(choice, meta.span())
                : choice.options().stream().map(this::use).toList();
        List<Type> members = Lists.filter(options, member -> !(member instanceof NeverType));
        return members.size() < 2
                ? Union.of(members, meta)
                : new Union(members, choice.exclusive() && !output, choice.discriminator(), meta);
    }

    /** The second schema sees what the first returns, which is the input only if the first changes nothing. */
    private Type pipe(Pipe pipe, Meta meta) {
        SchemaValue in = pipe.in();
        Type taken = use(in);
        if (in.changesNothing() && !(pipe.out().form instanceof Transform)) {
            Type second = use(pipe.out());
            return taken instanceof AnyType
                    ? second.under(taken.meta())
                    : Intersection.of(List.of(taken, second), meta);
        }
        boolean mayRefuse = !(pipe.out().form instanceof Transform transform) || transform.mayRefuse();
        if (mayRefuse && !(in.form instanceof Transform)) {
            losses.add(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    pipe.out().span,
                    "This works on a converted value and is never run, so values that it refuses are accepted.",
                    null);
        }
        // What is said of the schema after z.preprocess is all that is said of its input.
        return in.form instanceof Transform ? notes.apply(taken, pipe.out().steps()) : taken;
    }

    private Type lazy(Deferred target, Meta meta) {
        Set<Deferred> alike = laziesUnderWay.computeIfAbsent(target.span(), unused -> new HashSet<>());
        // Once some are known not to end, they are not unrolled again in every order.
        boolean inEndless =
                endlessLazies.contains(target.span()) && endlessLazies.stream().anyMatch(this::isUnderWay);
        if ((inEndless || alike.size() >= LAZY_REPEATS) && !alike.contains(target)) {
            endlessLazies.add(target.span());
            losses.add(
                    Code.CIRCULAR_REFERENCE,
                    target.span(),
                    "This function makes a new schema at every level. " + ANY_VALUE,
                    "Refer to a constant instead.");
            return new AnyType(meta);
        }
        boolean added = alike.add(target);
        Type type = use(SchemaValue.of(target.get(), target.span()));
        if (added) {
            alike.remove(target);
        }
        return type;
    }

    private boolean isUnderWay(Span lazy) {
        return !laziesUnderWay.getOrDefault(lazy, Set.of()).isEmpty();
    }
}
