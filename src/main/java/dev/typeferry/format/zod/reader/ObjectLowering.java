package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.zod.reader.SchemaForm.Basic;
import dev.typeferry.format.zod.reader.SchemaForm.Choice;
import dev.typeferry.format.zod.reader.SchemaForm.Dictionary;
import dev.typeferry.format.zod.reader.SchemaForm.Keys;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Shape;
import dev.typeferry.format.zod.reader.SchemaForm.Template;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Rule;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the types of objects and records. */
final class ObjectLowering {
    /** The keys that Zod 4 hands to a schema of numbers. */
    private static final String NUMERIC_KEY = "^-?\\d+(?:\\.\\d+)?$";

    private final Lowering lowering;
    private final Losses losses;

    ObjectLowering(Lowering lowering) {
        this.lowering = lowering;
        this.losses = lowering.losses;
    }

    /** Whether no key but its own gets through. {@code z.object} takes others, but does not return them. */
    static boolean isClosed(Shape shape, boolean output) {
        if (shape.catchall() != null) {
            return shape.catchall().is(Kind.NEVER);
        }
        return shape.keys() == Keys.STRICT || (output && shape.keys() == Keys.STRIP);
    }

    Type object(Shape shape, ZodVersion version, Meta meta) {
        List<Property> properties = new ArrayList<>();
        for (Map.Entry<String, Slot> member :
                List.copyOf(shape.members().slots().entrySet())) {
            Slot slot = member.getValue();
            SchemaValue schema = SchemaValue.of(slot.held(), slot.span());
            boolean required = !lowering.absence.isAllowed(schema, version);
            if (required && (schema.is(Kind.NOT_JSON) || schema.is(Kind.UNDEFINED))) {
                losses.add(
                        Code.MEMBER_SKIPPED,
                        slot.span(),
                        "No JSON value fits '" + member.getKey() + "', so it is left out.",
                        null);
            } else {
                properties.add(new Property(
                        member.getKey(), Notes.withComment(lowering.use(schema), slot.doc()), required, slot.span()));
            }
        }
        shape.members().gaps().forEach(gap -> losses.add(gap, "The object may have other members, so it accepts any."));
        if (!shape.members().gaps().isEmpty()) {
            return ObjectType.of(properties, new AnyType(meta), meta);
        } else if (isClosed(shape, lowering.output)) {
            return ObjectType.closed(properties, meta);
        } else if (shape.catchall() != null) {
            return ObjectType.of(properties, lowering.use(shape.catchall()), meta);
        }
        return ObjectType.of(properties, shape.keys() == Keys.LOOSE ? new AnyType(meta) : null, meta);
    }

    Type record(Dictionary record, ZodVersion version, Meta meta) {
        SchemaValue key = record.key().resolved(lowering.job);
        Type value = lowering.use(record.value());
        Type others = record.keys() == Keys.LOOSE ? new AnyType(meta) : new NeverType(meta);
        Set<String> listed = new LinkedHashSet<>();
        if (list(key, listed, 0)) {
            boolean required = record.complete() && !lowering.absence.isAllowedInRecord(record.value());
            if (!version.takesNumericKeys() && !isText(key, 0)) {
                assumeNumericKeys(key);
            }
            if (listed.size() > 1) {
                Types.traverse(value, node -> lowering.job.expand(listed.size(), meta.span(), "Copying schemas"));
            }
            return ObjectType.of(
                    listed.stream()
                            .map(name -> new Property(name, value, required, meta.span()))
                            .toList(),
                    others,
                    meta);
        } else if (key.is(Kind.NUMBER)) {
            if (!version.takesNumericKeys() || key.step != null || ((Basic) key.form).coerced()) {
                assumeNumericKeys(key);
            }
            return matching(
                    NUMERIC_KEY,
                    record.keys() == Keys.LOOSE && !version.takesNumericKeys() ? others : value,
                    others,
                    meta);
        }
        Type names = key.form instanceof Basic ? lowering.define(key) : lowering.use(key);
        if ((names instanceof AnyType && !(key.form instanceof Wrapper))
                || (names instanceof StringType && names.constraints().isEmpty())) {
            return ObjectType.of(List.of(), value, meta);
        } else if (names instanceof StringType
                && names.constraints().size() == 1
                && Constraint.find(names.constraints(), Keyword.PATTERN) instanceof JsonString pattern) {
            return matching(pattern.value(), value, others, meta);
        } else if (record.keys() == Keys.LOOSE || !isText(key, 0)) {
            losses.add(
                    Code.TYPE_WIDENED,
                    key.span,
                    "The type cannot say which keys this schema takes, so any key is accepted.",
                    null);
            return ObjectType.of(List.of(), record.keys() == Keys.LOOSE ? others : value, meta);
        }
        return Intersection.of(
                List.of(ObjectType.of(List.of(), value, meta), new Rule.PropertyNames(names, meta)), meta);
    }

    private void assumeNumericKeys(SchemaValue key) {
        losses.add(
                Code.TYPE_ASSUMED,
                key.span,
                "Any key that is written as a decimal number is taken to fit this schema.",
                null);
    }

    private static Type matching(String pattern, Type value, Type others, Meta meta) {
        return ObjectType.of(List.of(), others, meta)
                .withPatterns(List.of(new ObjectType.PatternProperty(pattern, value, meta.span())));
    }

    /** Adds the keys that a schema takes, and returns whether those are all. */
    private boolean list(SchemaValue key, Set<String> keys, int depth) {
        enter(key, depth);
        if (!Lists.all(key.steps(), step -> Notes.isNote(step) || Steps.isIdle(step))) {
            return false;
        } else if (key.form instanceof Literals literals) {
            literals.members().forEach(member -> keys.add(Operators.text(member.value())));
            return true;
        }
        return key.form instanceof Choice choice
                && Lists.all(choice.options(), option -> list(option, keys, depth + 1));
    }

    /** Whether a schema sees each key as the string that it is, and never as a number. */
    private boolean isText(SchemaValue key, int depth) {
        enter(key, depth);
        if (key.form instanceof Choice choice) {
            return Lists.all(choice.options(), option -> isText(option, depth + 1));
        } else if (key.form instanceof Literals literals) {
            return Lists.all(literals.members(), member -> member.value() instanceof JsonString);
        }
        return key.is(Kind.STRING) || key.form instanceof Template;
    }

    private void enter(SchemaValue key, int depth) {
        lowering.job.checkDepth(depth, key.span);
        lowering.job.tick();
    }
}
