"""A vessel's own pages in the report of a check."""
