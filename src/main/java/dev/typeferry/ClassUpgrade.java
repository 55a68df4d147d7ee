package dev.typeferry;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Rewrites a jar's classes in the file format of Java 8, with the same code. The build does that to picocli, whose
 * classes are of Java 5: those are verified at every start, and Java 25 keeps them out of its cache altogether.
 */
public final class ClassUpgrade {
    private ClassUpgrade() {}

    /** Takes the jar. Its classes must be on the class path too, since their hierarchy is looked up there. */
    public static void main(String[] args) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]));
                Stream<Path> files = Files.walk(jar.getPath("/"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                Files.write(file, upgraded(Files.readAllBytes(file)));
            }
        }
    }

    private static byte[] upgraded(byte[] bytes) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, 0);
        type.version = Math.max(type.version, Opcodes.V1_8);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.accept(writer);
        return writer.toByteArray();
    }
}
