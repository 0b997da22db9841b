"""Settings from the environment, validated at start-up. docs/operations.md lists them."""

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Self

_PREFIX = "CIRCULATOR_"
# No setting: the server tells each worker its index there.
WORKER_INDEX_VARIABLE = "_CIRCULATOR_WORKER_INDEX"
_ORIGIN = re.compile(r"\*|https?://([a-z0-9.-]+|\[[0-9a-f:]+\])(:[0-9]{1,5})?")


class SettingsError(ValueError):
    """Some settings are faulty. The message names each variable, and says what it allows."""


def _whole(lowest: int, highest: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not re.fullmatch(r"[0-9]{1,9}", text) or not lowest <= int(text) <= highest:
            raise ValueError(f"a whole number from {lowest} to {highest}")
        return int(text)

    return read


def _host(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9._-]+|\[?[0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:.]*\]?", text):
        raise ValueError("a host name or an IP address, without a port")
    return text.strip("[]")


def _folder(text: str) -> Path:
    if not Path(text).is_dir():
        raise ValueError("a folder that exists")
    return Path(text)


def _origins(text: str) -> tuple[str, ...]:
    origins = tuple(origin.strip().lower() for origin in text.split(","))
    if not all(_ORIGIN.fullmatch(origin) for origin in origins):
        raise ValueError("origins such as https://app.example.org, with no path, joined by commas; or *")
    return origins


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ValueError("a date such as 2027-01-01") from None


def _log_level(text: str) -> str:
    if text.lower() not in ("info", "warning", "error"):
        raise ValueError("info, warning or error")
    return text.lower()


@dataclass(frozen=True, kw_only=True)
class Settings:
    host: Annotated[str, _host] = "127.0.0.1"
    port: Annotated[int, _whole(0, 65535)] = 8000
    workers: Annotated[int, _whole(1, 256)] = 2
    threads: Annotated[int, _whole(2, 512)] = 256
    client_timeout_s: Annotated[int, _whole(1, 3600)] = 20
    graceful_timeout_s: Annotated[int, _whole(1, 3600)] = 60
    rule_sets_dir: Annotated[Path | None, _folder] = None
    cors_origins: Annotated[tuple[str, ...], _origins] = ()
    log_level: Annotated[str, _log_level] = "info"
    today: Annotated[date | None, _day] = None

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ, **flags: str | None) -> Self:
        """Read the settings. A command-line flag wins over its variable, and an empty value leaves the default."""
        values = {}
        faults = []
        for variable, name in VARIABLES.items():
            flag = flags.get(name)
            source = variable if flag is None else f"--{name}"
            text = environment.get(variable, "") if flag is None else flag
            try:
                if text.strip():
                    values[name] = _READERS[name](text.strip())
            except ValueError as error:
                faults.append(f"{source} is {text!r}, and must be {error}.")
        # Other names with the prefix are left alone: Kubernetes adds some for a service named circulator.
        for variable in environment:
            if variable.startswith(_PREFIX) and variable not in VARIABLES:
                name = variable.removeprefix(_PREFIX).lower()
                for nearest in get_close_matches(name, _READERS, n=1, cutoff=0.75):
                    faults.append(f"{variable} is not a setting. Did you mean {_PREFIX}{nearest.upper()}?")
        if faults:
            raise SettingsError(" ".join(faults))
        return cls(**values)


_READERS = {name: hint.__metadata__[0] for name, hint in Settings.__annotations__.items()}
VARIABLES = {_PREFIX + name.upper(): name for name in _READERS}
