package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplitCommandTest {
    private Shell shell;

    @BeforeEach
    void writeSchemas(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("in/boat.yaml", "{type: object, properties: {home: {$ref: geo/port.yaml}}}");
        shell.write("in/trip.yaml", "{type: object, properties: {to: {$ref: geo/port.yaml}}}");
        shell.write("in/geo/port.yaml", "{type: object, properties: {quay: {type: integer}}}");
    }

    @Test
    void readsTheInputsTogetherAndWritesEachTypeOnce() throws IOException {
        Shell.Result result = shell.run("-t java --split --java-package org.sea -o out in");

        assertThat(result.err()).contains("Converted 3 types in 3 files");
        assertThat(shell.list("out")).containsExactly("org/sea/Boat.java", "org/sea/Port.java", "org/sea/Trip.java");
    }

    @Test
    void findsInputsByTheirIdentifiersAndTellsNamesakesApart() throws IOException {
        shell.write(
                "ids/order.yaml",
                "{$id: 'https://sea.example/order.json', items: {$ref: user.json}, definitions: {Id: {const: 1}}}");
        shell.write(
                "ids/user.yaml",
                "{$id: 'https://sea.example/user.json', title: Person, const: a, definitions: {Id: {const: 2}}}");

        assertThat(shell.run("-t jsc --split --strict -o out ids").err()).startsWith("Converted 4 types in 2 files");
        assertThat(shell.read("out/order.json"))
                .contains("\"$id\": \"https://sea.example/order.json\"", "\"./user.json\"", "OrderId");
        assertThat(shell.read("out/user.json")).contains("Person", "UserId");
    }

    @Test
    void keepsTheMachinesFoldersOutOfThePaths() throws IOException {
        new Shell(shell.folder().resolve("in/geo")).run("-t ts --split -o ../../out port.yaml ../boat.yaml");
        assertThat(shell.list("out")).containsExactly("boat.ts", "port.ts");
    }

    @Test
    void checksEveryFile() throws IOException {
        shell.run("-t java --split -o out in");
        assertThat(shell.run("-t java --split -o out --check in").exitCode()).isZero();

        Files.delete(shell.folder().resolve("out/types/Boat.java"));
        shell.write("out/types/Trip.java", "");
        Shell.Result result = shell.run("-t java --split -o out --check in");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err())
                .contains("Boat.java is missing", "Trip.java is out of date")
                .doesNotContain("Port");
    }

    @Test
    void letsNoNameLeadOutOfTheFolder() throws IOException {
        shell.write("odd.yaml", "definitions: {'../../Up': {enum: [a]}, '/Top': {enum: [b]}, Aux: {enum: [c]}}");

        assertThat(shell.run("-t java --split -o deep/out odd.yaml").exitCode()).isZero();
        assertThat(shell.list("deep")).hasSize(3).allMatch(path -> path.matches("out/types/\\w+\\.java"));
    }

    @Test
    void putsASourceMapBesideEachFile() throws IOException {
        shell.run("-t java --split --source-map -o out in");
        assertThat(shell.read("out/types/Port.java.map.json"))
                .contains("\"quay\"")
                .doesNotContain("Boat");
    }

    @Test
    void writesNothingIfAnInputIsMissing() throws IOException {
        assertThat(shell.run("-t java --split -o out in none.yaml").exitCode()).isEqualTo(1);
        assertThat(shell.folder().resolve("out")).doesNotExist();
    }

    @Test
    void keepsApartTheNamesakesOfTwoApisAndJoinsWhatTheyShare() throws IOException {
        String api =
                "{openapi: 3.0.3, components: {schemas: {Fault: {properties: {%s: {$ref: '../in/boat.yaml'}}, type: object}}}}";
        shell.write("api/berths.yaml", api.formatted("moored"));
        shell.write("api/fares.yaml", api.formatted("charged"));

        shell.run("-t java --split -o out api");

        assertThat(shell.list("out/types")).containsExactly("Boat.java", "FaresFault.java", "Fault.java", "Port.java");
    }
}
