"""A case with a whole shaft: its loads, step by step, become a case for each of its bearings."""
