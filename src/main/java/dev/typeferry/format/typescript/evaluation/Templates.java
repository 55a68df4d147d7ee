package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.Unresolved;
import dev.typeferry.model.Patterns;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;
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
    private static final Pattern NUMBER = Pattern.compile(NUMBER_PATTERN);
    private static final Pattern INTEGER = Pattern.compile(INTEGER_PATTERN);

    private final Evaluator evaluator;

    Templates(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    TsShape of(List<String> texts, List<TsShape> holes) {
        List<List<Alternative>> choices =
                holes.stream().map(evaluator.unions::alternatives).toList();
        if (choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MOST_COMBINATIONS) {
            return new TemplateShape(texts, holes);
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
        return evaluator.unions.of(results.stream().map(Templates::simplest).toList());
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
    static @Nullable List<String> split(String text, TemplateShape template) {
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

    boolean matches(String text, TemplateShape template) {
        List<String> pieces = split(text, template);
        return pieces != null
                && IntStream.range(0, pieces.size())
                        .allMatch(i -> evaluator
                                .unions
                                .alternatives(template.holes().get(i))
                                .stream()
                                .anyMatch(choice -> fills(pieces.get(i), choice.core())));
    }

    private boolean fills(String text, TsShape hole) {
        if (hole == Primitive.NUMBER || hole == Primitive.BIGINT) {
            return (hole == Primitive.NUMBER ? NUMBER : INTEGER).matcher(text).matches();
        } else if (hole instanceof TemplateShape template) {
            return matches(text, template);
        }
        TemplateShape fixed = piece(hole);
        return !fixed.holes().isEmpty() || fixed.texts().get(0).equals(text);
    }

    /** The regular expression for a template's strings. */
    public String pattern(TemplateShape template, Span place) {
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
        } else if (hole instanceof Unresolved unknown) {
            evaluator.report(unknown, place);
        }
        TemplateShape piece = piece(hole);
        return piece.holes().isEmpty() || hole instanceof TemplateShape ? unanchored(piece, place) : ANY_TEXT;
    }
}
