package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.syntax.Statement.AliasDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.Declaration;
import dev.typeferry.format.javascript.syntax.Statement.EnumDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.InterfaceDeclaration;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ConditionalNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeyofNode;
import dev.typeferry.format.javascript.syntax.TypeNode.MappedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeParameter;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Casing;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ShapeIds;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the named shapes of declarations, one for each list of type arguments, and evaluates their bodies. */
public final class Instances {
    private record Instance(Symbol symbol, List<ShapeIds.Id> arguments) {}

    private final Evaluator evaluator;
    private final Map<Symbol, Named> withoutArguments = new HashMap<>();
    private final Map<Instance, Named> instances = new HashMap<>();
    private final Set<Symbol> instantiated = new HashSet<>();

    Instances(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** A declared type with the arguments as written. Those that are left out take their defaults. */
    public Named named(Symbol symbol, List<TsShape> written) {
        List<TypeParameter> parameters = symbol.type().typeParameters();
        if (written.isEmpty() || parameters.isEmpty()) {
            Named named = withoutArguments.get(symbol);
            if (named == null) {
                named = parameters.isEmpty() ? create(symbol, List.of(), List.of()) : instantiate(symbol, List.of());
                withoutArguments.put(symbol, named);
            }
            return named;
        }
        return instantiate(symbol, written.subList(0, Math.min(written.size(), parameters.size())));
    }

    /** Whether anything has given arguments to a generic. */
    public boolean isInstantiated(Symbol symbol) {
        return instantiated.contains(symbol);
    }

    private Named instantiate(Symbol symbol, List<TsShape> written) {
        return instantiate(symbol, withDefaults(symbol, written), written);
    }

    private Named instantiate(Symbol symbol, List<TsShape> arguments, List<TsShape> written) {
        Instance instance = new Instance(symbol, evaluator.ids.of(arguments));
        Named named = instances.get(instance);
        if (named == null) {
            evaluator.budget.create(1);
            named = create(symbol, arguments, written);
            instances.put(instance, named);
        }
        if (!written.isEmpty()) {
            instantiated.add(symbol);
        }
        return named;
    }

    /** A parameter with no argument and no default stands for its constraint. */
    private List<TsShape> withDefaults(Symbol symbol, List<TsShape> written) {
        List<TypeParameter> parameters = symbol.type().typeParameters();
        if (written.size() == parameters.size()) {
            return written;
        }
        List<TsShape> arguments = new ArrayList<>(written);
        for (TypeParameter parameter : parameters.subList(written.size(), parameters.size())) {
            TypeNode standIn = parameter.fallback() != null ? parameter.fallback() : parameter.constraint();
            TypeContext context = context(symbol.types().get(0), arguments, null);
            arguments.add(standIn == null ? Primitive.UNKNOWN : evaluator.evaluate(standIn, context));
        }
        return arguments;
    }

    private Named create(Symbol symbol, List<TsShape> arguments, List<TsShape> written) {
        Doc doc = Doc.NONE;
        for (Symbol.Site site : symbol.types()) {
            doc = doc.or(evaluator.doc(site.declaration().heading().doc()));
        }
        return new Named(symbol, arguments, written, doc, Library.holds(symbol.source()), this::body, evaluator.budget);
    }

    /** The constraint of one of an instance's parameters; unknown if it has none, or one that is still a pattern. */
    TsShape constraintOf(Named instance, int place) {
        TypeNode node = instance.symbol.type().typeParameters().get(place).constraint();
        TsShape constraint = node == null
                ? Primitive.UNKNOWN
                : evaluator.evaluate(node, context(instance.symbol.types().get(0), instance.arguments, null));
        return evaluator.ids.of(constraint).isPattern ? Primitive.UNKNOWN : constraint;
    }

    /** The interface or class that a type is, behind any aliases. */
    static @Nullable Named interfaceBehind(TsShape shape) {
        TsShape current = shape;
        while (current instanceof Named named && !(named.symbol.type() instanceof InterfaceDeclaration)) {
            current = named.body.get();
        }
        return current instanceof Named named ? named : null;
    }

    /** The instance of a generic that a type is, or is an alias or an heir of. */
    @Nullable
    Named instanceOf(Symbol generic, TsShape type) {
        Deque<TsShape> pending = new ArrayDeque<>(List.of(type));
        Set<Named> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            if (pending.remove() instanceof Named named && seen.add(named)) {
                if (named.symbol.equals(generic)) {
                    return named;
                }
                evaluator.budget.spend(1);
                pending.add(named.body.get());
                pending.addAll(named.bases);
            }
        }
        return null;
    }

    /** The context inside a declaration. Parameters past the arguments are unknown. */
    static TypeContext context(Symbol.Site site, List<TsShape> arguments, @Nullable TsShape self) {
        TypeContext context = new TypeContext(site.scope(), null, self, null);
        List<TypeParameter> parameters = site.declaration().typeParameters();
        for (int i = 0; i < parameters.size(); i++) {
            TsShape argument = i < arguments.size() ? arguments.get(i) : Primitive.UNKNOWN;
            context = context.with(
                    parameters.get(i).name(), argument, parameters.get(i).constraint());
        }
        return context;
    }

    private TsShape body(Named named) {
        Declaration declaration = named.symbol.type();
        if (declaration instanceof AliasDeclaration alias) {
            boolean intrinsic =
                    alias.type() instanceof NameNode name && name.path().equals(List.of("intrinsic"));
            return intrinsic ? intrinsic(named) : TagEffects.apply(aliased(named, alias), named.doc, evaluator);
        } else if (declaration instanceof EnumDeclaration) {
            return new UnionShape(evaluator.values.enumMembers(named.symbol).fields.values().stream()
                    .map(member -> member.type().get())
                    .toList());
        }
        TsShape object = evaluator.objects.ofInterface(named);
        TsShape tagged = TagEffects.apply(object, named.doc, evaluator);
        return Identity.same(tagged, object) ? object : new Serialized(object, tagged);
    }

    /** {@code Deep<User | undefined>} is {@code Deep<User> | undefined}, which lets both share one instance and name. */
    private TsShape aliased(Named named, AliasDeclaration alias) {
        int place = named.isBuiltIn() ? -1 : distributedParameter(alias);
        if (place < 0
                || !(named.arguments.get(place) instanceof UnionShape union)
                || union.members().stream().filter(Instances::isPresent).count() != 1) {
            return evaluator.evaluate(alias.type(), context(named.symbol.types().get(0), named.arguments, null));
        }
        List<TsShape> instances = new ArrayList<>();
        for (TsShape member : union.members()) {
            List<TsShape> arguments = new ArrayList<>(named.arguments);
            arguments.set(place, member);
            int written = Math.max(place + 1, named.writtenArguments.size());
            instances.add(instantiate(named.symbol, arguments, arguments.subList(0, written)));
        }
        return new UnionShape(instances);
    }

    private static boolean isPresent(TsShape member) {
        return member != Primitive.NULL && member != Primitive.UNDEFINED;
    }

    /** The place of the type parameter over whose alternatives an alias distributes, or -1. */
    private static int distributedParameter(AliasDeclaration alias) {
        TypeNode subject = alias.type() instanceof ConditionalNode conditional ? conditional.subject() : null;
        if (alias.type() instanceof MappedNode mapped && mapped.keys() instanceof KeyofNode keyof) {
            subject = keyof.operand();
        }
        return subject instanceof NameNode name && name.path().size() == 1
                ? alias.typeParameters().stream()
                        .map(TypeParameter::name)
                        .toList()
                        .indexOf(name.path().get(0))
                : -1;
    }

    private TsShape intrinsic(Named named) {
        String name = named.symbol.name();
        List<TsShape> arguments = named.arguments;
        Optional<Casing> casing = Casing.named(name);
        if (casing.isPresent() && named.isInstance()) {
            return evaluator.unions.map(arguments.get(0), casing.get()::apply);
        } else if (!named.isBuiltIn()) {
            return name.equals("NoInfer") && named.isInstance()
                    ? arguments.get(0)
                    : Unresolved.because(
                            name + " is computed by the compiler in a way that is not known.", named.span());
        } else if (name.equals("$Class") && arguments.get(0) instanceof Literal className) {
            return new BuiltIn(className.text(), arguments.get(1), arguments.get(2));
        } else if (name.equals("$Serialized")) {
            // Readonly<any> is an object to the compiler, and is not written as any.
            return arguments.get(1) == Primitive.ANY
                    ? evaluator.unions.map(arguments.get(0), Alternative::core)
                    : new Serialized(arguments.get(0), arguments.get(1));
        }
        return Unresolved.because("This depends on a part of the built-in types that is not known.", Span.NONE);
    }
}
