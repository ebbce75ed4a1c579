"""An observer that is trained on the home's own readings, and scored on days it has not seen."""
