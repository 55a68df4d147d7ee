package dev.typeferry.maven;

import dev.typeferry.project.Generator;
import dev.typeferry.text.CodeFrame;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Position;
import dev.typeferry.text.Severity;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What the goals share: they run a build file, and log its diagnostics. */
public abstract class BuildFileMojo extends AbstractMojo {
    /** The build file. */
    @Parameter(property = "typeferry.config", defaultValue = "${project.basedir}/typeferry.yaml", required = true)
    @Nullable
    File config;

    /** Whether to do nothing. */
    @Parameter(property = "typeferry.skip")
    boolean skip;

    /** Whether to log notes too, such as the constraints that a target cannot enforce. */
    @Parameter(property = "typeferry.verbose")
    boolean verbose;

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

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Typeferry is skipped.");
        } else {
            executeGoal();
        }
    }

    abstract void executeGoal() throws MojoFailureException;

    /** Runs the build file, and fails the build if that reports an error. */
    final Generator.Report run(Generator.Mode mode) throws MojoFailureException {
        if (maxRequestBytes <= 0 || maxDepth <= 0 || maxTime <= 0 || maxExpansion <= 0) {
            throw new MojoFailureException("Each of Typeferry's limits must be more than 0.");
        }
        Limits limits = new Limits(maxRequestBytes, maxDepth, Duration.ofSeconds(maxTime), maxExpansion);
        Generator.Report report = new Generator(Objects.requireNonNull(config).toPath(), limits).run(mode);
        report.diagnostics().forEach(each -> log(describe(each, report.folder()), each.severity()));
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
        String hint = diagnostic.hint() == null ? "" : " " + diagnostic.hint();
        return CodeFrame.printable(place + diagnostic.message() + hint + " [" + diagnostic.code() + "]");
    }
}
