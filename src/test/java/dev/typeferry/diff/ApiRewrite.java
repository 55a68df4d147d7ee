package dev.typeferry.diff;

import static dev.typeferry.diff.RandomApi.text;
import static dev.typeferry.diff.RandomApi.yaml;

import dev.typeferry.convert.Document;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.testing.Conversions;
import dev.typeferry.text.Source;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The ways to write a {@link RandomApi} anew that change nothing on the wire. */
enum ApiRewrite {
    NONE {
        @Override
        Document of(ObjectNode api) {
            return document(text(api));
        }
    },
    RENAME {
        @Override
        Document of(ObjectNode api) {
            return document(text(api)
                    .replaceAll("\\b(In|Out|Around)(\\d)", "Other$1$2")
                    .replace("{id}", "{berth}")
                    .replace("\"id\"", "\"berth\"")
                    .replace("X-Trace", "x-trace")
                    .replace("\"login\"", "\"signIn\""));
        }
    },
    INLINE {
        @Override
        Document of(ObjectNode api) {
            JsonNode whole = api.deepCopy();
            api.withObject("components").remove("schemas");
            while (api.findParent("$ref") != null) {
                for (JsonNode reference : api.findParents("$ref")) {
                    JsonNode target = whole.at(
                            ((ObjectNode) reference).remove("$ref").asString().substring(1));
                    ((ObjectNode) reference).setAll((ObjectNode) target.deepCopy());
                }
            }
            return document(text(api));
        }
    },
    SPLIT_INTO_FILES {
        @Override
        Document of(ObjectNode api) {
            String schemas = text((ObjectNode) api.withObject("components").remove("schemas"));
            return document(
                    text(api).replace("#/components/schemas/", "schemas.json#/"),
                    Source.of("schemas.json", schemas.replace("#/components/schemas/", "#/")));
        }
    },
    UPGRADE {
        @Override
        Document of(ObjectNode api) {
            return document(
                    Conversions.convert("oapi", "oapi", text(api), "{ operations: true, oapiSchemaVersion: 3.1.0 }")
                            .data());
        }
    },
    MOVE_THE_PREFIX_INTO_THE_PATHS {
        @Override
        Document of(ObjectNode api) {
            return document(text(api).replace(".com/v1", ".com/").replace("\"/berths", "\"/v1/berths"));
        }
    },
    SHARE_THE_PARAMETERS {
        @Override
        Document of(ObjectNode api) {
            ObjectNode shared = api.withObject("/components/parameters");
            for (JsonNode item : api.get("paths")) {
                for (JsonNode parameter : ((ObjectNode) item.iterator().next()).remove("parameters")) {
                    String key = "p" + shared.size();
                    shared.set(key, parameter);
                    ((ObjectNode) item)
                            .withArray("parameters")
                            .insert(0, yaml("{ $ref: '#/components/parameters/" + key + "' }"));
                }
            }
            return document(text(api));
        }
    };

    /** May change the tree. */
    abstract Document of(ObjectNode api);

    private static Document document(String text, Source... files) {
        return new Document(Source.of("api.yaml", text), null, RelatedFiles.of(List.of(files)));
    }
}
