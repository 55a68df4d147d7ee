package dev.typeferry.analysis.inclusion;

import dev.typeferry.analysis.Tags;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says a type as a set of values, leaving references and the types of members and items to its {@link GraphSets}. */
final class Translation implements Type.Visitor<ValueSet>, Rule.RuleVisitor<ValueSet> {
    private static final JsonNumber ONE = JsonNumber.of(1);

    /** Smaller unions are searched quickly enough without their tags. */
    private static final int FEWEST_TAGGED = 3;

    private final ValueSets sets;
    private final Formulas formulas;
    private final GraphSets owner;
    private final Partition.@Nullable Slot slot;

    /** The translation of a slot, or without one, of a type that is asked for once the partition is settled. */
    Translation(GraphSets owner, Partition.@Nullable Slot slot) {
        this.sets = owner.sets;
        this.formulas = sets.formulas;
        this.owner = owner;
        this.slot = slot;
    }

    ValueSet of(Type type) {
        return type.accept(this);
    }

    Condition.Child child(Type type) {
        return owner.child(type, slot);
    }

    static ValueSet opaque(Type type, boolean assumed, Formulas formulas) {
        Formula unknown = formulas.of(new Condition.Opaque(TypeKey.identity(type), assumed));
        return ValueSet.byKind(kind -> unknown);
    }

    @Override
    public ValueSet any(AnyType type) {
        return owner.unread.test(type) ? opaque(type, true, formulas) : ValueSet.ALL;
    }

    @Override
    public ValueSet never(NeverType type) {
        return ValueSet.NONE;
    }

    @Override
    public ValueSet nullType(NullType type) {
        return ValueSet.ALL.only(JsonKind.NULL);
    }

    @Override
    public ValueSet bool(BooleanType type) {
        return ValueSet.ALL.only(JsonKind.BOOLEAN);
    }

    @Override
    public ValueSet string(StringType type) {
        return ValueSet.of(JsonKind.STRING, formulas.and(constraints(type)));
    }

    @Override
    public ValueSet number(NumberType type) {
        List<Formula> parts = constraints(type);
        if (type.integer()) {
            parts.add(formulas.of(new Condition.MultipleOf(ONE)));
        }
        return ValueSet.of(JsonKind.NUMBER, formulas.and(parts));
    }

    @Override
    public ValueSet enumeration(EnumType type) {
        return sets.of(type.values());
    }

    @Override
    public ValueSet array(ArrayType type) {
        List<Formula> parts = constraints(type);
        int places = type.prefix().size();
        for (int i = 0; i < places; i++) {
            parts.add(formulas.of(
                    new Condition.Items(i, i + 1, child(type.prefix().get(i)))));
        }
        if (type.rest() != null) {
            parts.add(formulas.of(new Condition.Items(places, Integer.MAX_VALUE, child(type.rest()))));
        }
        return ValueSet.of(JsonKind.ARRAY, formulas.and(parts));
    }

    @Override
    public ValueSet object(ObjectType type) {
        List<Formula> parts = constraints(type);
        type.requiredNames().forEach(name -> parts.add(formulas.of(new Condition.Has(name))));
        for (Property property : type.properties()) {
            parts.add(formulas.of(new Condition.Member(property.name(), child(property.type()))));
        }
        for (ObjectType.PatternProperty pattern : type.patterns()) {
            Formula names = formulas.of(new Condition.Matches(pattern.pattern()));
            parts.add(formulas.of(new Condition.Others(names, child(pattern.type()))));
        }
        if (type.additional() != null) {
            parts.add(formulas.of(new Condition.Others(declaredNames(type).not(), child(type.additional()))));
        }
        return ValueSet.of(JsonKind.OBJECT, formulas.and(parts));
    }

    Formula declaredNames(ObjectType type) {
        return sets.namesBeyond(
                        type.properties().stream().map(Property::name).toList(),
                        type.patterns().stream()
                                .map(ObjectType.PatternProperty::pattern)
                                .toList())
                .formula(JsonKind.STRING)
                .not();
    }

    @Override
    public ValueSet reference(Reference type) {
        return owner.target(type, slot);
    }

    @Override
    public ValueSet union(Union type) {
        List<ValueSet> members = all(type.members());
        ValueSet plain = sets.combine(members, type.exclusive() ? formulas::exactlyOne : formulas::or);
        List<Integer> objects = IntStream.range(0, members.size())
                .filter(i -> members.get(i).mayHave(JsonKind.OBJECT))
                .boxed()
                .toList();
        Tags.Tag tag = objects.size() < FEWEST_TAGGED
                ? null
                : new Tags(owner.graph)
                        .find(objects.stream().map(type.members()::get).toList(), type.discriminator())
                        .orElse(null);
        if (tag == null) {
            return plain;
        }
        Map<JsonValue, Formula> cases = new LinkedHashMap<>();
        for (int i = 0; i < objects.size(); i++) {
            for (JsonValue value : tag.values().get(i)) {
                cases.put(value, members.get(objects.get(i)).formula(JsonKind.OBJECT));
            }
        }
        Formula tagged = formulas.of(new Condition.Tagged(tag.name(), cases));
        return ValueSet.byKind(kind -> kind == JsonKind.OBJECT ? tagged : plain.formula(kind));
    }

    @Override
    public ValueSet intersection(Intersection type) {
        return sets.and(all(type.members()));
    }

    @Override
    public ValueSet implied(Implied type) {
        return about(type.subject(), of(type.body()).formula(type.subject()));
    }

    @Override
    public ValueSet unevaluated(Unevaluated type) {
        return sets.and(of(type.body()), new UnevaluatedRest(this, owner.graph, formulas).of(type));
    }

    @Override
    public ValueSet rule(Rule type) {
        return type.accept((Rule.RuleVisitor<ValueSet>) this);
    }

    @Override
    public ValueSet not(Rule.Not rule) {
        return of(rule.type()).not();
    }

    @Override
    public ValueSet conditional(Rule.Conditional rule) {
        ValueSet condition = of(rule.condition());
        return sets.and(implies(condition, rule.then()), implies(condition.not(), rule.otherwise()));
    }

    @Override
    public ValueSet dependent(Rule.Dependent rule) {
        return implies(having(rule.property()), rule.then());
    }

    ValueSet having(String name) {
        return ValueSet.of(JsonKind.OBJECT, formulas.of(new Condition.Has(name)));
    }

    @Override
    public ValueSet contains(Rule.Contains rule) {
        Condition.Child item = child(rule.item());
        Formula enough = rule.min() == 0 ? Formula.TRUE : formulas.of(new Condition.Contains(item, rule.min()));
        Formula tooMany =
                rule.max() == null ? Formula.FALSE : formulas.of(new Condition.Contains(item, rule.max() + 1L));
        return about(JsonKind.ARRAY, formulas.and(enough, tooMany.not()));
    }

    @Override
    public ValueSet propertyNames(Rule.PropertyNames rule) {
        return about(JsonKind.OBJECT, formulas.of(new Condition.Names(child(rule.names()))));
    }

    private ValueSet implies(ValueSet condition, @Nullable Type consequence) {
        return consequence == null
                ? ValueSet.ALL
                : sets.minus(condition, of(consequence)).not();
    }

    /** Values of other kinds pass. */
    private static ValueSet about(JsonKind kind, Formula formula) {
        return ValueSet.of(kind, formula.not()).not();
    }

    private List<ValueSet> all(List<Type> types) {
        return types.stream().map(this::of).toList();
    }

    private List<Formula> constraints(Type type) {
        List<Formula> parts = new ArrayList<>();
        type.constraints().forEach(constraint -> parts.add(constraint(constraint)));
        return parts;
    }

    private Formula constraint(Constraint constraint) {
        JsonValue value = constraint.value();
        return switch (constraint.keyword()) {
            case FORMAT -> formulas.of(new Condition.Formatted(((JsonString) value).value()));
            case PATTERN -> formulas.of(new Condition.Matches(((JsonString) value).value()));
            case MIN_LENGTH, MIN_ITEMS, MIN_PROPERTIES -> formulas.atLeast(count(value));
            case MAX_LENGTH, MAX_ITEMS, MAX_PROPERTIES ->
                formulas.atLeast(count(value) + 1).not();
            case MINIMUM -> above(value, true);
            case EXCLUSIVE_MINIMUM -> above(value, false);
            case MAXIMUM -> above(value, false).not();
            case EXCLUSIVE_MAXIMUM -> above(value, true).not();
            case MULTIPLE_OF -> formulas.of(new Condition.MultipleOf((JsonNumber) value));
            case UNIQUE_ITEMS -> formulas.of(new Condition.Unique());
        };
    }

    private Formula above(JsonValue bound, boolean orEqual) {
        return formulas.of(new Condition.Above((JsonNumber) bound, orEqual));
    }

    private static long count(JsonValue value) {
        return ((JsonNumber) value).clampedInt();
    }
}
