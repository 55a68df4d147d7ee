package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.IntersectionShape;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ShapeIds;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.FunctionShape;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.parser.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what the placeholders of one pattern stand for, by walking it alongside a type. */
final class Inference {
    /** How far two recursive types are walked alongside each other. */
    private static final int DEEPEST_MATCH = 16;

    private record Pair(ShapeIds.Id subject, ShapeIds.Id pattern, boolean inParameter) {}

    private final Evaluator evaluator;
    private final Map<Placeholder, List<TsShape>> lowerBounds = new HashMap<>();
    private final Map<Placeholder, List<TsShape>> upperBounds = new HashMap<>();
    private final Set<Placeholder> cutFromText = new HashSet<>();
    private final Set<Pair> matched = new HashSet<>();
    private int depth;

    Inference(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** What a placeholder stands for: its constraint if nothing was found, and null if what was found breaks it. */
    @Nullable
    TsShape result(Placeholder placeholder, TsShape constraint) {
        List<TsShape> lower = lowerBounds.get(placeholder);
        List<TsShape> upper = upperBounds.get(placeholder);
        if (lower == null && upper == null) {
            return constraint;
        }
        TsShape found = lower != null
                ? evaluator.unions.of(lower)
                : evaluator.intersections.of(Objects.requireNonNull(upper), placeholder.span());
        if (new Assignability(evaluator).holds(found, constraint)) {
            return found;
        }
        // In `${infer N extends number}` the text is read as the literal that it spells.
        return cutFromText.contains(placeholder) && found instanceof Literal text
                ? JsonParser.tryParse(text.text())
                        .filter(value -> value instanceof JsonNumber || value instanceof JsonBoolean)
                        .map(Literal::new)
                        .filter(literal -> new Assignability(evaluator).holds(literal, constraint))
                        .orElse(null)
                : null;
    }

    /** Matches a type to a pattern. Within parameters, several finds are intersected and not united. */
    void match(TsShape subject, TsShape pattern, boolean inParameter) {
        ShapeIds ids = evaluator.ids;
        if (pattern instanceof Placeholder placeholder) {
            (inParameter ? upperBounds : lowerBounds)
                    .computeIfAbsent(placeholder, unused -> new ArrayList<>())
                    .add(subject);
        } else if (ids.of(pattern).isPattern
                && depth < DEEPEST_MATCH
                && matched.add(new Pair(ids.of(subject), ids.of(pattern), inParameter))) {
            evaluator.budget.spend(1);
            depth++;
            matchComposite(subject, pattern, inParameter);
            depth--;
        }
    }

    private void matchComposite(TsShape subject, TsShape pattern, boolean inParameter) {
        if (pattern instanceof IntersectionShape intersection) {
            intersection.parts.forEach(part -> match(subject, part, inParameter));
            return;
        }
        Named instance = pattern instanceof Named generic ? instanceOf(generic.symbol, subject) : null;
        if (instance != null) {
            for (int i = 0; i < instance.arguments.size(); i++) {
                match(instance.arguments.get(i), ((Named) pattern).arguments.get(i), inParameter);
            }
            return;
        }
        List<Alternative> patterns = evaluator.unions.alternatives(pattern);
        for (Alternative member : evaluator.unions.alternatives(subject)) {
            if (patterns.size() == 1 || !fitsFixedAlternative(member, patterns)) {
                patterns.forEach(each -> matchCore(member, each.core(), inParameter));
            }
        }
    }

    /** The instance of a generic that a type is, or is an alias or a direct subtype of. */
    private static @Nullable Named instanceOf(Symbol generic, TsShape subject) {
        TsShape current = subject;
        for (int hops = 0; hops < DEEPEST_MATCH && current instanceof Named named; hops++) {
            if (named.symbol.equals(generic)) {
                return named;
            }
            TsShape body = named.body.get();
            current = named.bases.size() == 1 ? named.bases.get(0) : body;
        }
        return null;
    }

    private boolean fitsFixedAlternative(Alternative member, List<Alternative> patterns) {
        return patterns.stream()
                .anyMatch(each -> !evaluator.ids.of(each.written()).isPattern
                        && new Assignability(evaluator).holds(member.written(), each.written()));
    }

    private void matchCore(Alternative member, TsShape pattern, boolean inParameter) {
        TsShape subject = member.core();
        TupleShape list = Tuples.view(subject);
        TupleShape listPattern = Tuples.view(pattern);
        FunctionShape function = FunctionShape.of(subject);
        FunctionShape functionPattern = FunctionShape.of(pattern);
        if (pattern instanceof Placeholder) {
            match(member.written(), pattern, inParameter);
        } else if (list != null && listPattern != null) {
            matchLists(list, listPattern, inParameter);
        } else if (function != null && functionPattern != null) {
            match(function.parameters().get(), functionPattern.parameters().get(), !inParameter);
            match(function.result().get(), functionPattern.result().get(), inParameter);
        } else if (pattern instanceof ObjectShape object) {
            matchMembers(subject, object, inParameter);
        } else if (subject instanceof Literal text && pattern instanceof TemplateShape template) {
            matchText(text.text(), template);
        } else if (subject instanceof BuiltIn actual && pattern instanceof BuiltIn wanted) {
            match(actual.arguments(), wanted.arguments(), inParameter);
        }
    }

    private void matchText(String text, TemplateShape template) {
        List<String> pieces = Templates.split(text, template);
        for (int i = 0; pieces != null && i < pieces.size(); i++) {
            if (template.holes().get(i) instanceof Placeholder placeholder) {
                cutFromText.add(placeholder);
                match(Literal.of(pieces.get(i)), placeholder, false);
            }
        }
    }

    private void matchMembers(TsShape subject, ObjectShape pattern, boolean inParameter) {
        for (ObjectShape.Field field : pattern.fields.values()) {
            TsShape type = evaluator.members.find(subject, field.key());
            if (type != null) {
                match(
                        field.optional() ? evaluator.unions.withoutUndefined(type) : type,
                        field.type().get(),
                        inParameter);
            }
        }
        if (subject instanceof ObjectShape object) {
            for (ObjectShape.Index index : pattern.indexes) {
                List<TsShape> values = new ArrayList<>();
                object.fields.values().forEach(field -> values.add(field.type().get()));
                object.indexes.forEach(own -> values.add(own.type().get()));
                match(evaluator.unions.of(values), index.type().get(), inParameter);
                boolean anyString = object.index(Primitive.STRING) != null;
                match(anyString ? Primitive.STRING : evaluator.members.keysOf(object), index.key(), inParameter);
            }
        }
    }

    /** Matches the places before the pattern's rest from the front, those after it from the back, and then the rest. */
    private void matchLists(TupleShape list, TupleShape pattern, boolean inParameter) {
        List<Element> elements = list.elements();
        List<Element> wanted = pattern.elements();
        int leading = pattern.fixedCount();
        for (int i = 0; i < leading; i++) {
            for (Element place : Tuples.placesAt(list, i)) {
                match(place.type(), wanted.get(i).type(), inParameter);
            }
        }
        if (!pattern.hasRest()) {
            return;
        }
        int from = Math.min(leading, list.fixedCount());
        int to = elements.size();
        for (int i = wanted.size() - 1;
                i > leading && to > from && !elements.get(to - 1).rest();
                i--) {
            match(elements.get(--to).type(), wanted.get(i).type(), inParameter);
        }
        List<Element> middle = elements.subList(from, to);
        Element rest = wanted.get(leading);
        match(
                rest.isVariadic() ? Tuples.of(middle, false) : evaluator.tuples.itemType(middle),
                rest.type(),
                inParameter);
    }
}
