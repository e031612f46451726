"""Induction: from sentence pairs to rules. docs/induction.md describes the method."""
