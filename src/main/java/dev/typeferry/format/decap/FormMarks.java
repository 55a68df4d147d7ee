package dev.typeferry.format.decap;

import dev.typeferry.format.Output;
import dev.typeferry.format.TreeMarks;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The source map: where each form, and each of its fields at any depth, stands in the printed configuration. */
final class FormMarks {
    private final TreeMarks marks;

    private FormMarks(TreeMarks marks) {
        this.marks = marks;
    }

    static List<Output.Mark> find(String text, List<Configuration.Placement> placements, Job job) {
        FormMarks finder = new FormMarks(new TreeMarks(text, job));
        for (Configuration.Placement placement : placements) {
            Form form = placement.form();
            if (finder.marks.mark(placement.name(), null, form.definition().span(), placement.path())
                    instanceof JsonObject printed) {
                finder.markChildren(placement.name(), "", form.entry(), printed);
            }
        }
        return finder.marks.toList();
    }

    private void markChildren(String form, String prefix, Field field, JsonObject printed) {
        Map<String, JsonObject> byName = new HashMap<>();
        for (JsonValue item : printed.items(field.typeKey() != null ? "types" : "fields")) {
            byName.put(((JsonObject) item).string("name"), (JsonObject) item);
        }
        for (Field child : field.children()) {
            JsonObject printedChild = byName.get(child.name());
            if (child.role() == Field.Role.ITEM) {
                markChildren(form, prefix, child, printed.has("field") ? printed.object("field") : printed);
            } else if (printedChild != null) {
                marks.mark(form, prefix + child.name(), child.span(), printedChild.span());
                markChildren(form, prefix + child.name() + ".", child, printedChild);
            }
        }
    }
}
