package dev.typeferry.format.openapi.description;

import dev.typeferry.format.FormatReader;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.jsonschema.reader.SchemaLibrary;
import dev.typeferry.format.jsonschema.reader.SchemaScope;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Bundles the values whose form OpenAPI does not lay down: texts, extensions and examples. */
record FreeValues(SchemaLibrary library, SchemaSlots slots, SharedParts shared, Copies copies, Job job) {
    /** A text or an extension, in which every {@code $ref} is a reference. Null if it is one that leads nowhere. */
    @Nullable
    JsonValue value(Target place) {
        return copy(place, false);
    }

    /** An example, in which a {@code $ref} is data like any other, unless it names another file that is at hand. */
    @Nullable
    JsonValue data(Target place) {
        return copy(place, true);
    }

    private @Nullable JsonValue copy(Target place, boolean isData) {
        JsonValue value = place.schema();
        if (value instanceof JsonObject object
                && object.get("$ref") instanceof JsonString reference
                && (!isData || (place.isReference() && library.fileNamedBy(reference, place.scope()) != null))) {
            return behind(place, reference, isData);
        }
        if (place.isReference() && Trees.referredPath(Trees.asObject(value)).isEmpty()) {
            job.reportOnce(
                    DescriptionCodes.PART_CHANGED,
                    value.span(),
                    "Where a '$ref' in an example names no file that is at hand, as here, it stays as data.",
                    null);
        }
        return value instanceof JsonObject || value instanceof JsonArray
                ? copies.nested(place, () -> children(value, place.scope(), isData))
                : value;
    }

    private JsonValue children(JsonValue value, SchemaScope scope, boolean isData) {
        return Trees.mapChildren(value, child -> copy(new Target(child, scope, List.of()), isData));
    }

    private @Nullable JsonValue behind(Target place, JsonString reference, boolean isData) {
        Source file = library.fileNamedBy(reference, place.scope());
        if (file != null && !reference.value().contains("#") && !isTree(file)) {
            return text(file, reference);
        }
        Target target = library.behind(place);
        if (target == null) {
            library.missingPart(reference.value(), reference.span());
            return null;
        } else if (!isData && library.isDeclared(target)) {
            return slots.standIn(place);
        }
        JsonObject beside =
                Trees.asObject(children(((JsonObject) place.schema()).without(Set.of("$ref")), place.scope(), isData));
        SharedParts.Shared part = isData ? null : shared.find(target.schema());
        if (part != null && part.path().get(0).equals("components")) {
            return Trees.with(beside, "$ref", JsonString.of(JsonPointers.fragment(part.path())));
        } else if (!isData && isInOwnExtension(target)) {
            return Trees.with(beside, "$ref", JsonString.of(JsonPointers.fragment(target.path())));
        }
        JsonValue copy = copies.inPlaceOf(place, target, () -> copy(target, isData));
        return copy instanceof JsonObject object && !beside.isEmpty()
                ? Trees.at(object.span(), object.toBuilder().putAll(beside))
                : copy;
    }

    /** The document's own extensions stay where they are, so a reference to one can too. */
    private boolean isInOwnExtension(Target target) {
        return target.schema().span().source().equals(document())
                && !target.path().isEmpty()
                && target.path().get(0).startsWith("x-");
    }

    private static boolean isTree(Source file) {
        String path = FilePaths.of(file).toLowerCase(Locale.ROOT);
        return Lists.any(FormatReader.JSON_OR_YAML, extension -> path.endsWith("." + extension));
    }

    /** Such as Markdown or a code sample. A stranger's description must not copy any file of the disk into the output. */
    private @Nullable JsonValue text(Source file, JsonString reference) {
        String home = FilePaths.of(document());
        String folder = home.substring(0, home.lastIndexOf('/') + 1);
        String path = FilePaths.of(file);
        String below = path.startsWith(folder) ? "/" + path.substring(folder.length()) : "/..";
        if (below.contains("/.") || below.startsWith("//") || below.contains(":")) {
            job.report(
                    DescriptionCodes.PART_LOST,
                    reference.span(),
                    "The text of '" + reference.value() + "' is left out, because that file is hidden or outside the"
                            + " description's folder.");
            return null;
        }
        return Located.at(reference.span(), JsonString.of(file.text().replace("\r\n", "\n")));
    }

    private Source document() {
        return library.scope().resource().span().source();
    }
}
