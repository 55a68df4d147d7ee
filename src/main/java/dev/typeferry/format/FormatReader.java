package dev.typeferry.format;

import dev.typeferry.model.Graph;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import java.util.List;
import java.util.Set;

/**
 * How a format is read, and its traits as a source. No trait has a default, so a new format must state each.
 *
 * @param extensions those of its files: a folder gives such files, and an extension that no other format has tells it
 * @param gaps what it has no words for. Against another format, a comparison takes that for no change
 */
public record FormatReader(
        Function function, List<String> extensions, Inputs inputs, Types types, Set<Gap> gaps, Use use) {
    /** The extensions of a format whose documents are JSON or YAML. */
    public static final List<String> JSON_OR_YAML = List.of("json", "jsonc", "yaml", "yml");

    /** The extensions of a format whose documents are TypeScript modules. */
    public static final List<String> MODULES = List.of("ts", "tsx", "mts", "cts");

    /** Makes a graph with no dangling reference, reporting to the job whatever it cannot keep. */
    @FunctionalInterface
    public interface Function {
        Graph read(Input input, Options options, Job job);
    }

    /** Whether the reader takes all the entries of an input, or is called for each and has its graphs merged. */
    public enum Inputs {
        TOGETHER,
        ONE_BY_ONE
    }

    /** A computed type, such as {@code Pick<Trip, "id">}, may depend on another that its graph does not refer to. */
    public enum Types {
        DECLARED,
        COMPUTED
    }

    /** Something that JSON Schema or OpenAPI can say. */
    public enum Gap {
        /** Bounds, patterns and rules, other than in comments or annotations. */
        CONSTRAINTS,
        INTEGERS,
        /** Any object that is no list. TypeScript's {@code object} takes lists too. */
        ANY_OBJECT,
        /** The values of a named scalar. */
        SCALAR_VALUES,
        /** All that an API does: its webhooks, the statuses that code chooses, and when it sends null for an absent value. */
        WHOLE_API
    }

    /** What clients do with the types where no operation says so, which decides whom a change breaks. */
    public enum Use {
        SENT,
        SENT_AND_RECEIVED,
        /** Queries name the types and their fields, and each definition's role says which way its values go. */
        QUERIED
    }

    public Graph read(Input input, Options options, Job job) {
        return function.read(input, options, job);
    }
}
