package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.jackson.Introspector;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.Constants;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.syntax.Expression;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.tree.JsonValue;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the members of a class into properties: whether each may be absent or null, and what is said about it. */
final class MemberLowering {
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
            UnknownAnnotations.report(member.annotations(), context.job());
            JavaType type = Nullness.annotate(member.type(), member.annotations());
            AnnotationUse unwrapped = member.annotations().find("JsonUnwrapped");
            if (unwrapped != null && unwrapped.flag("enabled", true) && LibraryTypes.formOf(content(type)) == null) {
                unwrap(member, type, unwrapped).forEach(property -> properties.putIfAbsent(property.name(), property));
            } else {
                properties.put(member.name(), property(member, type, bean));
            }
        }
        unwrapping.remove(bean.declared());
        return properties;
    }

    private void reportAbsentAncestors(Bean bean) {
        Stream.concat(
                        Stream.ofNullable(bean.ancestry().superclass())
                                .filter(type -> !type.name().equals(TypeName.OBJECT)),
                        bean.ancestry().interfaces().stream()
                                .filter(type -> !type.name().startsWith("java.")))
                .forEach(context::missingAncestor);
    }

    private List<Property> unwrap(BeanProperty member, JavaType type, AnnotationUse unwrapped) {
        JavaType content = content(type);
        JavaClass declared = content.declared();
        Bean bean = declared == null ? null : context.introspector().introspect(content);
        if (bean == null
                || unwrapping.contains(bean.declared())
                || bean.value() != null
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

    private static JavaType content(JavaType type) {
        return LibraryTypes.isOptional(type) ? type.argument(0) : type;
    }

    private Property property(BeanProperty member, JavaType type, Bean bean) {
        String inclusion = inclusion(member, bean);
        boolean mayBeNull = context.nullness().ofMember(type, member.owner());
        boolean dropsNull = member.annotations().choice("JsonSetter", "nulls").equals("FAIL")
                || (inclusion.startsWith("NON_") && !(inclusion.equals("NON_NULL") && LibraryTypes.isOptional(type)));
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
                && !dropsValues(inclusion, type, lowered);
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

    private static String inclusion(BeanProperty member, Bean bean) {
        for (AnnotationSet annotations : List.of(member.annotations(), bean.annotations())) {
            String legacy = annotations.choice("JsonSerialize", "include");
            String inclusion = annotations.has("JsonInclude") ? annotations.choice("JsonInclude", "value") : legacy;
            if (!inclusion.equals("USE_DEFAULTS") && (annotations.has("JsonInclude") || !legacy.isEmpty())) {
                return inclusion;
            }
        }
        return "";
    }

    /** Whether Jackson leaves out some value that is not null, such as 0 or an empty list. */
    private static boolean dropsValues(String inclusion, JavaType type, Type lowered) {
        if (type.annotations().has("NotEmpty") || type.annotations().has("NotBlank")) {
            return false;
        }
        boolean mayBeEmpty =
                !(lowered instanceof NumberType || lowered instanceof BooleanType || lowered instanceof Reference);
        return inclusion.equals("NON_DEFAULT")
                || inclusion.equals("CUSTOM")
                || (inclusion.equals("NON_EMPTY") && mayBeEmpty);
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
