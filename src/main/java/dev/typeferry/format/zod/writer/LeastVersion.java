package dev.typeferry.format.zod.writer;

import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the first version of Zod from which on a module loads and gives the right verdicts. */
final class LeastVersion {

    /** What a module may rely on, in the order of the versions. */
    private enum Need {
        ZOD_4("4.0", ""),
        TUPLE("4.1", ": before, a tuple may fail on optional or lazy items"),
        RECORD("4.1", ": before, a record refuses the key \"constructor\""),
        LOOSE_RECORD("4.2", ", for z.looseRecord"),
        XOR("4.2", ", for z.xor"),
        REQUIRED_UNKNOWN("4.4", ": before, a required z.unknown() may be absent"),
        REQUIRED_DEFAULT("4.4", ": before, .required() lets a member with a default be absent"),
        STRICT_UNDER_AND("4.5", ": before, .and() may let a key through that a strict object inside it refuses"),
        CODE_POINTS("4.5", ": before, an emoji counts twice in the length of a string");

        final String sentence;

        Need(String version, String reason) {
            this.sentence = "Needs Zod " + version + " or later" + reason + ".";
        }
    }

    private static final Set<String> CLOSING = Set.of("z.strictObject", "strict", "z.partialRecord");
    private static final Set<String> DEFAULTS = Set.of("default", "prefault");
    private static final Set<String> NUMBERS = Set.of("z.number()", "z.int()");

    private final EnumSet<Need> needs = EnumSet.of(Need.ZOD_4);
    private final Set<String> calls = new HashSet<>();

    /** The definitions whose constants take {@code undefined} without saying so. */
    private final Set<String> unknowns = new HashSet<>();

    private LeastVersion() {}

    /** The sentence for the header of a module. */
    static String of(List<SchemaDeclaration> declarations) {
        LeastVersion least = new LeastVersion();
        // A lazy reference is to a later declaration, which only the second round knows.
        for (SchemaDeclaration declaration : Lists.concat(declarations, declarations)) {
            if (least.takesUndefined(declaration.schema().code())) {
                least.unknowns.add(declaration.definition().name());
            }
        }
        declarations.forEach(declaration -> least.visit(declaration.schema().code()));
        if (least.calls.contains("required") && !Collections.disjoint(least.calls, DEFAULTS)) {
            least.needs.add(Need.REQUIRED_DEFAULT);
        }
        if (least.calls.contains("and") && !Collections.disjoint(least.calls, CLOSING)) {
            least.needs.add(Need.STRICT_UNDER_AND);
        }
        return Collections.max(least.needs).sentence;
    }

    private void visit(Js code) {
        if (code instanceof Js.Call call) {
            calls.add(call.name());
            Optional.ofNullable(needOf(call)).ifPresent(needs::add);
            Stream.concat(Stream.ofNullable(call.target()), call.arguments().stream())
                    .forEach(this::visit);
        } else if (code instanceof Js.Brackets brackets) {
            brackets.items().forEach(this::visit);
        } else if (code instanceof Js.Entry entry) {
            if (takesUndefined(entry.value())) {
                needs.add(Need.REQUIRED_UNKNOWN);
            }
            visit(entry.value());
        }
    }

    private @Nullable Need needOf(Js.Call call) {
        return switch (call.name()) {
            case "z.record", "z.partialRecord" -> Need.RECORD;
            case "z.looseRecord" -> Need.LOOSE_RECORD;
            case "z.xor" -> Need.XOR;

            case "z.tuple" -> holdsUnknown(call.arguments().get(0)) ? Need.REQUIRED_UNKNOWN : Need.TUPLE;
            case "min", "max" -> countsCharacters(call) ? Need.CODE_POINTS : null;
            default -> null;
        };
    }

    /** Whether a string is empty does not depend on how it is counted. */
    private static boolean countsCharacters(Js.Call bound) {
        Js start = bound;
        while (start instanceof Js.Call call && call.target() != null) {
            start = call.target();
        }
        Js limit = bound.arguments().get(0);
        return start instanceof Js.Text factory
                && !NUMBERS.contains(factory.text())
                && !limit.equals(Js.text("0"))
                && !(limit.equals(Js.text("1")) && bound.name().equals("min"));
    }

    private boolean takesUndefined(Js code) {
        if (code instanceof Js.Call call) {
            Js target = call.target();
            return switch (call.name()) {
                case "z.union", "z.xor" -> holdsUnknown(call.arguments().get(0));
                case "pipe" -> takesUndefined(call.arguments().get(0));
                case "optional", "nullish", "default", "prefault" -> false;
                default -> target != null && takesUndefined(target);
            };
        } else if (code instanceof Js.Brackets) {
            return false;
        }
        List<String> names = new ArrayList<>(1);
        SchemaConstants.findReferences(code, (name, withType) -> names.add(name));
        return code.equals(ZodSchema.UNKNOWN.code()) || Lists.any(names, unknowns::contains);
    }

    private boolean holdsUnknown(Js list) {
        return list instanceof Js.Brackets schemas && Lists.any(schemas.items(), this::takesUndefined);
    }
}
