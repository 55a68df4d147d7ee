package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.zod.reader.SchemaForm.Keys;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.format.zod.reader.SchemaForm.Shape;
import dev.typeferry.format.zod.reader.SchemaForm.Wrap;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.model.EnumType;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One call of a method that makes an object from another, such as {@code extend} or {@code pick}. */
final class ObjectMethods {
    private final SchemaValue schema;
    private final Invocation call;
    private final Value first;
    private final Span whole;
    private final Job job;

    ObjectMethods(SchemaValue schema, Invocation call, Span whole, Job job) {
        this.schema = schema;
        this.call = call;
        this.first = call.argument(0);
        this.whole = whole;
        this.job = job;
    }

    /** Null if objects have no such method. */
    @Nullable
    SchemaValue call() {
        Function<Shape, SchemaValue> method = switch (call.name()) {
            case "strict" -> shape -> withKeys(shape, Keys.STRICT, null);
            case "strip" -> shape -> withKeys(shape, Keys.STRIP, null);
            case "passthrough", "loose", "nonstrict" -> shape -> withKeys(shape, Keys.LOOSE, null);
            case "catchall" -> shape -> withKeys(shape, shape.keys(), SchemaValue.of(first, call.span()));
            case "keyof" -> shape -> schema.derive(keysOf(shape.members()), whole);
            case "pick", "omit" -> shape -> select(shape, call.name().equals("pick"));
            case "partial" -> shape -> change(shape, member -> member.wrapped(Wrap.OPTIONAL, member.span));
            case "exactPartial" -> shape -> change(shape, member -> member.wrapped(Wrap.EXACT_OPTIONAL, member.span));
            case "required" -> shape -> change(shape, this::required);
            case "deepPartial" -> shape -> DeepCopies.partialOfZod3(schema.resolved(job), job);
            case "extend", "safeExtend", "augment" -> shape -> extend(shape, first, shape);
            case "merge" -> this::merge;
            case "setKey" -> this::setKey;
            default -> null;
        };
        if (method == null) {
            return null;
        }
        SchemaValue object = schema.resolved(job);
        return object.form instanceof Shape || object.form instanceof Opaque
                ? method.apply(shapeOf(object))
                : schema.derive(new Opaque(notAnObject()), whole);
    }

    /** The merge of zod/mini also takes a plain shape. */
    private SchemaValue merge(Shape shape) {
        if (first instanceof RecordValue) {
            return extend(shape, first, shape);
        }
        Shape other = shapeOf(SchemaValue.of(first, call.span()).resolved(job));
        return extend(shape, other.members(), other);
    }

    private SchemaValue setKey(Shape shape) {
        String key = Arguments.text(first);
        Slot slot = new Slot(call.argument(1), call.span());
        Value added = key == null ? Unknown.of(first, whole) : new RecordValue(Map.of(key, slot), List.of(), whole);
        return extend(shape, added, shape);
    }

    /** What is no known object is taken for one of which no member is known. */
    private Shape shapeOf(SchemaValue object) {
        if (object.form instanceof Shape shape) {
            return shape;
        }
        Unknown gap = object.form instanceof Opaque opaque ? opaque.why() : notAnObject();
        return new Shape(new RecordValue(Map.of(), List.of(gap), whole), Keys.LOOSE, null, null);
    }

    private Unknown notAnObject() {
        return Unknown.misuse("Only an object schema can stand in " + call.name() + "().", call.span());
    }

    /** In Zod 3 a catchall outlasts {@code strict()} and its relatives, and {@code z.never()} stands for none. */
    private SchemaValue withKeys(Shape shape, Keys keys, @Nullable SchemaValue catchall) {
        SchemaValue rest = catchall;
        if (schema.version.isZod3()) {
            rest = catchall == null ? shape.catchall() : catchall.is(Kind.NEVER) ? null : catchall;
        }
        return schema.derive(new Shape(shape.members(), keys, rest, shape.base()), step -> true, whole);
    }

    private SchemaValue extend(Shape shape, Value added, Shape policy) {
        RecordValue members = copyOf(shape);
        members.putAll(added, call.span(), job);
        boolean onlyAdds = added instanceof RecordValue known
                && members.slots().size()
                        == shape.members().slots().size() + known.slots().size();
        SchemaValue extended = refined(new Shape(members, policy.keys(), policy.catchall(), onlyAdds ? schema : null));
        return first instanceof SchemaValue merged
                ? extended.then(Lists.filter(merged.steps(), step -> !Notes.isNote(step)), whole)
                : extended;
    }

    private SchemaValue select(Shape shape, boolean picks) {
        RecordValue members = copyOf(shape);
        Unknown gap = gapInMask();
        if (gap != null) {
            members.slots().clear();
            members.gaps().add(gap);
        } else {
            members.slots().keySet().removeIf(key -> isMasked(key) != picks);
        }
        return refined(shape.withMembers(members));
    }

    /** If it is not known which members are meant, each may be optional. */
    private SchemaValue change(Shape shape, UnaryOperator<SchemaValue> change) {
        RecordValue members = copyOf(shape);
        Unknown gap = gapInMask();
        if (gap != null) {
            members.gaps().add(gap);
        }
        if (gap == null || !call.name().equals("required")) {
            boolean all = gap != null || first instanceof Undefined;
            members.slots()
                    .replaceAll((key, slot) -> all || isMasked(key)
                            ? slot.holding(change.apply(SchemaValue.of(slot.held(), slot.span())))
                            : slot);
        }
        return refined(shape.withMembers(members));
    }

    /** Zod 3 only takes {@code optional()} off, so that a default still lets the member be absent. */
    private SchemaValue required(SchemaValue member) {
        if (!schema.version.isZod3()) {
            return member.wrapped(Wrap.NONOPTIONAL, member.span);
        }
        SchemaValue inner = member;
        while (inner.form instanceof Wrapper wrapper
                && wrapper.wrap() == Wrap.OPTIONAL
                && Lists.all(inner.steps(), Notes::isNote)) {
            inner = wrapper.inner().then(inner.steps(), member.span);
        }
        return inner;
    }

    private SchemaForm keysOf(RecordValue members) {
        List<EnumType.Member> keys = members.slots().keySet().stream()
                .map(key -> EnumType.Member.of(JsonString.of(key)))
                .toList();
        return members.gaps().isEmpty()
                ? new Literals(keys, false)
                : new Opaque(members.gaps().get(0));
    }

    private @Nullable Unknown gapInMask() {
        if (!(first instanceof RecordValue mask)) {
            return first instanceof Undefined ? null : Unknown.of(first, call.span());
        }
        return Stream.concat(
                        mask.gaps().stream(), mask.slots().values().stream().map(Slot::value))
                .flatMap(value -> value instanceof Unknown unknown ? Stream.of(unknown) : Stream.empty())
                .findFirst()
                .orElse(null);
    }

    private boolean isMasked(String key) {
        return Arguments.isTrue(Arguments.parameter(first, key));
    }

    private RecordValue copyOf(Shape shape) {
        RecordValue copy = RecordValue.empty(whole);
        copy.putAll(shape.members(), call.span(), job);
        return copy;
    }

    /** A new object keeps the refinements of the old, but what was said about the old is not about it. */
    private SchemaValue refined(Shape shape) {
        return schema.derive(shape, step -> !Notes.isNote(step), whole);
    }
}
