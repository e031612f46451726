"""Documents in one language, a module a format: docs/documents.md.

A reader finds the paragraphs, and where each is in the file. They are cut into sentences, whose
markup is shown as numbered tags. A paragraph is written again only if its text has changed.
"""
