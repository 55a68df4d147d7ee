package dev.typeferry.format.java.reader;

import dev.typeferry.format.java.symbols.AnnotationSet;
import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.model.Api;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The classes that the graph needs, once for each list of type arguments. They are named when all are known. */
final class Definitions {
    /**
     * A class as it is used.
     *
     * @param filters the annotations by which a member leaves out some of the class's members
     * @param id its name until the real ones are chosen
     */
    record Instance(JavaClass declared, JavaType type, AnnotationSet filters, String id) {}

    private final Job job;
    private final Map<String, Instance> instances = new LinkedHashMap<>();
    private final Deque<Instance> undefined = new ArrayDeque<>();
    private final Map<String, Definition> defined = new LinkedHashMap<>();

    Definitions(Job job) {
        this.job = job;
    }

    Reference reference(JavaType type, AnnotationSet filters) {
        String id = type.key() + filters.sourceText();
        if (!instances.containsKey(id)) {
            Instance instance = new Instance(Objects.requireNonNull(type.declared()), type, filters, id);
            instances.put(id, instance);
            undefined.add(instance);
        }
        return new Reference(id, Meta.at(type.span()));
    }

    /** Defines what has been referred to, and what that refers to in turn. */
    void defineAll(Function<Instance, Definition> define) {
        while (!undefined.isEmpty()) {
            job.tick();
            Instance next = undefined.remove();
            defined.put(next.id(), define.apply(next));
        }
    }

    /** Has some classes defined again, in their old places. */
    void reopen(Set<JavaClass> classes) {
        instances.values().stream()
                .filter(instance -> classes.contains(instance.declared()))
                .forEach(undefined::add);
    }

    List<JavaClass> classes() {
        return instances.values().stream().map(Instance::declared).toList();
    }

    Graph toGraph(Api api) {
        Map<String, String> names = names();
        UnaryOperator<Type> rename = type -> type instanceof Reference reference
                ? new Reference(Objects.requireNonNull(names.get(reference.name())), reference.meta())
                : type;
        return Graph.of(defined.values().stream()
                        .map(definition -> definition
                                .withName(Objects.requireNonNull(names.get(definition.name())))
                                .relink(names::get))
                        .toList())
                .withApi(api)
                .mapTypes(type -> Types.rewrite(type, rename));
    }

    /** Classes that share a name are told apart by the classes around them, then by their packages, then by numbers. */
    private Map<String, String> names() {
        Map<JavaClass, String> classNames = new HashMap<>();
        classes().forEach(declared -> classNames.put(declared, declared.name()));
        qualifyClashes(classNames, declared -> {
            JavaClass outer = declared.outer();
            return outer == null ? declared.name() : outer.name() + declared.name();
        });
        qualifyClashes(classNames, declared -> declared.nestedName(""));
        qualifyByPackages(classNames);
        Map<String, String> names = new HashMap<>();
        UniqueNames unique = new UniqueNames();
        List<Instance> plainFirst = new ArrayList<>(instances.values());
        plainFirst.sort(Comparator.comparing(
                instance -> !instance.id().equals(instance.type().name())));
        for (Instance instance : plainFirst) {
            String name = unique.claim(nameOf(instance.type(), classNames) + suffix(instance.filters()));
            names.put(instance.id(), name);
            if (instance.id().equals(instance.type().name())
                    && !name.equals(instance.declared().name())) {
                job.report(
                        Code.NAME_CHANGED,
                        instance.declared().declaration().nameSpan(),
                        instance.type().name() + " is called " + name + ", since another class has its name.");
            }
        }
        return names;
    }

    private static void qualifyClashes(Map<JavaClass, String> names, Function<JavaClass, String> longer) {
        Map<String, Integer> uses = new HashMap<>();
        names.values().forEach(name -> uses.merge(name, 1, Integer::sum));
        names.replaceAll((declared, name) -> uses.getOrDefault(name, 0) > 1 ? longer.apply(declared) : name);
    }

    /** {@code shop.tax.dto.Fault} and {@code shop.cart.dto.Fault} give {@code TaxFault} and {@code CartFault}. */
    private void qualifyByPackages(Map<JavaClass, String> names) {
        Map<String, List<JavaClass>> byName = new HashMap<>();
        names.forEach((declared, name) ->
                byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(declared));
        for (List<JavaClass> clash : Lists.filter(List.copyOf(byName.values()), classes -> classes.size() > 1)) {
            int longest = clash.stream()
                    .mapToInt(declared -> packageOf(declared).size())
                    .max()
                    .orElse(0);
            job.expand(
                    (long) longest * longest * clash.size(),
                    clash.get(0).declaration().nameSpan(),
                    "Names");
            // Of the places in the packages' names, take the first that tells the most classes apart.
            int place = IntStream.range(0, longest)
                    .boxed()
                    .max(Comparator.comparing((Integer at) -> clash.stream()
                                    .map(declared -> partAt(at, declared))
                                    .distinct()
                                    .count())
                            .thenComparing(Comparator.reverseOrder()))
                    .orElse(0);
            clash.forEach(declared ->
                    names.put(declared, Words.pascalCase(partAt(place, declared)) + declared.nestedName("")));
        }
    }

    private static List<String> packageOf(JavaClass declared) {
        return List.of(declared.unit().packageName().split("\\.", -1));
    }

    private static String partAt(int place, JavaClass declared) {
        List<String> parts = packageOf(declared);
        return place < parts.size() ? parts.get(place) : "";
    }

    /** {@code Page<List<User>>} gives {@code PageOfListOfUser}. */
    private static String nameOf(JavaType type, Map<JavaClass, String> classNames) {
        String name = type.isArray() ? "Array" : classNames.getOrDefault(type.declared(), type.simpleName());
        return type.arguments().isEmpty()
                ? name
                : type.arguments().stream()
                        .map(argument -> Words.capitalize(nameOf(argument, classNames)))
                        .collect(Collectors.joining("And", name + "Of", ""));
    }

    /** As in {@code UserWithoutRoles}. */
    private static String suffix(AnnotationSet filters) {
        return filters.all().stream()
                .map(filter -> (filter.is("JsonIgnoreProperties") ? "Without" : "With")
                        + Words.pascalCase(String.join(" And ", filter.texts("value"))))
                .collect(Collectors.joining());
    }
}
