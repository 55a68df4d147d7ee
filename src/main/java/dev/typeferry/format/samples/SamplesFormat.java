package dev.typeferry.format.samples;

import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.Input;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import java.util.List;
import java.util.Set;

/** Example values, from which types are inferred. They are only read. */
@PublicApi
public final class SamplesFormat {
    public static final Option<List<String>> MAPS =
            Option.list("jsonMaps", "Reading examples: the members, by name, whose objects are maps.");

    public static final Option<List<String>> RECORDS = Option.list(
            "jsonRecords",
            "Reading examples: the members, by name, whose objects are plain: no map, tagged union or recursive type.");

    public static final Format FORMAT = new Format(
            "json",
            "Example values",
            List.of("samples"),
            List.of(MAPS, RECORDS),
            new FormatReader(
                    SamplesFormat::read,
                    FormatReader.JSON_OR_YAML,
                    FormatReader.Inputs.TOGETHER,
                    FormatReader.Types.DECLARED,
                    Set.of(),
                    FormatReader.Use.SENT_AND_RECEIVED),
            null,
            options -> FileType.JSON,
            null);

    private SamplesFormat() {}

    private static Graph read(Input input, Options options, Job job) {
        Sampler sampler = new Sampler(job);
        sampler.read(input.document());
        input.supplied().stream().filter(file -> !file.text().isBlank()).forEach(sampler::read);

        Span start = input.document().span(0, 0);
        job.report(
                SampleLowering.GUESSED,
                start,
                "The types are inferred from " + (sampler.count() == 1 ? "one sample" : sampler.count() + " samples")
                        + ", so other values may not fit them.",
                "A member is optional or nullable only if a sample shows it. Add samples that differ.");

        String rootName = options.find(CommonOptions.ROOT_NAME).orElseGet(() -> nameOf(input.document()));
        SampleInference inference =
                new SampleInference(Set.copyOf(options.get(MAPS)), Set.copyOf(options.get(RECORDS)), job);
        Observed root = inference.observe(sampler.samples(), Site.root(rootName, start));
        return SampleLowering.lower(root, rootName, job);
    }

    private static String nameOf(Source document) {
        String name = Words.pascalCase(FilePaths.stem(FilePaths.of(document)));
        return name.isEmpty() || Character.isDigit(name.charAt(0)) ? "Root" + name : name;
    }
}
