package dev.typeferry.validate;

import static dev.typeferry.validate.Validations.errors;
import static dev.typeferry.validate.Validations.lines;
import static dev.typeferry.validate.Validations.validate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.typeferry.Typeferry;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorTest {
    private static final String SHAPES = """
            export type Shape = Circle | Box | null;
            export interface Circle { kind: "circle"; radius: number }
            export interface Box { kind: "box"; width: number; height: number }
            export type Contact = { email: string } | { street: string; city: string; zip: string };
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "export interface Boat { rig: 'ketch' | 'sloop' }",
                "enum Rig { ketch sloop }\ntype Boat { rig: Rig! }",
                "definitions: {Boat: {type: object, properties: {rig: {enum: [ketch, sloop]}}}}",
                "components: {schemas: {Boat: {type: object, properties: {rig: {enum: [ketch, sloop]}}}}}",
                "import { suretype, v } from 'suretype';\n"
                        + "export const boat = suretype({ name: 'Boat' }, v.object({ rig: v.string().enum('ketch', 'sloop') }));"
            })
    void explainsAgainstATypeInAnyFormat(String definitions) {
        assertThat(validate(definitions, "Boat", "{\"rig\": \"sloop\"}").ok()).isTrue();
        assertThat(validate(definitions, "Boat", "# Mine\nrig: slop\n").explanation())
                .isEqualTo("""
                        2:6: error: 'rig' must be "ketch" or "sloop", not "slop". [enum]
                          1 | # Mine
                          2 | rig: slop
                            |      ^^^^
                          Did you mean 'sloop'?
                        """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    type: integer | 1.5 | 1:1  type: The value must be an integer, not 1.5.
                    type: integer | "7" | 1:1  type: The value must be an integer, not "7". Did you mean 7, without quotes?
                    type: string | 1.0 | 1:1  type: The value must be a string, not 1.0. Did you mean "1.0", in quotes?
                    enum: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] | 0 | 1:1  enum: The value must be 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 or 2 more, not 0.
                    const: 1 | [] | 1:1  const: The value must be 1, not a list.
                    minimum: 18 | 7 | 1:1  minimum: The value must be at least 18, not 7.
                    exclusiveMaximum: 1.5 | 2 | 1:1  exclusiveMaximum: The value must be less than 1.5, not 2.
                    multipleOf: 0.01 | 0.015 | 1:1  multipleOf: The value must be a multiple of 0.01, not 0.015.
                    maxLength: 1 | 😀😀 | 1:1  maxLength: The value must have at most 1 character, not 2.
                    minItems: 2 | [1] | 1:1  minItems: The value must have at least 2 items, not 1.
                    maxProperties: 0 | a: 1 | 1:1  maxProperties: The value must have at most 0 properties, not 1.
                    uniqueItems: true | [1, 2, 1.0] | 1:8 /2 uniqueItems: The value must have unique items, but item 2 repeats item 0.
                    pattern: ^a$ | "a\\n" | 1:1  pattern: The value must match the pattern ^a$.
                    format: date | 2023-02-30 | 1:1  format: The value must have the format date, not "2023-02-30".
                    {items: [{}], additionalItems: false} | [1, 2] | 1:5 /1 items: The value may not have an item at index 1.
                    propertyNames: {maxLength: 1} | ab: 1 | 1:1 /ab maxLength: The name 'ab' must have at most 1 character, not 2.
                    properties: {a/b: false} | a/b: 1 | 1:1 /a~1b false: 'a/b' is not allowed.
                    dependencies: {a: [b]} | a: 1 | 1:1  dependentRequired: The value must have the property 'b'.
                    contains: {const: 1} | [2] | 1:1  contains: The value must have an item of the kind that 'contains' describes.
                    not: {minimum: 1} | 2 | 1:1  not: The value is among the values that 'not' rules out.
                    oneOf: [{minimum: 1}, {maximum: 5}] | 2 | 1:1  oneOf: The value matches several alternatives, but must match only one.
                    """)
    void putsEachKeywordIntoWords(String schema, String instance, String error) {
        assertThat(errors(schema, instance)).containsExactly(error);
    }

    @Test
    void reportsAllErrorsInTheOrderOfTheText() {
        String crew = "export interface Crew { members: { name: string; age?: number }[] }";
        assertThat(errors(crew, "members:\n- {name: Ann, age: old}\n- {nmae: Bo}\n"))
                .containsExactly(
                        "2:20 /members/0/age type: 'members[0].age' must be a number, not \"old\".",
                        "3:3 /members/1 required: 'members[1]' must have the property 'name'."
                                + " Did you mean 'name' where it says 'nmae'?",
                        "3:4 /members/1/nmae additionalProperties: 'members[1]' may not have the property 'nmae'."
                                + " Did you mean 'name'?");
    }

    @Test
    void explainsTheMemberWhoseTagAgrees() {
        assertThat(lines(validate(SHAPES, "Shape", "{kind: box, width: 1}")))
                .containsExactly("1:1  required: The value must have the property 'height'.");
    }

    @Test
    void listsTheTagsWhenNoneAgrees() {
        assertThat(lines(validate(SHAPES, "Shape", "{kind: cirlce, radius: 1}")))
                .containsExactly(
                        "1:8 /kind enum: 'kind' must be \"circle\" or \"box\", not \"cirlce\". Did you mean 'circle'?");
    }

    @Test
    void listsTheTypesWhenNoneFits() {
        assertThat(lines(validate(SHAPES, "Shape", "3")))
                .containsExactly("1:1  type: The value must be an object or null, not 3.");
    }

    @Test
    void explainsTheMemberThatKnowsMostProperties() {
        assertThat(lines(validate(SHAPES, "Contact", "{street: 1, city: Oslo}")))
                .containsExactly(
                        "1:1  required: The value must have the property 'zip'.",
                        "1:10 /street type: 'street' must be a string, not 1. Did you mean \"1\", in quotes?");
    }

    @Test
    void takesFormatsAsAnnotationsFromDraft2019On() {
        assertThat(errors("{$schema: 'https://json-schema.org/draft/2020-12/schema', format: date}", "never"))
                .isEmpty();
    }

    @Test
    void followsReferencesWhateverTheNames() {
        String schema = "{items: [{$ref: '#/definitions/007'}, {$ref: '#/definitions/a+b%25'}],"
                + " definitions: {'007': {type: 'null'}, 'a+b%': {type: 'null'}}}";
        assertThat(validate(schema, null, "[1, 2]").errors())
                .extracting(Diagnostic::pointer)
                .containsExactly("/0", "/1");
    }

    @Test
    void takesMalformedTextAsInvalid() {
        assertThat(validate("type: object", null, "{\"a\": 1\n\"b\": 2}").errors())
                .extracting(error -> error.code() + " " + error.place())
                .containsExactly("syntax-error 2:1");
    }

    @Test
    void saysWhenAPatternCannotBeChecked() {
        Validation result = validate("pattern: " + "(".repeat(600) + "a" + ")".repeat(600), null, "x");
        assertThat(result.ok()).isTrue();
        assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly("pattern-not-checked");
    }

    @Test
    void asksWhichTypeIsMeant() {
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> validate(SHAPES, "Shap", "1"))
                .matches(refusal -> refusal.kind() == Refusal.Kind.BAD_REQUEST)
                .matches(refusal -> "Did you mean 'Shape'?"
                        .equals(refusal.diagnostics().get(0).hint()));
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> validate(SHAPES, null, "1"))
                .withMessage("No type is named.");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            ann@corp.internal => true
            ann.o+tag@localhost => true
            "ann o"@[127.0.0.1] => true
            ann@[IPv6:::1] => true
            ann@[127.0.0.300] => false
            ann..o@corp.example => false
            ann@-corp.example => false
            änn@corp.example => false
            ann => false
            """)
    void anEmailAddressNeedsNoKnownDomain(String address, boolean valid) {
        assertThat(Validations.validate("{type: string, format: email}", null, JsonPrinter.quote(address))
                        .ok())
                .isEqualTo(valid);
    }

    @Test
    void aStreamIsNoInstanceEvenIfItsFirstDocumentIsNull() {
        assertThat(Validations.errors("{type: object}", "null\n---\na: 1"))
                .singleElement()
                .asString()
                .contains("second YAML document");
        assertThat(Validations.errors("{type: object}", "---\na: 1\n---\na: 2"))
                .singleElement()
                .asString()
                .contains("second YAML document");
    }

    @Test
    void checksTheFrontMatterOfMarkdown() {
        TypeCheck post = Typeferry.create().validator("export interface Post { title: string }", "Post");
        String page = "---\r\ntitle: 7\r\n---\r\n# Notes: [one\r\n\r\nText.";

        assertThat(post.validate(page).errors()).extracting(Diagnostic::place).containsExactly("2:8");
        assertThat(post.validate(Source.of("a.md", "---\ntitle: A\n---\nNote: b"))
                        .ok())
                .isTrue();
        assertThat(post.validate(Source.of("a.md", "Just text")).errors())
                .extracting(Diagnostic::code)
                .containsExactly("required");
        assertThat(post.validate(Source.of("a.md", "---\ntitle: A\n")).errors())
                .extracting(Diagnostic::code)
                .containsExactly("syntax-error");
        assertThat(post.validate(Source.of("a.yaml", "---\ntitle: A\n---\nText"))
                        .ok())
                .isFalse();
    }

    @Test
    void aRequestNeedNotSendWhatIsReadOnly() {
        String schema = "{type: object, required: [id], properties: {id: {type: string, readOnly: true}}}";
        assertThat(Typeferry.create()
                        .from(Typeferry.JSON_SCHEMA)
                        .validator(schema, null)
                        .validate("{}")
                        .ok())
                .isFalse();
        assertThat(Typeferry.create()
                        .from(Typeferry.JSON_SCHEMA)
                        .with("access", "request")
                        .validator(schema, null)
                        .validate("{}")
                        .ok())
                .isTrue();
    }
}
