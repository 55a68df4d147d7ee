package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.call;
import static dev.typeferry.format.python.writer.Expression.generic;
import static dev.typeferry.format.python.writer.Expression.name;
import static dev.typeferry.format.python.writer.Expression.text;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.Meta;
import dev.typeferry.nominal.DeclaredTypes;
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
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a class of each struct and enum, and an alias of each other declaration. */
record Statements(DeclaredTypes types, TypeHints hints, boolean formatTypes) {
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
        if (!field.required() && preset == null && !types.admitsNull(field.type())) {
            type = omittable(type);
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

    private static Expression omittable(Expression type) {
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
        if (!(value instanceof JsonString || value instanceof JsonNumber || value instanceof JsonBoolean)) {
            return null;
        }
        for (Use type : types.alternativesOf(use)) {
            TypeDeclaration named = types.of(type).orElse(null);
            if (holds(type, value)) {
                return PythonLiterals.of(value);
            } else if (named != null && named.body() instanceof Enumeration values) {
                Constant constant =
                        Lists.find(values.constants(), own -> own.value().equals(value));
                // Another file's enum may be imported only after the class.
                if (constant != null
                        && named.meta()
                                .span()
                                .source()
                                .equals(owner.meta().span().source())) {
                    return Expression.member(named.name(), constant.name());
                }
            }
        }
        return null;
    }

    private boolean holds(Use type, JsonValue value) {
        return type.lists(value)
                || switch (value.kind()) {
                    case NUMBER ->
                        type.is(Use.Kind.NUMBER) || (type.is(Use.Kind.INTEGER) && PythonLiterals.fitsLiteral(value));
                    case BOOLEAN -> type.is(Use.Kind.BOOLEAN);
                    default -> type.is(Use.Kind.STRING) && !(formatTypes && ScalarHints.formatTypeOf(type) != null);
                };
    }
}
