package dev.typeferry.format.graphql.documents;

import static dev.typeferry.format.graphql.documents.Queries.LOCKERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In each text, a caret stands before the place of the fault. */
class DocumentFaultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            query A { locker { ^weight } }                                    | Field 'weight' in type 'Locker' is undefined
            query A { locker { ^...Gone } }                                   | Undefined fragment 'Gone'
            fragment A on ^Lockr { id }                                       | Unknown type 'Lockr'
            fragment A on Locker { ^...A }                                    | The fragment A contains itself.
            fragment A on Locker { next { ...B } } fragment B on Locker { ^...A } | contains itself, through B
            query A { locker { id } } ^query A { locker { label } }           | There is already a query A
            fragment A on Locker { id } ^fragment A on Locker { label }       | There is already a fragment A
            fragment A on Locker { a: label ^a: next { id } }                 | returns different types
            query A { locker(label: "😀😀") { id ^@live } }                    | Unknown directive 'live'
            ^mutation A { open }                                              | no root type for a mutation
            query A { locker { id ^) } }                                      | In GraphQL, ')' cannot stand here
            query A { locker { id^                                            | ends too early
            """)
    void refusesAFaultAtItsPlaceInAFileAndInATemplate(String query, String message) {
        assertRefused("query.graphql", "# 😀\r\n\r\n" + query, message);
        assertRefused(
                "query.tsx", "const a = <p>😀</p>;\r\nconst b = gql`${A} # \\` \\u00e9\\n\r\n" + query + "`;", message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "query ^${name} { locker { id } }",
                "query A { locker { ^${fields} } }",
                "query A { locker { id ^${fields} } }",
                "query A { locker { ...^${name} } }",
                "query A { locker(id: ^${id}) { id } }",
                "query A { locker(id: \"^${id}\") { id } }"
            })
    void refusesCodeInsideAQuery(String query) {
        assertRefused("query.ts", "gql`" + query + "`", "known only when the code runs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scalar Query                                         | no root type for a query
            type Query { a: In } input In { a: Int }             | cannot be a field's result
            type Query { a: Int } union Empty                    | has no member
            type Query { a: Int } directive @cached on NOWHERE   | The schema is not valid
            """)
    void refusesASchemaThatNoQueryCanBeHeldTo(String schema, String message) {
        assertThatThrownBy(() -> new Queries(schema).convert("query A { __typename }"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    private static void assertRefused(String filename, String marked, String message) {
        Refusal refusal =
                catchThrowableOfType(Refusal.class, () -> LOCKERS.convert(filename, marked.replace("^", ""), ""));

        assertThat(refusal).as(marked).isNotNull();
        Diagnostic fault = refusal.diagnostics().get(0);
        assertThat(fault.message()).contains(message);
        assertThat(fault.span().source().name()).isEqualTo(filename);
        assertThat(fault.span().start()).as(marked).isEqualTo(marked.indexOf('^'));
    }
}
