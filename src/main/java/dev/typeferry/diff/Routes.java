package dev.typeferry.diff;

import dev.typeferry.format.openapi.OperationPart;
import dev.typeferry.model.Definition;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Types;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Makes operations comparable whatever the parameters in their paths are called. */
final class Routes {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");

    private Routes() {}

    /** {@code GET /pets/{id} 200} gives {@code GET /pets/{} 200}. */
    static String withoutPlaceholders(String name) {
        return PLACEHOLDER.matcher(name).replaceAll("{}");
    }

    /** The old version with the new one's names for path parameters, and its spelling of headers: neither is sent. */
    static Version withParameterNamesOf(Version next, Version old) {
        Map<String, Definition> byRoute = new HashMap<>();
        next.graph().definitions().stream()
                .filter(definition -> isParameters(definition, next))
                .forEach(definition -> byRoute.put(withoutPlaceholders(definition.name()), definition));
        return old.withGraph(old.graph().mapDefinitions(definition -> {
            Definition model = isParameters(definition, old) ? next.graph().find(definition.name()) : definition;
            model = model != null ? model : byRoute.get(withoutPlaceholders(definition.name()));
            return model == null || Identity.same(model, definition) ? definition : renamed(definition, model);
        }));
    }

    static String locationOf(Property parameter) {
        return Objects.toString(parameter.type().annotations().extensions().string(OperationPart.LOCATION), "");
    }

    private static boolean isParameters(Definition definition, Version version) {
        return version.partOf(definition.name())
                .filter(part -> part.part().equals(OperationPart.PARAMETERS))
                .isPresent();
    }

    private static Definition renamed(Definition parameters, Definition model) {
        if (!(parameters.type() instanceof ObjectType object)) {
            return parameters;
        }
        List<String> from = placeholders(parameters.name());
        List<String> to = placeholders(model.name());
        List<Property> renamed = Lists.map(object.properties(), property -> {
            int position = locationOf(property).equals("path") ? from.indexOf(property.name()) : -1;
            String name = position >= 0 ? to.get(position) : spellingIn(model, property);
            return name.equals(property.name())
                    ? property
                    : new Property(name, property.type(), property.required(), property.span());
        });
        boolean distinct = renamed.stream().map(Property::name).distinct().count() == renamed.size();
        return distinct ? parameters.withType(object.withProperties(renamed)) : parameters;
    }

    private static String spellingIn(Definition model, Property parameter) {
        return !locationOf(parameter).equals("header")
                ? parameter.name()
                : Types.ownProperties(model.type()).stream()
                        .map(Property::name)
                        .filter(parameter.name()::equalsIgnoreCase)
                        .findFirst()
                        .orElse(parameter.name());
    }

    private static List<String> placeholders(String name) {
        return PLACEHOLDER.matcher(name).results().map(found -> found.group(1)).toList();
    }
}
