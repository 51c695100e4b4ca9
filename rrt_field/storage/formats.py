"""The names, format numbers and size limits of everything that is stored or carried."""

from rrt_field.errors import RrtFieldError, StoreError

STORE_FORMAT = 2
TRANSFER_FORMAT = 2

KIT_SUFFIX = ".rrtkit"
BUNDLE_SUFFIX = ".rrtbundle"
BACKUP_SUFFIX = ".rrtbackup"
RESCUE_SUFFIX = ".rrtrescue"

HEADER_FILE = "store.json"
DATABASE_FILE = "store.db"
JOURNAL_FILE = "store.db-journal"
NAMES_FILE = "names.box"

LARGEST_KIT = 250_000_000
LARGEST_BUNDLE = 1_000_000_000
LARGEST_FRAME = 8_000_000
LARGEST_HEADER = 4_000_000
LARGEST_CASE = 20_000
LONGEST_NOTE = 2_000
LONGEST_NAME = 60
MOST_MEMBERS = 40
BATCH_SIZE = 200  # So many of the largest cases, visits or interviews still fit a frame.


def refuse_newer(name: object, found: int, known: int, error: type[RrtFieldError] = StoreError) -> None:
    if found > known:
        raise error(
            f"{name} has format {found}, from a newer version of rrt-field. Update the app to open it. "
            "It was not changed."
        )
