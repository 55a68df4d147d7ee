package dev.typeferry.format.java.writer.spring;

import dev.typeferry.nominal.TypeDeclaration;
import dev.typeferry.nominal.TypeDeclaration.Constant;
import dev.typeferry.nominal.TypeDeclaration.Enumeration;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** In a list, Spring's server tries the constants' names before their values. */
public final class EnumLists {
    private EnumLists() {}

    /** Reports an enum in which that goes wrong: where {@code "a"} is {@code A}, the value {@code "A"} is read as it. */
    public static void reportMisread(List<ApiInterface> apis, List<TypeDeclaration> declarations, Job job) {
        Set<String> inLists = apis.stream()
                .flatMap(ApiInterface::arguments)
                .filter(argument ->
                        argument.binding().isText() && argument.type().is("List"))
                .map(argument -> argument.type().innermost().name())
                .collect(Collectors.toSet());
        for (TypeDeclaration declaration : declarations) {
            if (inLists.contains(declaration.name()) && declaration.body() instanceof Enumeration listed) {
                Set<String> names =
                        listed.constants().stream().map(Constant::name).collect(Collectors.toSet());
                Constant misread = Lists.find(
                        listed.constants(),
                        each -> names.contains(each.value().asText())
                                && !each.name().equals(each.value().asText()));
                if (misread != null) {
                    job.report(
                            SpringText.NOT_SPELT,
                            declaration.meta().span(),
                            "In a list, Spring's server takes " + misread.value()
                                    + " for the constant of that name, and not for " + declaration.name() + "."
                                    + misread.name() + ".",
                            "Give the constants other names with x-enum-varnames.");
                }
            }
        }
    }
}
