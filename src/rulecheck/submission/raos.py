"""Where submitted response amplitude operators come from."""

from rulecheck.files.yaml_models import Model
from rulecheck.submission.fields import InputFiles, required


class RaoSource(Model):
    shorthand = "files"

    files: InputFiles = required("RAO files, or a folder of them.", min_length=1)
