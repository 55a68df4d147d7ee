package dev.typeferry.maven;

import dev.typeferry.project.Encodings;
import dev.typeferry.project.Generator;
import dev.typeferry.project.RepeatedNotes;
import dev.typeferry.text.CodeFrame;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Position;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the goals share: they run a build file, and log its diagnostics. */
public abstract class BuildFileMojo extends AbstractMojo {
    private static final String USUAL_NAME = "typeferry.yaml";

    /** The build file. Its paths start at its own folder. */
    @Parameter(property = "typeferry.config", defaultValue = "${project.basedir}/" + USUAL_NAME, required = true)
    @Nullable
    File config;

    /** Whether to convert nothing. The goal generate still adds the Java outputs to the sources. */
    @Parameter(property = "typeferry.skip", defaultValue = "false")
    boolean skip;

    /** Whether to log notes too, such as the constraints that a target cannot enforce. */
    @Parameter(property = "typeferry.verbose", defaultValue = "false")
    boolean verbose;

    /** The encoding in which the compiler reads sources. Unless it is UTF-8, Java outputs are ASCII with Unicode escapes. */
    @Parameter(property = "typeferry.sourceEncoding", defaultValue = "${project.build.sourceEncoding}")
    @Nullable
    String sourceEncoding;

    /** The limit on each file's size, in bytes. */
    @Parameter(property = "typeferry.maxRequestBytes")
    long maxRequestBytes = Limits.DEFAULT.maxRequestBytes();

    /** The limit on nesting. */
    @Parameter(property = "typeferry.maxDepth")
    int maxDepth = Limits.DEFAULT.maxDepth();

    /** The limit on the work for each conversion, in seconds. */
    @Parameter(property = "typeferry.maxTime")
    long maxTime = Limits.DEFAULT.maxTime().toSeconds();

    /** The limit on the nodes that aliases, generics and inlining add. */
    @Parameter(property = "typeferry.maxExpansion")
    long maxExpansion = Limits.DEFAULT.maxExpansion();

    /** The limit on each conversion's output, in characters. */
    @Parameter(property = "typeferry.maxOutput")
    long maxOutput = Limits.DEFAULT.maxOutput();

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    @Nullable
    MavenProject project;

    @Parameter(defaultValue = "${reactorProjects}", readonly = true, required = true)
    List<MavenProject> modules = List.of();

    @Override
    public final void execute() throws MojoFailureException {
        Path file = buildFile();
        if (skip) {
            getLog().info("Typeferry is skipped.");
            skipGoal(generator(file));
        } else if (!Files.exists(file) && isOptional(file)) {
            getLog().info("This module has no " + file.getFileName() + ".");
        } else {
            executeGoal(generator(file));
        }
    }

    abstract void executeGoal(Generator generator) throws MojoFailureException;

    void skipGoal(Generator generator) {}

    final MavenProject project() {
        return Objects.requireNonNull(project);
    }

    /** Like the command, it takes typeferry.yml if there is no typeferry.yaml. */
    private Path buildFile() {
        Path file = Objects.requireNonNull(config).toPath();
        Path other = file.resolveSibling("typeferry.yml");
        return file.endsWith(USUAL_NAME) && !Files.exists(file) && Files.exists(other) ? other : file;
    }

    /** Of several modules, not each needs a build file. But a name that none of them has is a mistake. */
    private boolean isOptional(Path file) {
        Path name = project().getBasedir().toPath().relativize(file);
        boolean isOneOfSeveral = modules.size() > 1
                || project().getParentFile() != null
                || !project().getModules().isEmpty();
        return (isOneOfSeveral && name.toString().equals(USUAL_NAME))
                || Lists.any(
                        modules,
                        module -> Files.exists(module.getBasedir().toPath().resolve(name)));
    }

    private Generator generator(Path file) throws MojoFailureException {
        if (maxRequestBytes <= 0 || maxDepth <= 0 || maxTime <= 0 || maxExpansion <= 0 || maxOutput <= 0) {
            throw new MojoFailureException("Each of Typeferry's limits must be more than 0.");
        }
        Limits limits = new Limits(maxRequestBytes, maxDepth, Duration.ofSeconds(maxTime), maxExpansion, maxOutput);
        try {
            return new Generator(
                    file, limits, sourceEncoding == null ? Charset.defaultCharset() : Encodings.named(sourceEncoding));
        } catch (Refusal unknownEncoding) {
            throw new MojoFailureException(unknownEncoding.getMessage(), unknownEncoding);
        }
    }

    /** Runs the build file, and fails the build if that reports an error. */
    final Generator.Report run(Generator generator, Generator.Mode mode) throws MojoFailureException {
        Generator.Report report = generator.run(mode);
        RepeatedNotes repeated = new RepeatedNotes();
        for (Diagnostic diagnostic : report.diagnostics()) {
            if (repeated.absorbs(diagnostic)) {
                getLog().debug(describe(diagnostic, report.folder()));
            } else {
                log(describe(diagnostic, report.folder()), diagnostic.severity());
            }
        }
        repeated.counts("Maven's -X shows them all.")
                .forEach(count -> log(describe(count, report.folder()), Severity.INFO));
        report.removed().forEach(file -> getLog().info(CodeFrame.printable("Removed " + file)));
        for (Diagnostic diagnostic : report.diagnostics()) {
            if (diagnostic.severity() == Severity.ERROR) {
                throw new MojoFailureException(describe(diagnostic, report.folder()));
            }
        }
        return report;
    }

    private void log(String line, Severity severity) {
        if (severity == Severity.ERROR) {
            getLog().error(line);
        } else if (severity == Severity.WARNING) {
            getLog().warn(line);
        } else if (verbose) {
            getLog().info(line);
        } else {
            getLog().debug(line);
        }
    }

    /** In the compiler plugin's form, {@code /path/api.yaml:[12,7] message}, which editors and CI servers link. */
    private static String describe(Diagnostic diagnostic, Path folder) {
        String file = diagnostic.span().source().name();
        Position start = diagnostic.span().startPosition();
        String place = file == null
                ? ""
                : folder.resolve(file).normalize() + ":[" + start.line() + "," + start.column() + "] ";
        String hint = diagnostic.hint() == null ? "" : " " + diagnostic.hint().replace("--force", "-Dtypeferry.force");
        return CodeFrame.printable(place + diagnostic.message() + hint + " [" + diagnostic.code() + "]");
    }
}
