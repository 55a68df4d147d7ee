package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Deferred;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.model.EnumType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What kind of schema a {@link SchemaValue} is, apart from its checks and annotations. */
sealed interface SchemaForm {
    enum Kind {
        STRING,
        NUMBER,
        BOOLEAN,
        NULL,
        ANY,
        NEVER,
        UNDEFINED,
        DATE,
        BIGINT,
        FILE,
        MAP,
        /** A function, a symbol, a promise or an instance of a class. */
        NOT_JSON
    }

    enum Wrap {
        OPTIONAL,
        /** It takes a missing key, but not {@code undefined}. */
        EXACT_OPTIONAL,
        NULLABLE,
        NONOPTIONAL,
        /** Its fallback is returned unchecked. */
        DEFAULT,
        /** Its fallback is parsed, as that of Zod 3's default is. */
        PREFAULT,
        CATCH,
        /** It returns a boolean in place of the value. */
        SUCCESS;

        boolean keepsValue() {
            return this == OPTIONAL || this == EXACT_OPTIONAL || this == NULLABLE || this == NONOPTIONAL;
        }
    }

    /** What an object does with keys that it does not list, or a record with keys that its key schema refuses. */
    enum Keys {
        STRIP,
        STRICT,
        LOOSE
    }

    record Basic(Kind kind, boolean coerced) implements SchemaForm {}

    record Literals(List<EnumType.Member> members, boolean withUndefined) implements SchemaForm {}

    record Template(List<Value> parts) implements SchemaForm {}

    record ListOf(SchemaValue item, boolean isSet) implements SchemaForm {}

    record Tuple(List<SchemaValue> items, @Nullable SchemaValue rest) implements SchemaForm {}

    /**
     * An object.
     *
     * @param members the user's own object of schemas, since Zod sees what is added to it later
     * @param catchall wins over {@code keys}
     * @param base the schema that it only adds members to
     */
    record Shape(
            RecordValue members,
            Keys keys,
            @Nullable SchemaValue catchall,
            @Nullable SchemaValue base) implements SchemaForm {
        Shape withMembers(RecordValue other) {
            return new Shape(other, keys, catchall, null);
        }
    }

    /** A record. If it is {@code complete}, and its keys can be listed, it must have them all. */
    record Dictionary(SchemaValue key, SchemaValue value, Keys keys, boolean complete) implements SchemaForm {}

    /** A union. If it goes {@code byTag}, no option is tried but the one that the discriminator's value leads to. */
    record Choice(
            List<SchemaValue> options,
            boolean exclusive,
            @Nullable String discriminator,
            boolean byTag) implements SchemaForm {
        Choice withOptions(List<SchemaValue> others, boolean stillExclusive) {
            return new Choice(others, stillExclusive, discriminator, byTag);
        }
    }

    record Both(SchemaValue left, SchemaValue right) implements SchemaForm {}

    /** The fallback is that of a default or a catch. */
    record Wrapper(Wrap wrap, SchemaValue inner, Value fallback) implements SchemaForm {
        /** The fallback, or what it returns if it is a function. */
        Value fallbackValue() {
            return fallback instanceof Deferred function ? function.get() : fallback;
        }
    }

    record Pipe(SchemaValue in, SchemaValue out) implements SchemaForm {}

    /** A function of the user's. It {@code mayRefuse} if it takes the context to which issues are added. */
    record Transform(boolean mayRefuse) implements SchemaForm {}

    record Lazy(Deferred target) implements SchemaForm {}

    /** A schema that is not known. Of an enum, it is at least known that it takes only strings and numbers. */
    record Opaque(Unknown why, boolean isEnum) implements SchemaForm {
        Opaque(Unknown why) {
            this(why, false);
        }
    }
}
