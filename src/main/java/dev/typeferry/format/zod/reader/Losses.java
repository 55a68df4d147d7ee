package dev.typeferry.format.zod.reader;

import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds diagnostics back by the type that they concern, so that a type which is left out is charged to nobody. */
final class Losses {
    /** One that is {@code common} is a difference that a module has in many places, and is said only once. */
    private record Loss(
            Code code, Span span, String message, @Nullable String hint, boolean common) {}

    private final Map<String, Set<Loss>> byType = new HashMap<>();
    private final Set<String> widened = new HashSet<>();
    private String type = "";

    /** What is added from now on concerns this type. */
    void begin(String name) {
        type = name;
    }

    void add(Code code, Span span, String message, @Nullable String hint) {
        add(new Loss(code, span, message, hint, false));
        if (code.lossy()) {
            widened.add(type);
        }
    }

    void addCommon(Code code, Span span, String message, @Nullable String hint) {
        add(new Loss(code, span, message, hint, true));
        widened.add(type);
    }

    /** A common one that only shows at the extremes, as with integers of sixteen digits. */
    void addSlight(Code code, Span span, String message) {
        add(new Loss(code, span, message, null, true));
    }

    /** Adds a value that is not known, with what follows from that. */
    void add(Unknown unknown, String consequence) {
        boolean missing = unknown.code().equals(Code.MISSING_REFERENCE);
        add(
                unknown.code(),
                unknown.span(),
                missing ? unknown.message() : unknown.message() + " " + consequence,
                unknown.hint());
    }

    /** Adds a {@link Steps#remark remark}. One that only makes an assumption is a common one. */
    void addRemark(Unknown remark) {
        if (remark.code().equals(Code.TYPE_ASSUMED)) {
            addCommon(remark.code(), remark.span(), remark.message(), remark.hint());
        } else {
            add(remark.code(), remark.span(), remark.message(), remark.hint());
        }
    }

    private void add(Loss loss) {
        byType.computeIfAbsent(type, unused -> new LinkedHashSet<>()).add(loss);
    }

    /** The types that accept more than their schemas do, by more than a slight difference. */
    Set<String> widened() {
        return widened;
    }

    void report(List<String> types, Options options, Job job) {
        Set<Loss> losses = new LinkedHashSet<>();
        types.forEach(name -> losses.addAll(byType.getOrDefault(name, Set.of())));
        Map<String, List<Loss>> common = new LinkedHashMap<>();
        for (Loss loss : losses) {
            if (loss.common()) {
                common.computeIfAbsent(loss.message(), unused -> new ArrayList<>())
                        .add(loss);
            } else if (loss.code().equals(Code.MISSING_REFERENCE)) {
                MissingReferences.standIn(loss.span(), loss.message(), loss.hint(), options, job);
            } else {
                job.report(loss.code(), loss.span(), loss.message(), loss.hint());
            }
        }
        common.forEach((message, places) -> job.report(
                places.get(0).code(),
                places.get(0).span(),
                places.size() == 1 ? message : message + " This is the first of " + places.size() + " such places.",
                places.get(0).hint()));
    }
}
