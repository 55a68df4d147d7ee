package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.tree.JsonPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocateRouteTest {
    private static final String DECKS = "{\"decks\": [\"car\"]}";
    private static final String CAR = """
            {"pointer":"/decks/0","found":true,"start":{"line":1,"column":12,"offset":11},"end":{"line":1,"column":17,"offset":16}}""";

    private final Service service = Service.shared();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'pointers': ['/decks/0']",
                "'pointers': ['#/decks/0']",
                "'pointers': [['decks', 0]]",
                "'pointers': [{'dotPath': '.decks[0]'}]",
                "'pointers': [{'pointerPath': '/other', 'path': ['decks', '0']}]",
                "'pointerPath': '/decks/0'",
                "'dotPath': '.decks.0'",
                "'path': ['decks', 0]"
            })
    void everySpellingOfAPathFindsTheSame(String fields) {
        assertThat(locate(fields).at("/locations")).isEqualTo("[" + CAR + "]");
    }

    @Test
    void aPathCanOverrideMarkIdentifier() {
        Reply reply =
                locate("'markIdentifier': true, 'pointers': ['/decks', {'path': ['decks'], 'markIdentifier': false}]");

        assertThat(reply.at("/locations/0/start/offset")).isEqualTo("1");
        assertThat(reply.at("/locations/1/start/offset")).isEqualTo("10");
    }

    @Test
    void aMissingPathGivesItsNearestAncestor() {
        assertThat(locate("'pointers': ['/decks/0/name']").at("/locations/0"))
                .isEqualTo("{\"pointer\":\"/decks/0/name\",\"found\":false,\"nearest\":" + CAR + "}");
    }

    @Test
    void aJsonValueIsPrintedAndReturned() {
        Reply reply = service.post("/locate", "{\"data\": {\"n\": 1.50}, \"indent\": 1, \"pointers\": [\"/n\"]}");

        assertThat(reply.json().string("text")).isEqualTo("{\n \"n\": 1.50\n}");
        assertThat(reply.at("/locations/0/start")).isEqualTo("{\"line\":2,\"column\":7,\"offset\":8}");
        assertThat(locate("'pointers': []").json().has("text")).isFalse();
    }

    @Test
    void aKeyComesBackAsItWasSentEvenWithHalfASurrogatePair() {
        assertThat(locate("'pointers': ['/🚢å\\ud83d']").at("/locations/0/pointer"))
                .isEqualTo("\"/🚢å\\ud83d\"");
    }

    @Test
    void theRawFormAnswersInTheOrderAsked() {
        Reply reply = service.post("/locate?dotPath=.decks.0&pointer=&offset=3", DECKS);

        assertThat(reply.at("/locations/0")).isEqualTo(CAR);
        assertThat(reply.at("/locations/1/pointer")).isEqualTo("\"\"");
        assertThat(reply.at("/positions")).isEqualTo("[{\"line\":1,\"column\":4,\"offset\":3,\"pointer\":\"/decks\"}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'filename': 'a.json'             | bad-request  | has no 'pointers'
            'pointer': '/decks'              | bad-request  | Did you mean 'pointers'?
            'pointers': '/decks'             | bad-request  | takes a list
            'pointers': [7]                  | bad-request  | lists of segments
            'pointers': [[true]]             | bad-request  | keys and indexes
            'pointers': [{}]                 | bad-request  | has no 'path'
            'pointers': [{'dotpath': '.a'}]  | bad-request  | Did you mean 'dotPath'?
            'pointers': ['decks']            | invalid-path | not a JSON pointer
            'offsets': [1.5]                 | bad-request  | a whole number
            'offsets': [1], 'indent': 11     | bad-request  | from 0 to 10
            """)
    void aBadQuestionIsToldItsCause(String fields, String code, String explanation) {
        assertThat(locate(fields).refusal(400, code).toString()).contains(explanation);
    }

    private Reply locate(String fields) {
        return service.post(
                "/locate", "{\"data\": %s, %s}".formatted(JsonPrinter.quote(DECKS), fields.replace('\'', '"')));
    }
}
