"""One reader for each kind of wave file."""
