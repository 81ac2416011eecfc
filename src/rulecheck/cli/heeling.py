"""The command `stability`."""

import typer

from rulecheck.cli import options
from rulecheck.cli.running import run


def stability(submission: options.SubmissionFile, json: options.Json = None) -> None:
    """Give the hydrostatics, GZ curves and flooding angles."""
    from rulecheck.studies import heeling
    from rulecheck.studies.inputs import load_submission
    from rulecheck.studies.result import EXIT_STATUS

    loaded = load_submission(submission)
    result = run(lambda: heeling.intact_stability(loaded), submission=loaded, json=json)
    if result.missing or result.reasons:
        raise typer.Exit(EXIT_STATUS["undetermined"])
