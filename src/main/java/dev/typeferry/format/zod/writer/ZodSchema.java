package dev.typeferry.format.zod.writer;

import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.tree.JsonKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Zod expression, with what its users must know of it.
 *
 * @param code the expression without its metadata, which goes last: after {@code .optional()}, for one
 * @param shape a plain type that admits whatever Zod infers for it
 * @param rewrites whether the parsed value may differ from the input, as it does where a default is filled in
 * @param constant the definition whose constant it is or wraps
 * @param format the format that it does not check, and so only names in its metadata
 */
record ZodSchema(
        Js code,
        Type shape,
        boolean rewrites,
        SchemaClass form,
        @Nullable String constant,
        Annotations annotations,
        @Nullable String format) {

    static final ZodSchema UNKNOWN = of(Js.text("z.unknown()"), new AnyType(Meta.NONE), false);
    static final ZodSchema NEVER = of(Js.text("z.never()"), new NeverType(Meta.NONE), false);

    static ZodSchema of(Js code, Type shape, boolean rewrites) {
        return of(code, shape, rewrites, SchemaClass.Simple.OTHER);
    }

    static ZodSchema of(Js code, Type shape, boolean rewrites, SchemaClass form) {
        return new ZodSchema(code, shape, rewrites, form, null, Annotations.NONE, null);
    }

    /** The whole expression. */
    Js described() {
        return Metadata.append(code, annotations, format);
    }

    ZodSchema from(String constant) {
        return new ZodSchema(code, shape, rewrites, form, constant, annotations, format);
    }

    ZodSchema withFormat(@Nullable String format) {
        return new ZodSchema(code, shape, rewrites, form, constant, annotations, format);
    }

    ZodSchema withAnnotations(Annotations annotations) {
        return new ZodSchema(code, shape, rewrites, form, constant, annotations, format);
    }

    /** This schema with the annotations of a node around it, which win over its own. */
    ZodSchema under(Annotations outer) {
        return outer.isEmpty() ? this : withAnnotations(outer.over(annotations));
    }

    /** A schema that is made of this one, and takes over its metadata. */
    ZodSchema wrapped(Js code, Type shape, boolean rewrites, SchemaClass form) {
        return new ZodSchema(code, shape, rewrites, form, constant, annotations, format);
    }

    /** This schema or null. {@code kind} is the one kind of value that it accepts, if there is one. */
    ZodSchema nullable(@Nullable JsonKind kind) {
        SchemaClass widened =
                kind == null ? SchemaClass.Simple.OTHER : new SchemaClass.Widened(kind, form, ".unwrap()");
        return wrapped(code.then("nullable"), Union.nullable(shape), rewrites, widened);
    }

    ZodSchema optional() {
        Js optional = code instanceof Js.Call last
                        && last.target() != null
                        && last.name().equals("nullable")
                ? last.target().then("nullish")
                : code.then("optional");
        return wrapped(optional, shape, rewrites, SchemaClass.Simple.OTHER);
    }

    /** This schema with refinements. Zod hands them the parsed value, so where that may differ they run first. */
    ZodSchema checked(List<Js> checks) {
        if (checks.isEmpty()) {
            return this;
        }
        Js[] arguments = checks.toArray(Js[]::new);
        if (rewrites) {
            return wrapped(
                    UNKNOWN.code.then("check", arguments).then("pipe", code), shape, true, SchemaClass.Simple.OTHER);
        }
        SchemaClass refined = form instanceof SchemaClass.Shape object
                ? new SchemaClass.Shape(object.source(), object.members(), object.bases(), false)
                : SchemaClass.Simple.OTHER;
        return wrapped(code.then("check", arguments), shape, false, refined);
    }
}
