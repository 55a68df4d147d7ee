package station;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.util.MultiValueMap;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;
import station.api.*;

/** Starts the application, calls it through the same interfaces, and tells what went over the wire and what came of it. */
@SpringBootApplication
public class Station implements Callable<List<String>> {
    private final List<String> log = new ArrayList<>();

    @Override
    public List<String> call() {
        try (var context = new SpringApplicationBuilder(Station.class)
                .properties("spring.config.name=station", "server.address=127.0.0.1", "server.port=0", "spring.main.banner-mode=off")
                .run()) {
            RestClient http = RestClient.builder()
                    .baseUrl("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port"))
                    .requestInterceptor((request, body, execution) -> {
                        var response = execution.execute(request, body);
                        String query = request.getURI().getQuery();
                        String sent = new String(body, StandardCharsets.UTF_8);
                        log.add(String.join(
                                        " ",
                                        request.getMethod().name(),
                                        request.getURI().getPath() + (query == null ? "" : "?" + query),
                                        String.valueOf(response.getStatusCode().value()),
                                        sent.startsWith("--") ? "" : sent)
                                .strip());
                        return response;
                    })
                    .build();
            var proxies = HttpServiceProxyFactory.builderFor(RestClientAdapter.create(http)).build();
            callLockers(proxies.createClient(LockersApi.class));
            callDesk(proxies.createClient(DeskApi.class));
            attempt(() -> http.get().uri("/lockers?size=tiny").retrieve().body(String.class));
            attempt(() -> http.get().uri("/lockers?sizes=small,extra-large").retrieve().body(String.class));
        }
        return log;
    }

    private void callLockers(LockersApi lockers) {
        attempt(() -> lockers.listLockers(
                LockerSize.EXTRA_LARGE,
                List.of(LockerSize.SMALL, LockerSize.EXTRA_LARGE),
                new LockersApi.ListLockersParametersFloorsList(List.of(1, 2)),
                LocalDate.of(2031, 3, 4),
                OffsetDateTime.parse("2031-03-04T05:06:00+05:45"),
                5,
                null,
                ListLockersParametersXWing.NORTH_EAST));
        attempt(() -> lockers.listLockers(null, null, null, null, null, 0, null, null));
        var tooMany = new LockersApi.ListLockersParametersFloorsList(List.of(1, 2, 3, 4));
        attempt(() -> lockers.listLockers(null, null, tooMany, null, null, null, null, null));
        attempt(() -> lockers.addLocker(new LockerWritable(LockerSize.SMALL, "A1")));
        attempt(() -> lockers.addLocker(new LockerWritable(LockerSize.SMALL, "far too long")));
        attempt(() -> lockers.changeLocker(7L, LockerChange.builder().build()));
        attempt(() -> lockers.changeLocker(7L, LockerChange.builder().label(null).build()));
        attempt(() -> lockers.changeLocker(7L, LockerChange.builder().label("far too long").build()));
        lockers.removeLocker(7L);
    }

    private void callDesk(DeskApi desk) {
        attempt(() -> desk.getPrice(LockerSize.EXTRA_LARGE).value());
        var photo = new ByteArrayResource("pixels".getBytes(StandardCharsets.UTF_8)) {
            @Override
            public String getFilename() {
                return "door.png";
            }
        };
        attempt(() -> desk.addPhoto(photo, "The door"));
        attempt(() -> desk.pay(List.of(new Card("4111", "1234"), new Transfer("SE35"))));
        attempt(() -> desk.pay(List.of(new Card("", null))));
        attempt(() -> desk.cutKey(LockerSize.EXTRA_LARGE, 2L));
        attempt(() -> desk.findKeys(MultiValueMap.fromSingleValue(Map.of("owner", "the desk")), 3L));
    }

    private void attempt(Callable<Object> call) {
        try {
            log.add("  " + call.call());
        } catch (HttpClientErrorException refused) {
            log.add("  refused");
        } catch (Exception failure) {
            throw new IllegalStateException(log.toString(), failure);
        }
    }
}
