package dev.typeferry.web;

import dev.typeferry.text.Limits;
import dev.typeferry.web.overload.Admission;
import dev.typeferry.web.server.Settings;
import java.net.URI;
import java.util.function.Consumer;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;

/** The HTTP service. It only translates: the use cases that it wires here know nothing of Spring. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties(Settings.class)
public class TypeferryServer {
    /** Starts the service and returns once it is ready. The arguments are Spring's, such as {@code --server.port=9000}. */
    public static void run(String... args) {
        SpringApplication.run(TypeferryServer.class, args);
    }

    /** Runs the service on a free port of the loopback address until the client, which is given its URL, is done. */
    public static void runFor(Consumer<URI> client) {
        try (ConfigurableApplicationContext service =
                SpringApplication.run(TypeferryServer.class, "--server.address=127.0.0.1", "--server.port=0")) {
            String port = service.getEnvironment().getRequiredProperty("local.server.port");
            client.accept(URI.create("http://127.0.0.1:" + port));
        }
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
