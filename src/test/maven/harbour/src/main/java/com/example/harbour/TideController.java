package com.example.harbour;

import org.springframework.web.bind.annotation.RestController;

@RestController
class TideController implements Tides.TidesApi {
    @Override
    public Long nextTide() {
        return 95L;
    }
}
