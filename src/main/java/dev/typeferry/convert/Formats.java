package dev.typeferry.convert;

import dev.typeferry.format.Format;
import dev.typeferry.format.asyncapi.AsyncApiFormat;
import dev.typeferry.format.coretypes.CoreTypesFormat;
import dev.typeferry.format.crd.CrdFormat;
import dev.typeferry.format.decap.DecapFormat;
import dev.typeferry.format.graphql.GraphQlFormat;
import dev.typeferry.format.java.JavaFormat;
import dev.typeferry.format.jsonschema.JsonSchemaFormat;
import dev.typeferry.format.openapi.OpenApiFormat;
import dev.typeferry.format.python.PythonFormat;
import dev.typeferry.format.samples.SamplesFormat;
import dev.typeferry.format.suretype.SureTypeFormat;
import dev.typeferry.format.typescript.TypeScriptFormat;
import dev.typeferry.format.zod.ZodFormat;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Spelling;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of formats, and through it of all options. */
public final class Formats {
    public static final List<Format> ALL = List.of(
            JsonSchemaFormat.FORMAT,
            OpenApiFormat.FORMAT,
            TypeScriptFormat.FORMAT,
            GraphQlFormat.FORMAT,
            SureTypeFormat.FORMAT,
            ZodFormat.FORMAT,
            CoreTypesFormat.FORMAT,
            JavaFormat.FORMAT,
            PythonFormat.FORMAT,
            DecapFormat.FORMAT,
            AsyncApiFormat.FORMAT,
            CrdFormat.FORMAT,
            SamplesFormat.FORMAT);

    /** The common options, and then each format's. */
    public static final List<Option<?>> OPTIONS = Stream.concat(
                    CommonOptions.ALL.stream(), ALL.stream().flatMap(format -> format.options().stream()))
            .toList();

    private Formats() {}

    /** The format that reads all sources as one, whatever their names, because an option says so; else null. */
    public static @Nullable Format claiming(@Nullable Format stated, Options options) {
        boolean areQueries = options.find(GraphQlFormat.SCHEMA).isPresent()
                && (stated == null || stated.equals(GraphQlFormat.FORMAT));
        return areQueries ? GraphQlFormat.FORMAT : null;
    }

    /** Whether files are the sources of one application, which give one API however many they are. */
    public static boolean areApplication(List<String> fileNames, Options options) {
        return options.get(CommonOptions.OPERATIONS)
                && Lists.any(fileNames, name -> withExtensionOf(name).contains(JavaFormat.FORMAT));
    }

    /** The format with an id or alias, in any case. An unknown name is refused. */
    public static Format named(String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        for (Format format : ALL) {
            if (format.id().equals(wanted) || format.aliases().contains(wanted)) {
                return format;
            }
        }
        List<String> ids = ALL.stream().map(Format::id).toList();
        List<String> names = Lists.concat(
                ids, ALL.stream().flatMap(format -> format.aliases().stream()).toList());
        throw Refusal.badRequest(
                Code.UNKNOWN_FORMAT,
                "There is no format '" + name + "'. The formats are " + String.join(", ", ids) + ".",
                Spelling.didYouMean(name, names).orElse(null));
    }

    /** The formats whose files may have a name's extension. */
    public static List<Format> withExtensionOf(String fileName) {
        return Lists.filter(
                ALL,
                format -> format.reader() != null
                        && Lists.any(format.reader().extensions(), extension -> fileName.endsWith("." + extension)));
    }

    /** The option with a name or alias. An unknown name is refused. */
    public static Option<?> option(String name) {
        for (Option<?> option : OPTIONS) {
            if (option.name().equals(name) || option.aliases().contains(name)) {
                return option;
            }
        }
        throw Refusal.badRequest(
                Code.UNKNOWN_OPTION,
                "There is no option '" + name + "'.",
                Spelling.didYouMean(name, OPTIONS.stream().map(Option::name).toList())
                        .orElse("GET /formats lists the options."));
    }

    /** The options that a JSON object sets. */
    public static Options options(JsonObject json) {
        Options options = Options.DEFAULTS;
        for (JsonMember member : json.members()) {
            options = options.withJson(option(member.key()), member.value());
        }
        return options;
    }
}
