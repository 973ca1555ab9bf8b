"""What a table's headings, which are public, say of its columns."""

import re
from dataclasses import dataclass

from selection.reading.header import is_place
from selection.reading.options import ReadOptions

_LOSS = re.compile(r"loss|losses|counts?|scores?")
_LABEL = re.compile(r"(.*[ _.-])?(label|id|name|candidate|key|code|index|year|zip|postcode)")
_TALLY = re.compile(
    r"(.*[ _.-])?(loss|losses|counts?|total|sum|amount|revenue|freq|frequency|percent)"
    r"|n|(n|num|number|total)[ _.-].*"
)


@dataclass(frozen=True)
class Headings:
    texts: list[str]  # one for each column, and empty where it has none

    def name(self, column: int) -> str:
        return repr(self.texts[column]) if self.texts[column] else str(column + 1)

    def chosen(self, options: ReadOptions) -> tuple[int | None, int | None]:
        """The columns that --loss and --label name."""
        loss, label = self.named("--loss", options.loss), self.named("--label", options.label)
        if loss is not None and loss == label:
            raise ValueError(f"--loss and --label both name column {self.name(loss)}")
        return loss, label

    def named(self, option: str, name: str | None) -> int | None:
        if name is None:
            return None
        everywhere = list(range(len(self.texts)))
        matches = [c for c in everywhere if self.texts[c] == name] or self.headed(name, everywhere)
        if len(matches) > 1:
            places = " and ".join(str(column + 1) for column in matches)
            raise ValueError(f"{option}: columns {places} are each headed {name!r}; give the column's number")
        if matches:
            return matches[0]
        if is_place(name, len(self.texts)):
            return int(name) - 1
        raise ValueError(f"{option}: there is no column {name!r}; the columns are {self._list(everywhere)}")

    def headed(self, name: str, columns: list[int]) -> list[int]:
        return [c for c in columns if self.texts[c].lower() == name.strip().lower()]

    def like_losses(self, columns: list[int]) -> list[int]:
        return [c for c in columns if _LOSS.fullmatch(self.texts[c].lower())]

    def is_tally(self, column: int) -> bool:
        return _TALLY.fullmatch(self.texts[column].lower()) is not None

    def label_of_two(self, first: int, second: int) -> int | None:
        """Which of two columns of numbers holds the labels, if the headings leave no doubt."""
        pair = [first, second]
        labels = [c for c in pair if _LABEL.fullmatch(self.texts[c].lower())]
        if not self.texts[first] and self.texts[second]:
            labels.append(first)  # an index that pandas or R wrote
        # `score,students` is as likely a histogram of scores.
        losses = [c for c in self.like_losses(pair) if c == second or self.is_tally(c)]
        votes = {*labels, *(first + second - c for c in losses)}
        if len(self.like_losses(pair)) == 2 or len(votes) != 1:
            return None
        label = votes.pop()
        return None if self.is_tally(label) else label

    def only(self, option: str, likely: list[int], free: list[int]) -> int:
        if len(likely) == 1:
            return likely[0]
        if not free:
            raise ValueError("the file has no column of losses beside the labels")
        if option == "--label":
            raise self.doubtful_label(free)
        raise ValueError(f"choose a column with {option}: one of {self._list(free)}")

    def doubtful_label(self, columns: list[int]) -> ValueError:
        options = " or ".join(f"--label {self.name(column)}" for column in columns)
        return ValueError(
            f"a label is printed as it stands, so its column must be public, and it is not clear which that "
            f"is; pass {options} (--loss names the private one)"
        )

    def _list(self, columns: list[int]) -> str:
        return ", ".join(map(self.name, columns))
