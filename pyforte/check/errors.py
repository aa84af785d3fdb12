"""The two ways in which the gate reaches no verdict."""


class InputError(Exception):
    """The project, its manifest or the call is unusable."""


class EngineError(Exception):
    """Lean is missing, or is not the Lean that was asked for."""
