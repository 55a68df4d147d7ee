"""Reads trials.json: [module, type, values]. Prints for each trial the type's verdicts.

A value must get one verdict as text and as parsed data, and come back as it was.
"""

import importlib
import json
import warnings
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError


def canonical(text: str | bytes) -> str:
    def number(digits: str) -> float:
        return int(float(digits)) if float(digits).is_integer() else float(digits)

    return json.dumps(json.loads(text, parse_float=number), sort_keys=True)


def verdict(adapter: TypeAdapter[Any], value: Any) -> str:
    text, verdicts = json.dumps(value), set()
    for as_text in (True, False):
        try:
            read = adapter.validate_json(text) if as_text else adapter.validate_python(value)
        except ValidationError:
            verdicts.add("false")
        else:
            back = adapter.dump_json(read)
            verdicts.add("true" if canonical(back) == canonical(text) else "changed")
    return " or ".join(sorted(verdicts))


warnings.simplefilter("error")
for module, name, values in json.loads(Path("trials.json").read_text("utf-8")):
    own: TypeAdapter[Any] = TypeAdapter(getattr(importlib.import_module(module), name))
    print(",".join(verdict(own, value) for value in values))
