package dev.typeferry.reply;

import dev.typeferry.diff.Change;
import dev.typeferry.diff.Comparison;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;

/** A comparison as JSON. */
public final class DiffReplies {
    private DiffReplies() {}

    public static JsonObject comparison(Comparison comparison) {
        return JsonObject.builder()
                .put("breaking", comparison.breaking())
                .put("conclusive", comparison.conclusive())
                .put("types", Replies.list(comparison.types(), DiffReplies::entry))
                .put("changes", Replies.list(comparison.changes(), DiffReplies::change))
                .put("diagnostics", Replies.diagnostics(comparison.diagnostics()))
                .build();
    }

    private static JsonObject entry(Comparison.Entry entry) {
        return JsonObject.builder()
                .put("name", entry.name())
                .put("oldName", entry.oldName())
                .put("relation", Words.kebabCase(entry.relation().name()))
                .put(
                        "examples",
                        entry.examples().isEmpty() ? null : Replies.list(entry.examples(), DiffReplies::example))
                .build();
    }

    private static JsonObject change(Change change) {
        return JsonObject.builder()
                .put("id", change.id())
                .put("type", change.type())
                .put("path", change.path())
                .put("argument", change.argument())
                .put("code", change.code())
                .put("severity", change.severity().id())
                .put(
                        "breaks",
                        JsonArray.ofStrings(change.breaks().keySet().stream()
                                .map(Change.Party::id)
                                .toList()))
                .put("through", change.breaks().isEmpty() ? null : through(change))
                .put("message", change.message())
                .put("accepted", change.accepted())
                .put("old", Replies.range(change.oldSpan()))
                .put("new", Replies.range(change.newSpan()))
                .put("example", change.example() == null ? null : example(change.example()))
                .build();
    }

    private static JsonObject through(Change change) {
        JsonObject.Builder through = JsonObject.builder();
        change.breaks().forEach((party, names) -> through.put(party.id(), names));
        return through.build();
    }

    private static JsonObject example(Comparison.Example example) {
        return JsonObject.builder()
                .put("value", example.value())
                .put("acceptedBy", example.acceptedBy().id())
                .build();
    }
}
