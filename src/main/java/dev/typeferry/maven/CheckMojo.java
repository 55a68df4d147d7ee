package dev.typeferry.maven;

import dev.typeferry.project.Generator;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes nothing, and fails the build if an output of typeferry.yaml is missing, stale or left over. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends BuildFileMojo {
    @Override
    void executeGoal(Generator generator) throws MojoFailureException {
        getLog().info("Outputs: " + run(generator, Generator.Mode.CHECK).upToDate() + " up to date.");
    }
}
