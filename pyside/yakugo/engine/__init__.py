"""Transfer and generation, which run in SWI-Prolog."""
