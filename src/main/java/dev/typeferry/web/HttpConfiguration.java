package dev.typeferry.web;

import java.util.List;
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
                    .exposedHeaders(
                            ConvertController.LOSSLESS_HEADER,
                            ConvertController.DIAGNOSTICS_HEADER,
                            HttpHeaders.RETRY_AFTER);
        }
    }

    /** The valve that is added last reports first, and this customizer runs after Spring Boot's, which adds one too. */
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> problemsFromTomcat() {
        return factory -> factory.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new ProblemValve()));
    }
}
