"""The pages, one module a tab."""

from typing import Annotated

from fastapi import Form, Path

Field = Annotated[str, Form()]
Number = Annotated[int, Path(ge=1, lt=2**63)]
