"""Readers of RAO files, each giving pieces in our units and phase sign."""
