package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffCommandTest {
    private static final String SCHEMA = """
            title: Trip
            type: object
            properties:
              deck: {enum: [upper]}
            """;

    private Shell shell;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("trip.ts", "export interface Trip {\n  deck?: 'upper' | 'lower';\n}\n");
        shell.write("trip.yaml", SCHEMA);
    }

    @Test
    void printsEachChangeWithItsPlaceAndAValue() {
        Shell.Result result = shell.run("diff trip.ts trip.yaml");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.out()).isEqualTo("""
                trip.yaml:4:9: error: Trip.deck does not accept "lower", which trip.ts:2 allows. [value-removed]
                  Breaks writers of Trip, who may still send {"deck": "lower"}
                1 error, 0 warnings, 0 infos. 1 type compared, 0 undecided.
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "diff trip.ts trip.yaml --fail-on never, 0",
        "diff trip.ts trip.yaml --diff-role output, 0",
        "diff trip.yaml trip.ts, 0",
        "diff trip.yaml trip.ts --fail-on info, 1",
        "diff trip.ts gone.yaml, 2",
        "diff trip.ts trip.yaml -f gql, 2",
        "diff trip.ts, 2",
        "diff - -, 2"
    })
    void exitsWithOneOnlyForAFinding(String command, int exitCode) {
        assertThat(shell.run(command).exitCode()).isEqualTo(exitCode);
    }

    @Test
    void readsASideFromStandardInput() {
        assertThat(shell.pipe(SCHEMA, "diff - trip.yaml --format json").out())
                .isEqualTo(
                        "{\"breaking\":false,\"conclusive\":true,\"types\":[{\"name\":\"Trip\",\"relation\":\"same\"}],\"changes\":[],\"diagnostics\":[]}\n");
    }

    @Test
    void namesTheFilesThatStandardInputSharesWithTheOtherSide() throws IOException {
        String trips = "{type: array, items: {$ref: trip.yaml}}";
        shell.write("trips.yaml", trips);
        shell.write("tours.yaml", trips);

        assertThat(shell.pipe(trips, "diff - trips.yaml").err())
                .startsWith(
                        "warning: Both sides read the same files from disk, so a change to these cannot be seen: trip.yaml. [files-shared]");
        assertThat(shell.pipe(trips, "diff trips.yaml - --format markdown").out())
                .contains("`files-shared`");
        assertThat(shell.run("diff tours.yaml trips.yaml").err()).isEmpty();
    }
}
