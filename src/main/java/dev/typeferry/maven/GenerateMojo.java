package dev.typeferry.maven;

import dev.typeferry.project.Generator;
import java.util.Objects;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Runs the conversions in typeferry.yaml, and adds the Java outputs to the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends BuildFileMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    @Nullable
    MavenProject project;

    @Override
    void executeGoal() throws MojoFailureException {
        Generator.Report report = run(Generator.Mode.WRITE);
        report.javaSourceRoots().forEach(root -> Objects.requireNonNull(project).addCompileSourceRoot(root.toString()));
        getLog().info("Outputs: " + report.written().size() + " written, "
                + report.removed().size() + " removed, " + report.upToDate() + " up to date.");
    }
}
