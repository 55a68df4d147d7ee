package dev.typeferry.web;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.reply.Replies;
import dev.typeferry.text.Limits;
import dev.typeferry.web.request.Exchange;
import dev.typeferry.web.request.Route;
import dev.typeferry.web.request.Submission;
import dev.typeferry.web.response.Accept;
import dev.typeferry.web.response.Responses;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class ConvertController {
    static final Route ROUTE = new Route(
            "/convert",
            List.of("from", "to", "data", "filename", "files", "inputs", "options"),
            List.of("from", "to", "filename", "inputs", "report"),
            List.of("to"));

    @GetMapping("/formats")
    ResponseEntity<byte[]> formats(HttpServletRequest request) {
        return Responses.result(Replies.formats(), Accept.of(request), Limits.DEFAULT);
    }

    @PostMapping("/convert")
    ResponseEntity<byte[]> convert(@RequestAttribute(Exchange.ATTRIBUTE) Exchange exchange) {
        Submission submission = exchange.receive(ROUTE);
        Format to = Formats.named(submission
                .text("to")
                .orElseThrow(() -> Submission.missing(
                        "to", "It names the format to write, such as ts. GET /formats lists them.")));
        Document document = submission.document();
        exchange.label(document.format(), to);
        Options options = submission.options();
        boolean wantsReport = submission.flag("report") || !submission.isRaw();

        Conversion conversion = new Converter(exchange.limits(), exchange::isAbandoned).convert(document, to, options);
        exchange.label(Formats.named(conversion.from()), to);
        if (wantsReport) {
            return exchange.reply(submission.withNotes(Replies.conversion(conversion, options)));
        }
        ResponseEntity.BodyBuilder response = ResponseEntity.ok()
                .header(Responses.LOSSLESS_HEADER, Boolean.toString(conversion.lossless()))
                .header(
                        Responses.DIAGNOSTICS_HEADER,
                        Integer.toString(conversion.diagnostics().size()));
        return options.get(CommonOptions.SPLIT)
                ? Responses.zip(response, conversion.files())
                : Responses.of(
                        response,
                        new MediaType(MediaType.valueOf(conversion.fileType().mediaType()), StandardCharsets.UTF_8),
                        conversion.data().getBytes(StandardCharsets.UTF_8));
    }
}
