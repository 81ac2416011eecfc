"""netCDF files: grids of wave parameters (ERA5, Copernicus) and spectra (ERA5, WW3, SWAN)."""

from pathlib import Path
from typing import Any

import numpy as np

from rulecheck.files import limits
from rulecheck.files.errors import InputError
from rulecheck.files.text import note_input
from rulecheck.waves.formats.extra import through_extra
from rulecheck.waves.formats.piece import NotWaveData, Piece, gridded_seas, parametric_seas
from rulecheck.waves.formats.quantities import chosen_columns, coming_from, converted
from rulecheck.waves.formats.sites import Site, choose_site
from rulecheck.waves.formats.spectral_text import dataset_piece
from rulecheck.waves.options import WaveOptions
from rulecheck.waves.record import Origin

_PERIOD = "sea_surface_wave_mean_period_from_variance_spectral_density_{}_frequency_moment"
_PARAMETERS = {  # variable names, then CF standard names; ERA5's "mean period" is the energy period
    "hs": ("swh", "vhm0", "hs", "hm0", "sea_surface_wave_significant_height"),
    "tp": ("pp1d", "vtpk", "tp", "sea_surface_wave_period_at_variance_spectral_density_maximum"),
    "tz": ("mp2", "vtm02", "t02", "tm02", _PERIOD.format("second")),
    "tm01": ("mp1", "vtm01", "t01", "tm01", _PERIOD.format("first")),
    "te": ("mwp", "vtm10", "t0m1", _PERIOD.format("inverse")),
    "direction": (
        *("mwd", "vmdr", "sea_surface_wave_from_direction", "sea_surface_wave_to_direction"),
        *("vped", "dir"),
    ),
    "spread": ("wdw", "sea_surface_wave_directional_spread"),
}
_SPECTRAL = {"frequency", "frequencyNumber", "freq", "direction", "directionNumber", "dir"}
_LAYERS = {"expver", "depth"}  # of which only one holds a value at a time
_ERA5_FIRST_FREQUENCY, _ERA5_FREQUENCY_STEP, _ERA5_DIRECTION_STEP = 0.03453, 1.1, 15.0
_SAMPLED_TIMES = 12  # to tell sea from land


def read_netcdf(path: Path, options: WaveOptions) -> Piece:
    note_input(path)
    with through_extra(path, "netCDF", "xarray", "netCDF4"):
        import xarray

        with xarray.open_dataset(
            path.resolve(), engine="netcdf4", decode_timedelta=False
        ) as opened:
            dataset = _with_time(opened, path)
            spectral = [
                str(name)
                for name in ("d2fd", "efth", "density")
                if name in dataset and _SPECTRAL & set(dataset[name].dims)
            ]
            names = {} if spectral else _parameter_names(dataset, options, path)
            main = spectral[0] if spectral else names["hs"]
            notes: list[str] = []
            point, site = _at_site(dataset, main, options, path, notes)
            if spectral:
                piece = _spectra(point, main, path)
            else:
                modelled = main.lower() == "swh" or dataset[main].ndim > 2
                piece = _parameters(
                    point, names, "hindcast" if modelled else "unstated", options, path
                )
    piece.site = str(site) or None
    piece.assumptions += notes
    return piece


def _with_time(dataset: Any, path: Path) -> Any:
    for name in ("valid_time", "time", "TIME"):
        if name in dataset.variables and dataset[name].dtype.kind == "M" and dataset[name].ndim < 2:
            if name != "time":
                dataset = dataset.drop_vars("time", errors="ignore")
            if not dataset[name].ndim:
                dataset = dataset.expand_dims(name)
            return dataset.swap_dims({dataset[name].dims[0]: name}).rename({name: "time"})
    raise NotWaveData(
        "this netCDF file has no times in a standard calendar",
        file=path,
        remedy="Check that it is a file of waves.",
    )


def _parameter_names(dataset: Any, options: WaveOptions, path: Path) -> dict[str, str]:
    variables = {str(name).lower(): str(name) for name in dataset.data_vars}
    for name, variable in dataset.data_vars.items():
        variables.setdefault(str(variable.attrs.get("standard_name")), str(name))
    names = {}
    for quantity, spellings in chosen_columns(_PARAMETERS, options).items():
        if found := [variables[s.lower()] for s in spellings if s.lower() in variables]:
            names[quantity] = found[0]
        elif quantity in options.columns:
            raise InputError(
                f"there is no variable '{spellings[0]}'",
                file=path,
                remedy="Give the name as the file spells it.",
            )
    if "hs" not in names:
        raise NotWaveData(
            "this netCDF file has neither spectra nor a significant wave height",
            file=path,
            remedy="Name the variable with --column hs=NAME (in a submission: columns).",
        )
    return names


def _at_site(
    dataset: Any, main: str, options: WaveOptions, path: Path, notes: list[str]
) -> tuple[Any, Site]:
    """The dataset at the chosen one of the points that have data."""
    variable = dataset[main]
    space = [d for d in variable.dims if d not in {"time", *_SPECTRAL} and d.lower() not in _LAYERS]
    count = variable.sizes["time"]
    points = int(np.prod([variable.sizes[d] for d in space]))
    if max(variable.size // count, variable.size // points) * 4 > limits.DECOMPRESSED_BYTES:
        raise InputError(
            "the data unpack to more than the limit",
            file=path,
            remedy="Export a smaller area or a shorter period.",
        )
    wet: Any = False
    for row in np.unique(np.linspace(0, count - 1, _SAMPLED_TIMES).astype(int)):
        known = variable.isel(time=row, drop=True).notnull()
        wet = wet | known.any([d for d in known.dims if d not in space])
    cells = np.argwhere(wet.values | (points == 1))

    def labels(*names: str, default: object) -> list[Any]:
        for name in names:
            if name in dataset.variables:
                values = dataset[name].isel(time=0, missing_dims="ignore", drop=True).squeeze()
                if set(values.dims) <= set(space):
                    spread = values.variable.set_dims(dict(wet.sizes)).values
                    return list(np.atleast_1d(spread[tuple(cells.T)]))
        return [default] * len(cells)

    sites = [
        Site(_text(name), round(float(latitude), 4), round(float(longitude), 4))
        for name, latitude, longitude in zip(
            labels("station_name", "station", "site", default=""),
            labels("latitude", "lat", "LATITUDE", default=np.nan),
            labels("longitude", "lon", "LONGITUDE", default=np.nan),
            strict=True,
        )
    ]
    index = choose_site(sites, options.site, path, notes)
    return dataset.isel(dict(zip(space, cells[index], strict=True))), sites[index]


def _text(name: object) -> str:
    return (name.decode(errors="replace") if isinstance(name, bytes) else str(name)).strip()


def _parameters(
    point: Any, names: dict[str, str], origin: Origin, options: WaveOptions, path: Path
) -> Piece:
    values = {}
    notes: list[str] = []
    for quantity, name in names.items():
        variable = point[name]
        column = variable.max([d for d in variable.dims if d != "time"]).values.astype(np.float64)
        unit = "rad" if name == "wdw" else variable.attrs.get("units")
        values[quantity] = converted(quantity, column, unit, options, path)
        if quantity == "direction":
            label = "from" if name == "mwd" else str(variable.attrs.get("standard_name"))
            values[quantity] = coming_from(values[quantity], label, options, notes)
    times = point["time"].values.astype("datetime64[s]")
    seas = parametric_seas(values, options, notes)
    return Piece(path, "netCDF wave parameters", seas, times, origin, assumptions=notes)


def _spectra(point: Any, main: str, path: Path) -> Piece:
    if main == "d2fd":
        return _era5_spectra(point, path)
    if "freq" in point.dims:
        return dataset_piece(path, "wavespectra netCDF", "unstated", point)
    with through_extra(path, "netCDF spectra", "wavespectra"):
        from wavespectra.input.ncswan import from_ncswan
        from wavespectra.input.ww3 import from_ww3

        bare = point[[main]].reset_coords(drop=True).load()
        if main == "density":
            return dataset_piece(path, "SWAN spectra", "hindcast", from_ncswan(bare))
        if "from_direction" in str(bare["direction"].attrs.get("standard_name")):
            bare = bare.assign_coords(direction=bare["direction"] + 180)  # it is turned back
        return dataset_piece(path, "WAVEWATCH III spectra", "hindcast", from_ww3(bare))


def _era5_spectra(point: Any, path: Path) -> Piece:
    """ERA5 numbers its frequencies and its going-to directions, and stores log10 of m²·s/rad."""
    variable = point["d2fd"]
    frequency, direction = (
        next(d for d in variable.dims if d.startswith(axis)) for axis in ("freq", "dir")
    )
    variable = variable.max([d for d in variable.dims if d in _LAYERS])
    logarithm = variable.transpose("time", frequency, direction).values
    density = np.nan_to_num(np.radians(10**logarithm), posinf=np.inf)
    density[np.isnan(logarithm).all(axis=(1, 2))] = np.nan  # ice; a single empty bin is just small
    hertz = _ERA5_FIRST_FREQUENCY * _ERA5_FREQUENCY_STEP ** (point[frequency].values - 1.0)
    directions = _ERA5_DIRECTION_STEP * (point[direction].values - 0.5) + 180
    times = point["time"].values.astype("datetime64[s]")
    seas = gridded_seas(path, hertz, directions, density)
    return Piece(path, "ERA5 spectra", seas, times, "hindcast")
