"""Reading a wave record from files of any kind, recognised by their content."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from rulecheck.files import ledger, limits
from rulecheck.files.cache import cached_arrays
from rulecheck.files.errors import InputError
from rulecheck.files.progress import step
from rulecheck.files.signatures import is_netcdf, is_workbook
from rulecheck.files.text import decode, note_input, read_start
from rulecheck.waves.formats import datawell, ndbc, netcdf, networks, spectral_text
from rulecheck.waves.formats.piece import NotWaveData, Piece
from rulecheck.waves.formats.quantities import check_names
from rulecheck.waves.formats.tables import read_wave_table
from rulecheck.waves.joining import joined
from rulecheck.waves.options import WaveOptions
from rulecheck.waves.record import WaveRecord
from rulecheck.waves.screening import screened
from rulecheck.waves.seas import ParametricSeas
from rulecheck.waves.storage import from_arrays, to_arrays

FileReader = Callable[[Path, WaveOptions], Piece]
SetReader = Callable[[Sequence[Path], WaveOptions], list[Piece]]  # a quantity to a file

_TEXT_FORMATS: tuple[tuple[Callable[[str], bool], FileReader], ...] = (
    (datawell.is_datawell, datawell.read_datawell),
    (spectral_text.is_swan, spectral_text.read_swan),
    (spectral_text.is_octopus, spectral_text.read_octopus),
    (spectral_text.is_triaxys, spectral_text.read_triaxys),
    (spectral_text.is_spotter, spectral_text.read_spotter),
)
_SYSTEM_FILES = (".", "~$", "thumbs.db", "desktop.ini")
_WORTH_CACHING = 20_000  # bytes


def read_waves(
    paths: Path | str | Sequence[Path | str], options: WaveOptions | None = None
) -> WaveRecord:
    """One record from a file, several files or a folder."""
    options = options or WaveOptions()
    check_names(options)
    named = [Path(path) for path in ([paths] if isinstance(paths, Path | str) else paths)]
    if not named:
        raise InputError("no wave file is named", remedy="Name a file or a folder.")
    files = {file.resolve(): file for path in named for file in _files(path)}
    with ledger.recording() as checksums:
        for file in files.values():
            note_input(file)

    def read() -> WaveRecord:
        # Absurd figures overflow; screening then drops their records.
        with np.errstate(all="ignore"):
            return screened(_read(list(files.values()), named, options), _name(named), options)

    if sum(file.stat().st_size for file in files) < _WORTH_CACHING:
        return read()
    contents = [(str(file), checksums[resolved]) for resolved, file in files.items()]
    key = (contents, [str(path) for path in named], _name(named), options)
    return from_arrays(cached_arrays("waves", key, lambda: to_arrays(read())))


def _files(path: Path) -> list[Path]:
    try:
        if not path.is_dir():
            read_start(path, 0)  # refuses what is no readable file
            return [path]
        files = sorted(
            entry
            for entry in path.iterdir()
            if entry.is_file() and not entry.name.lower().startswith(_SYSTEM_FILES)
        )
    except OSError as error:
        raise InputError(
            f"this cannot be read ({error.strerror})", file=path, remedy="Check its permissions."
        ) from None
    if not 0 < len(files) <= limits.WAVE_FILES:
        raise InputError(
            f"the folder holds {len(files):,} files",
            file=path,
            remedy=f"Name the folder of the wave files themselves, up to {limits.WAVE_FILES:,}.",
        )
    return files


def _name(named: Sequence[Path]) -> str:
    first = Path(os.path.normpath(named[0].absolute())).name
    return first if len(named) == 1 else f"{first} and {len(named) - 1} more"


def _read(files: Sequence[Path], named: Sequence[Path], options: WaveOptions) -> Piece:
    pieces: list[Piece] = []
    sets: dict[SetReader, list[Path]] = {}
    strangers: list[NotWaveData] = []
    with step("Reading waves", total=len(files)) as advance:
        for file in files:
            try:
                start = _start(file)
                if reader := _set_reader(file, start):
                    sets.setdefault(reader, []).append(file)
                else:
                    read = _file_reader(start)
                    pieces.append(read(file, options))
                    _refuse_idle_options(file, options, _options_used(read, pieces[-1]))
            except NotWaveData as error:
                if file in named:
                    raise
                strangers.append(error)
            advance()
        for reader, members in sets.items():
            pieces += reader(members, options)
            used = () if reader is ndbc.read_ndbc else ("units", "time_zone")
            _refuse_idle_options(members[0], options, used)
    if not pieces:
        raise strangers[0]
    whole = joined(pieces)
    if strangers:
        names = ", ".join(Path(str(error.file)).name for error in strangers[:8])
        whole.warnings.append(
            f"No wave data were recognised in {len(strangers)} of the files: {names}."
        )
    return whole


def _options_used(read: FileReader, piece: Piece) -> tuple[str, ...]:
    if read is read_wave_table:
        return ("columns", "units", "direction_convention", "time_zone")
    if isinstance(piece.seas, ParametricSeas):  # a netCDF grid
        return ("columns", "units", "direction_convention")
    return ()


def _refuse_idle_options(file: Path, options: WaveOptions, used: Sequence[str]) -> None:
    """A correction that the user asks for must not be passed over in silence."""
    idle = [name for name in ("columns", "units") if getattr(options, name)]
    idle += ["direction_convention"] * (options.direction_convention == "to")
    idle += ["time_zone"] * ((options.time_zone or "UTC").upper() != "UTC")
    if idle := [name for name in idle if name not in used]:
        raise InputError(
            f"this format has its own conventions, so {idle[0]} does not apply",
            file=file,
            remedy="Leave it out: rulecheck converts the file by the rules of its format.",
        )


def _start(file: Path) -> str | bytes:
    """The beginning of a file: text, or the bytes of a workbook or netCDF file."""
    data = read_start(file, 16384)
    if is_netcdf(data) or is_workbook(data):
        return data
    if not data.strip():
        raise NotWaveData("the file is empty", file=file, remedy="Check that it was saved.")
    # A cut through a character must not make UTF-8 pass for another encoding.
    whole = data if b"\0" in data else data[: data.rfind(b"\n") + 1] or data
    try:
        return decode(whole, file)
    except InputError as error:
        raise NotWaveData(error.message, file=file, remedy=error.remedy) from None


def _set_reader(file: Path, start: str | bytes) -> SetReader | None:
    if isinstance(start, bytes):
        return None
    if ndbc.is_ndbc(start):
        return ndbc.read_ndbc
    if networks.is_waterinfo(start):
        return networks.read_waterinfo
    return networks.read_meetnet if networks.is_meetnet(file, start) else None


def _file_reader(start: str | bytes) -> FileReader:
    if isinstance(start, bytes):
        return netcdf.read_netcdf if is_netcdf(start) else read_wave_table
    return next((reader for test, reader in _TEXT_FORMATS if test(start)), read_wave_table)
