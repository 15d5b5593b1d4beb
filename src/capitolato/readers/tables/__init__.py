"""Tables as people save them: xlsx, xls, ods, docx, CSV and TSV."""

from capitolato.readers.tables.book import read_book
from capitolato.readers.tables.find import ChoiceNeeded, Found, choose_columns, find_table, spans, table_under
from capitolato.readers.tables.headers import (
    Header,
    Heading,
    Matcher,
    Wanted,
    header_at,
    header_key,
    locate,
    weigh,
)
from capitolato.readers.tables.model import Book, Date, Fault, Number, Row, Sheet, cell_name, column_letter

__all__ = [
    "Book",
    "ChoiceNeeded",
    "Date",
    "Fault",
    "Found",
    "Header",
    "Heading",
    "Matcher",
    "Number",
    "Row",
    "Sheet",
    "Wanted",
    "cell_name",
    "choose_columns",
    "column_letter",
    "find_table",
    "header_at",
    "header_key",
    "locate",
    "read_book",
    "spans",
    "table_under",
    "weigh",
]
