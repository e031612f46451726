"""How much Yakugo accepts from a file. Each limit is far above real use; see docs/files.md."""

MIB = 1024 * 1024

#: Characters in one line, table row or translation unit. A long paragraph has 60,000.
MAX_LINE_LENGTH = 1_000_000

#: Levels of XML elements or JSON values. A tagged segment in XLIFF is about ten deep.
MAX_NESTING = 100

#: XML elements in one translation unit or term entry.
MAX_UNIT_ELEMENTS = 50_000

#: Text packs 3 to 1 and repetitive XML 30 to 1; a bomb reaches 1,000 to 1.
MAX_PACKING_RATIO = 200

#: The ratio is judged over this many unpacked bytes, so that a small file always passes.
PACKING_WINDOW = 16 * MIB

#: Unpacked bytes of a .gz, which is streamed. Fifty million pairs take about 10 GiB.
MAX_UNPACKED_SIZE = 256 * 1024 * MIB

#: Unpacked bytes of an xlsx. A full sheet of 1,048,576 pairs takes about 300 MiB.
MAX_WORKBOOK_SIZE = 1024 * MIB

#: Characters in a file that is held whole: PO, a document to translate, a rule file.
MAX_DOCUMENT_LENGTH = 32_000_000

#: Unpacked bytes of a docx, pictures included.
MAX_DOCX_SIZE = 1024 * MIB

#: Unpacked bytes of the parts of a docx that hold its text. A page takes about 20 KiB.
MAX_DOCX_TEXT_SIZE = 128 * MIB

#: Files inside a docx. Each picture is one.
MAX_DOCX_PARTS = 20_000
