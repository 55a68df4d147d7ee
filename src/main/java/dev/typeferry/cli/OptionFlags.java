package dev.typeferry.cli;

import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.text.Source;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonString;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives each declared option a flag, under its name in kebab-case, and reads the flags back. */
final class OptionFlags {
    private OptionFlags() {}

    static CommandLine addTo(CommandLine command, List<Option<?>> options) {
        options.forEach(option -> command.getCommandSpec().addOption(flagFor(option)));
        return command;
    }

    private static OptionSpec flagFor(Option<?> option) {
        String[] names = Stream.concat(Stream.of(option.name()), option.aliases().stream())
                .map(name -> "--" + Words.kebabCase(name))
                .toArray(String[]::new);
        OptionSpec.Builder flag = OptionSpec.builder(names).userObject(option).description(describe(option));
        return option.kind() == Option.Kind.FLAG
                ? flag.type(Boolean.class).negatable(true).build()
                : flag.type(String[].class).paramLabel(label(option)).build();
    }

    private static String label(Option<?> option) {
        return switch (option.kind()) {
            case FLAG, CHOICE -> "CHOICE";
            case TEXT -> "TEXT";
            case DOCUMENT -> "TEXT|@FILE";
            case LIST -> "A,B";
            case MAP -> "MAP|@FILE";
        };
    }

    private static String describe(Option<?> option) {
        StringBuilder text = new StringBuilder(
                option.equals(CommonOptions.SOURCE_MAP)
                        ? "Write beside each output, as NAME.map.json, where each type and property came from."
                        : option.description());
        if (!option.values().isEmpty()) {
            text.append(" One of ").append(String.join(", ", option.values())).append('.');
        }
        if (option.defaultJson() instanceof JsonString value) {
            text.append(" Default: ").append(value.value()).append('.');
        } else if (JsonBoolean.TRUE.equals(option.defaultJson())) {
            text.append(" Default: on.");
        }
        // picocli takes a description as a format string with variables.
        return text.toString().replace("%", "%%").replace("${", "$${");
    }

    /** The options that a command was given. A wrong value is refused. */
    static Options read(CommandSpec command, Function<String, Source> readFile) {
        Options options = Options.DEFAULTS;
        for (OptionSpec flag : command.commandLine().getParseResult().matchedOptionsSet()) {
            if (flag.userObject() instanceof Option<?> option) {
                options = options.withTexts(option, texts(flag, option, readFile));
            }
        }
        return options;
    }

    private static List<String> texts(OptionSpec flag, Option<?> option, Function<String, Source> readFile) {
        if (option.kind() == Option.Kind.FLAG) {
            return List.of(String.valueOf(flag.<Boolean>getValue()));
        }
        return Arrays.stream(flag.<String[]>getValue())
                .map(text -> option.takesFile() && text.startsWith("@")
                        ? readFile.apply(text.substring(1)).text()
                        : text)
                .toList();
    }
}
