package dev.typeferry.format.zod.reader;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.Input;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Selection;
import dev.typeferry.text.Job;
import java.util.List;
import java.util.Set;

/** Reads a module of Zod schemas without running it: works out its constants, and makes a type of each schema. */
public final class ZodReader {
    /** Whether a type is that of what {@code parse} takes, or of what it returns. */
    public enum Side {
        INPUT,
        OUTPUT
    }

    /** What a plain {@code "zod"} import is. */
    public enum Version {
        AUTO("auto"),
        THREE("3"),
        FOUR("4"),
        V3_24("3.24"),
        V3_25("3.25"),
        V4_0("4.0"),
        V4_1("4.1"),
        V4_2("4.2"),
        V4_3("4.3"),
        V4_4("4.4"),
        V4_5("4.5"),
        V4_6("4.6");

        final String text;

        Version(String text) {
            this.text = text;
        }
    }

    public static final Option<Side> SIDE = Option.choice(
            "zodSide", Side.INPUT, "Reading: describe what parse takes (input), or what it returns (output).");

    public static final Option<Version> VERSION = Option.choice(
            "zodVersion",
            Version.AUTO,
            version -> version.text,
            "Reading: the version of Zod. auto asks the installed package or the package.json among the files, and else takes the newest.");

    private ZodReader() {}

    public static Graph read(Input input, Options options, Job job) {
        ZodLibrary zod = new ZodLibrary(input, options, job);
        Definitions definitions = Definitions.of(zod, options.get(SIDE), options, job);
        new ExportedSchemas(zod, definitions.names, options, job).list();
        Graph graph = withoutDoubtfulXor(Graph.of(definitions.lowerPending()), definitions.losses.widened());
        List<String> include = options.get(CommonOptions.INCLUDE);
        List<String> exclude = options.get(CommonOptions.EXCLUDE);
        Graph kept = include.isEmpty() && exclude.isEmpty()
                ? graph
                : Selection.apply(graph, include, exclude, job.withSameDeadline());
        definitions.names.reportChanges(kept.names(), job);
        definitions.losses.report(kept.names(), options, job);
        return graph;
    }

    /** Options that were widened may overlap, and then "exactly one" would refuse good values. */
    private static Graph withoutDoubtfulXor(Graph graph, Set<String> widened) {
        if (widened.isEmpty() || !graph.anyType(type -> type instanceof Union union && union.exclusive())) {
            return graph;
        }
        Set<String> doubtful = Dependencies.of(graph).usersOf(widened);
        return graph.mapDefinitions(definition -> doubtful.contains(definition.name())
                ? definition.withType(Types.rewrite(
                        definition.type(), type -> type instanceof Union union ? union.inclusive() : type))
                : definition);
    }
}
