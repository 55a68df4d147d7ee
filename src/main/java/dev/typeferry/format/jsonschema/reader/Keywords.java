package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Meta;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import dev.typeferry.tree.parser.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keywords of one schema object, sorted in one pass into annotations, constraints and structure. */
final class Keywords {
    static final Code NOT_IN_DRAFT = Code.note("keyword-not-in-draft", Severity.WARNING);

    private static final Set<String> SINCE_DRAFT_6 = Set.of("const", "contains", "propertyNames", "if");

    private final JsonObject schema;
    private final Span span;
    private final Dialect dialect;
    private final Malformed malformed;
    private final Annotations annotations;
    private final List<Constraint> constraints = new ArrayList<>();

    Keywords(JsonObject schema, Dialect dialect, Malformed malformed, Job job) {
        this.schema = schema;
        this.span = schema.span();
        this.dialect = dialect;
        this.malformed = malformed;
        AnnotationReader annotating = null;
        for (JsonMember member : schema.members()) {
            Constraint.Keyword limit = Constraint.Keyword.byId(member.key());
            if (limit != null) {
                addConstraint(limit, member);
            } else if (Vocabulary.STRUCTURAL.contains(member.key()) || Vocabulary.isCore(member.key())) {
                checkDraft(member, job);
            } else {
                annotating = annotating == null ? new AnnotationReader(schema, job) : annotating;
                annotating.read(member);
            }
        }
        this.annotations = annotating == null ? Annotations.NONE : annotating.annotations();
    }

    private void checkDraft(JsonMember keyword, Job job) {
        if (dialect.predates(keyword.key())) {
            job.report(
                    NOT_IN_DRAFT,
                    keyword.span(),
                    dialect.title() + " has no " + keyword.key() + ", so it is ignored, as validators do.",
                    "Name a later draft in $schema.");
        } else if (dialect == Dialect.DRAFT_4 && SINCE_DRAFT_6.contains(keyword.key())) {
            job.report(
                    NOT_IN_DRAFT,
                    keyword.span(),
                    dialect.title() + " has no " + keyword.key()
                            + ". It applies here, as in Ajv; other validators ignore it.",
                    "Name a later draft in $schema.");
        }
    }

    Meta meta() {
        return new Meta(span, annotations);
    }

    Span span() {
        return span;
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
        return Lists.filter(constraints, constraint -> constraint.keyword().appliesTo(kind));
    }

    private void addConstraint(Constraint.Keyword keyword, JsonMember member) {
        JsonValue value =
                keyword == Constraint.Keyword.PATTERN ? respelled(member.value()) : unquoted(keyword, member.value());
        if (saysNothing(keyword, value) || (keyword == Constraint.Keyword.FORMAT && isIntOrString())) {
            return;
        }
        if (!keyword.takes(value)) {
            malformed.report(member, expectation(keyword));
            return;
        }
        constraints.add(new Constraint(withDraft4Flag(keyword), value, member.span()));
    }

    private JsonValue respelled(JsonValue pattern) {
        if (!dialect.isOpenApi() || !(pattern instanceof JsonString text)) {
            return pattern;
        }
        JsonValue meant = JsonString.of(ForeignPatterns.inJavaScript(text.value()));
        if (meant.equals(pattern) || !Constraint.Keyword.PATTERN.takes(meant)) {
            return pattern;
        }
        malformed.corrected(pattern, meant);
        return Located.at(pattern.span(), meant);
    }

    /** A number or flag in quotes, as in {@code minimum: "1"}, means the number or flag. */
    private JsonValue unquoted(Constraint.Keyword keyword, JsonValue value) {
        if (keyword == Constraint.Keyword.FORMAT || !(value instanceof JsonString text)) {
            return value;
        }
        JsonValue meant = JsonParser.tryParse(text.value()).orElse(value);
        boolean fits =
                keyword.takes(meant) || (keyword == Constraint.Keyword.UNIQUE_ITEMS && meant instanceof JsonBoolean);
        if (!fits) {
            return value;
        }
        malformed.corrected(value, meant);
        return Located.at(value.span(), meant);
    }

    /** Whether it is Kubernetes' integer or string, which its documents call a string or give no type. */
    boolean isIntOrString() {
        return dialect.isOpenApi()
                && ("int-or-string".equals(schema.string("format")) || schema.isTrue("x-kubernetes-int-or-string"));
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
