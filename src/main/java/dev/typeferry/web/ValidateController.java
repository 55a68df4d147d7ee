package dev.typeferry.web;

import dev.typeferry.convert.Document;
import dev.typeferry.reply.Replies;
import dev.typeferry.validate.Validation;
import dev.typeferry.validate.ValidationRequest;
import dev.typeferry.validate.Validator;
import dev.typeferry.web.request.Exchange;
import dev.typeferry.web.request.Route;
import dev.typeferry.web.request.Submission;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class ValidateController {
    static final Route ROUTE = new Route(
            "/validate",
            List.of("from", "data", "filename", "files", "options", "type", "instance"),
            List.of("from", "filename", "type"),
            List.of("from", "filename"));

    @PostMapping("/validate")
    ResponseEntity<byte[]> validate(@RequestAttribute(Exchange.ATTRIBUTE) Exchange exchange) {
        Submission submission = exchange.receive(ROUTE);
        Document document = submission.document();
        exchange.label(document.format(), null);
        ValidationRequest request = new ValidationRequest(
                document,
                submission.options(),
                submission.text("type").orElse(null),
                submission.instance().orElse(null));
        Validation validation = new Validator(exchange.limits(), exchange::isAbandoned).validate(request);
        return exchange.reply(submission.withNotes(Replies.validation(validation)));
    }
}
