package com.example.harbour;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.assertj.MvcTestResult;

class BookingTest {
    @Test
    void theGeneratedRecordIsBoundAndValidated() {
        assertThat(book(2)).hasBodyTextEqualTo("Petrel stays for 2");
        assertThat(book(0)).hasStatus(400);
    }

    @Test
    void theLibraryBringsNoMavenAndNoCommandLine() {
        ClassLoader loader = getClass().getClassLoader();

        assertThat(loader.getResource("dev/typeferry/Typeferry.class")).isNotNull();
        assertThat(loader.getResource("org/apache/maven/plugin/Mojo.class")).isNull();
        assertThat(loader.getResource("org/apache/maven/project/MavenProject.class"))
                .isNull();
        assertThat(loader.getResource("picocli/CommandLine.class")).isNull();
    }

    private static MvcTestResult book(int nights) {
        return MockMvcTester.of(new BookingController())
                .post()
                .uri("/bookings")
                .contentType(MediaType.APPLICATION_JSON)
                .content("{\"vessel\": \"Petrel\", \"nights\": " + nights + "}")
                .exchange();
    }
}
