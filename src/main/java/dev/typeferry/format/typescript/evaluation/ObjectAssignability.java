package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.ObjectShape.Index;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.format.typescript.shape.Verdict;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of {@link Assignability} that compares members and index signatures. */
final class ObjectAssignability {
    private final Evaluator evaluator;
    private final Assignability types;
    private final Assumptions assumptions = new Assumptions();

    ObjectAssignability(Evaluator evaluator, Assignability types) {
        this.evaluator = evaluator;
        this.types = types;
    }

    /** The target is an object, a list, a function or a built-in class. */
    Verdict fits(Alternative source, Alternative target) {
        ObjectShape own = evaluator.members.of(source);
        ObjectShape wanted = evaluator.members.of(Alternative.of(target.core()));
        if (own == null || wanted == null) {
            return Verdict.NO;
        }
        return (target.brands().isEmpty() ? sharesMemberIfWeak(own, wanted) : Verdict.YES)
                .and(() -> assumptions.compare(own, wanted, () -> hasMembersOf(source, wanted)));
    }

    /** A type whose members are all optional is weak: only what has one of them, or has none at all, fits it. */
    private static Verdict sharesMemberIfWeak(ObjectShape source, ObjectShape target) {
        boolean weak = !target.fields.isEmpty()
                && target.indexes.isEmpty()
                && target.signatures.isEmpty()
                && target.fields.values().stream().allMatch(Field::optional);
        boolean memberless = source.fields.isEmpty() && source.signatures.isEmpty();
        return Verdict.of(!weak || memberless || target.fields.keySet().stream().anyMatch(source.fields::containsKey))
                .or(source::hasFurtherMembers)
                .or(target::hasFurtherMembers);
    }

    Verdict hasMembersOf(Alternative source, ObjectShape target) {
        ObjectShape own = evaluator.members.of(source);
        if (own == null) {
            return Verdict.NO;
        }
        evaluator.budget.spend(1 + target.fields.size() / 4);
        // A member that is missing is found without evaluating any type.
        return Verdict.all(target.fields.values(), wanted -> isPresent(own, wanted))
                .and(() -> Verdict.all(
                        target.fields.values(),
                        wanted -> fitsField(evaluator.members.field(own, wanted.name()), wanted)))
                .and(() -> new SignatureAssignability(evaluator, types).fits(own, target))
                .and(() -> Verdict.all(target.indexes, index -> fitsIndex(source, own, index, target)))
                .and(() -> target.gaps.isEmpty()
                                || (own.gaps.containsAll(target.gaps)
                                        && Lists.all(List.copyOf(target.gaps), Unresolved::definite))
                        ? Verdict.YES
                        : target.hasFurtherMembers());
    }

    private Verdict isPresent(ObjectShape source, Field wanted) {
        Field field = evaluator.members.field(source, wanted.name());
        if (field == null) {
            return source.gaps.isEmpty() ? Verdict.of(wanted.optional()) : source.hasFurtherMembers();
        }
        boolean nominal = field.is(Modifier.PRIVATE) || wanted.is(Modifier.PRIVATE);
        return Verdict.of((wanted.optional() || !field.optional())
                && (!nominal || field.span().equals(wanted.span())));
    }

    private Verdict fitsField(@Nullable Field field, Field wanted) {
        return field == null || wanted.is(Modifier.UNDECIDED) || Identity.same(field.type(), wanted.type())
                ? Verdict.YES
                : types.check(evaluator.members.typeOf(field), evaluator.members.typeOf(wanted));
    }

    private Verdict fitsIndex(Alternative source, ObjectShape own, Index wanted, ObjectShape target) {
        TsShape type = wanted.type().get();
        Primitive primitive = Assignability.widened(source.core());
        if ((primitive == null || primitive == Primitive.OBJECT)
                && target.index(Primitive.STRING) != null
                && evaluator.unions.core(type) == Primitive.ANY) {
            return Verdict.YES;
        }
        TsShape declared = evaluator.members.indexedType(own, wanted.key());
        if (declared != null) {
            return types.check(declared, type);
        } else if (own.isInterface || !own.signatures.isEmpty() || !own.gaps.isEmpty()) {
            return own.hasFurtherMembers();
        }
        return Verdict.all(
                        own.fields.values(),
                        field -> evaluator.members.covers(wanted.key(), field.key())
                                ? types.check(presentType(field, wanted), type)
                                : Verdict.YES)
                .and(() -> Verdict.all(
                        own.indexes,
                        index -> evaluator.members.covers(wanted.key(), index.key())
                                ? types.check(index.type().get(), type)
                                : Verdict.YES));
    }

    /** Against a string index, an optional member counts without its undefined, unless that is all it has. */
    private TsShape presentType(Field field, Index index) {
        TsShape type = evaluator.members.typeOf(field);
        return field.optional() && index.key() != Primitive.NUMBER && evaluator.unions.core(type) != Primitive.UNDEFINED
                ? evaluator.unions.withoutUndefined(type)
                : type;
    }
}
