package dev.typeferry.format;

import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions.InventedNames;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Simplifier.OpenEnums;
import dev.typeferry.text.Job;
import java.util.function.UnaryOperator;

/**
 * How a format is written, and its traits as a target. No trait has a default, so a new format must state each.
 *
 * @param inventedNames with {@code DESCRIPTIVE}, readers never number the names that they invent
 * @param openEnums {@code KEEP} if it has a type for {@code "a" | "b" | string}, and else {@code DESCRIBE}
 */
public record FormatWriter(
        Function function,
        InventedNames inventedNames,
        OpenEnums openEnums,
        ClosedParts closedParts,
        VendorKeywords vendorKeywords,
        Operations operations,
        FileNaming fileNaming) {
    /** Writes valid text for any graph, reporting to the job whatever it cannot say. */
    @FunctionalInterface
    public interface Function {
        Output write(Graph graph, Options options, Job job);

        /**
         * Declares the types that this format makes up. It comes before renaming, so that users can rename those too.
         *
         * @param renamed gives the name that a type is going to have
         */
        default Graph addTypes(Graph graph, UnaryOperator<String> renamed, Options options, Job job) {
            return graph;
        }
    }

    /** Whether a closed part of an {@code allOf} refuses the members of the other parts, or admits them. */
    public enum ClosedParts {
        STAY_CLOSED,
        OPEN_UP
    }

    /** Whether documentation in keywords such as {@code markdownDescription} becomes the description, or stays there. */
    public enum VendorKeywords {
        TRANSLATED,
        CARRIED_ALONG
    }

    /** What the target makes of an API's operations. */
    public enum Operations {
        /** It has words for them, and gets them with the types of each side. */
        TYPED,
        /** It describes APIs itself, and gets the source's whole description. */
        DESCRIBED,
        /** It has only types, and gets a named one for each operation's parameters and bodies. */
        NAMED
    }

    public Output write(Graph graph, Options options, Job job) {
        return function.write(graph, options, job);
    }
}
