package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphQlImportsTest {
    private Shell shell;

    @BeforeEach
    void writeLibraries(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("lib/boats.graphql", """
                # import Pier from '../piers.graphql'
                type Query { boats: [Boat], secrets: Secret }
                interface Boat { home: Pier }
                type Tug implements Boat { home: Pier }
                type Secret { key: String }
                """);
        shell.write("piers.graphql", """
                # import * from "lib/boats.graphql"
                type Pier { name: String }
                type Crane { tons: Int }
                """);
    }

    @Test
    void aNamedImportBringsWhatItNeedsAndNoMore() throws IOException {
        shell.write("a.graphql", "# import Query.boats from \"./lib/boats.graphql\"\ntype Query { open: Boolean }");

        Shell.Result result = shell.run("-t gql -O - --strict a.graphql");

        assertThat(result.out())
                .contains("open: Boolean\n  boats: [Boat]\n}", "interface Boat", "type Tug", "type Pier")
                .doesNotContain("Secret", "Crane");
        assertThat(result.err()).doesNotContain("warning");
        assertThat(shell.run("validate a.graphql").exitCode()).isZero();
    }

    @Test
    void extendingARootDoesNotImportIt() throws IOException {
        shell.write("a.graphql", "# import Secret from './lib/boats.graphql'\nextend type Query { mine: Secret }");

        assertThat(shell.run("-t gql -O - a.graphql").out())
                .contains("type Secret")
                .doesNotContain("Boat");
    }

    @Test
    void aStarBringsTheWholeFileAndCirclesEnd() throws IOException {
        shell.write("a.graphql", "#import \"./piers.graphql\"");

        Shell.Result result = shell.run("-t gql -O - a.graphql");

        assertThat(result.out()).contains("type Crane", "type Secret").containsOnlyOnce("type Pier");
        assertThat(result.err()).doesNotContain("warning");
    }

    @Test
    void aNameThatTheFileLacksIsReported() throws IOException {
        shell.write("a.graphql", "# import Pier, Query.ships from \"./piers.graphql\"");

        assertThat(shell.run("-t ts -O - a.graphql").err()).contains("a.graphql:1:1", "does not declare Query.ships");
    }
}
