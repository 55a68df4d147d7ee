package dev.typeferry.format.samples;

import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value without what says nothing about its type. {@code {"id": 1}} and {@code {"id": 2}} are equal samples. */
sealed interface Sample {
    JsonKind kind();

    /** The numbers stand from the narrowest to the widest. */
    enum Scalar implements Sample {
        STRING(JsonKind.STRING, null),
        DATE_TIME(JsonKind.STRING, "date-time"),
        DATE(JsonKind.STRING, "date"),
        UUID(JsonKind.STRING, "uuid"),
        EMAIL(JsonKind.STRING, "email"),
        URI(JsonKind.STRING, "uri"),
        INTEGER(JsonKind.NUMBER, null),
        LONG(JsonKind.NUMBER, "int64"),
        BIG_INTEGER(JsonKind.NUMBER, "bigint"),
        NUMBER(JsonKind.NUMBER, null),
        BOOLEAN(JsonKind.BOOLEAN, null),
        NULL(JsonKind.NULL, null);

        private final JsonKind kind;
        private final @Nullable String format;

        Scalar(JsonKind kind, @Nullable String format) {
            this.kind = kind;
            this.format = format;
        }

        @Override
        public JsonKind kind() {
            return kind;
        }

        @Nullable
        String format() {
            return format;
        }
    }

    /** A member's string that could be a tag. */
    record Word(String text) implements Sample {
        @Override
        public JsonKind kind() {
            return JsonKind.STRING;
        }
    }

    record Items(List<Sample> items) implements Sample {
        @Override
        public JsonKind kind() {
            return JsonKind.ARRAY;
        }
    }

    /** An object. Where it stands does not count for equality. */
    final class Members implements Sample {
        final List<String> keys;
        final List<Sample> values;
        final Span span;

        /** The start and the end of each member in turn. */
        private final int[] offsets;

        private final int hash;

        Members(List<String> keys, List<Sample> values, JsonObject object) {
            this.keys = keys;
            this.values = values;
            this.span = object.span();
            this.offsets = new int[2 * keys.size()];
            int at = 0;
            for (JsonMember member : object.members()) {
                offsets[at++] = member.keyStart();
                offsets[at++] = member.span().end();
            }
            this.hash = 31 * keys.hashCode() + values.hashCode();
        }

        Span spanOf(int member) {
            return span.source().span(offsets[2 * member], offsets[2 * member + 1]);
        }

        @Override
        public JsonKind kind() {
            return JsonKind.OBJECT;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Members that
                    && hash == that.hash
                    && keys.equals(that.keys)
                    && values.equals(that.values);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
