package dev.typeferry.format.java.symbols;

import dev.typeferry.format.Input;
import dev.typeferry.format.java.syntax.ClassDeclaration;
import dev.typeferry.format.java.syntax.CompilationUnit;
import dev.typeferry.format.java.syntax.Expression;
import dev.typeferry.format.java.syntax.JavaParser;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes of the given files and of those that they name, found by Java's rules of scope. */
public final class Classes {
    /** What a name means. It is qualified where the imports tell how. */
    record Found(String name, @Nullable JavaClass declared) {
        static Found of(JavaClass declared) {
            return new Found(declared.qualifiedName(), declared);
        }
    }

    private record Use(String name, JavaClass scope) {}

    private final Job job;
    private final Predicate<String> isLibraryType;
    private final SourcePath sourcePath;
    private final List<JavaClass> given = new ArrayList<>();
    private final Map<String, JavaClass> topLevel = new HashMap<>();
    private final Map<String, List<Expression.Annotation>> packageAnnotations = new HashMap<>();
    private final Set<Source> parsed = new HashSet<>();
    private final Map<Use, Found> resolved = new HashMap<>();
    private final Map<JavaClass, List<JavaClass>> lineages = new HashMap<>();
    private int depth;

    /** Parses the document and the Java files that came with it. The test knows libraries' qualified names. */
    public Classes(Input input, Predicate<String> isLibraryType, Job job) {
        this.job = job;
        this.isLibraryType = isLibraryType;
        List<CompilationUnit> units = new ArrayList<>();
        List<Source> others = Lists.filter(input.supplied(), file -> file.hasExtension("java"));
        for (Source source : Lists.concat(List.of(input.document()), others)) {
            parsed.add(source);
            CompilationUnit unit = JavaParser.parse(source, job);
            units.add(unit);
            register(unit).forEach(this::addGiven);
        }
        this.sourcePath = new SourcePath(input, units);
    }

    /** The classes of the given files, nested ones too, in the order of the sources. */
    public List<JavaClass> given() {
        return given;
    }

    /** The top-level classes of the file that declares a class. */
    public List<JavaClass> ofFile(JavaClass declared) {
        CompilationUnit unit = declared.unit();
        return unit.classes().stream()
                .flatMap(top -> Stream.ofNullable(topLevel.get(unit.qualify(top.name()))))
                .toList();
    }

    private void addGiven(JavaClass declared) {
        given.add(declared);
        declared.nested().forEach(this::addGiven);
    }

    private List<JavaClass> register(CompilationUnit unit) {
        if (!unit.annotations().isEmpty()) {
            packageAnnotations.put(unit.packageName(), unit.annotations());
        }
        List<JavaClass> added = new ArrayList<>();
        for (ClassDeclaration declaration : unit.classes()) {
            JavaClass declared = new JavaClass(unit, null, declaration);
            if (topLevel.putIfAbsent(declared.qualifiedName(), declared) == null) {
                added.add(declared);
            } else {
                job.report(
                        Code.TYPE_SKIPPED,
                        declaration.nameSpan(),
                        declared.qualifiedName() + " is declared twice. The first declaration counts.");
            }
        }
        return added;
    }

    private void load(String packageName, String name) {
        sourcePath
                .find(packageName, name)
                .or(() -> LibrarySources.find(packageName, name))
                .filter(parsed::add)
                .ifPresent(file -> register(JavaParser.parse(file, job)));
    }

    List<Expression.Annotation> packageAnnotations(String packageName) {
        load(packageName, "package-info");
        return packageAnnotations.getOrDefault(packageName, List.of());
    }

    /** A class and those of its ancestors that are at hand, the nearest first. */
    public List<JavaClass> lineage(JavaClass declared) {
        List<JavaClass> known = lineages.get(declared);
        if (known != null) {
            return known;
        }
        // While the list grows, a supertype's name that leads back here sees what has been found so far.
        List<JavaClass> lineage = new ArrayList<>(List.of(declared));
        lineages.put(declared, lineage);
        job.checkDepth(++depth, declared.declaration().nameSpan());
        Set<JavaClass> seen = new HashSet<>(lineage);
        for (int i = 0; i < lineage.size(); i++) {
            JavaClass heir = lineage.get(i);
            for (TypeName supertype : heir.supertypes()) {
                JavaClass parent = resolveSupertype(supertype.name(), heir).declared();
                if (parent != null && seen.add(parent)) {
                    job.expand(1, supertype.span(), "Inheritance");
                    lineage.add(parent);
                }
            }
        }
        depth--;
        return lineage;
    }

    /** What a name means in a class's body. */
    Found resolve(String name, JavaClass scope) {
        Use use = new Use(name, scope);
        Found found = resolved.get(use);
        if (found == null) {
            found = lookUp(name, scope, scope.unit());
            resolved.put(use, found);
        }
        return found;
    }

    /** What a name means after {@code extends}, where the class's own members are not in scope. */
    Found resolveSupertype(String name, JavaClass heir) {
        return lookUp(name, heir.outer(), heir.unit());
    }

    private Found lookUp(String name, @Nullable JavaClass scope, CompilationUnit unit) {
        int dot = name.indexOf('.');
        Found first = simple(dot < 0 ? name : name.substring(0, dot), scope, unit);
        if (first == null) {
            return dot < 0 ? new Found(name, null) : qualified(name);
        }
        return dot < 0 ? first : within(first, name.substring(dot + 1));
    }

    private @Nullable Found simple(String name, @Nullable JavaClass scope, CompilationUnit unit) {
        for (JavaClass around = scope; around != null; around = around.outer()) {
            JavaClass member = memberClass(around, name);
            if (member != null) {
                return Found.of(member);
            }
        }
        String imported = unit.imports().get(name);
        if (imported != null) {
            return qualified(imported);
        }
        JavaClass neighbour = topLevel(unit.packageName(), name);
        if (neighbour != null) {
            return Found.of(neighbour);
        }
        // A pasted class has often lost its head.
        boolean pasted = unit.packageName().isEmpty();
        for (List<String> owners : List.of(
                List.of("java.lang"), unit.wildcards(), pasted ? CompilationUnit.COMMON_PACKAGES : List.<String>of())) {
            for (String owner : owners) {
                Found found = qualified(owner + "." + name);
                if (found.declared() != null || isLibraryType.test(found.name())) {
                    return found;
                }
            }
        }
        return null;
    }

    Found qualified(String name) {
        job.tick();
        for (int dot = name.startsWith("java.") ? -1 : name.indexOf('.'); dot >= 0; ) {
            int next = name.indexOf('.', dot + 1);
            JavaClass found =
                    topLevel(name.substring(0, dot), name.substring(dot + 1, next < 0 ? name.length() : next));
            if (found != null) {
                return next < 0 ? Found.of(found) : within(Found.of(found), name.substring(next + 1));
            }
            job.checkTime();
            dot = next;
        }
        return new Found(name, null);
    }

    private @Nullable JavaClass topLevel(String packageName, String name) {
        String qualified = packageName.isEmpty() ? name : packageName + "." + name;
        if (!topLevel.containsKey(qualified)) {
            load(packageName, name);
        }
        return topLevel.get(qualified);
    }

    private Found within(Found owner, String path) {
        JavaClass found = owner.declared();
        for (String name : path.split("\\.", -1)) {
            found = found == null ? null : memberClass(found, name);
        }
        return found == null ? new Found(owner.name() + "." + path, null) : Found.of(found);
    }

    private @Nullable JavaClass memberClass(JavaClass owner, String name) {
        for (JavaClass ancestor : lineage(owner)) {
            job.tick();
            JavaClass member = ancestor.nested(name);
            if (member != null) {
                return member;
            }
        }
        return null;
    }
}
