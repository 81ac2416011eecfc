"""Response amplitude operators: tables and strip theory."""
