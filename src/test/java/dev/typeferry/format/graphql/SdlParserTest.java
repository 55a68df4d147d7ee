package dev.typeferry.format.graphql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typeferry.format.graphql.syntax.SchemaBuilder;
import dev.typeferry.format.graphql.syntax.SdlParser;
import dev.typeferry.format.graphql.syntax.SdlPrinter;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import graphql.language.AstPrinter;
import graphql.language.DescribedNode;
import graphql.language.Node;
import graphql.parser.Parser;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SdlParserTest {
    @Test
    void readsWhatGraphQlJavaReads() {
        for (int seed = 0; seed < 400; seed++) {
            String sdl = new RandomSdl(seed).document();
            assertThat(asGraphQlJavaSeesIt(reprint(sdl))).as(sdl).isEqualTo(asGraphQlJavaSeesIt(sdl));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void takesAnyLineEnd(String lineEnd) {
        for (int seed = 0; seed < 50; seed++) {
            String sdl = new RandomSdl(seed).document();
            assertThat(reprint(sdl.replace("\n", lineEnd))).isEqualTo(reprint(sdl));
        }
    }

    @Test
    void takesTheSyntaxOfOlderServers() {
        assertThat(reprint("type A implements B, C {} type D { e(): Int }"))
                .isEqualTo("type A implements B & C\n\ntype D {\n  e: Int\n}\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    type A { a Int }           | 1:12 | Expected ':', but found 'Int'.
                    type A { a: [Int }         | 1:18 | Expected ']', but found '}'.
                    type A { a: Int            | 1:16 | Expected a field or '}', but the text ends here.
                    type 1A { a: Int }         | 1:6  | Expected the name of the type, but found '1A'.
                    typo A { a: Int }          | 1:1  | Expected a declaration such as 'type', 'input' or 'enum', but found 'typo'.
                    enum A { B true }          | 1:12 | An enum value cannot be named 'true'.
                    input A { a: Int = 01 }    | 1:20 | This is not a valid number.
                    input A { a: Int = $b }    | 1:20 | Expected a value, but found '$'.
                    "open scalar A             | 1:1  | This string is not closed on its line.
                    \"""open scalar A          | 1:1  | This block string is never closed.
                    "C:\\dir" scalar A         | 1:4  | This is not a valid escape; a backslash itself is written as two.
                    directive @a FIELD         | 1:14 | Expected 'on', but found 'FIELD'.
                    query { a { b }            | 1:16 | Expected '}', but the text ends here.
                    """)
    void refusesBadSyntaxAtItsPlace(String sdl, String place, String message) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> reprint(sdl));
        assertThat(refusal.diagnostics().get(0)).hasToString(place + " error syntax-error: " + message);
    }

    private static String reprint(String sdl) {
        SchemaBuilder schema = new SchemaBuilder(Sdl.job());
        SdlParser.parse(Source.of(null, sdl), schema, Sdl.job());
        return SdlPrinter.print(schema.build(), Sdl.job()).text();
    }

    /** Each definition with the exact texts of its descriptions, which graphql-java's printer would lay out anew. */
    private static Set<String> asGraphQlJavaSeesIt(String sdl) {
        return Parser.parse(sdl).getDefinitions().stream()
                .map(definition -> AstPrinter.printAstCompact(definition) + descriptions(definition))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String descriptions(Node<?> node) {
        StringBuilder texts = new StringBuilder();
        if (node instanceof DescribedNode<?> described && described.getDescription() != null) {
            texts.append('<').append(described.getDescription().getContent()).append('>');
        }
        node.getChildren().forEach(child -> texts.append(descriptions(child)));
        return texts.toString();
    }
}
