package dev.typeferry.maven;

import dev.typeferry.project.Generator;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Runs the conversions in typeferry.yaml, and adds the Java outputs to the project's sources. In the phase
 * generate-test-sources, it adds them to the test sources.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends BuildFileMojo {
    /** Whether to replace files that are not known to be generated. */
    @Parameter(property = "typeferry.force", defaultValue = "false")
    boolean force;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    @Nullable
    MojoExecution execution;

    @Override
    void executeGoal(Generator generator) throws MojoFailureException {
        Generator.Report report = run(generator, force ? Generator.Mode.FORCE : Generator.Mode.WRITE);
        addSourceRoots(report.javaSourceRoots());
        getLog().info("Outputs: " + report.written().size() + " written, "
                + report.removed().size() + " removed, " + report.upToDate() + " up to date.");
    }

    /** The outputs of an earlier build must still compile. */
    @Override
    void skipGoal(Generator generator) {
        addSourceRoots(generator.javaSourceRoots());
    }

    private void addSourceRoots(List<Path> roots) {
        String phase = Objects.requireNonNull(execution).getLifecyclePhase();
        for (Path root : roots) {
            if (phase != null && phase.contains("-test-")) {
                project().addTestCompileSourceRoot(root.toString());
            } else {
                project().addCompileSourceRoot(root.toString());
            }
        }
    }
}
