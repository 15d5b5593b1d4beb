"""A returned workbook: the replies that it holds, and how far it can be trusted."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

from capitolato.document.xlsx.tabs import tab_names
from capitolato.engine.inquiry import Inquiry
from capitolato.files import Source
from capitolato.readers.tables import Book
from capitolato.regulations.dgaa.contract.drafting import draft_result
from capitolato.regulations.dgaa.contract.results import Requirement
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.delivery.replies import UNANSWERED, find_replies, read_replies
from capitolato.regulations.dgaa.delivery.results import Edit, Reply
from capitolato.regulations.dgaa.delivery.tampering import drafted_as, find_edits
from capitolato.text import listed, tr

_UNCLEAR = tr("These replies are not Compliant, Partial or Not compliant, and count as unanswered: {ids}.")


@dataclass(frozen=True)
class Returned:
    requirements: list[Requirement]
    replies: list[Reply]
    edits: list[Edit]
    source: Source
    sheet: str | None
    """The one that holds the replies."""
    tabs: Collection[str]
    """The sheets that `draft` wrote."""

    def about(self) -> dict[str, list[str]]:
        """What each fact of the findings counts."""
        return {
            "replies_given": [reply.id for reply in self.replies if reply.reply != UNANSWERED],
            **{
                kind: [reply.id for reply in self.replies if reply.reply == kind]
                for kind in ("not_compliant", "partial", UNANSWERED)
            },
            **{
                f"edited_{kind}s": [edit.subject for edit in self.edits if edit.kind == kind]
                for kind in ("requirement", "threshold", "formula")
            },
        }


def read_returned(book: Book, contract: Contract) -> Returned | None:
    """None for a workbook that is only a table of conditions."""
    # The draft is worked out aside, to keep its steps out of the verdict's trace.
    aside = replace(contract, ask=Inquiry(contract.pack, contract.ask.warnings))
    aside.ask.trace.extend(contract.ask.trace)
    draft = draft_result(aside)
    table = find_replies(book, draft.requirements)
    document = drafted_as(book, aside, draft) if len(book.sheets) > 1 else None
    if table is None and document is None:
        return None
    replies, edits = read_replies(book, table, draft.requirements, contract.pack)
    # The compliance matrix of a verdict reads back too.
    none = contract.pack.term("replies", UNANSWERED)
    blank = ("", none.it, none.en, none.say("both", " / "))
    if unclear := [
        r.id for r in replies if r.reply == UNANSWERED and not r.edited and r.written not in blank
    ]:
        contract.ask.warn(_UNCLEAR.format(ids=listed(unclear)))
    edits += find_edits(book, document, contract) if document else []
    tabs = [*tab_names(document).values()] if document else []
    return Returned(
        draft.requirements, replies, edits, book.source, table.sheet.name if table else None, tabs
    )
