"""`@frozen` is `@dataclass(frozen=True)`, but quick to import.

`dataclass` compiles six methods for each class, which for all of ours would be a fifth of a short
command's time. Here it only gathers the fields, so that `replace`, `fields` and `asdict` work, and
the methods are closures. Public types stay plain dataclasses, which users can subclass as such.
"""

from collections.abc import Callable, Sequence
from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, field, fields
from functools import partial
from operator import attrgetter
from typing import Any, NoReturn, TypeVar, dataclass_transform, overload

T = TypeVar("T")


@overload
def frozen(cls: type[T]) -> type[T]: ...
@overload
def frozen(*, eq: bool = True, kw_only: bool = False) -> Callable[[type[T]], type[T]]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Any = None, *, eq: bool = True, kw_only: bool = False) -> Any:
    if cls is None:
        return partial(frozen, eq=eq, kw_only=kw_only)
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` would slowly write one
    own = fields(dataclass(cls, init=False, repr=False, eq=False, kw_only=kw_only))
    methods = _equality(own) if eq else {}
    methods["__init__"] = _initialiser(own, hasattr(cls, "__post_init__"))
    methods |= {"__repr__": _repr, "__setattr__": _refuse, "__delattr__": _refuse}
    for name in methods.keys() - vars(cls).keys():
        setattr(cls, name, methods[name])
    return cls


def _initialiser(own: Sequence[Field[Any]], has_post_init: bool) -> Callable[..., Any]:
    names, positional = {f.name for f in own}, [f.name for f in own if not f.kw_only]
    defaults = {f.name: f.default for f in own if f.default is not MISSING}
    factories = [(f.name, f.default_factory) for f in own if f.default_factory is not MISSING]

    def initialise(self: Any, /, *values: Any, **given: Any) -> None:
        count, state = len(values) + len(given), self.__dict__
        given.update(zip(positional, values))  # noqa: B905  (the count tells of any left over)
        state.update(defaults)
        state.update(given)
        for name, make in factories:
            if name not in given:
                state[name] = make()
        if len(given) != count or state.keys() != names:
            wrong = ", ".join(sorted(state.keys() ^ names)) or "one too many"
            raise TypeError(f"{type(self).__name__} has a wrong or missing argument: {wrong}")
        if has_post_init:
            self.__post_init__()

    return initialise


def _equality(own: Sequence[Field[Any]]) -> dict[str, Callable[..., Any]]:
    compared = attrgetter("__class__", *(f.name for f in own if f.compare))
    names = [f.name for f in own if (f.compare if f.hash is None else f.hash)]
    hashed = attrgetter(*names or ["__class__"])

    def equals(self: object, other: object) -> Any:
        return compared(self) == compared(other) if type(other) is type(self) else NotImplemented

    return {"__eq__": equals, "__hash__": lambda self: hash(hashed(self))}


def _repr(self: Any) -> str:
    shown = (f"{f.name}={getattr(self, f.name)!r}" for f in fields(self) if f.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


def _refuse(self: object, name: str, *_: object) -> NoReturn:
    raise FrozenInstanceError(f"cannot change {name!r}")
