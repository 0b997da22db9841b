"""Builds and runs the Dockerfile with Docker, with Podman, or with buildah alone where no engine runs."""

import json
import platform
import shutil
import subprocess
import sys
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from tools.servers import ROOT

_CERTIFICATES = "/etc/ssl/certs/ca-certificates.crt"
_APT_SOURCES = (Path("/etc/apt/sources.list.d/debian.sources"), Path("/etc/apt/sources.list"))
_PIP_SETTINGS = ("index-url", "trusted-host", "proxy", "timeout", "default-timeout")


def _output(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


class Engine:
    """Docker or Podman, which take the same arguments."""

    def __init__(self, *command: str) -> None:
        self.command = command
        self.name = f"circulator-test-{uuid.uuid4().hex[:8]}"

    def build(self) -> None:
        # Podman's own format has no health check.
        options = ["--format=docker"] if self.command == ("podman",) else []
        _output(*self.command, "build", *options, "-t", self.name, ROOT)

    def configuration(self) -> Any:
        (image,) = json.loads(_output(*self.command, "image", "inspect", self.name))
        return {"Healthcheck": image.get("Healthcheck"), **image["Config"]}

    def serving(self, port: int) -> list[str]:
        """The command that runs the image's own, on loopback."""
        hardened = ["--read-only", "--tmpfs=/tmp", "--cap-drop=ALL", f"--name={self.name}"]
        listening = [f"--publish=127.0.0.1:{port}:{port}", f"--env=CIRCULATOR_PORT={port}"]
        return [*self.command, "run", *hardened, *listening, self.name]

    def inside(self, *command: str, port: int) -> list[str]:
        return [*self.command, "exec", f"--env=CIRCULATOR_PORT={port}", self.name, *command]

    def remove(self) -> None:
        for verb in ("rm", "rmi"):
            subprocess.run([*self.command, verb, "--force", self.name], capture_output=True, check=False)


class Buildah(Engine):
    """Needs root and Debian, and no registry. It shares the machine's network."""

    def __init__(self, folder: Path) -> None:
        super().__init__("buildah", "--storage-driver=vfs", f"--root={folder}/images", f"--runroot={folder}/run")
        self._folder = folder

    def build(self) -> None:
        base = _output(*self.command, "from", "scratch")
        self._install_debian(Path(_output(*self.command, "mount", base)))
        _output(*self.command, "config", "--env=PATH=/usr/local/bin:/usr/bin:/bin", base)
        _output(*self.command, "commit", "--quiet", "--rm", base, "base")
        options = ("--isolation=chroot", "--format=docker", "--pull-never", "--build-arg=BASE_IMAGE=localhost/base")
        _output(*self.command, "build", *options, "-t", self.name, ROOT)
        _output(*self.command, "from", "--pull-never", f"--name={self.name}", f"localhost/{self.name}")

    def _install_debian(self, root: Path) -> None:
        """A base with Python, from this machine's apt sources, and with its certificates and pip settings."""
        sources = next(source for source in _APT_SOURCES if source.exists())
        suite = platform.freedesktop_os_release()["VERSION_CODENAME"]
        packages = "--include=python3-venv,python-is-python3,ca-certificates,libstdc++6"
        _output("mmdebstrap", "--quiet", "--variant=essential", packages, suite, root, sources)
        shutil.copy(_CERTIFICATES, root / _CERTIFICATES[1:])
        listed = (line.partition("=") for line in _output(sys.executable, "-m", "pip", "config", "list").splitlines())
        settings = {key.rpartition(".")[2]: value.strip("'") for key, _, value in listed}
        lines = [f"{key} = {value}" for key, value in settings.items() if key in _PIP_SETTINGS]
        (root / "etc/pip.conf").write_text("\n".join(["[global]", f"cert = {_CERTIFICATES}", *lines, ""]))

    def configuration(self) -> Any:
        return json.loads(_output(*self.command, "inspect", "--type=image", self.name))["Docker"]["config"]

    def serving(self, port: int) -> list[str]:
        return self.inside(*self.configuration()["Cmd"], port=port)

    def inside(self, *command: str, port: int) -> list[str]:
        variables = ("--env=CIRCULATOR_HOST=127.0.0.1", f"--env=CIRCULATOR_PORT={port}")
        return [*self.command, "run", "--isolation=chroot", *variables, self.name, "--", *command]

    def remove(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)


@contextmanager
def built_image(folder: Path) -> Iterator[Engine]:
    engine = _find_engine(folder)
    try:
        engine.build()
        yield engine
    finally:
        engine.remove()


def _find_engine(folder: Path) -> Engine:
    for name in ("docker", "podman"):
        if shutil.which(name) and not subprocess.run([name, "info"], capture_output=True, check=False).returncode:
            return Engine(name)
    if shutil.which("buildah") and shutil.which("mmdebstrap"):
        return Buildah(folder)
    raise RuntimeError("This needs Docker or Podman running, or else Debian's buildah and mmdebstrap, as root.")
