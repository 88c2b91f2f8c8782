"""The one error that bad input raises."""


class InputError(ValueError):
    """Input that cannot be used. The message names the object or key, and what to do."""

    @property
    def message(self) -> str:
        """Unlike str(), this keeps a Phrase, which can be translated inside another."""
        return self.args[0] if len(self.args) == 1 and isinstance(self.args[0], str) else str(self)
