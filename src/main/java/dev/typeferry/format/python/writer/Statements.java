package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.call;
import static dev.typeferry.format.python.writer.Expression.generic;
import static dev.typeferry.format.python.writer.Expression.name;
import static dev.typeferry.format.python.writer.Expression.text;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.Meta;
import dev.typeferry.nominal.TypeDeclaration;
import dev.typeferry.nominal.TypeDeclaration.Constant;
import dev.typeferry.nominal.TypeDeclaration.Enumeration;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.nominal.TypeDeclaration.Struct;
import dev.typeferry.nominal.TypeDeclaration.Wrapper;
import dev.typeferry.nominal.Use;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a class of each struct and enum, and an alias of each other declaration. */
record Statements(Map<String, TypeDeclaration> declarations, TypeHints hints, boolean formatTypes) {
    /** How many aliases and members of unions are looked at to place a default. */
    private static final int MOST_STEPS = 64;

    Statement of(TypeDeclaration declaration) {
        String name = declaration.name();
        if (declaration.body() instanceof Struct struct) {
            Expression base = name(struct.closed() ? "ClosedModel" : "JsonModel");
            return new Statement(name, declaration.meta(), Statement.Kind.CLASS, base, members(struct, declaration));
        } else if (declaration.body() instanceof Enumeration values) {
            List<Statement.Member> constants = values.constants().stream()
                    .map(constant -> new Statement.Member(
                            constant.name() + " = ",
                            PythonLiterals.of(constant.value()),
                            null,
                            null,
                            new Meta(Span.NONE, constant.annotations())))
                    .toList();
            String base = values.constants().get(0).value() instanceof JsonString ? "StrEnum" : "JsonIntEnum";
            return new Statement(name, declaration.meta(), Statement.Kind.CLASS, name(base), constants);
        }
        return new Statement(
                name,
                declaration.meta(),
                Statement.Kind.ALIAS,
                hints.of(((Wrapper) declaration.body()).value()),
                List.of());
    }

    private List<Statement.Member> members(Struct struct, TypeDeclaration owner) {
        List<Statement.Member> members = new ArrayList<>();
        struct.fields().forEach(field -> members.add(field(field, owner)));
        Expression others = struct.others() == null
                ? Rules.ANY_OBJECT
                : hints.of(struct.others().type());
        if (!others.equals(Rules.ANY_OBJECT)) {
            members.add(new Statement.Member(
                    "__pydantic_extra__: ", others, call("Field", text("init=False")), null, Meta.NONE));
        }
        List<Expression> rules = hints.rulesOf(struct);
        if (!rules.isEmpty()) {
            members.add(new Statement.Member(
                    "_rules = ",
                    call("_must_fit", Expression.list(rules.stream()).after("lambda: ")),
                    null,
                    null,
                    Meta.NONE));
        }
        return members;
    }

    private Statement.Member field(Field field, TypeDeclaration owner) {
        Expression type = hints.of(field.type());
        Annotations said = field.meta().annotations();
        Expression preset = field.required() ? null : presetOf(field.type(), said.defaultValue(), owner);
        boolean takesNone = type.equals(Expression.ANY) || type.alternatives().contains(Expression.NONE);
        if (!field.required() && preset == null && !takesNone) {
            type = omittable(type, field.type());
        }
        if (!field.name().equals(field.jsonName())) {
            type = withAlias(type, field.jsonName());
        }
        return new Statement.Member(
                field.name() + ": ",
                type,
                field.required() ? null : Objects.requireNonNullElse(preset, Expression.NONE),
                field.jsonName(),
                preset == null
                        ? field.meta()
                        : new Meta(
                                field.meta().span(),
                                said.toBuilder().defaultValue(null).build()));
    }

    /** A member that may be absent. If an alias admits null, None is a value of its own. */
    private Expression omittable(Expression type, Use use) {
        if (Lists.any(alternativesOf(use), Statements::admitsNull)) {
            return type;
        }
        return type.isAnnotated()
                ? generic("Omittable", type.items().get(0))
                        .annotated(type.items().subList(1, type.items().size()))
                : generic("Omittable", type);
    }

    /** Inside {@code Annotated}, mypy does not take the alias for the name of the constructor's parameter. */
    private static Expression withAlias(Expression type, String jsonName) {
        Expression alias = text(PythonLiterals.string(jsonName)).after("alias=");
        if (!type.isAnnotated() || !"Field".equals(type.items().get(1).name())) {
            return type.annotated(List.of(call("Field", alias)));
        }
        List<Expression> items = new ArrayList<>(type.items());
        items.set(1, call("Field", Lists.concat(List.of(alias), items.get(1).items())));
        return generic("Annotated", items);
    }

    /** A default that is a scalar of the field's type. Any other is only documented. */
    private @Nullable Expression presetOf(Use use, @Nullable JsonValue value, TypeDeclaration owner) {
        if (value == null
                || !(value instanceof JsonString || value instanceof JsonNumber || value instanceof JsonBoolean)) {
            return null;
        }
        for (Use type : alternativesOf(use)) {
            if (type.form() instanceof Use.Named named && declared(named).body() instanceof Enumeration values) {
                Constant constant =
                        Lists.find(values.constants(), own -> own.value().equals(value));
                // Another file's enum may be imported only after the class.
                if (constant != null
                        && declared(named)
                                .meta()
                                .span()
                                .source()
                                .equals(owner.meta().span().source())) {
                    return Expression.member(named.name(), constant.name());
                }
            } else if (holds(type, value)) {
                return PythonLiterals.of(value);
            }
        }
        return null;
    }

    private boolean holds(Use type, JsonValue value) {
        if (type.form() instanceof Use.Literals listed) {
            return listed.values().contains(value);
        } else if (value instanceof JsonNumber) {
            return type.is(Use.Kind.NUMBER) || (type.is(Use.Kind.INTEGER) && PythonLiterals.fitsLiteral(value));
        }
        return value instanceof JsonBoolean
                ? type.is(Use.Kind.BOOLEAN)
                : type.is(Use.Kind.STRING) && !(formatTypes && ScalarHints.formatTypeOf(type) != null);
    }

    private static boolean admitsNull(Use type) {
        return type.nullable()
                || type.is(Use.Kind.ANY)
                || (type.form() instanceof Use.Literals listed
                        && listed.values().contains(JsonNull.NULL));
    }

    /** A use, and the nearest of those that it stands for through aliases and unions. */
    private List<Use> alternativesOf(Use use) {
        List<Use> found = new ArrayList<>(List.of(use));
        for (int i = 0; i < found.size() && i < MOST_STEPS; i++) {
            if (found.get(i).form() instanceof Use.UnionOf union) {
                found.addAll(union.members());
            } else if (found.get(i).form() instanceof Use.Named named
                    && declared(named).body() instanceof Wrapper alias) {
                found.add(alias.value());
            }
        }
        return found;
    }

    private TypeDeclaration declared(Use.Named named) {
        return Objects.requireNonNull(declarations.get(named.name()));
    }
}
