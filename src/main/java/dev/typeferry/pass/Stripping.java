package dev.typeferry.pass;

import dev.typeferry.model.DirectiveDefinition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Lists;
import java.util.List;

/** Removes the annotations that are prose or sample values. Those that steer a writer, such as readOnly, stay. */
public final class Stripping {
    private Stripping() {}

    public static Graph apply(Graph graph) {
        Graph stripped = graph.mapTypes(type -> Types.rewrite(type, Stripping::strip));
        List<DirectiveDefinition> directives = Lists.map(
                stripped.directives(),
                directive -> new DirectiveDefinition(
                        directive.name(),
                        directive.arguments(),
                        directive.locations(),
                        directive.repeatable(),
                        strip(directive.meta())));
        return stripped.withDirectives(directives).withApi(stripped.api().mapMeta(Stripping::strip));
    }

    private static Type strip(Type type) {
        if (type instanceof EnumType listed) {
            return new EnumType(
                    Lists.map(
                            listed.members(),
                            member -> new EnumType.Member(member.value(), member.name(), strip(member.meta()))),
                    strip(type.meta()));
        }
        return type.annotations().isEmpty() ? type : type.withMeta(strip(type.meta()));
    }

    private static Meta strip(Meta meta) {
        return new Meta(
                meta.span(),
                meta.annotations().toBuilder()
                        .title(null)
                        .description(null)
                        .comment(null)
                        .defaultValue(null)
                        .examples(List.of())
                        .see(List.of())
                        .build());
    }
}
