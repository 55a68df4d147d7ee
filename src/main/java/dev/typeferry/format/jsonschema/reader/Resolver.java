package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what references lead to, in the document and in the files that came with it. */
public final class Resolver {
    /** The name under which {@code $recursiveAnchor} is filed among the dynamic anchors. */
    private static final String RECURSIVE_ANCHOR = "";

    private static final Pattern IDENTIFIER = Pattern.compile("(?:\\bid|\\$self)[\"']?\\s*+:");

    private final Input input;
    private final SchemaScope documentScope;
    private final Map<String, Target> byUri = new HashMap<>();
    private final Map<String, Set<String>> dynamicAnchorsByResource = new HashMap<>();
    private final Map<String, Integer> dynamicAnchorCounts = new HashMap<>();
    private final Map<String, Optional<Target>> resolvedInDocument = new HashMap<>();
    private final Set<Source> indexed = new HashSet<>();
    private final Map<String, Target> listedByName = new HashMap<>();
    /** Where the references that pointers have passed through lead. One that is being followed leads nowhere yet. */
    private final IdentityHashMap<JsonValue, Optional<Target>> passedThrough = new IdentityHashMap<>();

    private final Job job;
    private boolean suppliedFilesIndexed;
    private int passing;

    Resolver(Input input, SchemaScope documentScope, Job job) {
        this.job = job;
        this.input = input;
        this.documentScope = documentScope;
    }

    /** The target of a reference that stands in a scope. */
    public Optional<Target> resolve(String reference, SchemaScope scope) {
        return Identity.same(scope, documentScope)
                ? resolvedInDocument.computeIfAbsent(reference, unused -> find(reference, scope))
                : find(reference, scope);
    }

    /** What the {@code $ref} of an object leads to, if it has one. */
    Optional<Target> behind(Target target) {
        return target.schema() instanceof JsonObject object && object.get("$ref") instanceof JsonString reference
                ? resolve(reference.value(), target.scope().inside(object))
                : Optional.empty();
    }

    /** Lets a schema in a list be found by its name alone, as jsonschema2graphql does: {@code #/Crate}. */
    void addListed(String name, Target schema) {
        listedByName.putIfAbsent(name, schema);
    }

    /** A further input of a project, which does not take its dialect from the document as a referenced file does. */
    Target addEntry(Source entry, Dialect fallback) {
        index(input.document());
        index(entry, fallback);
        JsonValue root = input.tree(entry);
        return new Target(root, SchemaScope.ofDocument(entry, root, fallback), List.of());
    }

    /** The whole file in which a target stands. */
    Target fileOf(Target target) {
        index(target.source());
        return Objects.requireNonNull(byUri.get(FilePaths.of(target.source())));
    }

    /** Whether a target is a whole file. */
    boolean isFile(Target target) {
        return Identity.same(target.schema(), input.tree(target.source()));
    }

    private Optional<Target> find(String reference, SchemaScope scope) {
        Optional<Target> found = findByAddress(reference, scope);
        return found.isPresent() || listedByName.isEmpty()
                ? found
                : Optional.ofNullable(listedByName.get(Words.pascalCase(FilePaths.stem(reference))));
    }

    private Optional<Target> findByAddress(String reference, SchemaScope scope) {
        int hash = reference.indexOf('#');
        String address = hash < 0 ? reference : reference.substring(0, hash);
        String fragment = hash < 0 ? "" : percentDecode(reference.substring(hash + 1));
        Optional<Target> resource = address.isEmpty() ? Optional.of(currentResource(scope)) : resource(address, scope);
        if (fragment.isEmpty()) {
            return resource;
        }
        return resource.flatMap(found -> follow(found, fragment).or(() -> anchor(found, fragment)))
                .or(() -> address.isEmpty() ? fromDocumentRoot(fragment, scope) : Optional.empty());
    }

    /** The target of {@code $dynamicRef} or {@code $recursiveRef}, which depends on the way that led to the scope. */
    Optional<Target> resolveDynamic(String reference, SchemaScope scope) {
        String anchor = reference.substring(reference.indexOf('#') + 1);
        return resolve(reference, scope).map(initial -> {
            String outermost = scope.dynamicAnchors().get(anchor);
            boolean extensible =
                    initial.schema() instanceof JsonObject schema && anchor.equals(dynamicAnchorOf(schema));
            return outermost == null || !extensible
                    ? initial
                    : byUri.getOrDefault(anchor.isEmpty() ? outermost : outermost + "#" + anchor, initial);
        });
    }

    /** A scope in which the dynamic anchors of its resource are bound, where no outer resource has bound them. */
    SchemaScope bindDynamicAnchors(SchemaScope scope) {
        Set<String> declared = dynamicAnchorsByResource.isEmpty() ? null : dynamicAnchorsByResource.get(scope.base());
        if (declared == null) {
            return scope;
        }
        Map<String, String> bound = new HashMap<>(scope.dynamicAnchors());
        for (String anchor : declared) {
            if (dynamicAnchorCounts.getOrDefault(anchor, 0) > 1) {
                bound.putIfAbsent(anchor, scope.base());
            }
        }
        return scope.withDynamicAnchors(bound);
    }

    /** Dynamic anchors must all be known before the first is bound. Most documents have none, and need no index. */
    void prepareDynamicAnchors(JsonValue root) {
        boolean modern = documentScope.dialect().isSince2019()
                && !documentScope.dialect().isOpenApi();
        if (modern
                && (root.span().source().text().contains("Anchor")
                        || !input.supplied().isEmpty())) {
            index(input.document());
            input.supplied().stream()
                    .filter(file -> file.text().contains("Anchor"))
                    .forEach(this::index);
        }
    }

    private Target currentResource(SchemaScope scope) {
        // The scope is already the one inside the resource: its identifier must not be applied twice.
        Target known = byUri.get(scope.base());
        if (known != null && Identity.same(known.schema(), scope.resource())) {
            return known;
        }
        boolean isDocument = Identity.same(scope.resource(), documentScope.resource());
        return new Target(
                scope.resource(), isDocument ? documentScope : reopen(scope), List.of(FilePaths.stem(scope.base())));
    }

    private SchemaScope reopen(SchemaScope scope) {
        index(scope.resource().span().source());
        Target known = byUri.get(scope.base());
        return known == null ? scope : known.scope();
    }

    private Optional<Target> resource(String address, SchemaScope scope) {
        index(input.document());
        String uri = scope.resolve(address);
        return Optional.ofNullable(byUri.get(uri))
                .or(() -> file(uri))
                .or(() -> file(besideFile(address, scope)))
                .or(() -> identifiedInSuppliedFile(uri));
    }

    Optional<Source> fileNamedBy(String reference, SchemaScope scope) {
        String address = reference.replaceFirst("#.*", "");
        return address.isEmpty() ? Optional.empty() : input.find(besideFile(address, scope));
    }

    private static String besideFile(String address, SchemaScope scope) {
        return FilePaths.resolve(FilePaths.of(scope.resource().span().source()), percentDecode(address));
    }

    private Optional<Target> file(String path) {
        return input.find(path).map(source -> {
            index(source);
            return byUri.get(FilePaths.of(source));
        });
    }

    private Optional<Target> identifiedInSuppliedFile(String uri) {
        if (!suppliedFilesIndexed) {
            suppliedFilesIndexed = true;
            input.supplied().stream()
                    .filter(file -> IDENTIFIER.matcher(file.text()).find())
                    .forEach(this::index);
        }
        return Optional.ofNullable(byUri.get(uri));
    }

    private Optional<Target> anchor(Target resource, String name) {
        index(resource.schema().span().source());
        return Optional.ofNullable(
                byUri.get(resource.scope().inside(resource.schema()).base() + "#" + name));
    }

    /** Many schemas give their parts identifiers and still mean the document when they write {@code #/...}. */
    private Optional<Target> fromDocumentRoot(String fragment, SchemaScope scope) {
        Source file = scope.resource().span().source();
        Target root = !file.equals(input.document()) && input.entries().contains(file)
                ? fileOf(new Target(scope.resource(), scope, List.of()))
                : new Target(documentScope.resource(), documentScope, List.of());
        return follow(root, fragment).or(() -> anchor(root, fragment));
    }

    private Optional<Target> follow(Target resource, String pointer) {
        List<String> path = JsonPointers.parse(pointer).orElse(null);
        if (path == null) {
            return Optional.empty();
        }
        JsonValue schema = resource.schema();
        SchemaScope scope = resource.scope();
        for (String segment : path) {
            scope = scope.inside(schema);
            JsonValue child = JsonPointers.child(schema, segment);
            for (int steps = 0; child == null; steps++) {
                Target behind = passThrough(schema, scope).orElse(null);
                if (behind == null || steps > passedThrough.size()) {
                    return Optional.empty();
                }
                job.tick();
                schema = behind.schema();
                scope = behind.scope().inside(schema);
                child = JsonPointers.child(schema, segment);
            }
            schema = child;
        }
        return Optional.of(new Target(schema, scope, path));
    }

    /** A pointer goes on behind a reference, as in a bundled document: {@code schemas} may be a file of its own. */
    private Optional<Target> passThrough(JsonValue value, SchemaScope scope) {
        if (!(value instanceof JsonObject object && object.get("$ref") instanceof JsonString reference)) {
            return Optional.empty();
        }
        Optional<Target> behind = passedThrough.putIfAbsent(object, Optional.empty());
        if (behind == null) {
            job.checkDepth(++passing, reference.span());
            behind = find(reference.value(), scope);
            passing--;
            passedThrough.put(object, behind);
        }
        return behind;
    }

    private void index(Source source) {
        index(source, documentScope.dialect());
    }

    private void index(Source source, Dialect fallback) {
        if (indexed.add(source)) {
            JsonValue root = input.tree(source);
            SchemaScope scope = SchemaScope.ofDocument(source, root, fallback);
            Target file = new Target(root, scope, List.of(FilePaths.stem(scope.base())));
            byUri.putIfAbsent(scope.base(), file);
            byUri.putIfAbsent(FilePaths.of(source), file);
            indexSchema(root, scope, FilePaths.stem(scope.base()));
        }
    }

    private void indexSchema(JsonValue value, SchemaScope outer, String key) {
        if (value instanceof JsonArray list) {
            list.items().forEach(item -> indexSchema(item, outer, ""));
        } else if (value instanceof JsonObject schema) {
            SchemaScope scope = outer.inside(schema);
            register(schema, outer, scope, key);
            for (JsonMember member : schema.members()) {
                if (Vocabulary.HOLD_NAMED_SCHEMAS.contains(member.key())
                        && member.value() instanceof JsonObject named) {
                    named.members().forEach(entry -> indexSchema(entry.value(), scope, entry.key()));
                } else if (!Vocabulary.HOLD_DATA.contains(member.key())) {
                    indexSchema(member.value(), scope, "");
                }
            }
        }
    }

    private void register(JsonObject schema, SchemaScope outer, SchemaScope scope, String key) {
        String id = outer.idOf(schema);
        if (!Identity.same(scope, outer)) {
            byUri.putIfAbsent(
                    scope.base(),
                    new Target(schema, outer, List.of(key.isEmpty() ? FilePaths.stem(scope.base()) : key)));
        }
        String dynamicAnchor = dynamicAnchorOf(schema);
        if (dynamicAnchor != null) {
            dynamicAnchorsByResource
                    .computeIfAbsent(scope.base(), unused -> new HashSet<>())
                    .add(dynamicAnchor);
            dynamicAnchorCounts.merge(dynamicAnchor, 1, Integer::sum);
        }
        String idFragment = id == null || id.indexOf('#') < 0 ? null : id.substring(id.indexOf('#') + 1);
        for (String anchor : new String[] {idFragment, schema.string("$anchor"), dynamicAnchor}) {
            if (anchor != null && !anchor.isEmpty()) {
                byUri.putIfAbsent(
                        scope.base() + "#" + anchor, new Target(schema, outer, List.of(key.isEmpty() ? anchor : key)));
            }
        }
    }

    private static @Nullable String dynamicAnchorOf(JsonObject schema) {
        return schema.isTrue("$recursiveAnchor") ? RECURSIVE_ANCHOR : schema.string("$dynamicAnchor");
    }

    private static String percentDecode(String text) {
        return JsonPointers.percentDecode(text).orElse(text);
    }
}
