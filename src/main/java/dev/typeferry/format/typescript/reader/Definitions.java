package dev.typeferry.format.typescript.reader;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.analysis.KindSet;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.syntax.Statement.AliasDeclaration;
import dev.typeferry.format.javascript.syntax.TypeNode.IndexedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.typescript.evaluation.Evaluator;
import dev.typeferry.format.typescript.reader.ReaderSettings.PrivateTypes;
import dev.typeferry.format.typescript.shape.Deferred;
import dev.typeferry.format.typescript.shape.IntersectionShape;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.typescript.shape.Unevaluable;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Definition.Visibility;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which named types become definitions, and lowers them one after another so that no chain recurses. */
final class Definitions {
    static final Code NOT_EXPORTED = Code.error("not-exported");

    /** {@code content} differs from the named type where that is an alias of a type of the same name. */
    private record Pending(
            Named named,
            Named content,
            String name,
            @Nullable InstanceTrail trail) {}

    private final Evaluator evaluator;
    private final DefinitionNames naming;
    private final InPlaceTypes inPlaceTypes;
    private final ShapeLowering lowering;
    private final PrivateTypes nonExported;
    private final Map<Named, String> names = new HashMap<>();
    private final Map<String, TsShape> shapes = new HashMap<>();
    private final IdentityHashMap<TsShape, String> unionNames = new IdentityHashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Map<String, Pending> lowered = new HashMap<>();
    private final Map<String, Definition> definitions = new LinkedHashMap<>();

    /** For each definition, the declared type that it is, or that first used it if it is an instance or has no name. */
    private final Map<String, Symbol> declarations = new HashMap<>();

    private String current = "";

    Definitions(Evaluator evaluator, DefinitionNames naming, ReaderSettings settings, long sourceLength) {
        this.evaluator = evaluator;
        this.naming = naming;
        this.inPlaceTypes = new InPlaceTypes(this);
        this.lowering = new ShapeLowering(evaluator, this, inPlaceTypes, settings, sourceLength);
        this.nonExported = settings.privateTypes();
    }

    boolean has(Named named) {
        return names.containsKey(named);
    }

    /** Adds a type under a name that is claimed. A further name for it becomes an alias. */
    void add(Named named, String name) {
        declarations.put(name, named.symbol);
        add(named, name, null);
    }

    private void add(Named named, String name, @Nullable InstanceTrail trail) {
        names.putIfAbsent(named, name);

        Named namesake = namesakeOf(named);
        if (namesake != null && names.putIfAbsent(namesake, name) == null) {
            shapes.put(name, namesake);
            pending.add(new Pending(named, namesake, name, trail));
            return;
        }
        if (trail == null
                && !named.isInstance()
                && named.symbol.type() instanceof AliasDeclaration alias
                && alias.type() instanceof IndexedNode) {
            nameIndexedUnion(named, name);
        }
        shapes.put(name, named);
        pending.add(new Pending(named, named, name, trail));
    }

    /** The type behind {@code type User = db.User}, which needs no name of its own beside the alias. */
    private @Nullable Named namesakeOf(Named named) {
        boolean aliasesNamesake = named.symbol.type() instanceof AliasDeclaration alias
                && alias.type() instanceof NameNode target
                && target.arguments().isEmpty()
                && !named.isInstance()
                && named.tags().isEmpty();
        return aliasesNamesake
                        && bodyOf(named) instanceof Named target
                        && target.symbol.name().equals(named.symbol.name())
                        && !target.equals(named)
                        && !target.isBuiltIn()
                        && !(naming.keepsNamespaces()
                                && !target.symbol.namespaces().equals(named.symbol.namespaces()))
                ? target
                : null;
    }

    /** Under {@code type Tide = Db["tide"]}, the constants that {@code Db["tide"]} gives are called Tide everywhere. */
    private void nameIndexedUnion(Named alias, String name) {
        if (alias.tags().isEmpty()
                && bodyOf(alias) instanceof UnionShape union
                && Lists.all(union.members(), Literal.class::isInstance)) {
            unionNames.putIfAbsent(union, name);
        }
    }

    /** The same where the alias gets there through a generic, as in {@code type Tide = Enums<"tide">}. */
    void nameIndexedUnion(TsShape shape, String name) {
        if (evaluator.isIndexed(shape)) {
            unionNames.putIfAbsent(shape, name);
        }
    }

    /** A type that cannot be evaluated is reported when it is lowered. */
    private static @Nullable TsShape bodyOf(Named named) {
        try {
            return named.body.get();
        } catch (Unevaluable failure) {
            return null;
        }
    }

    @Nullable
    String nameOf(TsShape union) {
        return unionNames.get(union);
    }

    /** Lowers all that was added, and all that this refers to. */
    void lowerPending() {
        while (!pending.isEmpty()) {
            lower(pending.remove());
        }
    }

    private void lower(Pending next) {
        String name = next.name();
        Span span = next.named().span();
        String firstName = Objects.requireNonNull(names.get(next.named()));
        lowered.put(name, next);
        current = name;
        // An alias is complete as it is. Any other type takes its place ahead of those that are invented for it.
        definitions.put(name, new Definition(name, new Reference(firstName, Meta.at(span)), span));
        if (firstName.equals(name)) {
            Type type = lowering.define(next.content(), name, next.trail());
            Annotations ofAlias = next.content().equals(next.named())
                    ? Annotations.NONE
                    : next.named().doc.annotations();
            definitions.put(name, new Definition(name, lowering.annotated(type, ofAlias, span), span));
        }
    }

    Graph graph() {
        Set<String> outdated = inPlaceTypes.finishSharing();
        for (IndexedUnions.Uses uses : inPlaceTypes.unions.repeated()) {
            if (evaluator.isIndexed(uses.union())) {
                share(uses);
                outdated.addAll(uses.holders());
            }
        }
        outdated.forEach(name -> lower(Objects.requireNonNull(lowered.get(name))));
        lowerPending();
        return Graph.of(definitions.values().stream()
                .map(each -> withBases(each).withVisibility(visibilityOf(each.name())))
                .toList());
    }

    private Visibility visibilityOf(String name) {
        if (naming.isInvented(name)) {
            return Visibility.INVENTED;
        }
        return declarationOf(name).isExported() ? Visibility.PUBLIC : Visibility.PRIVATE;
    }

    private void share(IndexedUnions.Uses uses) {
        if (!unionNames.containsKey(uses.union())) {
            current = uses.holders().iterator().next();
            Type type = lowering.lower(
                    uses.union(), Meta.at(uses.places().iterator().next()));
            String name = invent(uses.name(), uses.union());
            addInvented(name, type);
            unionNames.put(uses.union(), name);
        }
    }

    /** What stands for a named type where it is used; null if it is to be written in place. */
    @Nullable
    Type reference(Named named, Meta meta, @Nullable InstanceTrail trail) {
        String name = names.get(named);
        if (name != null) {
            return new Reference(name, meta);
        } else if (named.isBuiltIn()) {
            return null;
        }
        Named namesake = namesakeOf(named);
        if (namesake != null && names.containsKey(namesake)) {
            return new Reference(names.get(namesake), meta);
        }
        Symbol symbol = named.symbol;
        if (!symbol.isExported() && nonExported == PrivateTypes.INLINE) {
            return null;
        } else if (named.isInstance() && !deservesName(named)) {
            return null;
        } else if (!symbol.isExported() && (nonExported == PrivateTypes.IGNORE || nonExported == PrivateTypes.FAIL)) {
            return notExported(symbol, meta);
        }
        String wanted = DefinitionNames.ofInstance(named);
        if (wanted == null) {
            return null;
        }
        name = named.writtenArguments.isEmpty()
                ? naming.claim(symbol.namespaces(), DefinitionNames.ofDeclared(symbol), symbol)
                : naming.claimInvented(wanted);
        declarations.put(name, named.isInstance() ? declarationOf(current) : symbol);
        add(named, name, named.isInstance() ? trail : null);
        return new Reference(name, meta);
    }

    /**
     * {@code Page<User>} is worth a name, while {@code Nullable<User>} reads better in place. An instance that is being
     * written under an alias has a name already.
     */
    private boolean deservesName(Named instance) {
        TsShape shape = instance;
        while (shape instanceof IntersectionShape || (shape instanceof Named named && named.isInstance())) {
            shape = TsShape.dataOf(((Deferred) shape).body.get());
        }
        List<TsShape> members = shape instanceof UnionShape union ? union.members() : List.of(shape);
        return !inPlaceTypes.isUnderWay(shape)
                && members.stream()
                        .map(member -> member instanceof Constrained constrained ? constrained.type() : member)
                        .map(TsShape::dataOf)
                        .anyMatch(member -> member instanceof ObjectShape || member instanceof IntersectionShape);
    }

    private Type notExported(Symbol symbol, Meta meta) {
        String message = "The type " + symbol.name() + " is used here but not exported.";
        String hint = "Export it, or choose another value for tsNonExported.";
        if (nonExported == PrivateTypes.FAIL) {
            throw evaluator.job.refusal(NOT_EXPORTED, meta.span(), message, hint);
        }
        return lowering.lower(new Unresolved(Code.TYPE_WIDENED, meta.span(), message, hint), meta);
    }

    /** Takes a name for a type that was to be written in place. */
    String invent(String wanted, TsShape shape) {
        String name = naming.claimInvented(wanted);
        shapes.put(name, shape);
        declarations.put(name, declarationOf(current));
        return name;
    }

    private Symbol declarationOf(String name) {
        return Objects.requireNonNull(declarations.get(name));
    }

    /** The declared types from which all definitions of a part of the graph come. */
    List<Symbol> declarationsBehind(Graph part) {
        List<String> declared = Lists.filter(
                part.names(),
                name -> shapes.get(name) instanceof Named named && named.symbol.equals(declarationOf(name)));
        Set<String> used = Dependencies.of(part).usedBy(declared);
        return Lists.concat(declared, Lists.filter(part.names(), name -> !used.contains(name))).stream()
                .map(this::declarationOf)
                .distinct()
                .toList();
    }

    void addInvented(String name, Type type) {
        definitions.put(name, new Definition(name, type, type.span()));
    }

    KindSet kindsOf(Reference reference) {
        return evaluator
                .unions
                .traits(Objects.requireNonNull(shapes.get(reference.name())))
                .kinds();
    }

    private Definition withBases(Definition definition) {
        if (!(definition.type() instanceof ObjectType) || !(shapes.get(definition.name()) instanceof Named named)) {
            return definition;
        }
        List<TsShape> bases = named.bases.isEmpty() && bodyOf(named) instanceof IntersectionShape intersection
                ? intersection.parts
                : named.bases;
        List<String> baseNames = bases.stream()
                .filter(Named.class::isInstance)
                .map(names::get)
                .filter(Objects::nonNull)
                .toList();
        return baseNames.isEmpty() ? definition : definition.withBases(baseNames);
    }
}
