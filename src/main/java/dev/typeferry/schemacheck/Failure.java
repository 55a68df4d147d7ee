package dev.typeferry.schemacheck;

import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.path.NodePath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A keyword that a value did not meet. It travels through networknt as the one argument of an error.
 *
 * @param schema the schema that holds the keyword
 * @param subject the property or item of the value that it is about, if any
 * @param expected what would have done, where the value is of the wrong type or not among those allowed
 * @param onKey whether it is the name of the property at the location that failed, and not its value
 */
record Failure(
        String keyword,
        NodePath location,
        Schema schema,
        @Nullable String subject,
        @Nullable Expected expected,
        boolean onKey) {
    /** Stands for the keyword of a failure that joins those of a union's members. */
    static final String ANY_MEMBER = "anyOf";

    static Failure from(Error error, Schema schema) {
        boolean impliedCount = error.getKeyword().equals("minContains") && !schema.hasKeyword("minContains");
        String keyword = impliedCount ? "contains" : error.getKeyword();
        String subject = switch (keyword) {
            case "items", "unevaluatedItems", "dependentRequired" -> String.valueOf(error.getArguments()[0]);
            default -> error.getProperty();
        };
        Expected expected = Expected.by(keyword, schema.getSchemaNode().path(keyword));
        return new Failure(keyword, error.getInstanceLocation(), schema, subject, expected, false);
    }

    static Failure of(String keyword, NodePath location, Schema schema) {
        return new Failure(keyword, location, schema, null, null, false);
    }

    static Failure of(Error error) {
        return (Failure) error.getArguments()[0];
    }

    Error asError() {
        return Error.builder().keyword(keyword).arguments(this).build();
    }

    /** The keyword's value in the schema. */
    JsonNode setting() {
        return schema.getSchemaNode().path(keyword);
    }

    boolean wantsOneValue() {
        return keyword.equals("const") || (keyword.equals("enum") && setting().size() == 1);
    }

    Failure expecting(Expected wanted) {
        return new Failure(ANY_MEMBER, location, schema, null, wanted, onKey);
    }

    Failure asKeyFailure() {
        return new Failure(keyword, location, schema, subject, expected, true);
    }

    static List<String> segments(NodePath path) {
        List<String> segments = new ArrayList<>();
        for (NodePath rest = path; rest.getParent() != null; rest = rest.getParent()) {
            segments.add(rest.getName(-1));
        }
        Collections.reverse(segments);
        return segments;
    }
}
