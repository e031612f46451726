"""The HTTP APIs of other translators, which translators' tools already speak."""
