package com.example.harbour;

import com.example.harbour.api.Booking;
import jakarta.validation.Valid;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class BookingController {
    @PostMapping("/bookings")
    String book(@Valid @RequestBody Booking booking) {
        return booking.vessel() + " stays for " + booking.nights();
    }
}
