package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.format.java.symbols.Symbols;
import dev.typeferry.format.java.syntax.BodyText;
import dev.typeferry.format.java.syntax.Member.Method;
import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reports the code that adds to an application's operations, or changes all of them, where no controller shows it. */
final class UnseenCode {
    private static final Pattern PATH_PREFIX = Pattern.compile("\\b(addPathPrefix|setPathPrefixes)\\b");

    private UnseenCode() {}

    static void report(Symbols symbols) {
        Job job = symbols.job();
        for (JavaClass declared : symbols.classes().given()) {
            for (TypeName role : Lists.filter(
                    declared.supertypes(), type -> type.name().matches("Re(?:sponse|quest)BodyAdvice\\w*"))) {
                job.report(
                        Code.NOT_STATIC,
                        role.span(),
                        declared.name() + " may change the bodies, which are given as the controllers have them.");
            }
            for (Method method : declared.contents().methods()) {
                if (Objects.requireNonNull(method.result()).name().equals("RouterFunction")) {
                    job.report(
                            Code.NOT_STATIC,
                            method.span(),
                            "The routes of " + method.name() + "() are code, and were left out.");
                } else if (method.name().startsWith("configurePathMatch")) {
                    new BodyText(method.block(), job)
                            .find(PATH_PREFIX)
                            .forEach(call -> job.report(
                                    Code.NOT_STATIC,
                                    call.span(),
                                    "This prefix is code, so the paths are given without it."));
                }
            }
        }
    }
}
