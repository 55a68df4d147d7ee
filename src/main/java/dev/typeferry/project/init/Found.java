package dev.typeferry.project.init;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The inputs of one conversion.
 *
 * @param what says what they are, and how they were found
 * @param place their file or folder, which tells whose they are and names the output
 * @param facts what the recipes may ask about them
 * @param options those whose values come from the project's files
 */
record Found(String what, Path place, List<String> inputs, Set<String> facts, List<Choice> options) {
    String summary() {
        return what + " (" + inputs.get(0) + (inputs.size() > 1 ? " and more)" : ")");
    }
}
