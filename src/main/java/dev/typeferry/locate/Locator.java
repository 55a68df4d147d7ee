package dev.typeferry.locate;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Position;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.text.Stacks;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Finds where paths lead in a JSON or YAML text, and what stands at offsets. It holds no state between calls. */
public final class Locator {
    static final Code NOT_PARSED = Code.note("not-parsed", Severity.WARNING);

    /** A long key would otherwise let each few bytes of offsets add megabytes to the answer. */
    private static final int POINTER_CHARACTERS_PER_NODE = 16;

    private final Limits limits;
    private final BooleanSupplier isAbandoned;

    public Locator(Limits limits) {
        this(limits, () -> false);
    }

    public Locator(Limits limits, BooleanSupplier isAbandoned) {
        this.limits = limits;
        this.isAbandoned = isAbandoned;
    }

    /** Answers all queries and offsets from one parse. Offsets are clamped to the text. */
    public Locations locate(Source source, List<Query> queries, List<Integer> offsets) {
        return Stacks.call(Stacks.bytesFor(limits), () -> run(source, queries, offsets));
    }

    private Locations run(Source source, List<Query> queries, List<Integer> offsets) {
        Job job = new Job(limits, isAbandoned);
        Input input = new Input(source, RelatedFiles.NONE, job);
        Optional<JsonValue> root = queries.isEmpty() ? parseIfPossible(input, job) : Optional.of(input.tree(source));
        return new Locations(
                queries.stream()
                        .map(query -> find(root.orElseThrow(), query, job))
                        .toList(),
                offsets.stream()
                        .map(offset -> placeAt(source.position(offset), root, job))
                        .toList(),
                job.diagnostics());
    }

    /** Offsets still get their lines and columns in a text that does not parse. */
    private static Optional<JsonValue> parseIfPossible(Input input, Job job) {
        try {
            return Optional.of(input.tree(input.document()));
        } catch (Refusal refusal) {
            Diagnostic cause = refusal.diagnostics().get(0);
            if (cause.code().equals(Code.LIMIT_EXCEEDED.id())) {
                throw refusal;
            }
            job.report(NOT_PARSED, cause.span(), "The positions have no pointers. " + cause.message());
            return Optional.empty();
        }
    }

    private static Locations.Location find(JsonValue root, Query query, Job job) {
        job.tick();
        List<String> path = query.path();
        JsonValue parent = root;
        JsonValue value = root;
        int depth = 0;
        for (; depth < path.size(); depth++) {
            JsonValue child = JsonPointers.child(value, path.get(depth));
            if (child == null) {
                break;
            }
            parent = value;
            value = child;
        }
        JsonMember member = query.markIdentifier() && depth > 0 && parent instanceof JsonObject object
                ? object.member(path.get(depth - 1))
                : null;
        String pointer = JsonPointers.format(path);
        return new Locations.Location(
                pointer,
                depth == path.size() ? pointer : JsonPointers.format(path.subList(0, depth)),
                member == null ? value.span() : member.keySpan());
    }

    private static Locations.Place placeAt(Position position, Optional<JsonValue> root, Job job) {
        if (root.isEmpty()) {
            return new Locations.Place(position, null);
        }
        job.checkTime();
        Span character = root.get().span().source().span(position.offset(), position.offset() + 1);
        String pointer = JsonPointers.of(root.get(), character);
        job.expand(pointer.length() / POINTER_CHARACTERS_PER_NODE, Span.NONE, "The pointers of these offsets");
        return new Locations.Place(position, pointer);
    }
}
