package dev.typeferry.format.graphql.writer.rules;

import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.DirectiveUse;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.text.Lists;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Walks the places of a schema at which directives are applied. */
final class DirectiveSites {
    /**
     * A place for directives.
     *
     * @param owner the type that it is in, or the directive, with its {@code @}
     * @param location its name among a directive's locations
     * @param required whether it is an argument or an input field that must be given
     */
    record Site(String owner, String location, boolean required) {}

    private final BiFunction<Site, List<DirectiveUse>, List<DirectiveUse>> change;

    private DirectiveSites(BiFunction<Site, List<DirectiveUse>, List<DirectiveUse>> change) {
        this.change = change;
    }

    /** Replaces the directives at each place that has any. */
    static void rewrite(Schema schema, BiFunction<Site, List<DirectiveUse>, List<DirectiveUse>> change) {
        DirectiveSites sites = new DirectiveSites(change);
        schema.replaceTypes(sites::type);
        schema.directives()
                .replaceAll((name, directive) ->
                        directive.withArguments(sites.arguments(directive.arguments(), "@" + name)));
        List<DirectiveUse> own = sites.at("the schema", "SCHEMA", false, List.copyOf(schema.ownDirectives()));
        schema.ownDirectives().clear();
        schema.ownDirectives().addAll(own);
    }

    static void forEach(Schema schema, BiConsumer<Site, List<DirectiveUse>> action) {
        rewrite(schema, (site, uses) -> {
            action.accept(site, uses);
            return uses;
        });
    }

    private Declaration type(Declaration type) {
        boolean input = type.kind() == Declaration.Kind.INPUT_OBJECT;
        return type.withDirectives(at(type.name(), type.kind().name(), false, type.directives()))
                .withFields(Lists.map(
                        type.fields(),
                        field -> input
                                ? inputValue(field, type.name(), "INPUT_FIELD_DEFINITION")
                                : field.withDirectives(at(type.name(), "FIELD_DEFINITION", false, field.directives()))
                                        .withArguments(arguments(field.arguments(), type.name()))))
                .withValues(Lists.map(
                        type.values(),
                        value -> value.withDirectives(at(type.name(), "ENUM_VALUE", false, value.directives()))));
    }

    private List<Field> arguments(List<Field> arguments, String owner) {
        return Lists.map(arguments, argument -> inputValue(argument, owner, "ARGUMENT_DEFINITION"));
    }

    private Field inputValue(Field field, String owner, String location) {
        return field.withDirectives(at(owner, location, field.isRequired(), field.directives()));
    }

    private List<DirectiveUse> at(String owner, String location, boolean required, List<DirectiveUse> uses) {
        return uses.isEmpty() ? uses : change.apply(new Site(owner, location, required), uses);
    }
}
