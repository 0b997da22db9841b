"""The rule sets that a command works with."""

from circulator.regulation import Catalogue, load_catalogue
from circulator.settings import Settings


def configured_catalogue() -> Catalogue:
    settings = Settings.from_environment()
    return load_catalogue(settings.rule_sets_dir, today=settings.today)
