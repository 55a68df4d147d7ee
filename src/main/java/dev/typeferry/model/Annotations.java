package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Identity;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is said about a type without changing the values that it accepts.
 *
 * @param deprecation the reason, or an empty string, if it is deprecated
 * @param extensions keywords that the graph has no place for, such as {@code x-} keys, as JSON Schema would hold them
 * @param directives the GraphQL directives on a type, field, argument or enum value, other than {@code @deprecated}
 * @param graphQlScalar the GraphQL scalar that this type was read from, where its kind does not tell: {@code ID}
 */
@PublicApi
public record Annotations(
        @Nullable String title,
        @Nullable String description,
        @Nullable String comment,
        @Nullable JsonValue defaultValue,
        List<JsonValue> examples,
        List<String> see,
        @Nullable String deprecation,
        boolean readOnly,
        boolean writeOnly,
        JsonObject extensions,
        List<Directive> directives,
        @Nullable String graphQlScalar) {

    public static final Annotations NONE = builder().build();

    public Annotations {
        examples = List.copyOf(examples);
        see = List.copyOf(see);
        directives = List.copyOf(directives);
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return builder().addMissing(this);
    }

    public boolean isEmpty() {
        return Identity.same(this, NONE) || saysNothing();
    }

    private boolean saysNothing() {
        return description == null
                && title == null
                && comment == null
                && defaultValue == null
                && examples.isEmpty()
                && see.isEmpty()
                && deprecation == null
                && !readOnly
                && !writeOnly
                && extensions.isEmpty()
                && directives.isEmpty()
                && graphQlScalar == null;
    }

    /** These annotations, with those of {@code inner} where these are silent. Differing descriptions are joined. */
    public Annotations over(Annotations inner) {
        if (isEmpty() || inner.isEmpty()) {
            return isEmpty() ? inner : this;
        }
        Builder joined = toBuilder().addMissing(inner);
        if (description != null && inner.description != null && !description.contains(inner.description)) {
            joined.description(description + "\n\n" + inner.description);
        }
        return joined.build();
    }

    /** Collects annotations. */
    public static final class Builder {
        private @Nullable String title;
        private @Nullable String description;
        private @Nullable String comment;
        private @Nullable JsonValue defaultValue;
        private List<JsonValue> examples = List.of();
        private List<String> see = List.of();
        private @Nullable String deprecation;
        private boolean readOnly;
        private boolean writeOnly;
        private JsonObject extensions = JsonObject.EMPTY;
        private List<Directive> directives = List.of();
        private @Nullable String graphQlScalar;

        private Builder() {}

        public Builder title(@Nullable String title) {
            this.title = title;
            return this;
        }

        public Builder description(@Nullable String description) {
            this.description = description;
            return this;
        }

        public Builder comment(@Nullable String comment) {
            this.comment = comment;
            return this;
        }

        public Builder defaultValue(@Nullable JsonValue defaultValue) {
            this.defaultValue = defaultValue;
            return this;
        }

        public Builder examples(List<JsonValue> examples) {
            this.examples = examples;
            return this;
        }

        public Builder see(List<String> see) {
            this.see = see;
            return this;
        }

        public Builder deprecation(@Nullable String deprecation) {
            this.deprecation = deprecation;
            return this;
        }

        public Builder readOnly(boolean readOnly) {
            this.readOnly = readOnly;
            return this;
        }

        public Builder writeOnly(boolean writeOnly) {
            this.writeOnly = writeOnly;
            return this;
        }

        public Builder extensions(JsonObject extensions) {
            this.extensions = extensions;
            return this;
        }

        public Builder directives(List<Directive> directives) {
            this.directives = directives;
            return this;
        }

        public Builder graphQlScalar(@Nullable String graphQlScalar) {
            this.graphQlScalar = graphQlScalar;
            return this;
        }

        private Builder addMissing(Annotations other) {
            title = title != null ? title : other.title;
            description = description != null ? description : other.description;
            comment = comment != null ? comment : other.comment;
            defaultValue = defaultValue != null ? defaultValue : other.defaultValue;
            examples = examples.isEmpty() ? other.examples : examples;
            see = see.isEmpty() ? other.see : see;
            deprecation = deprecation != null ? deprecation : other.deprecation;
            readOnly |= other.readOnly;
            writeOnly |= other.writeOnly;
            extensions = extensions.isEmpty()
                    ? other.extensions
                    : other.extensions.toBuilder().putAll(extensions).build();
            directives = directives.isEmpty() ? other.directives : directives;
            graphQlScalar = graphQlScalar != null ? graphQlScalar : other.graphQlScalar;
            return this;
        }

        public Annotations build() {
            return new Annotations(
                    title,
                    description,
                    comment,
                    defaultValue,
                    examples,
                    see,
                    deprecation,
                    readOnly,
                    writeOnly,
                    extensions,
                    directives,
                    graphQlScalar);
        }
    }
}
