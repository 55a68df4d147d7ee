package dev.typeferry.web;

import dev.typeferry.convert.Converter;
import dev.typeferry.diff.Differ;
import dev.typeferry.locate.Locator;
import dev.typeferry.text.Limits;
import dev.typeferry.validate.Validator;
import dev.typeferry.web.overload.Admission;
import dev.typeferry.web.server.Settings;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** The HTTP service. It only translates: the use cases that it wires here know nothing of Spring. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties(Settings.class)
public class TypeferryServer {
    /** Starts the service and returns once it is ready. The arguments are Spring's, such as {@code --server.port=9000}. */
    public static void run(String... args) {
        SpringApplication.run(TypeferryServer.class, args);
    }

    @Bean
    Limits limits(Settings settings) {
        return settings.limits().toLimits();
    }

    @Bean
    Converter converter(Limits limits) {
        return new Converter(limits);
    }

    @Bean
    Locator locator(Limits limits) {
        return new Locator(limits);
    }

    @Bean
    Validator validator(Limits limits) {
        return new Validator(limits);
    }

    @Bean
    Differ differ(Limits limits) {
        return new Differ(limits);
    }

    @Bean
    Admission admission(Settings settings) {
        Settings.Overload overload = settings.overload();
        long heap = overload.heap() == null
                ? Runtime.getRuntime().maxMemory()
                : overload.heap().toBytes();
        return new Admission(heap, overload.maxWait());
    }
}
