package dev.typeferry.format.java.writer.code;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.Meta;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type that the output declares. */
public record Declaration(String name, Meta meta, Body body) {
    /** What a declaration is made of. */
    public sealed interface Body {
        /** The types that its values hold, or may be. */
        Stream<TypeUse> uses();
    }

    /**
     * A record, or a class where the components are too many.
     *
     * @param others the map that takes the members that no component names
     * @param closed whether such members are refused
     */
    public record Components(
            List<Component> components, @Nullable Component others, boolean closed) implements Body {
        /** Jackson 3 cannot call a constructor with more parameters. */
        private static final int WIDEST_RECORD = 253;

        public boolean fitsRecord() {
            return components.size() + (others == null ? 0 : 1) <= WIDEST_RECORD;
        }

        @Override
        public Stream<TypeUse> uses() {
            return Stream.concat(components.stream(), Stream.ofNullable(others)).map(Component::type);
        }
    }

    /** A member of a record. */
    public record Component(String name, String jsonName, TypeUse type, Presence presence, Meta meta) {}

    /** Whether a member must be there. */
    public enum Presence {
        OPTIONAL,
        REQUIRED,
        REQUIRED_OR_NULL
    }

    /** A record around one value, which stands in JSON for the record. */
    public record Wrapper(TypeUse value) implements Body {
        @Override
        public Stream<TypeUse> uses() {
            return Stream.of(value);
        }
    }

    /** An enum of texts, or of whole numbers. */
    public record Constants(List<Constant> constants) implements Body {
        public boolean areNumbers() {
            return constants.get(0).value() instanceof JsonNumber;
        }

        @Override
        public Stream<TypeUse> uses() {
            return Stream.of();
        }
    }

    /** A constant of an enum. */
    public record Constant(String name, JsonValue value, Annotations annotations) {}

    /** A sealed interface of records, told apart by a tag or, without one, by their members. */
    public record Implementations(@Nullable String tag, List<Implementation> records) implements Body {
        @Override
        public Stream<TypeUse> uses() {
            return records.stream().map(record -> TypeUse.declared(record.name()));
        }
    }

    /**
     * A record of a sealed interface.
     *
     * @param fallback whether it takes the values whose tag is absent or unknown
     * @param tagIsConstant whether the record itself demands its one tag, also outside the union
     */
    public record Implementation(String name, List<String> tags, boolean fallback, boolean tagIsConstant) {}

    /** A sealed interface with a wrapper for each kind of JSON value. */
    public record ByKind(Map<JsonKind, TypeUse> values) implements Body {
        @Override
        public Stream<TypeUse> uses() {
            return values.values().stream();
        }
    }
}
