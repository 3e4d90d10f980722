"""What an entry of `PRODUCTS` or `DERIVED_MOMENTS` says. docs/extending.md has an example."""

from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from dataclasses import replace
from datetime import datetime
from functools import partial
from typing import TypeVar
from weakref import ref

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.i18n import tr
from radview.model.cells import Cells
from radview.model.field import Derivation, Field, GridField, Mode, Sweep, VolumeField
from radview.model.field_series import FieldSeries, Frame
from radview.model.memo import MEMO
from radview.model.quantity import Kind, Quantity
from radview.products.parameters import Arguments, Parameter
from radview.products.polar import PolarProduct
from radview.products.polar import ReadoutLine as ReadoutLine

T = TypeVar("T")
AnyField = TypeVar("AnyField", bound=Field)


@frozen
class MadeFrom:
    words: str  # for `--help`
    accepts: Callable[[Field], bool]


ANY_FIELD = MadeFrom("any field", lambda field: True)
REFLECTIVITY = MadeFrom("reflectivity", lambda field: field.quantity.kind == Kind.REFLECTIVITY)


def named(name: str) -> MadeFrom:
    return MadeFrom(name, lambda field: field.name == name)


def at_heights(levels: Iterable[AnyField]) -> list[AnyField]:
    """Without the levels that are no height, such as a file's own maximum over all of them."""
    return [each for each in levels if isinstance(each, GridField) and each.altitude is not None]


# The fields of each model that is open.
Models = Iterable[Collection[FieldSeries]]


# No user sets this one, and no workspace stores it.
NEIGHBOURS = Parameter("neighbours", "", None)


@frozen(eq=False, kw_only=True)
class DerivedMoment:
    """A field that is computed from another, on the same gates or grid."""

    name: str
    quantity: Quantity
    made_from: MadeFrom  # a file's own field, or a derived one that is earlier in the table
    # From the whole source field, the cells for one of its sweeps, or for it if it is a grid.
    compute: Callable[[Field, Sweep | GridField, Arguments], Cells]
    parameters: tuple[Parameter, ...] = ()
    # What a PPI's readout adds, from the source field, its sweep, and the ray and gate there.
    readout: Callable[[Field, Sweep, int, int, Arguments], Iterable[ReadoutLine]] | None = None
    # Why it cannot be computed with these arguments, marked with `N_`; else "".
    problem: Callable[[Field, Arguments], str] = lambda source, arguments: ""
    # What it rests on that only decoding can tell, translated, for titles and exports. Raises
    # `ChoiceError` if that is not to be had; `compute` then gives no data.
    basis: Callable[[Field, Arguments], str] = lambda source, arguments: ""
    # Other frames that it draws on, from its series' fields and its own time. Decodes nothing.
    # Where there are any, they are `arguments[NEIGHBOURS]`; else that is None.
    neighbours: Callable[[Iterable[FieldSeries], datetime], tuple[Field, ...]] | None = None
    listed: bool = True  # among a file's fields; else only a product offers it
    worth_caching: bool = True  # False where computing costs next to nothing

    def of(self, source: AnyField, arguments: Arguments) -> AnyField:
        """Computes nothing until cells are asked for. Equal calls share the field."""
        own = arguments.only((*self.parameters, NEIGHBOURS))
        make = partial(self._derive, source, own)
        return MEMO.get(source, (self, own), make, keep=4, lasting=True)

    def _derive(self, source: AnyField, arguments: Arguments) -> AnyField:
        # A cache entry must not refer to its owner, so the result refers to a copy.
        copy = replace(source)
        if isinstance(copy, GridField):  # or a day's rain total would flush the cache
            copy = replace(copy, worth_caching=False)
        derivation = Derivation(copy, arguments)
        problem = source.problem or self.problem(source, arguments)
        field = replace(source, name=self.name, quantity=self.quantity, derivation=derivation)
        field = replace(field, problem=problem)

        def load(part: Sweep | GridField) -> Callable[[], Cells]:
            return partial(self.compute, copy, part, arguments)

        if isinstance(field, VolumeField):
            cached = self.worth_caching
            sweeps = (each.but(load=load(each), worth_caching=cached) for each in field.sweeps)
            return replace(field, sweeps=tuple(sweeps))
        assert isinstance(field, GridField) and isinstance(copy, GridField)
        return replace(
            field, load=load(copy), worth_caching=self.worth_caching or field.worth_caching
        )


@frozen
class SeriesInput:
    """What a product of a series is given."""

    series: FieldSeries
    at_cursor: Frame | None
    loop: Sequence[datetime]
    prepare: Callable[[Field], Field]  # gives a frame's field as the layer has it: without clutter
    identity: Hashable  # of the product, its arguments and what `prepare` does
    time: datetime  # the cursor's; of a forecast, the valid time that is wanted

    def current(self) -> Frame:
        if self.at_cursor is None:
            raise ChoiceError(tr("no frame at this time"))
        return self.at_cursor

    def remember(self, key: Hashable, make: Callable[[], T]) -> T:
        """Keep a result for as long as the series is unchanged. The key says which frames."""
        return MEMO.get(self.series, ("series product", self.identity, key), make, keep=64)


@frozen
class SeriesResult:
    field: GridField  # its cells are computed when they are first asked for
    newest: Frame  # of those that went into it
    notes: tuple[str, ...] = ()  # translated
    missing: tuple[datetime, ...] = ()  # when absent frames were due


@frozen
class Forecasting:
    """How a product of a series runs on past the newest frame."""

    # The valid times, rising. Raises `ChoiceError` if the frames allow no forecast.
    times: Callable[[FieldSeries, Arguments], tuple[datetime, ...]]
    observed: Callable[[Field, Arguments], str]  # the product that the layer shows before them


@frozen(eq=False, kw_only=True)
class Product:
    """With no `from_…` function it shows one sweep or a grid: as it is, or its `derived` moment."""

    name: str  # in `--product` and in workspaces, so it never changes
    title: str  # in the layer editor: English, marked with `N_`
    volume_title: str = ""  # where that differs for a volume
    # Translated, for the picture's title. `{moment}` and a result's `{period}` are filled in.
    caption: Callable[[Arguments], str] = lambda arguments: "{moment}"
    busy: str = ""  # what the map says while a slow one is computed, marked with `N_`
    made_from: MadeFrom = ANY_FIELD
    result: tuple[str, Quantity] | None = None  # its field name and quantity, if not the source's

    parameters: tuple[Parameter, ...] = ()
    argument: Parameter | None = None  # the one that `--product NAME:NUMBER` sets
    needs_argument: bool = False
    period: Parameter | None = None  # minutes back from the cursor; at 0 it covers the whole loop

    # All but `from_levels` are called on the GUI thread too, so they must decode nothing.
    derived: DerivedMoment | None = None
    from_volume: Callable[[VolumeField, Arguments], PolarProduct] | None = None
    # Takes the place of `from_volume` in a workspace, for one that needs a model's fields too.
    with_models: Callable[[VolumeField, Arguments, Models], PolarProduct] | None = None
    from_levels: Callable[[Sequence[GridField], Arguments], Cells] | None = None  # lowest first
    needs_heights: bool = False  # `from_levels` is given only the levels that have an `altitude`
    # The values of its result that are only bounds, with the readout's words for them.
    bands_of_levels: Callable[[Sequence[GridField]], dict[float, str]] | None = None
    from_series: Callable[[SeriesInput, Arguments], SeriesResult] | None = None
    forecasts: Forecasting | None = None  # with `from_series`

    @property
    def shows_one_sweep(self) -> bool:
        return not (self.from_volume or self.from_levels or self.from_series)

    @property
    def spelling(self) -> str:
        """Such as `cappi:KM` or `etop[:DBZ]`."""
        number = f":{self.argument.metavar}" if self.argument else ""
        return self.name + (f"[{number}]" if number and not self.needs_argument else number)

    @property
    def inputs(self) -> str:
        """Such as "reflectivity, in a volume"."""
        shapes = {
            "a volume": self.from_volume,
            "a grid with levels": self.from_levels,
            "a series": self.from_series,
        }
        shape = " or ".join(words for words, compute in shapes.items() if compute)
        return ", in ".join(filter(None, (self.made_from.words, shape)))

    def suits(self, field: Field, levels: Sequence[Field] = ()) -> bool:
        """`levels` are those at which a grid has the field."""
        if not self.made_from.accepts(field):
            return False
        if self.shows_one_sweep or self.from_series:
            return True
        if isinstance(field, VolumeField):
            return bool(self.from_volume) and any(each.mode == Mode.PPI for each in field.sweeps)
        return bool(self.from_levels) and len(self.usable(levels)) > 1

    def usable(self, levels: Sequence[AnyField]) -> list[AnyField]:
        return at_heights(levels) if self.needs_heights else list(levels)

    def of_levels(self, levels: Sequence[GridField], arguments: Arguments) -> GridField:
        """Computes nothing until cells are asked for. Equal calls share the field."""
        lowest, own = levels[0], arguments.only(self.parameters)
        if any(level.grid != lowest.grid for level in levels):
            raise ChoiceError(tr("the levels are not all on one grid"))

        def make() -> GridField:
            assert self.from_levels is not None
            name, quantity = self.result or (lowest.name, lowest.quantity)
            if self.bands_of_levels:
                quantity = replace(quantity, bands=self.bands_of_levels(levels))
            # A cache entry must not refer to its owner, so the result refers to a copy.
            load = partial(self.from_levels, [replace(lowest), *levels[1:]], own)
            changed = replace(lowest, name=name, quantity=quantity, level="", companions=())
            return replace(changed, load=load, worth_caching=True)

        return MEMO.get(lowest, (self, own, *map(ref, levels[1:])), make, keep=4)
