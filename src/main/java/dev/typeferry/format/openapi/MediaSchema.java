package dev.typeferry.format.openapi;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The schema of a body, a parameter or a header in one media type, before it is read.
 *
 * @param mediaType empty for a schema that stands outside {@code content}
 * @param perItem whether it is an {@code itemSchema}
 */
record MediaSchema(String mediaType, @Nullable Target schema, boolean perItem, Span span) {
    /** Those of JSON first. */
    static List<MediaSchema> allOf(Part part) {
        List<MediaSchema> all = new ArrayList<>();
        add("", part.value("schema"), false, all);
        Part content = part.part("content");
        for (Part.Entry entry : content.entries().stream()
                .sorted(Comparator.comparing(each -> !each.key().contains("json")))
                .toList()) {
            Part media = content.part(entry);
            if (media.value("properties") != null || !media.string("type").isEmpty()) {
                media.reportMisplacedSchema();
            }
            int before = all.size();
            add(entry.key(), media.value("schema"), false, all);
            add(entry.key(), media.value("itemSchema"), true, all);
            if (all.size() == before) {
                all.add(new MediaSchema(entry.key(), null, false, entry.span()));
            }
        }
        return all;
    }

    private static void add(String mediaType, @Nullable Target schema, boolean perItem, List<MediaSchema> all) {
        if (schema != null) {
            all.add(new MediaSchema(mediaType, schema, perItem, schema.schema().span()));
        }
    }

    /** Only the schemas. Where a media type has both, that of its items is under a key like {@code text/csv item}. */
    static Map<String, Target> schemasOf(Part part) {
        Map<String, Target> schemas = new LinkedHashMap<>();
        for (MediaSchema media : allOf(part)) {
            if (media.schema != null) {
                schemas.put(media.mediaType + (schemas.containsKey(media.mediaType) ? " item" : ""), media.schema);
            }
        }
        return schemas;
    }
}
