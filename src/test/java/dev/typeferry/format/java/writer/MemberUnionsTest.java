package dev.typeferry.format.java.writer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.Typeferry;
import dev.typeferry.format.java.JavaFormat;
import dev.typeferry.format.java.reader.JavaReader;
import dev.typeferry.testing.Conversions;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The deserializer of a union without a tag picks the right member, in the code for each Jackson. */
class MemberUnionsTest {
    private static final String SCHEMAS = """
            openapi: 3.1.0
            components:
              schemas:
                Payment:
                  anyOf:
                    - $ref: "#/components/schemas/Card"
                    - $ref: "#/components/schemas/Wallet"
                    - $ref: "#/components/schemas/Points"
                    - $ref: "#/components/schemas/Words"
                Card: { type: object, properties: { type: { const: card }, number: { type: string } } }
                Wallet: { type: object, properties: { type: { const: wallet }, token: { type: string } } }
                Points: { type: object, required: [sum], properties: { sum: { type: number } } }
                Words: { type: object, required: [sum], properties: { sum: { type: string } } }
                Sum: { anyOf: [{ $ref: "#/components/schemas/Points" }, { $ref: "#/components/schemas/Words" }] }
                Tip: { anyOf: [{ type: string }, { $ref: "#/components/schemas/Payment" }] }
            """;
    private static final CompiledJava FOR_2 = new CompiledJava(
            List.of(written(JavaReader.Jackson.TWO)),
            com.fasterxml.jackson.databind.ObjectMapper.class,
            com.fasterxml.jackson.core.JsonParser.class);
    private static final CompiledJava FOR_3 = new CompiledJava(
            List.of(written(JavaReader.Jackson.AUTO)),
            tools.jackson.databind.ObjectMapper.class,
            tools.jackson.core.JsonParser.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Payment | {type: wallet}               | Wallet[type=wallet, token=null]
            Payment | {token: t}                   | Wallet[type=null, token=t]
            Payment | {type: card, token: t}       | Card[type=card, number=null]
            Payment | {}                           | Card[type=null, number=null]
            Payment | {sum: 0.1000000000000000055} | Points[sum=0.1000000000000000055]
            Payment | {sum: "5"}                   | Words[sum=5]
            Payment | {sum: five}                  | Words[sum=five]
            Tip     | {token: t, type: wallet}     | OfObject[value=Wallet[type=wallet, token=t]]
            Tip     | {}                           | OfObject[value=Card[type=null, number=null]]
            Wallet  | {token: t}                   | Wallet[type=null, token=t]
            """)
    void aValueIsReadAsTheMemberThatItFitsBest(String type, String yaml, String expected)
            throws ClassNotFoundException, IOException {
        String json = Conversions.tree("---\n" + yaml).toString();

        assertThat(FOR_2.readBy(2, "types.Types$" + type, json)).isEqualTo(expected);
        assertThat(FOR_3.readBy(3, "types.Types$" + type, json)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{\"sum\": []}", "[]", "\"five\""})
    void aValueOfNoMemberIsRefused(String json) throws ClassNotFoundException, IOException {
        assertThat(FOR_2.throughJackson2("types.Types$Sum", json)).isEmpty();
        assertThat(FOR_3.throughJackson3("types.Types$Sum", json)).isEmpty();
    }

    private static String written(JavaReader.Jackson jackson) {
        return Typeferry.create()
                .with(JavaFormat.UNIONS, JavaFormat.Unions.MEMBERS)
                .with(JavaReader.JACKSON, jackson)
                .convert(SCHEMAS, Typeferry.JAVA)
                .data();
    }
}
