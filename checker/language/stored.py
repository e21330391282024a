"""A rule set read from the pieces that `pickling.py` made of it, each piece when it is first needed."""

import marshal
import pickle
from collections.abc import Callable, Iterator, Mapping, Sequence
from io import BytesIO
from typing import Any

LOADER = -1  # the persistent id that stands for the loader itself


class Loader(dict[int, Any]):
    """The value of each piece by its number, unpickled when it is first asked for."""

    def __init__(self, piece: Callable[[int], bytes]) -> None:
        self.piece = piece
        self[LOADER] = self

    def __missing__(self, number: int) -> Any:
        piece = self.piece(number)
        if piece.startswith(pickle.PROTO):
            unpickler = _Unpickler(BytesIO(piece))
            unpickler.persistent_load = self.__getitem__  # type: ignore[method-assign]
            value = self[number] = unpickler.load()
        else:
            value = self[number] = marshal.loads(piece)
        return value


class _Unpickler(pickle.Unpickler):
    """Only a subclass can be given its `persistent_load` in every version of Python."""


class _Stored:
    """Stands in for a collection that is a piece of its own. Only the compiler writes to a rule set."""

    __slots__ = ("_length", "_loader", "_number")

    def __init__(self, loader: Loader, number: int, length: int) -> None:
        self._loader, self._number, self._length = loader, number, length

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._loader, self._number, self._length)

    def __iter__(self) -> Iterator[Any]:
        items: Iterator[Any] = iter(self._loader[self._number])
        return items

    def __contains__(self, value: object) -> bool:
        return value in self._loader[self._number]

    def __len__(self) -> int:
        return self._length


class StoredSequence(_Stored, Sequence[Any]):
    __slots__ = ()

    def __getitem__(self, index: Any) -> Any:
        return self._loader[self._number][index]


class StoredMapping(_Stored, Mapping[str, Any]):
    __slots__ = ()

    def __getitem__(self, key: str) -> Any:
        return self._loader[self._number][key]


class StoredIndex(StoredMapping):
    """Its piece holds the keys, each with the number of the piece that is its value."""

    __slots__ = ()

    def __getitem__(self, key: str) -> Any:
        return self._loader[self._loader[self._number][key]]
