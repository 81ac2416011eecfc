"""Limits on input, well above real use, so that an absurd file is refused at once."""

MEBIBYTE = 2**20

FILE_BYTES = 1024 * MEBIBYTE
DECOMPRESSED_BYTES = 1024 * MEBIBYTE
YAML_BYTES = 4 * MEBIBYTE
YAML_DEPTH = 40
YAML_VALUES = 200_000  # after aliases are expanded
FORMULA_CHARACTERS = 2_000
FORMULA_DEPTH = 50
FORMULA_STEPS = 100_000  # to evaluate one formula, with the values that it names
CHECK_STEPS = 1_000_000  # for all the formulas of one check
RULE_CASES = 20_000  # of one check
LIST_ITEMS = 1_000
VALUE_CONTEXTS = 5_000  # named values times the sets of loop items and arguments they are used with
EXPONENT = 100
EXTENDS_DEPTH = 10
MESH_TRIANGLES = 2_000_000
SWEEP_VALUES = 1_000
CACHE_BYTES = 1024 * MEBIBYTE
WORKBOOK_BYTES = 256 * MEBIBYTE  # unpacked
TABLE_ROWS = 20_000_000
GRID_ROWS = 2_000_000  # of a table without named columns
TABLE_COLUMNS = 16_384
TABLE_LINE_CHARACTERS = 1_000_000
WORKBOOK_CELLS = 20_000_000
RAO_VALUES = 20_000_000
WAVE_BANDS = 2_000  # frequencies in a spectrum
OFFSET_POINTS = 100_000
SECTION_POINTS = 1_000
WAVE_FILES = 200_000  # in a folder: ten years at one file a half-hour
TRANSIT_VALUES = 60_000_000  # departures times values along the channel: twenty ordinary years
RAO_SPEED_KNOTS = 50
RAO_SECTIONS = 400  # speeds × depths × (load stations + 3) in one run
REPORT_BYTES = 64 * MEBIBYTE  # a PDF to verify
PAGE_BYTES = 4 * MEBIBYTE  # its first page, unpacked
FLEET_VESSELS = 100_000
