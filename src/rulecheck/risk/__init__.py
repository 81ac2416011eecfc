"""Response statistics over a route and a wave record."""
