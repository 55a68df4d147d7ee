package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a schema's references and keywords mean where it stands.
 *
 * @param base the URI or path that relative references start from
 * @param resource the schema or document that {@code #} stands for
 * @param dynamicAnchors for each contested dynamic anchor, the outermost resource on the way here that declares it
 */
public record SchemaScope(String base, JsonValue resource, Dialect dialect, Map<String, String> dynamicAnchors) {

    public static SchemaScope ofDocument(Source source, JsonValue root, Dialect fallback) {
        String self = root instanceof JsonObject document && document.has("openapi") ? document.string("$self") : null;
        String base = FilePaths.resolve(FilePaths.of(source), Objects.toString(self, ""));
        return new SchemaScope(base, root, Dialect.of(root, fallback), Map.of());
    }

    /** The URI or path that an address stands for here. The query of a base is no part of its path. */
    String resolve(String address) {
        int query = base.indexOf('?');
        return FilePaths.resolve(query >= 0 && FilePaths.isUri(base) ? base.substring(0, query) : base, address);
    }

    /** The scope inside a schema, which is a new one only if the schema has an identifier of its own. */
    SchemaScope inside(JsonValue schema) {
        String id = schema instanceof JsonObject object ? idOf(object) : null;
        if (id == null || id.isEmpty() || id.startsWith("#")) {
            return this;
        }
        int hash = id.indexOf('#');
        String uri = resolve(hash < 0 ? id : id.substring(0, hash));
        return new SchemaScope(uri, schema, Dialect.of(schema, dialect), dynamicAnchors);
    }

    @Nullable
    String idOf(JsonObject schema) {
        String id = schema.string("$id");
        return id == null
                        && (dialect == Dialect.DRAFT_4
                                || (dialect == Dialect.UNSTATED && Identity.same(schema, resource)))
                ? schema.string("id")
                : id;
    }

    SchemaScope withDynamicAnchors(Map<String, String> anchors) {
        return anchors.equals(dynamicAnchors) ? this : new SchemaScope(base, resource, dialect, anchors);
    }
}
