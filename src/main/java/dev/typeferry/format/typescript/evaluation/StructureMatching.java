package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.ObjectShape.Index;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Cased;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.WideIntersection;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.text.Lists;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The part of {@link Inference} that walks the insides of a type: its places, members, signatures or text. */
final class StructureMatching {
    private final Evaluator evaluator;
    private final Inference inference;

    StructureMatching(Evaluator evaluator, Inference inference) {
        this.evaluator = evaluator;
        this.inference = inference;
    }

    void match(Alternative member, TsShape pattern, boolean inParameter) {
        TsShape subject = member.core();
        TupleShape list = Tuples.view(subject);
        TupleShape listPattern = Tuples.view(pattern);
        if (subject instanceof Unresolved || subject instanceof WideIntersection) {
            inference.cannotLookInto(
                    subject instanceof Unresolved unknown ? unknown : MemberLookup.TOO_MANY_COMBINATIONS);
        } else if (list != null && listPattern != null) {
            if (!member.brands().isEmpty() && Lists.any(listPattern.elements(), Element::isVariadic)) {
                inference.doubt("The rest of a list that has further members is not inferred.");
            }
            matchLists(list, listPattern, inParameter);
        } else if (pattern instanceof TemplateShape template) {
            // Only a plain literal or template is cut: neither a branded one nor Lowercase<string> is.
            boolean cuttable = member.brands().isEmpty()
                    && !(subject instanceof TemplateShape own && Templates.loneHole(own) instanceof Cased);
            matchText(cuttable ? subject : Primitive.STRING, template);
        } else if (subject instanceof BuiltIn actual
                && pattern instanceof BuiltIn wanted
                && actual.name().equals(wanted.name())) {
            inference.match(actual.arguments(), wanted.arguments(), inParameter);
        } else if (pattern instanceof ObjectShape mapped && mapped.modelFor != null) {
            TsShape model = mapped.modelFor.apply(member);
            inference.match(
                    model, model instanceof Placeholder ? Placeholder.COMPUTED : mapped.origin.get(0), inParameter);
        } else if (!(subject instanceof TemplateShape) && (listPattern == null || subject instanceof ObjectShape)) {
            ObjectShape own = evaluator.members.of(member);
            ObjectShape wanted = evaluator.members.of(Alternative.of(pattern));
            if (own != null && wanted != null && evaluator.ids.of(pattern).isPattern) {
                if (Assignability.widened(subject) != null
                        && Lists.any(member.brands(), brand -> brand.index(Primitive.NUMBER) != null)) {
                    inference.doubt("A type is not inferred from an intersection of a primitive and a list.");
                }
                matchMembers(own, wanted, inParameter);
                matchSignatures(own, wanted, inParameter);
            }
        }
    }

    private void matchText(TsShape subject, TemplateShape template) {
        List<TsShape> pieces = Templates.split(subject, template);
        boolean onlyHoles = Lists.all(template.texts(), String::isEmpty);
        for (int i = 0; i < template.holes().size() && (pieces != null || onlyHoles); i++) {
            // Holes that nothing fills are never, so that the template does not turn into one that any string fits.
            TsShape hole = template.holes().get(i);
            inference.match(pieces == null ? Primitive.NEVER : pieces.get(i), hole, false);
            Candidates found = hole instanceof Placeholder placeholder ? inference.candidatesOf(placeholder) : null;
            if (found != null) {
                found.isCutFromText = true;
            }
        }
    }

    private void matchMembers(ObjectShape subject, ObjectShape pattern, boolean inParameter) {
        subject.gaps.forEach(inference::cannotLookInto);
        if (Lists.any(
                List.copyOf(pattern.fields.values()),
                wanted -> !wanted.optional() && evaluator.members.field(subject, wanted.name()) == null)) {
            return;
        }
        for (Field wanted : pattern.fields.values()) {
            Field field = evaluator.members.field(subject, wanted.name());
            if (field != null && evaluator.ids.of(wanted.type().get()).isPattern) {
                inference.match(evaluator.members.typeOf(field), evaluator.members.typeOf(wanted), inParameter);
            }
        }
        if (subject.mappedKeys != null
                && pattern.mappedKeys != null
                && !pattern.fields.isEmpty()
                && !pattern.indexes.isEmpty()) {
            inference.doubt("A type is not inferred from both the members and the index signature of a mapped type.");
        }
        for (Index index : pattern.indexes) {
            TsShape keys = index.key() instanceof Placeholder ? evaluator.members.keysOf(subject) : null;
            if (keys != null) {
                if (Library.holds(subject.span.source())) {
                    inference.doubt("The keys of a built-in type are not inferred.");
                }
                inference.match(keys, index.key(), inParameter);
            }
            TsShape values = evaluator.members.valuesUnder(subject, keys == null ? index.key() : null);
            if (values != null) {
                inference.match(values, index.type().get(), inParameter);
            }
        }
    }

    /** Overloads are paired from the last, so one signature infers from the last of several. */
    private void matchSignatures(ObjectShape subject, ObjectShape pattern, boolean inParameter) {
        for (boolean constructing : List.of(false, true)) {
            List<FunctionShape> own = FunctionShape.signaturesOf(subject, constructing);
            List<FunctionShape> wanted = FunctionShape.signaturesOf(pattern, constructing);
            for (int i = 0; i < wanted.size() && !own.isEmpty(); i++) {
                matchSignature(own.get(Math.max(0, own.size() - wanted.size() + i)), wanted.get(i), inParameter);
            }
            if (own.size() > 1 && !wanted.isEmpty() && subject.hasArbitraryOrder) {
                evaluator.reportOrderAssumed();
            }
        }
    }

    private void matchSignature(FunctionShape subject, FunctionShape pattern, boolean inParameter) {
        boolean flipped = !inParameter && !pattern.is(Modifier.METHOD);
        matchParts(subject::receiver, pattern.receiver(), flipped);
        matchParts(subject.parameters()::get, pattern.parameters().get(), flipped);
        matchParts(subject::guarded, pattern.guarded(), inParameter);
        matchParts(subject.result()::get, pattern.result().get(), inParameter);
    }

    private void matchParts(Supplier<@Nullable TsShape> subject, @Nullable TsShape pattern, boolean inParameter) {
        TsShape part = pattern != null && evaluator.ids.of(pattern).isPattern ? subject.get() : null;
        if (part != null && pattern != null) {
            boolean allParameters = pattern instanceof TupleShape list
                    && list.elements().size() == 1
                    && list.elements().get(0).isVariadic();
            inference.match(
                    part,
                    allParameters ? ((TupleShape) pattern).elements().get(0).type() : pattern,
                    inParameter);
        }
    }

    /** Matches the places before the pattern's rest from the front, those after it from the back, and then the rest. */
    private void matchLists(TupleShape list, TupleShape pattern, boolean inParameter) {
        Tuples tuples = evaluator.tuples;
        List<Element> elements = list.elements();
        List<Element> wanted = pattern.elements();
        int leading = pattern.fixedCount();
        // A rest fills the pattern's leading places only if no place follows it.
        boolean stopsAtRest = list.fixedCount() < leading && elements.size() > list.fixedCount() + 1;
        int matched = stopsAtRest ? list.fixedCount() : leading;
        for (int i = 0; i < matched && !Tuples.placesAt(list, i).isEmpty(); i++) {
            inference.match(tuples.itemType(Tuples.placesAt(list, i)), tuples.typeOf(wanted.get(i)), inParameter);
        }
        if (!pattern.hasRest()
                || (stopsAtRest && wanted.size() == leading + 1)
                || (!list.hasRest() && elements.size() < leading)) {
            return;
        } else if (wanted.stream().filter(Element::rest).count() > 1) {
            inference.doubt("A tuple is not matched against a pattern with two rests.");
        }
        int from = Math.min(leading, list.fixedCount());
        int to = elements.size();
        for (int i = wanted.size() - 1;
                i > leading && to > from && !elements.get(to - 1).rest();
                i--) {
            inference.match(elements.get(--to).type(), wanted.get(i).type(), inParameter);
        }
        List<Element> middle = elements.subList(from, to);
        Element rest = wanted.get(leading);
        if (rest.isVariadic() || !middle.isEmpty() || wanted.size() == 1) {
            inference.match(
                    rest.isVariadic() ? Tuples.of(middle, false) : tuples.itemType(middle), rest.type(), inParameter);
        }
    }
}
