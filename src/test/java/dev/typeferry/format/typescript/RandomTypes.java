package dev.typeferry.format.typescript;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes type expressions from the declarations of {@code differential/prelude.ts}. A # in a form is a further type. */
final class RandomTypes {
    private static final Pattern HOLE = Pattern.compile("#");

    private static final List<String> LEAVES = forms("""
            string ; number ; boolean ; null ; undefined ; void ; never ; unknown ; any ; object ; {} ; true ; 0 ; 1 ; "a" ; "b"
            "ebb" ; "a-b" ; "12" ; "AB" ; "a" | "b" ; "length" ; `a${string}` ; `${number}` ; Lowercase<string> ; Tide ; Tide.Ebb
            Deck ; Deck.Upper ; Id ; Boat ; Link ; Chain ; Cargo ; Safe ; Date ; Function ; [] ; string[] ; [1, "a"] ; { a: 1 }
            { a?: number } ; { a: string, b: number } ; { kind: "a" | "b" } ; string & {} ; typeof mark""");

    private static final List<String> STRUCTURES = forms("""
            (# | #) ; (# | #) ; (# & #) ; (#)[] ; (readonly (#)[]) ; [#] ; [#, #] ; [#, (#)?] ; (readonly [#, #]) ; [#, ...(#)[]]
            { a: # } ; { a?: # } ; { readonly a: #, b?: # } ; { a: #, b: # } ; { [key: string]: # } ; Record<"a" | "b", #>
            Record<string, #> ; (() => #) ; ((a: #) => #) ; ((a?: #) => void) ; { a(b: #): void } ; Set<#> ; ReadonlySet<#>
            Promise<#> ; Map<string, #>""");

    private static final List<String> OPERATORS = forms("""
            (keyof (#)) ; Partial<#> ; Required<#> ; Readonly<#> ; NonNullable<#> ; Awaited<#> ; Exclude<#, #> ; Extract<#, #>
            Omit<#, "a"> ; At<#, "a"> ; At<#, #> ; PickAny<#, "a" | "id"> ; KeysOfType<#, #> ; Without<#, #> ; Merge<#, #>
            Concat<#, #> ; Join<#, #> ; Flat<#> ; Mutable<#> ; Boxed<#> ; Prefixed<#> ; Values<#> ; OptionalKeys<#>
            WritableKeys<#> ; DeepPartial<#> ; Sent<#> ; AllOf<#> ; IsUnion<#> ; Item<#> ; Head<#> ; Tail<#> ; Last<#> ; Reverse<#>
            Length<#> ; MemberA<#> ; Entry<#> ; Result<#> ; Arguments<#> ; Split<#> ; Letters<#> ; Spelled<#> ; Shout<#>
            LooselyPicked<#, #> ; LooselyPicked<Boat, #>""");

    private static final List<String> QUESTIONS = List.of("Fits", "FitsWhole", "Same");

    private final Random random;

    RandomTypes(long seed) {
        this.random = new Random(seed);
    }

    private static List<String> forms(String text) {
        return List.of(text.split(" ; |\n"));
    }

    /** A computed type, or a question about two types, which are often alike so that the answer is not plainly no. */
    String next() {
        if (random.nextBoolean()) {
            return fill(pick(OPERATORS), 2);
        }
        String type = type(1);
        String form = pick(STRUCTURES);
        List<String> pair = switch (random.nextInt(4)) {
            case 0 -> List.of(type(2), type(2));
            case 1 -> List.of(fill(form, 0), fill(form, 0));
            case 2 -> List.of(pick(STRUCTURES).replace("#", type), form.replace("#", type));
            default -> List.of(type, fill(pick(OPERATORS).replaceFirst("#", Matcher.quoteReplacement(type)), 0));
        };
        int first = random.nextInt(2);
        String question = pick(QUESTIONS);
        // To tsc, the union of all members of an enum is identical to the enum only as long as no alias names it.
        boolean quirk = question.equals("Same") && pair.toString().matches(".*\\((Tide|Deck)\\).*");
        return (quirk ? "Fits" : question) + "<" + pair.get(first) + ", " + pair.get(1 - first) + ">";
    }

    private String type(int depth) {
        int choice = depth == 0 ? 0 : random.nextInt(5);
        return choice < 2 ? "(" + pick(LEAVES) + ")" : fill(pick(choice < 4 ? STRUCTURES : OPERATORS), depth - 1);
    }

    private String fill(String form, int depth) {
        return HOLE.matcher(form).replaceAll(hole -> Matcher.quoteReplacement(type(depth)));
    }

    private String pick(List<String> forms) {
        return forms.get(random.nextInt(forms.size()));
    }
}
