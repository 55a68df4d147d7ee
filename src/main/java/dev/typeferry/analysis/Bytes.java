package dev.typeferry.analysis;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.tree.JsonObject;
import java.util.regex.Pattern;

/** Tells what is bytes on the wire, and no text. */
public final class Bytes {
    private static final Pattern NOT_BINARY =
            Pattern.compile("^(?:text|multipart|\\*)/|json|xml|yaml|urlencoded", Pattern.CASE_INSENSITIVE);

    private Bytes() {}

    /** Whether a body of this media type is bytes where no schema says what it holds. */
    public static boolean isBinary(String mediaType) {
        return !NOT_BINARY.matcher(mediaType).find();
    }

    /** OpenAPI 3.0 says {@code format: binary}, and 3.1 gives a {@code contentMediaType} without a {@code contentEncoding}. */
    public static boolean isBinary(Type type) {
        if (!(type instanceof StringType || type instanceof AnyType)) {
            return false;
        }
        JsonObject keywords = type.annotations().extensions();
        String mediaType = keywords.string("contentMediaType");
        return "binary".equals(Constraint.format(type.constraints()))
                || (mediaType != null && isBinary(mediaType) && !keywords.has("contentEncoding"));
    }
}
