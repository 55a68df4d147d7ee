package dev.typeferry.format.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphQlCheckTest {
    @Test
    void aLibraryOfTypesNeedsNoQuery() {
        assertThat(Sdl.problems("type Pet { name: String }")).isEmpty();
        assertThat(Sdl.problems("schema { mutation: Edits } type Edits { clear: Boolean }"))
                .isEmpty();
    }

    @Test
    void locatesEachProblem() {
        assertThat(Sdl.problems("scalar Day\ntype Pet { owner: Person }"))
                .containsExactly("2:1 The field type 'Person' is not present when resolving type 'Pet'");
        assertThat(Sdl.problems("scalar Day\n\ntype Pet"))
                .containsExactly("3:1 \"Pet\" must define one or more fields.");
        assertThat(Sdl.problems("type Pet { name }")).containsExactly("1:17 Expected ':', but found '}'.");
    }

    @Test
    void aRootMustBeAnObject() {
        assertThat(Sdl.problems("enum Mutation { A }"))
                .containsExactly("1:1 Mutation is a root type, so it has to be declared with 'type'.");
    }

    @Test
    void aDirectiveCannotDependOnItself() {
        assertThat(Sdl.problems("enum Level { LOW @needs } directive @needs(level: Level) on ENUM_VALUE"))
                .containsExactly("1:1 A directive is used inside a type that its own arguments need.");
    }

    @Test
    void namesNoJavaClass() {
        for (int seed = 0; seed < 300; seed++) {
            assertThat(Sdl.problems(new RandomSdl(seed).document()))
                    .noneMatch(problem -> problem.matches("(?s).*(java\\.|graphql\\.|Value\\{).*"));
        }
        assertThat(Sdl.problems("input Page { size: Int = 1.5 }"))
                .containsExactly("1:1 Invalid default value 1.5 for type Int");
    }

    @Test
    void locatesProblemsInAnIntrospectionResult() {
        String result = """
                {"__schema": {"types": [
                  {"kind": "OBJECT", "name": "Pet", "fields": [{"name": "owner", "type": {"kind": "OBJECT", "name": "Person"}}]}
                ]}}""";
        assertThat(Sdl.problems(result))
                .containsExactly("2:3 The field type 'Person' is not present when resolving type 'Pet'");
    }

    @Test
    void followsALongChainOfTypes() {
        String chain = IntStream.range(0, 1500)
                .mapToObj(i -> "type T%d { next: T%d }".formatted(i, i + 1))
                .collect(Collectors.joining("\n"));
        assertThat(Sdl.problems(chain + " scalar T1500")).isEmpty();
    }
}
