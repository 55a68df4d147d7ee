package dev.typeferry.web;

import dev.typeferry.text.Limits;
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
    Admission admission(Settings settings) {
        Settings.Overload overload = settings.overload();
        long heap = overload.heap() == null
                ? Runtime.getRuntime().maxMemory()
                : overload.heap().toBytes();
        return new Admission(heap, overload.maxWait());
    }
}
