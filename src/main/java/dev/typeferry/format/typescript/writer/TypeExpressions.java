package dev.typeferry.format.typescript.writer;

import dev.typeferry.analysis.Kinds;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes the types of a lowered graph. */
final class TypeExpressions implements Type.StructuralVisitor<CodeWriter> {
    private static final int INLINE_UNION_WIDTH = 72;

    private final Kinds kinds;
    private final String anything;
    private final UnaryOperator<String> referenceTo;
    private final DocComments comments;
    private final CodeWriter out;
    private final Job job;
    private ObjIntConsumer<Property> propertyObserver = (property, start) -> {};
    private int objectDepth;

    TypeExpressions(
            Kinds kinds,
            boolean useUnknown,
            UnaryOperator<String> referenceTo,
            DocComments comments,
            CodeWriter out,
            Job job) {
        this.kinds = kinds;
        this.anything = useUnknown ? "unknown" : "any";
        this.referenceTo = referenceTo;
        this.comments = comments;
        this.out = out;
        this.job = job;
    }

    /** Tells the observer of each top-level property, with its start offset, once it is written. */
    void observeProperties(ObjIntConsumer<Property> observer) {
        propertyObserver = observer;
    }

    /** Writes a type after a colon or an equals sign: on the same line, or as one line for each alternative. */
    CodeWriter afterPunctuation(Type type) {
        return afterPunctuation(type, null);
    }

    /** As above, with a last alternative that is no JSON type. */
    private CodeWriter afterPunctuation(Type type, @Nullable String further) {
        if (further == null && isSingleToken(type)) {
            out.write(" ");
            return type.accept(this);
        }
        List<Type> alternatives = alternatives(type);
        if (alternatives.size() > 1 && !fitsOneLine(alternatives)) {
            return out.indented(() -> {
                oneOnEachLine(alternatives);
                if (further != null) {
                    out.endLine().write("| " + further);
                }
            });
        }
        out.write(" ");
        return joined(alternatives).write(further == null ? "" : " | " + further);
    }

    @Override
    public CodeWriter any(AnyType type) {
        return out.write(anything);
    }

    @Override
    public CodeWriter never(NeverType type) {
        return out.write("never");
    }

    @Override
    public CodeWriter nullType(NullType type) {
        return out.write("null");
    }

    @Override
    public CodeWriter bool(BooleanType type) {
        return out.write("boolean");
    }

    @Override
    public CodeWriter string(StringType type) {
        return out.write("string");
    }

    @Override
    public CodeWriter number(NumberType type) {
        return out.write("number");
    }

    @Override
    public CodeWriter enumeration(EnumType type) {
        return type.members().size() == 1
                ? out.write(type.members().get(0).value().toString())
                : joined(alternatives(type));
    }

    @Override
    public CodeWriter reference(Reference type) {
        return out.write(referenceTo.apply(type.name()));
    }

    @Override
    public CodeWriter union(Union type) {
        return joined(alternatives(type));
    }

    @Override
    public CodeWriter intersection(Intersection type) {
        List<Type> members = withoutRedundant(type);
        for (int i = 0; i < members.size(); i++) {
            out.write(i == 0 ? "" : " & ");
            operand(members.get(i));
        }
        return out;
    }

    @Override
    public CodeWriter array(ArrayType type) {
        Type rest = type.restOrAny();
        if (type.prefix().isEmpty() && !(rest instanceof NeverType)) {
            return operand(rest).write("[]");
        }
        out.write("[");
        int required = type.minItems();
        for (int i = 0; i < type.prefix().size(); i++) {
            out.write(i == 0 ? "" : ", ");
            if (i < required) {
                type.prefix().get(i).accept(this);
            } else {
                operand(type.prefix().get(i)).write("?");
            }
        }
        if (!(rest instanceof NeverType)) {
            out.write(", ...");
            operand(rest).write("[]");
        }
        return out.write("]");
    }

    @Override
    public CodeWriter object(ObjectType type) {
        return body(type, isShort(type));
    }

    /** Writes an object in braces, on one line or with a line for each member. */
    CodeWriter body(ObjectType type, boolean oneLine) {
        job.tick();
        if (type.properties().isEmpty() && type.patterns().isEmpty() && type.additional() == null) {
            return out.write("{}");
        }
        objectDepth++;
        if (oneLine) {
            out.write("{ ");
            members(type, " }");
        } else {
            out.block("{", "}", () -> members(type, null));
        }
        objectDepth--;
        return out;
    }

    /** Writes each member on its line, or else the only member and then {@code closer}. */
    private void members(ObjectType type, @Nullable String closer) {
        boolean anyOptional = false;
        for (Property property : type.properties()) {
            property(property, closer);
            anyOptional |= !property.required();
        }
        for (ObjectType.PatternProperty pattern : type.patterns()) {
            signature(
                    "`" + IndexSignatures.prefixOf(pattern.pattern()).orElseThrow() + "${string}`",
                    pattern.type(),
                    false,
                    closer);
        }
        Type additional = type.additional();
        if (additional != null) {
            signature("string", additional, anyOptional && !(additional instanceof AnyType), closer);
        }
    }

    private void property(Property property, @Nullable String closer) {
        comments.write(property.type(), property.name());
        int start = out.offset();
        out.write(property.type().annotations().readOnly() ? "readonly " : "")
                .write(Identifiers.propertyKey(property.name()))
                .write(property.required() ? ":" : "?:");
        afterPunctuation(property.type(), BuiltInMembers.needsFunction(property) ? "globalThis.Function" : null);
        if (objectDepth == 1) {
            propertyObserver.accept(property, start);
        }
        endMember(closer);
    }

    private void signature(String key, Type value, boolean admitsAbsence, @Nullable String closer) {
        comments.write(value, "");
        out.write("[key: ").write(key).write("]:");
        afterPunctuation(value, admitsAbsence ? "undefined" : null);
        endMember(closer);
    }

    private void endMember(@Nullable String closer) {
        if (closer == null) {
            out.line(";");
        } else {
            out.write(closer);
        }
    }

    /** Writes a type where a union or an intersection needs parentheses. */
    private CodeWriter operand(Type type) {
        List<Type> alternatives = alternatives(type);
        if (alternatives.size() > 1 && !fitsOneLine(alternatives)) {
            return out.write("(")
                    .indented(() -> oneOnEachLine(alternatives))
                    .endLine()
                    .write(")");
        }
        if (alternatives.size() == 1 && !(alternatives.get(0) instanceof Intersection)) {
            return joined(alternatives);
        }
        out.write("(");
        return joined(alternatives).write(")");
    }

    private CodeWriter joined(List<Type> alternatives) {
        for (int i = 0; i < alternatives.size(); i++) {
            out.write(i == 0 ? "" : " | ");
            alternatives.get(i).accept(this);
        }
        return alternatives.isEmpty() ? out.write("never") : out;
    }

    private void oneOnEachLine(List<Type> alternatives) {
        for (Type alternative : alternatives) {
            out.endLine();
            comments.writeForAlternative(alternative);
            out.write("| ").indented(() -> alternative.accept(this));
        }
    }

    /** The members of a union or the values of an enum, each as a type; any other type by itself. */
    private List<Type> alternatives(Type type) {
        if (type instanceof Intersection all && withoutRedundant(all).size() == 1) {
            return alternatives(withoutRedundant(all).get(0));
        }
        if (!(type instanceof Union
                || (type instanceof EnumType listed && listed.members().size() > 1))) {
            return List.of(type);
        }
        List<Type> alternatives = new ArrayList<>();
        if (type instanceof EnumType listed) {
            listed.members()
                    .forEach(member -> alternatives.add(new EnumType(List.of(member), DocComments.about(member))));
            return alternatives;
        }
        if (((Union) type).isNullableSingle()) {
            return ((Union) type).members();
        }
        Set<JsonKind> wholeKinds = EnumSet.noneOf(JsonKind.class);
        for (Type member : ((Union) type).members()) {
            List<Type> inner = alternatives(member);
            for (int i = 0; i < inner.size(); i++) {
                Type alternative = i == 0 ? inner.get(i).under(member.meta()) : inner.get(i);
                boolean plain = (alternative instanceof StringType
                                || alternative instanceof NumberType
                                || alternative instanceof NullType)
                        && alternative.annotations().isEmpty();
                if (!plain || wholeKinds.add(alternative.kind())) {
                    alternatives.add(alternative);
                }
            }
        }
        return alternatives;
    }

    /** Leaves out a member that only repeats the others' kind: {@code Email & string} gives {@code Email}. */
    private List<Type> withoutRedundant(Intersection all) {
        for (Type member : all.members()) {
            if (isWholeKind(member)) {
                List<Type> others = Lists.filter(all.members(), other -> !Identity.same(other, member));
                if (kinds.possible(new Intersection(others, Meta.NONE)).equals(kinds.possible(member))) {
                    return others;
                }
            }
        }
        return all.members();
    }

    private static boolean isWholeKind(Type type) {
        if (type instanceof ObjectType object) {
            return object.properties().isEmpty() && object.isOpen();
        } else if (type instanceof ArrayType array) {
            return array.prefix().isEmpty() && array.restOrAny() instanceof AnyType;
        }
        return type.kind() != null && !(type instanceof EnumType);
    }

    private boolean fitsOneLine(List<Type> alternatives) {
        int width = 0;
        int objects = 0;
        for (Type alternative : alternatives) {
            width += 3 + width(alternative);
            objects += isShort(alternative) ? 0 : 1;
            if (width > INLINE_UNION_WIDTH || DocComments.describesAlternative(alternative)) {
                return false;
            }
        }
        return objects == 0 || (alternatives.size() == 2 && alternatives.get(1) instanceof NullType);
    }

    private static int width(Type type) {
        if (type instanceof EnumType constant && constant.members().get(0).value() instanceof JsonString text) {
            return text.value().length() + 2;
        }
        if (type instanceof ObjectType) {
            return "{ [key: string]: unknown }".length();
        }
        return type instanceof Reference reference ? reference.name().length() : "string".length();
    }

    /** Whether a type is sure to stay on one line. */
    private static boolean isShort(Type type) {
        if (!(type instanceof ObjectType object)) {
            return type instanceof ArrayType array
                    ? array.prefix().isEmpty() && isShort(array.restOrAny())
                    : isSingleToken(type);
        }
        if (!object.patterns().isEmpty() || object.properties().size() + (object.additional() == null ? 0 : 1) != 1) {
            return false;
        }
        Type only = object.additional() != null
                ? object.additional()
                : object.properties().get(0).type();
        return isSingleToken(only) && DocComments.hasNoComment(only);
    }

    private static boolean isSingleToken(Type type) {
        return type instanceof EnumType listed
                ? listed.members().size() == 1
                : !(type instanceof ObjectType
                        || type instanceof ArrayType
                        || type instanceof Union
                        || type instanceof Intersection);
    }
}
