package dev.typeferry.web.server;

import dev.typeferry.web.request.ClientWatch;
import dev.typeferry.web.response.Responses;
import java.util.List;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** What application.yaml cannot say about Tomcat and Spring MVC. */
@Configuration(proxyBeanMethods = false)
class HttpConfiguration implements WebMvcConfigurer {
    /** Tomcat moves 8 KiB with each system call, and documents are megabytes. Each connection holds two such buffers. */
    private static final String SOCKET_BUFFER_BYTES = Integer.toString(32 << 10);

    private final Settings settings;

    HttpConfiguration(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void addCorsMappings(CorsRegistry registry) {
        List<String> origins = settings.cors().allowedOrigins();
        if (!origins.isEmpty()) {
            registry.addMapping("/**")
                    .allowedOriginPatterns(origins.toArray(String[]::new))
                    .allowedMethods("GET", "POST")
                    .exposedHeaders(Responses.LOSSLESS_HEADER, Responses.DIAGNOSTICS_HEADER, HttpHeaders.RETRY_AFTER);
        }
    }

    /** The valve that is added last reports first, and this customizer runs after Spring Boot's, which adds one too. */
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> problemsFromTomcat() {
        return factory -> factory.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new ProblemValve()));
    }

    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> clientWatch() {
        return factory -> factory.setProtocol(ClientWatch.Protocol.class.getName());
    }

    @Bean
    TomcatConnectorCustomizer largerSocketBuffers() {
        return connector -> {
            connector.setProperty("socket.appReadBufSize", SOCKET_BUFFER_BYTES);
            connector.setProperty("socket.appWriteBufSize", SOCKET_BUFFER_BYTES);
        };
    }
}
