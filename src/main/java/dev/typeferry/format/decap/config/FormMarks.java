package dev.typeferry.format.decap.config;

import dev.typeferry.format.Output;
import dev.typeferry.format.TreeMarks;
import dev.typeferry.format.decap.form.Form;
import dev.typeferry.format.decap.form.FormField;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The source map: where each form, and each of its fields at any depth, stands in the printed configuration. */
public final class FormMarks {
    private final TreeMarks marks;

    private FormMarks(TreeMarks marks) {
        this.marks = marks;
    }

    public static List<Output.Mark> find(String text, List<Configuration.Placement> placements, Job job) {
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

    private void markChildren(String form, String prefix, FormField field, JsonObject printed) {
        Map<String, JsonObject> byName = new HashMap<>();
        for (JsonValue item : printed.items(field.typeKey() != null ? "types" : "fields")) {
            byName.put(((JsonObject) item).string("name"), (JsonObject) item);
        }
        for (FormField child : field.children()) {
            JsonObject printedChild = byName.get(child.name());
            if (child.role() == FormField.Role.ITEM) {
                markChildren(form, prefix, child, printed.has("field") ? printed.object("field") : printed);
            } else if (printedChild != null) {
                marks.mark(form, prefix + child.name(), child.span(), printedChild.span());
                markChildren(form, prefix + child.name() + ".", child, printedChild);
            }
        }
    }
}
