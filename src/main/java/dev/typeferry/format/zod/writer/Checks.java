package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.tree.JsonKind;
import java.util.EnumSet;
import java.util.Set;

/** Builds the arguments of {@code .check()}, and keeps track of the helpers that they call. */
final class Checks {
    private final Schemas schemas;
    private Set<Helper> used = EnumSet.noneOf(Helper.class);

    Checks(Schemas schemas) {
        this.schemas = schemas;
    }

    Js call(Helper helper, Js... arguments) {
        used.add(helper);
        return Js.call(helper.function(), arguments);
    }

    /** The helpers that were called since this was last asked. */
    Set<Helper> takeHelpers() {
        Set<Helper> taken = used;
        used = EnumSet.noneOf(Helper.class);
        return taken;
    }

    /** A check that a value of one of these kinds fits a type. */
    Js of(Type type, KindSet given) {
        if (!(type instanceof Rule rule)) {
            return call(Helper.ALSO, code(type, given));
        }
        return rule.accept(new Rule.RuleVisitor<>() {
            @Override
            public Js not(Rule.Not not) {
                return call(Helper.NOT, code(not.type(), given));
            }

            @Override
            public Js conditional(Rule.Conditional conditional) {
                Js condition = code(conditional.condition(), given);
                Js then = conditional.then() == null ? ZodSchema.UNKNOWN.code() : code(conditional.then(), given);
                return conditional.otherwise() == null
                        ? call(Helper.WHEN, condition, then)
                        : call(Helper.WHEN, condition, then, code(conditional.otherwise(), given));
            }

            @Override
            public Js dependent(Rule.Dependent dependent) {
                return call(
                        Helper.WHEN_PRESENT,
                        JsLiterals.string(dependent.property()),
                        code(dependent.then(), KindSet.of(JsonKind.OBJECT)));
            }

            @Override
            public Js contains(Rule.Contains contains) {
                Js item = code(contains.item(), KindSet.ALL);
                Js min = JsLiterals.number(contains.min());
                if (contains.max() != null) {
                    return call(Helper.CONTAINS, item, min, JsLiterals.number(contains.max()));
                }
                return contains.min() == 1 ? call(Helper.CONTAINS, item) : call(Helper.CONTAINS, item, min);
            }

            @Override
            public Js propertyNames(Rule.PropertyNames names) {
                return call(Helper.PROPERTY_NAMES, code(names.names(), KindSet.of(JsonKind.STRING)));
            }
        });
    }

    private Js code(Type type, KindSet given) {
        return schemas.of(type, given).described();
    }
}
