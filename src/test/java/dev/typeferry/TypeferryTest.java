package dev.typeferry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.typeferry.convert.Conversion;
import dev.typeferry.format.graphql.GraphQlFormat;
import dev.typeferry.format.typescript.TypeScriptFormat;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.validate.TypeCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypeferryTest {
    private static final String FLEET = """
            export interface Boat { port: Port }
            export interface Port { name: string }
            export interface Log { text: string }
            """;

    private final Typeferry ferry =
            Typeferry.create().with(TypeScriptFormat.DISABLE_LINT_HEADER, false).with("tsDescriptiveHeader", "false");

    @Test
    void convertsWithTypedOptionsAndLeavesTheOriginalAsItWas() {
        Typeferry named = ferry.from(Typeferry.JSON_SCHEMA).with(CommonOptions.ROOT_NAME, "Knots");
        assertThat(named.convert("type: number", Typeferry.TYPESCRIPT).data())
                .isEqualTo("export type Knots = number;\n");
        assertThat(ferry.convert("type: number", Typeferry.TYPESCRIPT).rootType())
                .isEqualTo("Root");
    }

    @Test
    void convertsAQueryAgainstASchemaThatIsSuppliedOrOnDisk(@TempDir Path folder) throws IOException {
        String sdl = "type Query { port: String! }";
        String query = "query Home { home: port }";
        Typeferry supplied = ferry.withFile("schema.graphql", sdl).with(GraphQlFormat.SCHEMA, "schema.graphql");
        Typeferry onDisk = ferry.with(
                GraphQlFormat.SCHEMA,
                Files.writeString(folder.resolve("schema.graphql"), sdl).toString());

        assertThat(supplied.convert(query, Typeferry.TYPESCRIPT).data())
                .contains("interface HomeQuery {\n  home: string;")
                .isEqualTo(
                        onDisk.convert(Files.writeString(folder.resolve("home.graphql"), query), Typeferry.TYPESCRIPT)
                                .data());
    }

    @Test
    void refusesABadOptionWhenItIsSet() {
        assertThatExceptionOfType(Refusal.class).isThrownBy(() -> ferry.with(CommonOptions.ROOT_NAME, " "));
        assertThatExceptionOfType(Refusal.class).isThrownBy(() -> ferry.with("simplfy", "true"));
    }

    @Test
    void letsReferencesFollowAMappedName() {
        Conversion result =
                ferry.map(type -> type.withName("Api" + type.name())).convert(FLEET, Typeferry.TYPESCRIPT);
        assertThat(result.data()).contains("interface ApiBoat", "port: ApiPort;", "interface ApiPort");
        assertThat(result.lossless()).isTrue();
    }

    @Test
    void refusesOneNameForTwoTypes() {
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> ferry.map(type -> type.withName("Same")).convert(FLEET, Typeferry.TYPESCRIPT))
                .withMessage("'map' named two types Same.");
    }

    @Test
    void putsBackWhatATransformRemovedButIsStillUsed() {
        Conversion result = ferry.transform(
                        graph -> Graph.of(graph.definitions().subList(0, 1)))
                .filter(type -> true)
                .convert(FLEET, Typeferry.TYPESCRIPT);
        assertThat(result.convertedTypes()).containsExactly("Boat", "Port");
    }

    @Test
    void keepsWhatAFilteredTypeRefersTo() {
        assertThat(ferry.filter(type -> type.name().equals("Boat"))
                        .convert(FLEET, Typeferry.TYPESCRIPT)
                        .convertedTypes())
                .containsExactly("Boat", "Port");
    }

    @Test
    void runsHooksInTheOrderGiven() {
        Conversion result = ferry.map(type -> type.withName(type.name().toUpperCase(Locale.ROOT)))
                .filter(type -> type.name().equals("BOAT"))
                .convert(FLEET, Typeferry.TYPESCRIPT);
        assertThat(result.data()).contains("port: PORT;", "interface PORT").doesNotContain("LOG");
    }

    @Test
    void transformsTheWholeGraph() {
        Conversion result = ferry.transform(
                        graph -> Graph.of(graph.definitions().subList(2, 3)))
                .convert(FLEET, Typeferry.TYPESCRIPT);
        assertThat(result.data()).isEqualTo("export interface Log {\n  text: string;\n}\n");
    }

    @Test
    void readsRelatedFilesFromDiskOnlyForAFile(@TempDir Path folder) throws IOException {
        Path id = Files.writeString(folder.resolve("id.json"), "{\"const\": \"from disk\"}");
        Path main = Files.writeString(folder.resolve("main.yaml"), "items: {$ref: id.json}");
        assertThat(ferry.convert(main, Typeferry.TYPESCRIPT).data()).contains("from disk");
        assertThat(ferry.convert("items: {$ref: '" + id + "'}", Typeferry.TYPESCRIPT)
                        .diagnostics())
                .extracting(Diagnostic::code)
                .contains("missing-reference");
        assertThat(ferry.withFile("id.json", "const: supplied")
                        .convert("items: {$ref: id.json}", Typeferry.TYPESCRIPT)
                        .data())
                .contains("supplied");
    }

    @Test
    void appliesItsLimits() {
        Typeferry shallow = ferry.withLimits(new Limits(1000, 2, Duration.ofSeconds(30), 1000));
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> shallow.convert("items: {items: {items: {}}}", Typeferry.TYPESCRIPT))
                .withMessageContaining("max-depth");
    }

    @Test
    void validatesOnManyThreadsWithOneValidator() {
        TypeCheck port = ferry.validator(FLEET, "Port");
        assertThat(IntStream.range(0, 40)
                        .parallel()
                        .filter(i -> port.validate(i % 4 == 0 ? "name: Bergen" : "name: " + i)
                                .ok()))
                .hasSize(10);
    }

    @Test
    void checksAndLocates() {
        assertThat(ferry.check("minLength: many").errors())
                .extracting(Diagnostic::pointer)
                .containsExactly("/minLength");
        assertThat(ferry.locate("a:\n  - b", "/a/0")
                        .get(0)
                        .span()
                        .startPosition()
                        .line())
                .isEqualTo(2);
    }
}
