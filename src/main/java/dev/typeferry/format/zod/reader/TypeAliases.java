package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Scope;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.javascript.syntax.Statement.AliasDeclaration;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeofNode;
import dev.typeferry.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds declarations such as {@code type Seat = z.infer<typeof seatSchema>}, which give schemas their best names. */
final class TypeAliases {
    private static final Set<String> NAMING = Set.of("infer", "Infer", "TypeOf");

    /** An alias. One of {@code z.input} or {@code z.output} does not name the schema, which often has both. */
    record Alias(Resolution.Found constant, String helper, Statement.Heading heading) {
        boolean isNaming() {
            return NAMING.contains(helper);
        }
    }

    private final Program program;
    private final Set<Source> searched = new HashSet<>();
    private final Map<Resolution.Found, List<Alias>> byConstant = new HashMap<>();

    TypeAliases(Program program) {
        this.program = program;
    }

    @Nullable
    String nameOf(Resolution.Found constant) {
        return of(constant).stream()
                .filter(Alias::isNaming)
                .map(alias -> alias.heading().name())
                .findFirst()
                .orElse(null);
    }

    List<Alias> of(Resolution.Found constant) {
        search(constant.symbol().source());
        return byConstant.getOrDefault(constant, List.of());
    }

    /** The side that {@code z.infer} or one of its relatives gives; null for any other name. */
    static ZodReader.@Nullable Side sideOf(String helper) {
        if (helper.equals("input")) {
            return ZodReader.Side.INPUT;
        }
        return NAMING.contains(helper) || helper.equals("output") ? ZodReader.Side.OUTPUT : null;
    }

    void search(Source file) {
        for (Program.Code code : searched.add(file) ? program.codeOf(file) : List.<Program.Code>of()) {
            if (code.statement() instanceof AliasDeclaration declaration) {
                Alias alias = read(declaration, code.scope());
                if (alias != null) {
                    byConstant
                            .computeIfAbsent(alias.constant(), unused -> new ArrayList<>())
                            .add(alias);
                }
            }
        }
    }

    /** Null for a declaration of any other kind. */
    @Nullable
    Alias read(Statement declaration, Scope scope) {
        if (declaration instanceof AliasDeclaration alias
                && alias.type() instanceof NameNode wrapper
                && wrapper.arguments().size() == 1
                && wrapper.arguments().get(0) instanceof TypeofNode query
                && program.resolve(scope, wrapper.path(), Meaning.TYPE, wrapper.span())
                        instanceof Resolution.Missing external
                && !external.path().isEmpty()
                && program.resolve(scope, query.name().path(), Meaning.VALUE, query.span())
                        instanceof Resolution.Found constant) {
            String name = external.path().get(external.path().size() - 1);
            return sideOf(name) == null ? null : new Alias(constant, name, alias.heading());
        }
        return null;
    }
}
