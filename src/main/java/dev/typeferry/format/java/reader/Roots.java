package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.jackson.Bean;
import dev.typeferry.format.java.jackson.BeanProperty;
import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.ClassDeclaration;
import dev.typeferry.format.java.syntax.ClassDeclaration.Kind;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the classes that are converted though nothing refers to them: the public ones that hold data. */
final class Roots {
    private static final Set<String> COMPONENTS = Set.of(
            "Service",
            "Component",
            "Controller",
            "RestController",
            "RestControllerAdvice",
            "ControllerAdvice",
            "Repository",
            "Configuration",
            "SpringBootApplication");

    private final ReadingContext context;
    private final Source document;
    private final List<JavaClass> generics = new ArrayList<>();

    Roots(ReadingContext context, Source document) {
        this.context = context;
        this.document = document;
    }

    void addPlain() {
        List<JavaClass> given = context.symbols().classes().given();
        boolean documentHasPublic = false;
        for (JavaClass declared : Lists.filter(given, Roots::isPublic)) {
            documentHasPublic |= add(declared) && declared.unit().source().equals(document);
        }
        if (!documentHasPublic) {
            given.stream()
                    .filter(declared -> declared.unit().source().equals(document)
                            && !isPublic(declared)
                            && !declared.has("private"))
                    .forEach(this::add);
        }
    }

    /** The classes that have one of the annotations, or inherit it, be they public or not. */
    void addMarked(Markers markers) {
        Symbols symbols = context.symbols();
        for (JavaClass declared : symbols.classes().given()) {
            if (Lists.any(symbols.inherited(declared).all(), use -> markers.includes(use) && reaches(use, declared))) {
                add(declared);
            }
        }
    }

    private static boolean reaches(AnnotationUse use, JavaClass declared) {
        return use.scope().equals(declared) || use.own().findAny(Set.of("Inherited")) != null;
    }

    /** A generic class is converted by itself only if no other type has brought its members in. */
    void addUnusedGenerics() {
        Set<JavaClass> used = new HashSet<>();
        context.definitions()
                .classes()
                .forEach(declared -> used.addAll(context.symbols().classes().lineage(declared)));
        for (JavaClass generic : Lists.filter(generics, declared -> !used.contains(declared))) {
            context.definitions().reference(JavaType.raw(generic), AnnotationSet.NONE);
            context.job()
                    .report(
                            Code.TYPE_PARAMETERS_OPEN,
                            generic.declaration().nameSpan(),
                            generic.name()
                                    + " was converted without type arguments, so each parameter stands for its bound.");
        }
    }

    private static boolean isPublic(JavaClass declared) {
        JavaClass outer = declared.outer();
        return declared.has("public") && (outer == null || isPublic(outer));
    }

    private boolean add(JavaClass declared) {
        if (declared.is(Kind.ANNOTATION)
                || declared.has(ClassDeclaration.IMPLICIT)
                || context.isBareAlternative(declared)) {
            return false;
        }
        String reason = whyNoData(declared);
        if (reason != null) {
            // A builder, or a class that only holds others, would not be missed.
            if (declared.nested().isEmpty() && declared.method("build") == null) {
                context.job()
                        .report(
                                Code.NOT_CONVERTED,
                                declared.declaration().nameSpan(),
                                declared.name() + " was not converted: " + reason + ".");
            }
        } else if (declared.declaration().typeParameters().isEmpty()) {
            context.definitions().reference(JavaType.raw(declared), AnnotationSet.NONE);
        } else {
            generics.add(declared);
        }
        return reason == null;
    }

    private @Nullable String whyNoData(JavaClass declared) {
        if (declared.is(Kind.ENUM)
                || declared.is(Kind.RECORD)
                || context.subtypes().isPolymorphic(declared)) {
            return null;
        } else if (context.symbols().own(declared).findAny(COMPONENTS) != null) {
            return "it is a Spring component";
        }
        Bean bean = context.introspector().introspect(JavaType.raw(declared));
        JavaType superclass = bean.ancestry().superclass();
        if (superclass != null && superclass.name().matches(".*(?:Exception|Throwable)")) {
            return "it is an exception";
        } else if (superclass != null && superclass.name().matches(".*(?:Serializer|Deserializer)")) {
            return "it is code for Jackson";
        } else if (declared.method("build") != null && !Lists.any(bean.properties(), BeanProperty::written)) {
            return "it is a builder";
        }
        boolean holdsData = !Lists.all(bean.properties(), BeanProperty::isOnlyParameter)
                || Containers.in(bean) != null
                || context.unapplied().isForOtherBinder(declared)
                || bean.value() != null
                || (bean.others() != null && !declared.isAbstract())
                || superclass != null
                || bean.annotations().has("JsonSerialize")
                || context.subtypes().typeId(declared) != null;
        return holdsData ? null : "Jackson finds no members in it";
    }
}
