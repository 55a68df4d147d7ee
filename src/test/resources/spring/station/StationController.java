package station;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.RestController;
import station.api.*;

@RestController
public class StationController implements LockersApi, DeskApi {
    @Override
    public List<String> listLockers(
            LockerSize size,
            List<LockerSize> sizes,
            ListLockersParametersFloorsList floors,
            LocalDate freeOn,
            OffsetDateTime since,
            Integer limit,
            String note,
            ListLockersParametersXWing wing) {
        return Stream.of(size, sizes, floors == null ? null : floors.values(), freeOn, since, limit, note, wing)
                .map(String::valueOf)
                .toList();
    }

    @Override
    public Locker addLocker(LockerWritable locker) {
        return new Locker(7L, locker.size(), locker.label());
    }

    @Override
    public Locker changeLocker(Long id, LockerChange change) {
        return new Locker(id, LockerSize.SMALL, change.label() == null ? "kept" : change.label().orElse(null));
    }

    @Override
    public void removeLocker(Long id) {}

    @Override
    public GetPriceResponse200 getPrice(LockerSize size) {
        return new GetPriceResponse200("9 for " + size.name());
    }

    @Override
    public String addPhoto(Resource photo, String caption) {
        try {
            return photo.getFilename() + " " + photo.getContentAsString(StandardCharsets.UTF_8) + " " + caption;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public List<Payment> pay(List<Payment> payments) {
        return payments;
    }

    @Override
    public String cutKey(LockerSize size, Long copies) {
        return copies + " for " + size.name();
    }

    @Override
    public String findKeys(MultiValueMap<String, String> form, Long page) {
        return form.getFirst("owner") + " on page " + page;
    }
}
