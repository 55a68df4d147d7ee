package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphQlDocumentsTest {
    private static final String SCHEMA = "type Query { door: Door! } type Door { open: Boolean!, colour: %s }";

    private Shell shell;

    @BeforeEach
    void writeProject(@TempDir Path folder) throws IOException {
        shell = new Shell(folder.toRealPath());
        shell.write("schema.graphql", SCHEMA.formatted("String!"));
        shell.write("parts/paint.graphql", "fragment Paint on Door { colour }");
        shell.write("src/door.graphql", "#import \"../parts/paint.graphql\"\nquery Door { door { ...Paint } }");
        shell.write("src/hall.tsx", "export const HALL = gql`query Hall { door { open ...Paint } }`;");
        shell.write("src/empty.ts", "");
        shell.write("typeferry.yaml", """
                conversions:
                  - { inputs: src, to: ts, output: src/types.ts, options: { gqlSchema: schema.graphql } }
                """);
    }

    @Test
    void oneInputGetsItsFragmentsFromImportsAndFromWith() {
        String command = "-t ts -O - --gql-schema schema.graphql ";

        assertThat(shell.run(command + "src/door.graphql").out()).contains("door: PaintFragment;");
        assertThat(shell.run(command + "src/hall.tsx").err())
                .startsWith("src/hall.tsx:1:50: error: Undefined fragment");
        assertThat(shell.run(command + "src/hall.tsx --with parts").out()).contains("HallQuery", "PaintFragment");
    }

    @Test
    void severalInputsShareTheirFragmentsAndEachGetsAnOutput() throws IOException {
        assertThat(shell.run("-t zod -o out --gql-schema schema.graphql src/*").exitCode())
                .isZero();

        assertThat(shell.list("out")).containsExactly("door.ts", "hall.ts", "parts/paint.ts");
        assertThat(shell.read("out/door.ts")).contains("from \"./parts/paint.js\"");
    }

    @Test
    void operationsOfOneNameAreRefusedAcrossFiles() throws IOException {
        shell.write("src/porch.graphql", "query Hall { door { open } }");

        assertThat(shell.run("generate").err())
                .startsWith("src/porch.graphql:1:1: error: There is already a query Hall, on line 1 of src/hall.tsx.");
    }

    @Test
    void theSchemaIsConvertedAsAWholeIfItIsAnInput() {
        assertThat(shell.run("-t ts -O - --gql-schema schema.graphql schema.graphql src/door.graphql")
                        .out())
                .contains("interface Door {", "interface DoorQuery {");
    }

    @Test
    void otherFilesAddToTheSchemaAlsoInOlderSyntax() throws IOException {
        shell.write("more.graphql", """
                interface Named { name: String! }
                interface Lost { lost: Boolean! }
                type Key implements Named, Lost { name: String!, lost: Boolean! }
                extend type Door { key: Named! }
                """);

        assertThat(shell.pipe(
                                "{ door { key { ... on Lost { lost } } } }",
                                "-t ts --gql-schema schema.graphql --with more.graphql -")
                        .out())
                .contains("lost: boolean");
    }

    @Test
    void noOutputReplacesTheSchema() throws IOException {
        shell.write("src/schema.graphql", "query Open { door { open } }");

        assertThat(shell.run("-t gql -o . --force --gql-schema schema.graphql src/schema.graphql")
                        .err())
                .contains("output-conflict");
    }

    @Test
    void theCheckSeesAChangeToTheSchema() throws IOException {
        shell.run("generate");
        assertThat(shell.run("generate --check").exitCode()).isZero();

        shell.write("schema.graphql", SCHEMA.formatted("String"));

        assertThat(shell.run("generate --check").exitCode()).isOne();
    }

    @Test
    void watchesTheSchemaTheQueriesAndWhatTheyImport() throws IOException, InterruptedException {
        Thread watcher = new Thread(() -> shell.run("generate --watch"));
        watcher.start();
        try {
            awaitOutput("colour: string;");
            shell.write("schema.graphql", SCHEMA.formatted("Float!"));
            awaitOutput("colour: number;");
            shell.write("parts/paint.graphql", "fragment Paint on Door { shade: colour }");
            awaitOutput("shade: number;");
            shell.write("src/empty.ts", "gql`query Porch { door { open } }`");
            awaitOutput("PorchQuery");
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }

    private void awaitOutput(String text) {
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .until(() -> shell.read("src/types.ts").contains(text));
    }
}
