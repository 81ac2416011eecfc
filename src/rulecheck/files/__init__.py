"""Reading and writing files: decoding, strict YAML, tables and the cache."""
