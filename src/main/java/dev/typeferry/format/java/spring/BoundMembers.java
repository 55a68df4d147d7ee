package dev.typeferry.format.java.spring;

import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.java.jackson.Accessor;
import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.reader.Javadoc;
import dev.typeferry.format.java.reader.LibraryTypes;
import dev.typeferry.format.java.reader.Nullness;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Origin;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.format.java.syntax.Member;
import dev.typeferry.format.java.syntax.Member.Variable;
import dev.typeferry.model.Property;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The members of an object that Spring binds from a query or a form, each as a parameter of its own. */
record BoundMembers(TextTypes texts, Application application) {
    /** Entities lead to each other without end, and no client spells out more levels than these. */
    private static final int DEEPEST = 3;

    private static final int NODES_PER_MEMBER = 10;

    /** A record's components, a class's setters, or else its constructor's parameters, under Java's names. */
    static List<Argument> of(JavaType type, Application application) {
        Bean bean = application.graph().introspect(type);
        List<Accessor> bound = Lists.filter(
                bean.accessors(),
                accessor -> bean.declared().is(Kind.RECORD)
                        ? accessor.role() == Accessor.Role.GETTER && accessor.source() instanceof Variable
                        : accessor.role() == Accessor.Role.SETTER && isPublicSetter(accessor.source()));
        if (bound.isEmpty()) {
            bound = Lists.filter(bean.accessors(), accessor -> accessor.role() == Accessor.Role.PARAMETER);
        }
        return bound.stream()
                .map(accessor -> member(accessor, bean, application.symbols()))
                .toList();
    }

    /** One that stands for a field is Lombok's. */
    private static boolean isPublicSetter(Member source) {
        return source instanceof Variable
                || (source.modifiers().has("public") && source.name().startsWith("set"));
    }

    private static Argument member(Accessor accessor, Bean bean, Symbols symbols) {
        symbols.job().checkTime();
        List<Accessor> namesakes =
                Lists.filter(bean.accessors(), other -> other.name().equalsIgnoreCase(accessor.name()));
        Accessor field = Objects.requireNonNullElse(
                Lists.find(namesakes, other -> other.role() == Accessor.Role.FIELD), accessor);
        AnnotationSet annotations =
                namesakes.stream().map(Accessor::annotations).reduce(AnnotationSet.NONE, AnnotationSet::and);
        JavaType type = field.type().name().equals(accessor.type().name()) ? field.type() : accessor.type();
        String comment = Javadoc.parse(
                        accessor.owner().declaration().modifiers().doc())
                .parameters()
                .getOrDefault(
                        field.name(),
                        Javadoc.parse(field.source().modifiers().doc()).description());
        return new Argument(
                field.name(),
                Nullness.annotate(type, annotations),
                Marks.of(annotations, symbols),
                comment,
                field.source().span());
    }

    /** The members at any depth, under names such as {@code stay.nights}. */
    List<Property> flatten(Argument object) {
        List<Property> found = new ArrayList<>();
        add(
                object.value(),
                new Level("", object.isValidated(), !LibraryTypes.isOptional(object.type()), List.of()),
                found);
        return found;
    }

    /** Where an object stands: whether its constraints are checked, whether it must be there, and inside which classes. */
    private record Level(String prefix, boolean checked, boolean required, List<String> around) {}

    private void add(JavaType object, Level level, List<Property> found) {
        Bean bean = application.graph().introspect(object);
        JavaType superclass = bean.ancestry().superclass();
        if (superclass != null && !SpringTypes.is(superclass, "Object")) {
            MissingReferences.leaveOut(
                    superclass.span(),
                    "The supertype " + superclass.name() + " is not among the sources.",
                    null,
                    application.options(),
                    application.job());
        }
        List<String> around = Lists.concat(level.around, List.of(object.name()));
        for (Argument member : Lists.filter(of(object, application), each -> !ParameterDocs.isHidden(each))) {
            application.job().expand(NODES_PER_MEMBER, member.span(), "Objects in a query");
            String name = level.prefix + member.nameIn(member.marks().spring("BindParam"));
            JavaType type = level.checked ? member.value() : withoutConstraints(member.value());
            boolean required = level.required && isRequired(member, bean.declared(), level.checked);
            JavaType item = SpringTypes.isList(type) ? type.argument(0) : type;
            if (texts.isSimple(type) || SpringTypes.isUpload(type) || isOneValue(item)) {
                found.add(new Property(
                        name, ParameterDocs.describe(texts.of(type), member, null), required, member.span()));
            } else if (type.declared() != null && !around.contains(type.name()) && around.size() < DEEPEST) {
                add(type, new Level(name + ".", level.checked && member.isValidated(), required, around), found);
            } else {
                application
                        .job()
                        .report(
                                Code.MEMBER_SKIPPED,
                                member.span(),
                                "The parameters that '" + member.name()
                                        + "' is bound from cannot be listed, and were left out.");
            }
        }
    }

    /** A class that has members of its own is bound by those, even if it could be made from one text. */
    private boolean isOneValue(JavaType type) {
        return texts.isConvertible(type)
                && (application.binding().converterOf(type) != null
                        || application.graph().introspect(type).value() != null
                        || of(type, application).isEmpty());
    }

    /** A setter that is not called leaves its field as it is, but a record needs a value for a primitive. */
    private static boolean isRequired(Argument member, JavaClass owner, boolean checked) {
        return member.type().isPrimitive()
                ? owner.is(Kind.RECORD)
                : checked ? member.isRequired(null) : ParameterDocs.isRequired(member.marks());
    }

    private static JavaType withoutConstraints(JavaType type) {
        return new JavaType(
                type.name(),
                type.declared(),
                Lists.map(type.arguments(), BoundMembers::withoutConstraints),
                type.annotations()
                        .filter(use ->
                                use.origin() != Origin.CONSTRAINT && !use.own().has("Constraint")),
                type.span(),
                type.size());
    }
}
