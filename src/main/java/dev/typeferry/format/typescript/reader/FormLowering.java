package dev.typeferry.format.typescript.reader;

import dev.typeferry.format.typescript.evaluation.Evaluator;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;

/** Turns the forms of shape other than objects into the graph's types: primitives, unions, enums, tuples and built-ins. */
record FormLowering(Evaluator evaluator, ShapeLowering lowering) {
    static final Code BUILT_IN_MAPPED = Code.note("built-in-mapped", Severity.INFO);

    Type template(TemplateShape template, Meta meta) {
        JsonValue pattern = JsonString.of(evaluator.templates.pattern(template, meta.span()));
        return new StringType(List.of(new Constraint(Keyword.PATTERN, pattern, meta.span())), meta);
    }

    Type builtIn(BuiltIn builtIn, Meta meta) {
        noteBuiltIn(builtIn.name(), meta.span());
        return lowering.lower(builtIn.json(), meta);
    }

    private void noteBuiltIn(String name, Span place) {
        if (!name.equals("Iterable") && !name.equals("ArrayLike")) {
            evaluator.job.reportOnce(
                    BUILT_IN_MAPPED,
                    place,
                    "JSON has no " + name + ", so its usual form in JSON is used throughout.",
                    null);
        }
    }

    Type primitive(Primitive primitive, Meta meta) {
        return switch (primitive) {
            case ANY, UNKNOWN -> new AnyType(meta);
            case NEVER, UNDEFINED, VOID, SYMBOL -> new NeverType(meta);
            case NULL -> new NullType(meta);
            case BOOLEAN -> new BooleanType(meta);
            case STRING -> new StringType(List.of(), meta);
            case NUMBER -> new NumberType(lowering.settings.bareIntegers(), List.of(), meta);
            case OBJECT ->
                Union.of(List.of(Types.allOfKind(JsonKind.OBJECT, meta), Types.allOfKind(JsonKind.ARRAY, meta)), meta);
            case BIGINT -> {
                noteBuiltIn("bigint", meta.span());
                yield new NumberType(true, List.of(), meta);
            }
        };
    }

    Type union(UnionShape union, Meta meta) {
        UnionBuilder members = new UnionBuilder(meta);
        union.members().forEach(member -> members.add(lowering.lower(member, meta)));
        return members.build();
    }

    Type enumeration(Named named, Meta meta) {
        UnionBuilder members = new UnionBuilder(meta);
        for (ObjectShape.Field member :
                evaluator.values.enumMembers(named.symbol).fields.values()) {
            if (member.doc().typeTags().hidden()) {
                continue;
            }
            if (member.type().get() instanceof Literal literal) {
                Meta own = new Meta(member.span(), member.doc().annotations());
                members.add(new EnumType.Member(literal.value(), member.name(), own));
            } else {
                members.add(lowering.lower(member.type().get(), meta));
            }
        }
        return members.build();
    }

    /** JSON Schema cannot place items after a rest, so those may stand anywhere in it. */
    Type tuple(TupleShape tuple, Meta meta) {
        List<Element> elements = tuple.elements();
        int fixed = tuple.fixedCount();
        List<Type> prefix = new ArrayList<>(fixed);
        for (Element element : elements.subList(0, fixed)) {
            prefix.add(lowering.lower(element.type(), meta));
        }
        if (elements.size() > fixed + 1) {
            evaluator.job.report(
                    Code.TYPE_WIDENED,
                    meta.span(),
                    "The items from the rest of this tuple on are accepted in any order.");
        }
        Type rest = lowering.lower(evaluator.tuples.itemType(elements.subList(fixed, elements.size())), meta);
        return ArrayType.tuple(prefix, rest, tuple.requiredCount(), meta);
    }
}
