package dev.typeferry.format.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.testing.RandomSchemas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** graphql-java builds a valid schema from whatever the writer makes. */
class ValidOutputTest {
    private static final int SEEDS = 100;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{gqlDirection: output}",
                "{gqlDirection: input}",
                "{gqlDirection: both, gqlQuery: true}",
                "{gqlDirection: input, gqlQuery: true, gqlNaming: indexed, simplify: false}",
                "{gqlDirection: both, gqlUnsupported: warn, gqlNullTypename: Left, gqlScalars: {string: Root}}",
                "{gqlEntryPoints: 'type Query { find(by: Root!, among: [Left]): Root }'}"
            })
    void anyJsonSchemaGivesAValidSchema(String options) {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertValid("jsc", new RandomSchemas(seed).document().toString(), options);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{gqlDirection: output}",
                "{gqlDirection: input}",
                "{gqlDirection: both, gqlQuery: true}",
                "{gqlArguments: true, gqlIdType: both, gqlUnsupported: ignore}"
            })
    void sdlThatBreaksTheRulesGivesAValidSchema(String options) {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertValid("gql", new RandomSdl(seed).document(), options);
        }
    }

    @Test
    void writtenSchemasAreTheSameAfterCoreTypes() {
        for (int seed = 0; seed < SEEDS; seed++) {
            String sdl = Sdl.convert("gql", "gql", new RandomSdl(seed).document(), "{}")
                    .data();
            String coreTypes = Sdl.convert("gql", "ct", sdl, "{}").data();
            assertThat(Sdl.convert("ct", "gql", coreTypes, "{}").data()).isEqualTo(sdl);
        }
    }

    private static void assertValid(String from, String source, String options) {
        String sdl = Sdl.convert(from, "gql", source, options).data();
        assertThat(Sdl.problems(sdl)).as("%s%n%ngives%n%n%s", source, sdl).isEmpty();
    }
}
