"""Uses the golden outputs as an application would. mypy checks this file too."""

from datetime import UTC, datetime

from pydantic import ValidationError

import python_output_everyday as trips
import python_output_subtypes as pets

stop = trips.Stop(port_code="OSL", arrives_at=datetime(2030, 1, 2, tzinfo=UTC))
trip = trips.Trip(id=7, captain=None, stops=[stop], ticket_price=None)
assert trip.status is trips.Status.PLANNED
assert trip.model_dump_json() == (
    '{"id":7,"captain":null,"stops":[{"portCode":"OSL","arrivesAt":"2030-01-02T00:00:00Z"}]}'
)
assert trips.Trip.model_validate(trip.model_dump()) == trip

trip.note = None
trip.ticket_price = None
assert trip.model_dump(include={"note", "ticket_price"}) == {"note": None}

# JSON cannot use Python's names: in an open object such a member is just another.
other = '{"id":7,"captain":null,"stops":[],"ticket_price":"free"}'
assert trips.Trip.model_validate_json(other).ticket_price is None
assert trips.Trip.model_validate_json(other).model_dump_json() == other
try:
    trips.Stop.model_validate_json('{"portCode":"OSL","arrives_at":null}')
except ValidationError as error:
    assert error.errors()[0]["type"] == "extra_forbidden"
else:
    raise AssertionError("A closed object took a Python name")

# FastAPI's description is made of this schema.
members = trips.Trip.model_json_schema(mode="serialization")["properties"]
assert members["ticketPrice"]["type"] == "number"
assert members["ticketPrice"]["minimum"] == 0

owner = pets.Owner.model_validate({"pets": [{"kind": "Dog", "tricks": 2}, {"kind": "Elk"}]})
assert [type(pet) for pet in owner.pets] == [pets.Dog, pets.Pet]
cat = pets.Cat(kind="Cat", lives=9)
assert pets.Owner(pets=[cat]).model_dump() == {"pets": [{"kind": "Cat", "lives": 9}]}
