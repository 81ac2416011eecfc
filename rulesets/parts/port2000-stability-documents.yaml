# Annex 1, V.1 and V.2 of the French orders.
id: port2000-stability-documents
title: Stability documents (V.1, V.2)

rules:
  - {id: loading-computer, title: Verified loading computer, source: "Annex 1, V.1", topic: equipment, requires: declared.loading_computer}
  - {id: stability-file, title: Stability file and lightship data, source: "Annex 1, V.2", topic: certificates, requires: declared.stability_file}
