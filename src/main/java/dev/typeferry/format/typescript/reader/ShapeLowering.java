package dev.typeferry.format.typescript.reader;

import dev.typeferry.format.javascript.syntax.Statement.AliasDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.EnumDeclaration;
import dev.typeferry.format.typescript.evaluation.Evaluator;
import dev.typeferry.format.typescript.evaluation.Library;
import dev.typeferry.format.typescript.jsdoc.Constrainer;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.jsdoc.Prose;
import dev.typeferry.format.typescript.shape.Deferred;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Branded;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Described;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.typescript.shape.TsShape.UniqueSymbol;
import dev.typeferry.format.typescript.shape.TsShape.WideIntersection;
import dev.typeferry.format.typescript.shape.Unevaluable;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns shapes into the graph's types: what they admit as JSON. It follows names, and leaves each form to another class. */
final class ShapeLowering {

    private final Evaluator evaluator;
    private final Definitions definitions;
    private final ObjectLowering objects;
    final Constrainer constrainer;
    final ReaderSettings settings;
    private final InPlaceTypes inPlaceTypes;
    private final FormLowering forms;
    private @Nullable InstanceTrail trail;
    private final long freeNodes;
    private int depth;

    /** {@code freeNodes} is how many nodes the sources could spell out; the rest count as expansion. */
    ShapeLowering(
            Evaluator evaluator,
            Definitions definitions,
            InPlaceTypes inPlaceTypes,
            ReaderSettings settings,
            long freeNodes) {
        this.settings = settings;
        this.inPlaceTypes = inPlaceTypes;
        this.evaluator = evaluator;
        this.definitions = definitions;
        this.objects = new ObjectLowering(evaluator, this, inPlaceTypes);
        this.constrainer = new Constrainer(definitions::kindsOf, settings.bareIntegers(), evaluator.job);
        this.forms = new FormLowering(evaluator, this);
        this.freeNodes = freeNodes;
    }

    /** The type of a definition. An alias of a generic's instance is that instance, under the alias's name. */
    Type define(Named named, String name, @Nullable InstanceTrail outer) {
        Meta meta = Meta.at(named.span());
        trail = outer;
        inPlaceTypes.startDefinition(name);
        Type type = guarded(meta, () -> {
            evaluator.unions.traits(named);
            if (named.symbol.type() instanceof EnumDeclaration) {
                return forms.enumeration(named, meta);
            }
            return inPlace(TsShape.dataOf(named.body.get()), meta, named.tags().isEmpty() ? name : null, true);
        });
        // The comment of a generic alias tells what the alias does, not what an instance is.
        boolean describesResult =
                named.writtenArguments.isEmpty() || !(named.symbol.type() instanceof AliasDeclaration);
        return described(
                constrainer.apply(withDiscriminator(type, named.doc), named.tags()),
                describesResult ? named.doc.annotations() : Annotations.NONE,
                meta.span());
    }

    /** Runs the work for one member or declaration with a budget of its own. */
    Type guarded(Meta meta, Supplier<Type> work) {
        int outerDepth = depth;
        InstanceTrail outerTrail = trail;
        evaluator.budget.start(meta.span());
        try {
            return work.get();
        } catch (Unevaluable failure) {
            depth = outerDepth;
            trail = outerTrail;
            return lower(failure.at(meta.span()), meta);
        }
    }

    Type lower(TsShape shape, Meta meta) {
        if (inPlaceTypes.countNode() > freeNodes) {
            evaluator.job.expand(1, meta.span(), "Writing types in place");
        }
        if (shape instanceof Primitive primitive) {
            return forms.primitive(primitive, meta);
        } else if (shape instanceof Literal literal) {
            return EnumType.constant(literal.value(), meta);
        } else if (shape instanceof Deferred || shape instanceof ObjectShape) {
            return inPlace(shape, meta, null, false);
        } else if (shape instanceof Serialized || shape instanceof Branded) {
            return lower(TsShape.dataOf(shape), meta);
        } else if (shape instanceof Unresolved unknown && unknown.bound() == null) {
            evaluator.report(unknown, meta.span());
            return new AnyType(meta);
        }
        String name = definitions.nameOf(shape);
        return name != null ? new Reference(name, meta) : structure(shape, meta);
    }

    static Type withDiscriminator(Type type, Doc doc) {
        String discriminator = doc.typeTags().discriminator();
        return discriminator != null && type instanceof Union union
                ? new Union(union.members(), union.exclusive(), discriminator, union.meta())
                : type;
    }

    /** An unknown type is written as its bound, such as both branches of its condition, if it has one. */
    private Type bounded(Unresolved unknown, Unresolved.Bound bound, Meta meta) {
        TsShape type = evaluator.unions.boundOf(unknown);
        if (type == null || TsShape.isTop(evaluator.unions.core(type))) {
            return lower(unknown.derived(), meta);
        }
        evaluator.reportWithoutStandIn(
                unknown, Code.TYPE_WIDENED, Library.visible(bound.span(), meta.span()), bound.consequence());
        return lower(type, meta);
    }

    /** A format replaces that of the named type that it is put on, and so do fractions. That type is written in place. */
    private TsShape withoutOverruled(Constrained constrained) {
        List<ConstraintTag> tags = constrained.tags();
        boolean hasFormat = Lists.any(tags, ConstraintTag::isFormat);
        boolean hasFractions =
                settings.bareIntegers() && Lists.any(tags, tag -> tag.path().isEmpty() && tag.admitsFractions());
        if (!hasFormat && !hasFractions) {
            return constrained.type();
        }
        return evaluator.unions.map(constrained.type(), each -> {
            if (hasFormat && Lists.any(each.tags(), tag -> tag.isFormat() && !Lists.any(tags, tag::saysTheSameAs))) {
                return Constrained.of(each.core(), Lists.filter(each.tags(), tag -> !tag.isFormat()));
            }
            return hasFractions && each.is(Primitive.NUMBER) && !Lists.any(each.tags(), ConstraintTag::admitsFractions)
                    ? Constrained.of(each.core(), each.tags())
                    : each.written();
        });
    }

    /**
     * Looks through the names that get no definition, and lowers what is behind them.
     *
     * @param ownName the definition that this is all of
     */
    private Type inPlace(TsShape shape, Meta meta, @Nullable String ownName, boolean isDefinition) {
        if (!evaluator.unions.traits(shape).hasData()) {
            return new NeverType(meta);
        }
        InstanceTrail outerTrail = trail;
        trail = shape instanceof Named named && named.isInstance()
                ? InstanceTrail.extend(trail, named, evaluator.ids)
                : trail;
        List<ConstraintTag> tags = List.of();
        Annotations annotations = Annotations.NONE;
        TsShape inner = shape;
        Type type = null;
        while (type == null && inner instanceof Deferred deferred) {
            if (deferred instanceof Named named && !(isDefinition && named.isInstance())) {
                type = definitions.reference(named, meta, trail);
            }
            if (type == null) {
                tags = deferred.tags().isEmpty() ? tags : Lists.concat(deferred.tags(), tags);
                annotations = annotations.over(annotationsInPlace(deferred));
                inner = TsShape.dataOf(deferred.body.get());
            }
        }
        if (type == null) {
            type = anonymous(inner, shape, meta, tags.isEmpty() ? ownName : null);
        }
        trail = outerTrail;
        return annotated(constrainer.apply(type, tags), annotations, meta.span());
    }

    Type annotated(Type type, Annotations annotations, Span place) {
        return annotations.isEmpty() ? type : described(type, annotations, place);
    }

    /** The type at a place, with what its comment says. */
    Type described(Type type, Annotations annotations, Span place) {
        return type.under(new Meta(place, Prose.settle(annotations, text -> mayHold(type, text))));
    }

    private boolean mayHold(Type type, JsonValue text) {
        return type instanceof EnumType listed
                ? listed.values().contains(text)
                : constrainer.kindsOf(type).contains(JsonKind.STRING);
    }

    private static Annotations annotationsInPlace(Deferred deferred) {
        return deferred instanceof Named named && !named.isInstance() && !named.isBuiltIn()
                ? named.doc.annotations()
                : Annotations.NONE;
    }

    private Type anonymous(TsShape shape, TsShape written, Meta meta, @Nullable String ownName) {
        if (shape instanceof Primitive
                || shape instanceof Literal
                || (shape instanceof Unresolved unknown && unknown.bound() == null)
                || (ownName == null && definitions.nameOf(shape) != null)) {
            return lower(shape, meta);
        }
        if (ownName != null) {
            definitions.nameIndexedUnion(shape, ownName);
        }
        Supplier<Type> writing = () -> guarded(meta, () -> structure(shape, meta));
        return ownName == null
                ? inPlaceTypes.write(shape, written, meta, writing)
                : inPlaceTypes.writeAs(ownName, shape, writing);
    }

    private Type structure(TsShape shape, Meta meta) {
        evaluator.job.checkDepth(++depth, meta.span());
        Type type;
        if (shape instanceof ObjectShape object) {
            TsShape serialized = object.serialized();
            type = serialized != null ? lower(serialized, meta) : objects.lower(object, meta.span());
        } else if (shape instanceof UnionShape union) {
            if (union.listsStrings()) {
                inPlaceTypes.noteConstants(union, meta.span());
            }
            type = forms.union(union, meta);
        } else if (shape instanceof ArrayShape array) {
            type = ArrayType.of(lower(array.element(), meta), meta);
        } else if (shape instanceof TupleShape tuple) {
            type = forms.tuple(tuple, meta);
        } else {
            type = uncommon(shape, meta);
        }
        depth--;
        return type;
    }

    private Type uncommon(TsShape shape, Meta meta) {
        if (shape instanceof Constrained constrained) {
            return constrainer.apply(lower(withoutOverruled(constrained), meta), constrained.tags());
        } else if (shape instanceof Described described) {
            return described(lower(described.type(), meta), described.annotations(), meta.span());
        } else if (shape instanceof TemplateShape template) {
            return forms.template(template, meta);
        } else if (shape instanceof BuiltIn builtIn) {
            return forms.builtIn(builtIn, meta);
        } else if (shape instanceof Unresolved unknown && unknown.bound() != null) {
            return bounded(unknown, unknown.bound(), meta);
        } else if (shape instanceof WideIntersection wide) {
            return objects.lower(wide, meta);
        }
        return shape instanceof FunctionShape || shape instanceof UniqueSymbol
                ? new NeverType(meta)
                : new AnyType(meta);
    }
}
