package dev.typeferry.web;

import dev.typeferry.convert.Document;
import dev.typeferry.diff.Differ;
import dev.typeferry.reply.DiffReplies;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.web.request.Exchange;
import dev.typeferry.web.request.Route;
import dev.typeferry.web.request.Submission;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class DiffController {
    static final Route ROUTE =
            new Route("/diff", List.of("old", "new", "options"), List.of("from", "oldFrom", "newFrom"), List.of());

    @PostMapping("/diff")
    ResponseEntity<byte[]> diff(@RequestAttribute(Exchange.ATTRIBUTE) Exchange exchange) {
        Submission submission = exchange.receive(ROUTE);
        Document old = submission.side("old");
        Document next = submission.side("new");
        exchange.label(old.format(), next.format());
        Differ.Outcome outcome =
                new Differ(exchange.limits(), exchange::isAbandoned).outcomeOf(old, next, submission.options());
        JsonObject reply = DiffReplies.comparison(outcome.comparison()).toBuilder()
                .put("oldFrom", outcome.oldFormat().id())
                .put("newFrom", outcome.newFormat().id())
                .build();
        return exchange.reply(submission.withNotes(reply));
    }
}
