package dev.typeferry.convert;

import static dev.typeferry.testing.Conversions.convert;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControlCharactersTest {
    private static final String SCHEMA = """
            {"title": "Bell", "type": "object", "description": "@", "$comment": "@", "properties": {
              "a": {"type": "string", "title": "@", "description": "One.\\n@", "format": "@", "deprecated": true, "x-deprecated-reason": "@"},
              "b": {"enum": ["x", "y"], "x-enum-descriptions": ["@", "@"]},
              "c": {"type": "array", "items": {"type": "string", "description": "@"}}}}
            """.replace("@", "ring\\u0000\\u0007\\u001b[2J\\u007f\\u0085\\u009bring");

    @ParameterizedTest
    @ValueSource(strings = {"ts", "java", "py", "gql", "oapi", "decap"})
    void noneGoesRawIntoAnOutput(String to) {
        assertThat(convert("jsc", to, SCHEMA).data()).contains("ring").doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zod", "st"})
    void noneGoesRawIntoTheCommentsOfAValidator(String to) {
        assertThat(convert("jsc", to, SCHEMA).data().lines().filter(line -> line.matches(" *(/\\*|\\*)(?s:.*)")))
                .anyMatch(line -> line.contains("ring\\u0000"))
                .noneMatch(line -> line.chars().anyMatch(Character::isISOControl));
    }
}
