package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.zod.reader.SchemaForm.Choice;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Pipe;
import dev.typeferry.format.zod.reader.SchemaForm.Shape;
import dev.typeferry.format.zod.reader.SchemaForm.Transform;
import dev.typeferry.format.zod.reader.SchemaForm.Wrap;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes the input types of the options of a discriminated union. Zod looks an option up by the tag as it is sent, so a
 * default or a catch on the tag may never come into play.
 */
record TaggedOptions(Lowering lowering, String key, ZodVersion version) {
    /** What the schemas of one option's tag say. */
    private final class Tag {
        final Set<JsonValue> values = new LinkedHashSet<>();
        boolean known = true;
        boolean catches;
        boolean mayBeAbsent;
        boolean foundIfAbsent;

        void addOption(SchemaValue given, int depth) {
            SchemaForm form = enter(given, depth);
            Slot slot = form instanceof Shape shape ? shape.members().slots().get(key) : null;
            if (slot != null) {
                SchemaValue schema = SchemaValue.of(slot.held(), slot.span());
                mayBeAbsent |= lowering.absence.isAllowed(schema, version);
                foundIfAbsent |= version.isFrom4(5) && lowering.absence.callsItselfOptional(schema);
                addValues(schema, depth + 1);
            } else if (form instanceof Choice choice) {
                choice.options().forEach(option -> addOption(option, depth + 1));
            } else if (form instanceof Pipe pipe) {
                addOption(pipe.in(), depth + 1);
            } else {
                known = false;
            }
        }

        private void addValues(SchemaValue schema, int depth) {
            SchemaForm form = enter(schema, depth);
            if (form instanceof Literals literals) {
                literals.members().forEach(member -> values.add(member.value()));
                foundIfAbsent |= literals.withUndefined();
            } else if (form instanceof Wrapper wrapper) {
                catches |= wrapper.wrap() == Wrap.CATCH;
                foundIfAbsent |= wrapper.wrap() == Wrap.OPTIONAL;
                if (wrapper.wrap() == Wrap.NULLABLE) {
                    values.add(JsonNull.NULL);
                }
                addValues(wrapper.inner(), depth + 1);
            } else if (form instanceof Choice choice) {
                choice.options().forEach(option -> addValues(option, depth + 1));
            } else if (form instanceof Pipe pipe) {
                addValues(pipe.in().form instanceof Transform ? pipe.out() : pipe.in(), depth + 1);
            } else if (schema.is(Kind.NULL)) {
                values.add(JsonNull.NULL);
            } else {
                foundIfAbsent |= schema.is(Kind.UNDEFINED);
                known &= schema.is(Kind.UNDEFINED);
            }
        }

        private SchemaForm enter(SchemaValue schema, int depth) {
            lowering.job.checkDepth(depth, schema.span);
            lowering.job.tick();
            return schema.resolved(lowering.job).form;
        }
    }

    List<Type> lower(Choice choice, Span place) {
        List<SchemaValue> options = choice.options();
        List<Tag> tags = options.stream().map(this::tagOf).toList();
        if (!choice.byTag() && Lists.any(tags, tag -> tag.catches || tag.mayBeAbsent)) {
            lowering.losses.add(
                    Code.TYPE_WIDENED,
                    place,
                    "With unionFallback, the type lets an option take a value whose tag leads Zod to another.",
                    null);
        }
        boolean ambiguous =
                Lists.filter(tags, tag -> tag.known && tag.foundIfAbsent).size() > 1;
        List<Type> types = new ArrayList<>();
        for (int i = 0; i < options.size(); i++) {
            Tag tag = tags.get(i);
            Type type = lowering.use(options.get(i));
            boolean required = !tag.mayBeAbsent || !tag.foundIfAbsent || ambiguous;
            boolean differs = choice.byTag() && tag.known && (tag.catches || (required && tag.mayBeAbsent));
            types.add(differs ? narrow(type, tag, required) : type);
        }
        return types;
    }

    private Tag tagOf(SchemaValue option) {
        Tag tag = new Tag();
        tag.addOption(option, 0);
        return tag;
    }

    /** An option with a name keeps it, since its schema alone does take the values that the union does not find. */
    private Type narrow(Type option, Tag tag, boolean required) {
        Meta place = Meta.at(option.span());
        Type values = EnumType.of(tag.values.stream().map(EnumType.Member::of).toList(), place);
        if (option instanceof ObjectType object) {
            return object.withProperties(Lists.map(
                    object.properties(),
                    property -> property.name().equals(key)
                            ? property.withRequired(required)
                                    .withType(
                                            tag.catches
                                                    ? values.under(
                                                            property.type().meta())
                                                    : property.type())
                            : property));
        }
        Type tagged = ObjectType.of(List.of(new Property(key, values, required, option.span())), null, place);
        return Intersection.of(List.of(option, tagged), place);
    }
}
