"""The community site and the HTTP API, thin over the public API; docs/site.md is the manual."""
