package dev.typeferry.format.javascript.declarations;

import dev.typeferry.analysis.Kinds;
import dev.typeferry.format.javascript.printing.Identifiers;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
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
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes the types of a lowered graph. */
final class TypeExpressions implements Type.StructuralVisitor<CodeWriter> {

    private final TypeLayout layout;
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
        this.layout = new TypeLayout(kinds);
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
        List<Type> alternatives = layout.alternatives(type);
        if (alternatives.size() > 1 && !layout.fitsOneLine(alternatives)) {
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
                : joined(layout.alternatives(type));
    }

    @Override
    public CodeWriter reference(Reference type) {
        return out.write(referenceTo.apply(type.name()));
    }

    @Override
    public CodeWriter union(Union type) {
        return joined(layout.alternatives(type));
    }

    @Override
    public CodeWriter intersection(Intersection type) {
        List<Type> members = layout.withoutRedundant(type);
        for (int i = 0; i < members.size(); i++) {
            out.write(i == 0 ? "" : " & ");
            operand(members.get(i));
        }
        return out;
    }

    @Override
    public CodeWriter array(ArrayType type) {
        Type rest = type.restOrAny();
        int length = FixedLists.lengthOf(type);
        if (length > 0) {
            for (int i = 0; i < length; i++) {
                out.write(i == 0 ? "[" : ", ");
                rest.accept(this);
            }
            return out.write("]");
        } else if (type.prefix().isEmpty() && !(rest instanceof NeverType)) {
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
        return body(type, TypeLayout.isShort(type));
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
        List<Type> alternatives = layout.alternatives(type);
        if (alternatives.size() > 1 && !layout.fitsOneLine(alternatives)) {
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
        Set<JsonKind> literals = kindsOfLiterals(alternatives);
        for (int i = 0; i < alternatives.size(); i++) {
            out.write(i == 0 ? "" : " | ");
            alternative(alternatives.get(i), literals);
        }
        return alternatives.isEmpty() ? out.write("never") : out;
    }

    private void oneOnEachLine(List<Type> alternatives) {
        Set<JsonKind> literals = kindsOfLiterals(alternatives);
        for (Type alternative : alternatives) {
            out.endLine();
            comments.writeForAlternative(alternative);
            out.write("| ").indented(() -> alternative(alternative, literals));
        }
    }

    /** tsc reduces {@code "a" | string} to string, and editors no longer offer the literal. It keeps {@code string & {}}. */
    private void alternative(Type type, Set<JsonKind> literals) {
        if ((type instanceof StringType || type instanceof NumberType) && literals.contains(type.kind())) {
            out.write(type instanceof StringType ? "(string & {})" : "(number & {})");
        } else {
            type.accept(this);
        }
    }

    private static Set<JsonKind> kindsOfLiterals(List<Type> alternatives) {
        Set<JsonKind> kinds = EnumSet.noneOf(JsonKind.class);
        for (Type alternative : alternatives) {
            if (alternative instanceof EnumType literal) {
                kinds.add(literal.kind());
            }
        }
        return kinds;
    }
}
