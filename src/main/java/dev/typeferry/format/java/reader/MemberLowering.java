package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.jackson.Introspector;
import dev.typeferry.format.java.jackson.JacksonVersion;
import dev.typeferry.format.java.jackson.MemberOrder;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.Constants;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Expression;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the members of a class into properties: whether each may be absent or null, and what is said about it. */
final class MemberLowering {
    /** The JDK's interfaces that add no member, and make Jackson write a class in no special way. */
    private static final Pattern WITHOUT_MEMBERS = Pattern.compile("java\\.(?:io\\.\\w+able|security\\.Principal"
            + "|lang\\.(?:AutoCloseable|Cloneable|Comparable|Iterable|Runnable)"
            + "|util\\.(?:Comparator|EventListener|Iterator|RandomAccess|concurrent\\.Callable|function\\.\\w+))");

    private final ReadingContext context;
    private final TypeLowering types;
    private final Set<JavaClass> unwrapping = new HashSet<>();
    private final Map<JavaClass, Javadoc> comments = new HashMap<>();

    MemberLowering(ReadingContext context, TypeLowering types) {
        this.context = context;
        this.types = types;
    }

    /** The properties by their names, with those of unwrapped members in their place. */
    Map<String, Property> of(Bean bean, AnnotationSet filters) {
        Map<String, Property> properties = new LinkedHashMap<>();
        context.job()
                .checkDepth(unwrapping.size(), bean.declared().declaration().nameSpan());
        unwrapping.add(bean.declared());
        reportAbsentAncestors(bean);
        for (BeanProperty member : Introspector.select(bean.properties(), filters)) {
            JavaType type = typeOf(member);
            AnnotationUse unwrapped = member.annotations().find("JsonUnwrapped");
            if (unwrapped != null && unwrapped.flag("enabled", true) && mayHaveMembers(LibraryTypes.content(type))) {
                unwrap(member, type, unwrapped).forEach(property -> properties.putIfAbsent(property.name(), property));
            } else {
                properties.put(member.name(), property(member, type, new JsonInclusion(member, type, bean, context)));
            }
        }
        unwrapping.remove(bean.declared());
        return properties;
    }

    /** The members in their places. One that would be left out of an object is null here. */
    Type asArray(Bean bean, AnnotationSet filters) {
        JavaClass declared = bean.declared();
        Meta meta = Meta.at(declared.declaration().nameSpan());
        reportAbsentAncestors(bean);
        List<BeanProperty> selected = Introspector.select(bean.properties(), filters);
        List<BeanProperty> ordered = MemberOrder.of(bean, selected, bean.version());
        if (ordered == null || Lists.any(ordered, member -> member.annotations().has("JsonUnwrapped"))) {
            context.job()
                    .report(
                            Code.TYPE_WIDENED,
                            meta.span(),
                            "The places of the members of " + declared.name() + " are not certain, so it is any array.",
                            "List them in @JsonPropertyOrder.");
            return ArrayType.of(new AnyType(meta), meta);
        } else if (!ordered.equals(MemberOrder.of(bean, selected, JacksonVersion.TWO))) {
            context.mapper()
                    .noteDifference(
                            declared,
                            meta.span(),
                            "writes the members of " + declared.name() + " in another order",
                            context.job());
        }
        List<Type> places = new ArrayList<>();
        for (BeanProperty member : ordered) {
            JavaType type = typeOf(member);
            JsonInclusion inclusion = new JsonInclusion(member, type, bean, context);
            Type place = property(member, type, inclusion).type();
            boolean leftOut = inclusion.dropsValues()
                    || (inclusion.dropsNull() && context.nullness().ofMember(type, member.owner()));
            places.add(leftOut ? Union.nullable(place) : place);
        }
        List<Constraint> full = List.of(new Constraint(Keyword.MIN_ITEMS, JsonNumber.of(places.size()), meta.span()));
        return new ArrayType(places, new NeverType(meta), full, meta);
    }

    private JavaType typeOf(BeanProperty member) {
        context.unapplied().report(member.annotations());
        OtherReadings.reportOnMember(member, context);
        return Nullness.annotate(member.type(), member.annotations());
    }

    /** Only an object can be unwrapped. Any other value stays under its name. */
    private boolean mayHaveMembers(JavaType type) {
        LibraryTypes.Form form = LibraryTypes.formOf(type);
        if (type.declared() == null) {
            return form == null || form == LibraryTypes.Form.ANY;
        }
        Bean bean = context.introspector().introspect(type);
        return bean.value() == null
                && (bean.declared().is(Kind.ENUM)
                        ? LibraryScalars.isObject(bean.shape())
                        : Containers.in(bean) == null);
    }

    private void reportAbsentAncestors(Bean bean) {
        Stream.concat(
                        Stream.ofNullable(bean.ancestry().superclass())
                                .filter(type -> !type.name().equals(TypeName.OBJECT)),
                        bean.ancestry().interfaces().stream()
                                .filter(type ->
                                        !WITHOUT_MEMBERS.matcher(type.name()).matches()))
                .forEach(context::missingAncestor);
    }

    private List<Property> unwrap(BeanProperty member, JavaType type, AnnotationUse unwrapped) {
        JavaType content = LibraryTypes.content(type);
        JavaClass declared = content.declared();
        Bean bean = declared == null ? null : context.introspector().introspect(content);
        if (bean == null
                || unwrapping.contains(bean.declared())
                || bean.others() != null
                || bean.annotations().has("JsonSerialize")
                || context.subtypes().isPolymorphic(bean.declared())) {
            context.job()
                    .report(
                            Code.MEMBER_SKIPPED,
                            unwrapped.span(),
                            "The members of the unwrapped " + content.simpleName()
                                    + " cannot be listed, and were left out.");
            return List.of();
        }
        boolean present = !context.nullness().ofMember(type, member.owner());
        Collection<Property> inner = of(bean, member.annotations()).values();
        context.job().expand(inner.size(), unwrapped.span(), "Unwrapped members");
        return inner.stream()
                .map(property -> new Property(
                        unwrapped.text("prefix") + property.name() + unwrapped.text("suffix"),
                        property.type(),
                        present && property.required(),
                        property.span()))
                .toList();
    }

    private Property property(BeanProperty member, JavaType type, JsonInclusion inclusion) {
        boolean mayBeNull = context.nullness().ofMember(type, member.owner());
        boolean dropsNull = member.annotations().choice("JsonSetter", "nulls").equals("FAIL") || inclusion.dropsNull();
        Type lowered = types.lower(type, mayBeNull && !dropsNull, member.owner());
        JsonValue initial = initialValue(member, lowered);
        AnnotationUse declared = member.annotations().find("JsonProperty");
        boolean demanded = (declared != null
                        && (declared.flag("required", false)
                                || declared.choice("isRequired").equals("TRUE")))
                || Swagger.isRequired(member.annotations());
        boolean alwaysThere = !mayBeNull
                && initial == null
                && member.read()
                && (member.written() || !type.isPrimitive())
                && !member.annotations().has("JsonView")
                && !inclusion.dropsValues();
        if (type.isPrimitive() && !demanded) {
            context.facts().noteFilledIn(member.span());
        }
        Annotations.Builder said = Documentation.ofMember(member, lowered, this::commentOf)
                .readOnly(!member.read() || Swagger.isReadOnly(member.annotations()))
                .writeOnly(!member.written() || Swagger.isWriteOnly(member.annotations()));
        if (initial != null) {
            said.defaultValue(initial);
        }
        return new Property(
                member.name(),
                lowered.under(new Meta(member.span(), said.build())),
                demanded || alwaysThere,
                member.span());
    }

    private Javadoc commentOf(JavaClass declared) {
        return comments.computeIfAbsent(
                declared,
                unused -> Javadoc.parse(declared.declaration().modifiers().doc()));
    }

    /** The constant that a field starts with, which an absent member leaves in place. */
    private @Nullable JsonValue initialValue(BeanProperty member, Type lowered) {
        Variable field = member.field();
        Expression initializer = field == null || field.modifiers().has("final") ? null : field.initializer();
        Object value =
                initializer == null ? null : context.symbols().constants().evaluate(initializer, member.owner());
        JsonValue json = value == null ? null : Constants.toJson(value);
        return json != null && json.kind() == TextValues.kindOf(lowered) ? json : null;
    }
}
