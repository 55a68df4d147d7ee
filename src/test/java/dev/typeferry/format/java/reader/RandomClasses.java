package dev.typeferry.format.java.reader;

import dev.typeferry.text.Lists;
import dev.typeferry.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes classes of the pieces in {@code samples.txt}. No annotation is used twice before all of its section have been. */
final class RandomClasses {
    private static final String SAMPLES = read();

    /** A line of the samples, with what follows its {@code ::}. */
    record Sample(String text, String detail) {}

    /** A member, whose values are those of its type's sample. */
    record Member(String name, Sample type, String annotation) {}

    /** The public class {@code Made<number>}, for Jackson 2 or 3. */
    record Made(String name, int jackson, List<Member> members, String declaration) {
        /** The class with all that it needs, as one file. */
        String source() {
            return head(jackson) + declaration + "\n" + declarations();
        }
    }

    private enum Style {
        FIELDS,
        ACCESSORS,
        CONSTRUCTOR,
        RECORD,
        LOMBOK
    }

    private static final Pattern CHOICE = Pattern.compile("\\[\\[(.*?)]]");
    private static final List<String> NAMES = List.of("size", "name", "isOn", "xPos", "homeURL", "a", "zip2Code");
    private static final List<String> CREATORS = List.of(
            "", "", "@JsonCreator(mode = JsonCreator.Mode.DEFAULT)", "@java.beans.ConstructorProperties(value = {%s})");
    private static final Map<String, List<Sample>> SECTIONS = sections();

    private final Random random;
    private final Map<String, Deque<Sample>> decks = new HashMap<>();

    RandomClasses(Random random) {
        this.random = random;
    }

    static List<Sample> section(String name) {
        return SECTIONS.get(name);
    }

    /** All that may stand in a class. */
    static List<String> allTexts() {
        return Stream.concat(SECTIONS.values().stream().flatMap(List::stream).map(Sample::text), CREATORS.stream())
                .toList();
    }

    static String head(int jackson) {
        String databind = jackson == 2 ? "com.fasterxml.jackson.databind" : "tools.jackson.databind";
        String packages = """
                java.lang.annotation java.math java.time java.util java.util.concurrent.atomic com.fasterxml.jackson.annotation
                jakarta.validation jakarta.validation.constraints jakarta.validation.constraintvalidation
                org.hibernate.validator.constraints org.openapitools.jackson.nullable lombok lombok.experimental lombok.extern.jackson
                DB DB.annotation DB.deser.%s DB.jsontype.impl DB.ser.std DB.util""".formatted(jackson == 2 ? "std" : "jdk");
        return "package v" + jackson + "; " + packages.replace("DB", databind).replaceAll("\\S+", "import $0.*;")
                + "\n";
    }

    static String declarations() {
        return section("declarations").stream().map(Sample::text).collect(Collectors.joining("\n"));
    }

    Made next(String name, int jackson) {
        Style style = Style.values()[random.nextInt(Style.values().length)];
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        List<Member> members = new ArrayList<>();
        for (String member : names.subList(0, 1 + random.nextInt(3))) {
            members.add(member(member, style, jackson, members.size()));
        }
        String onClass = random.nextInt(5) < 2
                ? ""
                : draw(jackson == 2 && random.nextInt(12) == 0 ? "on classes, in Jackson 2 alone" : "on classes").text;
        return new Made(name, jackson, members, onClass + " " + declaration(name, style, members));
    }

    private Member member(String name, Style style, int jackson, int position) {
        int die = random.nextInt(8);
        Sample annotation = die == 0
                ? new Sample("", "")
                : draw(die < 3 && style == Style.LOMBOK ? "on the fields of classes" : "on members");
        // Only Jackson 2 has a module for JsonNullable here.
        List<Sample> fitting = Lists.filter(
                section("types"),
                type -> (annotation.detail.isEmpty() || type.text.matches(annotation.detail))
                        && (jackson == 2 || !type.text.startsWith("JsonNullable")));
        String text = annotation.text.replace("$", name).replace("#", String.valueOf(5 - position));
        return new Member(name, pick(fitting), text);
    }

    private String declaration(String name, Style style, List<Member> members) {
        String head = "public class " + name + " {\n";
        String fields = each(members, "\n", member -> member.annotation + " private " + variable(member) + ";") + "\n";
        return switch (style) {
            case FIELDS -> head + fields.replace(" private ", " public ") + "}";
            case ACCESSORS -> head + fields + each(members, "\n", member -> getter(member) + setter(member)) + "}";
            case CONSTRUCTOR ->
                head + fields + constructor(name, members)
                        + each(members, "\n", member -> random.nextInt(5) == 0 ? "" : getter(member)) + "}";
            case RECORD ->
                "public record " + name + "("
                        + each(members, ", ", member -> member.annotation + " " + variable(member)) + ") {}";
            case LOMBOK -> draw("of Lombok").text + " " + head + fields.replace(" private ", " ") + "}";
        };
    }

    private String constructor(String name, List<Member> members) {
        return pick(List.of("", "", "public " + name + "() {}\n"))
                + pick(CREATORS).formatted(each(members, ", ", member -> '"' + member.name + '"'))
                + pick(List.of(" public ", " public ", " "))
                + name + "(" + each(members, ", ", RandomClasses::variable) + ") { "
                + each(members, " ", RandomClasses::assignment) + " }\n";
    }

    private String getter(Member member) {
        String annotation = random.nextInt(8) == 0 ? draw("on getters").text.replace("$", member.name) : "";
        String prefix = member.type.text.equals("boolean") ? "is" : "get";
        return "%s public %s %s%s() { return %s; }"
                .formatted(annotation, plainType(member), prefix, Words.capitalize(member.name), member.name);
    }

    private static String setter(Member member) {
        return " public void set%s(%s) { %s }"
                .formatted(Words.capitalize(member.name), variable(member), assignment(member));
    }

    private static String assignment(Member member) {
        return "this.%s = %<s;".formatted(member.name);
    }

    private static String variable(Member member) {
        return member.type.text + " " + member.name;
    }

    private static String plainType(Member member) {
        return member.type.text.replaceAll("@\\w+(\\(.*?\\))? ", "");
    }

    private static String each(List<Member> members, String separator, Function<Member, String> text) {
        return members.stream().map(text).collect(Collectors.joining(separator));
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private Sample draw(String section) {
        Deque<Sample> deck = decks.computeIfAbsent(section, unused -> new ArrayDeque<>());
        if (deck.isEmpty()) {
            List<Sample> shuffled = new ArrayList<>(section(section));
            Collections.shuffle(shuffled, random);
            deck.addAll(shuffled);
        }
        return deck.remove();
    }

    private static Map<String, List<Sample>> sections() {
        Map<String, List<Sample>> sections = new HashMap<>();
        for (String section : SAMPLES.substring(SAMPLES.indexOf("== ") + 3).split("\n== ", -1)) {
            sections.put(
                    section.split("[:\n]", 2)[0],
                    section.strip()
                            .lines()
                            .skip(1)
                            .flatMap(RandomClasses::variants)
                            .map(line -> (line + " :: ").split(" :: ", -1))
                            .map(parts -> new Sample(parts[0], parts[1]))
                            .toList());
        }
        return sections;
    }

    private static Stream<String> variants(String line) {
        Matcher choice = CHOICE.matcher(line);
        return choice.find()
                ? Arrays.stream(choice.group(1).split("\\|", -1))
                        .flatMap(
                                one -> variants(line.substring(0, choice.start()) + one + line.substring(choice.end())))
                : Stream.of(line);
    }

    private static String read() {
        try {
            return Files.readString(Path.of("src/test/resources/java-input/samples.txt"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
