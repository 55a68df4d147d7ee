package dev.typeferry.format.decap.config;

import dev.typeferry.format.decap.form.Form;
import dev.typeferry.format.decap.form.Labels;
import dev.typeferry.text.Job;
import dev.typeferry.text.Plurals;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import org.atteo.evo.inflector.English;
import org.jspecify.annotations.Nullable;

/** A config.yml being filled: the user's base, whatever Decap needs that it lacks, and a collection for each form. */
public final class Configuration {
    /**
     * Where a form went.
     *
     * @param name the name of its collection or file
     * @param path the JSON pointer of that, in segments
     */
    public record Placement(Form form, String name, List<String> path) {}

    private static final String SETTINGS = "settings";

    private final JsonObject base;
    private final FieldPrinter printer;
    private final NamedList collections;
    private NamedList settingsFiles = new NamedList(List.of());
    private int settingsIndex = -1;

    private Configuration(JsonObject base, Job job) {
        this.base = base;
        this.printer = new FieldPrinter(job);
        this.collections = new NamedList(base.items("collections"));
    }

    public static Configuration from(String baseText, Job job) {
        return new Configuration(BaseConfig.parse(baseText, job), job);
    }

    /** A collection's name is its folder's too, so a better plural than "repoes" is used only if it is asked for. */
    public Placement addFolder(Form form, boolean descriptiveNames) {
        String singular = form.entry().label();
        String typeName = form.definition().name();
        String plural =
                Labels.slug(Labels.plural(Labels.of(typeName), descriptiveNames ? Plurals::of : English::plural));
        int index =
                collections.claim(List.of(plural, Labels.slug(typeName), typeName), existing -> !existing.has("files"));
        JsonObject existing = collections.get(index);
        String name = collections.nameAt(index);

        JsonObject.Builder json = existing.toBuilder();
        putIfAbsent(json, "label", Labels.plural(singular, Plurals::of));
        if (!existing.has("folder")) {
            putIfAbsent(json, "label_singular", singular);
            putIfAbsent(json, "description", Labels.hint(form.entry().annotations()));
            json.put("folder", "content/" + Labels.slug(name));
            if (!json.has("create")) {
                json.put("create", true);
            }
            if (!existing.has("format")) {
                putIfAbsent(json, "extension", extensionOf(form));
            }
        }
        String chosen = existing.string("identifier_field");
        if (form.fields().stream().noneMatch(field -> field.name().equals(chosen))) {
            json.put("identifier_field", form.identifier());
        }
        collections.set(index, json.put("fields", printer.print(form.fields())).build());
        return new Placement(form, name, List.of("collections", Integer.toString(index)));
    }

    public Placement addSettings(Form form) {
        openSettings();
        String typeName = form.definition().name();
        int index = settingsFiles.claim(List.of(Labels.slug(typeName), typeName), existing -> true);
        String name = settingsFiles.nameAt(index);

        JsonObject.Builder json = settingsFiles.get(index).toBuilder();
        putIfAbsent(json, "label", form.entry().label());
        putIfAbsent(json, "description", Labels.hint(form.entry().annotations()));
        putIfAbsent(json, "file", "content/settings/" + Labels.slug(name) + "." + extensionOf(form));
        settingsFiles.set(
                index, json.put("fields", printer.print(form.fields())).build());
        return new Placement(
                form, name, List.of("collections", Integer.toString(settingsIndex), "files", Integer.toString(index)));
    }

    public JsonObject toJson() {
        // Decap refuses a configuration without collections, but takes a file collection without files.
        if (collections.isEmpty()) {
            openSettings();
        }
        if (settingsIndex >= 0) {
            JsonObject.Builder settings = collections.get(settingsIndex).toBuilder();
            putIfAbsent(settings, "label", "Settings");
            collections.set(
                    settingsIndex, settings.put("files", settingsFiles.toJson()).build());
        }
        JsonObject.Builder json = JsonObject.builder();
        JsonObject.Builder backend = base.object("backend").toBuilder();
        putIfAbsent(backend, "name", "git-gateway");
        json.put("backend", JsonObject.EMPTY);
        if (!base.has("media_folder") && !base.object("media_library").has("name")) {
            json.put("media_folder", "static/uploads").put("public_folder", "/uploads");
        }
        return json.putAll(base)
                .put("backend", backend.build())
                .put("collections", collections.toJson())
                .build();
    }

    private void openSettings() {
        if (settingsIndex < 0) {
            settingsIndex = collections.claim(List.of(SETTINGS), existing -> !existing.has("folder"));
            settingsFiles = new NamedList(collections.get(settingsIndex).items("files"));
        }
    }

    /** Decap stores a field named body as a Markdown file's text, and the others as its front matter. */
    private static String extensionOf(Form form) {
        return form.fields().stream().anyMatch(field -> field.name().equals("body") && field.hasWidget("markdown"))
                ? "md"
                : "json";
    }

    private static void putIfAbsent(JsonObject.Builder json, String key, @Nullable String value) {
        if (!json.has(key)) {
            json.put(key, value);
        }
    }
}
