"""Part numbers: what each maker offers, and how an order for it is written and read."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..inputs.limits import MAX_NUTS
from ..inputs.messages import shown
from ..inputs.numbers import plain_text
from ..language import joined, say, translatable
from .builder import as_ordered
from .library import index_of, models_in, name_key, unknown_model
from .makers.choices import LADDERS
from .makers.codes import CodeReading, model_meant, read_code, write_code
from .makers.form import fields_of, typed
from .makers.ordering import PLAIN_SCHEME
from .models import Choice, Model, Option, Section

MAX_CHARACTERS = 200
MAX_LENGTH = 100_000
# The options that have a field of their own in a PartSpec. Any other is among its `extras`.
_CODED = ("preload", "grade", "coating", "grease")
_FLAGGED = {"tube": "hollow", "special": "special"}


@dataclass(frozen=True)
class PartSpec:
    """A matched set of shaft and nuts. `check_offered` says whether it can be ordered.

    `model` is the model as ordered: where an option changes a rating, a size or a limit, the model
    that is given is exchanged for one that has the change.
    """

    model: Model
    nuts: int = 1
    length: float | None = None
    preload: str = ""
    hollow: bool = False
    grade: str = ""
    coating: str = ""
    grease: str = ""
    special: bool = False
    extras: tuple[tuple[str, str], ...] = ()  # the code of each further option, by its key
    if TYPE_CHECKING:
        _codes: dict[str, str] = field(init=False)  # those that are not the standard, by option
        _number: str = field(init=False)

    def __post_init__(self) -> None:
        model, own = self.model.standard, self.__dict__  # the record is frozen
        own["hollow"] = self.hollow or model.shaft.solid is None
        own["_codes"] = codes = self._chosen_codes(model)
        if self.extras:
            own["extras"] = tuple(sorted(e for e in codes.items() if _is_extra(model, *e)))
        own["model"] = as_ordered(model, codes) if codes else model

    def __hash__(self) -> int:
        return hash(self.number)

    def code(self, key: str) -> str:
        """The code that is chosen for an option; "" for its standard."""
        return self._codes.get(key, "")

    def means(self, key: str) -> str:
        """What the choice for an option means, in words that all makers share; "" if unknown."""
        option = self.model.ordering.options.get(key)
        return _choice_of(option, self.code(key)).means if option else ""

    @property
    def chosen(self) -> tuple[tuple[Option, Choice], ...]:
        """Each of the model's options with its choice, be that the standard one."""
        return tuple(
            (option, _choice_of(option, self.code(key)))
            for key, option in self.model.ordering.options.items()
        )

    def with_code(self, key: str, code: str) -> PartSpec:
        """The same part with another choice for one option, whether or not that is on offer."""
        fields: dict[str, Any] = {name: self.__dict__[name] for name in self.__match_args__}
        if key in _CODED:
            fields[key] = code
        else:
            fields["extras"] = (*self.extras, (key, code))  # the last one holds
        if key in _FLAGGED:
            fields[_FLAGGED[key]] = bool(code)
        return PartSpec(**fields)

    def with_meaning(self, key: str, means: str) -> PartSpec:
        """With the choice that means this or, of preloads and grades, the next lower on offer."""
        option, ladder = self.model.ordering.options.get(key), LADDERS.get(key, ())
        for wanted in ladder[ladder.index(means) :: -1] if means in ladder else (means,):
            if option and (choice := option.meaning(wanted)):
                return self if choice.code == self.code(key) else self.with_code(key, choice.code)
        return self

    @property
    def section(self) -> Section:
        """The section of the shaft that is ordered: solid or hollow."""
        section = self.model.shaft.hollow if self.hollow else self.model.shaft.solid
        if section is None:
            raise _solid_only(self.model)
        return section

    @property
    def longest(self) -> float:
        """The longest shaft that the maker lists in this grade, and as this tube."""
        lengths = self.model.shaft.max_length
        return lengths.get(self.grade, lengths[""])

    @property
    def shaft_mass(self) -> float:
        """In kg, before any machining; 0 if no length is given."""
        return self.section.mass * (self.length or 0.0) / 1000

    @property
    def mass(self) -> float:
        """In kg: the shaft and all its nuts, a ball screw's nut included."""
        screw = self.model.screw
        nuts = self.nuts * self.model.nut.mass + (screw.nut.mass if screw else 0.0)
        return nuts + self.shaft_mass

    @property
    def number(self) -> str:
        """The order code, as the maker writes it."""
        if "_number" not in self.__dict__:  # cached_property takes a lock, which a selection feels
            self.__dict__["_number"] = write_code(self.model, self.nuts, self.length, self._codes)
        return self._number

    def _chosen_codes(self, model: Model) -> dict[str, str]:
        """By option. A flag stands for its option's first code, unless `extras` names another."""
        own = self.__dict__
        codes = {key: own[key] for key in _CODED if own[key]}
        codes.update(self.extras)
        for key, flag in _FLAGGED.items():
            if own[flag]:
                codes[key] = codes.get(key) or _first_code(model, key)
            elif key in codes:
                del codes[key]
        return codes if all(codes.values()) else {key: c for key, c in codes.items() if c}


@dataclass(frozen=True)
class Options:
    """What the maker offers for a model. The first of each is the standard."""

    max_nuts: int
    preloads: tuple[str, ...]
    hollow: tuple[bool, ...]
    grades: tuple[str, ...]
    coatings: tuple[str, ...]
    greases: tuple[str, ...]
    special: bool
    all: tuple[Option, ...] = ()  # each that leaves a choice, in the order of the part number


def options(model: Model) -> Options:
    """The choices that this model's part number allows."""
    return Options(
        max_nuts=1 if model.screw else MAX_NUTS,
        preloads=tuple(model.preloads),
        hollow=(False,) * bool(model.shaft.solid) + (True,) * bool(model.shaft.hollow),
        grades=tuple(model.shaft.max_length),
        coatings=_offered(model, "coating"),
        greases=_offered(model, "grease"),
        special=any(_offered(model, "special")),
        all=tuple(option for option in model.ordering.options.values() if option.choices[1:]),
    )


def carried_over(spec: PartSpec, model: Model) -> PartSpec:
    """The same order for another model: each choice by its meaning, as far as that offers it.

    A standard choice is carried too where it is worth having, so a sealed nut stays sealed.
    """
    new = PartSpec(model, min(spec.nuts, options(model).max_nuts), spec.length)
    if spec.hollow and new.model.shaft.hollow:
        new = replace(new, hollow=True)
    for option, choice in spec.chosen:
        key, theirs = option.key, model.ordering.options.get(option.key)
        is_wanted = choice.code or (key in ("preload", "seals") and choice.means != "none")
        if theirs is None or not is_wanted:
            continue
        twin = theirs.choice(choice.code)
        if twin and twin.means == choice.means and (twin.means or model.maker == spec.model.maker):
            changed = new.with_code(key, twin.code)
        else:
            changed = new.with_meaning(key, choice.means) if choice.means else new
        if not (_clash(changed) or not_listed(changed)):
            new = changed
    return new


def not_listed(spec: PartSpec) -> list[tuple[Choice, ...]]:
    """Its choices that the maker does not list: each alone, or with those that it clashes with."""
    chosen = [(option, choice) for option, choice in spec.chosen if choice.code]
    named = {word: choice for option, choice in chosen for word in (option.key, choice.code)}
    together = spec.model.ordering.not_listed_together
    return [
        *((choice,) for option, choice in chosen if choice in option.not_listed),
        *(tuple(named[word] for word in words) for words in together if set(words) <= set(named)),
    ]


def parse_part_number(
    text: str, models: Iterable[Model] | None = None, *, saved: bool = False
) -> PartSpec:
    """Read a part number as printed or typed, looking only in `models` if they are given.

    `saved`: it is from a document or a duty file, which may hold a code that is no longer offered.
    """
    if not isinstance(text, str) or not text.strip() or len(text) > MAX_CHARACTERS:
        raise InputError(say("{} is not a part number. Write one like SSP25A-2-600.", shown(text)))
    text = plain_text(text.replace("\xad", "-"))
    given = None if models is None else list(models)
    candidates = models_in(text) if given is None else given
    reading = read_code(text, candidates, is_loose=saved) or _after_its_maker(text, candidates)
    if reading is None:
        model = model_meant(text, candidates)
        raise _out_of_form(text, model) if model else _no_model(text, index_of(given))
    model = reading.model
    _refuse_x_as_times(text, model, candidates)
    if reading.shaft and name_key(reading.shaft) != name_key(model.shaft.name):
        raise InputError(
            say("{} runs on {}, not on {}.", model.name, model.shaft.name, reading.shaft)
        )
    spec = PartSpec(model, reading.nuts, reading.length)
    for key, code in reading.codes.items():
        if code in model.ordering.options[key].retired and not saved:
            raise _not_offered(model, key, code)
        spec = spec.with_code(key, code)
    check_offered(spec)
    return spec


def check_offered(spec: PartSpec) -> None:
    """Refuse what the maker does not offer. A length past the maximum is quoted, so it stands.

    So does what is discontinued or `not_listed`, which older work may hold.
    """
    model, most = spec.model, options(spec.model).max_nuts
    if spec.hollow and model.shaft.hollow is None:
        raise _solid_only(model)
    if spec.special and not spec.code("special"):
        raise InputError(say("{} has no code for a part that is made to a drawing.", model.name))
    for key in (*_CODED, *_FLAGGED, *dict(spec.extras)):
        code, option = spec.code(key), model.ordering.options.get(key)
        older = (*option.retired, *(each.code for each in option.not_listed)) if option else ()
        if code and code not in _offered(model, key) + older:
            raise _not_offered(model, key, code)
    if clash := _clash(spec):
        first, second = (choice.label for choice in clash)
        raise InputError(
            say("{} is not made with both “{}” and “{}”. Drop one.", model.name, first, second)
        )
    if not 1 <= spec.nuts <= most:
        counts = say("1 to {} nuts", most) if most > 1 else say("one spline nut")
        raise InputError(say("{} takes {}, not {}.", model.name, counts, spec.nuts))
    needed = spec.nuts * model.nut.length + (model.screw.nut.length if model.screw else 0)
    if spec.length is not None and spec.length < needed:
        raise InputError(
            say(
                "{}: the nuts need {:g} mm, and do not fit on {:g} mm. Lengthen the shaft, or use "
                "fewer nuts.",
                spec.number,
                needed,
                spec.length,
            )
        )
    if spec.length is not None and spec.length > MAX_LENGTH:
        raise InputError(
            say("{}: a shaft is at most {} mm. Give it in mm.", model.name, MAX_LENGTH)
        )


def _refuse_x_as_times(text: str, model: Model, models: list[Model]) -> None:
    """LT20x500 may be an LT20 that is 500 mm long, and not an LT20X."""
    shorter = [each for each in models if each.name + "X" == model.name]
    if shorter and re.search(r"[0-9] ?[xX×✕✖*] ?[0-9]", text):
        codes = (PartSpec(each, length=300).number for each in (shorter[0], model))
        raise InputError(say("{} could mean two models. Follow {} or {}.", shown(text), *codes))


def _after_its_maker(text: str, models: list[Model]) -> CodeReading | None:
    """A code as it is pasted from a quote: THK LT20UU+500L."""
    maker, _, code = text.strip().partition(" ")
    return read_code(code, (m for m in models if m.maker.casefold() == maker.casefold()))


def _offered(model: Model, key: str) -> tuple[str, ...]:
    option = model.ordering.options.get(key)
    return tuple(choice.code for choice in option.choices) if option else ("",)


def _choice_of(option: Option, code: str) -> Choice:
    """The choice with this code, whether or not it is on offer."""
    known = (*option.choices, *option.not_listed)
    return next((each for each in known if each.code == code), None) or Choice(code, written=code)


def _first_code(model: Model, key: str) -> str:
    option = model.ordering.options.get(key)
    return next(filter(None, (*_offered(model, key), *(option.withheld if option else ()))), "")


def _is_extra(model: Model, key: str, code: str) -> bool:
    """Whether a PartSpec's own fields cannot say it."""
    return key not in _CODED and (key not in _FLAGGED or code != _first_code(model, key))


def _clash(spec: PartSpec) -> tuple[Choice, Choice] | None:
    """Two of its choices that are not made together."""
    chosen = [(option.key, choice) for option, choice in spec.chosen if choice.code]
    pairs = ((first, key, second) for own, first in chosen for key, second in chosen if key != own)
    return next(((a, b) for a, key, b in pairs if key in a.not_with or b.code in a.not_with), None)


def _solid_only(model: Model) -> InputError:
    message = say("{} has a solid shaft only, not a hollow one.", model.name)
    code = _first_code(model, "tube")
    return InputError(message + (say(" Leave out the {}.", code) if code else ""))


def _not_offered(model: Model, key: str, code: str) -> InputError:
    codes = [offered or say("standard (left blank)") for offered in _offered(model, key)]
    title = translatable(key.replace("_", " "))
    return InputError(
        say("{} has no {} {}. On offer: {}.", model.name, title, code, joined(", ", codes))
    )


def _out_of_form(text: str, model: Model) -> InputError:
    offer = options(model)
    example = PartSpec(model, min(2, offer.max_nuts), 300).number
    message = say("{} is not how {} writes it. Follow {}.", shown(text), model.maker, example)
    if model.scheme == PLAIN_SCHEME:
        message = say("{} has no maker's scheme in your catalog. Follow {}.", model.name, example)
    codes = [" ".join(filter(None, (c.written for c in option.choices))) for option in offer.all]
    return InputError(
        message + (say(" Its codes, in order: {}.", "; ".join(codes)) if codes else "")
    )


def _no_model(text: str, index: dict[str, Model]) -> InputError:
    words = re.findall(r"[^\W\d]+|[0-9]+(?:\.[0-9]+)?|\S", typed(text).lstrip("0123456789"))
    shaft = "".join(words[:2])
    fitting = [
        model.name
        for model in index.values()
        if model.shaft.name == shaft and any("shaft" in fields_of(f) for f in model.ordering.forms)
    ]
    if fitting:
        return InputError(
            say("{} is a bare shaft. Name a nut for it: {}.", shaft, ", ".join(fitting))
        )
    return unknown_model("".join(words[: 3 if "".join(words[2:3]).isalpha() else 2]) or text, index)
