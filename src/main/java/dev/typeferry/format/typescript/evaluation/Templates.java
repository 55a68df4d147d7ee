package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Cased;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.model.Patterns;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates template literal types, and matches strings against them. */
public final class Templates {
    /** With more combinations than this a template stays one, and ends up as a pattern. */
    private static final int MOST_COMBINATIONS = 10_000;

    private static final int CHARACTERS_PER_STEP = 8;
    private static final String NUMBER_PATTERN = "[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?";
    private static final String INTEGER_PATTERN = "-?\\d+";
    private static final String ANY_TEXT = "[\\s\\S]*";
    private static final Unresolved TOO_MANY_STRINGS =
            Unresolved.because("A type is computed from a template with too many combinations.", Span.NONE);

    /** Stands for a hole where a template is cut like a text. */
    private static final String HOLE = "\uFFFF";

    /** What JavaScript's {@code Number} reads. */
    private static final Pattern NUMBER =
            Pattern.compile("\\s*+(?:0[xX]\\p{XDigit}+|0[bB][01]+|0[oO][0-7]+|" + NUMBER_PATTERN + ")?\\s*");

    private static final Pattern INTEGER = Pattern.compile(INTEGER_PATTERN);

    private final Evaluator evaluator;

    Templates(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    TsShape of(List<String> texts, List<TsShape> holes) {
        List<List<Alternative>> choices =
                holes.stream().map(evaluator.unions::alternatives).toList();
        if (choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MOST_COMBINATIONS) {
            return new Serialized(TOO_MANY_STRINGS, new TemplateShape(texts, holes));
        }
        List<TemplateShape> results = List.of(text(texts.get(0)));
        for (int i = 0; i < holes.size(); i++) {
            List<TemplateShape> longer = new ArrayList<>();
            for (TemplateShape head : results) {
                for (Alternative choice : choices.get(i)) {
                    longer.add(join(join(head, piece(choice.core())), text(texts.get(i + 1))));
                }
            }
            results = longer;
        }
        TsShape all =
                evaluator.unions.of(results.stream().map(Templates::simplest).toList());
        return choices.stream()
                .flatMap(List::stream)
                .map(Alternative::core)
                .filter(Unresolved.class::isInstance)
                .findFirst()
                .<TsShape>map(unknown -> new Serialized(((Unresolved) unknown).derived(), all))
                .orElse(all);
    }

    private static TemplateShape text(String text) {
        return new TemplateShape(List.of(text), List.of());
    }

    private static TemplateShape piece(TsShape core) {
        if (core instanceof Literal literal) {
            return text(literal.text());
        } else if (core == Primitive.NULL || core == Primitive.UNDEFINED) {
            return text(core == Primitive.NULL ? "null" : "undefined");
        }
        return core instanceof TemplateShape template ? template : new TemplateShape(List.of("", ""), List.of(core));
    }

    private TemplateShape join(TemplateShape head, TemplateShape tail) {
        List<String> texts = new ArrayList<>(head.texts());
        String seam = texts.remove(texts.size() - 1) + tail.texts().get(0);
        texts.add(seam);
        texts.addAll(tail.texts().subList(1, tail.texts().size()));
        evaluator.budget.spend(texts.size() + seam.length() / CHARACTERS_PER_STEP);
        return new TemplateShape(texts, Lists.concat(head.holes(), tail.holes()));
    }

    private static TsShape simplest(TemplateShape template) {
        if (template.holes().isEmpty()) {
            return Literal.of(template.texts().get(0));
        }
        boolean anyString = template.texts().stream().allMatch(String::isEmpty)
                && template.holes().stream().allMatch(hole -> hole == Primitive.STRING);
        return anyString ? Primitive.STRING : template;
    }

    /**
     * Cuts a text into the pieces for a template's holes as the compiler does: a hole ends where the text after it
     * first occurs, and takes one character if another hole follows at once.
     */
    static @Nullable List<TsShape> split(TsShape subject, TemplateShape template) {
        if (subject instanceof Literal literal && literal.widened() == Primitive.STRING) {
            List<String> pieces = split(literal.text(), template);
            return pieces == null
                    ? null
                    : pieces.stream().<TsShape>map(Literal::of).toList();
        } else if (!(subject instanceof TemplateShape)) {
            return null;
        }
        TemplateShape source = (TemplateShape) subject;
        List<String> pieces = split(String.join(HOLE, source.texts()), template);
        if (pieces == null) {
            return null;
        }
        List<TsShape> shapes = new ArrayList<>();
        int used = 0;
        for (String piece : pieces) {
            List<String> texts = List.of(piece.split(HOLE, -1));
            int end = used + texts.size() - 1;
            if (end > source.holes().size()) {
                return null;
            }
            shapes.add(simplest(new TemplateShape(texts, source.holes().subList(used, end))));
            used = end;
        }
        return shapes;
    }

    private static @Nullable List<String> split(String text, TemplateShape template) {
        List<String> texts = template.texts();
        int at = texts.get(0).length();
        int end = text.length() - texts.get(texts.size() - 1).length();
        if (at > end || !text.startsWith(texts.get(0)) || !text.endsWith(texts.get(texts.size() - 1))) {
            return null;
        }
        List<String> pieces = new ArrayList<>();
        for (String delimiter : texts.subList(1, texts.size() - 1)) {
            int found = delimiter.isEmpty() ? at + 1 : text.indexOf(delimiter, at);
            if (found < 0 || found + delimiter.length() > end) {
                return null;
            }
            pieces.add(text.substring(at, found));
            at = found + delimiter.length();
        }
        pieces.add(text.substring(at, end));
        return pieces;
    }

    static boolean matches(TsShape subject, TemplateShape template) {
        List<TsShape> pieces = split(subject, template);
        return pieces != null
                && IntStream.range(0, pieces.size())
                        .allMatch(i -> fills(pieces.get(i), template.holes().get(i)));
    }

    private static boolean fills(TsShape piece, TsShape hole) {
        if (hole == Primitive.STRING || hole == Primitive.ANY) {
            return true;
        } else if (piece instanceof Literal literal) {
            String text = literal.text();
            return hole instanceof Cased cased
                    ? cased.casing().change(text).equals(text) && fills(piece, cased.strings())
                    : !text.isEmpty()
                            && (hole == Primitive.NUMBER ? NUMBER : INTEGER)
                                    .matcher(text)
                                    .matches();
        }
        TsShape own = piece instanceof TemplateShape template ? loneHole(template) : null;
        return own == Primitive.ANY || hole.equals(own);
    }

    /** The hole of a template that has nothing else. */
    static @Nullable TsShape loneHole(TemplateShape template) {
        return template.texts().equals(List.of("", "")) ? template.holes().get(0) : null;
    }

    /** What a piece of text gives for {@code infer N extends number}: the literal that it spells, or else the constraint. */
    TsShape spelledBy(TsShape piece, TsShape constraint) {
        if (!(piece instanceof Literal literal)) {
            TsShape hole = piece instanceof TemplateShape template ? loneHole(template) : null;
            return hole != null
                            && !(hole instanceof Cased)
                            && evaluator.isAssignable(hole, constraint).isYes()
                    ? hole
                    : constraint;
        }
        String text = literal.text();
        Optional<JsonNumber> number = JsonNumber.parse(text);
        for (Alternative choice : evaluator.unions.alternatives(constraint)) {
            if (choice.is(Primitive.NUMBER) && number.map(Operators::text).equals(Optional.of(text))) {
                return new Literal(number.orElseThrow());
            } else if (choice.is(Primitive.BIGINT)
                    && number.isPresent()
                    && INTEGER.matcher(text).matches()) {
                return new Literal(number.get(), Primitive.BIGINT, null);
            } else if (piece(choice.core()).texts().equals(List.of(text))) {
                return choice.written();
            }
        }
        return constraint;
    }

    /** The regular expression for a template's strings. */
    public String pattern(TemplateShape template, Span place) {
        if (loneHole(template) instanceof Cased cased && cased.strings() == Primitive.STRING) {
            return cased.casing().anchoredPattern();
        }
        String body = unanchored(template, place);
        boolean openStart = body.startsWith(ANY_TEXT);
        String started = openStart ? body.substring(ANY_TEXT.length()) : "^" + body;
        return started.endsWith(ANY_TEXT) ? started.substring(0, started.length() - ANY_TEXT.length()) : started + "$";
    }

    private String unanchored(TemplateShape template, Span place) {
        evaluator.budget.enter();
        StringBuilder pattern =
                new StringBuilder(Patterns.quote(template.texts().get(0)));
        for (int i = 0; i < template.holes().size(); i++) {
            List<String> choices = new ArrayList<>();
            for (Alternative choice :
                    evaluator.unions.alternatives(template.holes().get(i))) {
                choices.add(holePattern(choice.core(), place));
            }
            pattern.append(choices.size() == 1 ? choices.get(0) : "(?:" + String.join("|", choices) + ")");
            pattern.append(Patterns.quote(template.texts().get(i + 1)));
            evaluator.budget.spend(choices.size());
        }
        evaluator.budget.leave();
        return pattern.toString();
    }

    private String holePattern(TsShape hole, Span place) {
        if (hole == Primitive.NUMBER || hole == Primitive.BIGINT) {
            return hole == Primitive.NUMBER ? NUMBER_PATTERN : INTEGER_PATTERN;
        } else if (hole instanceof Cased cased) {
            return cased.strings() == Primitive.STRING ? cased.casing().pattern : holePattern(cased.strings(), place);
        } else if (hole instanceof Unresolved unknown) {
            evaluator.report(unknown, place);
        }
        TemplateShape piece = piece(hole);
        return piece.holes().isEmpty() || hole instanceof TemplateShape ? unanchored(piece, place) : ANY_TEXT;
    }
}
