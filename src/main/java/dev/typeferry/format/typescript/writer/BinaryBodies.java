package dev.typeferry.format.typescript.writer;

import dev.typeferry.analysis.Bytes;
import dev.typeferry.format.javascript.declarations.GlobalTypes;
import dev.typeferry.model.ApiSites.Site;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.pass.operations.Reach;
import dev.typeferry.pass.operations.Variants;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;

/** Finds the strings that are bytes on the wire, and so a {@code Blob} in code: whole bodies, and the parts of forms. */
final class BinaryBodies {
    private BinaryBodies() {}

    /**
     * A named type that travels in JSON too stays as it is, and gets a copy such as {@code AvatarBinary}.
     *
     * @param mapped whether the user has chosen one type for all binary strings, so that no copy is needed
     */
    static Graph mark(Graph graph, boolean mapped, Job job) {
        BiPredicate<Site, Type> isRaw =
                (site, type) -> site.isBody() && (carriesBytes(site.mediaType()) || isWholeBinary(type, graph));
        Set<String> inJson = mapped
                        || new Reach(graph, isRaw, Bytes::isBinary)
                                .leadingToMarks()
                                .isEmpty()
                ? Set.of()
                : new Reach(graph, isRaw.negate(), node -> false).names();
        return new Variants(
                        isRaw,
                        Bytes::isBinary,
                        type -> Types.rewrite(type, node -> Bytes.isBinary(node) ? asBytes(node) : node),
                        name -> inJson.contains(name) ? name + "Binary" : name)
                .addTo(graph, job);
    }

    private static boolean carriesBytes(String mediaType) {
        String media = mediaType.toLowerCase(Locale.ROOT);
        return media.startsWith("multipart/") || media.contains("urlencoded") || Bytes.isBinary(media);
    }

    private static boolean isWholeBinary(Type body, Graph graph) {
        Type type = graph.resolve(body);
        return type instanceof Union union
                ? Lists.all(
                        union.members(), member -> member instanceof NullType || Bytes.isBinary(graph.resolve(member)))
                : Bytes.isBinary(type);
    }

    private static Type asBytes(Type type) {
        List<Constraint> others = Lists.filter(type.constraints(), each -> each.keyword() != Constraint.Keyword.FORMAT);
        Meta meta = type.meta();
        return new StringType(
                Lists.concat(others, List.of(Constraint.ofFormat(GlobalTypes.RAW_BYTES, meta.span()))), meta);
    }
}
