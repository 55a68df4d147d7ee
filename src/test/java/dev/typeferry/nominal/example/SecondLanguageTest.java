package dev.typeferry.nominal.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.golden.GoldenCase;
import dev.typeferry.model.Graph;
import dev.typeferry.nominal.Target.UnionForm;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A class-based language needs only a target, its scalars and a printer. */
class SecondLanguageTest {
    private static final Set<UnionForm> ALL = EnumSet.allOf(UnionForm.class);

    private static final String UNIONS = """
            export type Cargo = { kind: "crate"; weight: number } | { kind: "herd"; heads: number };
            export type Payer = { iban: string } | { card: string };
            export type Berths = string | string[];
            """;

    private final Job job = new Job(Limits.DEFAULT);

    @Test
    void theModelKeepsWhatTheGraphSays() {
        String output = write(ALL, "jsc", """
                $defs:
                  port-call:
                    type: [object, "null"]
                    maxProperties: 9
                    required: [port, pilot, version]
                    properties:
                      port: { $ref: "#/$defs/Code" }
                      pilot: { type: [string, "null"] }
                      tugs: { type: integer, default: 0 }
                      fee: { type: [number, "null"] }
                      version: { const: 2 }
                      tide: { enum: [0.5, 1] }
                      stops: { type: array, items: { type: object, properties: { "": { type: boolean } } } }
                    additionalProperties: { type: string }
                  Code: { type: string, maxLength: 5 }
                  Spare: { type: array }
                """);

        assertThat(output).isEqualTo("""
                struct PortCall? { Port text, Pilot text?, optional Tugs int = 0, optional Fee decimal?, Version 2, \
                optional Tide PortCallTide, optional Stops list<PortCallStop>, optional OtherMembers map<text> }
                enum PortCallTide { X05 = 0.5, X1 = 1 }
                struct PortCallStop { optional X bool }
                type Spare = list<any?>
                """);
        assertThat(messages())
                .containsExactly(
                        "Toy cannot have a type named 'port-call' here, so it is PortCall.",
                        "Toy cannot enforce maxProperties on PortCall.",
                        "Toy cannot enforce maxLength on Code.");
    }

    @Test
    void patternsAreJoinedOnlyWhereTheirGroupsKeepTheirMeaning() {
        String schema =
                "$defs: { Code: { anyOf: [{ type: string, pattern: '%s' }, { type: string, pattern: '%s' }] } }";

        write(ALL, "jsc", schema.formatted("(a)\\1", "(b)"));
        assertThat(messages()).containsExactly("Toy cannot enforce pattern on Code.");

        write(ALL, "jsc", schema.formatted("(b)", "(a)\\1"));
        assertThat(messages())
                .contains(
                        "Toy has one type for the strings of this union, and enforces only what they have in common.");
    }

    @Test
    void eachFormOfUnionIsKept() {
        assertThat(write(ALL, "ts", UNIONS)).isEqualTo("""
                union Cargo by kind { CargoCrate["crate"], CargoHerd["herd"] }
                closed struct CargoCrate { Kind "crate", Weight decimal }
                closed struct CargoHerd { Kind "herd", Heads decimal }
                union Payer { PayerIban[], PayerCard[] }
                closed struct PayerIban { Iban text }
                closed struct PayerCard { Card text }
                union Berths { text, list<text> }
                """);
        assertThat(messages()).isEmpty();
    }

    @Test
    void aFormThatTheTargetLacksIsJoinedAndReported() {
        assertThat(write(Set.of(), "ts", UNIONS)).isEqualTo("""
                closed struct Cargo { Kind CargoKind, optional Weight decimal, optional Heads decimal }
                enum CargoKind { Crate = "crate", Herd = "herd" }
                closed struct Payer { optional Iban text, optional Card text }
                type Berths? = any
                """);
        String joined = "Nothing tells the objects of this union apart, so Toy has one type with the members of all.";
        assertThat(messages())
                .containsExactly(
                        joined, joined, "Toy has no union of different kinds of value, so any value is accepted here.");
        assertThat(job.isLossless()).isFalse();
    }

    @Test
    void taggedObjectsMayStillBeToldApartByTheirMembers() {
        assertThat(write(Set.of(UnionForm.BY_MEMBERS), "ts", UNIONS))
                .contains("union Cargo { CargoCrate[], CargoHerd[] }");
    }

    static List<GoldenCase> goldenCases() {
        return GoldenCase.all().stream()
                .filter(golden ->
                        golden.to() != null && !golden.expectedOutput().isEmpty())
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("goldenCases")
    void anyGraphIsLoweredWithoutAWordOfJava(GoldenCase golden) {
        Graph graph = Converter.read(golden.document(), golden.options(), new Job(Limits.DEFAULT))
                .graph();

        for (Set<UnionForm> unions : List.<Set<UnionForm>>of(ALL, Set.of(UnionForm.BY_TAG), Set.of())) {
            assertThat(new Toy(unions, job).write(graph).isEmpty())
                    .isEqualTo(graph.definitions().isEmpty());
        }
        assertThat(job.diagnostics())
                .map(diagnostic -> diagnostic.message() + diagnostic.hint())
                .noneMatch(text -> text.contains("Java") || text.contains("Jackson"));
    }

    private String write(Set<UnionForm> unions, String from, String text) {
        Document document = new Document(Source.of(null, text), Formats.named(from), RelatedFiles.NONE);
        return new Toy(unions, job)
                .write(Converter.read(document, Formats.options(JsonObject.EMPTY), job)
                        .graph());
    }

    private List<String> messages() {
        return job.diagnostics().stream().map(Diagnostic::message).toList();
    }
}
