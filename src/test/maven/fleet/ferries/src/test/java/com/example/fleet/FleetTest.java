package com.example.fleet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.typeferry.Typeferry;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class FleetTest {
    private static final String SCHEMA = "{\"title\": \"Deck\", \"enum\": [\"car\", \"sun\"]}";

    @Test
    void textSurvivesTheCompilersEncoding() {
        for (Class<?> port : List.of(Port.class, Fixtures.Port.class)) {
            assertEquals(
                    List.of("Troms\u00f8", "Gda\u0144sk"),
                    Arrays.stream(port.getEnumConstants()).map(Object::toString).toList());
        }
    }

    @Test
    void theLibraryConvertsAndOtherwiseNamesTheVersionsThatItNeeds() {
        Typeferry ferry = Typeferry.create();
        assertTrue(ferry.convert(SCHEMA, Typeferry.GRAPHQL).data().contains("enum Deck"));

        for (Executable call : List.<Executable>of(
                () -> ferry.check(SCHEMA),
                () -> ferry.check("type Query { deck: Int }"),
                () -> ferry.withFile("decks.graphql", "type Query { deck: Int }")
                        .with("gqlSchema", "decks.graphql")
                        .convert("{ deck }", Typeferry.TYPESCRIPT),
                () -> ferry.validator(SCHEMA, null),
                () -> ferry.diff(SCHEMA, SCHEMA.replace("sun", "top")))) {
            String message = assertThrows(IllegalStateException.class, call).getMessage();
            assertTrue(message.contains("jackson-annotations 2.21") && message.contains("graphql-java 26.0"), message);
        }
    }
}
