package dev.typeferry.format.graphql.documents;

import static dev.typeferry.format.graphql.documents.Queries.LOCKERS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.testing.NodeTools;
import dev.typeferry.tree.JsonString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives the generated documents to graphql-js, and its results to tsc. */
@Tag("e2e")
class TypedDocumentsTest {
    private static final NodeTools.Result QUIET = new NodeTools.Result(0, "");
    private static final String QUERY = """
            query Search($sizes: [Size!] = [SMALL], $full: Boolean!) {
              hits: search(filter: { sizes: $sizes, depth: 2.5, floor: -1, free: true, label: null }) {
                ...Place
                ... on Key { lost }
                ... @include(if: $full) { ... on Locker { next { ...Place } } }
              }
              locker(label: "a \\"b\\" \\u00e9") { label }
            }
            fragment Place on Locker { id size }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeProject() throws IOException {
        Files.writeString(NodeTools.project(folder).resolve("tsconfig.json"), """
                { "compilerOptions": { "strict": true, "skipLibCheck": true, "types": [], "target": "es2022", "module": "nodenext" } }
                """);
    }

    @Test
    void aDocumentIsTheQueryAsGraphQlJsParsesIt() throws Exception {
        generate("operations: true");

        assertThat(run("""
                import { parse, print } from "graphql";
                import { SearchDocument } from "./types.js";
                if (print(SearchDocument) !== print(parse(%s))) console.log(print(SearchDocument));
                """.formatted(JsonString.of(QUERY)))).isEqualTo(QUIET);
    }

    @Test
    void whatADocumentGivesHasItsType() throws Exception {
        generate("operations: true, gqlTypename: required");
        NodeTools.Result executed = run("""
                import { buildSchema, execute, validate } from "graphql";
                import { SearchDocument as document } from "./types.js";
                const schema = buildSchema(%s);
                const locker = { __typename: "Locker", id: 7, size: "SMALL" };
                const rootValue = { locker, search: [{ ...locker, next: locker }, { __typename: "Key", lost: true }] };
                const results = [true, false].map((full) => execute({ schema, document, rootValue, variableValues: { full } }));
                console.log(JSON.stringify([...validate(schema, document), ...results]));
                """.formatted(JsonString.of(LOCKERS.schema())));
        assertThat(executed.output()).contains("\"lost\":true", "\"next\":{\"id\":\"7\"");

        assertThat(run("""
                import type { ResultOf, VariablesOf } from "@graphql-typed-document-node/core";
                import type { SearchDocument } from "./types.js";
                const results: { data: ResultOf<typeof SearchDocument> }[] = %s;
                for (const hit of results.flatMap(({ data }) => data.hits)) {
                  if (hit.__typename === "Key") hit.lost satisfies boolean;
                  // @ts-expect-error The query does not select it.
                  else hit.label;
                }
                // @ts-expect-error It lacks $full.
                const variables: VariablesOf<typeof SearchDocument> = { sizes: ["LARGE"] };
                """.formatted(executed.output()))).isEqualTo(QUIET);
    }

    private void generate(String options) throws IOException {
        Files.writeString(
                folder.resolve("types.ts"),
                LOCKERS.convert("search.graphql", QUERY, options).data());
    }

    private NodeTools.Result run(String script) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("run.ts"), script);
        assertThat(NodeTools.tsc(folder)).isEqualTo(QUIET);
        return NodeTools.node(folder, "run.js");
    }
}
