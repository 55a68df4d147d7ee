package dev.typeferry.format.asyncapi;

import dev.typeferry.format.jsonschema.reader.MultiFormatSchemas;
import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Applies traits as JSON Merge Patch does (RFC 7386): objects are merged member by member, null takes a member out, and
 * any other value replaces the one before it. So does a list such as {@code required}.
 */
final class Traits {
    /** What says where a schema stands, which holds for neither side once they are merged. */
    private static final Set<String> IDENTIFIERS = Set.of("$id", "$schema");

    private record Pair(JsonValue base, JsonValue patch) {}

    private final boolean overrideOwner;
    private final SchemaLibrary library;
    private final Job job;
    private final List<Pair> open = new ArrayList<>();

    /** @param overrideOwner whether a trait wins over the object that has it, as in version 2 */
    Traits(boolean overrideOwner, SchemaLibrary library, Job job) {
        this.overrideOwner = overrideOwner;
        this.library = library;
        this.job = job;
    }

    /** A message or an operation and its traits, each after those that it overrides. */
    List<Part> inOrder(Part owner, List<Part> traits) {
        return overrideOwner ? Lists.concat(List.of(owner), traits) : Lists.concat(traits, List.of(owner));
    }

    List<Part> withTraits(Part owner) {
        return inOrder(owner, AsyncApiReader.traitsOf(owner));
    }

    /** The string that the last of some layers has for a key, or an empty one. */
    static String string(String key, List<Part> layers) {
        return layers.stream()
                .map(part -> part.string(key))
                .reduce("", (earlier, later) -> later.isEmpty() ? earlier : later);
    }

    /** One schema from several, of which later ones win. */
    Target merge(List<Target> schemas) {
        Target merged = schemas.get(0);
        for (Target patch : schemas.subList(1, schemas.size())) {
            merged = new Target(patched(plain(merged), plain(patch)), library.scope(), List.of());
        }
        return merged;
    }

    private Target plain(Target schema) {
        Target behind = followed(schema);
        Target inside = MultiFormatSchemas.unwrap(behind, job);
        return Identity.same(inside, behind) ? schema : inside;
    }

    private JsonValue patched(Target base, Target patch) {
        Target under = followed(base);
        Target over = followed(patch);
        if (!(under.schema() instanceof JsonObject before && over.schema() instanceof JsonObject changes)
                || Identity.same(before, changes)) {
            return patch.schema();
        }
        if (Lists.any(open, pair -> Identity.same(pair.base(), before) && Identity.same(pair.patch(), changes))) {
            job.report(
                    Code.TYPE_WIDENED,
                    patch.schema().span(),
                    "A trait merges two recursive schemas here, so any value is accepted from this depth on.");
            return Located.at(patch.schema().span(), JsonBoolean.TRUE);
        }
        open.add(new Pair(before, changes));
        job.checkDepth(open.size(), changes.span());
        job.expand(before.members().size() + changes.members().size(), changes.span(), "Merging traits");
        JsonObject.Builder merged = before.toBuilder();
        List<String> removed = new ArrayList<>(IDENTIFIERS.stream()
                .filter(key -> before.string(key) != null || changes.string(key) != null)
                .toList());
        for (JsonMember change : changes.members()) {
            JsonValue old = before.get(change.key());
            if (change.value() instanceof JsonNull) {
                removed.add(change.key());
            } else if (old instanceof JsonObject && change.value() instanceof JsonObject) {
                JsonValue value = patched(under.child(change.key(), old), over.child(change.key(), change.value()));
                merged.put(new JsonMember(
                        change.key(),
                        change.keyStart(),
                        change.keyEnd(),
                        Identity.same(value, change.value())
                                ? value
                                : Located.at(change.value().span(), value)));
            } else {
                merged.put(change);
            }
        }
        open.remove(open.size() - 1);
        return Located.at(changes.span(), merged.build().without(Set.copyOf(removed)));
    }

    /** References are resolved before traits are applied. One that leads nowhere is reported, and adds nothing. */
    private Target followed(Target schema) {
        if (!(schema.schema() instanceof JsonObject object && object.get("$ref") instanceof JsonString)) {
            return schema;
        }
        Part behind = Part.at(new Target(object, library.scopeOfFile(object, schema.scope()), List.of()), library);
        return behind.isAbsent()
                ? new Target(Located.at(object.span(), JsonObject.EMPTY), schema.scope(), List.of())
                : behind.place();
    }
}
