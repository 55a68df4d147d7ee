package dev.typeferry;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program can use all of the public API without naming a class that may change. */
class PublicApiTest {
    private static final List<JavaClass> API =
            ArchitectureTest.SOURCE.stream().filter(PublicApiTest::isApi).toList();

    @Test
    void signaturesNameOnlyTheApiAndTheJdk() {
        List<String> leaks = API.stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(PublicApiTest::isOffered)
                .flatMap(member -> foreign(member.getAllInvolvedRawTypes().stream())
                        .map(type -> member.getFullName() + " names " + type.getSimpleName()))
                .sorted()
                .toList();

        assertThat(API).extracting(JavaClass::getSimpleName).contains("Typeferry", "Builder", "Location");
        assertThat(leaks).isEmpty();
    }

    @Test
    void supertypesBelongToTheApiOrTheJdk() {
        assertThat(API)
                .allSatisfy(type -> assertThat(foreign(type.getAllClassesSelfIsAssignableTo().stream()))
                        .isEmpty());
    }

    private static Stream<JavaClass> foreign(Stream<JavaClass> types) {
        return types.filter(type -> !type.isPrimitive() && !type.getName().startsWith("java.") && !isApi(type));
    }

    private static boolean isOffered(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                && !member.getModifiers().contains(JavaModifier.SYNTHETIC)
                && !member.isAnnotatedWith(Internal.class);
    }

    private static boolean isApi(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.isAnnotatedWith(Internal.class)
                && (type.isAnnotatedWith(PublicApi.class)
                        || type.getEnclosingClass().filter(PublicApiTest::isApi).isPresent());
    }
}
