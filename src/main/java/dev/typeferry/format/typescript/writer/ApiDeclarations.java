package dev.typeferry.format.typescript.writer;

import dev.typeferry.format.javascript.declarations.GlobalTypes;
import dev.typeferry.model.Graph;
import dev.typeferry.text.Job;

/** Declares an API's operations as types. */
final class ApiDeclarations {
    private ApiDeclarations() {}

    static Graph add(Graph graph, GlobalTypes globals, Job job) {
        return graph;
    }
}
