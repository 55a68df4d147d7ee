package dev.typeferry.diff;

import dev.typeferry.model.Credential;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Terms;
import dev.typeferry.model.Terms.Server;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonValue;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the changes to what a caller must know beside an operation's values: credentials, servers, its id and its future. */
record TermsChanges(Findings findings, Both<Exchange> exchanges) {
    /** All of these travel in the header {@code Authorization}. */
    private static final Set<String> TOKENS = Set.of("bearer", "oauth2", "openIdConnect", "header authorization");

    /** Whether old credentials still let a caller in. */
    private enum Fit {
        SURE(Severity.INFO),
        MAYBE(Severity.WARNING),
        NO(Severity.ERROR);

        final Severity severity;

        Fit(Severity severity) {
            this.severity = severity;
        }
    }

    void find() {
        Both<Operation> operations = exchanges.map(exchange -> exchange.operation);
        Both<Span> spans = operations.map(operation -> operation.meta().span());
        if (MemberMarks.isNewlyDeprecated(operations.map(each -> each.meta().annotations()))) {
            add("deprecated", Severity.INFO, spans, Wording.deprecated());
        }
        // Code has its security and its servers elsewhere, and ids of its own.
        if (exchanges.next().meetsItsCode()) {
            return;
        }
        Both<String> ids = operations.map(each -> Objects.toString(each.id(), ""));
        if (!ids.areEqual() && !ids.old().isEmpty()) {
            Wording wording = Wording.instead("has", ids.map(id -> id.isEmpty() ? "no id" : "the id " + id));
            add("operation-id-changed", Severity.WARNING, spans, wording);
        }
        Both<Terms> terms = operations.map(Operation::terms);
        compareSecurity(terms.map(Terms::security));
        compareServers(terms.map(Terms::servers));
        compareSunsets(terms.old().sunset(), terms.next().sunset(), spans);
        compareOthers(terms.map(Terms::others));
    }

    private void compareSecurity(Both<Terms.Security> security) {
        Both<List<List<Credential>>> choices = security.map(Terms.Security::choices);
        Fit fit = fit(choices.old(), choices.next());
        if (fit != Fit.SURE || fit(choices.next(), choices.old()) != Fit.SURE) {
            Both<String> needs = choices.map(TermsChanges::describe);
            add(
                    "security-changed",
                    fit.severity,
                    security.map(Terms.Security::span),
                    needs.areEqual() ? otherIssuers(choices) : Wording.instead(Both.of(side -> "needs"), needs));
        }
    }

    /** Names one source of tokens that is lost, or else one that is new. */
    private static Wording otherIssuers(Both<List<List<Credential>>> choices) {
        Both<Set<String>> issuers = choices.map(each -> each.stream()
                .flatMap(List::stream)
                .flatMap(credential -> credential.issuers().stream())
                .collect(Collectors.toCollection(TreeSet::new)));
        for (Side side : Side.values()) {
            for (String issuer : issuers.get(side)) {
                if (!issuers.get(side.other()).contains(issuer)) {
                    return Wording.tokensFrom(side, issuer);
                }
            }
        }
        return new Wording("issuers", old -> "needs tokens from other places than in " + old);
    }

    /** Each set of credentials that callers may have must meet one of the alternatives. */
    private static Fit fit(List<List<Credential>> had, List<List<Credential>> needed) {
        return worst(had, own -> best(needed, wanted -> worst(wanted, one -> best(own, each -> fit(each, one)))));
    }

    private static Fit fit(Credential had, Credential needed) {
        if (!had.kind().equals(needed.kind())) {
            boolean areTokens = TOKENS.contains(had.kind()) && TOKENS.contains(needed.kind());
            boolean shareHeader = had.kind().equals("basic") && needed.kind().equals("header authorization");
            return areTokens || shareHeader ? Fit.MAYBE : Fit.NO;
        } else if (!had.scopes().containsAll(needed.scopes())) {
            return Fit.NO;
        }
        return needed.issuers().containsAll(had.issuers()) ? Fit.SURE : Fit.MAYBE;
    }

    private static <T> Fit worst(List<T> all, Function<T, Fit> fit) {
        return all.stream().map(fit).max(Comparator.naturalOrder()).orElse(Fit.SURE);
    }

    private static <T> Fit best(List<T> any, Function<T, Fit> fit) {
        return any.stream().map(fit).min(Comparator.naturalOrder()).orElse(Fit.NO);
    }

    /** Such as {@code basic or oauth2 (read, write)}. */
    private static String describe(List<List<Credential>> choices) {
        return choices.stream()
                .map(all -> all.isEmpty()
                        ? "no credentials"
                        : all.stream().map(TermsChanges::describe).sorted().collect(Collectors.joining(" and ")))
                .distinct()
                .sorted()
                .collect(Collectors.joining(" or "));
    }

    private static String describe(Credential credential) {
        Set<String> scopes = new TreeSet<>(credential.scopes());
        return credential.kind() + (scopes.isEmpty() ? "" : " (" + String.join(", ", scopes) + ")");
    }

    /** Without servers, an operation is wherever its description is. */
    private void compareServers(Both<List<Server>> stated) {
        Both<List<Server>> servers = stated.map(all -> all.isEmpty() ? List.of(new Server("", Span.NONE)) : all);
        Set<String> kept = new HashSet<>();
        for (Server server : servers.next()) {
            kept.add(server.origin() + pathAt(server, Side.NEW));
            kept.add(server.origin().replaceFirst("^[^/]*", "") + pathAt(server, Side.NEW));
            kept.add(pathAt(server, Side.NEW));
        }
        Span first = servers.next().get(0).span();
        for (Server server : stated.old()) {
            if (!kept.contains(server.origin() + pathAt(server, Side.OLD))) {
                Wording wording = new Wording(
                        server.url(),
                        old -> "is not served at " + (server.url().isEmpty() ? "/" : server.url()) + ", as it is in "
                                + old);
                add("server-removed", Severity.WARNING, new Both<>(server.span(), first), wording);
            }
        }
    }

    private String pathAt(Server server, Side side) {
        return server.basePath()
                + Exchange.withoutNames(exchanges.get(side).operation.route().address());
    }

    private void compareSunsets(@Nullable LocalDate old, @Nullable LocalDate next, Both<Span> spans) {
        if (old != null && next != null && next.isBefore(old)) {
            Wording wording = Wording.instead("has", new Both<>(old, next).map(day -> "the sunset " + day));
            add("sunset-changed", Severity.WARNING, spans, wording);
        }
    }

    private void compareOthers(Both<Map<String, JsonValue>> others) {
        Set<String> keys = new LinkedHashSet<>(others.old().keySet());
        keys.addAll(others.next().keySet());
        for (String key : keys) {
            Both<JsonValue> values = others.map(all -> all.getOrDefault(key, JsonNull.NULL));
            if (!values.areEqual()) {
                findings.addUncompared(key, exchanges.next().label, values.map(JsonValue::span));
            }
        }
    }

    private void add(String code, Severity severity, Both<Span> spans, Wording wording) {
        Exchange next = exchanges.next();
        findings.add(next.label, code, severity, List.of(next.caller()), spans, wording);
    }
}
