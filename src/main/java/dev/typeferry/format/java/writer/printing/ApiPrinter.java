package dev.typeferry.format.java.writer.printing;

import dev.typeferry.format.java.writer.code.JavaIdentifiers;
import dev.typeferry.format.java.writer.code.JavaLiterals;
import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.spring.ApiInterface;
import dev.typeferry.format.java.writer.spring.ApiInterface.Argument;
import dev.typeferry.format.java.writer.spring.ApiInterface.Binding;
import dev.typeferry.format.java.writer.spring.ApiInterface.JoinedList;
import dev.typeferry.format.java.writer.spring.ApiInterface.Method;
import dev.typeferry.model.Annotations;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints an interface with Spring's {@code @HttpExchange} annotations. */
final class ApiPrinter {
    private static final Set<String> VERBS_WITH_ANNOTATION = Set.of("GET", "POST", "PUT", "PATCH", "DELETE");
    private static final Map<String, String> ISO_FORMATS = Map.of("LocalDate", "DATE", "OffsetDateTime", "DATE_TIME");

    private final SourceText text;
    private final DeclarationLinks links;
    private final JavaIdentifiers identifiers;
    private final CodeWriter out;

    ApiPrinter(SourceText text, DeclarationLinks links, JavaIdentifiers identifiers) {
        this.text = text;
        this.links = links;
        this.identifiers = identifiers;
        this.out = text.out();
    }

    void print(ApiInterface api) {
        TextConversionPrinter conversions = new TextConversionPrinter(text, links);
        text.block("public interface " + api.name(), () -> {
            api.methods().forEach(method -> method(api.name(), method));
            conversions.enumBinder(api);
            api.joinedLists().forEach(conversions::joinedList);
        });
    }

    private void method(String owner, Method method) {
        UniqueNames taken = new UniqueNames();
        Map<String, Annotations> documented = new LinkedHashMap<>();
        List<String> arguments = new ArrayList<>();
        for (Argument argument : method.arguments()) {
            String wanted = argument.wireName().isEmpty() ? unnamed(argument) : argument.wireName();
            String name =
                    taken.claim(identifiers.memberName(wanted, argument.type().is("Boolean")));
            documented.put(name, argument.annotations());
            arguments.add(declaration(argument) + " " + name);
        }
        out.blankLine();
        JavadocPrinter.write(text, method.meta().annotations(), documented);
        int start = out.offset();
        exchange(method);
        if (method.result().status() != null) {
            out.line(text.annotation(
                    "ResponseStatus",
                    text.use("HttpStatus") + "." + method.result().status()));
        }
        TypeUse result = method.result().type();
        text.list((result == null ? "void" : text.bareType(result)) + " " + method.name(), arguments, ";");
        text.marks().mark(owner, method.name(), method.meta().span(), start);
        out.endLine();
    }

    private static String unnamed(Argument argument) {
        return argument.binding().name().toLowerCase(Locale.ROOT);
    }

    private void exchange(Method method) {
        boolean hasOwn = VERBS_WITH_ANNOTATION.contains(method.verb());
        // @GetExchange has no contentType.
        hasOwn &= !method.verb().equals("GET") || method.contentType() == null;
        List<String> elements = new ArrayList<>();
        if (!hasOwn) {
            elements.add("method = " + JavaLiterals.string(method.verb()));
        }
        elements.add("url = " + JavaLiterals.string(method.url()));
        if (method.contentType() != null) {
            elements.add("contentType = " + JavaLiterals.string(method.contentType()));
        }
        List<String> accepted = method.result().mediaTypes();
        if (!accepted.isEmpty()) {
            String all = accepted.stream().map(JavaLiterals::string).collect(Collectors.joining(", "));
            elements.add("accept = " + (accepted.size() == 1 ? all : "{" + all + "}"));
        }
        String name = (hasOwn ? Words.quietPascalCase(method.verb()) : "Http") + "Exchange";
        text.list(
                text.annotation(name),
                elements.size() == 1 ? List.of(JavaLiterals.string(method.url())) : elements,
                "");
        out.endLine();
    }

    private String declaration(Argument argument) {
        TypeUse type = argument.type();
        List<String> annotations = new ArrayList<>(List.of(binding(argument)));
        if (argument.binding() == Binding.FORM) {
            annotations.add(text.annotation(Binding.QUERY.annotation()));
        }
        String iso = type.innermost().declared()
                ? null
                : ISO_FORMATS.get(type.innermost().name());
        if (iso != null && argument.binding().isText()) {
            annotations.add(text.annotation("DateTimeFormat", "iso = " + text.use("DateTimeFormat") + ".ISO." + iso));
        }
        annotations.addAll(checksOf(argument));
        return SourceText.joined(annotations, text.type(argument.required() ? type : type.orNull()));
    }

    /** Spring looks into a list or a map only if the argument itself has a constraint or {@code @Valid}. */
    private List<String> checksOf(Argument argument) {
        JoinedList joined = argument.joined();
        if (joined != null) {
            List<String> names = argument.required() ? List.of("NotNull", "Valid") : List.of("Valid");
            return links.isChecked(joined.list())
                    ? names.stream().map(text::annotation).toList()
                    : List.of();
        }
        TypeUse type = argument.type();
        return type.checks().isEmpty() && Lists.any(type.arguments(), links::isChecked)
                ? List.of(text.annotation(argument.required() ? "NotNull" : "Valid"))
                : text.checksOf(type);
    }

    /** Names are spelt out, since otherwise both sides must be compiled with {@code -parameters}. */
    private String binding(Argument argument) {
        List<String> elements = new ArrayList<>();
        if (!argument.wireName().isEmpty()) {
            elements.add((argument.required() ? "" : "name = ") + JavaLiterals.string(argument.wireName()));
        }
        if (argument.defaultValue() != null) {
            elements.add("defaultValue = " + JavaLiterals.string(argument.defaultValue()));
        } else if (!argument.required()) {
            elements.add("required = false");
        }
        return text.annotation(argument.binding().annotation(), String.join(", ", elements));
    }
}
