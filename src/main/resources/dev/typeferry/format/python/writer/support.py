"""What generated modules import, and the parts of which each has those that it uses.

A part follows those that it needs when the module loads. Each import stands on one line.
A name that users' types often have, such as UUID, is reached through its module.
"""

from __future__ import annotations
import fractions
import re
import sys
import uuid
from collections.abc import Callable
from datetime import date
from enum import IntEnum, StrEnum
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self, TypeAlias, TypeVar
import pydantic
from pydantic import AwareDatetime, BaseModel, BeforeValidator, ConfigDict, Field, GetPydanticSchema, StrictBool, StrictFloat, StrictInt, TypeAdapter, model_serializer, model_validator
from pydantic_core import core_schema, to_jsonable_python
from typing_extensions import TypeAliasType

# part: Omittable
_T = TypeVar("_T")

# A member that may be absent, but not null. In Python, None stands for its absence.
if TYPE_CHECKING:
    Omittable: TypeAlias = _T | None
else:
    Omittable = Annotated[_T, Field(exclude_if=lambda value: value is None)]

# part: JsonModel
class JsonModel(BaseModel):
    """Is made by Python's names, reads and writes JSON's, and omits what is not set."""

    model_config = ConfigDict(
        extra="allow", serialize_by_alias=True, protected_namespaces=()
    )

    if not TYPE_CHECKING:

        def __init__(self, /, **members: Any) -> None:
            for name, field in self._declared().items():
                if name in members:
                    value = members.pop(name)
                    if value is not None or field.exclude_if is None:
                        members[name if field.alias is None else field.alias] = value
            super().__init__(**members)

        __init__.__pydantic_base_init__ = True  # Validation is not to call it.

    @classmethod
    def _declared(cls) -> dict[str, Any]:
        if not cls.__pydantic_complete__:
            cls.model_rebuild(_parent_namespace_depth=0)
        return cls.model_fields

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, data: Any, handler: Callable[[Any], Self]) -> Self:
        model, fields = handler(data), cls._declared()
        if isinstance(data, dict):  # An unknown "first_name" does not set "firstName".
            for name in model.model_extra or ():
                if name in fields and fields[name].alias not in data:
                    model.model_fields_set.discard(name)
        return model

    # With a return type, Pydantic's JSON Schema would show that and not the fields.
    @model_serializer(mode="wrap")
    def _write(self, handler: Any, info: Any):  # type: ignore[no-untyped-def]
        data = handler(self)
        if isinstance(self, JsonModel):
            for name, field in self._declared().items():
                if name not in self.model_fields_set:
                    plain = field.alias is None or info.by_alias is False
                    data.pop(name if plain else field.alias, None)
        return data

# part: _deep_models
# These models hold each other in long chains, which Pydantic follows by recursion.
# Each is therefore built when it is first used, and with room for that.
JsonModel.model_config["defer_build"] = True
sys.setrecursionlimit(max(sys.getrecursionlimit(), 20_000))

# part: ClosedModel
class ClosedModel(JsonModel):
    """Refuses the members that it does not declare."""

    model_config = ConfigDict(extra="forbid")

# part: _whole
@BeforeValidator
def _whole(value: Any) -> Any:
    """In JSON, 2.0 is an integer, and true and "2" are not."""
    if isinstance(value, float) and value.is_integer():
        return int(value)
    if isinstance(value, int) and not isinstance(value, bool):
        return value
    raise ValueError("Input should be an integer")

# part: _keep_int
@GetPydanticSchema
def _keep_int(source: Any, schema_of: Any) -> Any:
    """A whole number stays an int, so that it is written back with all its digits."""

    def read(value: Any, handler: Callable[[Any], float]) -> float:
        number = handler(value)
        return value if isinstance(value, int) else number

    return core_schema.no_info_wrap_validator_function(
        read, schema_of(source), serialization=core_schema.simple_ser_schema("any")
    )

# part: _as_is
@BeforeValidator
def _as_is(value: Any) -> Any:
    """Without it, Pydantic may take an alias of a recursive model for a circle."""
    return value

# part: JsonIntEnum
class JsonIntEnum(IntEnum):
    """Refuses true and "1"."""

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, schema_of: Any) -> Any:
        return _whole.__get_pydantic_core_schema__(source, schema_of)

# part: _spelled
def _spelled(pattern: str) -> BeforeValidator:
    """Pydantic alone would also read numbers and other spellings."""

    def read(value: Any) -> Any:
        if isinstance(value, str | int | float) and not re.match(pattern, str(value)):
            raise ValueError(f"Input should match {pattern}")
        return value

    return BeforeValidator(read)

# part: _rule
def _rule(test: Callable[[Any], object], message: str = "") -> BeforeValidator:
    """Tests a value as JSON. The test may also raise an error of its own."""

    def read(value: Any) -> Any:
        if test(to_jsonable_python(value, serialize_unknown=True)) is False:
            raise ValueError(message)
        return value

    return BeforeValidator(read)

# part: _adapter
@cache
def _adapter(rule: Any) -> TypeAdapter[Any]:
    """A rule is a type or a validator."""
    hint: Any = Annotated[Any, rule] if isinstance(rule, BeforeValidator) else rule
    return TypeAdapter(hint)

# part: _check
def _check(value: Any, *rules: Any, at: object = None) -> None:
    try:
        for rule in rules:
            _adapter(rule).validate_python(value)
    except pydantic.ValidationError as error:
        first = error.errors()[0]
        path = [f"{step}: " for step in (at, *first["loc"]) if step is not None]
        cause = first["msg"].removeprefix("Value error, ")
        raise ValueError("".join(path) + cause) from None

# part: _fits
def _fits(value: Any, rule: Any) -> bool:
    try:
        _adapter(rule).validate_python(value)
    except pydantic.ValidationError:
        return False
    return True

# part: _all_of
def _all_of(*rules: Any) -> BeforeValidator:
    return _rule(lambda value: _check(value, *rules))

# part: _must_fit
def _must_fit(rules: Callable[[], list[Any]]) -> Any:
    """The rules of a model. They are made late, since they may name later types."""
    rule = cache(lambda: _all_of(*rules()))

    def read(data: Any) -> Any:
        if isinstance(data, dict):
            _check(data, rule())
        return data

    return model_validator(mode="before")(read)

# part: _any_of
def _any_of(*rules: Any) -> BeforeValidator:
    return _rule(
        lambda value: any(_fits(value, rule) for rule in rules),
        "Input should fit one of the alternatives",
    )

# part: _one_of
def _one_of(*rules: Any) -> BeforeValidator:
    return _rule(
        lambda value: sum(_fits(value, rule) for rule in rules) == 1,
        "Input should fit exactly one of the alternatives",
    )

# part: _not
def _not(rule: Any) -> BeforeValidator:
    return _rule(lambda value: not _fits(value, rule), "Input is not allowed here")

# part: _when
def _when(condition: Any, then: Any = Any, otherwise: Any = Any) -> BeforeValidator:
    return _rule(
        lambda value: _check(value, then if _fits(value, condition) else otherwise)
    )

# part: _when_present
def _when_present(name: str, rule: Any) -> BeforeValidator:
    def test(value: Any) -> None:
        if isinstance(value, dict) and name in value:
            _check(value, rule, at=f"With {name}")

    return _rule(test)

# part: _has
def _has(*names: str) -> BeforeValidator:
    return _rule(
        lambda value: not isinstance(value, dict) or value.keys() >= set(names),
        "Input should have " + ", ".join(names),
    )

# part: _members
def _members(rules: dict[str, Any]) -> BeforeValidator:
    """Those of these members that an object has must fit their rules."""

    def test(value: Any) -> None:
        for name in value if isinstance(value, dict) else ():
            if name in rules:
                _check(value[name], rules[name], at=name)

    return _rule(test)

# part: _by_name
def _by_name(
    *patterns: tuple[Any, Any], others: Any = Any, declared: list[str] | None = None
) -> BeforeValidator:
    """A member must fit each pattern that its name matches, or else `others`."""
    pairs = [(Annotated[str, Field(pattern=names)], rule) for names, rule in patterns]

    def test(value: Any) -> None:
        for name in value if isinstance(value, dict) else ():
            rules = [rule for names, rule in pairs if _fits(name, names)]
            if rules or name not in (declared or ()):
                _check(value[name], *(rules or [others]), at=name)

    return _rule(test)

# part: _keys
def _keys(rule: Any) -> BeforeValidator:
    def test(value: Any) -> None:
        for name in value if isinstance(value, dict) else ():
            _check(name, rule, at=f"The name {name}")

    return _rule(test)

# part: _items
def _items(*places: Any, rest: Any = Any) -> BeforeValidator:
    """The first items must fit their places, and any further ones `rest`."""

    def test(value: Any) -> None:
        for i, item in enumerate(value if isinstance(value, list) else ()):
            _check(item, places[i] if i < len(places) else rest, at=i)

    return _rule(test)

# part: _contains
def _contains(rule: Any, least: int = 1, most: int | None = None) -> BeforeValidator:
    def test(value: Any) -> bool:
        if not isinstance(value, list):
            return True
        count = sum(_fits(item, rule) for item in value)
        return count >= least and (most is None or count <= most)

    return _rule(test, "List has too few or too many matching items")

# part: _key
def _key(value: Any) -> Any:
    """Is equal for equal JSON values. To Python, true would equal 1."""
    if isinstance(value, dict):
        return frozenset((name, _key(member)) for name, member in value.items())
    if isinstance(value, list):
        return ("list", *map(_key, value))
    return ("bool", value) if isinstance(value, bool) else value

# part: _among
def _among(*values: Any) -> BeforeValidator:
    keys = set(map(_key, values))
    return _rule(lambda value: _key(value) in keys, f"Input should be among {values}")

# part: _multiple_of
def _multiple_of(factor: str) -> BeforeValidator:
    """Divides in decimals, where 19.99 is a multiple of 0.01."""
    return _rule(
        lambda value: (
            type(value) not in (int, float)
            or fractions.Fraction(str(value)) % fractions.Fraction(factor) == 0
        ),
        f"Input should be a multiple of {factor}",
    )

# part: _unique
_unique = _rule(
    lambda items: (
        not isinstance(items, list) or len(set(map(_key, items))) == len(items)
    ),
    "List should have no item twice",
)

# part: JsonInt
JsonInt: TypeAlias = Annotated[StrictInt, _whole]

# part: JsonNumber
JsonNumber: TypeAlias = Annotated[StrictFloat, _keep_int]

# part: IsoDate
IsoDate: TypeAlias = Annotated[date, _spelled(r"\d{4}-\d\d-\d\d$")]

# part: IsoDateTime
IsoDateTime: TypeAlias = Annotated[AwareDatetime, _spelled(r"\d{4}-.{11}:\d\d")]

# part: DashedUuid
DashedUuid: TypeAlias = Annotated[uuid.UUID, _spelled(r"\w{8}(-\w{4}){3}-\w{12}$")]

# part: NoValue
NoValue: TypeAlias = Annotated[Any, _not(Any)]

# part: NonObject
NonObject: TypeAlias = list[Any] | str | JsonNumber | StrictBool | None
"""What a schema with an object's keywords, but without a type, lets pass."""
