package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Member.PropertyMember;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ArrayNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeywordNode;
import dev.typeferry.format.javascript.syntax.TypeNode.UnionNode;
import dev.typeferry.format.typescript.jsdoc.Constrainer;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.List;

/**
 * Warns of a constraint tag on a member whose type has no values of its kind, such as {@code @maxLength} on a list. It goes
 * by the type as it is written, since a tag may rightly be idle on one instance of a generic or mapped type.
 */
final class IdleTags {
    private IdleTags() {}

    static void report(List<ConstraintTag> tags, PropertyMember member, Job job) {
        TypeNode type = member.type();
        for (ConstraintTag tag : tags) {
            if (type != null && !tag.limitsNothing() && !mayApply(tag, type)) {
                boolean meantForItems = type instanceof ArrayNode list && mayApply(tag, list.element());
                job.report(
                        Constrainer.TAG_HAS_NO_EFFECT,
                        member.span(),
                        tag.name() + " does not apply to values of this type, so it is left out.",
                        meantForItems
                                ? "For the items, write @items." + tag.name().substring(1) + "."
                                : null);
            }
        }
    }

    private static boolean mayApply(ConstraintTag tag, TypeNode type) {
        if (type instanceof UnionNode union) {
            return Lists.any(union.members(), member -> mayApply(tag, member));
        } else if (type instanceof KeywordNode word) {
            return switch (Primitive.of(word)) {
                case STRING -> tag.appliesTo(JsonKind.STRING);
                case NUMBER -> tag.appliesTo(JsonKind.NUMBER);
                case BOOLEAN -> tag.appliesTo(JsonKind.BOOLEAN);
                case NULL, UNDEFINED -> false;
                default -> true;
            };
        }
        return !(type instanceof ArrayNode) || tag.appliesTo(JsonKind.ARRAY);
    }
}
