"""A contractor's files, read into conditions and replies, with a ledger of all that they hold."""
