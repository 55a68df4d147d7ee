package dev.typeferry.format.graphql.reader;

import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Type;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Gives a definition to each name that a schema uses without declaring it. */
final class UndeclaredTypes {
    /** The scalars that AWS AppSync supplies, with their formats where JSON Schema has the same. */
    private static final Map<String, String> APPSYNC = Map.of(
            "AWSDate", "string",
            "AWSTime", "string",
            "AWSDateTime", "date-time",
            "AWSTimestamp", "integer",
            "AWSEmail", "email",
            "AWSJSON", "string",
            "AWSPhone", "string",
            "AWSURL", "uri",
            "AWSIPAddress", "string");

    private static final Pattern FEDERATION =
            Pattern.compile("_Any|_Entity|_Service|_?FieldSet|(?:link|federation|join)__\\w+");

    /** Looking for a misspelling compares a name with every declared one, so only the first few get that hint. */
    private static final int MOST_HINTS = 20;

    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final Set<String> declared;
    private final Map<String, String> scalarTypes;
    private final Options options;
    private final Job job;

    UndeclaredTypes(Set<String> declared, Map<String, String> scalarTypes, Options options, Job job) {
        this.declared = declared;
        this.scalarTypes = scalarTypes;
        this.options = options;
        this.job = job;
    }

    void noteUse(TypeRef use) {
        String name = use.name();
        if (!declared.contains(name) && !definitions.containsKey(name)) {
            Type type = standIn(name, use.span());
            definitions.put(name, new Definition(name, type, Definition.Role.SCALAR, List.of(), use.span()));
        }
    }

    Collection<Definition> definitions() {
        return definitions.values();
    }

    private Type standIn(String name, Span span) {
        String known = scalarTypes.getOrDefault(name, APPSYNC.get(name));
        if (known != null) {
            return ScalarTypes.named(known, Meta.at(span));
        }
        if (FEDERATION.matcher(name).matches()) {
            return new AnyType(Meta.at(span));
        }
        return MissingReferences.standIn(
                span, "The type " + name + " is used but never declared.", hint(name), options, job);
    }

    private String hint(String name) {
        Optional<String> misspelling = definitions.size() < MOST_HINTS
                ? Spelling.didYouMean(name, new TreeSet<>(BuiltIns.SCALARS))
                        .or(() -> Spelling.didYouMean(name, declared))
                : Optional.empty();
        return misspelling.orElse("Declare it, or send the file that does in 'files'.");
    }
}
