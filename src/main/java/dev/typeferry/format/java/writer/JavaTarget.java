package dev.typeferry.format.java.writer;

import dev.typeferry.format.java.writer.code.WholeNumbers;
import dev.typeferry.nominal.NameRules;
import dev.typeferry.nominal.Review;
import dev.typeferry.nominal.Target;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What javac and Jackson can do. */
record JavaTarget(NameRules names, Review review, boolean memberUnions) implements Target {
    /** An enum's initialiser passes the 64 KB of a method at about 3,400 constants. */
    private static final int MOST_CONSTANTS = 3_000;

    /** A string literal may have 65,535 bytes, and a character takes up to three. */
    private static final int LONGEST_LITERAL = 20_000;

    @Override
    public String title() {
        return "Java";
    }

    @Override
    public String decoder() {
        return "Jackson";
    }

    @Override
    public String mapTitle() {
        return "Map";
    }

    @Override
    public Set<UnionForm> unions() {
        return memberUnions
                ? EnumSet.allOf(UnionForm.class)
                : EnumSet.of(UnionForm.BY_TAG, UnionForm.BY_MEMBERS, UnionForm.BY_KIND);
    }

    @Override
    public String adviceOnJoinedObjects() {
        return "Give each of them a required member with a constant text"
                + (memberUnions ? "." : ", or set javaUnions to members.");
    }

    /** The constant pool of a class holds 65,535 entries, and a field or a subtype takes up to five. */
    @Override
    public int mostMembers() {
        return 10_000;
    }

    /** An annotation must hold the name, and Jackson takes an empty one for none. */
    @Override
    public boolean canName(String jsonName) {
        return !jsonName.isEmpty() && jsonName.length() <= LONGEST_LITERAL;
    }

    /** To Jackson every tag is a text, even {@code 2} and {@code true}. */
    @Override
    public Optional<JsonValue> asTag(JsonValue value) {
        if (value instanceof JsonString text && canName(text.value())) {
            return Optional.of(value);
        } else if (value instanceof JsonNumber number && WholeNumbers.isLong(number)) {
            return Optional.of(JsonString.of(Long.toString(number.value().longValueExact())));
        }
        return value instanceof JsonBoolean ? Optional.of(JsonString.of(value.toString())) : Optional.empty();
    }

    @Override
    public Optional<String> beyondEnum(List<JsonValue> values) {
        if (!Lists.all(values, JavaTarget::fitsConstant)) {
            return Optional.of("fractions, or values this large");
        }
        return values.size() > MOST_CONSTANTS
                ? Optional.of("more than " + MOST_CONSTANTS + " values")
                : Optional.empty();
    }

    private static boolean fitsConstant(JsonValue value) {
        return value instanceof JsonString text
                ? text.value().length() <= LONGEST_LITERAL
                : WholeNumbers.isLong((JsonNumber) value);
    }
}
