"""Loads each module first of its package, and has Pydantic complete all its models."""

import importlib
import sys
import warnings
from pathlib import Path

from pydantic import BaseModel

warnings.simplefilter("error")
# Pydantic cannot describe a discriminator that has an alias, in a union that holds itself.
warnings.filterwarnings("ignore", ".*skipped-discriminator")
for path in sorted(Path().glob("**/*.py")):
    parts = path.with_suffix("").parts
    for loaded in [name for name in sys.modules if name.split(".")[0] == parts[0]]:
        del sys.modules[loaded]
    module = importlib.import_module(".".join(parts))
    for model in list(vars(module).values()):
        if isinstance(model, type) and model is not BaseModel and issubclass(model, BaseModel):
            model.model_json_schema()
