package dev.typeferry.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Parses a pattern that {@link UnicodeMode} has checked, by recursive descent. */
final class RegexParser extends PatternCursor {
    private static final Pattern QUANTIFIER = Pattern.compile("([*+?]|\\{(\\d++)(,(\\d++)?)?})(\\?)?");
    private static final Pattern LOOK_AROUND = Pattern.compile("\\?(<)?([=!])");
    private static final Pattern GROUP_NAME = Pattern.compile("\\?<([^>]++)>");
    private static final Pattern BACKREFERENCE = Pattern.compile("\\\\(?:([1-9]\\d*+)|k<([^>]++)>)");
    private static final Pattern NAMED_SET = Pattern.compile("\\\\([dDwWsS]|[pP](?=\\{))(?:(?<=[pP])\\{([\\w=]++)})?");
    private static final Pattern CONTROL = Pattern.compile("c([A-Za-z])");

    private final int maxDepth;
    private final List<Integer> groups = new ArrayList<>();
    private final Map<String, Integer> groupsByName = new HashMap<>();
    private final Set<Integer> edges = new HashSet<>();
    private int registers;

    RegexParser(String pattern, int maxDepth) {
        super(pattern);
        this.maxDepth = maxDepth;
    }

    Regex parse() {
        Term whole = alternatives(0);
        return new Regex(whole, edges, registers);
    }

    private Term alternatives(int depth) {
        if (depth > maxDepth) {
            throw malformed("its groups nest deeper than " + maxDepth + " levels");
        }
        List<Term> alternatives = new ArrayList<>();
        do {
            List<Term> terms = new ArrayList<>();
            while (at < pattern.length() && pattern.charAt(at) != '|' && pattern.charAt(at) != ')') {
                terms.add(quantified(depth));
            }
            alternatives.add(new Term.Sequence(terms));
        } while (skip("|"));
        return new Term.Choice(alternatives);
    }

    private Term quantified(int depth) {
        int groupsBefore = groups.size();
        Term atom = atom(depth);
        if (!skip(QUANTIFIER)) {
            return atom;
        }
        String sign = token.group(1);
        int min = sign.equals("+") ? 1 : 0;
        int max = sign.equals("?") ? 1 : Repetition.UNBOUNDED;
        if (token.group(2) != null) { // {2}, {2,} or {2,5}
            min = count(token.group(2));
            max = token.group(3) == null ? min : token.group(4) == null ? max : count(token.group(4));
        }
        List<Integer> inside = List.copyOf(groups.subList(groupsBefore, groups.size()));
        return new Repetition(atom, min, max, token.group(5) == null, newRegisterPair(), inside);
    }

    private static int count(String digits) {
        return (int) Double.parseDouble(digits);
    }

    private Term atom(int depth) {
        if (skip("(")) {
            Term group = group(depth + 1);
            skip(")");
            return group;
        } else if (skip("^")) {
            return new Term.Anchor(true);
        } else if (skip("$")) {
            return new Term.Anchor(false);
        } else if (skip("\\b")) {
            return Term.assertion(RegexParser::isAtWordEdge);
        } else if (skip("\\B")) {
            return Term.assertion(matcher -> !isAtWordEdge(matcher));
        } else if (skip(BACKREFERENCE)) {
            String name = token.group(token.group(1) != null ? 1 : 2);
            return Term.backreference(() -> Objects.requireNonNull(groupsByName.get(name)));
        }
        return new Term.Single(characterSet());
    }

    private static boolean isAtWordEdge(Backtracker matcher) {
        return CharacterSets.WORD.test(matcher.peek(true)) != CharacterSets.WORD.test(matcher.peek(false));
    }

    private Term group(int depth) {
        if (skip("?:")) {
            return alternatives(depth);
        }
        if (skip(LOOK_AROUND)) {
            boolean behind = token.group(1) != null;
            boolean negated = token.group(2).equals("!");
            return Term.lookAround(alternatives(depth), behind, negated);
        }
        int register = newRegisterPair();
        groups.add(register);
        groupsByName.put(Integer.toString(groups.size()), register);
        if (skip(GROUP_NAME)) {
            groupsByName.put(token.group(1), register);
        }
        return new Term.Capture(alternatives(depth), register);
    }

    private IntPredicate characterSet() {
        if (skip(".")) {
            return CharacterSets.LINE_END.negate();
        }
        if (skip("[")) {
            return skip("^") ? characterClass().negate() : characterClass();
        }
        return skip(NAMED_SET) ? namedSet() : CharacterSets.only(character());
    }

    private IntPredicate characterClass() {
        List<IntPredicate> sets = new ArrayList<>();
        while (!skip("]")) {
            sets.add(skip(NAMED_SET) ? namedSet() : rangeOrCharacter());
        }
        return CharacterSets.union(sets);
    }

    private IntPredicate rangeOrCharacter() {
        int first = character();
        if (pattern.startsWith("-]", at) || !skip("-")) {
            return CharacterSets.only(first);
        }
        return CharacterSets.range(first, character());
    }

    private IntPredicate namedSet() {
        char letter = token.group(1).charAt(0);
        IntPredicate set = switch (Character.toLowerCase(letter)) {
            case 'd' -> CharacterSets.DIGIT;
            case 'w' -> CharacterSets.WORD;
            case 's' -> CharacterSets.SPACE;
            default -> unicodeProperty(token.group(2));
        };
        return Character.isUpperCase(letter) ? set.negate() : set;
    }

    private IntPredicate unicodeProperty(String name) {
        Arrays.stream(UnicodeProperties.edgesOf(name)).forEach(edges::add);
        return UnicodeProperties.named(name);
    }

    private int character() {
        int character = literalOrEscape();
        edges.add(character);
        edges.add(character + 1);
        return character;
    }

    private int literalOrEscape() {
        if (!skip("\\")) {
            return next();
        } else if (skip(UnicodeMode.CODE)) {
            return UnicodeMode.codePoint(token);
        } else if (skip(CONTROL)) {
            return token.group(1).charAt(0) % 32;
        }
        int escaped = next();
        int control = "0btnvfr".indexOf(escaped);
        return control < 0 ? escaped : "\0\b\t\n\013\f\r".charAt(control);
    }

    private int newRegisterPair() {
        registers += 2;
        return registers - 2;
    }
}
