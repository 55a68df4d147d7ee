package dev.typeferry.format.openapi.description;

import dev.typeferry.format.jsonschema.reader.Part;
import dev.typeferry.format.jsonschema.reader.Target;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names of a description's shared parts: those that it declares, and those that are brought in from other files. */
final class SharedParts {
    /** A shared part, with the path under which the bundle has it. */
    record Shared(String type, List<String> path, Target place) {
        String name() {
            return path.get(path.size() - 1);
        }
    }

    private static final Map<String, String> SWAGGER_SECTIONS =
            Map.of("Parameter", "parameters", "Response", "responses", "SecurityScheme", "securityDefinitions");
    private static final Map<String, String> SECTIONS = Map.of(
            "Response", "responses",
            "Parameter", "parameters",
            "Example", "examples",
            "RequestBody", "requestBodies",
            "Header", "headers",
            "SecurityScheme", "securitySchemes",
            "Link", "links",
            "Callback", "callbacks",
            "PathItem", "pathItems");

    private static final class Section {
        final String type;
        final List<String> path;
        final UniqueNames names = new UniqueNames();
        final Map<String, Shared> byKey = new HashMap<>();
        final IdentityHashMap<JsonValue, Shared> byValue = new IdentityHashMap<>();

        Section(String type, List<String> path) {
            this.type = type;
            this.path = path;
        }

        /** Whether a part is a file, or an entry of a file or of such a section, rather than a piece of an operation. */
        boolean takesKeyAsName(Target part) {
            List<String> keys = part.path();
            if (keys.isEmpty() || (type.equals("Parameter") && part.key().matches("\\d+"))) {
                return false;
            }
            List<String> holder = keys.subList(0, keys.size() - 1);
            return holder.size() <= path.size()
                    && holder.equals(path.subList(path.size() - holder.size(), path.size()));
        }

        Shared add(String name, Target place) {
            Shared shared = new Shared(type, Lists.concat(path, List.of(name)), place);
            byValue.putIfAbsent(place.schema(), shared);
            return shared;
        }
    }

    private final Map<String, Section> sections = new HashMap<>();
    private final Deque<Shared> broughtIn = new ArrayDeque<>();
    private final Source document;
    private final Job job;

    SharedParts(Part root, boolean isSwagger, Job job) {
        this.document = root.object().span().source();
        this.job = job;
        Part holder = isSwagger ? root : root.part("components");
        (isSwagger ? SWAGGER_SECTIONS : SECTIONS).forEach((type, key) -> {
            Section section = new Section(type, isSwagger ? List.of(key) : List.of("components", key));
            sections.put(type, section);
            declare(holder.part(key), section);
        });
    }

    private void declare(Part map, Section section) {
        List<Part.Entry> entries = map.entries();
        entries.forEach(entry -> section.names.reserve(entry.key()));
        for (Part.Entry entry : entries) {
            String name = Grammar.componentName(entry.key());
            if (!name.equals(entry.key())) {
                name = section.names.claim(name);
                job.report(
                        Code.NAME_CHANGED,
                        entry.keySpan(),
                        "OpenAPI 3 does not allow the name '" + entry.key() + "', so this is " + name + ".");
            }
            section.byKey.put(entry.key(), section.add(name, entry.value()));
        }
        // With "Gone: {$ref: gone.yaml}", whatever refers to that file refers to Gone.
        for (Part.Entry entry : entries) {
            List<Target> layers = map.part(entry).layers();
            for (int i = 1; i < layers.size() && layers.get(i - 1).isReference(); i++) {
                Target layer = layers.get(i);
                if (!isElsewhere(layer)
                        || section.byValue.putIfAbsent(layer.schema(), section.byKey.get(entry.key())) != null) {
                    break;
                }
            }
        }
    }

    /** What the description declares under a key. */
    @Nullable
    Shared declared(String type, String key) {
        Section section = sections.get(type);
        return section == null ? null : section.byKey.get(key);
    }

    @Nullable
    Shared find(String type, JsonValue value) {
        Section section = sections.get(type);
        return section == null ? null : section.byValue.get(value);
    }

    /** The same where the type is not known. */
    @Nullable
    Shared find(JsonValue value) {
        return sections.keySet().stream()
                .map(type -> find(type, value))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Shares a part of another file under its key or its file's name. Null if it has none, or cannot be shared. */
    @Nullable
    Shared bringIn(String type, Target part) {
        Section section = sections.get(type);
        if (section == null || !isElsewhere(part) || !section.takesKeyAsName(part)) {
            return null;
        }
        String wanted = Grammar.componentName(part.key());
        String name = part.folders().stream()
                .filter(word -> !word.isEmpty() && !word.equals(part.key()) && !section.path.contains(word))
                .findFirst()
                .filter(word -> section.names.isTaken(wanted))
                .map(word -> Grammar.componentName(word + "_" + wanted))
                .orElse(wanted);
        Shared shared = section.add(section.names.claim(name), part);
        broughtIn.add(shared);
        return shared;
    }

    /** The next part that was brought in and has not been asked for yet. */
    @Nullable
    Shared nextBroughtIn() {
        return broughtIn.poll();
    }

    private boolean isElsewhere(Target part) {
        return !part.schema().span().source().equals(document);
    }
}
