package dev.typeferry.format.java.reader;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.module.paramnames.ParameterNamesModule;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.IOException;
import java.util.Optional;
import org.openapitools.jackson.nullable.JsonNullableModule;
import tools.jackson.databind.json.JsonMapper;

/** Jackson 2 as Spring Boot sets it up, Jackson 3 as it comes, and Hibernate Validator. */
final class RealLibraries {
    /** What becomes of a document that is read. */
    enum Verdict {
        TAKEN,
        UNREADABLE,
        INVALID
    }

    private final Validator validator =
            Validation.buildDefaultValidatorFactory().getValidator();
    private final ObjectMapper two;
    private final JsonMapper three;

    /** Jackson finds a subtype by its name, and so must know the class loader. */
    RealLibraries(ClassLoader loader) {
        two = new ObjectMapper()
                .setTypeFactory(TypeFactory.defaultInstance().withClassLoader(loader))
                .registerModules(
                        new Jdk8Module(), new JavaTimeModule(), new ParameterNamesModule(), new JsonNullableModule())
                .disable(
                        SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                        SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        three = JsonMapper.builder()
                .typeFactory(tools.jackson.databind.type.TypeFactory.createDefaultInstance()
                        .withClassLoader(loader))
                .build();
    }

    /** The JSON of a valid object. Empty if it is not valid, or if a library cannot cope with its class. */
    Optional<String> write(Object value, int jackson) {
        try {
            return validator.validate(value).isEmpty()
                    ? Optional.of(jackson == 2 ? two.writeValueAsString(value) : three.writeValueAsString(value))
                    : Optional.empty();
        } catch (IOException | RuntimeException misfit) {
            return Optional.empty();
        }
    }

    Verdict read(String json, Class<?> type, int jackson) {
        try {
            Object value = jackson == 2 ? two.readValue(json, type) : three.readValue(json, type);
            return validator.validate(value).isEmpty() ? Verdict.TAKEN : Verdict.INVALID;
        } catch (IOException | RuntimeException refused) {
            return Verdict.UNREADABLE;
        }
    }
}
