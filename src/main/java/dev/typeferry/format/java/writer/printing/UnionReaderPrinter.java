package dev.typeferry.format.java.writer.printing;

import dev.typeferry.format.java.writer.code.JavaLiterals;
import dev.typeferry.format.java.writer.code.UsedNames;
import dev.typeferry.nominal.TypeDeclaration.Constant;
import dev.typeferry.nominal.TypeDeclaration.Enumeration;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.nominal.TypeDeclaration.ObjectUnion;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the code that reads a union by trial, for which Jackson's annotations are not enough. */
record UnionReaderPrinter(SourceText text, DeclarationLinks links) {
    /** A constructor has 64 KB, of which a name or a value takes seven bytes. The names may take over half. */
    private static final int MOST_LISTED_VALUES = 2_000;

    private static final Map<String, String> FOR_JACKSON_2 =
            Map.of("$throws", "throws #IOException ", "$context", "", "$modules", ".findAndRegisterModules()");
    private static final Map<String, String> FOR_JACKSON_3 =
            Map.of("$throws", "", "$context", "context", "$modules", "");

    private static final String BASE = """
            /**
             * Reads a union of objects that no tag tells apart. Of the members whose required names a value has, it takes
             * the one whose listed values and names fit best. Among equals, it takes the one that keeps most of the value.
             */
            abstract $staticclass UnionReader<T> extends #ValueDeserializer<T> {
                private static final #ObjectMapper WRITER = new #ObjectMapper()$modules;

                private record Candidate<T>(
                        #Class<? extends T> type, #List<String> required, #List<String> names, #Map<String, #List<String>> values) {

                    /** A value that is not listed outweighs all that are, and one that is outweighs all names. */
                    long rank(#Map<?, ?> sent) {
                        long rank = names.stream().filter(sent::containsKey).count();
                        for (var listed : values.entrySet()) {
                            Object value = sent.get(listed.getKey());
                            rank += value == null ? 0 : listed.getValue().contains(value.toString()) ? 1L << 16 : -1L << 32;
                        }
                        return rank;
                    }
                }

                private final #List<Candidate<T>> candidates = new #ArrayList<>();

                UnionReader<T> member(#Class<? extends T> type) {
                    candidates.add(new Candidate<>(type, new #ArrayList<>(), new #ArrayList<>(), new #LinkedHashMap<>()));
                    return this;
                }

                UnionReader<T> requires(String... names) {
                    candidates.get(candidates.size() - 1).required().addAll(#List.of(names));
                    return allows(names);
                }

                UnionReader<T> allows(String... names) {
                    candidates.get(candidates.size() - 1).names().addAll(#List.of(names));
                    return this;
                }

                UnionReader<T> lists(String name, String... values) {
                    candidates.get(candidates.size() - 1).values().put(name, #List.of(values));
                    return this;
                }

                @#Override
                public T deserialize(#JsonParser parser, #DeserializationContext context) $throws{
                    #TokenBuffer buffer = context.bufferForInputBuffering(parser);
                    if (parser.hasToken(#JsonToken.END_OBJECT)) {
                        buffer.writeStartObject();
                        buffer.writeEndObject();
                    } else {
                        buffer.deserialize(parser, context);
                    }
                    #Map<?, ?> sent = context.readValue(buffer.asParserOnFirstToken($context), #Map.class);
                    #List<Candidate<T>> ranked = candidates.stream()
                            .filter(candidate -> sent.keySet().containsAll(candidate.required()))
                            .sorted(#Comparator.comparingLong(candidate -> -candidate.rank(sent)))
                            .toList();
                    #List<T> best = new #ArrayList<>();
                    #List<#JacksonException> failures = new #ArrayList<>();
                    for (int i = 0; i < ranked.size(); i++) {
                        if (!best.isEmpty() && ranked.get(i).rank(sent) < ranked.get(i - 1).rank(sent)) {
                            break;
                        }
                        try {
                            best.add(context.readValue(buffer.asParserOnFirstToken($context), ranked.get(i).type()));
                        } catch (#JacksonException misfit) {
                            failures.add(misfit);
                        }
                    }
                    if (ranked.isEmpty()) {
                        return context.reportInputMismatch(this, "For each member of the union, a required name is missing");
                    } else if (best.isEmpty()) {
                        throw failures.get(0);
                    }
                    return best.stream()
                            .max(#Comparator.comparingInt(each -> kept(sent, WRITER.convertValue(each, Object.class))))
                            .orElseThrow();
                }

                /** How many parts of a value come back when it is written. */
                private static int kept($nullableObject sent, $nullableObject back) {
                    int count = 0;
                    if (sent instanceof #Map<?, ?> members && back instanceof #Map<?, ?> others) {
                        for (Object name : members.keySet()) {
                            count += others.containsKey(name) ? 1 + kept(members.get(name), others.get(name)) : 0;
                        }
                    } else if (sent instanceof #List<?> items && back instanceof #List<?> others) {
                        for (int i = 0; i < items.size() && i < others.size(); i++) {
                            count += kept(items.get(i), others.get(i));
                        }
                    } else if (sent instanceof #Number ? back instanceof #Number : #Objects.equals(sent, back)) {
                        count++;
                    }
                    return count;
                }
            }
            """;

    void printBase(boolean nested) {
        String code = BASE.replace("$static", nested ? "static " : "")
                .replace("$nullable", links.types().style().nullness() ? "@#Nullable " : "");
        text.template(Words.replaceAll(code, links.types().style().jackson2() ? FOR_JACKSON_2 : FOR_JACKSON_3));
    }

    /** The subclass inside a union, which tells what sets its members apart. */
    void printFor(String name, ObjectUnion union) {
        Map<String, List<Field>> namesakes = union.variants().stream()
                .flatMap(variant -> links.componentsOf(variant.name()).stream())
                .collect(Collectors.groupingBy(Field::jsonName, LinkedHashMap::new, Collectors.toList()));
        Set<String> withOwnValues = withOwnValues(namesakes);
        Set<String> optionalInAll = new HashSet<>(namesakes.keySet());
        namesakes.forEach((key, all) -> {
            if (all.size() < union.variants().size() || Lists.any(all, Field::required)) {
                optionalInAll.remove(key);
            }
        });
        text.out().blankLine();
        text.block(
                "final class " + UsedNames.MEMBER_READER + " extends " + UsedNames.UNION_READER + "<" + name + ">",
                () -> text.block(
                        UsedNames.MEMBER_READER + "()",
                        () -> union.variants()
                                .forEach(variant -> member(variant.name(), optionalInAll, withOwnValues))));
    }

    /** The names for which the members list different values. */
    private Set<String> withOwnValues(Map<String, List<Field>> namesakes) {
        Set<String> names = new HashSet<>();
        int room = MOST_LISTED_VALUES;
        for (Map.Entry<String, List<Field>> all : namesakes.entrySet()) {
            List<List<JsonValue>> lists =
                    all.getValue().stream().map(this::valuesOf).toList();
            int size = lists.stream().mapToInt(values -> values.size() + 2).sum();
            if (lists.stream().distinct().count() > 1 && size <= room) {
                names.add(all.getKey());
                room -= size;
            }
        }
        return names;
    }

    private void member(String record, Set<String> optionalInAll, Set<String> withOwnValues) {
        List<Field> fields =
                Lists.filter(links.componentsOf(record), field -> !optionalInAll.contains(field.jsonName()));
        List<String> calls = new ArrayList<>();
        calls.add(call("requires", fields.stream().filter(Field::required).map(Field::jsonName)));
        calls.add(call(
                "allows", fields.stream().filter(field -> !field.required()).map(Field::jsonName)));
        for (Field field : links.componentsOf(record)) {
            if (withOwnValues.contains(field.jsonName()) && !valuesOf(field).isEmpty()) {
                Stream<String> values = valuesOf(field).stream().map(JsonValue::asText);
                calls.add(call("lists", Stream.concat(Stream.of(field.jsonName()), values)));
            }
        }
        calls.removeIf(String::isEmpty);
        String start = "member(" + record + ".class)";
        boolean fits = (start + String.join("", calls)).length() < text.room();
        text.out().write(start);
        text.continued(
                () -> calls.forEach(call -> (fits ? text.out() : text.out().endLine()).write(call)));
        text.out().line(";");
    }

    private static String call(String method, Stream<String> arguments) {
        String list = arguments.map(JavaLiterals::string).collect(Collectors.joining(", "));
        return list.isEmpty() ? "" : "." + method + "(" + list + ")";
    }

    /** The values of a constant or an enum; none for any other type. */
    private List<JsonValue> valuesOf(Field field) {
        Enumeration listed = links.enumOf(links.types().of(field.type()));
        return listed == null
                ? Stream.ofNullable(field.type().constant()).toList()
                : listed.constants().stream().map(Constant::value).toList();
    }
}
