package dev.typeferry.format.typescript;

import dev.typeferry.format.Input;
import dev.typeferry.format.javascript.binding.Program;
import dev.typeferry.format.typescript.evaluation.Library;
import dev.typeferry.format.typescript.reader.Exports;
import dev.typeferry.format.typescript.reader.ReaderSettings;
import dev.typeferry.format.typescript.reader.ReaderSettings.PrivateTypes;
import dev.typeferry.model.Graph;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import java.util.stream.Stream;

/** Reads TypeScript: parses the files, binds their names, and evaluates the types that the document exports. */
public final class TypeScriptReader {
    private TypeScriptReader() {}

    public static Graph read(Input input, Options options, Job job) {
        long sourceLength = Stream.concat(Stream.of(input.document()), input.supplied().stream())
                .mapToLong(source -> source.text().length())
                .sum();
        return Exports.evaluate(new Program(input, Library.FILE, job), sourceLength, settings(options), options, job);
    }

    private static ReaderSettings settings(Options options) {
        PrivateTypes privateTypes =
                PrivateTypes.valueOf(options.get(TypeScriptFormat.NON_EXPORTED).name());
        TypeScriptFormat.Namespaces namespaces = options.get(TypeScriptFormat.NAMESPACES);
        String separator = switch (namespaces) {
            case IGNORE, RECONSTRUCT_ALL, HOIST -> null;
            case DOT -> ".";
            case UNDERSCORE -> "_";
        };
        return new ReaderSettings(
                privateTypes,
                separator != null || namespaces == TypeScriptFormat.Namespaces.HOIST,
                separator,
                options.get(TypeScriptFormat.SOURCE_OBJECTS) == TypeScriptFormat.SourceObjects.OPEN,
                options.get(TypeScriptFormat.SOURCE_NUMBERS) == TypeScriptFormat.SourceNumbers.INTEGER);
    }
}
