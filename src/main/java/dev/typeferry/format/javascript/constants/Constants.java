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
import dev.typeferry.format.javascript.syntax.Expression.Lambda;
import dev.typeferry.format.javascript.syntax.Statement.EnumDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.EnumMember;
import dev.typeferry.format.javascript.syntax.Statement.Heading;
import dev.typeferry.format.javascript.syntax.Statement.VariableDeclaration;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The values of what files declare and import. A file is evaluated from top to bottom when it is first needed. */
final class Constants {
    private static final Set<String> GLOBALS = Set.of("Object", "Array", "Number", "String", "RegExp", "require");

    final Mutations mutations;

    private final Program program;
    private final ValidatorLibrary library;
    private final Interpreter interpreter;
    private final Map<Symbol, Value> values = new HashMap<>();
    private final IdentityHashMap<Value.Foreign, Symbol> declarations = new IdentityHashMap<>();
    private final Set<Source> started = new LinkedHashSet<>();
    private final Set<Symbol> underWay = new HashSet<>();
    private final Map<Scope, Environment> environments = new HashMap<>();
    private final Map<Symbol, List<Consumer<Value>>> waiting = new HashMap<>();

    Constants(Program program, ValidatorLibrary library, Interpreter interpreter, Job job) {
        this.mutations = new Mutations(this, job);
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

    @Nullable
    Symbol declarationOf(Value.Foreign value) {
        return declarations.get(value);
    }

    List<Source> files() {
        return List.copyOf(started);
    }

    Value member(Symbol namespace, String name, Span span) {
        return valueOf(program.member(namespace, name, Meaning.VALUE, span), span);
    }

    Value valueOf(Resolution resolution, Span span) {
        if (resolution instanceof Resolution.Missing missing) {
            return ofLibrary(missing);
        }
        Resolution.Found found = (Resolution.Found) resolution;
        String owner = Specifier.packageOf(found.symbol().home());
        if (owner != null && library.isRival(owner) && !owner.equals(Specifier.packageOf(span.source()))) {
            return Unknown.madeBy(owner, span);
        }
        run(found.symbol().home());
        Value value = valueOf(found.symbol(), span);
        for (String member : found.members()) {
            value = interpreter.member(value, new Scalar(JsonString.of(member)), span);
        }
        return value;
    }

    /** What {@code require(module)} gives. */
    Value required(String module, Scope scope, Span span) {
        return valueOf(program.resolveIn(module, scope, List.of(), Meaning.VALUE, span), span);
    }

    void assign(String name, Value value, Environment environment, Span place) {
        Value held = mutations.assigned(value, place);
        if (!environment.replace(name, held)) {
            assign(program.resolve(environment.scope(), List.of(name), Meaning.VALUE, place), held, place);
        }
    }

    void assignMember(Symbol namespace, String name, Value value, Span place) {
        assign(program.member(namespace, name, Meaning.VALUE, place), mutations.assigned(value, place), place);
    }

    private void assign(Resolution target, Value value, Span place) {
        if (target instanceof Resolution.Found found && found.members().isEmpty()) {
            run(found.symbol().home());
            hold(found.symbol(), value);
        } else {
            mutations.escape(value, place);
        }
    }

    /** Makes a variable unknown, unless it is a constant. A local one is only if it is {@code surely} assigned to. */
    void forget(String name, Environment environment, Span place, boolean surely) {
        Value local = environment.find(name);
        if (local != null) {
            if (surely) {
                environment.replace(name, mutations.mayBe(Unknown.changedAt(place), List.of(local)));
            }
        } else if (program.resolve(environment.scope(), List.of(name), Meaning.VALUE, place)
                        instanceof Resolution.Found found
                && variableOf(found.symbol())
                        .filter(variable -> !variable.constant())
                        .isPresent()
                && (surely || !(name.equals("exports") || name.equals("module")))) {
            whenKnown(name, environment, place, old -> {
                Unknown change = Unknown.changedAt(place);
                values.put(
                        found.symbol(),
                        mutations.mayBe(library.isValidator(old) ? change.asValidator() : change, List.of(old)));
            });
        }
    }

    /** Hands over the value of a name: now, or when its file gets to its declaration. */
    void whenKnown(String name, Environment environment, Span place, Consumer<Value> use) {
        Value local = environment.find(name);
        if (local != null) {
            use.accept(local);
        } else if (program.resolve(environment.scope(), List.of(name), Meaning.VALUE, place)
                instanceof Resolution.Found found) {
            Symbol symbol = found.symbol();
            run(symbol.home());
            boolean comesLater = !values.containsKey(symbol)
                    && started.contains(symbol.home())
                    && variableOf(symbol)
                            .filter(variable -> !(variable.value() instanceof Lambda))
                            .isPresent();
            if (comesLater) {
                waiting.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(use);
            } else {
                use.accept(valueOf(found, place));
            }
        }
    }

    private static Optional<VariableDeclaration> variableOf(Symbol symbol) {
        Symbol.Site site = symbol.value();
        return site != null && site.declaration() instanceof VariableDeclaration variable
                ? Optional.of(variable)
                : Optional.empty();
    }

    private void run(Source file) {
        if (!isDeclarationFile(file) && started.add(file)) {
            mutations.evaluating(false, () -> {
                program.codeOf(file).forEach(this::run);
                return file;
            });
        }
    }

    private void run(Program.Code code) {
        interpreter.startStatement();
        Symbol symbol = code.declares();
        Environment environment = environments.computeIfAbsent(code.scope(), Environment::of);
        if (symbol == null || !(code.statement() instanceof VariableDeclaration variable)) {
            interpreter.execute(code.statement(), environment);
        } else if (!values.containsKey(symbol)) {
            valueOf(symbol, symbol.span());
        } else if (!variable.constant()
                && variable.value() != null
                && !variable.heading().span().equals(symbol.span())) {
            // A second "var" of one name assigns to the first.
            values.put(symbol, variable(variable, environment));
        }
    }

    private Value valueOf(Symbol symbol, Span span) {
        if (!values.containsKey(symbol)) {
            if (!underWay.add(symbol)) {
                // Compiled enums rely on this: var E = build(E || {}).
                boolean isVariable = variableOf(symbol)
                        .filter(variable -> !variable.constant())
                        .isPresent();
                return isVariable ? Undefined.UNDEFINED : usedTooEarly(symbol, span);
            }
            Value value = mutations.evaluating(false, () -> declared(symbol, span));
            hold(symbol, value);
            Objects.requireNonNullElse(waiting.remove(symbol), List.<Consumer<Value>>of())
                    .forEach(use -> use.accept(value));
        }
        return Objects.requireNonNull(values.get(symbol));
    }

    private void hold(Symbol symbol, Value value) {
        values.put(symbol, value);
        if (value instanceof Value.Foreign foreign) {
            declarations.putIfAbsent(foreign, symbol);
        }
    }

    private static boolean isDeclarationFile(Source file) {
        return file.hasExtension("d.ts", "d.mts", "d.cts");
    }

    /** The library is never read, so its names come as missing ones. */
    private Value ofLibrary(Resolution.Missing missing) {
        String module = missing.module();
        if (module == null || !library.isIn(module, missing.path())) {
            Unknown unknown = Unknown.of(missing);
            return module != null && library.makesOtherValidators(module, missing.path())
                    ? unknown.asOtherValidator()
                    : unknown;
        }
        String path = String.join(".", missing.path()).replaceFirst("^default\\.?", "");
        Native whole = library.module(module, missing.span().source());
        return path.isEmpty() ? whole : whole.member(path);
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
            return variable(variable, environments.computeIfAbsent(site.scope(), Environment::of));
        }
        return site.declaration() instanceof EnumDeclaration declaration
                ? enumeration(symbol, declaration, Environment.of(site.scope()))
                : Unknown.dynamic(span);
    }

    Value variable(VariableDeclaration variable, Environment environment) {
        Heading heading = variable.heading();
        if (variable.value() != null) {
            return interpreter.evaluate(variable.value(), environment);
        }
        Span span = heading.span();
        boolean setElsewhere = variable.constant()
                || isDeclarationFile(span.source())
                || span.text().contains("declare ");
        return setElsewhere
                ? Unknown.because("'" + heading.name() + "' has no value where it is declared.", span)
                : Undefined.UNDEFINED;
    }

    private Value enumeration(Symbol symbol, EnumDeclaration declaration, Environment environment) {
        RecordValue object = RecordValue.empty(symbol.span());
        mutations.markReadOnly(object);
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
