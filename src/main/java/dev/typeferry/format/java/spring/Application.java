package dev.typeferry.format.java.spring;

import dev.typeferry.format.SourceFacts;
import dev.typeferry.format.java.reader.GraphBuilder;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;

/** What the parts of one reading share. */
record Application(
        Symbols symbols, GraphBuilder graph, CustomBinding binding, SourceFacts facts, Options options, Job job) {
    /** A comparison takes what the source states, and has no use for what a client would have to assume. */
    boolean isCompared() {
        return options.get(CommonOptions.COMPARING);
    }
}
