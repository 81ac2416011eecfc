"""Wave records and spectra."""
