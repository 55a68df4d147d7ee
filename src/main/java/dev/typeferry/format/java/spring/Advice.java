package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Tells which controllers a {@code @ControllerAdvice} is for. */
final class Advice {
    static final Set<String> ANNOTATIONS = Set.of("ControllerAdvice", "RestControllerAdvice");

    private Advice() {}

    static boolean applies(Controller advice, Controller controller) {
        AnnotationUse scope = Objects.requireNonNull(advice.marks().spring(ANNOTATIONS));
        JavaClass declared = controller.declared();
        List<String> packages = new ArrayList<>(Lists.concat(scope.texts("value"), scope.texts("basePackages")));
        JavaType marker = scope.type("basePackageClasses");
        if (marker != null && marker.declared() != null) {
            packages.add(marker.declared().unit().packageName());
        }
        List<String> types = scope.choices("assignableTypes");
        List<String> annotations = scope.choices("annotations");
        return (packages.isEmpty() && types.isEmpty() && annotations.isEmpty())
                || Lists.any(packages, name -> declared.qualifiedName().startsWith(name + "."))
                || Lists.any(controller.symbols().classes().lineage(declared), each -> types.contains(each.name()))
                || Lists.any(annotations, controller.marks()::has);
    }
}
