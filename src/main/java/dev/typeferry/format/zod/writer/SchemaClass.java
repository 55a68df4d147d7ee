package dev.typeferry.format.zod.writer;

import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.List;

/** What is known of a schema's class, which decides what else Zod lets one do with it. */
sealed interface SchemaClass {

    /** The forms that need no more than a name. */
    enum Simple implements SchemaClass {
        /** A literal or an enum, which can be the tag of a discriminated union. */
        LISTED,
        OTHER
    }

    /**
     * A {@code ZodObject}.
     *
     * @param members its properties, also the inherited ones
     * @param bases how many objects it was extended from, directly or not
     * @param extensible false once it has a refinement, after which no member can be replaced
     */
    record Shape(ObjectType source, List<Member> members, int bases, boolean extensible) implements SchemaClass {
        boolean hasTag(String name) {
            return Lists.any(
                    members, member -> member.listed() && member.shape().name().equals(name));
        }
    }

    /** A property of an object: its static type, and whether it is required and {@link Simple#LISTED}. */
    record Member(Property shape, boolean listed) {}

    /** A schema of one kind that was made to admit null or the other kinds too. The accessor gives it back. */
    record Widened(JsonKind kind, SchemaClass inner, String accessor) implements SchemaClass {}
}
