package dev.typeferry.nominal.example;

import dev.typeferry.model.Constraint;
import dev.typeferry.model.Graph;
import dev.typeferry.nominal.NameRules;
import dev.typeferry.nominal.NominalModel;
import dev.typeferry.nominal.Place;
import dev.typeferry.nominal.Review;
import dev.typeferry.nominal.Target;
import dev.typeferry.nominal.TypeDeclaration;
import dev.typeferry.nominal.TypeDeclaration.Enumeration;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.nominal.TypeDeclaration.KindUnion;
import dev.typeferry.nominal.TypeDeclaration.ObjectUnion;
import dev.typeferry.nominal.TypeDeclaration.Struct;
import dev.typeferry.nominal.TypeDeclaration.Wrapper;
import dev.typeferry.nominal.Use;
import dev.typeferry.pass.Unenforced;
import dev.typeferry.text.Job;
import dev.typeferry.text.Words;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A made-up language of structs, which enforces no constraint. It stands outside the layer, as a format would. */
record Toy(Set<UnionForm> unions, Job job) implements Target, NameRules, Review {
    String write(Graph graph) {
        NominalModel model = NominalModel.of(graph, this, new NominalModel.Settings(false, true, false), job);
        return model.declarations().stream()
                .map(type -> declaration(type) + "\n")
                .collect(Collectors.joining());
    }

    @Override
    public String title() {
        return "Toy";
    }

    @Override
    public NameRules names() {
        return this;
    }

    @Override
    public Review review() {
        return this;
    }

    @Override
    public boolean isTypeName(String name) {
        return name.matches("[A-Z]\\w*");
    }

    @Override
    public String typeName(String text) {
        String name = Words.quietPascalCase(text).replaceAll("\\W", "");
        return isTypeName(name) ? name : "X" + name;
    }

    @Override
    public String fieldName(String jsonName, Use type) {
        return typeName(jsonName);
    }

    @Override
    public String constantName(String text) {
        return typeName(text);
    }

    /** A constant is written as a literal, which says all that its constraints do. */
    @Override
    public void use(Use use) {
        if (!(use.form() instanceof Use.Scalar scalar && scalar.constant() != null)) {
            report(use.constraints(), use.place());
        }
    }

    @Override
    public void struct(Struct struct, Place place) {
        report(struct.constraints(), place);
    }

    private void report(List<Constraint> constraints, Place place) {
        constraints.forEach(constraint -> new Unenforced(title(), job).report(constraint, place::path));
    }

    private static String declaration(TypeDeclaration declaration) {
        String name = declaration.name() + (declaration.nullable() ? "?" : "");
        TypeDeclaration.Body body = declaration.body();
        if (body instanceof Struct struct) {
            List<Field> fields = Stream.concat(struct.fields().stream(), Stream.ofNullable(struct.others()))
                    .toList();
            return (struct.closed() ? "closed struct " : "struct ") + name + block(fields, Toy::field);
        } else if (body instanceof Enumeration values) {
            return "enum " + name + block(values.constants(), constant -> constant.name() + " = " + constant.value());
        } else if (body instanceof ObjectUnion union) {
            String tag = union.tag() == null ? "" : " by " + union.tag();
            return "union " + name + tag + block(union.variants(), variant -> variant.name() + variant.tags());
        } else if (body instanceof KindUnion union) {
            return "union " + name + block(List.copyOf(union.values().values()), Toy::type);
        }
        return "type " + name + " = " + type(((Wrapper) body).value());
    }

    private static String field(Field field) {
        Object preset = field.meta().annotations().defaultValue();
        return (field.required() ? "" : "optional ") + field.name() + " " + type(field.type())
                + (preset == null ? "" : " = " + preset);
    }

    private static String type(Use use) {
        String orNull = use.nullable() ? "?" : "";
        if (use.form() instanceof Use.ListOf list) {
            return "list<" + type(list.item()) + ">" + orNull;
        } else if (use.form() instanceof Use.MapOf map) {
            return "map<" + type(map.value()) + ">" + orNull;
        }
        return (use.form() instanceof Use.Named named ? named.name() : scalar((Use.Scalar) use.form())) + orNull;
    }

    private static String scalar(Use.Scalar scalar) {
        if (scalar.constant() != null) {
            return scalar.constant().toString();
        }
        return switch (scalar.kind()) {
            case ANY -> "any";
            case NULL -> "nothing";
            case BOOLEAN -> "bool";
            case INTEGER -> "int";
            case NUMBER -> "decimal";
            case STRING -> "text";
        };
    }

    private static <T> String block(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(", ", " { ", " }"));
    }
}
