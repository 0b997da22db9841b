"""What every calculation is made of. It serves the other packages, and none of it is public from here."""

from circulator.core.bounds import Bounds, positive
from circulator.core.checks import Checks, Derivation, Need, Needs
from circulator.core.faults import Fault, ImpossibleInputError, InvalidInputError, Notice, UnreadableFileError, refuse
from circulator.core.field_specs import Notation, Replaces, field_specs, required
from circulator.core.inputs import Input, result_as
from circulator.core.messages import Templates, either, figure, headed, label, phrase, quoted, say, translated
from circulator.core.names import Names, fold
from circulator.core.presence import at_least_one, at_most_one, exactly_one, needs, together
from circulator.core.working import Equation, Step, Working
