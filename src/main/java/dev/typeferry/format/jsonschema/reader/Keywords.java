package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.Dialect;
import dev.typeferry.format.jsonschema.Vocabulary;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Meta;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keywords of one schema object, sorted in one pass into annotations, constraints and structure. */
final class Keywords {
    static final Code NOT_IN_DRAFT = Code.note("keyword-not-in-draft", Severity.WARNING);

    private final JsonObject schema;
    private final Span span;
    private final Dialect dialect;
    private final Malformed malformed;
    private final Annotations annotations;
    private List<Constraint> constraints = List.of();
    private boolean structured;

    Keywords(JsonObject schema, Dialect dialect, Malformed malformed, Job job) {
        this.schema = schema;
        this.span = schema.span();
        this.dialect = dialect;
        this.malformed = malformed;
        AnnotationReader annotating = null;
        for (JsonMember member : schema.members()) {
            String key = member.key();
            if (key.equals("type") || key.equals("$ref") || key.equals("nullable")) {
                continue;
            }
            Constraint.Keyword keyword = Constraint.Keyword.byId(key);
            if (keyword != null) {
                addConstraint(keyword, member);
            } else if (!Vocabulary.asserts(key) && !Vocabulary.isCore(key)) {
                annotating = annotating == null ? new AnnotationReader(schema, job) : annotating;
                annotating.read(member);
            } else if (dialect.predates(key)) {
                job.report(
                        NOT_IN_DRAFT,
                        member.span(),
                        dialect.title() + " has no " + key + ", so it is ignored, as validators do.",
                        "Name a later draft in $schema.");
            } else {
                structured = true;
            }
        }
        this.annotations = annotating == null ? Annotations.NONE : annotating.annotations();
    }

    Meta meta() {
        return new Meta(span, annotations);
    }

    Span span() {
        return span;
    }

    /** Whether there is more than a type, nullable, a reference, constraints and annotations. */
    boolean isStructured() {
        return structured;
    }

    @Nullable
    JsonMember get(String keyword) {
        JsonMember member = schema.member(keyword);
        return member == null || dialect.predates(keyword) ? null : member;
    }

    boolean has(String keyword) {
        return get(keyword) != null;
    }

    boolean isTrue(String keyword) {
        return schema.isTrue(keyword);
    }

    /** The members of a keyword that takes an object. */
    List<JsonMember> entries(String keyword) {
        JsonMember member = get(keyword);
        if (member == null) {
            return List.of();
        } else if (member.value() instanceof JsonObject object) {
            return object.members();
        }
        malformed.report(member, "an object");
        return List.of();
    }

    /** The items of a keyword that takes a list, or null if it is absent or no list. */
    @Nullable
    List<JsonValue> items(String keyword) {
        JsonMember member = get(keyword);
        if (member == null) {
            return null;
        } else if (member.value() instanceof JsonArray list) {
            return list.items();
        }
        malformed.report(member, "a list");
        return null;
    }

    List<Constraint> constraints() {
        return constraints;
    }

    List<Constraint> constraintsOn(JsonKind kind) {
        for (Constraint constraint : constraints) {
            if (!constraint.keyword().appliesTo(kind)) {
                return constraints.stream()
                        .filter(each -> each.keyword().appliesTo(kind))
                        .toList();
            }
        }
        return constraints;
    }

    private void addConstraint(Constraint.Keyword keyword, JsonMember member) {
        JsonValue value = member.value();
        if (saysNothing(keyword, value)) {
            return;
        }
        if (!keyword.takes(value)) {
            malformed.report(member, expectation(keyword));
            return;
        }
        constraints = constraints.isEmpty() ? new ArrayList<>(2) : constraints;
        constraints.add(new Constraint(withDraft4Flag(keyword), value, member.span()));
    }

    private static boolean saysNothing(Constraint.Keyword keyword, JsonValue value) {
        return switch (keyword) {
            case EXCLUSIVE_MINIMUM, EXCLUSIVE_MAXIMUM -> value instanceof JsonBoolean;
            case UNIQUE_ITEMS -> value.equals(JsonBoolean.FALSE);
            case MIN_LENGTH, MIN_ITEMS, MIN_PROPERTIES ->
                value instanceof JsonNumber count && count.value().signum() == 0;
            default -> false;
        };
    }

    private Constraint.Keyword withDraft4Flag(Constraint.Keyword keyword) {
        return switch (keyword) {
            case MINIMUM -> schema.isTrue("exclusiveMinimum") ? Constraint.Keyword.EXCLUSIVE_MINIMUM : keyword;
            case MAXIMUM -> schema.isTrue("exclusiveMaximum") ? Constraint.Keyword.EXCLUSIVE_MAXIMUM : keyword;
            default -> keyword;
        };
    }

    private static String expectation(Constraint.Keyword keyword) {
        return switch (keyword) {
            case FORMAT -> "a string";
            case PATTERN -> "a JavaScript regular expression";
            case UNIQUE_ITEMS -> "true or false";
            case MULTIPLE_OF -> "a number above zero";
            case MINIMUM, EXCLUSIVE_MINIMUM, MAXIMUM, EXCLUSIVE_MAXIMUM -> "a number";
            default -> "a whole number from zero up";
        };
    }
}
