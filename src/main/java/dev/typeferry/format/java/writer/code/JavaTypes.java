package dev.typeferry.format.java.writer.code;

import dev.typeferry.nominal.Place;
import dev.typeferry.nominal.Review;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.nominal.TypeDeclaration.Struct;
import dev.typeferry.nominal.Use;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Chooses the Java type for each use as the lowering makes it, reports what that loses, and keeps it for printing. */
public final class JavaTypes implements Review {
    static final Code NULL_AS_ABSENT = Code.loss("null-as-absent", Severity.INFO);

    /** Jackson 3 cannot call a constructor with more parameters. */
    private static final int WIDEST_RECORD = 253;

    private final JavaStyle style;
    private final Job job;
    private final ConstraintAnnotations checks;
    private final ScalarLowering scalars;
    private final IdentityHashMap<Use, TypeUse> chosen = new IdentityHashMap<>();

    public JavaTypes(JavaStyle style, Job job) {
        this.style = style;
        this.job = job;
        this.checks = new ConstraintAnnotations(job);
        this.scalars = new ScalarLowering(checks);
    }

    /** A struct with more fields is a class. */
    public static boolean fitsRecord(Struct struct) {
        return struct.fields().size() + (struct.others() == null ? 0 : 1) <= WIDEST_RECORD;
    }

    public TypeUse of(Use use) {
        return Objects.requireNonNull(chosen.get(use));
    }

    /** An absent member is read as null, so only a required one can refuse that. */
    public TypeUse of(Field field) {
        if (isExact(field)) {
            return TypeUse.library("Optional", of(field.type())).orNull();
        }
        return field.required()
                ? checkedForNull(field.type())
                : of(field.type()).orNull();
    }

    /** Whether a field is null for an absent member, and an empty {@code Optional} for JSON's null. */
    public boolean isExact(Field field) {
        return style.exactNull() && !field.required() && field.type().nullable();
    }

    public JavaStyle style() {
        return style;
    }

    @Override
    public void use(Use use) {
        chosen.put(use, choose(use));
    }

    @Override
    public void scalarInUnion(Use use) {
        chosen.put(use, scalars.inUnion(use));
    }

    @Override
    public void struct(Struct struct, Place place) {
        if (struct.others() != null) {
            checks.assume(
                    struct.span(),
                    "Jackson refuses or drops a JSON member that has the name of a record's map, " + Struct.OTHERS
                            + ".");
        }
        checks.reportAll(struct.constraints(), place);
        // Jackson enforces required = true only on the parameters of a constructor.
        List<Field> affected = Lists.filter(
                struct.fields(),
                field -> field.required() ? field.type().nullable() && !fitsRecord(struct) : !isExact(field));
        if (!affected.isEmpty()) {
            job.report(
                    NULL_AS_ABSENT,
                    struct.span(),
                    () -> place.path() + " cannot tell null from absent in '"
                            + affected.get(0).jsonName() + "'"
                            + (affected.size() == 1 ? "." : " and " + (affected.size() - 1) + " more of its members."));
        }
    }

    @Override
    public void trial(Span span) {
        checks.assume(
                span,
                "In a union without a tag, a value is read as the member whose names and listed values fit it best,"
                        + " and must then meet the constraints of that one.");
    }

    @Override
    public void innerUnion(String outerTag, String innerTag, Span span) {
        job.report(
                Code.TYPE_ASSUMED,
                span,
                "Jackson takes the tags of '" + innerTag + "' in '" + outerTag
                        + "' too, where they pick the same subtypes.");
    }

    private TypeUse choose(Use use) {
        if (use.form() instanceof Use.ListOf list) {
            return TypeUse.of("List", checks.of(use), checkedForNull(list.item()));
        } else if (use.form() instanceof Use.MapOf map) {
            return TypeUse.of("Map", checks.of(use), of(map.key()), checkedForNull(map.value()));
        }
        if (use.form() instanceof Use.Named named) {
            return TypeUse.declared(named.name());
        }
        // A constant is an enum of one, to which a newer server may add values too.
        boolean mayGrow = style.tolerant() && use.is(Use.Kind.STRING) && use.constant() != null;
        return mayGrow ? TypeUse.library("String") : scalars.of(use);
    }

    private TypeUse checkedForNull(Use use) {
        return use.nullable() ? of(use).orNull() : of(use).notNull();
    }
}
