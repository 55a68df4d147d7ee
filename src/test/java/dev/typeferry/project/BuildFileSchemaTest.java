package dev.typeferry.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.Typeferry;
import dev.typeferry.validate.TypeCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildFileSchemaTest {
    @Test
    void isMadeFromTheRecords() throws IOException {
        Path resource = Path.of("src/main/resources/dev/typeferry/project", BuildFileSchema.RESOURCE);
        String converted = Typeferry.create()
                .convert(
                        Files.readString(Path.of("src/main/java/dev/typeferry/project/BuildFile.java")),
                        Typeferry.JSON_SCHEMA)
                .data();
        if (resource.toString().contains(System.getProperty("golden.update", "\0"))) {
            Files.writeString(resource, converted);
        }
        assertThat(resource).as("-Dgolden.update=build-file rewrites it").hasContent(converted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {inputs: a.yaml, to: zod, output: a.ts} | true
            {inputs: [a, b], from: openapi, to: java, output: o, options: {split: true, rename: "@r.json"}} | true
            {inputs: a.yaml, to: zod} | false
            {inputs: a.yaml, to: crd, output: a} | false
            {inputs: a.yaml, to: ts, output: a, split: true} | false
            {inputs: a.yaml, to: ts, output: a, options: {spilt: true}} | false
            {inputs: a.yaml, to: ts, output: a, options: {tsEnums: none}} | false
            """)
    void tellsGoodConversionsFromBad(String conversion, boolean good) {
        TypeCheck check = Typeferry.create().validator(BuildFileSchema.text(), null);
        assertThat(check.validate("conversions: [" + conversion + "]").ok()).isEqualTo(good);
    }
}
