package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.Objects;

/** Reports the code that adds to an application's operations, or changes all of them, where no controller shows it. */
final class UnseenCode {
    private UnseenCode() {}

    static void report(Symbols symbols) {
        Job job = symbols.job();
        for (JavaClass declared : symbols.classes().given()) {
            declared.supertypes().forEach(role -> reportRole(declared, role, job));
            declared.contents().methods().forEach(method -> reportMethod(method, job));
        }
    }

    private static void reportRole(JavaClass declared, TypeName role, Job job) {
        if (role.name().matches("Re(?:sponse|quest)BodyAdvice\\w*")) {
            reportChange(declared.name(), "bodies", role.span(), job);
        } else if (role.name().matches("RequestMappingHandlerMapping|Web(?:Mvc|Flux)Registrations")) {
            reportChange(declared.name(), "paths", role.span(), job);
        }
    }

    private static void reportMethod(Method method, Job job) {
        String result = Objects.requireNonNull(method.result()).name();
        if (result.equals("RouterFunction")) {
            job.report(
                    Code.NOT_STATIC,
                    method.span(),
                    "The routes of " + method.name() + "() are code, and were left out.");
        } else if (result.matches("Web(?:Mvc|Flux)Registrations")
                || (method.name().startsWith("configurePathMatch")
                        && method.block().text().contains("PathPrefix"))) {
            reportChange(method.name() + "()", "paths", method.span(), job);
        }
    }

    private static void reportChange(String code, String changed, Span span, Job job) {
        job.report(
                Code.NOT_STATIC,
                span,
                code + " may change the " + changed + ", which are given as the controllers have them.");
    }
}
