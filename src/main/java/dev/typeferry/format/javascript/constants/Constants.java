package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Scope;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Value.NamespaceValue;
import dev.typeferry.format.javascript.constants.Value.Native;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.javascript.resolver.Specifier;
import dev.typeferry.format.javascript.syntax.Expression.Identifier;
import dev.typeferry.format.javascript.syntax.Statement.EnumDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.EnumMember;
import dev.typeferry.format.javascript.syntax.Statement.Heading;
import dev.typeferry.format.javascript.syntax.Statement.VariableDeclaration;
import dev.typeferry.text.Code;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The values of what files declare and import, each worked out once. */
final class Constants {
    private static final Set<String> GLOBALS = Set.of("Object", "Number", "String", "RegExp", "require");

    private final Program program;
    private final ValidatorLibrary library;
    private final Interpreter interpreter;
    private final Map<Symbol, Value> values = new HashMap<>();

    Constants(Program program, ValidatorLibrary library, Interpreter interpreter) {
        this.library = library;
        this.program = program;
        this.interpreter = interpreter;
    }

    /** The value of a name. A pasted snippet may use the library's names without importing them. */
    Value named(Identifier identifier, Scope scope) {
        String name = identifier.name();
        Resolution resolution = program.resolve(scope, List.of(name), Meaning.VALUE, identifier.span());
        if (resolution instanceof Resolution.Missing missing && missing.span().equals(identifier.span())) {
            if (name.equals("undefined")) {
                return Undefined.UNDEFINED;
            }
            return GLOBALS.contains(name) || library.provides(name)
                    ? new Native(name)
                    : Unknown.because("The value of '" + name + "' is not known.", identifier.span());
        }
        return valueOf(resolution, identifier.span());
    }

    Value member(Symbol namespace, String name, Span span) {
        return valueOf(program.member(namespace, name, Meaning.VALUE, span), span);
    }

    Value valueOf(Resolution resolution, Span span) {
        if (resolution instanceof Resolution.Missing missing) {
            return ofLibrary(missing);
        }
        Resolution.Found found = (Resolution.Found) resolution;
        Value value = values.get(found.symbol());
        if (value == null) {
            values.put(found.symbol(), usedTooEarly(found.symbol(), span));
            value = declared(found.symbol(), span);
            values.put(found.symbol(), value);
        }
        for (String member : found.members()) {
            value = interpreter.member(value, new Scalar(JsonString.of(member)), span);
        }
        return value;
    }

    /** The library is never read, so its names come as missing ones. */
    private Value ofLibrary(Resolution.Missing missing) {
        String module = missing.module();
        if (module == null || !Specifier.of(module).packageName().equals(library.packageName())) {
            return Unknown.of(missing);
        }
        String path = String.join(".", missing.path()).replaceFirst("^default\\.?", "");
        return path.isEmpty() ? library.module(module) : library.module(module).member(path);
    }

    private Value usedTooEarly(Symbol symbol, Span span) {
        return new Unknown(
                Code.CIRCULAR_REFERENCE,
                span,
                "'" + symbol.name() + "' is used in its own value.",
                library.recursionHint(),
                Unknown.Role.VALIDATOR);
    }

    private Value declared(Symbol symbol, Span span) {
        Symbol.Site site = symbol.value();
        if (site == null) {
            return new NamespaceValue(symbol);
        } else if (site.declaration() instanceof VariableDeclaration variable) {
            return variable(variable, Environment.of(site.scope()));
        }
        return site.declaration() instanceof EnumDeclaration declaration
                ? enumeration(symbol, declaration, Environment.of(site.scope()))
                : Unknown.dynamic(span);
    }

    /** A {@code let} or {@code var} is read as if nothing assigned to it again. */
    Value variable(VariableDeclaration variable, Environment environment) {
        Heading heading = variable.heading();
        return variable.value() == null
                ? Unknown.because("'" + heading.name() + "' has no value where it is declared.", heading.span())
                : interpreter.evaluate(variable.value(), environment);
    }

    private Value enumeration(Symbol symbol, EnumDeclaration declaration, Environment environment) {
        RecordValue object = new RecordValue(new LinkedHashMap<>(), List.of(), symbol.span());
        environment.locals().put(symbol.name(), object);
        Value previous = new Scalar(JsonNumber.of(-1));
        for (EnumMember member : declaration.members()) {
            previous = member.value() != null
                    ? interpreter.evaluate(member.value(), environment)
                    : interpreter.fold(
                            List.of(previous),
                            member.span(),
                            all -> Operators.apply(all.get(0), "+", JsonNumber.of(1)));
            environment.locals().put(member.name(), previous);
            object.slots().put(member.name(), new Slot(previous, member.span()));
        }
        return object;
    }
}
