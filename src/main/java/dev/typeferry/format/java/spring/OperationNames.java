package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.model.Operation;
import dev.typeferry.text.Identity;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Names operations after their methods. Many controllers have a {@code list}, so that is no cause for a warning. */
final class OperationNames {
    private OperationNames() {}

    /** A name that several controllers have is told apart by each, as {@code orderList}. Other namesakes are numbered. */
    static List<Operation> settle(List<Endpoint> endpoints) {
        UniqueNames taken = new UniqueNames();
        Map<String, Set<JavaClass>> users = new HashMap<>();
        Set<Endpoint> named = Identity.newSet();
        for (Endpoint endpoint : endpoints) {
            String stated = endpoint.operation().id();
            if (stated != null && taken.reserve(stated)) {
                named.add(endpoint);
            }
            users.computeIfAbsent(wanted(endpoint), unused -> new HashSet<>())
                    .add(endpoint.handler().controller().declared());
        }
        List<Operation> operations = new ArrayList<>();
        for (Endpoint endpoint : endpoints) {
            String name = wanted(endpoint);
            if (!named.contains(endpoint)) {
                name = taken.claim(users.getOrDefault(name, Set.of()).size() > 1 ? qualified(name, endpoint) : name);
            }
            operations.add(endpoint.operation().withId(name));
        }
        return operations;
    }

    private static String wanted(Endpoint endpoint) {
        return Objects.toString(endpoint.operation().id(), endpoint.handler().name());
    }

    private static String qualified(String name, Endpoint endpoint) {
        String subject = endpoint.handler().controller().subject();
        return Words.uncapitalize(subject) + Words.capitalize(name);
    }
}
